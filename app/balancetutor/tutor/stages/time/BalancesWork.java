package balancetutor.tutor.stages.time;

import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Holdup;
import balancetutor.dynamics.Letter;
import balancetutor.dynamics.Vessels;
import balancetutor.method.Balance;
import balancetutor.process.Phrase;
import balancetutor.process.Unit;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Move;
import balancetutor.tutor.Setting;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.Tally;
import balancetutor.tutor.Work;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.checking.time.TimeChecker;
import balancetutor.tutor.stages.WrittenEquations;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writing each unit's differential or algebraic balances, in any right form and order. */
public final class BalancesWork implements Work {
    private final Setting setting;
    private final WrittenEquations written;

    public BalancesWork(Setting setting) {
        this.setting = setting;
        written = new WrittenEquations(setting, this::checker, this::skillOf);
        units().forEach(unit -> written.open(unit.id()));
    }

    public List<Unit> units() {
        return setting.flowsheet().units();
    }

    public List<Judgement> written(Unit unit) {
        return written.of(unit.id());
    }

    public int needed(Unit unit) {
        return setting.timeChecker(unit).needed();
    }

    public int missing(Unit unit) {
        return written.missing(unit.id());
    }

    /** The balance that was written or rewritten last. */
    public Optional<Judgement> latest() {
        return written.latest();
    }

    private TimeChecker checker(String unit) {
        return setting.timeChecker(setting.flowsheet().unit(unit));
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

    private static boolean hasGeneration(Holdup balance) {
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
    public Move next(String where) {
        Unit unit = units().stream()
                .filter(each -> missing(each) > 0)
                .min(Comparator.comparing(each -> !each.id().equals(where)))
                .orElseThrow();
        Holdup balance = setting.timeChecker(unit).open(written(unit)).stream()
                .findFirst()
                .orElseThrow(() -> new StuckException("No balance adds to those of " + unit.id(), setting));
        Phrase principle = Phrase.of("balances.hint." + kindOf(balance));
        return new Move(
                Phrase.of("balances.hint.where").with("balance", DynamicNames.of(balance, setting.dynamics())),
                balance.subject() == Holdup.Subject.SPECIES && hasGeneration(balance)
                        ? principle.then(Phrase.of(
                                balance.along().equals(Letter.TIME)
                                        ? "balances.hint.reaction"
                                        : "balances.hint.reaction-per-volume"))
                        : principle,
                Phrase.of("balances.hint.step").with("equation", balance.equation()),
                theoryOf(unit),
                List.of(new Action.WriteEquation(
                        unit.id(), setting.timeChecker(unit).spell(balance))));
    }

    /** How message keys tell the kinds of balance apart. */
    static String kindOf(Holdup balance) {
        return balance.subject() == Holdup.Subject.SPECIES
                ? kindOf(balance.unit())
                : balance.subject().name().toLowerCase(Locale.ROOT);
    }

    static String kindOf(Unit unit) {
        return Vessels.isVessel(unit)
                ? "vessel"
                : unit.model() == Unit.Model.CSTR ? "cstr" : unit.model() == Unit.Model.PFR ? "pfr" : "segregated";
    }

    static String theoryOf(Unit unit) {
        return Vessels.isVessel(unit)
                ? Stage.BALANCES.theory()
                : unit.model() == Unit.Model.SEGREGATED ? "residence-time" : "ideal-reactors";
    }

    @Override
    public Tally tally() {
        int tasks = units().stream().mapToInt(this::needed).sum();
        return written.tally(tasks - units().stream().mapToInt(this::missing).sum(), tasks);
    }
}
