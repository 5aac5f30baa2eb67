package balancetutor.solver.count;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.numerics.RowSpace;
import balancetutor.process.CountScope;
import balancetutor.process.Datum;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Every variable of a flowsheet, less its independent restrictions. An absent species takes away just its own fraction, so
 * those are counted directly; everything else is counted by its rank.
 */
public final class FullCount {

    private final CountScope scope;
    private final Solution material;
    private final Model model;
    private final ThermalPart conditions;
    private final Definitions definitions;
    private final OperatingPoint point;
    private final List<Restriction> restrictions;
    private final RowSpace<Symbol, Restriction> space = new RowSpace<>();
    private final Map<Restriction, Set<Restriction>> repeats = new LinkedHashMap<>();

    public FullCount(Problem problem, CountScope scope) {
        this.scope = scope;
        conditions = new ThermalPart(problem);
        material = Solver.solve(conditions.material());
        model = Solver.modelOf(problem);
        definitions = new Definitions(problem, Composition.FRACTIONS, true);
        restrictions = new ArrayList<>(new Restrictions(model, definitions, scope).all());
        restrictions.sort(Comparator.comparing(Restriction::row, Comparator.nullsFirst(Comparator.naturalOrder())));
        double largest = flowsheet().streams().stream()
                .mapToDouble(stream -> Math.abs(material.values().at(definitions.total(stream))))
                .max()
                .orElse(0);
        double flow = largest > 0 ? largest : 1;
        point = new OperatingPoint(start(), symbol -> {
            if (Quantity.isCondition(symbol)) {
                return conditions.size(symbol);
            }
            return Quantity.isFraction(symbol) ? 1 : flow;
        });
        point.settle(restrictions);
        if (scope == CountScope.FULL) {
            // Last, because an energy balance may say nothing new once the other restrictions hold.
            for (ProcessUnit unit : flowsheet().units()) {
                restrictions.add(new Restriction(
                        CountRow.ENERGY,
                        Phrase.of("count.energy-balance").withVolume("volume", unit.id()),
                        conditions.energyBalance(unit, definitions, flow)));
            }
            point.settle(restrictions);
        }
        for (Restriction each : restrictions) {
            Map<Symbol, Double> slopes = point.slopes(each.residual());
            if (!space.add(each, slopes)) {
                repeats.put(each, space.combination(slopes).orElseThrow().keySet());
            }
        }
    }

    private Map<Symbol, Double> start() {
        Map<Symbol, Double> start = new LinkedHashMap<>();
        SplittableRandom random = new SplittableRandom(1);
        for (Stream stream : flowsheet().streams()) {
            definitions
                    .variables(stream)
                    .forEach(symbol -> start.put(symbol, material.values().at(symbol)));
            conditionsOf(stream)
                    .forEach(symbol -> start.put(symbol, conditions.size(symbol) * random.nextDouble(0.8, 1.2)));
        }
        flowsheet()
                .reactions()
                .forEach(reaction -> definitions
                        .variables(reaction)
                        .forEach(symbol -> start.put(symbol, material.values().at(symbol))));
        heatAndWork().forEach(symbol -> start.put(symbol, conditions.size(symbol) * random.nextDouble(0.1, 0.3)));
        return start;
    }

    public CountScope scope() {
        return scope;
    }

    public Problem problem() {
        return model.problem();
    }

    public Flowsheet flowsheet() {
        return model.flowsheet();
    }

    /** What the material balances alone make of the lesson's data. */
    public Solution material() {
        return material;
    }

    public List<CountRow> rows() {
        return CountRow.in(scope);
    }

    /** N: the species in the whole problem. */
    public int species() {
        return flowsheet().species().size();
    }

    public int perStream() {
        return species() + (scope.hasConditions() ? 2 : 0);
    }

    public List<Symbol> conditionsOf(Stream stream) {
        return scope.hasConditions() ? conditions.of(stream) : List.of();
    }

