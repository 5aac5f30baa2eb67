package balancetutor.tutor.stages.time;

import balancetutor.checking.Judgement;
import balancetutor.checking.time.TimeChecker;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Balance;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.WrittenEquations;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The stage of writing each unit's differential or algebraic balances, in any right form and order. */
public final class BalancesWork implements StageWork {
    private final AttemptContext context;
    private final WrittenEquations written;

    public BalancesWork(AttemptContext context) {
        this.context = context;
        written = new WrittenEquations(context, this::checker, this::skillOf);
        units().forEach(unit -> written.open(unit.id()));
    }

    public List<ProcessUnit> units() {
        return context.flowsheet().units();
    }

    public List<Judgement> written(ProcessUnit unit) {
        return written.of(unit.id());
    }

    public int needed(ProcessUnit unit) {
        return context.timeChecker(unit).needed();
    }

    public int missing(ProcessUnit unit) {
        return written.missing(unit.id());
    }

    /** The balance that was written or rewritten last. */
    public Optional<Judgement> latest() {
        return written.latest();
    }

    private TimeChecker checker(String unit) {
        return context.timeChecker(context.flowsheet().unit(unit));
    }

    @Override
    public Feedback judge(Action action) {
        return written.judge(action);
    }

    private Skill skillOf(String unit, Judgement judgement) {
        return checker(unit).holdupsIn(judgement).stream().anyMatch(BalancesWork::hasGeneration)
                ? Skill.GENERATION
                : Skill.BALANCES;
    }

    private static boolean hasGeneration(TransientBalance balance) {
        return balance.terms().stream()
                .anyMatch(term -> term.role() == Balance.Role.FORMED || term.role() == Balance.Role.USED_UP);
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        written.apply(action);
    }

    @Override
    public boolean isComplete() {
        return units().stream().allMatch(unit -> missing(unit) == 0);
    }

    @Override
    public TutorMove next(String where) {
        ProcessUnit unit = units().stream()
                .filter(each -> missing(each) > 0)
                .min(Comparator.comparing(each -> !each.id().equals(where)))
                .orElseThrow();
        TransientBalance balance = context.timeChecker(unit).open(written(unit)).stream()
                .findFirst()
                .orElseThrow(() -> new StuckException("No balance adds to those of " + unit.id(), context));
        Phrase principle = Phrase.of("balances.hint." + kindOf(balance));
        String key = balance.along().equals(TimeSymbols.TIME)
                ? "balances.hint.reaction"
                : "balances.hint.reaction-per-volume";
        return new TutorMove(
                Phrase.of("balances.hint.where").with("balance", DynamicNames.of(balance, context.dynamics())),
                balance.subject() == TransientBalance.Subject.SPECIES && hasGeneration(balance)
                        ? principle.then(Phrase.of(key))
                        : principle,
                Phrase.of("balances.hint.step")
                        .with("equation", context.dynamics().shown().equation(balance.equation())),
                theoryOf(unit),
                List.of(new Action.WriteEquation(
                        unit.id(), context.timeChecker(unit).spell(balance))));
    }

    /** How message keys tell the kinds of balance apart. */
    static String kindOf(TransientBalance balance) {
        return balance.subject() == TransientBalance.Subject.SPECIES
                ? kindOf(balance.unit())
                : balance.subject().name().toLowerCase(Locale.ROOT);
    }

    static String kindOf(ProcessUnit unit) {
        if (Vessels.isVessel(unit)) {
            return "vessel";
        }
        if (unit.model() == ProcessUnit.Model.CSTR) {
            return "cstr";
        }
        return unit.model() == ProcessUnit.Model.PFR ? "pfr" : "segregated";
    }

    static String theoryOf(ProcessUnit unit) {
        if (Vessels.isVessel(unit)) {
            return Stage.BALANCES.theory();
        }
        return unit.model() == ProcessUnit.Model.SEGREGATED ? "residence-time" : "ideal-reactors";
    }

    @Override
    public TaskCount tally() {
        int tasks = units().stream().mapToInt(this::needed).sum();
        return written.tally(tasks - units().stream().mapToInt(this::missing).sum(), tasks);
    }
}
