package balancetutor.assignments;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.course.Variants;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What an instructor hands out. Its title is its identity: hand-ins name it, and it goes into each student's seed.
 *
 * @param method that of every attempt under it, so that a class works alike whichever release each student has
 * @param stages those that the student does; the tutor fills in the others
 */
public record Assignment(
        String title,
        String instructions,
        TeachingMethod method,
        Mode mode,
        Set<Stage> stages,
        MarkingScheme scheme,
        List<Lesson> lessons,
        AssignmentTerms terms) {
    public static final int FORMAT = 3;
    public static final List<Mode> MODES = List.of(Mode.GUIDED, Mode.TEST);

    /** On the terms of formats 1 and 2. */
    public Assignment(
            String title,
            String instructions,
            TeachingMethod method,
            Mode mode,
            Set<Stage> stages,
            MarkingScheme scheme,
            List<Lesson> lessons) {
        this(title, instructions, method, mode, stages, scheme, lessons, AssignmentTerms.earlier(mode));
    }

    /** The earliest format that can hold it, so that as many releases as possible can open it. */
    public int format() {
        if (method.marksQuestions() || !terms.equals(AssignmentTerms.earlier(mode))) {
            return FORMAT;
        }
        return TeachingMethods.needsNaming(method) ? 2 : 1;
    }

    /** Whether the lesson's mark is its questions' points, with the working as their support, and not its stages. */
    public boolean marksQuestions(Lesson lesson) {
        return method.marksQuestions() && method.stages(lesson).contains(Stage.WORKING);
    }

    /** Those of the lesson's questions that are marked by their points. A lesson in time asks its numbers in stages. */
    public List<LessonQuestion> questions(Lesson lesson) {
        return lesson.questions().stream()
                .filter(question -> method.marksQuestions()
                        && (lesson.kind() instanceof LessonKind.Steady
                                || !(question instanceof LessonQuestion.Numeric)))
                .toList();
    }

    public long seed(Student student) {
        return LessonFingerprint.hash(title + "\n" + student.key());
    }

    public Set<Stage> filledIn() {
        Set<Stage> others = EnumSet.copyOf(method.mainStages());
        others.removeAll(stages);
        return others;
    }

    /** The stages that earn marks, in order. */
    public List<Stage> marked() {
        return method.mainStages().stream()
                .filter(stage -> stages.contains(stage) && MarkingScheme.marks(stage, mode))
                .toList();
    }

    /** The lesson's own stages that earn marks, in order. */
    public List<Stage> marked(Lesson lesson) {
        List<Stage> own = method.stages(lesson);
        return marksQuestions(lesson) ? own.subList(0, own.size() - 1) : MarkingScheme.stagesOf(own, marked());
    }

    /**
     * Whether the lesson counts towards the mark. It does not if it has none of the stages that were set, as a counting
     * lesson has no equations.
     */
    public boolean earnsMarks(Lesson lesson) {
        if (marksQuestions(lesson)) {
            return lesson.questions().stream().noneMatch(LessonQuestion.Numeric.class::isInstance)
                    || lesson.questions().stream().anyMatch(question -> terms.points(lesson, question) > 0);
        }
        return marked(lesson).stream().anyMatch(stage -> scheme.weight(MarkingScheme.weighedAs(stage)) > 0);
    }

    /** What the lesson weighs in the mark: nothing, if it earns no marks. */
    public double weightOf(Lesson lesson) {
        return earnsMarks(lesson) ? terms.weight(lesson) : 0;
    }

    /** The lesson's part of the mark, from 0 to 1. */
    public double shareOf(Lesson lesson) {
        double all = lessons.stream().mapToDouble(this::weightOf).sum();
        return all == 0 ? 0 : weightOf(lesson) / all;
    }

    /** The header of this student's attempt. The student and the marker both derive it, and get the same numbers. */
    public AttemptHeader header(Lesson lesson, Student student) throws InvalidLessonException {
        return new AttemptHeader(
                lesson.source(), Variants.draw(lesson.source(), seed(student), Map.of()), method, mode, filledIn());
    }

    /** Whether students get different numbers in this lesson. */
    public static boolean varies(Lesson lesson) {
        return !Variants.pick(lesson, Variants.generator(lesson, 0)).isEmpty();
    }
}
