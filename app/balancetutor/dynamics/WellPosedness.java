package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what keeps a lesson in time from having exactly one solution: data that are missing, circular or too many. */
final class WellPosedness {
    /** The integrator's linear algebra is dense. */
    private static final int MOST_STATES = 60;

    private final Dynamics dynamics;
    private final TransientProblem lesson;
    private final Flowsheet flowsheet;
    private final Vessels vessels;
    private final Set<ModelFault> faults = new LinkedHashSet<>();

    WellPosedness(Dynamics dynamics) {
        this.dynamics = dynamics;
        lesson = dynamics.description();
        flowsheet = dynamics.flowsheet();
        vessels = dynamics.vessels();
    }

    /**
     * @param hasOthers whether faults have been found already, in which case follow-on ones are not reported
     */
    List<ModelFault> faults(boolean hasOthers) {
        flowsheet.streams().forEach(this::checkStream);
        int states = 0;
        for (ProcessUnit unit : flowsheet.units()) {
            checkOutlets(unit);
            states += Vessels.isVessel(unit) ? vessels.statesOf(unit).size() : 0;
            if (Math.max(states, vessels.statesOf(unit).size()) > MOST_STATES) {
                return List.of(new ModelFault(
                        unit.id(), Phrase.of("time.too-many-states").with("limit", MOST_STATES)));
            }
        }
        if (faults.isEmpty() && !hasOthers) {
            for (ProcessUnit unit : flowsheet.units()) {
                checkMeanings(unit);
            }
        }
        return List.copyOf(faults);
    }

    private void checkStream(Stream stream) {
        String id = stream.id();
        Quantity flow = lesson.flow();
        List<String> present = vessels.speciesOf(stream);
        long totals = List.of(Quantity.VOLUME_FLOW_IN_TIME, Quantity.MOLAR_FLOW, Quantity.MASS_FLOW).stream()
                .filter(quantity -> vessels.isGiven(quantity, id))
                .count();
        long parts =
                present.stream().filter(each -> vessels.isGiven(flow, id, each)).count();
        long shares = present.stream()
                .filter(each -> vessels.isGiven(lesson.fraction(), id, each))
                .count();
        long concentrations = present.stream()
                .filter(each -> vessels.isGiven(Quantity.CONCENTRATION, id, each))
                .count();
        if (totals > 1
                || (vessels.takesRoom(stream)
                        ? shares > 0 || parts + concentrations > present.size()
                        : concentrations > 0 || (parts > 0 && totals + shares > 0))) {
            faults.add(ModelFault.about(stream, "stream-twice"));
        } else if (stream.from() != null
                && (shares + concentrations > 0
                        || vessels.isGiven(Quantity.TEMPERATURE, id)
                        || vessels.isGiven(Quantity.PRESSURE, id))) {
            faults.add(ModelFault.about(stream, "well-mixed"));
        } else if (!vessels.takesRoom(stream)
                && (stream.carries(lesson.carrier())
                        || (totals == 0 && parts < present.size() && !vessels.isOverflow(stream)))) {
            faults.add(ModelFault.about(stream, "no-flow")
                    .with("symbol", (lesson.isGas() ? flow : Quantity.VOLUME_FLOW_IN_TIME).at(id)));
        } else if (shares > 0
                && present.stream()
                        .allMatch(each -> dynamics.isDefined(lesson.fraction().at(id, each)))) {
            StatePoint start = new StatePoint(dynamics, Map.of(TimeSymbols.TIME, 0.0));
            double sum = present.stream()
                    .mapToDouble(each -> Math.abs(start.value(lesson.fraction().at(id, each))))
                    .sum();
            if (Math.abs(sum - 1) > 1e-9) {
                faults.add(ModelFault.about(stream, "fractions-sum"));
            }
        }
    }

