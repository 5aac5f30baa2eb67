package balancetutor.process.relation;

import balancetutor.algebra.Correlation;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.thermo.water.Water;
import balancetutor.units.Constants;
import java.util.List;
import java.util.Map;

/**
 * Saturated water has the saturation temperature of its pressure. Authors do not write this relation: it comes with the stream's
 * phase, where both are variables.
 *
 * @param fromTemperature whether the temperature is given, so that the table is read the other way
 */
public record SteamSaturation(String stream, boolean fromTemperature) implements RelationRule {
    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(WHOLE, new Equation(Quantity.TEMPERATURE.at(stream), Quantity.SATURATION_TEMPERATURE.at(stream)));
    }

    /** The same equation as one reading of the table. */
    public Equation lookUp() {
        Symbol temperature = Quantity.TEMPERATURE.at(stream);
        Correlation bar = kelvin -> Water.saturationPressure(kelvin[0]) / Constants.PASCALS_PER_BAR;
        return fromTemperature
                ? new Equation(
                        Quantity.PRESSURE.at(stream),
                        new Expr.Apply(Quantity.PRESSURE.at("sat"), bar, List.of(temperature)))
                : new Equation(temperature, temperatureOf(stream));
    }

    /** The saturation temperature of water at the stream's pressure. */
    public static Expr temperatureOf(String stream) {
        Correlation kelvin = bar -> Water.saturationTemperature(bar[0] * Constants.PASCALS_PER_BAR);
        return new Expr.Apply(Quantity.TEMPERATURE.at("sat"), kelvin, List.of(Quantity.PRESSURE.at(stream)));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return Phrase.of("steam.saturation.name").withStream("stream", stream);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return Phrase.of("steam.saturation.principle").withStream("stream", stream);
    }

    @Override
    public String theory() {
        return "steam-tables";
    }
}
