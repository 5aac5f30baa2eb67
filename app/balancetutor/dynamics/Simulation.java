package balancetutor.dynamics;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.numerics.Trajectory;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.solver.Solution;
import balancetutor.solver.diagnosis.DoubtfulConditions;
import balancetutor.solver.flows.SolvedValues;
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
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The solution of a lesson in time: its steady reactors in order, and then its vessels together. */
public final class Simulation {
    /** How many mean residence times a parcel is plotted for, and how many it is integrated for. */
    private static final int AGES_SHOWN = 5;

    private static final int AGES_FOLLOWED = 10_000;

    /** Beyond this many mean residence times, a stirred tank's distribution is below round-off. */
    private static final int AGES_IN_A_TANK = 40;

    private final Dynamics dynamics;
    private final TransientProblem lesson;
    private final Map<Symbol, Double> settled = new HashMap<>();
    private final Map<Symbol, Profile> profiles = new LinkedHashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private Supplier<Optional<Map<Symbol, Double>>> rest = Optional::empty;
    private @Nullable List<StatePoint> steady;

    /** The dynamics must have no faults. */
    public Simulation(Dynamics dynamics) {
        this(dynamics, true);
        if (status() == Status.SOLVED) {
            for (TransientProblem.Sought sought : lesson.sought()) {
                if (valueOf(sought).isEmpty()) {
                    DiagnosticCode why = sought.moment() == TransientProblem.Moment.STEADY
                            ? DiagnosticCode.NO_STEADY_STATE
                            : DiagnosticCode.NO_RESULT;
                    diagnostics.add(Diagnostic.warning(
                            why,
                            Phrase.of("time." + why.printed())
                                    .with("result", sought.find().label()),
                            List.of(sought.find().id())));
                }
            }
        }
    }

    private Simulation(Dynamics dynamics, boolean withVessels) {
        this.dynamics = dynamics;
        lesson = dynamics.description();
        List<ProcessUnit> units = dynamics.flowsheet().units();
        for (ProcessUnit unit : units) {
            if (!Vessels.isVessel(unit) && status() == Status.SOLVED) {
                solveReactor(unit);
            }
        }
        if (status() == Status.SOLVED) {
            List<ProcessUnit> vessels = units.stream()
                    .filter(unit -> withVessels && Vessels.isVessel(unit))
                    .toList();
            Integration inTime = new Integration(
                    dynamics,
                    new StatePoint(dynamics, settled),
                    vessels,
                    state -> requireNonNull(dynamics.initial().get(state)),
                    lesson.duration());
            Trajectory run = inTime.run();
            keep(inTime, run, lesson.duration());
            rest = () -> inTime.settle(run);
            vessels.stream().filter(dynamics.vessels()::hasEnergyBalance).forEach(this::checkRange);
        }
    }

    /** These results alone, with no work for the lesson's others. One that the run does not have is not a number. */
    public static double[] valuesOf(List<TransientProblem.Sought> results, Dynamics dynamics) {
        boolean inTime = results.stream()
                .anyMatch(result -> result.moment() != TransientProblem.Moment.END
                        || dynamics.alongOf(result.find().expression()).contains(Letter.TIME));
        Simulation run = new Simulation(dynamics, inTime);
        return results.stream()
                .mapToDouble(result -> run.valueOf(result).orElse(Double.NaN))
                .toArray();
    }

