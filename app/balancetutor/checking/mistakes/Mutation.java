package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * An equation one edit away from another, and what to say if that edit was the learner's.
 *
 * @param place what was edited; two edits combine only at different places
 * @param marks picks the symbols and numbers of the learner's equation that are at fault
 */
public record Mutation(Equation equation, String place, Supplier<Phrase> message, Predicate<Expr> marks) {
    static final Predicate<Expr> NOTHING = node -> false;

    /**
     * Whether the typed equation has a node that this mutation would mark. Always true of an omission, which marks
     * none.
     */
    public boolean showsIn(Equation typed) {
        return marks.equals(NOTHING)
                || EquationEdits.all(typed, Expr.class).stream().anyMatch(marks);
    }

    static Predicate<Expr> ofStream(String id) {
        return node -> node instanceof Symbol symbol && id.equals(Quantity.streamOf(symbol));
    }

    static Predicate<Expr> ofReaction(String id) {
        return node -> node instanceof Symbol symbol && id.equals(Quantity.reactionOf(symbol));
    }

    static Predicate<Expr> ofAnyReaction() {
        return node -> node instanceof Symbol symbol && Quantity.reactionOf(symbol) != null;
    }

    static Predicate<Expr> ofNumber(double value) {
        return node -> node instanceof Expr.Num number && Math.abs(number.value() - value) <= 0.011 * Math.abs(value);
    }

    /** This very node, or anything in it. */
    static Predicate<Expr> within(Expr part) {
        return node -> part.nodes().stream().anyMatch(each -> EquationEdits.same(each, node));
    }
}
