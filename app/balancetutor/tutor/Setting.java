package balancetutor.tutor;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.lesson.Lesson;
import balancetutor.method.Composition;
import balancetutor.method.ControlVolume;
import balancetutor.method.Discards;
import balancetutor.method.Formulation;
import balancetutor.method.Model;
import balancetutor.method.Names;
import balancetutor.method.SignConvention;
import balancetutor.process.Flowsheet;
import balancetutor.process.Mention;
import balancetutor.process.Problem;
import balancetutor.process.Species;
import balancetutor.process.Unit;
import balancetutor.solver.Solution;
import balancetutor.solver.count.FullCount;
import balancetutor.tutor.checking.EquationChecker;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.checking.time.TimeChecker;
import balancetutor.tutor.notation.Notation;
import balancetutor.tutor.notation.time.TimeNotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What all the stages share: the solved lesson, and the choices that the learner has made so far. */
public final class Setting {
    private final Lesson lesson;
    private final Solution solution;
    private final boolean test;
    private final Map<String, EquationChecker> checkers;
    private final Map<List<String>, Judgement> judgements;
    private final Map<Discards.Family, String> discarded = new HashMap<>();
    private Composition composition = Composition.FRACTIONS;
    private SignConvention signs = SignConvention.MAGNITUDES;
    private @Nullable Formulation formulation;
    private @Nullable FullCount count;
    private @Nullable Simulation simulation;
    private Map<String, TimeChecker> timeCheckers = new HashMap<>();

    Setting(Lesson lesson, boolean test) {
        this(lesson, lesson.fullCount().orElse(null), lesson.simulation().orElse(null), test);
    }

    private Setting(Lesson lesson, @Nullable FullCount count, @Nullable Simulation simulation, boolean test) {
        this(
                lesson,
                simulation != null
                        ? simulation.summary(lesson.problem())
                        : count != null ? count.solution() : lesson.solution(),
                test,
                new HashMap<>(),
                new HashMap<>());
        this.count = count;
        this.simulation = simulation;
    }

    private Setting(
            Lesson lesson,
            Solution solution,
            boolean test,
            Map<String, EquationChecker> checkers,
            Map<List<String>, Judgement> judgements) {
        this.judgements = judgements;
        this.lesson = lesson;
        this.solution = solution;
        this.test = test;
        this.checkers = checkers;
    }

    /** With no choices made, but with what has been computed. */
    Setting afresh() {
        Setting fresh = new Setting(lesson, solution, test, checkers, judgements);
        fresh.count = count;
        fresh.simulation = simulation;
        fresh.timeCheckers = timeCheckers;
        return fresh;
    }

    public Lesson lesson() {
        return lesson;
    }

    public Solution solution() {
        return solution;
    }

    /** Of a lesson that asks for the full count. */
    public FullCount count() {
        return Objects.requireNonNull(count, "A lesson that asks for no count has none");
    }

    /** Of a lesson in time. */
    public Simulation simulation() {
        return Objects.requireNonNull(simulation, "A lesson at steady state has no simulation");
    }

    public Dynamics dynamics() {
        return simulation().dynamics();
    }

    public Model model() {
        return solution.model();
    }

    public Problem problem() {
        return solution.problem();
    }

    public Flowsheet flowsheet() {
        return solution.flowsheet();
    }

    /** A test gives nothing away. It takes a wrong entry like a right one, for being turned away would be feedback. */
    public boolean isTest() {
        return test;
    }

    public Composition composition() {
        return composition;
    }

    public void choose(Composition chosen) {
        composition = chosen;
        formulation = null;
    }

    public SignConvention signs() {
        return signs;
    }

    public void choose(SignConvention chosen) {
        signs = chosen;
    }

    public boolean hasGenerations() {
        return !problem().usesExtents() && !flowsheet().reactions().isEmpty();
    }

    public Optional<String> discarded(Discards.Family family) {
        return Optional.ofNullable(discarded.get(family));
    }

    public void discard(Discards.Family family, String subject) {
        discarded.put(family, subject);
        formulation = null;
    }

    public Formulation formulation() {
        if (formulation == null) {
            formulation = new Formulation(model(), composition, new Discards(model(), discarded));
        }
        return formulation;
    }

    public EquationChecker checker(ControlVolume volume) {
        return checkers.computeIfAbsent(signs + volume.id(), key -> new EquationChecker(solution, volume, signs));
    }

    /** Sets up each unit's checker now, for a caller that would rather not wait for them later. */
    public void warmUp() {
        if (lesson.count() != null || simulation != null) {
            return;
        }
        flowsheet().units().forEach(unit -> checker(model().volume(unit.id())).needed());
    }

    /** Verdicts are remembered, since an action is judged, then applied, and replayed after each undo. */
    public Judgement judge(ControlVolume volume, String text, List<Judgement> earlier) {
        List<String> key = new ArrayList<>(List.of(signs.name(), volume.id(), text));
        earlier.forEach(each -> key.add(each.input()));
        return judgements.computeIfAbsent(key, unused -> checker(volume).judge(text, earlier));
    }

    public TimeChecker timeChecker(Unit unit) {
        return timeCheckers.computeIfAbsent(unit.id(), id -> new TimeChecker(simulation(), unit));
    }

    /** The verdict on a balance in time, which is remembered likewise. */
    public Judgement judge(Unit unit, String text, List<Judgement> earlier) {
        List<String> key = new ArrayList<>(List.of(unit.id(), text));
        earlier.forEach(each -> key.add(each.input()));
        return judgements.computeIfAbsent(key, unused -> timeChecker(unit).judge(text, earlier));
    }

    public TimeNotation timeNotation(Unit unit) {
        return timeChecker(unit).notation();
    }

    /** For symbols and numbers that belong to no one unit. Where there is only one, its symbols need no index. */
    public TimeNotation timeNotation() {
        List<Unit> units = flowsheet().units();
        return units.size() == 1 ? timeNotation(units.get(0)) : new TimeNotation(dynamics(), null);
    }

    public Notation notation(ControlVolume volume) {
        return new Notation(model(), volume);
    }

    /** For symbols and numbers that belong to no one volume. */
    public Notation notation() {
        return notation(model().volume(Problem.PROCESS));
    }

    /** One of the engine's equations, by the learner's sign convention. */
    public Equation signed(Equation magnitudes) {
        return signs.translate(magnitudes, flowsheet());
    }

    /** One of the engine's values, by the learner's sign convention. */
    public double signed(Symbol symbol, double magnitude) {
        return signs.signOf(symbol, flowsheet()) * magnitude;
    }

    public Mention amount(Symbol symbol, double value) {
        return Names.amount(symbol, value, problem());
    }

    public Species species(String id) {
        return flowsheet().species(id);
    }
}
