package balancetutor.tutor.stages.working;

import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.GasLawSlip;
import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.notation.UnreadableException;
import balancetutor.process.RequestedResult;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TutorMove;
import balancetutor.units.QuantityKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoublePredicate;

/** Judges the number that is typed for one question, and shows how to get it. */
record NumericAnswer(AttemptContext context, LessonQuestion.Numeric question) {
    /** Up to this many times the tolerance, a miss looks like rounding. */
    private static final double NEAR = 4;

    static String figure(double value) {
        return new BigDecimal(value)
                .round(new MathContext(5))
                .stripTrailingZeros()
                .toPlainString();
    }

    Mention.Amount right() {
        return question.result().amount(value(), context.problem().units());
    }

    private double value() {
        return context.solution().values().of(question.result()).orElseThrow();
    }

    private double read(String text) throws UnreadableException {
        return context.notation()
                .number(text, right().unit(), question.result().kind() == QuantityKind.TEMPERATURE_DIFFERENCE)
                .value();
    }

    /** Whether the text gives this value, in working units, within the lesson's tolerance. */
    boolean gives(String text, double value) {
        double figure =
                question.result().amount(value, context.problem().units()).value();
        try {
            return Math.abs(read(text) - figure) <= context.lesson().tolerance() * Math.abs(figure);
        } catch (UnreadableException noNumber) {
            return false;
        }
    }

    Feedback judge(String text) {
        Mention.Amount right = right();
        double typed;
        try {
            typed = read(text);
        } catch (UnreadableException fault) {
            return Feedback.refused(fault.phrase());
        }
        double allowed = question.result()
                        .margin(
                                value(),
                                context.problem().units(),
                                context.lesson().tolerance())
                * (1 + 1e-9);
        DoublePredicate is = factor -> Math.abs(typed - factor * right.value()) <= allowed * Math.abs(factor);
        if (is.test(1)) {
            return Feedback.right(result());
        } else if (is.test(-1)) {
            return wrong("wrong-sign", "sign");
        } else if (is.test(100) || is.test(0.01)) {
            return wrong("factor-100", right.unit().isEmpty() ? "percent" : "hundred");
        } else if (is.test(1000) || is.test(0.001)) {
            return wrong("factor-1000", "thousand");
        } else if (Math.abs(typed - right.value()) <= NEAR * allowed) {
            return wrong("early-rounding", "near");
        } else if (right.unit().isEmpty()
                && Math.abs(typed * right.value() - 1) <= context.lesson().tolerance()) {
            return wrong("inverted-ratio", "inverted");
        } else if (right.unit().isEmpty() && Math.abs(1 - typed - right.value()) <= allowed) {
            return wrong("complement", "complement");
        }
        return GasLawSlip.behind(typed, right.value(), question.result().expression(), context.solution())
                .map(slip -> Feedback.wrong(slip.code(), slip.message()))
                .orElseGet(() -> wrong("arithmetic", typed > right.value() ? "high" : "low"));
    }

    private Feedback wrong(String mistake, String key) {
        return Feedback.wrong(mistake, Phrase.of("questions.slip." + key).with("unit", right().unit()));
    }

    private Phrase result() {
        return Phrase.of("questions.result")
                .with("title", question.result().title())
                .with("value", right());
    }

    TutorMove move() {
        RequestedResult result = question.result();
        Phrase how;
        if (result.isOfAnotherCase()) {
            how = Phrase.of("questions.hint.other-case");
        } else if (result.expression() instanceof Symbol symbol) {
            how = Phrase.of("questions.hint.symbol")
                    .with("symbol", symbol)
                    .with("what", EquationNames.of(symbol, context.flowsheet()));
        } else {
            how = Phrase.of("questions.hint.expression")
                    .with("expression", context.problem().shown(result.expression(), result.kind()));
        }
        return new TutorMove(
                Phrase.of("questions.hint.where").with("text", question.wording()),
                Phrase.of("questions.words").with("text", question.wording()).then(how),
                result(),
                Stage.QUESTIONS.theory(),
                List.of(new Action.Answer(question.id(), figure(right().value()))));
    }
}
