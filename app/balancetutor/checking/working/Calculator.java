package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Solves some lines of a working as they stand, right or wrong, with the data and the values that other lines have given. */
record Calculator(Plant plant, Knowledge known) {

    /** The value of each of their symbols that they fix, and that is no datum and has no number yet. Empty if they conflict. */
    Optional<Map<Symbol, Double>> solve(Set<Integer> lines) {
        List<Knowledge.Statement> chosen = known.statements().stream()
                .filter(statement -> lines.contains(statement.line()))
                .toList();
        Set<Symbol> wanted = new LinkedHashSet<>();
        chosen.forEach(statement -> wanted.addAll(statement.equation().symbols()));
        Map<Expr, Equation> found = new LinkedHashMap<>();
        for (FoundValue value : known.values()) {
            if (!lines.contains(value.line())
                    && (value.scale() == known.scale() || !plant.coordinates.grows(value.quantity()))) {
                found.put(value.quantity(), new Equation(value.quantity(), Expr.of(value.typed())));
            }
        }
        List<Equation> data = new ArrayList<>(plant.dataAt(known.scale()));
        plant.copies.forEach(copy -> data.add(copy.named().equation()));
        List<Equation> equations = new ArrayList<>(plant.dataAt(known.scale()));
        chosen.forEach(statement -> equations.add(statement.equation()));
        equations.addAll(found.values());
        equations.addAll(data);
        boolean rounded = chosen.stream().anyMatch(Knowledge.Statement::rounded);
        Supposition state = Supposition.of(plant.coordinates, known.scale(), equations, wanted, rounded)
                .orElse(null);
        if (state == null
                || !chosen.stream().allMatch(statement -> statement.equation().holds(state, plant.tolerance))) {
            return Optional.empty();
        }
        Optional<Supposition> given = Supposition.of(plant.coordinates, known.scale(), data, wanted, false);
        Map<Symbol, Double> values = new LinkedHashMap<>();
        for (Symbol symbol : wanted) {
            double value = state.applyAsDouble(symbol);
            Equation written = found.get(symbol);
            boolean isNew = written == null || !written.holds(state, 1e-3);
            if (state.fixes(symbol)
                    && isNew
                    && given.filter(each -> each.fixes(symbol)).isEmpty()) {
                values.put(symbol, plant.signs.signOf(symbol, plant.solution.flowsheet()) * value);
            }
        }
        return Optional.of(values);
    }
}
