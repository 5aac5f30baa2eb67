package balancetutor.tutor.stages.count;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.notation.Notation;
import balancetutor.notation.UnreadableException;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import balancetutor.solver.count.Specification;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.TypedEntries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The stage in which the learner chooses values to specify, one for each degree of freedom. Every independent choice is
 * right.
 */
public final class SpecifyWork implements StageWork {
    private static final int MOST_NAMED = 6;

    private final AttemptContext context;
    private final FullCount count;
    private final List<Pick> picks = new ArrayList<>();
    private final Notation notation;
    private Specification specification;

    /** A value that stands as chosen. Only a test keeps one that is not {@code free}. */
    public record Pick(Expr value, boolean free) {}

    public SpecifyWork(AttemptContext context) {
        this.context = context;
        count = context.count();
        Model vocabulary = count.vocabulary();
        notation = SteadySymbolTable.notation(vocabulary, vocabulary.volume(Problem.PROCESS));
        specification = count.specification();
    }

    public List<Pick> picks() {
        return List.copyOf(picks);
    }

    public int missing() {
        return specification.missing();
    }

    /** What is left open, or that nothing is. */
    public Phrase standing() {
        if (missing() == 0) {
            return Phrase.of(picks.isEmpty() ? "count.nothing-to-choose" : "count.closed");
        }
        return stillOpen(specification);
    }

    private static Phrase stillOpen(Specification choice) {
        List<Symbol> open = choice.open();
        return Phrase.of(open.size() > MOST_NAMED ? "count.open-some" : "count.open")
                .with("count", choice.missing())
                .withAll("items", open.subList(0, Math.min(MOST_NAMED, open.size())), Mention.OfExpr::new);
    }

    private Expr read(String text) throws UnreadableException {
        // Alone, a condition may be in either case, and a lone Q or W needs no unit.
        String bare = text.replaceAll("[\\s_\\[\\]]", "");
        List<Symbol> conditions = new ArrayList<>(count.heatAndWork());
        count.flowsheet().streams().forEach(stream -> conditions.addAll(count.conditionsOf(stream)));
        List<Symbol> meant = conditions.stream()
                .filter(symbol -> bare.equalsIgnoreCase(symbol.name() + symbol.index(0)) || bare.equals(symbol.name()))
                .toList();
        Optional<Symbol> one = meant.stream()
                .filter(symbol -> meant.size() == 1 || symbol.toString().equals(text))
                .findFirst();
        return one.isPresent() ? one.get() : notation.expression(text);
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.Unspecify remove && remove.position() >= 0 && remove.position() < picks.size()) {
            return Feedback.neutral(Phrase.of("count.taken-back")
                    .with("value", picks.get(remove.position()).value()));
        }
        if (!(action instanceof Action.Specify specify)) {
            return StageWork.notNow();
        } else if (specify.text().contains("=")) {
            return Feedback.refused(Phrase.of("count.no-value-needed"));
        }
        try {
            Expr value = read(specify.text());
            if (!specification.understands(value)) {
                return Feedback.refused(Phrase.of("count.not-a-variable"));
            } else if (TypedEntries.isAList(specify.text(), value)) {
                return Feedback.refused(Phrase.of("count.one-at-a-time"));
            } else if (picks.stream().anyMatch(pick -> pick.value().equals(value))) {
                return Feedback.refused(Phrase.of("count.chosen-already").with("value", value));
            }
            return specification
                    .dependence(value)
                    .map(why -> dependent(value, why))
                    .orElseGet(() -> Feedback.right(free(value)));
        } catch (UnreadableException e) {
            return Feedback.refused(e.phrase());
        }
    }

    private Phrase free(Expr value) {
        Phrase phrase = Phrase.of("count.free").with("value", value);
        return phrase.then(
                missing() == 1
                        ? Phrase.of("count.closed")
                        : Phrase.of("count.to-go").with("count", missing() - 1));
    }

    private Feedback dependent(Expr value, Specification.Dependence why) {
        boolean alone = why.choices().isEmpty();
        String kind;
        if (why.reasons().isEmpty()) {
            kind = alone ? "constant" : "definition";
        } else if (alone) {
            kind = "already";
        } else {
            kind = "follows";
        }
        Phrase phrase = Phrase.of("count.dependent." + kind)
                .with("value", value)
                .withAll("choices", why.choices(), Mention.OfExpr::new)
                .with("reasons", new Mention.Several(why.reasons(), false));
        return Feedback.wrong(
                alone ? "already-fixed" : "dependent-choice",
                phrase.then(
                        missing() == 0
                                ? Phrase.of("count.one-too-many")
                                : Phrase.of("count.would-leave").then(stillOpen(specification))));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.Unspecify remove) {
            picks.remove(remove.position());
            specification = count.specification();
            picks.replaceAll(pick -> new Pick(pick.value(), specification.add(pick.value())));
        } else if (action instanceof Action.Specify specify && (feedback.isRight() || context.isTest())) {
            try {
                Expr value = read(specify.text());
                picks.add(new Pick(value, specification.add(value)));
            } catch (UnreadableException e) {
                throw new IllegalStateException("A choice that was taken can be read", e);
            }
        }
    }

    @Override
    public boolean isComplete() {
        return missing() == 0 && picks.stream().allMatch(Pick::free);
    }

    @Override
    public TutorMove next(String where) {
        for (int i = 0; i < picks.size(); i++) {
            if (!picks.get(i).free()) {
                Phrase back =
                        Phrase.of("count.take-back").with("value", picks.get(i).value());
                return new TutorMove(back, back, back, Stage.SPECIFY.theory(), List.of(new Action.Unspecify(i)));
            }
        }
        Symbol symbol = specification.open().get(0);
        Optional<Stream> stream = count.flowsheet().streams().stream()
                .filter(each -> count.variables(each).contains(symbol))
                .findFirst();
        String kind;
        if (stream.isEmpty()) {
            kind = "energy";
        } else if (count.conditionsOf(stream.get()).contains(symbol)) {
            kind = "condition";
        } else if (Quantity.isFraction(symbol)) {
            kind = "fraction";
        } else {
            kind = "flow";
        }
        return new TutorMove(
                stream.map(each -> Phrase.of("count.choose.where").withStream("stream", each.id()))
                        .orElse(Phrase.of("count.choose.where-unit").withVolume("volume", symbol.index(0))),
                Phrase.of("count.choose." + kind),
                Phrase.of("count.choose.step").with("value", symbol).then(free(symbol)),
                Stage.SPECIFY.theory(),
                List.of(new Action.Specify(symbol.toString())));
    }

    /** Choosing everything must not earn full marks, so each value beyond those that are left is one more task. */
    @Override
    public TaskCount tally() {
        return new TaskCount(specification.chosen().size(), Math.max(count.of(CountRow.LEFT), picks.size()));
    }
}
