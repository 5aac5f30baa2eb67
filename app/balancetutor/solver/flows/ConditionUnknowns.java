package balancetutor.solver.flows;

import balancetutor.algebra.Symbol;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.kinetics.Kinetics;
import balancetutor.model.motion.MechanicalEnergy;
import balancetutor.numerics.Unknown;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.relation.DesignEquations;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The temperatures, pressures, heats and works of a problem as unknowns, each with the size to expect of it. */
public final class ConditionUnknowns {
    /** Of the order of heating by a hundred kelvins, in kilojoules. */
    private static final double PER_MOLE = 3;

    private static final double PER_GRAM = 0.2;

    /** An ordinary height, or velocity in m/s, and an ordinary pipe. */
    private static final double METRES = 5;

    private static final double BORE = 0.05;

    private ConditionUnknowns() {}

    public static List<Unknown> of(Model model, double typicalFlow) {
        Problem problem = model.problem();
        if (!problem.conditions().areInUse()) {
            return List.of();
        }
        double kelvin = usual(model, Quantity.TEMPERATURE, Substance.STANDARD_KELVIN);
        double bar = usual(model, Quantity.PRESSURE, 1);
        double duty = typicalFlow * problem.flowUnit().size() * (problem.isByMass() ? PER_GRAM : PER_MOLE);
        List<Unknown> unknowns = new ArrayList<>();
        for (Stream stream : model.flowsheet().streams()) {
            for (Symbol condition : problem.conditions().of(stream)) {
                unknowns.add(
                        switch (java.util.Objects.requireNonNull(Quantity.of(condition))) {
                            case TEMPERATURE -> new Unknown(condition, kelvin, Unknown.Range.LEVEL);
                            case ENTHALPY, SPECIFIC_ENERGY ->
                                new Unknown(condition, duty / typicalFlow, Unknown.Range.ANY);
                            // One outside 0 to 1 must be found, to tell the author that the stream is not wet.
                            case QUALITY -> new Unknown(condition, 0.6, Unknown.Range.ANY);
                            case HEIGHT -> new Unknown(condition, METRES, Unknown.Range.ANY);
                            case VELOCITY -> new Unknown(condition, METRES, Unknown.Range.NOT_NEGATIVE);
                            case DIAMETER ->
                                new Unknown(
                                        condition,
                                        usual(model, Quantity.DIAMETER, BORE),
                                        Unknown.Range.USUALLY_POSITIVE);
                            default -> new Unknown(condition, bar, Unknown.Range.LEVEL);
                        });
            }
        }
        for (ProcessUnit unit : model.flowsheet().units()) {
            unit.exchanges().forEach(exchange -> unknowns.add(new Unknown(exchange, duty, Unknown.Range.ANY)));
            if (unit.hasFriction()) {
                double head =
                        METRES * MechanicalEnergy.GRAVITY * problem.flowUnit().size() / 1e6;
                unknowns.add(new Unknown(Quantity.FRICTION.at(unit.id()), head, Unknown.Range.ANY));
            }
        }
        for (DesignEquations design : new Kinetics(problem).designs()) {
            unknowns.add(new Unknown(
                    Quantity.REACTOR_VOLUME.at(design.reactor()),
                    usualVolume(model, design, typicalFlow),
                    Unknown.Range.NOT_NEGATIVE));
        }
        return unknowns;
    }

    /** As given, or else one in which the fastest reaction would take a fair share of an ordinary mixture. */
    private static double usualVolume(Model model, DesignEquations design, double typicalFlow) {
        Problem problem = model.problem();
        Map<Symbol, Double> given = new HashMap<>();
        model.data().forEach(datum -> given.put(datum.symbol(), datum.value()));
        Stream outlet = model.flowsheet().stream(design.outlet());
        ToDoubleFunction<Symbol> ordinary = new Definitions(problem, Composition.FRACTIONS, true).extend(symbol -> {
            if (Quantity.isFraction(symbol)) {
                return 1.0 / outlet.species().size();
            }
            if (Quantity.isFlow(symbol)) {
                return typicalFlow;
            }
            return given.getOrDefault(
                    symbol,
                    Quantity.TEMPERATURE.names(symbol)
                            ? usual(model, Quantity.TEMPERATURE, Substance.STANDARD_KELVIN)
                            : usual(model, Quantity.PRESSURE, 1));
        });
        double fastest = design.rates().values().stream()
                .mapToDouble(rate -> rate.magnitude(ordinary))
                .max()
                .orElse(0);
        double moles = ordinary.applyAsDouble(Quantity.MOLAR_FLOW.at(outlet.id()));
        double volume = given.getOrDefault(Quantity.REACTOR_VOLUME.at(design.reactor()), 0.2 * moles / fastest);
        return volume > 0 && Double.isFinite(volume) ? volume : 1;
    }

    private static double usual(Model model, Quantity quantity, double otherwise) {
        return model.data().stream()
                .filter(datum -> quantity.names(datum.symbol()))
                .mapToDouble(Datum::value)
                .average()
                .orElse(otherwise);
    }
}
