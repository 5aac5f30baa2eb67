package balancetutor.tutor.stages.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.solver.Solution;
import balancetutor.tutor.Action;
import balancetutor.tutor.Action.Reason;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TutorMove;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Judges "this cannot be solved, because…" against the solver's diagnosis. */
public final class Conclusions {
    private static final Map<DiagnosticCode, Reason> REASONS = Map.of(
            DiagnosticCode.MISSING_DATA,
            Reason.LACKS_DATA,
            DiagnosticCode.MULTIPLE_SOLUTIONS,
            Reason.LACKS_DATA,
            DiagnosticCode.CONFLICTING_DATA,
            Reason.CONFLICT,
            DiagnosticCode.NOT_CONVERGED,
            Reason.CONFLICT,
            DiagnosticCode.NO_WAY_OUT,
            Reason.NO_WAY_OUT,
            DiagnosticCode.NEGATIVE_FLOW,
            Reason.NEGATIVE_FLOW,
            DiagnosticCode.IMPOSSIBLE_CONDITION,
            Reason.NEGATIVE_FLOW);

    private Conclusions() {}

    public static Feedback judge(Solution solution, Reason reason) {
        if (solution.isSolved()) {
            return Feedback.wrong("gave-up", Phrase.of("itinerary.can-be-solved"));
        }
        return solution.diagnostics().stream()
                .filter(found -> found.isError() && REASONS.get(found.code()) == reason)
                .findFirst()
                .map(found -> governs(reason, solution.status())
                        ? Feedback.right(explain(solution, found))
                        : Feedback.neutral(Phrase.of("itinerary.deeper-reason").then(principle(solution))))
                .orElse(Feedback.wrong(
                        "wrong-reason", Phrase.of("itinerary.other-reason").then(principle(solution))));
    }

    /**
     * Whether the reason explains the status. A problem can have several faults, and mending a lesser one would still
     * leave it with no solution.
     */
    private static boolean governs(Reason reason, Status status) {
        return (status != Status.INCONSISTENT || reason == Reason.CONFLICT || reason == Reason.NO_WAY_OUT)
                && (status != Status.UNDERSPECIFIED || reason == Reason.LACKS_DATA);
    }

    public static TutorMove move(Solution solution) {
        Diagnostic cause = cause(solution);
        return new TutorMove(
                Phrase.of("itinerary.hint-where-stuck"),
                principle(solution),
                explain(solution, cause),
                Stage.FREEDOM.theory(),
                List.of(new Action.Conclude(requireNonNull(REASONS.get(cause.code())))));
    }

    private static Phrase principle(Solution solution) {
        return Phrase.of("itinerary.why."
                + requireNonNull(REASONS.get(cause(solution).code())).name().toLowerCase(Locale.ROOT));
    }

    /** The explanation of the cause, with any dependence between equations that hid it from the count. */
    private static Phrase explain(Solution solution, Diagnostic cause) {
        Phrase phrase = Phrase.of("itinerary.concluded").then(cause.message());
        return solution.diagnostics().stream()
                .filter(found -> cause.code() == DiagnosticCode.MISSING_DATA
                        && found.code().isDependence())
                .findFirst()
                .map(found -> phrase.then(found.message()))
                .orElse(phrase);
    }

    private static Diagnostic cause(Solution solution) {
        return solution.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
    }
}
