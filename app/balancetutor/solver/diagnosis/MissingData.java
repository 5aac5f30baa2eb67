package balancetutor.solver.diagnosis;

import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.numerics.Root;
import balancetutor.process.Stream;
import balancetutor.solver.flows.Determinacy;
import balancetutor.solver.flows.FlowModel;
import java.util.ArrayList;
import java.util.List;

/** Explains what the data leave open, and which values would close the problem. */
public final class MissingData {
    /** With more degrees of freedom than this, their number is taken from the rank alone. */
    private static final int MOST_FREEDOMS = 60;

    private MissingData() {}

    public static List<Diagnostic> find(Model model, FlowModel flows, List<Root> roots) {
        Determinacy determinacy = new Determinacy(flows, roots.get(0), List.of());
        List<Diagnostic> found = new ArrayList<>();
        List<Symbol> open = open(model, determinacy);
        if (!open.isEmpty()) {
            List<Symbol> closing = determinacy.closing(open, MOST_FREEDOMS);
            int count = determinacy.freedomCount() > MOST_FREEDOMS ? determinacy.freedomCount() : closing.size();
            Phrase message = Phrase.of(count > closing.size() ? "diagnosis.missing-many" : "diagnosis.missing-data")
                    .with("count", count)
                    .withAny("open", open, Mention.OfExpr::new)
                    .withAll("all", open, Mention.OfExpr::new)
                    .withAll("closing", closing, Mention.OfExpr::new);
            found.add(Diagnostic.error(
                    DiagnosticCode.MISSING_DATA,
                    message,
                    open.stream().map(Symbol::toString).toList()));
        } else if (roots.size() > 1) {
            List<Symbol> differing = open(model, new Determinacy(flows, roots.get(0), roots.subList(1, roots.size())));
            if (!differing.isEmpty()) {
                Symbol first = differing.get(0);
                boolean stretch = roots.stream()
                        .anyMatch(one -> roots.stream().anyMatch(other -> !one.equals(other) && one.runsInto(other)));
                Phrase message = Phrase.of(stretch ? "diagnosis.range-of-solutions" : "diagnosis.multiple-solutions")
                        .with("count", roots.size())
                        .with("symbol", first)
                        .withAny(
                                "values",
                                valuesOf(first, flows, roots),
                                value -> model.problem().amount(first, value));
                found.add(Diagnostic.error(
                        DiagnosticCode.MULTIPLE_SOLUTIONS,
                        message,
                        differing.stream().map(Symbol::toString).toList()));
            }
        }
        return found;
    }

    /** In rising order, and each once: two solutions may share a first tank's state and differ in the second's. */
    private static List<Double> valuesOf(Symbol symbol, FlowModel flows, List<Root> roots) {
        List<Double> distinct = new ArrayList<>();
        roots.stream()
                .mapToDouble(root -> flows.expand(symbol).evaluate(root.values()))
                .sorted()
                .forEachOrdered(value -> {
                    if (distinct.isEmpty() || !(value - distinct.get(distinct.size() - 1) <= 1e-8 * Math.abs(value))) {
                        distinct.add(value);
                    }
                });
        return distinct;
    }

    /** The flows, fractions and conditions that are not fixed, in that order. */
    private static List<Symbol> open(Model model, Determinacy determinacy) {
        List<Symbol> flows = new ArrayList<>();
        List<Symbol> fractions = new ArrayList<>();
        List<Symbol> conditions = new ArrayList<>();
        if (!determinacy.fixesEverything()) {
            for (Stream stream : model.flowsheet().streams()) {
                Symbol total = model.problem().flow().at(stream.id());
                flows.add(total);
                if (determinacy.evaluate(total) != 0) {
                    conditions.addAll(model.problem().conditions().of(stream));
                    stream.species()
                            .forEach(species ->
                                    fractions.add(model.problem().fraction().at(stream.id(), species)));
                }
            }
        }
        flows.addAll(fractions);
        flows.addAll(conditions);
        model.flowsheet().units().forEach(unit -> flows.addAll(unit.variables()));
        flows.removeIf(determinacy::fixes);
        return flows;
    }
}
