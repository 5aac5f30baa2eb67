package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Works out a vessel's states at the start, and a rigid vessel's volume, from whatever the lesson says about them. */
final class InitialState {
    /** Figures that repeat each other may differ by this share. */
    private static final double ROUNDING = 0.005;

    private final TransientProblem lesson;
    private final ProcessUnit unit;
    private final List<String> species;
    private final ToDoubleFunction<Symbol> given;
    private final Map<Symbol, Double> states = new LinkedHashMap<>();
    private final List<ModelFault> faults = new ArrayList<>();
    private double volume;

    /** @param given the value at the start of a symbol that is given; not a number for any other */
    InitialState(TransientProblem lesson, Vessels vessels, ProcessUnit unit, ToDoubleFunction<Symbol> given) {
        this.lesson = lesson;
        this.unit = unit;
        this.given = given;
        species = vessels.speciesOf(unit);
        volume = stated(Quantity.VOLUME);
        double kelvin = stated(Quantity.TEMPERATURE);
        double total = stated(Quantity.HOLDUP);
        double perVolume = stated(Quantity.PRESSURE) / (lesson.gasConstant() * kelvin);
        if (lesson.isGas()) {
            double byParts = species.stream()
                    .mapToDouble(each -> stated(Quantity.HOLDUP, each))
                    .filter(Double::isFinite)
                    .sum();
            if (!Double.isFinite(total)) {
                total = perVolume * volume;
            }
            if (!Double.isFinite(total)) {
                total = byParts > 0 ? byParts : Double.NaN;
            }
            volume = Double.isFinite(volume) ? volume : total / perVolume;
        }
        if (!Double.isFinite(volume) && !vessels.needsNoVolume(unit)) {
            lack(Quantity.VOLUME);
        } else if (volume <= 0 && !vessels.hasChangingVolume(unit)) {
            faults.add(ModelFault.about(unit, "no-room").with("symbol", Quantity.VOLUME.at(unit.id())));
        } else if (!Double.isFinite(kelvin) && vessels.hasEnergyBalance(unit)) {
            lack(Quantity.TEMPERATURE);
        } else if (lesson.isGas() && Math.abs(perVolume * volume - total) > ROUNDING * total) {
            faults.add(ModelFault.about(unit, "initial-state"));
        } else {
            fill(total);
        }
        if (vessels.hasChangingVolume(unit)) {
            states.put(Quantity.VOLUME.at(unit.id()), volume);
        }
        if (vessels.hasEnergyBalance(unit)) {
            states.put(Quantity.TEMPERATURE.at(unit.id()), kelvin);
        }
    }

    private void fill(double total) {
        List<Symbol> unnamed = new ArrayList<>();
        double sum = 0;
        for (String each : species) {
            double share = stated(lesson.fraction(), each);
            double[] ways = DoubleStream.of(
                            stated(Quantity.HOLDUP, each), stated(Quantity.CONCENTRATION, each) * volume, share * total)
                    .filter(Double::isFinite)
                    .toArray();
            if (Double.isFinite(share) && !Double.isFinite(total)) {
                lack(Quantity.HOLDUP);
                return;
            } else if (ways.length > 1) {
                faults.add(ModelFault.about(unit, "initial-twice")
                        .with("species", lesson.flowsheet().species(each)));
            } else if (ways.length == 0) {
                unnamed.add(Quantity.HOLDUP.at(unit.id(), each));
            }
            states.put(Quantity.HOLDUP.at(unit.id(), each), ways.length == 0 ? 0 : ways[0]);
            sum += ways.length == 0 ? 0 : ways[0];
        }
        if (unnamed.size() == 1 && total > sum) {
            states.put(unnamed.get(0), total - sum);
        } else if (Math.abs(total - sum) > ROUNDING * total) {
            faults.add(ModelFault.about(unit, "initial-sum"));
        } else if (lesson.isGas() && !(sum > 0)) {
            lack(Quantity.HOLDUP);
        }
    }

    private void lack(Quantity quantity) {
        faults.add(ModelFault.about(unit, "no-initial").with("symbol", quantity.at(unit.id())));
    }

    private double stated(Quantity quantity, String... species) {
        Symbol symbol = species.length == 0 ? quantity.at(unit.id()) : quantity.at(unit.id(), species[0]);
        Double initial = lesson.initial().get(symbol);
        return initial != null ? initial : given.applyAsDouble(symbol);
    }

    double volume() {
        return volume;
    }

    Map<Symbol, Double> states() {
        return states;
    }

    List<ModelFault> faults() {
        return faults;
    }
}
