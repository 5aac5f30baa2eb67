package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.numerics.Trajectory;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.solver.diagnosis.DoubtfulConditions;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass through a lesson in time: its steady reactors in order, and then its vessels together, until something stops it. */
final class FlowsheetRun {
    /** How many mean residence times a parcel is plotted for, and how many it is integrated for. */
    private static final int AGES_SHOWN = 5;

    private static final int AGES_FOLLOWED = 10_000;

    /** Beyond this many mean residence times, a stirred tank's distribution is below round-off. */
    private static final int AGES_IN_A_TANK = 40;

    private final Dynamics dynamics;
    private final boolean withVessels;
    private final Map<Symbol, Double> settled = new HashMap<>();
    private final Map<Symbol, Profile> profiles = new LinkedHashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private @Nullable Depletion depletion;
    private Supplier<Optional<StatePoint>> rest = Optional::empty;

    private FlowsheetRun(Dynamics dynamics, boolean withVessels, boolean depletes) {
        this.dynamics = dynamics;
        this.withVessels = withVessels;
        List<ProcessUnit> units = dynamics.flowsheet().units();
        for (ProcessUnit unit : units) {
            if (!Vessels.isVessel(unit) && goesOn()) {
                solveReactor(unit);
            }
        }
        if (goesOn()) {
            List<ProcessUnit> vessels = units.stream()
                    .filter(unit -> withVessels && Vessels.isVessel(unit))
                    .toList();
            double duration = dynamics.description().duration();
            Integration inTime = new Integration(
                    dynamics,
                    new StatePoint(dynamics, settled),
                    vessels,
                    state -> requireNonNull(dynamics.initial().get(state)),
                    duration);
            Trajectory run = inTime.run();
            keep(inTime, run, duration);
            rest = () -> settle(inTime, run, depletes);
            vessels.stream().filter(dynamics.vessels()::hasEnergyBalance).forEach(this::checkRange);
        }
    }

    /**
     * The laws are first taken as they are written. Each time that a reaction takes a reactant that is gone, the pass is
     * made again with that {@link Depletion}, so other lessons pay nothing for it.
     *
     * @param depletes false if such a reaction is to stop the run instead
     */
    static FlowsheetRun of(Dynamics dynamics, boolean withVessels, boolean depletes) {
        FlowsheetRun run = new FlowsheetRun(dynamics, withVessels, depletes);
        while (depletes && run.depletion != null) {
            run = new FlowsheetRun(run.dynamics.with(run.depletion), withVessels, true);
        }
        return run;
    }

    private boolean goesOn() {
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }

    private Optional<StatePoint> settle(Integration inTime, Trajectory run, boolean depletes) {
        SteadyStateSearch search = new SteadyStateSearch(inTime, run);
        Optional<StatePoint> found = search.find().map(at(1)::with);
        if (found.isPresent() || !depletes) {
            return found;
        }
        return inTime.depletionIn(search.lastLeg())
                .flatMap(late -> of(dynamics.with(late), withVessels, true).steady());
    }

    private void solveReactor(ProcessUnit unit) {
        String id = unit.id();
        StatePoint known = new StatePoint(dynamics, settled);
        double flow = known.value(Quantity.VOLUME_FLOW_IN_TIME.at(id));
        double time = known.value(Quantity.SPACE_TIME.at(id));
        if (!(flow > 0 && time > 0 && Double.isFinite(time))) {
            diagnostics.add(Diagnostic.error(
                    DiagnosticCode.NEGATIVE_FLOW,
                    ModelFault.about(unit, "no-residence").message(),
                    List.of(id)));
            return;
        }
        boolean plug = unit.model() == ProcessUnit.Model.PFR;
        ToDoubleFunction<Symbol> fed = state -> dynamics.flowsheet().inlets(id).stream()
                        .mapToDouble(inlet ->
                                known.value(dynamics.description().flow().at(inlet.id(), state.index(1))))
                        .sum()
                / (plug ? 1 : flow);
        double span = plug ? time * flow : AGES_SHOWN * time;
        Integration integration = new Integration(dynamics, known, List.of(unit), fed, span);
        int oldest = dynamics.vessels().isGiven(Quantity.DISTRIBUTION, id) ? AGES_FOLLOWED : AGES_IN_A_TANK;
        Trajectory run = unit.model() == ProcessUnit.Model.SEGREGATED
                ? integration.through(ages(time, oldest))
                : integration.run();
        if (unit.model() == ProcessUnit.Model.CSTR) {
            startUp(unit, integration, run);
            return;
        }
        Profile profile = keep(integration, run, span);
        List<String> species = dynamics.vessels().speciesOf(unit);
        List<Symbol> inside = species.stream()
                .map(each -> Quantity.CONCENTRATION.at(id, each))
                .toList();
        double[] leaving = plug
                ? inside.stream()
                        .mapToDouble(each -> profile.curve(each).applyAsDouble(span))
                        .toArray()
                : averaged(inside, unit, profile, oldest * time);
        String outlet = dynamics.flowsheet().outlets(id).get(0).id();
        for (int i = 0; i < species.size() && goesOn(); i++) {
            settled.put(Quantity.CONCENTRATION.at(outlet, species.get(i)), leaving[i]);
        }
    }