    public List<Symbol> heatAndWork() {
        return flowsheet().units().stream()
                .filter(unit -> scope.hasConditions())
                .flatMap(unit -> unit.exchanges().stream())
                .toList();
    }

    public int absentFrom(Stream stream) {
        return species() - stream.species().size();
    }

    public int absent() {
        return flowsheet().streams().stream().mapToInt(this::absentFrom).sum();
    }

    /** Whether the unit counts one balance, and equal compositions for the rest. */
    public boolean keepsComposition(ProcessUnit unit) {
        return Restrictions.keepsComposition(unit, flowsheet());
    }

    /** The species that enter, leave or react in a unit. */
    public int speciesIn(ProcessUnit unit) {
        return model.volume(unit.id()).species().size();
    }

    /** How many balances the unit has, taken alone. */
    public int balancesOf(ProcessUnit unit) {
        return keepsComposition(unit)
                ? 1
                : model.balances().conserved(model.volume(unit.id())).size() - independentReactions(unit);
    }

    public int independentReactions(ProcessUnit unit) {
        RowSpace<String, String> reactions = new RowSpace<>();
        unit.reactions().forEach(reaction -> reactions.add(reaction.id(), reaction.coefficients()));
        return reactions.rank();
    }

    /** The independent restrictions of a row, absent species aside. */
    public List<Restriction> counted(CountRow row) {
        return restrictions.stream()
                .filter(each -> each.row() == row && !repeats.containsKey(each))
                .toList();
    }

    /** Those of a row that follow from others, and are not counted. */
    public List<Restriction> repeated(CountRow row) {
        return repeats.keySet().stream().filter(each -> each.row() == row).toList();
    }

    public int of(CountRow row) {
        return switch (row) {
            case STREAM_VARIABLES -> flowsheet().streams().size() * perStream();
            case HEAT_AND_WORK -> heatAndWork().size();
            case GIVEN -> absent() + counted(row).size();
            case LEFT -> total(1) - total(-1);
            default -> counted(row).size();
        };
    }

    /** All the variables for a {@code sign} of 1, and all the restrictions for −1. */
    public int total(int sign) {
        return rows().stream()
                .filter(row -> row.sign() == sign)
                .mapToInt(this::of)
                .sum();
    }

    /** The tutor's count, and those that drop another member of a set of restrictions that repeat each other. */
    public List<Map<CountRow, Integer>> columns() {
        Map<CountRow, Integer> own = new EnumMap<>(CountRow.class);
        rows().forEach(row -> own.put(row, of(row)));
        Set<Map<CountRow, Integer>> columns = new LinkedHashSet<>(List.of(own));
        if (!repeats.isEmpty()) {
            for (CountRow last : rows()) {
                Map<CountRow, Integer> column = new EnumMap<>(own);
                column.replaceAll(
                        (row, count) -> row.sign() < 0 ? count - counted(row).size() : count);
                RowSpace<Symbol, Restriction> other = new RowSpace<>();
                for (Restriction each : restrictions.stream()
                        .sorted(Comparator.comparing(each -> each.row() == last))
                        .toList()) {
                    if (other.add(each, point.slopes(each.residual())) && each.row() != null) {
                        column.merge(each.row(), 1, Integer::sum);
                    }
                }
                columns.add(column);
            }
        }
        return List.copyOf(columns);
    }

    /** Says which others a repeated restriction follows from. */
    public Phrase whyRepeated(Restriction repeat) {
        List<Restriction> others = requireNonNull(repeats.get(repeat)).stream()
                .filter(each -> each.row() != null)
                .toList();
        return Phrase.of(others.isEmpty() ? "count.repeat-trivial" : "count.repeat")
                .with("name", repeat.name())
                .withAll("others", others, Restriction::name);
    }

    /** With this count's status and findings. The scale may be among the things left to choose, so no basis is assumed. */
    public Solution solution() {
        return new Solution(
                model,
                status(),
                material.basis() == null ? material.values() : SolvedValues.none(model),
                null,
                material.setAside(),
                material.idleReactions(),
                diagnostics());
    }

