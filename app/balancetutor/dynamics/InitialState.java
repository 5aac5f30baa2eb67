package balancetutor.dynamics;

import balancetutor.algebra.Symbol;
import balancetutor.process.ProcessUnit;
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
        volume = stated(Letter.VOLUME);
        double kelvin = stated(Letter.TEMPERATURE);
        double total = stated(Letter.HOLDUP);
        double perVolume = stated(Letter.PRESSURE) / (lesson.gasConstant() * kelvin);
        if (lesson.isGas()) {
            double byParts = species.stream()
                    .mapToDouble(each -> stated(Letter.HOLDUP, each))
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
        if (!Double.isFinite(volume)) {
            lack(Letter.VOLUME);
        } else if (!(volume > 0) && !vessels.hasChangingVolume(unit)) {
            faults.add(ModelFault.about(unit, "no-room").with("symbol", Letter.VOLUME.at(unit.id())));
        } else if (!Double.isFinite(kelvin) && vessels.hasEnergyBalance(unit)) {
            lack(Letter.TEMPERATURE);
        } else if (lesson.isGas() && Math.abs(perVolume * volume - total) > ROUNDING * total) {
            faults.add(ModelFault.about(unit, "initial-state"));
        } else {
            fill(total);
        }
        if (vessels.hasChangingVolume(unit)) {
            states.put(Letter.VOLUME.at(unit.id()), volume);
        }
        if (vessels.hasEnergyBalance(unit)) {
            states.put(Letter.TEMPERATURE.at(unit.id()), kelvin);
        }
    }

    private void fill(double total) {
        List<Symbol> unnamed = new ArrayList<>();
        double sum = 0;
        for (String each : species) {
            double share = stated(lesson.fraction(), each);
            double[] ways = DoubleStream.of(
                            stated(Letter.HOLDUP, each), stated(Letter.CONCENTRATION, each) * volume, share * total)
                    .filter(Double::isFinite)
                    .toArray();
            if (Double.isFinite(share) && !Double.isFinite(total)) {
                lack(Letter.HOLDUP);
                return;
            } else if (ways.length > 1) {
                faults.add(ModelFault.about(unit, "initial-twice")
                        .with("species", lesson.flowsheet().species(each)));
            } else if (ways.length == 0) {
                unnamed.add(Letter.HOLDUP.at(unit.id(), each));
            }
            states.put(Letter.HOLDUP.at(unit.id(), each), ways.length == 0 ? 0 : ways[0]);
            sum += ways.length == 0 ? 0 : ways[0];
        }
        if (unnamed.size() == 1 && total > sum) {
            states.put(unnamed.get(0), total - sum);
        } else if (Math.abs(total - sum) > ROUNDING * total) {
            faults.add(ModelFault.about(unit, "initial-sum"));
        } else if (lesson.isGas() && !(sum > 0)) {
            lack(Letter.HOLDUP);
        }
    }

    private void lack(Letter letter) {
        faults.add(ModelFault.about(unit, "no-initial").with("symbol", letter.at(unit.id())));
    }

    private double stated(Letter letter, String... species) {
        Symbol symbol = species.length == 0 ? letter.at(unit.id()) : letter.at(unit.id(), species[0]);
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
