package balancetutor.tutor.teaching;

import balancetutor.lesson.Lesson;
import balancetutor.tutor.TeachingMethod;
import java.util.List;
import java.util.Optional;

/** Every method that a stored file may name. None is ever taken off the list. */
public final class TeachingMethods {
    /** The method of new attempts, new assignments and worked solutions. */
    public static final TeachingMethod CURRENT = new EightStages();

    /** The method of files in format 1, which name none. */
    public static final TeachingMethod OF_FORMAT_1 = new EightStagesVersion1();

    public static final TeachingMethod UNKNOWNS = new UnknownsLessEquations();

public static final TeachingMethod WORKING = new OnPaper();

    /** Those that a learner can choose between, the usual one first. */
    public static final List<TeachingMethod> OFFERED = List.of(CURRENT, UNKNOWNS, WORKING);

    public static final List<TeachingMethod> ALL = List.of(OF_FORMAT_1, CURRENT, UNKNOWNS, WORKING);

    private TeachingMethods() {}

    /** The one that the lesson itself is taught by. */
public static TeachingMethod of(Lesson lesson) {
 return lesson.countsUnknowns() ? UNKNOWNS : CURRENT;
}

/** Empty for a method of a later release. */
    public static Optional<TeachingMethod> withId(String id) {
        return ALL.stream().filter(method -> method.id().equals(id)).findFirst();
    }

    /**
     * Whether a file must name the method. One that need not is written in format 1, so that a student's hand-in can be marked
     * by the release that set the assignment.
     */
    public static boolean needsNaming(TeachingMethod method) {
        return !method.equals(OF_FORMAT_1);
    }
}
