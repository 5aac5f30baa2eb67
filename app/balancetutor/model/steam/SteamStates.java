package balancetutor.model.steam;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Conditions;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.water.Water;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The properties of streams that {@linkplain Conditions#isSteam are steam}, in the lesson's units and from the tables' zero. */
public final class SteamStates {
    private final Problem problem;
    private final Conditions conditions;

    public SteamStates(Problem problem) {
        this.problem = problem;
        conditions = problem.conditions();
    }

    /** Whether one condition fixes the stream's phases, because it is saturated or is a liquid with no pressure. */
    public boolean isSaturated(Stream stream) {
        return stream.saturation() != Saturation.NONE || !conditions.hasPressure(stream);
    }

    /** That of wet steam is in terms of {@code hf} and {@code hg}. */
    public Expr enthalpy(Stream stream) {
        if (stream.saturation() == Saturation.WET) {
            return blend(stream, Quantity.LIQUID_ENTHALPY.at(stream.id()), Quantity.VAPOUR_ENTHALPY.at(stream.id()));
        } else if (isSaturated(stream)) {
            return saturatedEnthalpy(stream, stream.saturation() == Saturation.VAPOUR);
        }
        double factor = kilojoules(stream);
        return offSaturation(stream, "h", state -> factor * state.enthalpy());
    }

    /** Of the saturated vapour or liquid at the stream's pressure, or at its temperature if it has none. */
    public Expr saturatedEnthalpy(Stream stream, boolean vapour) {
        double factor = kilojoules(stream);
        return onSaturation(stream, "h", vapour, state -> factor * state.enthalpy());
    }

    /** Its own, or else that at which it boils. */
    public Expr pressure(Stream stream) {
        return conditions.hasPressure(stream)
                ? Quantity.PRESSURE.at(stream.id())
                : new Expr.Apply(
                        Symbol.of("P", "sat"),
                        kelvin -> Water.saturationPressure(kelvin[0]) / Constants.PASCALS_PER_BAR,
                        List.of(Quantity.TEMPERATURE.at(stream.id())));
    }

    /** In the lesson's unit of mass. */
    public Expr litres(Stream stream) {
        double grams = problem.flowUnit().partner(FlowUnit.Kind.MASS).size();
        ToDoubleFunction<Water.State> litres = state -> grams * state.volume();
        if (stream.saturation() == Saturation.WET) {
            return blend(stream, onSaturation(stream, "v", false, litres), onSaturation(stream, "v", true, litres));
        }
        return isSaturated(stream)
                ? onSaturation(stream, "v", stream.saturation() == Saturation.VAPOUR, litres)
                : offSaturation(stream, "v", litres);
    }

    /** What turns joules per kilogram into the lesson's unit of enthalpy. */
    public double kilojoules(Stream stream) {
        return kilojoules(problem.flowsheet().species(stream.species().get(0)));
    }

    public double kilojoules(Species water) {
        return problem.flowUnit().size() * (problem.isByMass() ? 1 : Objects.requireNonNull(water.molarMass())) / 1e6;
    }

    private static Expr blend(Stream stream, Expr liquid, Expr vapour) {
        return liquid.plus(Quantity.QUALITY.at(stream.id()).times(vapour.minus(liquid)));
    }

    private Expr onSaturation(Stream stream, String letter, boolean vapour, ToDoubleFunction<Water.State> property) {
        boolean byPressure = conditions.hasPressure(stream);
        Correlation table = point -> {
            double kelvin = byPressure ? Water.saturationTemperature(point[0] * Constants.PASCALS_PER_BAR) : point[0];
            return property.applyAsDouble(vapour ? Water.saturatedVapour(kelvin) : Water.saturatedLiquid(kelvin));
        };
        return new Expr.Apply(
                Symbol.of(letter, vapour ? "g" : "f"),
                table,
                List.of((byPressure ? Quantity.PRESSURE : Quantity.TEMPERATURE).at(stream.id())));
    }

    private static Expr offSaturation(Stream stream, String letter, ToDoubleFunction<Water.State> property) {
        Phase phase = stream.phase().orElse(null);
        String water = stream.species().get(0);
        Correlation table = point -> {
            double pascal = point[1] * Constants.PASCALS_PER_BAR;
            boolean liquid = phase == null ? Water.isLiquid(point[0], pascal) : phase == Phase.LIQUID;
            return property.applyAsDouble(liquid ? Water.liquid(point[0], pascal) : Water.vapour(point[0], pascal));
        };
        return new Expr.Apply(
                Symbol.of(
                        letter,
                        phase == null ? water : water + "(" + phase.code().charAt(0) + ")"),
                table,
                List.of(Quantity.TEMPERATURE.at(stream.id()), Quantity.PRESSURE.at(stream.id())));
    }
}
