package balancetutor.process;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A balance problem: a flowsheet and what is known about it. Everything in it refers to something that exists. */
public final class Problem {
    public static final String GLOBAL = "Global";
    public static final String PROCESS = "Process";

    /** The flow that people assume. */
    public static final double ROUND_FLOW = 100;

    private final Flowsheet flowsheet;
    private final FlowUnit flowUnit;
    private final boolean usesExtents;
    private final List<Datum> given;
    private final List<Relation> relations;
    private final @Nullable Datum basis;
    private final List<RequestedResult> finds;
    private final Conditions conditions;

    /**
     * @param given all as stated; where every fraction of a stream is among them, they add up to exactly 1
     * @param basis the lesson's own choice of basis, if it makes one
     */
    public Problem(
            Flowsheet flowsheet,
            FlowUnit flowUnit,
            boolean usesExtents,
            List<Datum> given,
            List<Relation> relations,
            @Nullable Datum basis,
            List<RequestedResult> finds,
            EnergyOptions energy) {
        this(flowsheet, flowUnit, usesExtents, given, relations, basis, finds, energy, Set.of());
    }

    private Problem(
            Flowsheet flowsheet,
            FlowUnit flowUnit,
            boolean usesExtents,
            List<Datum> given,
            List<Relation> relations,
            @Nullable Datum basis,
            List<RequestedResult> finds,
            EnergyOptions energy,
            Set<Symbol> inherited) {
        this.flowsheet = flowsheet;
        this.flowUnit = flowUnit;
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
    }

    /** The same flowsheet with other things known about it. */
    public Problem with(List<Datum> otherGiven, List<Relation> otherRelations) {
        return new Problem(
                flowsheet,
                flowUnit,
                usesExtents,
                otherGiven,
                otherRelations,
                basis,
                finds,
                conditions.energy(),
                conditions.variables());
    }

    /** The case that a result is about. */
    public Problem caseOf(RequestedResult find) {
        List<Datum> data = new ArrayList<>(given);
        data.removeIf(datum -> find.without().contains(datum.symbol())
                || find.supposed().stream().anyMatch(other -> other.symbol().equals(datum.symbol())));
        data.addAll(find.supposed());
        return new Problem(
                flowsheet,
                flowUnit,
                usesExtents,
                data,
                relations,
                basis,
                List.of(),
                conditions.energy(),
                conditions.variables());
    }

    public Conditions conditions() {
        return conditions;
    }

    public boolean hasEnergyBalances() {
        return conditions.energy().isBalanced();
    }

    /** The unit of any symbol's values, to print; empty for a pure number. */
    public String unitName(Symbol symbol) {
        Quantity quantity = Quantity.of(symbol);
        if (quantity != null && quantity.isThermal()) {
            return ThermalUnits.nameOf(quantity, flowUnit);
        }
        return quantity == Quantity.MOLAR_MASS
                ? "g/mol"
                : unitOf(symbol).map(FlowUnit::toString).orElse("");
    }

    public Flowsheet flowsheet() {
        return flowsheet;
    }

    public FlowUnit flowUnit() {
        return flowUnit;
    }

    public boolean isByMass() {
        return flowUnit.kind() == FlowUnit.Kind.MASS;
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
        return isByMass() ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW;
    }

    /** The lesson's own kind of fraction. */
    public Quantity fraction() {
        return isByMass() ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
    }

    /** The unit of a flow of matter; empty for any other symbol. */
    public Optional<FlowUnit> unitOf(Symbol symbol) {
        Quantity quantity = Quantity.of(symbol);
        if (quantity == null) {
            return Optional.empty();
        }
        return switch (quantity) {
            case MASS_FLOW -> Optional.of(flowUnit.partner(FlowUnit.Kind.MASS));
            case MOLAR_FLOW, EXTENT -> Optional.of(flowUnit.partner(FlowUnit.Kind.AMOUNT));
            case VOLUME_FLOW -> Optional.of(flowUnit.partner(FlowUnit.Kind.VOLUME));
            case GENERATION -> Optional.of(flowUnit);
            default -> Optional.empty();
        };
    }
}
