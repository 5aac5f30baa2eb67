package balancetutor.process;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.thermo.Phase;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A balance problem: a flowsheet and what is known about it. Everything in it refers to something that exists. */
public final class Problem {
    public static final String GLOBAL = "Global";
    public static final String PROCESS = "Process";

    /** The flow that people assume. */
    public static final double ROUND_FLOW = 100;

    private final Flowsheet flowsheet;
    private final LessonUnits units;
    private final boolean usesExtents;
    private final List<Datum> given;
    private final List<Relation> relations;
    private final @Nullable Datum basis;
    private final List<RequestedResult> finds;
    private final Conditions conditions;
    private final StreamMeasures measures;
    private final Map<Double, Expr.Quotient> ratios;

    /**
     * @param given all as stated; where every fraction of a stream is among them, they add up to exactly 1
     * @param basis the lesson's own choice of basis, if it makes one
     */
    public Problem(
            Flowsheet flowsheet,
            LessonUnits units,
            boolean usesExtents,
            List<Datum> given,
            List<Relation> relations,
            @Nullable Datum basis,
            List<RequestedResult> finds,
            EnergyOptions energy) {
        this(flowsheet, units, usesExtents, given, relations, basis, finds, energy, Set.of(), Map.of());
    }

    private Problem(
            Flowsheet flowsheet,
            LessonUnits units,
            boolean usesExtents,
            List<Datum> given,
            List<Relation> relations,
            @Nullable Datum basis,
            List<RequestedResult> finds,
            EnergyOptions energy,
            Set<Symbol> inherited,
            Map<Double, Expr.Quotient> ratios) {
        this.ratios = ratios;
        this.flowsheet = flowsheet;
        this.units = units;
        this.usesExtents = usesExtents;
        this.given = List.copyOf(given);
        this.relations = List.copyOf(relations);
        this.basis = basis;
        this.finds = List.copyOf(finds);
        List<Symbol> mentioned = new ArrayList<>(inherited);
        given.forEach(datum -> mentioned.add(datum.symbol()));
        relations.forEach(relation -> mentioned.addAll(relation.rule().symbols()));
        finds.forEach(find -> mentioned.addAll(find.expression().symbols()));
        if (basis != null) {
            mentioned.add(basis.symbol());
        }
        conditions = new Conditions(flowsheet, energy, mentioned);
        measures = new StreamMeasures(this, mentioned);
    }

    /** The same flowsheet with other things known about it. */
    public Problem with(List<Datum> otherGiven, List<Relation> otherRelations) {
        return new Problem(
                flowsheet,
                units,
                usesExtents,
                otherGiven,
                otherRelations,
                basis,
                finds,
                conditions.energy(),
                conditions.variables(),
                ratios);
    }

    /** The same, knowing which values its author wrote as ratios. */
    public Problem stating(Map<Double, Expr.Quotient> written) {
        if (written.equals(ratios)) {
            return this;
        }
        return new Problem(
                flowsheet,
                units,
                usesExtents,
                given,
                relations,
                basis,
                finds,
                conditions.energy(),
                conditions.variables(),
                written);
    }

    /** A named number, which is shown as a ratio if the lesson states it as one. */
    public Expr.Constant figure(String name, double value) {
        return new Expr.Constant(name, value, ratios.get(value));
    }

    /** A working value of a symbol as the number that people see in its place in an equation. */
    public Expr.Constant figure(Symbol symbol, double value) {
        return new Expr.Constant(
                symbol.toString(),
                shown(symbol, value),
                statedRatio(symbol, value).orElse(null));
    }

    /** The ratio that the lesson gives for this symbol, if the value is that datum but for round-off. */
    public Optional<Expr.Quotient> statedRatio(Symbol symbol, double value) {
        return ratios.isEmpty()
                ? Optional.empty()
                : given.stream()
                        .filter(datum -> datum.symbol().equals(symbol)
                                && Math.abs(datum.value() - value) <= 1e-12 * Math.abs(value))
                        .findFirst()
                        .map(datum -> ratios.get(shown(symbol, datum.value())));
    }

    /** With one extent for each reaction, in place of its generations. */
    public Problem inExtents() {
        return new Problem(
                flowsheet,
                units,
                true,
                given,
                relations,
                basis,
                finds,
                conditions.energy(),
                conditions.variables(),
                ratios);
    }

    /** The case that a result is about. */
    public Problem caseOf(RequestedResult find) {
        List<Datum> data = new ArrayList<>(given);
        data.removeIf(datum -> find.without().contains(datum.symbol())
                || find.supposed().stream().anyMatch(other -> other.symbol().equals(datum.symbol())));
        data.addAll(find.supposed());
        return new Problem(
                flowsheet,
                units,
                usesExtents,
                data,
                relations,
                basis,
                List.of(),
                conditions.energy(),
                conditions.variables(),
                ratios);
    }

