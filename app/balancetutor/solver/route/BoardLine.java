package balancetutor.solver.route;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of a short solution, in the units that the learner sees.
 *
 * @param label what it is, in a few words
 * @param reason why it is written now
 * @param chains each a run of terms that are equal: the equation, then the numbers put in and what they give
 * @param unit of the last term; may be empty
 * @param unitIsRemark whether the unit only says how to read the figure, whose expression has the factor for it already
 * @param trials how an equation that algebra cannot solve was solved
 * @param by the equation that it uses, if any
 */
public record BoardLine(
        Kind kind,
        Mention label,
        Phrase reason,
        List<List<Expr>> chains,
        String unit,
        boolean unitIsRemark,
        List<Phrase> trials,
        @Nullable RouteEquation by) {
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

    /** The mathematics, to be typeset in a sentence. */
    public Phrase said(UnaryOperator<Expr> names) {
        Phrase all = chains.stream()
                .map(chain -> said(chain.stream().map(names).toList()))
                .reduce((before, next) ->
                        Phrase.of("route.so").with("before", before).with("next", next))
                .orElse(reason);
        return unit.isEmpty()
                ? all
                : Phrase.of("route.in-unit").with("value", all).with("unit", unit);
    }

    public static Phrase said(List<Expr> chain) {
        return chain.stream()
                .skip(1)
                .map(term -> Phrase.of("route.term").with("term", term))
                .reduce(
                        Phrase.of("route.term").with("term", chain.get(0)),
                        (left, right) ->
                                Phrase.of("route.equals").with("left", left).with("right", right));
    }

    /** The chains, with the unit written after the last number. */
    public List<List<Expr>> withUnit() {
        if (unit.isEmpty()) {
            return chains;
        }
        List<List<Expr>> all = new ArrayList<>(chains);
        List<Expr> last = new ArrayList<>(all.remove(all.size() - 1));
        last.add(last.remove(last.size() - 1)
                .rewrite(node -> node instanceof Expr.Num number
                        ? new Expr.Num(number.value(), Printer.asWritten(number) + " " + unit)
                        : node));
        all.add(last);
        return all;
    }

    /** With its arithmetic left to be done. */
    public BoardLine withoutValue() {
        List<List<Expr>> open = new ArrayList<>(chains);
        List<Expr> last = open.remove(open.size() - 1);
        if (last.size() > 2 || open.isEmpty()) {
            open.add(last.subList(0, last.size() - 1));
        }
        return new BoardLine(kind, label, reason, open, "", false, List.of(), by);
    }

    /** Of the balance or relation that it is, if it is one. */
    public Optional<Origin> origin() {
        return Optional.ofNullable(by).map(RouteEquation::origin);
    }

    /** What it gives a number or an expression to. */
    public Expr subject() {
        return chains.get(chains.size() - 1).get(0);
    }
}
