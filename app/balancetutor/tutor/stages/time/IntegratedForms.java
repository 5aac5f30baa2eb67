package balancetutor.tutor.stages.time;

import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.time.IntegratedFormChecker;
import balancetutor.dynamics.closed.ClosedForm;
import balancetutor.notation.Notation;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.StageWork;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The integrated forms that the learner has chosen to have checked. They are no tasks: they earn nothing, and cost nothing. */
public final class IntegratedForms {
    private static final String METHOD_OF_FORMAT_1 = "eight-stages/1";

    private final AttemptContext context;
    private final Map<String, IntegratedFormChecker> checkers = new HashMap<>();
    private final Map<Action, IntegratedFormChecker.Finding> findings = new HashMap<>();
    private final List<IntegratedFormChecker.Finding> written = new ArrayList<>();

    IntegratedForms(AttemptContext context) {
        this.context = context;
    }

    /**
     * The units that have a closed form. There are none in a test, which gives no verdicts, nor under the method of format 1,
     * whose hand-ins an earlier release must be able to mark.
     */
    public List<ProcessUnit> units() {
        if (context.isTest() || context.method().id().equals(METHOD_OF_FORMAT_1)) {
            return List.of();
        }
        return context.flowsheet().units().stream()
                .filter(unit -> !variablesOf(unit).isEmpty())
                .toList();
    }

    public List<Symbol> variablesOf(ProcessUnit unit) {
        return context.closedForms().all().stream()
                .map(ClosedForm::variable)
                .filter(variable -> variable.index(0).equals(unit.id()))
                .distinct()
                .toList();
    }

    public Notation notation(ProcessUnit unit) {
        return checker(unit).notation();
    }

    private IntegratedFormChecker checker(ProcessUnit unit) {
        return checkers.computeIfAbsent(unit.id(), id -> new IntegratedFormChecker(context.closedForms(), unit));
    }

    /** The last right form of each variable, and then the last entry if that is not right. */
    public List<IntegratedFormChecker.Finding> written() {
        return List.copyOf(written);
    }

    private Optional<IntegratedFormChecker.Finding> findingOf(Action.EnterIntegral entry) {
        return units().stream()
                .filter(unit -> unit.id().equals(entry.unit()))
                .findFirst()
                .map(unit ->
                        findings.computeIfAbsent(entry, unused -> checker(unit).judge(entry.text())));
    }

    Feedback judge(Action.EnterIntegral entry) {
        return findingOf(entry)
                .map(IntegratedFormChecker.Finding::judgement)
                .map(judgement -> new Feedback(outcomeOf(judgement), judgement.message(), judgement.mistake(), null))
                .orElseGet(StageWork::notNow);
    }

    public static Outcome outcomeOf(Judgement judgement) {
        return switch (judgement.verdict()) {
            case CORRECT -> Outcome.RIGHT;
            case WRONG -> Outcome.WRONG;
            case UNREADABLE -> Outcome.VOID;
            default -> Outcome.NEUTRAL;
        };
    }

    void apply(Action.EnterIntegral entry) {
        findingOf(entry).ifPresent(finding -> {
            written.removeIf(earlier -> !earlier.judgement().isCorrect()
                    || (finding.judgement().isCorrect() && Objects.equals(earlier.variable(), finding.variable())));
            written.add(finding);
        });
    }
}
