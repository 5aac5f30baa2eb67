package balancetutor.tutor.attempt;

import balancetutor.algebra.Printer;
import balancetutor.checking.working.LineVerdict;
import balancetutor.checking.working.Working;
import balancetutor.tutor.Action;
import balancetutor.tutor.Stage;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.EquationsWork;
import balancetutor.tutor.stages.working.SheetWork;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** What a learner takes along between the stages and the working: their right equations, and the values that they found. */
public final class CarriedOver {
    private CarriedOver() {}

    /** As lines in the lesson's own symbols. A test has nothing to give, since it would say which are right. */
    public static List<String> from(Attempt attempt) {
        AttemptState state = attempt.sheet();
        List<String> lines = new ArrayList<>();
        if (state.context().isTest()) {
            return lines;
        } else if (state.hasReached(Stage.WORKING)) {
            state.work(SheetWork.class).working().equations().forEach(equation -> lines.add(equation.toString()));
        } else if (state.hasReached(Stage.EQUATIONS)) {
            state.work(EquationsWork.class)
                    .own()
                    .forEach(own -> lines.add(own.equation().toString()));
        }
        if (state.hasReached(Stage.CALCULATE)) {
            CalculateWork work = state.work(CalculateWork.class);
            for (CalculationLine line : work.lines()) {
                if (line.asked()
                        && work.isSettled(line)
                        && line.step().scale() == 1
                        && !line.symbol().equals(CalculationLine.FACTOR)) {
                    double figure = state.context().problem().shown(line.symbol(), line.value());
                    lines.add(line.symbol() + " = "
                            + Printer.number(new BigDecimal(figure)
                                    .round(new MathContext(5))
                                    .doubleValue()));
                }
            }
        }
        return lines;
    }

    /** Puts those of the lines that are new there into the stage at hand, if it is the working or the equations. */
    public static void into(Attempt attempt, List<String> lines) {
        AttemptState state = attempt.sheet();
        if (state.work() instanceof SheetWork sheet) {
            List<String> texts = new ArrayList<>(sheet.working().texts());
            int size = texts.size();
            for (String line : lines) {
                Working before = state.context().workings().of(texts);
                texts.add(line);
                Working after = state.context().workings().of(texts);
                LineVerdict verdict = after.lines().get(texts.size() - 1).verdict();
                if (verdict != LineVerdict.CORRECT
                        && !(verdict == LineVerdict.FOLLOWS
                                && after.established().size()
                                        > before.established().size())) {
                    texts.remove(texts.size() - 1);
                }
            }
            attempt.bringIn(List.of(new Action.WriteLines(size, 0, List.copyOf(texts.subList(size, texts.size())))));
        } else if (state.work() instanceof EquationsWork equations) {
            String first = equations.volumes().get(0).id();
            attempt.bringIn(lines.stream()
                    .<Action>map(line -> new Action.WriteEquation(first, line))
                    .toList());
        }
    }
}