    private void solveReactor(ProcessUnit unit) {
        String id = unit.id();
        StatePoint known = new StatePoint(dynamics, settled);
        double flow = known.value(Letter.VOLUME_FLOW.at(id));
        double time = known.value(Letter.RESIDENCE_TIME.at(id));
        if (!(flow > 0 && time > 0 && Double.isFinite(time))) {
            diagnostics.add(Diagnostic.error(
                    DiagnosticCode.NEGATIVE_FLOW,
                    ModelFault.about(unit, "no-residence").message(),
                    List.of(id)));
            return;
        }
        boolean plug = unit.model() == ProcessUnit.Model.PFR;
        ToDoubleFunction<Symbol> fed = state -> dynamics.flowsheet().inlets(id).stream()
                        .mapToDouble(
                                inlet -> known.value(dynamics.measures().flow().at(inlet.id(), state.index(1))))
                        .sum()
                / (plug ? 1 : flow);
        double span = plug ? time * flow : AGES_SHOWN * time;
        Integration integration = new Integration(dynamics, known, List.of(unit), fed, span);
        int oldest = dynamics.vessels().isGiven(Letter.DISTRIBUTION, id) ? AGES_FOLLOWED : AGES_IN_A_TANK;
        Trajectory run = unit.model() == ProcessUnit.Model.SEGREGATED
                ? integration.through(ages(time, oldest))
                : integration.run();
        if (unit.model() == ProcessUnit.Model.CSTR) {
            Optional<Map<Symbol, Double>> point = integration.settle(run);
            point.ifPresent(found ->
                    integration.states().forEach(state -> settled.put(state, requireNonNull(found.get(state)))));
            if (point.isEmpty()) {
                diagnostics.add(integration
                        .trouble(run)
                        .orElse(Diagnostic.error(
                                DiagnosticCode.NOT_CONVERGED,
                                ModelFault.about(unit, "never-settles").message(),
                                List.of(id))));
            }
            return;
        }
        Profile profile = keep(integration, run, span);
        List<String> species = dynamics.vessels().speciesOf(unit);
        List<Symbol> inside =
                species.stream().map(each -> Letter.CONCENTRATION.at(id, each)).toList();
        double[] leaving = plug
                ? inside.stream()
                        .mapToDouble(each -> profile.curve(each).applyAsDouble(span))
                        .toArray()
                : averaged(inside, unit, profile, oldest * time);
        String outlet = dynamics.flowsheet().outlets(id).get(0).id();
        for (int i = 0; i < species.size() && status() == Status.SOLVED; i++) {
            settled.put(Letter.CONCENTRATION.at(outlet, species.get(i)), leaving[i]);
        }
    }

