package balancetutor.tutor.stages;

import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.VolumeChecker;
import balancetutor.message.Phrase;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The equations that the learner has written, as a list for each volume. Each is judged against those above it. */
public final class WrittenEquations {
    private final AttemptContext context;
    private final Function<String, VolumeChecker> checkers;
    private final BiFunction<String, Judgement, Skill> skills;
    private final Map<String, List<Judgement>> lists = new LinkedHashMap<>();
    private @Nullable Judgement latest;

    /**
     * @param checkers that of a volume, by its id
     * @param skills what a right equation of a volume exercises
     */
    public WrittenEquations(
            AttemptContext context,
            Function<String, VolumeChecker> checkers,
            BiFunction<String, Judgement, Skill> skills) {
        this.context = context;
        this.checkers = checkers;
        this.skills = skills;
    }

    /** Gives the volume a list, unless it has one. */
    public void open(String volume) {
        lists.putIfAbsent(volume, List.of());
    }

    public List<String> volumes() {
        return List.copyOf(lists.keySet());
    }

    public List<Judgement> of(String volume) {
        return lists.getOrDefault(volume, List.of());
    }

    public int missing(String volume) {
        return checkers.apply(volume).missing(of(volume));
    }

    /** The one that was written or rewritten last. */
    public Optional<Judgement> latest() {
        return Optional.ofNullable(latest);
    }

    /** Judges writing, rewriting or removing an equation. Any other action is void. */
    public Feedback judge(Action action) {
        if (action instanceof Action.WriteEquation write && lists.containsKey(write.volume())) {
            return judge(write.volume(), of(write.volume()).size(), write.text());
        } else if (action instanceof Action.RewriteEquation rewrite && has(rewrite.volume(), rewrite.position())) {
            return judge(rewrite.volume(), rewrite.position(), rewrite.text());
        }
        return action instanceof Action.RemoveEquation remove && has(remove.volume(), remove.position())
                ? Feedback.neutral(Phrase.of("equations.removed"))
                : StageWork.notNow();
    }

    /** The checker's own verdict on what the action writes, if it writes anything. */
    public Optional<Judgement> verdictOn(Action action) {
        if (action instanceof Action.WriteEquation write && lists.containsKey(write.volume())) {
            return Optional.of(context.judge(checkers.apply(write.volume()), write.text(), of(write.volume())));
        } else if (action instanceof Action.RewriteEquation rewrite && has(rewrite.volume(), rewrite.position())) {
            return Optional.of(context.judge(
                    checkers.apply(rewrite.volume()),
                    rewrite.text(),
                    of(rewrite.volume()).subList(0, rewrite.position())));
        }
        return Optional.empty();
    }

    /** Of one more equation for a volume, which need not have a list yet. */
    public Feedback judgeUnder(String volume, String text) {
        return judge(volume, of(volume).size(), text);
    }

    private boolean has(String volume, int position) {
        return position >= 0 && position < of(volume).size();
    }

    private Feedback judge(String volume, int position, String text) {
        VolumeChecker checker = checkers.apply(volume);
        Judgement judgement = context.judge(checker, text, of(volume).subList(0, position));
        if (!judgement.isCorrect()) {
            Outcome outcome = switch (judgement.verdict()) {
                case WRONG -> Outcome.WRONG;
                case UNREADABLE -> Outcome.VOID;
                default -> Outcome.NEUTRAL;
            };
            return new Feedback(outcome, judgement.message(), judgement.mistake(), null);
        }
        int missing = checker.missing(with(volume, position, text));
        Phrase count = Phrase.of(missing == 0 ? "equations.volume-done" : "equations.still-missing")
                .with("count", missing)
                .withVolume("volume", volume);
        return new Feedback(Outcome.RIGHT, judgement.message().then(count), null, skills.apply(volume, judgement));
    }

    public void apply(Action action) {
        if (action instanceof Action.WriteEquation write) {
            put(write.volume(), of(write.volume()).size(), write.text());
        } else if (action instanceof Action.RewriteEquation rewrite) {
            put(rewrite.volume(), rewrite.position(), rewrite.text());
        } else if (action instanceof Action.RemoveEquation remove) {
            lists.put(remove.volume(), with(remove.volume(), remove.position(), null));
        }
    }

    private void put(String volume, int position, String text) {
        lists.put(volume, with(volume, position, text));
        latest = of(volume).get(position);
    }

    /** Judges every equation again, in the spelling that it is given for its volume. */
    public void respell(BiFunction<String, Judgement, String> spelling) {
        lists.replaceAll((volume, old) -> judged(
                volume,
                List.of(),
                old.stream().map(each -> spelling.apply(volume, each)).toList()));
    }

    /** The volume's list with the text put at a position, or that position removed, and later verdicts brought up to date. */
    private List<Judgement> with(String volume, int position, @Nullable String text) {
        List<String> texts = new ArrayList<>(text == null ? List.of() : List.of(text));
        of(volume).stream().skip(position + 1L).forEach(later -> texts.add(later.input()));
        return judged(volume, of(volume).subList(0, position), texts);
    }

    private List<Judgement> judged(String volume, List<Judgement> kept, List<String> texts) {
        List<Judgement> judgements = new ArrayList<>(kept);
        texts.forEach(text -> judgements.add(context.judge(checkers.apply(volume), text, judgements)));
        return List.copyOf(judgements);
    }

    /**
     * The stage's score. In a test, each wrong line beyond the number still missing cancels a right one, so that
     * writing every variant does not pay.
     */
    public TaskCount tally(int right, int tasks) {
        int left = right;
        if (context.isTest()) {
            for (String volume : volumes()) {
                long wrong = of(volume).stream()
                        .filter(each -> each.verdict() == Verdict.WRONG)
                        .count();
                left -= (int) Math.max(0, wrong - missing(volume));
            }
        }
        return new TaskCount(Math.max(0, left), tasks);
    }
}
