package balancetutor.model.vapour;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.Volatility;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.thermo.VapourPressure;
import balancetutor.thermo.vapour.AdiabaticSaturation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A gas with one condensable species, and its measures of humidity in terms of the stream's own symbols. */
public record HumidGas(Flowsheet flowsheet, Stream stream, String wet) {
    public static Optional<HumidGas> of(Flowsheet flowsheet, Stream stream) {
        return Volatility.condensable(stream, flowsheet)
                .filter(any -> Volatility.mayBe(Phase.GAS, stream))
                .map(wet -> new HumidGas(flowsheet, stream, wet));
    }

    public List<String> dry() {
        return stream.species().stream().filter(id -> !id.equals(wet)).toList();
    }

    public VapourPressure pressure() {
        return Volatility.pressure(wet, flowsheet);
    }

    /** Empty unless the dry species have heat capacities, and the wet one both phases, all per mole. */
    public Optional<AdiabaticSaturation> saturation() {
        List<Substance> gases = new ArrayList<>();
        for (String id : stream.species()) {
            Substance data = flowsheet.species(id).thermo();
            if (data == null
                    || data.isPerMass()
                    || !data.has(Phase.GAS)
                    || (id.equals(wet) && !data.has(Phase.LIQUID))) {
                return Optional.empty();
            } else if (!id.equals(wet)) {
                gases.add(data);
            }
        }
        return Optional.of(new AdiabaticSaturation(
                pressure(), requireNonNull(flowsheet.species(wet).thermo()), gases));
    }

    Symbol at(Quantity quantity) {
        return quantity.at(stream.id());
    }

    Expr fraction() {
        return stream.isPure() ? Expr.ONE : Quantity.MOLE_FRACTION.at(stream.id(), wet);
    }

    Expr partialPressure() {
        return fraction().times(at(Quantity.PRESSURE));
    }

    Symbol saturated() {
        return Quantity.VAPOUR_PRESSURE.at(stream.id(), wet);
    }

    /** The vapour over the dry gas, in mass flows or mass fractions. */
    Expr ratio(Quantity mass) {
        return mass.at(stream.id(), wet)
                .over(Expr.sum(
                        dry().stream().map(id -> mass.at(stream.id(), id)).toList()));
    }

    /** The same from the vapour's part of a whole in moles: a fraction of 1 or, with one dry species, a partial pressure. */
    Expr ratioOfMoles(Expr part, Expr whole) {
        Expr rest = dry().size() == 1
                ? Quantity.MOLAR_MASS.at(dry().get(0)).times(whole.minus(part))
                : Expr.sum(dry().stream()
                        .map(id -> Quantity.MOLAR_MASS.at(id).times(Quantity.MOLE_FRACTION.at(stream.id(), id)))
                        .toList());
        return Quantity.MOLAR_MASS.at(wet).times(part).over(rest);
    }

    Expr dewPoint() {
        VapourPressure pressure = pressure();
        return new Expr.Apply(
                Quantity.DEW_POINT.at(wet), point -> pressure.kelvin(point[0]), List.of(partialPressure()));
    }

    Expr wetBulb() {
        AdiabaticSaturation saturation = saturation().orElseThrow();
        List<Expr> arguments = new ArrayList<>(List.of(at(Quantity.TEMPERATURE), at(Quantity.PRESSURE), fraction()));
        dry().forEach(id -> arguments.add(Quantity.MOLE_FRACTION.at(stream.id(), id)));
        return new Expr.Apply(
                at(Quantity.WET_BULB),
                point -> saturation.wetBulb(point[0], point[1], point[2], Arrays.copyOfRange(point, 3, point.length)),
                List.copyOf(arguments));
    }

    /** The molar mass of the vapour over that of the dry gas; empty unless that is one species, and both are known. */
    public OptionalDouble massRatio() {
        Double vapour = flowsheet.species(wet).molarMass();
        Double gas = dry().size() == 1 ? flowsheet.species(dry().get(0)).molarMass() : null;
        return vapour == null || gas == null ? OptionalDouble.empty() : OptionalDouble.of(vapour / gas);
    }

    /** The humidity as a psychrometric chart gives it, from the two bulbs and the pressure. */
    Expr fromChart() {
        AdiabaticSaturation saturation = saturation().orElseThrow();
        double ratio = massRatio().orElseThrow();
        return new Expr.Apply(
                Quantity.HUMIDITY.at("chart"),
                point -> ratio * saturation.vapour(point[0], point[2], point[1], new double[] {1}),
                List.of(at(Quantity.TEMPERATURE), at(Quantity.WET_BULB), at(Quantity.PRESSURE)));
    }
}