    /**
     * The concentrations averaged over the distribution of residence times. It is an error if that distribution's area
     * is not 1.
     */
    private double[] averaged(List<Symbol> concentrations, ProcessUnit unit, Profile parcel, double oldest) {
        Symbol distribution = Letter.DISTRIBUTION.at(unit.id());
        List<Expr> integrands = new ArrayList<>(List.of(distribution));
        concentrations.forEach(each -> integrands.add(each.times(distribution)));
        double[] integrals = parcel.integrals(integrands, oldest);
        double area = integrals[0];
        if (status() == Status.SOLVED && !(Math.abs(area - 1) <= 0.005)) {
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
        integration.trouble(run).ifPresent(diagnostics::add);
        return profile;
    }

    private void checkRange(ProcessUnit vessel) {
        Profile profile = requireNonNull(profiles.get(Letter.TIME));
        Symbol temperature = Letter.TEMPERATURE.at(vessel.id());
        DoubleSummaryStatistics kelvins =
                Arrays.stream(profile.knots()).map(profile.curve(temperature)).summaryStatistics();
        Map<Species, Phase> phases = new LinkedHashMap<>();
        dynamics.heats()
                .allIn(vessel.id())
                .forEach(id -> phases.put(
                        dynamics.flowsheet().species(id), dynamics.heats().phaseIn(vessel.id(), id)));
        DoubtfulConditions.outsideRange(temperature, kelvins.getMax(), phases)
                .or(() -> DoubtfulConditions.outsideRange(temperature, kelvins.getMin(), phases))
                .ifPresent(diagnostics::add);
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public List<Diagnostic> diagnostics() {
        return Collections.unmodifiableList(diagnostics);
    }

    public Status status() {
        return Diagnostic.statusOf(diagnostics);
    }

    /**
     * The status and diagnostics as a {@link Solution} with no values, for code that treats every kind of lesson alike.
     */
    public Solution summary(Problem problem) {
        Model model = new Model(problem);
        return new Solution(model, status(), SolvedValues.none(model), null, Set.of(), List.of(), diagnostics());
    }

    /** The profile along the time, a position or an age, as far as it got; empty if an earlier unit failed. */
    public Optional<Profile> profile(Symbol along) {
        return Optional.ofNullable(profiles.get(along));
    }

    /** The point at which every profile is at this share of its length: 0 for the start, 1 for the end. */
    public StatePoint at(double share) {
        Map<Symbol, Double> bases = new HashMap<>(settled);
        profiles.values().forEach(profile -> bases.putAll(profile.at(share * profile.end())));
        return new StatePoint(dynamics, bases);
    }

    /** Where the vessels come to rest if the run goes on for ever; empty if they run dry, keep filling or never settle. */
    public synchronized Optional<StatePoint> steady() {
        if (steady == null) {
            steady = rest.get().map(at(1)::with).stream().toList();
        }
        return steady.stream().findFirst();
    }

    /** Empty if the run did not get that far. */
    public OptionalDouble valueOf(TransientProblem.Sought sought) {
        Expr expr = sought.find().expression();
        Set<Symbol> along = dynamics.alongOf(expr);
        Profile profile =
                profiles.get(along.isEmpty() ? Letter.TIME : along.iterator().next());
        boolean whole = along.stream()
                .allMatch(each -> profile(each).filter(Profile::isWhole).isPresent());
        double value = valueOn(profile, sought, expr, whole);
        double size = sought.moment().isWhen()
                ? dynamics.sizeOfUnit(expr, sought.find().unit())
                : 1;
        return Double.isFinite(value) ? OptionalDouble.of(value / size + 0.0) : OptionalDouble.empty();
    }

    private double valueOn(@Nullable Profile profile, TransientProblem.Sought sought, Expr expr, boolean whole) {
        if (profile == null) {
            return Double.NaN;
        }
        return switch (sought.moment()) {
            case START -> at(0).value(expr);
            case END -> whole ? at(1).value(expr) : Double.NaN;
            case STEADY -> steady().map(instant -> instant.value(expr)).orElse(Double.NaN);
            case MEAN -> whole ? profile.integral(expr, profile.end()) / profile.end() : Double.NaN;
            case PEAK -> whole ? profile.curve(expr).applyAsDouble(profile.peak(expr)) : Double.NaN;
            case PEAK_TIME -> whole ? profile.peak(expr) : Double.NaN;
            case ZERO_TIME -> profile.zero(expr).orElse(Double.NaN);
            case TIME -> sought.time() <= profile.end() ? profile.curve(expr).applyAsDouble(sought.time()) : Double.NaN;
        };
    }

    /** The state of the units and streams at the end, the definitions there, and the lesson's results, by name. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        StatePoint end = at(1);
        List<Symbol> symbols = new ArrayList<>();
        dynamics.flowsheet()
                .units()
                .forEach(unit ->
                        symbols.addAll(describing(unit.id(), dynamics.vessels().speciesOf(unit))));
        dynamics.flowsheet()
                .streams()
                .forEach(stream -> symbols.addAll(
                        describing(stream.id(), dynamics.vessels().speciesOf(stream))));
        lesson.definitions().forEach(definition -> symbols.add(definition.symbol()));
        for (Symbol symbol : symbols) {
            boolean known = dynamics.isDefined(symbol)
                    && (status() == Status.SOLVED || dynamics.basesOf(symbol).isEmpty());
            if (known
                    && Double.isFinite(end.value(symbol))
                    && dynamics.alongOf(symbol).stream().noneMatch(Letter.AGE::names)) {
                values.put(symbol.toString(), end.value(symbol) + 0.0);
            }
        }
        lesson.sought()
                .forEach(sought -> valueOf(sought)
                        .ifPresent(value -> values.put(sought.find().id(), value)));
        return values;
    }

    private List<Symbol> describing(String owner, List<String> species) {
        List<Symbol> symbols = new ArrayList<>();
        for (Letter letter : List.of(
                Letter.VOLUME,
                Letter.VOLUME_FLOW,
                Letter.RESIDENCE_TIME,
                Letter.TEMPERATURE,
                Letter.PRESSURE,
                Letter.HEAT,
                Letter.WORK)) {
            symbols.add(letter.at(owner));
        }
        for (Letter letter : List.of(
                Letter.HOLDUP,
                dynamics.measures().flow(),
                Letter.CONCENTRATION,
                dynamics.measures().fraction())) {
            symbols.addAll(lesson.isGas() ? List.of(letter.at(owner)) : List.of());
            species.forEach(each -> symbols.add(letter.at(owner, each)));
        }
        return symbols;
    }
}