    private void startUp(ProcessUnit tank, Integration integration, Trajectory run) {
        SteadyStateSearch search = new SteadyStateSearch(integration, run);
        Optional<Map<Symbol, Double>> point = search.find();
        if (point.isPresent()) {
            settled.putAll(point.get());
            settled.remove(TimeSymbols.TIME);
            return;
        }
        depletion = integration.depletionIn(search.lastLeg()).orElse(null);
        diagnostics.add(integration
                .stopOf(run)
                .map(Integration.Stop::error)
                .orElse(Diagnostic.error(
                        DiagnosticCode.NOT_CONVERGED,
                        ModelFault.about(tank, "never-settles").message(),
                        List.of(tank.id()))));
    }

    /**
     * The concentrations averaged over the distribution of residence times. It is an error if that distribution's area
     * is not 1.
     */
    private double[] averaged(List<Symbol> concentrations, ProcessUnit unit, Profile parcel, double oldest) {
        Symbol distribution = Quantity.DISTRIBUTION.at(unit.id());
        List<Expr> integrands = new ArrayList<>(List.of(distribution));
        concentrations.forEach(each -> integrands.add(each.times(distribution)));
        double[] integrals = parcel.integrals(integrands, oldest);
        double area = integrals[0];
        if (goesOn() && !(Math.abs(area - 1) <= 0.005)) {
            Phrase message =
                    ModelFault.about(unit, "distribution-area").message().with("area", area);
            diagnostics.add(
                    Diagnostic.error(DiagnosticCode.CONFLICTING_DATA, message, List.of(distribution.toString())));
        }
        return Arrays.stream(integrals).skip(1).map(integral -> integral / area).toArray();
    }

    /**
     * The ages to integrate between: close together around a distribution's peak, and ever further apart in its tail.
     */
    private static double[] ages(double mean, int oldest) {
        return DoubleStream.concat(
                        IntStream.range(0, 10 * AGES_SHOWN).mapToDouble(i -> i / 10.0),
                        DoubleStream.iterate(AGES_SHOWN, age -> age < 1.3 * oldest, age -> 1.3 * age))
                .map(age -> age * mean)
                .toArray();
    }

    private Profile keep(Integration integration, Trajectory run, double span) {
        Profile profile = new Profile(integration, run, span);
        profiles.put(profile.along(), profile);
        integration.stopOf(run).map(Integration.Stop::error).ifPresent(diagnostics::add);
        depletion = integration.depletionIn(run).orElse(null);
        return profile;
    }

    private void checkRange(ProcessUnit vessel) {
        Profile profile = requireNonNull(profiles.get(TimeSymbols.TIME));
        Symbol temperature = Quantity.TEMPERATURE.at(vessel.id());
        DoubleSummaryStatistics kelvins =
                Arrays.stream(profile.knots()).map(profile.curve(temperature)).summaryStatistics();
        Map<Species, Phase> phases = new LinkedHashMap<>();
        dynamics.heats()
                .allIn(vessel.id())
                .forEach(id -> phases.put(
                        dynamics.flowsheet().species(id), dynamics.heats().phaseIn(vessel.id(), id)));
        DoubtfulConditions.outsideRange(temperature, kelvins.getMax(), phases, dynamics.units())
                .or(() -> DoubtfulConditions.outsideRange(temperature, kelvins.getMin(), phases, dynamics.units()))
                .ifPresent(diagnostics::add);
    }

    /** With its depletions. */
    Dynamics dynamics() {
        return dynamics;
    }

    List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }

    Map<Symbol, Profile> profiles() {
        return Collections.unmodifiableMap(profiles);
    }

    /** With every profile at this share of the way that it went. */
    StatePoint at(double share) {
        Map<Symbol, Double> bases = new HashMap<>(settled);
        profiles.values().forEach(profile -> bases.putAll(profile.at(share * profile.end())));
        return new StatePoint(dynamics, bases);
    }

    /** Worked out anew. */
    Optional<StatePoint> steady() {
        return rest.get();
    }
}
