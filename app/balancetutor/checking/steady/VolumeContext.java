package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.MolarMasses;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.readings.Reading;
import balancetutor.checking.readings.Readings;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.TraceDifferences;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.TypedEquation;
import balancetutor.process.Problem;
import balancetutor.solver.Solution;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checker's cached state for one control volume, shared by every equation written on it. */
final class VolumeContext {
    private final CheckedVariables variables;
    private final ControlVolume volume;
    private final SignConvention signs;
    private final TraceDifferences traces;
    private final EquationClassifier classifier;
    private final Explanations explanations;
    private final Readings readings;
    private @Nullable MistakeDiagnosis diagnosis;
    private @Nullable EnergyMistakeDiagnosis energyDiagnosis;

    VolumeContext(Solution solution, ControlVolume volume, SignConvention signs) {
        this.volume = volume;
        this.signs = signs;
        variables = new CheckedVariables(solution);
        traces = new TraceDifferences(variables);
        classifier = new EquationClassifier(variables, volume, MolarMasses.looseness(solution.model()));
        explanations = new Explanations(variables, volume, classifier.here());
        readings = Readings.atSteadyState(
                variables, volume, () -> classifier.here().rule().catalogue());
    }

    CheckedVariables variables() {
        return variables;
    }

    ControlVolume volume() {
        return volume;
    }

    Problem problem() {
        return variables.solution().problem();
    }

    SignConvention signs() {
        return signs;
    }

    /** Every way to take what was typed, the cheapest first. */
    List<Reading> readingsOf(TypedEquation typed) {
        return readings.of(typed, this::inMagnitudes);
    }

    /** Translates from the learner's sign convention. */
    Equation inMagnitudes(Equation equation) {
        return equation.substitute(
                symbol -> signs.signOf(symbol, problem().flowsheet()) < 0 ? symbol.negated() : symbol);
    }

    /** The reading with the range that each of its numbers may stand for. */
    RoundedEquation claim(Reading reading, NumberRule.Slack slack) {
        return classifier.here().rule().read(traces.replacedIn(reading.equation()), reading.numerals(), slack);
    }

    /** The mistakes that turn this volume's energy balance into the typed equation, if any do. */
    List<MistakeCandidate> energyMistakes(RoundedEquation claim) {
        return energyDiagnosis().map(diagnosis -> diagnosis.of(claim)).orElse(List.of());
    }

    Optional<EnergyMistakeDiagnosis> energyDiagnosis() {
        NamedEquation balance = classifier.here().energy().orElse(null);
        if (balance != null && energyDiagnosis == null) {
            energyDiagnosis = new EnergyMistakeDiagnosis(variables, classifier.here(), volume, balance);
        }
        return Optional.ofNullable(energyDiagnosis);
    }

    EquationClassifier classifier() {
        return classifier;
    }

    Explanations explanations() {
        return explanations;
    }

    MistakeDiagnosis diagnosis() {
        if (diagnosis == null) {
            diagnosis = new MistakeDiagnosis(variables, classifier, volume);
        }
        return diagnosis;
    }
}
