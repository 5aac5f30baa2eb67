package balancetutor.dynamics;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The solution of a lesson in time: its steady reactors in order, and then its vessels together. */
public final class Simulation {
    private final Dynamics dynamics;
    private final TransientProblem lesson;
    private final FlowsheetRun run;
    private final List<Diagnostic> diagnostics;
    private @Nullable List<StatePoint> steady;

    /**
     * The dynamics must have no faults.
     *
     * @param expectsInfeasible whether the lesson is meant to fail where a vessel runs dry or a reactant runs out
     */
    public Simulation(Dynamics dynamics, boolean expectsInfeasible) {
        this(dynamics, FlowsheetRun.of(dynamics, true, !expectsInfeasible));
        run.dynamics().depletions().forEach(depletion -> diagnostics.add(warningOf(depletion)));
        if (!expectsInfeasible) {
            diagnostics.replaceAll(this::excused);
        }
        if (status() == Status.SOLVED) {
            lesson.sought().stream()
                    .filter(sought -> valueOf(sought).isEmpty())
                    .forEach(sought -> diagnostics.add(warningOf(sought)));
        }
    }

    private Simulation(Dynamics dynamics, FlowsheetRun run) {
        this.dynamics = dynamics;
        this.run = run;
        lesson = dynamics.description();
        diagnostics = new ArrayList<>(run.diagnostics());
    }

    /** These results alone, with no work for the lesson's others. One that the run does not have is not a number. */
    public static double[] valuesOf(List<TransientProblem.Sought> results, Dynamics dynamics) {
        boolean inTime = results.stream()
                .anyMatch(result -> result.moment() != TransientProblem.Moment.END
                        || !isOfReactors(result.find().expression(), dynamics));
        Simulation run = new Simulation(dynamics, FlowsheetRun.of(dynamics, inTime, true));
        return results.stream()
                .mapToDouble(result -> run.valueOf(result).orElse(Double.NaN))
                .toArray();
    }

    /** A constant may rest on a vessel's rate of order zero, which stops with its reactant. */
    private static boolean isOfReactors(Expr expr, Dynamics dynamics) {
        return !dynamics.basesOf(expr).isEmpty() && !dynamics.alongOf(expr).contains(TimeSymbols.TIME);
    }

    /** An emptied vessel is no error if the lesson asks for results, and all of them come before it. */
    private Diagnostic excused(Diagnostic finding) {
        if (finding.code() != DiagnosticCode.RUNS_DRY
                || lesson.sought().isEmpty()
                || lesson.sought().stream().anyMatch(sought -> valueOf(sought).isEmpty())) {
            return finding;
        }
        Mention moment = new Mention.Amount(
                profile(TimeSymbols.TIME).orElseThrow().lastMoment(), dynamics.unitOf(TimeSymbols.TIME));
        Phrase message = new Phrase("time.emptied", finding.message().mentions()).with("moment", moment);
        return Diagnostic.warning(DiagnosticCode.RUNS_DRY, message, finding.items());
    }

    private Diagnostic warningOf(Depletion depletion) {
        ProcessUnit unit = dynamics.flowsheet().unit(depletion.unit());
        Symbol along = Vessels.along(unit);
        boolean always = unit.model() == ProcessUnit.Model.CSTR
                || profile(along)
                        .filter(profile -> profile.isAtTheStart(depletion.place()))
                        .isPresent();
        Phrase message = Phrase.of(always ? "time.starved" : "time.used-up")
                .with("symbol", depletion.state())
                .with("along", along)
                .with("moment", dynamics.shown().amount(along, depletion.place()));
        return Diagnostic.warning(
                DiagnosticCode.RUNS_OUT, message, List.of(depletion.state().toString()));
    }

    private static Diagnostic warningOf(TransientProblem.Sought missing) {
        DiagnosticCode why = missing.moment() == TransientProblem.Moment.STEADY
                ? DiagnosticCode.NO_STEADY_STATE
                : DiagnosticCode.NO_RESULT;
        return Diagnostic.warning(
                why,
                Phrase.of("time." + why.printed()).with("result", missing.find().label()),
                List.of(missing.find().id()));
    }

    /** The equations as they are written, and taught. */
    public Dynamics dynamics() {
        return dynamics;
    }

    /** The equations that the curves follow: the same, but that a rate stops when its reactant is gone. */
    public Dynamics followed() {
        return run.dynamics();
    }

