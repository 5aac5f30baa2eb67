package balancetutor.progress;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Variants;
import balancetutor.lesson.read.LessonReader;
import balancetutor.tutor.Action;
import balancetutor.tutor.Aid;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lesson studied alone. The worked example and the guided lesson are one attempt, so that the learner can take over and hand
 * back; practice and the test each have their own, with fresh numbers. So has each method.
 *
 * @param method null for the one that the learner used last
 * @param mark that of the lesson's course, from {@link LessonOwners}; empty for most
 */
public record SelfStudy(
        Progress progress, LessonSource source, @Nullable TeachingMethod method, String mark) implements AttemptSource {
    public SelfStudy(Progress progress, LessonSource source, @Nullable TeachingMethod method) {
        this(progress, source, method, "");
    }

    public SelfStudy(Progress progress, LessonSource source) {
        this(progress, source, null);
    }

    @Override
    public List<TeachingMethod> methods() {
        return TeachingMethods.OFFERED;
    }

    @Override
    public AttemptSource by(TeachingMethod other) {
        return new SelfStudy(progress, source, other, mark);
    }

    @Override
    public List<Mode> modes() {
        return List.of(Mode.values());
    }

    @Override
    public boolean mayStartAgain() {
        return true;
    }

    @Override
    public AttemptJournal open(@Nullable Mode wanted, boolean afresh, String language) throws InvalidLessonException {
        Lesson lesson = LessonReader.read(source);
        List<Progress.Summary> summaries = progress.summaries();
        List<Progress.Summary> own = summaries.stream()
                .filter(summary -> isOwn(summary)
                        && summary.lesson().equals(lesson.id())
                        && summary.mark().equals(mark))
                .toList();
        Mode mode;
        if (wanted != null) {
            mode = wanted;
        } else if (own.isEmpty()) {
            mode = Mode.GUIDED;
        } else {
            mode = own.get(own.size() - 1).mode();
        }
        TeachingMethod chosen = method != null
                ? method
                : lastUsed(own).orElseGet(() -> drawnAsBefore(firstOffered(lesson, mode, summaries), summaries));
        TeachingMethod taught = TeachingMethods.withoutDrawing(chosen);
        String name = nameOf(lesson.id(), chosen, mode, mark);
        boolean again = afresh
                || (wanted == Mode.PRACTICE
                        && own.stream().anyMatch(summary -> summary.name().equals(name) && summary.finished()));
        AttemptJournal journal = progress.open(
                name,
                source,
                () -> header(
                        source,
                        chosen,
                        mode,
                        mode == Mode.PRACTICE && taught != TeachingMethods.WORKING
                                ? Progress.mastery(summaries).masteredStages(lesson, taught)
                                : Set.of()),
                again,
                language);
        if (progress.held().isHeld(lesson.id(), Instant.now())) {
            journal.attempt().allowOnly(Set.of(Aid.SOLUTIONS));
        }
        if (wanted != null && journal.attempt().mode() != wanted) {
            journal.attempt().act(new Action.SwitchMode(wanted));
        }
        return journal;
    }

    /** Whether the attempt is one under way in self-study, and not, say, part of an assignment. */
    public static boolean isOwn(Progress.Summary summary) {
        return summary.current() && isOwnTrack(summary);
    }

    /** The same, whether it is under way or has been put away. */
    public static boolean isOwnTrack(Progress.Summary summary) {
        return summary.name().equals(nameOf(summary.lesson(), summary.method(), summary.mode(), summary.mark()));
    }

    /** In its latest version. */
    private static Optional<TeachingMethod> lastUsed(List<Progress.Summary> own) {
        return TeachingMethods.ALL.stream()
                .filter(each -> TeachingMethods.OFFERED.contains(TeachingMethods.withoutDrawing(each)))
                .filter(each -> !own.isEmpty()
                        && each.name().equals(own.get(own.size() - 1).method().name()))
                .findFirst();
    }

    /** Whoever drew in their last lesson draws in a new one too: to choose it once the lesson is open would be to have seen the answer. */
    private static TeachingMethod drawnAsBefore(TeachingMethod method, List<Progress.Summary> all) {
        boolean drew = all.stream()
                .filter(SelfStudy::isOwn)
                .reduce((older, newer) -> newer)
                .filter(last -> last.method().mainStages().contains(Stage.DRAW))
                .isPresent();
        return drew ? TeachingMethods.drawingFirst(method) : method;
    }

    /**
     * A learner who has mastered the stages starts on paper, and so does anyone in a lesson by volume, since the stages count in
     * masses. Otherwise the lesson chooses, or else their habit.
     */
    private static TeachingMethod firstOffered(Lesson lesson, Mode mode, List<Progress.Summary> summaries) {
        if (!(lesson.kind() instanceof LessonKind.Steady)) {
            return TeachingMethods.CURRENT;
        }
        boolean isReady = mode != Mode.WORKED && Progress.mastery(summaries).hasMastered(lesson.problem());
        if ((isReady || lesson.problem().measures().areByVolume())
                && TeachingMethods.WORKING.suits(lesson, lesson.solution())) {
            return TeachingMethods.WORKING;
        }
        List<Progress.Summary> inStages = summaries.stream()
                .filter(summary ->
                        isOwn(summary) && summary.method().mainStages().contains(Stage.FREEDOM))
                .toList();
        boolean habit = !inStages.isEmpty()
                && inStages.get(inStages.size() - 1).method().countsUnknowns();
        return habit ? TeachingMethods.UNKNOWNS : TeachingMethods.of(lesson);
    }

    /** The first method's tracks were named before there was another. */
    private static String nameOf(String lesson, TeachingMethod method, Mode mode, String mark) {
        String track = mode == Mode.PRACTICE || mode == Mode.TEST ? mode.code() : "study";
        String plain = Progress.nameOf(
                lesson, method.name().equals(TeachingMethods.OF_FORMAT_1.name()) ? track : method.name() + " " + track);
        return mark.isEmpty() ? plain : plain + Progress.BEFORE_MARK + mark;
    }

    static AttemptHeader header(LessonSource source, TeachingMethod method, Mode mode, Set<Stage> filledIn)
            throws InvalidLessonException {
        boolean fresh = mode == Mode.PRACTICE || mode == Mode.TEST;
        return new AttemptHeader(
                source,
                fresh ? Variants.draw(source, new Random().nextLong(), Map.of()) : Map.of(),
                method,
                mode,
                filledIn);
    }
}
