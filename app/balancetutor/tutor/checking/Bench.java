package balancetutor.tutor.checking;

import balancetutor.method.ControlVolume;
import balancetutor.method.SignConvention;
import balancetutor.solver.Solution;
import org.jspecify.annotations.Nullable;

/** All that is worked out once for a control volume, and used for every equation written on it. */
final class Bench {
    private final Variables variables;
    private final ControlVolume volume;
    private final SignConvention signs;
    private final Rounding rounding;
    private final Whereabouts whereabouts;
    private final Explanations explanations;
    private @Nullable Diagnosis diagnosis;

    Bench(Solution solution, ControlVolume volume, SignConvention signs) {
        this.volume = volume;
        this.signs = signs;
        variables = new Variables(solution);
        rounding = new Rounding(solution.model(), volume);
        whereabouts = new Whereabouts(variables, volume, rounding.looseness());
        explanations = new Explanations(variables, volume, whereabouts.here());
    }

    Variables variables() {
        return variables;
    }

    SignConvention signs() {
        return signs;
    }

    Rounding rounding() {
        return rounding;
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
