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
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Setting;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StuckException;
import balancetutor.tutor.Tally;
import balancetutor.tutor.Work;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.checking.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writing each unit's differential or algebraic balances, in any right form and order. */
public final class BalancesWork implements Work {
    private final Setting setting;
    private final Map<String, List<Judgement>> written = new LinkedHashMap<>();
    private @Nullable Judgement latest;

    public BalancesWork(Setting setting) {
        this.setting = setting;
        setting.flowsheet().units().forEach(unit -> written.put(unit.id(), List.of()));
    }

    public List<Unit> units() {
        return setting.flowsheet().units();
    }

    public List<Judgement> written(Unit unit) {
        return written.getOrDefault(unit.id(), List.of());
    }

    public int needed(Unit unit) {
        return setting.timeChecker(unit).needed();
    }

    public int missing(Unit unit) {
        return setting.timeChecker(unit).missing(written(unit));
    }

    /** The balance that was written or rewritten last. */
    public Optional<Judgement> latest() {
        return Optional.ofNullable(latest);
    }

    private Unit unit(String id) {
        return setting.flowsheet().unit(id);
    }

    private boolean has(String unit, int position) {
        return position >= 0 && position < written.getOrDefault(unit, List.of()).size();
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.WriteEquation write && written.containsKey(write.volume())) {
            return judge(unit(write.volume()), written(unit(write.volume())).size(), write.text());
        } else if (action instanceof Action.RewriteEquation rewrite && has(rewrite.volume(), rewrite.position())) {
            return judge(unit(rewrite.volume()), rewrite.position(), rewrite.text());
        } else if (action instanceof Action.RemoveEquation remove && has(remove.volume(), remove.position())) {
            return Feedback.neutral(Phrase.of("equations.removed"));
        }
        return Work.notNow();
    }

    private Feedback judge(Unit unit, int position, String text) {
        List<Judgement> after = with(unit, position, text);
        Judgement judgement = after.get(position);
        if (!judgement.isCorrect()) {
            Outcome outcome = judgement.verdict() == Verdict.WRONG
                    ? Outcome.WRONG
                    : judgement.verdict() == Verdict.UNREADABLE ? Outcome.VOID : Outcome.NEUTRAL;
            return new Feedback(outcome, judgement.message(), judgement.mistake(), null);
        }
        int missing = setting.timeChecker(unit).missing(after);
        Phrase count = Phrase.of(missing == 0 ? "equations.volume-done" : "equations.still-missing")
                .with("count", missing)
                .withVolume("volume", unit.id());
        boolean reacts = setting.timeChecker(unit).holdupsIn(judgement).stream().anyMatch(BalancesWork::hasGeneration);
        return new Feedback(
                Outcome.RIGHT, judgement.message().then(count), null, reacts ? Skill.GENERATION : Skill.BALANCES);
    }

    private static boolean hasGeneration(Holdup balance) {
        return balance.terms().stream()
                .anyMatch(term -> term.role() == Balance.Role.FORMED || term.role() == Balance.Role.USED_UP);
    }

    /** The unit's list with the text put at a position, or that position removed, and later verdicts brought up to date. */
    private List<Judgement> with(Unit unit, int position, @Nullable String text) {
        List<Judgement> list = new ArrayList<>(written(unit).subList(0, position));
        if (text != null) {
            list.add(setting.judge(unit, text, list));
        }
        written(unit).stream().skip(position + 1L).forEach(later -> list.add(setting.judge(unit, later.input(), list)));
        return List.copyOf(list);
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.WriteEquation write) {
            put(unit(write.volume()), written(unit(write.volume())).size(), write.text());
        } else if (action instanceof Action.RewriteEquation rewrite) {
            put(unit(rewrite.volume()), rewrite.position(), rewrite.text());
        } else if (action instanceof Action.RemoveEquation remove) {
            written.put(remove.volume(), with(unit(remove.volume()), remove.position(), null));
        }
    }

    private void put(Unit unit, int position, String text) {
        written.put(unit.id(), with(unit, position, text));
        latest = written(unit).get(position);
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

    /** In a test, a wrong line beyond those that a unit lacks costs a right one, or writing every variant would pay. */
    @Override
    public Tally tally() {
        int right = 0;
        for (Unit unit : units()) {
            long wrong = setting.isTest()
                    ? written(unit).stream()
                            .filter(each -> each.verdict() == Verdict.WRONG)
                            .count()
                    : 0;
            right += needed(unit) - (int) Math.max(missing(unit), wrong);
        }
        return new Tally(
                Math.max(0, right), units().stream().mapToInt(this::needed).sum());
    }
}