    /** Why the run ended early, if it did. That is only a warning for an emptied vessel that gave all the results. */
    public Optional<Diagnostic> stop() {
        return diagnostics.stream()
                .filter(finding -> finding.isError() || finding.code() == DiagnosticCode.RUNS_DRY)
                .findFirst();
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
        return Optional.ofNullable(run.profiles().get(along));
    }

    /** The point at which every profile is at this share of its length: 0 for the start, 1 for the end. */
    public StatePoint at(double share) {
        return run.at(share);
    }

    /** Where the vessels come to rest if the run goes on for ever; empty if they run dry, keep filling or never settle. */
    public synchronized Optional<StatePoint> steady() {
        if (steady == null) {
            steady = run.steady().stream().toList();
        }
        return steady.stream().findFirst();
    }

    /** Empty if the run did not get that far. */
    public OptionalDouble valueOf(TransientProblem.Sought sought) {
        Expr expr = sought.find().expression();
        Set<Symbol> along = followed().alongOf(expr);
        Profile profile = run.profiles()
                .get(along.isEmpty() ? TimeSymbols.TIME : along.iterator().next());
        boolean whole = along.stream()
                .allMatch(each -> profile(each).filter(Profile::isWhole).isPresent());
        double value = valueOn(profile, sought, expr, whole);
        double size = sought.moment().isWhen()
                ? dynamics.sizeOfUnit(expr, sought.find().unit())
                : 1;
        return Double.isFinite(value) ? OptionalDouble.of(value / size + 0.0) : OptionalDouble.empty();
    }

    /** Its {@link #valueOf value} in the unit that it is {@linkplain Dynamics#unitOf(TransientProblem.Sought) shown in}. */
    public OptionalDouble figureOf(TransientProblem.Sought sought) {
        return valueOf(sought).stream()
                .map(value -> dynamics.units().show(dynamics.shown().kindOf(sought), value))
                .findFirst();
    }

    private double valueOn(@Nullable Profile profile, TransientProblem.Sought sought, Expr expr, boolean whole) {
        if (profile == null) {
            return Double.NaN;
        }
        return switch (sought.moment()) {
            case START -> at(0).value(expr);
            case END -> whole ? atTheEnd(expr, at(1)) : Double.NaN;
            case STEADY -> steady().map(instant -> instant.value(expr)).orElse(Double.NaN);
            case MEAN -> whole ? profile.integral(expr, profile.end()) / profile.end() : Double.NaN;
            case PEAK -> whole ? profile.curve(expr).applyAsDouble(profile.peak(expr)) : Double.NaN;
            case PEAK_TIME -> whole ? profile.peak(expr) : Double.NaN;
            case ZERO_TIME -> profile.zero(expr).orElse(Double.NaN);
            case TIME -> profile.valueAt(expr, sought.time());
        };
    }

    private double atTheEnd(Expr expr, StatePoint end) {
        return profile(TimeSymbols.TIME)
                        .filter(profile -> profile.endsEmpty(expr))
                        .isPresent()
                ? 0
                : end.value(expr);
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
        boolean ended = status() == Status.SOLVED
                && profile(TimeSymbols.TIME).filter(Profile::isWhole).isPresent();
        for (Symbol symbol : symbols) {
            boolean known = dynamics.isDefined(symbol)
                    && (ended || dynamics.basesOf(symbol).isEmpty());
            if (known
                    && Double.isFinite(end.value(symbol))
                    && dynamics.alongOf(symbol).stream().noneMatch(Quantity.AGE::names)) {
                values.put(symbol.toString(), atTheEnd(symbol, end) + 0.0);
            }
        }
        lesson.sought()
                .forEach(sought -> valueOf(sought)
                        .ifPresent(value -> values.put(sought.find().id(), value)));
        return values;
    }

    private List<Symbol> describing(String owner, List<String> species) {
        List<Symbol> symbols = new ArrayList<>();
        for (Quantity quantity : List.of(
                Quantity.VOLUME,
                Quantity.VOLUME_FLOW_IN_TIME,
                Quantity.SPACE_TIME,
                Quantity.TEMPERATURE,
                Quantity.PRESSURE,
                Quantity.HEAT,
                Quantity.WORK)) {
            symbols.add(quantity.at(owner));
        }
        for (Quantity quantity : List.of(
                Quantity.HOLDUP,
                dynamics.description().flow(),
                Quantity.CONCENTRATION,
                dynamics.description().fraction())) {
            symbols.addAll(lesson.isGas() ? List.of(quantity.at(owner)) : List.of());
            species.forEach(each -> symbols.add(quantity.at(owner, each)));
        }
        return symbols;
    }
}
