package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.numbers.Rounding;
import balancetutor.checking.numbers.ThermalRounding;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.TraceDifferences;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checker's cached state for one control volume, shared by every equation written on it. */
final class VolumeContext {
    private final CheckedVariables variables;
    private final ControlVolume volume;
    private final SignConvention signs;
    private final Rounding rounding;
    private final TraceDifferences traces;
    private final EquationClassifier classifier;
    private final Explanations explanations;
    private final @Nullable ThermalRounding thermalRounding;
    private @Nullable MistakeDiagnosis diagnosis;
    private @Nullable EnergyMistakeDiagnosis energyDiagnosis;

    VolumeContext(Solution solution, ControlVolume volume, SignConvention signs) {
        this.volume = volume;
        this.signs = signs;
        variables = new CheckedVariables(solution);
        traces = new TraceDifferences(variables);
        rounding = new Rounding(variables, volume);
        thermalRounding = solution.problem().conditions().areInUse() ? new ThermalRounding(variables, volume) : null;
        classifier = new EquationClassifier(variables, volume, rounding.looseness());
        explanations = new Explanations(variables, volume, classifier.here());
    }

    CheckedVariables variables() {
        return variables;
    }

    TraceDifferences traces() {
        return traces;
    }

    SignConvention signs() {
        return signs;
    }

    /**
     * The equation with the range that each rounded number may stand for. With {@code generous}, even a number that
     * equals a datum may be rounded.
     */
    RoundedEquation claim(Equation equation, Map<Expr, TypedNumber> numerals, boolean generous) {
        RoundedEquation claim = rounding.claim(equation, numerals, generous);
        return !claim.isMaterial() ? asEnergy(claim, numerals, generous) : claim;
    }

    Rounding rounding() {
        return rounding;
    }

    Optional<RoundedEquation> withPressureRestored(RoundedEquation claim) {
        return NeglectedPressure.restored(claim.equation(), variables, volume).map(claim::with);
    }

    /** The claim with its numbers read as those of an energy balance. */
    RoundedEquation asEnergy(RoundedEquation claim, Map<Expr, TypedNumber> numerals, boolean generous) {
        return thermalRounding == null ? claim : thermalRounding.widen(claim, numerals, generous);
    }

    /** Whether a symbol or a number shows that it is about energy, and not a result that an energy balance helped to find. */
    boolean showsEnergy(RoundedEquation claim) {
        // Enthalpies from a reference state of the learner's own are in no table, but there is one beside each stream.
        long streams = claim.equation().symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        return !claim.isMaterial()
                || (streams >= Math.max(2, volume.streams().size() - 1) && claim.count(Expr.Num.class) >= 3)
                || (thermalRounding != null && thermalRounding.isQuotedIn(claim.equation()));
    }

    /** The mistakes that turn this volume's energy balance into the typed equation, if any do. */
    List<MistakeCandidate> energyMistakes(RoundedEquation claim) {
        NamedEquation balance = classifier.here().energy().orElse(null);
        if (balance != null && energyDiagnosis == null) {
            energyDiagnosis = new EnergyMistakeDiagnosis(variables, classifier.here(), volume, balance);
        }
        return energyDiagnosis == null ? List.of() : energyDiagnosis.of(claim);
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
