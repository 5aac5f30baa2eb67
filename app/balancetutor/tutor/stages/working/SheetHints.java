package balancetutor.tutor.stages.working;

import balancetutor.algebra.Expr;
import balancetutor.checking.working.LineVerdict;
import balancetutor.checking.working.Names;
import balancetutor.checking.working.Working;
import balancetutor.checking.working.WorkingLine;
import balancetutor.message.Phrase;
import balancetutor.solver.route.BoardLine;
import balancetutor.solver.route.RouteEquation;
import balancetutor.solver.route.Routes;
import balancetutor.solver.route.ShortSolution;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.steady.Conclusions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The tutor's next line on a learner's sheet. It goes on from what they have, in their names. */
record SheetHints(AttemptContext context, Working working) {
    private static final String THEORY = Stage.WORKING.theory();

    TutorMove next() {
        Optional<WorkingLine> faulty = working.lines().stream()
                .filter(line -> !line.verdict().isSound() && line.verdict() != LineVerdict.RESULT)
                .findFirst();
        if (faulty.isPresent()
                && faulty.get().fault() != null
                && !faulty.get().finding().offers().isEmpty()) {
            return naming(faulty.get());
        } else if (faulty.isPresent()) {
            return strikingOut(faulty.get(), faulty.get().finding().message());
        } else if (!context.solution().isSolved()) {
            return Conclusions.move(context.solution());
        }
        return onward().or(this::leavingTheBasis)
                .orElseThrow(() -> new StuckException("No route goes on from the sheet", context));
    }

    private TutorMove naming(WorkingLine line) {
        List<String> offers = line.finding().offers();
        return new TutorMove(
                Phrase.of("sheet.hint.look-again").with("line", line.number()),
                Phrase.of("sheet.hint.name"),
                line.finding().message(),
                THEORY,
                List.of(new Action.WriteLines(line.number() - 1, 0, offers)));
    }

    private TutorMove strikingOut(WorkingLine line, Phrase why) {
        return new TutorMove(
                Phrase.of("sheet.hint.look-again").with("line", line.number()),
                why,
                Phrase.of("sheet.hint.strike-out").with("line", line.number()),
                THEORY,
                List.of(new Action.WriteLines(line.number() - 1, 1, List.of())));
    }

    /** No route goes on from a basis that is no single flow, or from one that no single datum can rescale. */
    private Optional<TutorMove> leavingTheBasis() {
        return working.lines().stream()
                .filter(line -> line.kind() == WorkingLine.Kind.BASIS)
                .reduce((earlier, later) -> later)
                .map(line -> strikingOut(line, Phrase.of("sheet.hint.own-scale")));
    }

    private Optional<TutorMove> onward() {
        Routes routes = context.routes().orElseThrow();
        if (working.scale() != 1 && routes.setter().isEmpty()) {
            return Optional.empty();
        }
        boolean isBegun = !working.values().isEmpty()
                || working.lines().stream().anyMatch(line -> line.verdict() == LineVerdict.CORRECT);
        Phrase carry = null;
        List<BoardLine> rest = isBegun
                ? ShortSolution.from(routes, working.established(), working.scale(), working.open())
                : ShortSolution.of(routes);
        for (BoardLine line : rest) {
            if (line.kind() == BoardLine.Kind.CARRY) {
                carry = line.reason();
            } else if (isOnTheSheet(line)) {
                carry = null;
            } else {
                return Optional.of(writing(line, carry == null ? line.reason() : carry.then(line.reason())));
            }
        }
        return Optional.empty();
    }

    /** A line with a number is always new, or the route would not have needed it. */
    private boolean isOnTheSheet(BoardLine line) {
        RouteEquation by = line.by();
        return line.kind() == BoardLine.Kind.ALGEBRA
                && by != null
                && working.fixes(by.equation().residual());
    }

    private TutorMove writing(BoardLine line, Phrase reason) {
        Names names = working.names();
        UnaryOperator<Expr> shown = names::shown;
        // A name of the learner's hides a unit that is spelt like it.
        boolean hidesUnit = Arrays.stream(line.unit().split("\\P{L}+"))
                .anyMatch(word ->
                        names.all().stream().anyMatch(name -> name.text().equals(word)));
        Phrase where = Phrase.of(line.kind() == BoardLine.Kind.BASIS ? "sheet.hint.basis" : "sheet.hint.where")
                .with("subject", shown.apply(line.subject()))
                .with("label", line.label());
        Phrase step = line.trials().stream()
                .reduce(
                        line.said(shown),
                        (above, trial) ->
                                Phrase.of("route.below").with("above", above).with("line", trial));
        return new TutorMove(
                where,
                Phrase.of("sheet.hint.reason").with("label", line.label()).with("reason", reason),
                step,
                THEORY,
                List.of(new Action.WriteLines(working.lines().size(), 0, List.of(line.typed(shown, !hidesUnit)))));
    }
}