    private void checkOutlets(ProcessUnit unit) {
        String id = unit.id();
        List<Stream> outlets = flowsheet.outlets(id);
        List<Stream> overflows = outlets.stream().filter(vessels::isOverflow).toList();
        boolean isobaric = lesson.isGas() && vessels.isGiven(Quantity.PRESSURE, id);
        boolean held = lesson.isGas() ? isobaric : !vessels.hasChangingVolume(unit);
        if (!Vessels.isVessel(unit)
                && (lesson.isGas()
                        || outlets.size() != 1
                        || overflows.size() != 1
                        || flowsheet.inlets(id).stream().noneMatch(vessels::takesRoom))) {
            faults.add(ModelFault.about(unit, "reactor-streams"));
        } else if (overflows.size() > (held ? 1 : 0)) {
            Stream last = overflows.get(overflows.size() - 1);
            faults.add(ModelFault.about(last, "no-outflow")
                    .with("symbol", (lesson.isGas() ? lesson.flow() : Quantity.VOLUME_FLOW_IN_TIME).at(last.id())));
        } else if (isobaric
                && (overflows.isEmpty()
                        || !isConstant(Quantity.TEMPERATURE.at(id))
                        || !isConstant(Quantity.PRESSURE.at(id)))) {
            faults.add(ModelFault.about(unit, "isobaric"));
        } else if (vessels.isGiven(Quantity.VOLUME, id)
                && (vessels.isGiven(Quantity.SPACE_TIME, id) || !isConstant(Quantity.VOLUME.at(id)))) {
            faults.add(ModelFault.about(unit, "fixed-volume").with("symbol", Quantity.VOLUME.at(id)));
        }
        for (Stream overflow : overflows) {
            vessels.speciesOf(unit).stream()
                    .filter(species -> !overflow.carries(species) && (lesson.isGas() || !Vessels.isVessel(unit)))
                    .findFirst()
                    .ifPresent(species -> faults.add(
                            ModelFault.about(overflow, "carries-all").with("species", flowsheet.species(species))));
        }
    }

    private boolean isConstant(Symbol symbol) {
        return dynamics.isDefined(symbol) && dynamics.basesOf(symbol).isEmpty();
    }

    private void checkMeanings(ProcessUnit unit) {
        List<Expr> needed = new ArrayList<>(dynamics.ratesOf(unit));
        needed.addAll(Vessels.isVessel(unit) ? List.of() : List.of(Quantity.SPACE_TIME.at(unit.id())));
        needed.addAll(
                unit.model() == ProcessUnit.Model.SEGREGATED
                        ? List.of(Quantity.DISTRIBUTION.at(unit.id()))
                        : List.of());
        if (!Vessels.isVessel(unit)) {
            for (Stream inlet : flowsheet.inlets(unit.id())) {
                vessels.speciesOf(inlet)
                        .forEach(species -> needed.add(lesson.flow().at(inlet.id(), species)));
            }
        }
        Expr all = new Expr.Sum(needed);
        for (Symbol symbol : all.symbols()) {
            if (!dynamics.isDefined(symbol)) {
                faults.add(new ModelFault(unit.id(), UndefinedSymbols.explain(dynamics, symbol)));
                return;
            }
        }
        // Reactors are worked out one after another, before the vessels.
        for (Symbol base : dynamics.basesOf(all)) {
            String owner;
            if (base.indices().isEmpty()) {
                owner = null;
            } else if (flowsheet.hasStream(base.index(0))) {
                owner = flowsheet.stream(base.index(0)).from();
            } else {
                owner = base.index(0);
            }
            boolean inTime = owner == null || Vessels.isVessel(flowsheet.unit(owner));
            boolean own = unit.id().equals(owner) && flowsheet.hasUnit(base.index(0));
            boolean settled = !inTime
                    && dynamics.alongOf(base).isEmpty()
                    && (Vessels.isVessel(unit)
                            || flowsheet.positionOfUnit(requireNonNull(owner)) < flowsheet.positionOfUnit(unit.id()));
            if (!own && !settled && !(inTime && Vessels.isVessel(unit))) {
                faults.add(ModelFault.about(unit, "reactor-order").with("symbol", base));
                return;
            }
        }
    }
}
