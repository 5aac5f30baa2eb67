package balancetutor.solver.diagnosis;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.numerics.Root;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.solver.flows.ConflictingDatum;
import balancetutor.solver.flows.DependentEquations;
import balancetutor.solver.flows.FlowModel;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Explains redundant and contradictory data, naming every equation of each dependent set. */
public final class ExcessData {
    /** At most this many dependent sets are reported. */
    private static final int MOST_SETS = 50;

    private final Model model;
    private final FlowModel flows;
    private final @Nullable Origin basis;
    private final List<String> speciesOrder;
    private final Map<Origin, Integer> dataOrder = new HashMap<>();
    private final List<Diagnostic> found = new ArrayList<>();

    public ExcessData(Model model, FlowModel flows, @Nullable Datum basis) {
        this.model = model;
        this.flows = flows;
        speciesOrder = model.flowsheet().species().stream().map(Species::id).toList();
        this.basis = basis == null ? null : Origin.of(basis);
    }

    public List<Diagnostic> find(List<Root> roots, List<ConflictingDatum> misfits) {
        misfits.forEach(this::explain);
        if (!roots.isEmpty() && roots.get(0).factors().rank() < roots.get(0).rows().length) {
            Root root = roots.get(0);
            BitSet countedOver = root.overdeterminedRows();
            Arrays.stream(root.factors().dependentRows())
                    .limit(MOST_SETS)
                    .forEach(row -> explain(DependentEquations.of(flows, root, row), countedOver));
        }
        return found.stream().distinct().toList();
    }

    private void explain(ConflictingDatum misfit) {
        Origin origin = misfit.figure().origin();
        List<Origin> data = dataOf(misfit.dependentSet());
        DiagnosticCode code = misfit.isRounding() ? DiagnosticCode.REDUNDANT_DATA : DiagnosticCode.CONFLICTING_DATA;
        boolean stated = !Double.isFinite(misfit.implied())
                || model.ruleOf(origin).filter(rule -> !rule.hasFigure()).isPresent();
        Phrase message = Phrase.of("diagnosis." + (misfit.isRounding() ? "rounded-data" : "conflicting-data")
                        + (stated ? "-stated" : ""))
                .withAll("data", data, this::mention)
                .with("count", data.size())
                .with("datum", mention(origin))
                .with("stated", amount(origin, misfit.figure().value(), misfit.figuresToTell()))
                .with("implied", amount(origin, misfit.implied(), misfit.figuresToTell()));
        found.add(new Diagnostic(
                misfit.isRounding() ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR,
                code,
                message,
                items(data),
                null));
    }

    private void explain(DependentEquations dependent, BitSet countedOver) {
        List<Origin> data = dataOf(dependent);
        List<Origin> balances = dependent.balances().keySet().stream()
                .sorted(Comparator.comparingInt(
                                (Origin balance) -> model.flowsheet().positionOfUnit(balance.owner()))
                        .thenComparingInt(balance -> speciesOrder.indexOf(balance.subject())))
                .toList();
        boolean fractionsOnly = data.stream()
                .allMatch(origin ->
                        origin.kind() == Origin.Kind.DATUM && Quantity.isFraction(EquationNames.symbolOf(origin)));
        if (balances.isEmpty() && fractionsOnly) {
            // One composition given on two streams of a splitter, which the table allows for.
            return;
        }
        boolean hiddenFromCount = Arrays.stream(dependent.rows()).anyMatch(row -> !countedOver.get(row));
        if (data.isEmpty() || (weighsSpeciesUnequally(dependent) && (fractionsOnly || hiddenFromCount))) {
            Phrase message = Phrase.of(
                            data.isEmpty() ? "diagnosis.dependent-balances" : "diagnosis.dependent-balances-by-data")
                    .withAll("balances", balances, origin -> EquationNames.of(origin, model))
                    .withAll("data", data, this::mention);
            List<String> items = new ArrayList<>(balances.stream()
                    .map(origin -> origin.subject().isEmpty() ? origin.owner() : origin.subject())
                    .distinct()
                    .toList());
            items.addAll(items(data));
            found.add(Diagnostic.warning(DiagnosticCode.DEPENDENT_BALANCES, message, items));
        }
        if (!data.isEmpty()) {
            found.add(Diagnostic.warning(
                    DiagnosticCode.REDUNDANT_DATA,
                    Phrase.of("diagnosis.redundant-data")
                            .withAll("data", data, this::mention)
                            .with("count", data.size()),
                    items(data)));
        }
    }

    /**
     * Whether a combination of balances weighs species differently. Equal weights would be a total balance, which is
     * one equation and not a dependence between several.
     */
    private static boolean weighsSpeciesUnequally(DependentEquations dependent) {
        Map<String, Double> weightByVolume = new HashMap<>();
        for (Map.Entry<Origin, Double> balance : dependent.balances().entrySet()) {
            if (balance.getKey().kind() == Origin.Kind.ENERGY_BALANCE) {
                return false;
            }
            double first = weightByVolume.computeIfAbsent(balance.getKey().owner(), volume -> balance.getValue());
            if (Math.abs(first - balance.getValue()) > 1e-6 * Math.abs(first)) {
                return true;
            }
        }
        return false;
    }

    private List<Origin> dataOf(DependentEquations dependent) {
        Set<Origin> data = new LinkedHashSet<>();
        for (Origin origin : dependent.data()) {
            data.add(origin);
            ConflictingDatum.companionOf(model, origin).ifPresent(companion -> data.add(Origin.of(companion)));
        }
        if (data.size() > 1) {
            data.remove(basis);
        }
        if (dataOrder.isEmpty()) {
            model.problem().given().forEach(datum -> dataOrder.put(Origin.of(datum), dataOrder.size()));
            model.relations().forEach(relation -> dataOrder.put(relation.origin(), dataOrder.size()));
        }
        return data.stream()
                .sorted(Comparator.comparingInt(origin -> dataOrder.getOrDefault(origin, -1)))
                .toList();
    }

    private Mention mention(Origin origin) {
        return origin.kind() == Origin.Kind.DATUM
                ? new Mention.OfExpr(EquationNames.symbolOf(origin))
                : Phrase.of("name.the").with("name", EquationNames.of(origin, model));
    }

    private Mention amount(Origin origin, double value, int figures) {
        return origin.kind() == Origin.Kind.DATUM
                ? model.problem().amount(EquationNames.symbolOf(origin), value).withFigures(figures)
                : new Mention.Amount(value, "", figures);
    }

    private static List<String> items(List<Origin> data) {
        return data.stream().map(Origin::owner).distinct().toList();
    }
}
