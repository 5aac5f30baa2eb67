package balancetutor.tutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.method.ControlVolume;
import balancetutor.method.SignConvention;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import balancetutor.tutor.checking.mistakes.Derived;
import balancetutor.tutor.notation.Numeral;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that is worked out once for a control volume, and used for every equation written on it. */
final class Bench {
    private final Variables variables;
    private final ControlVolume volume;
    private final SignConvention signs;
    private final Rounding rounding;
    private final TraceDifferences traces;
    private final Whereabouts whereabouts;
    private final Explanations explanations;
    private final @Nullable ThermalRounding thermalRounding;
    private @Nullable Diagnosis diagnosis;
    private @Nullable EnergyDiagnosis energyDiagnosis;

    Bench(Solution solution, ControlVolume volume, SignConvention signs) {
        this.volume = volume;
        this.signs = signs;
        variables = new Variables(solution);
        traces = new TraceDifferences(variables);
        rounding = new Rounding(variables, volume);
        thermalRounding = solution.problem().conditions().areInUse() ? new ThermalRounding(variables, volume) : null;
        whereabouts = new Whereabouts(variables, volume, rounding.looseness());
        explanations = new Explanations(variables, volume, whereabouts.here());
    }

    Variables variables() {
        return variables;
    }

    TraceDifferences traces() {
        return traces;
    }

    SignConvention signs() {
        return signs;
    }

    /** The equation with what its numbers may stand for; with {@code generous}, even those that equal a datum. */
    Claim claim(Equation equation, Map<Expr, Numeral> numerals, boolean generous) {
        Claim claim = rounding.claim(equation, numerals, generous);
        return claim.isThermal() ? asEnergy(claim, numerals, generous) : claim;
    }

    Rounding rounding() {
        return rounding;
    }

    Optional<Claim> withPressureRestored(Claim claim) {
        return NeglectedPressure.restored(claim.equation(), variables, volume).map(claim::with);
    }

    /** The claim with its numbers read as those of an energy balance. */
    Claim asEnergy(Claim claim, Map<Expr, Numeral> numerals, boolean generous) {
        return thermalRounding == null ? claim : thermalRounding.widen(claim, numerals, generous);
    }

    /** Whether a symbol or a number shows that it is about energy, and not a result that an energy balance helped to find. */
    boolean showsEnergy(Claim claim) {
        // Enthalpies from a reference state of the learner's own are in no table, but there is one beside each stream.
        long streams = claim.equation().symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        return claim.isThermal()
                || (streams >= Math.max(2, volume.streams().size() - 1) && claim.count(Expr.Num.class) >= 3)
                || (thermalRounding != null && thermalRounding.isQuotedIn(claim.equation()));
    }

    /** The mistake that makes the claim of this volume's energy balance, if there is one. */
    List<Suspect> energyMistakes(Claim claim) {
        Derived balance = whereabouts.here().energy().orElse(null);
        if (balance != null && energyDiagnosis == null) {
            energyDiagnosis = new EnergyDiagnosis(variables, whereabouts.here(), volume, balance);
        }
        return energyDiagnosis == null ? List.of() : energyDiagnosis.of(claim);
    }

    Whereabouts whereabouts() {
        return whereabouts;
    }

    Explanations explanations() {
        return explanations;
    }

    Diagnosis diagnosis() {
        if (diagnosis == null) {
            diagnosis = new Diagnosis(variables, whereabouts, volume);
        }
        return diagnosis;
    }
}
