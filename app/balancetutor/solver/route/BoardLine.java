package balancetutor.solver.route;

import java.util.stream.Collectors;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Expr;
import org.jspecify.annotations.Nullable;
import java.util.List;
import balancetutor.algebra.Equation;
import java.util.function.UnaryOperator;
import balancetutor.model.balance.Origin;
import balancetutor.message.Phrase;
import balancetutor.message.Mention;
/**
 * One line of a short solution, in the units that the learner sees.
 *
 * @param label what it is, in a few words
 * @param reason why it is written now
 * @param chains each a run of terms that are equal: the equation, then the numbers put in and what they give
 * @param unit of the last term; may be empty
 * @param unitIsRemark whether the unit only says how to read the figure, whose expression has the factor for it already
 * @param trials how an equation that algebra cannot solve was solved
 * @param origin of the balance or relation, if it is one
 */
public record BoardLine(
        Kind kind,
        Mention label,
        Phrase reason,
        List<List<Expr>> chains,
        String unit,
        boolean unitIsRemark,
        List<Phrase> trials,
        @Nullable Origin origin) {
    public enum Kind {
        BASIS,
        /** Says which unknown is left as a letter, and has no mathematics. */
        CARRY,
        /** Ends in an expression in the carried letters. */
        ALGEBRA,
        /** Ends in a number. */
        VALUE
    }

    /** The mathematics as it is typed in a working, with each symbol as {@code names} has it. */
    public String typed(UnaryOperator<Expr> names, boolean withUnit) {
        String maths = chains.stream()
                .map(chain -> chain.stream().map(names).map(Printer::asWritten).collect(Collectors.joining(" = ")))
                .collect(Collectors.joining(" => "));
        String remark = unitIsRemark ? "  # " : " ";
        return (kind == Kind.BASIS ? "basis " : "") + maths + (withUnit && !unit.isEmpty() ? remark + unit : "");
    }

    /** The first equation, as it stands before any number is put in. */
    public Equation equation() {
        return new Equation(chains.get(0).get(0), chains.get(0).get(1));
    }

    /** What it gives a number or an expression to. */
    public Expr subject() {
        return chains.get(chains.size() - 1).get(0);
    }
}
