package balancetutor.tutor;

import balancetutor.lesson.Lesson;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a learner gets better at, and the stage that exercises it. */
public enum Skill {
    DATA(Stage.DATA),
    VARIABLES(Stage.VARIABLES),
    DISCARD(Stage.DISCARD),
    BALANCES(Stage.EQUATIONS),
    GENERATION(Stage.EQUATIONS),
    RELATIONS(Stage.EQUATIONS),
    FREEDOM(Stage.FREEDOM),
    ITINERARY(Stage.ITINERARY),
    CALCULATE(Stage.CALCULATE),
    /** The hard part of calculating: equations that must be solved together. It is shown as part of that skill. */
    SIMULTANEOUS(Stage.CALCULATE);

    private final Stage stage;

    Skill(Stage stage) {
        this.stage = stage;
    }

    public Stage stage() {
        return stage;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Those that a learner sees. */
    public static Set<Skill> shown() {
        return EnumSet.complementOf(EnumSet.of(SIMULTANEOUS));
    }

    /** The stage's first skill; the closing check is a calculation, and drawing is reading the data. */
    public static Skill of(Stage stage) {
        return Arrays.stream(values())
                .filter(skill -> skill.stage == stage.countsAs())
                .findFirst()
                .orElse(stage == Stage.DRAW ? DATA : CALCULATE);
    }

    /** The skills that a lesson's own stages exercise. */
    public static Set<Skill> in(Lesson lesson, TeachingMethod method) {
        Set<Skill> skills = in(lesson.problem());
        List<Stage> stages = method.stages(lesson).stream().map(Stage::countsAs).toList();
        skills.removeIf(skill -> !stages.contains(skill.stage));
        return skills;
    }

    /** The skills that a problem calls for. */
    public static Set<Skill> in(Problem problem) {
        Set<Skill> skills = shown();
        if (problem.flowsheet().reactions().isEmpty()) {
            skills.remove(GENERATION);
        }
        if (problem.relations().isEmpty()
                && problem.flowsheet().units().stream().noneMatch(ProcessUnit::isSplitter)) {
            skills.remove(RELATIONS);
        }
        return skills;
    }
}
