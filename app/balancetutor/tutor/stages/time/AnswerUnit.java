package balancetutor.tutor.stages.time;

import balancetutor.algebra.Expr;
import balancetutor.dynamics.Dynamics;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The unit that a number is asked in.
 *
 * @param kind what the number is, if that is the lesson's unit for it; otherwise {@code PURE}
 * @param figure gives the number from working values
 */
record AnswerUnit(Dynamics dynamics, String name, QuantityKind kind, Expr figure) {
    private static final Unit KELVIN = UnitParser.unit("K");

    /** A smaller figure in kelvins is taken for a difference, if its expression does not tell. */
    private static final double LEAST_KELVINS = 100;

    static AnswerUnit of(Expr expression, String name, QuantityKind kind, Dynamics dynamics) {
        return new AnswerUnit(dynamics, name, kind, dynamics.shown().figureOf(expression, kind));
    }

    private Unit unit() {
        return dynamics.units().parser().parse(name).orElse(Unit.ONE);
    }

    /** Attempts of format 1 are in working units, and know a temperature only by its figure in kelvins. */
    private boolean isInDegrees() {
        return dynamics.units().areAsWritten() && unit().converts(KELVIN);
    }

    boolean isTemperature(double right) {
        return (name.equals("K") && right > LEAST_KELVINS)
                || (isInDegrees() && dynamics.shown().isTemperature(figure, unit()));
    }

    boolean isTemperatureDifference() {
        return isInDegrees()
                && (kind == QuantityKind.TEMPERATURE_DIFFERENCE
                        || dynamics.shown().isTemperatureDifference(figure, unit()));
    }

    /** What the tolerance on this answer is a share of. */
    double yardstick(double right) {
        if (isTemperature(right)) {
            double kelvins = unit().convert(right, KELVIN);
            return Math.min(kelvins, QuantityKind.TEMPERATURE.yardstick(kelvins)) * KELVIN.in(unit());
        }
        // A gauge pressure of 0 still has some room.
        return Math.abs(kind == QuantityKind.PRESSURE ? unit().convert(right, unit().difference()) : right);
    }

    /** The conversion from each unit that a bare figure may be meant in: the working one, or another scale of temperature. */
    Map<String, DoubleUnaryOperator> fromOthers(double right) {
        List<Unit> others = new ArrayList<>();
        if (isTemperature(right)) {
            others.addAll(List.of(UnitParser.unit("°C"), KELVIN));
            if (unit().in(KELVIN) != 1) {
                others.addAll(List.of(UnitParser.unit("°F"), UnitParser.unit("°R")));
            }
        } else if (dynamics.units().differ(kind) && kind != QuantityKind.TEMPERATURE_DIFFERENCE) {
            others.add(dynamics.units().working().of(kind));
        }
        Map<String, DoubleUnaryOperator> conversions = new LinkedHashMap<>();
        others.forEach(other -> conversions.put(other.name(), typed -> other.convert(typed, unit())));
        return conversions;
    }
}
