package balancetutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Origin;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Quantity;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Judgement} of a steady-state equation. */
public final class Reply {
    private final Verdict verdict;
    private Phrase message;
    private @Nullable Phrase name;
    private @Nullable Origin origin;
    private @Nullable String mistake;
    private Predicate<Expr> marks = node -> false;
    private boolean rightByOtherSigns;
    private @Nullable String belongsTo;
    private UnitGradient direction = UnitGradient.NONE;

    public Reply(Verdict verdict, Phrase message) {
        this.verdict = verdict;
        this.message = message;
    }

    public static Reply wrong(String mistake, Phrase message, Predicate<Expr> marks) {
        Reply reply = new Reply(Verdict.WRONG, message);
        reply.mistake = mistake;
        reply.marks = marks;
        return reply;
    }

    public Verdict verdict() {
        return verdict;
    }

    public Reply note(Phrase note) {
        message = message.then(note);
        return this;
    }

    public Reply named(@Nullable Phrase itsName, @Nullable Origin itsOrigin) {
        name = itsName;
        origin = itsOrigin;
        return this;
    }

    public Reply along(UnitGradient itsDirection) {
        direction = itsDirection;
        return this;
    }

    public Reply belongingTo(String volume) {
        belongsTo = volume;
        return this;
    }

    public Reply rightByOtherSigns() {
        rightByOtherSigns = true;
        return this;
    }

    public Judgement to(String input, Equation equation, Flowsheet flowsheet) {
        Set<Expr> marked = Collections.newSetFromMap(new IdentityHashMap<>());
        mark(equation.left(), marked);
        mark(equation.right(), marked);
        Phrase mentioned = message.withAll("marked", marked, Mention.OfExpr::new);
        Focus focus = Focus.on(verdict == Verdict.WRONG ? mentioned : mentioned.with("equation", equation), flowsheet);
        // A stream at fault stands out better if the volume around it is not lit too.
        if (verdict == Verdict.WRONG
                && !focus.streams().isEmpty()
                && marked.stream()
                        .flatMap(node -> node.symbols().stream())
                        .allMatch(symbol -> Quantity.reactionOf(symbol) == null)) {
            focus = new Focus(focus.streams(), Set.of());
        }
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
