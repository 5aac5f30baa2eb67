package balancetutor.solver;

import balancetutor.algebra.Symbol;
import balancetutor.method.Model;
import balancetutor.numerics.Unknown;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.List;

/** The temperatures, pressures, heats and works of a problem as unknowns, each with the size to expect of it. */
public final class ConditionUnknowns {
    /** Of the order of heating by a hundred kelvins, in kilojoules. */
    private static final double PER_MOLE = 3;

    private static final double PER_GRAM = 0.2;

    private ConditionUnknowns() {}

    public static List<Unknown> of(Model model, double typicalFlow) {
        Problem problem = model.problem();
        if (!problem.conditions().areInUse()) {
            return List.of();
        }
        double kelvin = usual(model, Quantity.TEMPERATURE, Substance.STANDARD_KELVIN);
        double bar = usual(model, Quantity.PRESSURE, 1);
        double duty = typicalFlow * problem.flowUnit().measure().size() * (problem.isByMass() ? PER_GRAM : PER_MOLE);
        List<Unknown> unknowns = new ArrayList<>();
        for (Stream stream : model.flowsheet().streams()) {
            for (Symbol condition : problem.conditions().of(stream)) {
                unknowns.add(new Unknown(
                        condition, Quantity.TEMPERATURE.names(condition) ? kelvin : bar, Unknown.Range.LEVEL));
            }
        }
        for (Unit unit : model.flowsheet().units()) {
            unit.exchanges().forEach(exchange -> unknowns.add(new Unknown(exchange, duty, Unknown.Range.ANY)));
        }
        return unknowns;
    }

    private static double usual(Model model, Quantity quantity, double otherwise) {
        return model.data().stream()
                .filter(datum -> quantity.names(datum.symbol()))
                .mapToDouble(Datum::value)
                .average()
                .orElse(otherwise);
    }
}
