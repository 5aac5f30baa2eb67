package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import java.util.List;
import java.util.Map;

/**
 * All that a lesson in time states, in its working units. Expressions keep the names of parameters and
 * definitions, so that they can be shown as they were written.
 *
 * @param isGas whether its vessels hold an ideal gas, or else a fluid of constant density
 * @param carrier the solvent or the air, which has no balance of its own; empty if there is none
 * @param given numbers or laws, by symbol; each reaction's rate is among them
 * @param initial what the vessels hold at the start
 */
public record TransientProblem(
        Flowsheet flowsheet,
        LessonUnits units,
        EnergyOptions energy,
        boolean isGas,
        String carrier,
        double duration,
        Map<String, Double> parameters,
        List<Definition> definitions,
        Map<Symbol, Expr> given,
        Map<Symbol, Double> initial,
        List<Sought> sought) {
    public boolean isByMass() {
        return units.flow().kind() == FlowUnit.Kind.MASS;
    }

    /** The lesson's own kind of flow. */
    public Quantity flow() {
        return Quantity.flowIn(units.flow());
    }

    public Quantity fraction() {
        return Quantity.fractionIn(units.flow());
    }

    public double gasConstant() {
        return Constants.R * units.flow().size();
    }

    /** A named quantity, which may depend on the time and the state. The {@code unit} is only printed. */
    public record Definition(String id, String label, Expr expression, String unit) {
        public Symbol symbol() {
            return Symbol.of(id);
        }
    }

    /** A result, and the moment that it is about; {@code time} is that of {@link Moment#TIME}. */
    public record Sought(RequestedResult find, Moment moment, double time) {}

    /** In a plug-flow reactor, the start is its inlet and the end its outlet. */
    public enum Moment {
        START("start"),
        END("end"),
        STEADY("steady"),
        /** The average over the whole run. */
        MEAN("mean"),
        PEAK("peak"),
        /** When the peak is reached. */
        PEAK_TIME("peakTime"),
        /** When the expression first changes sign. */
        ZERO_TIME("zeroTime"),
        TIME("");

        private final String code;

        Moment(String code) {
            this.code = code;
        }

        /** Whether the result says when, and not how much. */
        public boolean isWhen() {
            return this == PEAK_TIME || this == ZERO_TIME;
        }

        /** The spelling in lesson files. */
        public String code() {
            return code;
        }
    }
}
