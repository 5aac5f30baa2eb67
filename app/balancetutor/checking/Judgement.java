package balancetutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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

    public static Builder of(Verdict verdict, Phrase message) {
        return new Builder(verdict, message);
    }

    /** @param mistake its code */
    public static Builder wrong(String mistake, Phrase message) {
        Builder builder = new Builder(Verdict.WRONG, message);
        builder.mistake = mistake;
        return builder;
    }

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

    public Judgement saying(Phrase other) {
        return new Judgement(
                input,
                verdict,
                equation,
                name,
                origin,
                other,
                mistake,
                marked,
                errorAt,
                readings,
                focus,
                rightByOtherSigns,
                belongsTo,
                direction);
    }

    public boolean isCorrect() {
        return verdict == Verdict.CORRECT;
    }

    /** Collects what a checker finds out about an equation that could be read. */
    public static final class Builder {
        private final Verdict verdict;
        private Phrase message;
        private @Nullable Phrase name;
        private @Nullable Origin origin;
        private @Nullable String mistake;
        private Predicate<Expr> marks = node -> false;
        private List<Expr> markedTerms = List.of();
        private boolean rightByOtherSigns;
        private @Nullable String belongsTo;
        private UnitGradient direction = UnitGradient.NONE;

        private Builder(Verdict verdict, Phrase message) {
            this.verdict = verdict;
            this.message = message;
        }

        public Verdict verdict() {
            return verdict;
        }

        public Builder note(Phrase note) {
            message = message.then(note);
            return this;
        }

        public Builder named(@Nullable Phrase itsName, @Nullable Origin itsOrigin) {
            name = itsName;
            origin = itsOrigin;
            return this;
        }

        public Builder named(@Nullable Phrase itsName) {
            return named(itsName, null);
        }

        /** Marks the symbols and numbers that pass the test. */
        public Builder marking(Predicate<Expr> test) {
            marks = test;
            return this;
        }

        /** Marks these very nodes of the equation, each as a whole. */
        public Builder markingTerms(List<Expr> terms) {
            markedTerms = terms;
            return this;
        }

        public Builder along(UnitGradient itsDirection) {
            direction = itsDirection;
            return this;
        }

        public Builder belongingTo(String volume) {
            belongsTo = volume;
            return this;
        }

        public Builder rightByOtherSigns() {
            rightByOtherSigns = true;
            return this;
        }

        /** Lights up the streams and units that the equation, or the part of it at fault, is about. */
        public Judgement build(String input, Equation equation, Flowsheet flowsheet) {
            Set<Expr> marked = markedIn(equation);
            Phrase mentioned = message.withAll("marked", marked, Mention.OfExpr::new);
            Focus focus =
                    Focus.on(verdict == Verdict.WRONG ? mentioned : mentioned.with("equation", equation), flowsheet);
            // A stream at fault stands out better if the volume around it is not lit too.
            if (verdict == Verdict.WRONG
                    && !focus.streams().isEmpty()
                    && marked.stream()
                            .flatMap(node -> node.symbols().stream())
                            .allMatch(symbol -> Quantity.reactionOf(symbol) == null)) {
                focus = new Focus(focus.streams(), Set.of());
            }
            return build(input, equation, marked, focus);
        }

        /** For a balance in time, which lights up its unit, unless the message is about one stream. */
        public Judgement build(String input, Equation equation, ProcessUnit unit) {
            Focus focus = message.mentions().get("stream") instanceof Mention.OfStream stream
                    ? Focus.onStream(stream.id())
                    : Focus.onUnit(Objects.requireNonNullElse(belongsTo, unit.id()));
            return build(input, equation, markedIn(equation), focus);
        }

        private Judgement build(String input, Equation equation, Set<Expr> marked, Focus focus) {
            return new Judgement(
                    input,
                    verdict,
                    equation,
                    name,
                    origin,
                    message,
                    mistake,
                    Collections.unmodifiableSet(marked),
                    null,
                    List.of(),
                    focus,
                    rightByOtherSigns,
                    belongsTo,
                    direction);
        }

        private Set<Expr> markedIn(Equation equation) {
            Set<Expr> marked = Collections.newSetFromMap(new IdentityHashMap<>());
            marked.addAll(markedTerms);
            mark(equation.left(), marked);
            mark(equation.right(), marked);
            return marked;
        }

        /** A product is marked whole if all its symbols are. */
        private void mark(Expr node, Set<Expr> marked) {
            boolean term = node instanceof Expr.Product
                    && !node.symbols().isEmpty()
                    && node.operands().stream()
                            .allMatch(factor ->
                                    factor.symbols().isEmpty() || (factor instanceof Symbol && marks.test(factor)));
            if (term || (node.operands().isEmpty() && marks.test(node))) {
                marked.add(node);
            } else {
                node.operands().forEach(operand -> mark(operand, marked));
            }
        }

        public @Nullable String mistake() {
            return mistake;
        }
    }
}
