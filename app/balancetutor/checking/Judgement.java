package balancetutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import balancetutor.model.Origin;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Focus;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The checker's verdict on one typed equation, with its explanation.
 *
 * @param equation as it was read, in the learner's sign convention
 * @param name of the right equation that it is or combines; for a wrong one, of the one that it was meant to be
 * @param origin if it is a single one of the volume's equations
 * @param message without how many equations are missing
 * @param mistake the code, if it is wrong
 * @param marked the nodes of {@code equation} to mark, by identity
 * @param errorAt where unreadable text goes astray
 * @param readings whole texts to offer in place of unreadable text
 * @param rightByOtherSigns whether it is right by the other convention for generations
 * @param belongsTo the id of the volume that it follows from, if that is elsewhere
 * @param direction what later equations are compared with, if it is correct
 */
public record Judgement(
        String input,
        Verdict verdict,
        @Nullable Equation equation,
        @Nullable Phrase name,
        @Nullable Origin origin,
        Phrase message,
        @Nullable String mistake,
        Set<Expr> marked,
        @Nullable Span errorAt,
        List<String> readings,
        Focus focus,
        boolean rightByOtherSigns,
        @Nullable String belongsTo,
        UnitGradient direction) {

    public static Judgement unreadable(String input, UnreadableException why) {
        return new Judgement(
                input,
                Verdict.UNREADABLE,
                null,
                null,
                null,
                why.phrase(),
                null,
                Set.of(),
                why.span(),
                why.readings(),
                Focus.NONE,
                false,
                null,
                UnitGradient.NONE);
    }

    public boolean isCorrect() {
        return verdict == Verdict.CORRECT;
    }
}