    /** Lacking data is what such a lesson is about, and no fault; data that cannot hold are one. */
    public Status status() {
        if (material.status() != Status.UNDERSPECIFIED && !material.isSolved()) {
            return material.status();
        }
        return conflicts().isEmpty() ? Status.SOLVED : Status.INCONSISTENT;
    }

    public List<Diagnostic> diagnostics() {
        if (material.status() != Status.UNDERSPECIFIED && !material.isSolved()) {
            return material.diagnostics();
        }
        List<Diagnostic> found = new ArrayList<>();
        List<Restriction> conflicts = conflicts();
        for (Restriction repeat : repeats.keySet()) {
            List<String> items =
                    repeat.residual().symbols().stream().map(Symbol::toString).toList();
            if (conflicts.contains(repeat)) {
                found.add(
                        0,
                        Diagnostic.error(
                                DiagnosticCode.CONFLICTING_DATA,
                                whyRepeated(repeat).then(Phrase.of("count.conflict")),
                                items));
            } else if (repeat.row() != null) {
                found.add(Diagnostic.warning(
                        DiagnosticCode.REDUNDANT_DATA,
                        whyRepeated(repeat).then(Phrase.of("count.not-counted")),
                        items));
            }
        }
        return found;
    }

    /** Among the conditions, which the material solution has not seen. Made-up enthalpies can contradict nothing. */
    private List<Restriction> conflicts() {
        return repeats.keySet().stream()
                .filter(each -> each.row() != CountRow.ENERGY
                        && each.residual().symbols().stream().anyMatch(Quantity::isCondition)
                        && !point.meets(each.residual(), Datum.ROUNDING))
                .toList();
    }

    /** The problem with every stream's temperature and pressure defined, for reading what a learner types. */
    public Model vocabulary() {
        Problem own = problem();
        List<RequestedResult> conditions = flowsheet().streams().stream()
                .flatMap(stream -> conditionsOf(stream).stream())
                .map(symbol -> new RequestedResult(symbol.toString(), "", symbol, ""))
                .toList();
        return new Model(new Problem(
                flowsheet(),
                own.units(),
                own.usesExtents(),
                List.of(),
                List.of(),
                null,
                conditions,
                EnergyOptions.NONE));
    }

    /** With nothing chosen yet. */
    public Specification specification() {
        return new Specification(this, space.copy());
    }

    /** Empty if the expression holds something that this count does not, or has no value. */
    Optional<Map<Symbol, Double>> slopes(Expr expr) {
        if (!expr.symbols().stream()
                .allMatch(symbol -> Quantity.isCondition(symbol) ? point.has(symbol) : definitions.isDefined(symbol))) {
            return Optional.empty();
        }
        Expr expanded = Restrictions.expand(expr, definitions);
        if (!expanded.symbols().stream().allMatch(point::has)) {
            return Optional.empty();
        }
        return Optional.of(point.slopes(expanded))
                .filter(slopes -> Double.isFinite(expanded.evaluate(point))
                        && slopes.values().stream().allMatch(Double::isFinite));
    }

    /** A stream's flow, the fractions of what it carries, and its conditions. */
    public List<Symbol> variables(Stream stream) {
        List<Symbol> variables = new ArrayList<>(definitions.variables(stream));
        variables.addAll(conditionsOf(stream));
        return variables;
    }

    /** Every variable, those that an engineer would sooner set first: what is fed, then conditions, then what comes out. */
    public List<Symbol> variables() {
        Set<Symbol> all = new LinkedHashSet<>();
        flowsheet().inlets(Problem.GLOBAL).forEach(feed -> all.addAll(definitions.variables(feed)));
        flowsheet().streams().forEach(stream -> all.addAll(conditionsOf(stream)));
        flowsheet()
                .streams()
                .forEach(
                        stream -> definitions.variables(stream).stream().skip(1).forEach(all::add));
        flowsheet().streams().forEach(stream -> all.add(definitions.total(stream)));
        all.addAll(heatAndWork());
        return List.copyOf(all);
    }
}
