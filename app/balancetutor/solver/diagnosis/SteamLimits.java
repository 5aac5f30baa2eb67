package balancetutor.solver.diagnosis;

import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.steam.SteamStates;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.thermo.Phase;
import balancetutor.thermo.water.If97;
import balancetutor.thermo.water.Water;
import balancetutor.units.Constants;
import balancetutor.units.QuantityKind;
import java.util.List;
import java.util.Optional;

/** Finds water that is outside the steam tables, or not in the phase that the lesson states. */
final class SteamLimits {

    /** Closer to the saturation temperature than this, a stream with no stated phase might be meant as either. */
    private static final double AMBIGUOUS = 0.05;

    private final Problem problem;
    private final Stream stream;
    private final SolvedValues values;

    SteamLimits(Problem problem, Stream stream, SolvedValues values) {
        this.problem = problem;
        this.stream = stream;
        this.values = values;
    }

    Optional<Diagnostic> find() {
        double kelvin = values.of(Quantity.TEMPERATURE.at(stream.id())).orElse(Double.NaN);
        double pascal = values.of(Quantity.PRESSURE.at(stream.id())).orElse(Double.NaN) * Constants.PASCALS_PER_BAR;
        if (new SteamStates(problem).isSaturated(stream)) {
            return Double.isNaN(kelvin) ? Optional.empty() : whenSaturated(kelvin);
        } else if (Double.isNaN(kelvin + pascal)) {
            return Optional.empty();
        }
        double boils = Water.saturationTemperature(Math.min(pascal, If97.CRITICAL_PASCAL));
        Phase phase = stream.phase().orElse(null);
        String fault = "";
        if (pascal > 0 && pascal <= Water.HIGHEST_PASCAL && phase == Phase.LIQUID && kelvin > boils + Water.ROUNDING) {
            fault = "boils";
        } else if (pascal > 0 && phase == Phase.GAS && kelvin < boils - Water.ROUNDING) {
            fault = "condenses";
        } else if (!Water.covers(kelvin, pascal) || (phase == Phase.LIQUID && !Water.coversSaturation(kelvin))) {
            fault = "outside";
        } else if (phase == null && Math.abs(kelvin - boils) < AMBIGUOUS) {
            fault = "ambiguous";
        }
        return fault.isEmpty()
                ? Optional.empty()
                : error(say(fault, kelvin)
                        .with("pressure", problem.amount(QuantityKind.PRESSURE, pascal / Constants.PASCALS_PER_BAR))
                        .with("boils", problem.amount(QuantityKind.TEMPERATURE, boils)));
    }

    private Optional<Diagnostic> whenSaturated(double kelvin) {
        Symbol symbol = Quantity.QUALITY.at(stream.id());
        double quality = values.of(symbol).orElse(0);
        if (!Water.coversSaturation(kelvin)) {
            return error(say("outside-saturation", kelvin));
        } else if (quality < -1e-9 || quality > 1 + 1e-9) {
            return error(say(quality < 0 ? "subcooled" : "superheated", kelvin)
                    .with("quality", problem.amount(symbol, quality)));
        }
        return Optional.empty();
    }

    private Phrase say(String fault, double kelvin) {
        return Phrase.of("steam.limit." + fault)
                .withStream("stream", stream.id())
                .with("temperature", problem.amount(QuantityKind.TEMPERATURE, kelvin));
    }

    private Optional<Diagnostic> error(Phrase message) {
        return Optional.of(Diagnostic.error(
                DiagnosticCode.IMPOSSIBLE_CONDITION,
                message,
                List.of(Quantity.TEMPERATURE.at(stream.id()).toString())));
    }
}
