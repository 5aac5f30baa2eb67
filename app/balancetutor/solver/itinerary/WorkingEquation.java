package balancetutor.solver.itinerary;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An equation as it is used in the calculation: in the chosen variables, with the discarded ones replaced. */
public final class WorkingEquation {
    private final Origin origin;
    private final Equation equation;
    private final List<Symbol> variables;
    private final SolvedValues values;
    private @Nullable Map<Symbol, Double> slopes;
    private @Nullable Equation wording;

    WorkingEquation(Origin origin, Equation equation, SolvedValues values) {
        this.origin = origin;
        this.equation = equation;
        this.values = values;
        Set<Symbol> symbols = equation.symbols();
        symbols.removeIf(Quantity::isConstant);
        variables = List.copyOf(symbols);
    }

    WorkingEquation withSlopes(Map<Symbol, Double> others) {
        slopes = others;
        return this;
    }

    public Origin origin() {
        return origin;
    }

    public Equation equation() {
        return equation;
    }

    void wordAs(Equation own) {
        wording = own;
    }

    /** As it is shown: in the learner's own form, where they wrote it. */
    public Equation wording() {
        return wording == null ? equation : wording;
    }

    public List<Symbol> variables() {
        return variables;
    }

    public List<Symbol> variables(Predicate<Symbol> wanted) {
        List<Symbol> found = new ArrayList<>(variables.size());
        for (Symbol variable : variables) {
            if (wanted.test(variable)) {
                found.add(variable);
            }
        }
        return found;
    }

    /** Whether it has an unknown, and none but those that are {@code owned}. */
    boolean hasUnknownsOnlyAmong(Predicate<Symbol> unknown, Predicate<Symbol> owned) {
        boolean any = false;
        for (int i = 0, count = variables.size(); i < count; i++) {
            Symbol variable = variables.get(i);
            if (unknown.test(variable)) {
                if (!owned.test(variable)) {
                    return false;
                }
                any = true;
            }
        }
        return any;
    }

    /** The gradient at the solution. */
    public Map<Symbol, Double> slopes() {
        if (slopes == null) {
            slopes = Gradient.of(equation.residual(), values::at);
        }
        return slopes;
    }

    Map<Symbol, Double> slopes(Predicate<Symbol> wanted) {
        Map<Symbol, Double> some = new LinkedHashMap<>();
        variables(wanted).forEach(variable -> some.put(variable, slopes().getOrDefault(variable, 0.0)));
        return some;
    }
}
