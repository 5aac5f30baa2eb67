package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Small edits of equations. Nodes are told apart by identity, since a learner may type one symbol twice. */
final class EquationEdits {
    private EquationEdits() {}

    @SuppressWarnings("ReferenceEquality")
    static boolean same(Expr first, Expr second) {
        return first == second;
    }

    static <T extends Expr> List<T> all(Equation equation, Class<T> kind) {
        List<Expr> nodes = new ArrayList<>(equation.left().nodes());
        nodes.addAll(equation.right().nodes());
        return nodes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    static Equation replace(Equation equation, Expr node, Expr replacement) {
        return equation.map(side -> side.rewrite(each -> same(each, node) ? replacement : each));
    }

    static Equation replaceAll(Equation equation, List<Expr.Num> numbers, Function<Expr.Num, Expr> replacement) {
        return equation.map(side -> side.rewrite(node ->
                node instanceof Expr.Num number && numbers.stream().anyMatch(each -> same(each, node))
                        ? replacement.apply(number)
                        : node));
    }

    /** What is added or subtracted, at any depth and without its sign, and each side that is one term. */
    static List<Expr> terms(Equation equation) {
        List<Expr> terms = new ArrayList<>(List.of(equation.left(), equation.right()));
        all(equation, Expr.Sum.class).forEach(sum -> terms.addAll(sum.terms()));
        terms.replaceAll(term -> term instanceof Expr.Negation ? term.negated() : term);
        terms.removeIf(term -> term instanceof Expr.Sum);
        return terms;
    }

    /** The one stream or reaction that all the term's symbols belong to, molar masses aside. */
    static @Nullable String sole(Expr term, Function<Symbol, @Nullable String> owner) {
        Set<String> owners = new HashSet<>();
        for (Symbol symbol : term.symbols()) {
            if (!Quantity.MOLAR_MASS.names(symbol)) {
                owners.add(Objects.requireNonNullElse(owner.apply(symbol), ""));
            }
        }
        return owners.size() == 1
                        && !owners.contains("")
                        && term.symbols().stream().anyMatch(Quantity::isExtensive)
                ? owners.iterator().next()
                : null;
    }

    static boolean isFlow(Symbol symbol) {
        return Quantity.MASS_FLOW.names(symbol) || Quantity.MOLAR_FLOW.names(symbol);
    }

    static boolean isSpeciesFlow(Symbol symbol) {
        return isFlow(symbol) && symbol.indices().size() == 2;
    }

    /** The total flow that a species' flow is part of. */
    static Symbol totalOf(Symbol flow) {
        return Symbol.of(flow.name(), flow.index(0));
    }

    /** The kind of fraction that goes with a kind of flow. */
    static Quantity fractionFor(Symbol flow) {
        return Quantity.MASS_FLOW.names(flow) ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
    }

    static Equation plus(Equation equation, Expr term) {
        return new Equation(equation.left().plus(term), equation.right());
    }

    /** The term added to one side, and to the other. */
    static List<Equation> onEitherSide(Equation equation, Expr term) {
        return List.of(plus(equation, term), plus(equation, term.negated()));
    }

    static Equation timesLeft(Equation equation, Expr factor) {
        return new Equation(equation.left().times(factor), equation.right());
    }
}
