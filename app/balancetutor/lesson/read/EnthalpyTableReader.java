package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.thermo.HeatCapacity;
import balancetutor.thermo.Phase;
import balancetutor.thermo.PhaseData;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a species' {@code enthalpyTable}: enthalpies by phase and temperature, from one zero, linear between the points. */
record EnthalpyTableReader(ReadContext reading, Species species) {

    /** The species' other data with the tabulated phases in place of theirs, which keep their enthalpies of formation. */
    @Nullable
    Substance read(JsonNode node, @Nullable Substance base) {
        int before = reading.findings.errors();
        boolean perMass =
                base == null ? species.molarMass() == null && reading.isBy(FlowUnit.Kind.MASS) : base.isPerMass();
        PropertyReader properties = new PropertyReader(reading, perMass, species.molarMass());
        JsonFields fields = reading.fields(
                node, Arrays.stream(Phase.values()).map(Phase::code).toList());
        Map<Phase, PhaseData> tabulated = new EnumMap<>(Phase.class);
        for (Phase phase : Phase.values()) {
            JsonNode column = fields.get(phase.code());
            NavigableMap<Double, Double> points = points(column, properties);
            if (column != null && !points.isEmpty()) {
                tabulated.put(phase, through(points, column));
            }
        }
        if (tabulated.isEmpty() && reading.findings.errors() == before) {
            reading.findings.error(node, DiagnosticCode.EMPTY_LIST, EnergyReader.say("empty-table"), node.key());
        }
        return reading.findings.errors() > before ? null : joined(tabulated, base, perMass);
    }

    private NavigableMap<Double, Double> points(@Nullable JsonNode column, PropertyReader properties) {
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (JsonNode row : JsonFields.members(column, reading.findings)) {
            Double kelvin = properties.kelvin(row.keyAsValue());
            Double enthalpy = properties.enthalpy(row);
            if (kelvin != null && enthalpy != null && points.put(kelvin, enthalpy) != null) {
                reading.findings.errorInKey(
                        row, DiagnosticCode.DUPLICATE_KEY, EnergyReader.say("row-twice", "key", row.key()), row.key());
            }
        }
        return points;
    }

    private PhaseData through(NavigableMap<Double, Double> points, JsonNode column) {
        List<HeatCapacity.Piece> pieces = new ArrayList<>();
        Map.Entry<Double, Double> first = points.firstEntry();
        Map.Entry<Double, Double> last = first;
        for (Map.Entry<Double, Double> next :
                points.tailMap(first.getKey(), false).entrySet()) {
            double slope = (next.getValue() - last.getValue()) / (next.getKey() - last.getKey());
            pieces.add(new HeatCapacity.Piece(last.getKey(), next.getKey(), 0, List.of(slope)));
            last = next;
        }
        if (pieces.stream().anyMatch(piece -> !(piece.coefficients().get(0) > 0))) {
            reading.findings.errorInKey(
                    column, DiagnosticCode.OUT_OF_RANGE, EnergyReader.say("table-falls"), column.key());
        }
        HeatCapacity cp =
                pieces.isEmpty() ? HeatCapacity.constant(0, first.getKey(), first.getKey()) : new HeatCapacity(pieces);
        return new PhaseData(
                first.getValue() + cp.enthalpyChange(first.getKey(), Substance.STANDARD_KELVIN), null, cp, null);
    }

    private static Substance joined(Map<Phase, PhaseData> tabulated, @Nullable Substance base, boolean perMass) {
        Optional<Phase> shared = tabulated.keySet().stream()
                .filter(phase -> base != null && base.has(phase))
                .findFirst();
        if (base == null || shared.isEmpty()) {
            return new Substance(tabulated, perMass, false, null, null, "");
        }
        double shift = base.formation(shared.get())
                - requireNonNull(tabulated.get(shared.get())).enthalpy();
        Map<Phase, PhaseData> phases = new EnumMap<>(Phase.class);
        base.phases().forEach(phase -> phases.put(phase, base.data(phase)));
        tabulated.forEach((phase, own) -> {
            PhaseData other = phases.getOrDefault(phase, own);
            phases.put(phase, new PhaseData(own.enthalpy() + shift, other.entropy(), own.cp(), other.volume()));
        });
        OptionalDouble boils = base.boilingPoint();
        return new Substance(
                phases,
                perMass,
                base.hasFormation(),
                boils.isPresent() ? boils.getAsDouble() : null,
                base.critical().orElse(null),
                "");
    }
}
