package balancetutor.tutor.stages.time;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.Vessels;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The states of a lesson in time as coordinates, in which the independence of quantities is decided by rank. */
final class StateSpace {
    private final Dynamics dynamics;
    private final List<Symbol> states = new ArrayList<>();
    private final List<StatePoint> points;

    StateSpace(Dynamics dynamics) {
        this.dynamics = dynamics;
        dynamics.flowsheet()
                .units()
                .forEach(unit -> states.addAll(dynamics.vessels().statesOf(unit)));
        Random random = new Random(1);
        points = List.of(generic(random), generic(random));
    }

    /** A point near the start, with no zero or coincidence that would hide a dependence. */
    private StatePoint generic(Random random) {
        Map<Symbol, Double> bases = new HashMap<>();
        for (Symbol state : states) {
            double size = dynamics.initial().entrySet().stream()
                    .filter(other -> other.getKey().name().equals(state.name())
                            && other.getKey().index(0).equals(state.index(0)))
                    .mapToDouble(Map.Entry::getValue)
                    .max()
                    .orElse(0);
            bases.put(
                    state,
                    dynamics.initial().getOrDefault(state, 0.0)
                            + (size > 0 ? size / 10 : 1) * (0.2 + random.nextDouble()));
        }
        for (Stream stream : dynamics.flowsheet().streams()) {
            if (dynamics.vessels().leavesAProfile(stream)) {
                for (String species : dynamics.vessels().speciesOf(stream)) {
                    bases.put(Quantity.CONCENTRATION.at(stream.id(), species), 0.2 + random.nextDouble());
                }
            }
        }
        dynamics.flowsheet().units().forEach(unit -> bases.put(Vessels.along(unit), 0.2 + random.nextDouble()));
        return new StatePoint(dynamics, bases);
    }

    /** Two generic states. */
    List<StatePoint> points() {
        return points;
    }

    List<Symbol> states() {
        return states;
    }

    ProcessUnit unitOf(Symbol state) {
        return dynamics.flowsheet().unit(state.index(0));
    }

    Expr rateOf(Symbol state) {
        return dynamics.ratesOf(unitOf(state))
                .get(dynamics.vessels().statesOf(unitOf(state)).indexOf(state));
    }

    TransientBalance balanceOf(Symbol state) {
        return dynamics.holdupsOf(unitOf(state))
                .get(dynamics.vessels().statesOf(unitOf(state)).indexOf(state));
    }

    /** How the expression moves with each state, per relative change so that the states' units do not matter. */
    Map<Symbol, Double> slopes(Expr expr) {
        Map<Symbol, Double> slopes = new LinkedHashMap<>();
        StatePoint point = points.get(0);
        point.gradient(expr).forEach((base, slope) -> {
            if (states.contains(base) && slope != 0) {
                slopes.put(base, slope * point.value(base));
            }
        });
        return slopes;
    }

    /** Whether it is a quantity of the lesson, with a value and no derivative in it. */
    boolean isQuantity(Expr expr) {
        List<Expr> nodes = new ArrayList<>();
        expr.walk(nodes::add);
        return !expr.symbols().isEmpty()
                && nodes.stream().noneMatch(node -> Derivative.in(node) != null)
                && expr.symbols().stream().allMatch(dynamics::isDefined)
                && slopes(expr).values().stream().allMatch(Double::isFinite);
    }

    /** What a textbook would describe the unit by: concentrations, or a gas's amount and its fractions. */
    List<Symbol> usual(ProcessUnit unit) {
        String id = unit.id();
        List<String> species = new ArrayList<>(dynamics.vessels().speciesOf(unit));
        List<Symbol> usual = new ArrayList<>();
        boolean byFractions = dynamics.description().isGas()
                && Vessels.isVessel(unit)
                && dynamics.description().carrier().isEmpty()
                && !species.isEmpty();
        if (dynamics.vessels().hasChangingVolume(unit)) {
            usual.add(Quantity.VOLUME.at(id));
        }
        if (byFractions) {
            usual.add(Quantity.HOLDUP.at(id));
            species.remove(Collections.max(
                    species,
                    Comparator.comparingDouble(
                            each -> dynamics.initial().getOrDefault(Quantity.HOLDUP.at(id, each), 0.0))));
        }
        Quantity level = Vessels.isVessel(unit) && !dynamics.hasVolume(unit) ? Quantity.HOLDUP : Quantity.CONCENTRATION;
        species.forEach(each -> usual.add((byFractions ? dynamics.description().fraction() : level).at(id, each)));
        if (dynamics.vessels().hasEnergyBalance(unit)) {
            usual.add(Quantity.TEMPERATURE.at(id));
        }
        return usual;
    }

    /** The units, with the one that the learner is looking at first. */
    List<ProcessUnit> from(String where) {
        return dynamics.flowsheet().units().stream()
                .sorted(Comparator.comparing(unit -> !unit.id().equals(where)))
                .toList();
    }
}
