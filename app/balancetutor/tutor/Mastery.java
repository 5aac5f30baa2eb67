package balancetutor.tutor;

import balancetutor.lesson.Lesson;
import balancetutor.process.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * How likely it is that the learner has each skill, by Bayesian knowledge tracing (Corbett and Anderson, 1995). Only first
 * attempts count, and a hint is a miss.
 */
public final class Mastery {
    public static final double MASTERED = 0.95;

    private static final double AT_FIRST = 0.1;
    private static final double LEARNS = 0.1;
    private static final double SLIPS = 0.1;
    private static final double GUESSES = 0.3;
    /** As far as one-line values alone can take calculating. */
    private static final double WITHOUT_THE_HARD_PART = 0.8;

    /**
     * One lesson's tasks are pooled into this many observations. Otherwise a table of 60 easy cells would count as
     * mastery.
     */
    private static final int OBSERVATIONS = 3;

    private final Map<Skill, Double> known = new EnumMap<>(Skill.class);
    private final Map<String, Integer> mistakes = new LinkedHashMap<>();
    /** Whether the last equations that had to be solved together were, with no miss or hint. */
    private boolean solvesTogether;

    /** From the entries of each attempt, oldest first. */
    public Mastery(List<List<AttemptEntry>> attempts) {
        for (List<AttemptEntry> entries : attempts) {
            Map<Skill, List<Boolean>> tries = firstTries(entries);
            List<Boolean> hard = tries.remove(Skill.SIMULTANEOUS);
            if (hard != null) {
                solvesTogether = !hard.contains(false);
                tries.computeIfAbsent(Skill.CALCULATE, skill -> new ArrayList<>())
                        .addAll(0, hard);
            }
            tries.forEach(this::observe);
            entries.stream()
                    .map(AttemptEntry::mistake)
                    .filter(Objects::nonNull)
                    .forEach(mistake -> mistakes.merge(mistake, 1, Integer::sum));
        }
    }

    /** For each task that got done, whether it was right with no miss or hint before it. */
    private static Map<Skill, List<Boolean>> firstTries(List<AttemptEntry> entries) {
        Map<Skill, List<Boolean>> tries = new EnumMap<>(Skill.class);
        Set<Action> seen = new HashSet<>();
        Skill missed = null;
        for (AttemptEntry entry : entries) {
            if (entry.action() instanceof Action.EnterIntegral) {
                continue;
            }
            if (entry.outcome() == Outcome.WRONG || entry.action() instanceof Action.AskHint) {
                missed = entry.skill();
            } else if (entry.outcome() == Outcome.RIGHT || entry.action().leavesStage()) {
                boolean own = entry.outcome() == Outcome.RIGHT && seen.add(entry.action()) && !entry.byTutor();
                if (missed != null || own) {
                    tries.computeIfAbsent(entry.skill(), skill -> new ArrayList<>())
                            .add(missed == null);
                }
                missed = null;
            }
        }
        if (missed != null) {
            tries.computeIfAbsent(missed, skill -> new ArrayList<>()).add(false);
        }
        return tries;
    }

    private void observe(Skill skill, List<Boolean> tries) {
        int groups = Math.min(OBSERVATIONS, tries.size());
        double p = known.getOrDefault(skill, AT_FIRST);
        for (int group = 0; group < groups; group++) {
            boolean right = !tries.subList(group * tries.size() / groups, (group + 1) * tries.size() / groups)
                    .contains(false);
            double ifKnown = p * (right ? 1 - SLIPS : SLIPS);
            p = ifKnown / (ifKnown + (1 - p) * (right ? GUESSES : 1 - GUESSES));
            p += (1 - p) * LEARNS;
        }
        known.put(skill, p);
    }

    public double of(Skill skill) {
        double p = known.getOrDefault(skill, AT_FIRST);
        return skill == Skill.CALCULATE && !solvesTogether ? Math.min(p, WITHOUT_THE_HARD_PART) : p;
    }

    /** Whether the stages have nothing left to teach on this problem. */
    public boolean hasMastered(Problem problem) {
        return Skill.in(problem).stream().allMatch(skill -> of(skill) >= MASTERED);
    }

    public boolean hasTried(Skill skill) {
        return known.containsKey(skill);
    }

    /** The skill that has been tried and is least sure, unless all such are mastered. */
    public Optional<Skill> weakest() {
        return known.keySet().stream().filter(skill -> of(skill) < MASTERED).min(Comparator.comparingDouble(this::of));
    }

    /** The stages that practice fills in: those whose skills are all mastered, but never so many that nothing is left. */
    public Set<Stage> masteredStages(Problem problem) {
        Set<Skill> needed = Skill.in(problem);
        Set<Stage> stages = EnumSet.noneOf(Stage.class);
        Arrays.stream(Skill.values()).forEach(skill -> stages.add(skill.stage()));
        List<Stage> unsure = needed.stream()
                .filter(skill -> of(skill) < MASTERED)
                .map(Skill::stage)
                .toList();
        stages.removeAll(unsure);
        if (unsure.isEmpty()) {
            stages.removeAll(Set.of(Stage.EQUATIONS, Stage.CALCULATE));
        }
        return stages;
    }

    /** The same for a lesson that may have stages of its own, of which the last to be worked then stays open. */
    public Set<Stage> masteredStages(Lesson lesson, TeachingMethod method) {
        Set<Stage> stages = masteredStages(lesson.problem());
        List<Stage> asked = method.stages(lesson).stream()
                .filter(stage -> !stage.isClosing() && stage != Stage.QUESTIONS)
                .map(Stage::countsAs)
                .toList();
        if (stages.containsAll(asked)) {
            stages.remove(asked.get(asked.size() - 1));
        }
        return stages;
    }

    /** The codes of mistakes made more than once, with their counts, commonest first. */
    public List<Map.Entry<String, Integer>> recurringMistakes() {
        return mistakes.entrySet().stream()
                .filter(mistake -> mistake.getValue() > 1 && !mistake.getKey().equals("other"))
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .toList();
    }
}
