package balancetutor.solver.diagnosis;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.vapour.VapourReading;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.Volatility;
import balancetutor.process.relation.Raoult;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.thermo.Phase;
import balancetutor.thermo.VapourPressure;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds a solution's phases to the vapour pressures: a flash that cannot split, an unlikely phase, and data that do not reach. */
public final class DoubtfulPhases {
    /** Rounded tables put a saturated stream a few per cent to either side of the line. */
    private static final double ROUNDING = 1.05;

    /** A real solution may boil under so much less than an ideal one. */
    private static final double NOT_IDEAL = 1.5;

    private static final double EDGE = 1e-9;

    private final Problem problem;
    private final Flowsheet flowsheet;
    private final SolvedValues values;

    public DoubtfulPhases(Model model, SolvedValues values) {
        problem = model.problem();
        flowsheet = model.flowsheet();
        this.values = values;
    }

    /** An error for each vapour and liquid under Raoult's law that together lie outside the two-phase range. */
    public List<Diagnostic> onePhase() {
        List<Diagnostic> found = new ArrayList<>();
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Raoult rule) {
                onePhase(rule).ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Diagnostic> onePhase(Raoult rule) {
        Stream vapour = flowsheet.stream(rule.vapour());
        Stream liquid = flowsheet.stream(rule.liquid());
        Expr whole = Quantity.MOLAR_FLOW.at(vapour.id()).plus(Quantity.MOLAR_FLOW.at(liquid.id()));
        Set<String> species = new LinkedHashSet<>(vapour.species());
        species.addAll(liquid.species());
        List<String> ideal = rule.species(problem);
        double bubble = 0;
        double overDew = 0;
        for (String id : species) {
            double share = valueOf(Quantity.MOLAR_FLOW
                    .at(vapour.id(), id)
                    .plus(Quantity.MOLAR_FLOW.at(liquid.id(), id))
                    .over(whole));
            double bar = vapour.carries(id) ? Double.POSITIVE_INFINITY : 0;
            if (ideal.contains(id)) {
                bar = pressureAt(id, valueOf(Quantity.TEMPERATURE.at(vapour.id())));
            } else if (vapour.carries(id) && liquid.carries(id)) {
                bar = Double.NaN;
            }
            if (!(share >= 0)) {
                return Optional.empty();
            } else if (share > 0) {
                bubble += share * bar;
                overDew += share / bar;
            }
        }
        Symbol pressure = Quantity.PRESSURE.at(vapour.id());
        double bar = valueOf(pressure);
        boolean allLiquid = bar > bubble * (1 + EDGE);
        if (!allLiquid && !(bar * overDew < 1 - EDGE)) {
            return Optional.empty();
        }
        Phrase message = Phrase.of(allLiquid ? "vapour.all-liquid" : "vapour.all-vapour")
                .withStream("vapour", vapour.id())
                .withStream("liquid", liquid.id())
                .with("pressure", problem.amount(pressure, bar))
                .with("limit", problem.amount(pressure, allLiquid ? bubble : 1 / overDew));
        return Optional.of(Diagnostic.error(DiagnosticCode.ONE_PHASE, message, rule.streams()));
    }

    /** The vapour pressures that are read outside their data, and the stated phases that they contradict. */
    public List<Diagnostic> doubts() {
        List<Diagnostic> found = new ArrayList<>();
        if (problem.conditions().areInUse()) {
            VapourSymbols.usedIn(problem).stream()
                    .flatMap(symbol -> VapourReading.of(symbol, flowsheet).stream())
                    .distinct()
                    .forEach(reading -> outsideData(reading).ifPresent(found::add));
            for (Stream stream : flowsheet.streams()) {
                if (problem.conditions().hasPressure(stream)
                        && !problem.conditions().isSteam(stream)
                        && !values.isEmpty(stream)) {
                    unlikely(stream).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** A curve may be carried on with a warning. A single point may not, and no liquid outlasts its critical point. */
    private Optional<Diagnostic> outsideData(VapourReading reading) {
        VapourPressure data = reading.pressure();
        Symbol temperature = reading.temperature();
        double kelvin = valueOf(temperature);
        if (Double.isNaN(kelvin) || data.covers(kelvin)) {
            return Optional.empty();
        }
        boolean critical = data.isBundled() && kelvin > data.highest();
        String key = data.isOnePoint() ? "vapour.one-point" : "vapour.outside-data";
        Phrase message = Phrase.of(critical ? "vapour.critical" : key)
                .with("species", reading.species())
                .with("symbol", temperature)
                .with("value", problem.amount(temperature, kelvin))
                .with("limit", problem.amount(temperature, kelvin < data.lowest() ? data.lowest() : data.highest()));
        List<String> items = List.of(temperature.toString(), reading.species().id());
        return Optional.of(
                critical || data.isOnePoint()
                        ? Diagnostic.error(DiagnosticCode.IMPOSSIBLE_CONDITION, message, items)
                        : Diagnostic.warning(DiagnosticCode.OUTSIDE_DATA_RANGE, message, items));
    }

    private Optional<Diagnostic> unlikely(Stream stream) {
        double kelvin = valueOf(Quantity.TEMPERATURE.at(stream.id()));
        double bar = valueOf(Quantity.PRESSURE.at(stream.id()));
        boolean liquid = stream.phase().orElse(null) == Phase.LIQUID;
        boolean gas = stream.phase().orElse(null) == Phase.GAS
                || VapourSymbols.usedIn(problem).stream()
                        .anyMatch(symbol -> symbol.indices().equals(List.of(stream.id())));
        double boiling = 0;
        for (String id : Volatility.of(stream, flowsheet)) {
            VapourPressure data = Volatility.pressure(id, flowsheet);
            double fraction = valueOf(Quantity.MOLE_FRACTION.at(stream.id(), id));
            if (data.covers(kelvin) || (liquid && data.isBundled() && kelvin > data.highest())) {
                boiling += fraction * data.bar(kelvin);
                if (gas && fraction * bar > ROUNDING * data.bar(kelvin)) {
                    return Optional.of(warning("vapour.unlikely-gas", stream, fraction * bar, data.bar(kelvin), id));
                }
            }
        }
        // Acids and salts hold a solvent back by far more than Raoult's law says.
        boolean known = Volatility.of(stream, flowsheet).equals(stream.species());
        double margin = stream.isPure() ? ROUNDING : NOT_IDEAL;
        return liquid && known && boiling > bar * margin
                ? Optional.of(warning(
                        "vapour.unlikely-liquid",
                        stream,
                        bar,
                        boiling,
                        stream.species().get(0)))
                : Optional.empty();
    }

    private Diagnostic warning(String key, Stream stream, double bar, double saturated, String species) {
        Symbol temperature = Quantity.TEMPERATURE.at(stream.id());
        Phrase message = Phrase.of(key)
                .withStream("stream", stream.id())
                .with("species", flowsheet.species(species))
                .with("temperature", problem.amount(temperature, valueOf(temperature)))
                .with("pressure", problem.amount(QuantityKind.ABSOLUTE_PRESSURE, bar))
                .with("limit", problem.amount(QuantityKind.ABSOLUTE_PRESSURE, saturated));
        return Diagnostic.warning(DiagnosticCode.UNLIKELY_PHASE, message, List.of(stream.id()));
    }

    /** Not a number away from a table's only point. */
    private double pressureAt(String species, double kelvin) {
        VapourPressure data = Volatility.pressure(species, flowsheet);
        return data.isOnePoint() && !data.covers(kelvin) ? Double.NaN : data.bar(kelvin);
    }

    /** Not a number unless the data fix it, so that every comparison with it fails. */
    private double valueOf(Expr expr) {
        return values.of(expr).orElse(Double.NaN);
    }
}
