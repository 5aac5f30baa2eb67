package balancetutor.checking.steady;

import balancetutor.checking.Judgement;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.readings.Reading;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.Notation;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.solver.Solution;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the checkers of single volumes know, for equations that name no volume: readings, numbers, right equations and mistakes. */
public final class PlantChecker {
    private final Solution solution;
    private final SignConvention signs;
    private final VolumeContext whole;
    private final Map<String, EquationChecker> checkers = new HashMap<>();

    public PlantChecker(Solution solution, SignConvention signs) {
        this.solution = solution;
        this.signs = signs;
        List<ProcessUnit> units = solution.flowsheet().units();
        whole = new VolumeContext(
                solution,
                solution.model().volume(units.size() == 1 ? units.get(0).id() : Problem.PROCESS),
                signs);
    }

    public Notation notation() {
        return SteadySymbolTable.notation(solution.model(), whole.volume());
    }

    /** Every way to take the equation that is no mistake, the cheapest first. */
    public List<Reading> readingsOf(TypedEquation typed) {
        return whole.readingsOf(typed).stream()
                .filter(reading -> !reading.aspects().contains(Reading.Aspect.SIGNS))
                .toList();
    }

    public RoundedEquation claim(Reading reading, NumberRule.Slack slack) {
        return whole.claim(reading, slack);
    }

    public NumberRule rule() {
        return whole.classifier().here().rule();
    }

    /** Every equation of the volume that has a name. */
    public List<NamedEquation> singlesOf(ControlVolume volume) {
        return new VolumeEquations(whole.variables(), volume).singles();
    }

    /** Those from which all its others follow. */
    public List<NamedEquation> basisOf(ControlVolume volume) {
        return new VolumeEquations(whole.variables(), volume).basis();
    }

    /** The verdict that the equation would get as the first one of this volume. */
    public Judgement judge(ControlVolume volume, TypedEquation typed) {
        return checkers.computeIfAbsent(volume.id(), id -> new EquationChecker(solution, volume, signs))
                .judge("", typed, List.of());
    }
}
