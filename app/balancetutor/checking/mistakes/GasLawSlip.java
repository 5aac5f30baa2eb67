package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.VolumeRule;
import balancetutor.solver.Solution;
import balancetutor.units.Constants;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A figure that learners put in the gas law in place of another: a gauge reading, a temperature in °C or °F, or the molar volume
 * at standard conditions. Each is a wrong factor, so it shows in a result as well as in an equation.
 *
 * @param figures what may have been typed, in the usual units
 * @param factor what that must be multiplied by
 */
public record GasLawSlip(String code, Phrase message, List<Double> figures, double factor) {
    public static final String GAUGE = "gauge-for-absolute";
    public static final String STANDARD = "standard-for-actual";

    /** A slip that changes less than this cannot be told from rounding. */
    private static final double LEAST = 0.02;

    private static final double CLOSELY = 0.004;

    /** Those that can be made with a stream whose volume or partial pressures the lesson has. */
    public static List<GasLawSlip> in(Stream stream, Solution solution) {
        Problem problem = solution.problem();
        OptionalDouble bars = solution.values().of(Quantity.PRESSURE.at(stream.id()));
        OptionalDouble kelvins = solution.values().of(Quantity.TEMPERATURE.at(stream.id()));
        boolean hasVolume = VolumeRule.of(stream, problem.flowsheet()) == VolumeRule.GAS_LAW
                && problem.conditions().mentions(Quantity.VOLUME_FLOW);
        List<GasLawSlip> slips = new ArrayList<>();
        if (bars.isPresent() && (hasVolume || problem.conditions().mentions(Quantity.PARTIAL_PRESSURE))) {
            gauge(stream, bars.getAsDouble(), problem).ifPresent(slips::add);
        }
        if (bars.isPresent() && kelvins.isPresent() && hasVolume) {
            slips.add(degrees(stream, kelvins.getAsDouble(), problem));
            slips.add(standard(stream, kelvins.getAsDouble(), bars.getAsDouble(), problem));
        }
        slips.removeIf(slip -> !Double.isFinite(slip.factor) || slip.factor <= 0 || Math.abs(slip.factor - 1) < LEAST);
        return slips;
    }

    /** The slip, with a stream that the quantity names, that turns its right value into the typed one. */
    public static Optional<GasLawSlip> behind(double typed, double right, Expr quantity, Solution solution) {
        return quantity.symbols().stream()
                .filter(symbol -> !Quantity.isCondition(symbol))
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(id -> in(solution.flowsheet().stream(id), solution).stream())
                .filter(slip -> isClose(typed, right * slip.factor) || isClose(typed, right / slip.factor))
                .findFirst();
    }

    /** Whether a typed number is one of its figures. */
    public boolean isQuotedBy(double typed) {
        return figures.stream().anyMatch(figure -> isClose(typed, figure));
    }

    private static boolean isClose(double typed, double value) {
        return Math.abs(typed - value) <= CLOSELY * Math.abs(value);
    }

    /** Only where the lesson shows gauge readings, or nobody would have one to copy. */
    private static Optional<GasLawSlip> gauge(Stream stream, double bars, Problem problem) {
        Unit shown = problem.units().shown().of(QuantityKind.PRESSURE);
        double atmosphere = shown.convert(0, UnitParser.unit("bar"));
        Phrase message = Phrase.of("mistake." + GAUGE + ".number")
                .withStream("stream", stream.id())
                .with("gauge", problem.amount(QuantityKind.PRESSURE, bars))
                .with("absolute", problem.amount(QuantityKind.ABSOLUTE_PRESSURE, bars));
        List<Double> figures = List.of(problem.units().show(QuantityKind.PRESSURE, bars));
        return Optional.of(new GasLawSlip(GAUGE, message, figures, bars / (bars - atmosphere)))
                .filter(any -> shown.hasOffset());
    }

    private static GasLawSlip degrees(Stream stream, double kelvins, Problem problem) {
        Unit kelvin = UnitParser.unit("K");
        boolean metric = problem.units().shown().of(QuantityKind.TEMPERATURE).in(kelvin) == 1;
        Unit relative = UnitParser.unit(metric ? "°C" : "°F");
        Unit absolute = UnitParser.unit(metric ? "K" : "°R");
        double typed = kelvin.convert(kelvins, relative);
        double right = kelvin.convert(kelvins, absolute);
        Phrase message = Phrase.of("mistake.celsius-for-kelvin.gas-law")
                .withStream("stream", stream.id())
                .with("relative", new Mention.Amount(typed, relative.name()))
                .with("absolute", new Mention.Amount(right, absolute.name()));
        return new GasLawSlip("celsius-for-kelvin", message, List.of(typed), right / typed);
    }

    private static GasLawSlip standard(Stream stream, double kelvins, double bars, Problem problem) {
        double litres =
                1 / problem.units().parser().parse("L(STP)").orElseThrow().in(UnitParser.unit("mol"));
        List<Double> figures =
                List.of(litres, litres / 1e3, UnitParser.unit("L/mol").convert(litres, UnitParser.unit("ft3/lbmol")));
        Phrase message = Phrase.of("mistake." + STANDARD + ".number").withStream("stream", stream.id());
        return new GasLawSlip(STANDARD, message, figures, Constants.R_LITRE_BAR * kelvins / bars / litres);
    }
}