    public StreamMeasures measures() {
        return measures;
    }

    public Conditions conditions() {
        return conditions;
    }

    /**
     * The streams whose mole fractions are shown as x, as textbooks have them: the liquids of a lesson in moles with an
     * equilibrium between phases.
     */
    public Set<String> liquidsInX() {
        if (isByMass()
                || relations.stream()
                        .noneMatch(relation -> relation.rule().has(RelationRule.Trait.PHASE_EQUILIBRIUM))) {
            return Set.of();
        }
        return flowsheet.streams().stream()
                .filter(stream -> stream.phase().orElse(null) == Phase.LIQUID)
                .map(Stream::id)
                .collect(Collectors.toSet());
    }

    public boolean hasEnergyBalances() {
        return conditions.energy().isBalanced();
    }

    /** Whether its energy balances rest on the species' thermal data, as those with stated enthalpies and Bernoulli's do not. */
    public boolean looksUpEnthalpies() {
        return flowsheet.streams().stream().anyMatch(conditions.energy()::looksUp);
    }

    public LessonUnits units() {
        return units;
    }

    /** The unit that a symbol's values are shown in; empty for a pure number. */
    public String unitName(Symbol symbol) {
        return units.name(Quantity.kindOf(symbol));
    }

    /** A working value of the symbol as the figure that people see. */
    public double shown(Symbol symbol, double value) {
        return units.show(Quantity.kindOf(symbol), value);
    }

    /** The same with its unit. */
    public Mention.Amount amount(Symbol symbol, double value) {
        Mention.Amount amount = amount(Quantity.kindOf(symbol), value);
        return statedRatio(symbol, value)
                .map(ratio -> new Mention.Amount(amount.value(), amount.unit(), amount.figures(), Printer.print(ratio)))
                .orElse(amount);
    }

    public Mention.Amount amount(QuantityKind kind, double value) {
        return Mention.Amount.of(kind, value, units);
    }

    /** The equation for symbols in the units that people see. */
    public Equation shown(Equation equation) {
        return toShown().of(equation);
    }

    /** The same for an expression whose value is of this kind. */
    public Expr shown(Expr expr, QuantityKind kind) {
        Expr changed = toShown().of(expr, kind);
        // A result in a unit of its own has a divisor, which is 1 where people see that very unit.
        return changed instanceof Expr.Quotient quotient
                        && quotient.denominator() instanceof Expr.Num divisor
                        && Math.abs(divisor.value() - 1) < 1e-12
                ? quotient.numerator()
                : changed;
    }

    private UnitChange toShown() {
        return UnitChange.toShown(units, symbol -> Quantity.of(symbol) == null ? null : Quantity.kindOf(symbol));
    }

    public String unitName(Quantity quantity) {
        return units.name(quantity.kind());
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    public FlowUnit flowUnit() {
        return units.flow();
    }

    public boolean isByMass() {
        return flowUnit().kind() == FlowUnit.Kind.MASS;
    }

    /** Whether each reaction has one extent as its variable, or else one generation for each species. */
    public boolean usesExtents() {
        return usesExtents;
    }

    public List<Datum> given() {
        return given;
    }

    public List<Relation> relations() {
        return relations;
    }

    /** What results are reported on if nothing sets the scale: by default 100 of the first stream. */
    public Datum basis() {
        return basis != null
                ? basis
                : new Datum(flow().at(flowsheet.streams().get(0).id()), ROUND_FLOW);
    }

    public List<RequestedResult> finds() {
        return finds;
    }

    /** The lesson's own kind of flow. */
    public Quantity flow() {
        return Quantity.flowIn(flowUnit());
    }

    /** The lesson's own kind of fraction. */
    public Quantity fraction() {
        return Quantity.fractionIn(flowUnit());
    }

    /** Whether there is only one of these symbols, or the data give all the same value. */
    public boolean givesAlike(List<Symbol> symbols) {
        List<Double> values = given.stream()
                .filter(datum -> symbols.contains(datum.symbol()))
                .map(Datum::value)
                .toList();
        return symbols.size() == 1
                || (values.size() == symbols.size()
                        && values.stream().distinct().count() == 1);
    }

    /** Whether every stream has the density of water, as those of a lesson by volume do. */
    boolean isAsDenseAsWater() {
        return isByMass()
                && flowsheet().streams().stream()
                        .allMatch(stream ->
                                Double.valueOf(flowUnit().densityOfWater()).equals(stream.density()));
    }
}
