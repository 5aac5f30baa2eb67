package balancetutor.tutor.stages.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A drawing as plain lists, for tests to change. An end is the position of a unit, or {@link #OUT}. */
record Doodle(List<ProcessUnit.Type> kinds, List<Doodle.Arrow> arrows) {
    static final int OUT = -1;

    record Arrow(int from, int to) {}

    static Doodle of(Flowsheet plant) {
        return new Doodle(
                plant.units().stream().map(ProcessUnit::type).toList(),
                plant.streams().stream()
                        .map(stream -> new Arrow(
                                stream.from() == null ? OUT : plant.positionOfUnit(stream.from()),
                                stream.to() == null ? OUT : plant.positionOfUnit(stream.to())))
                        .toList());
    }

    static Learner learner(String lesson, Mode mode) {
        return Learner.of(new AttemptHeader(
                Learner.source(lesson),
                Map.of(),
                TeachingMethods.drawingFirst(TeachingMethods.CURRENT),
                mode,
                Set.of()));
    }

    Doodle copy() {
        return new Doodle(new ArrayList<>(kinds), new ArrayList<>(arrows));
    }

    /** Draws it in a random order, under names that are random or, worse, those of other parts of the lesson. */
    DrawWork drawnFor(AttemptContext context, Random random) {
        DrawWork work = new DrawWork(context);
        List<String> names = new ArrayList<>(List.of("", "x", "Reactor"));
        context.flowsheet().units().forEach(unit -> names.add(unit.name()));
        context.flowsheet().streams().forEach(stream -> names.addAll(List.of(stream.id(), stream.name())));
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, kinds.size()).boxed().toList());
        Collections.shuffle(order, random);
        Map<Integer, String> ids = new HashMap<>(Map.of(OUT, ""));
        for (int unit : order) {
            ids.put(unit, work.newUnit(kinds.get(unit)).id());
            take(
                    work,
                    new Action.DrawUnit(ids.get(unit), kinds.get(unit).key(), names.get(random.nextInt(names.size()))));
        }
        List<Arrow> shuffled = new ArrayList<>(arrows);
        Collections.shuffle(shuffled, random);
        for (Arrow arrow : shuffled) {
            take(
                    work,
                    new Action.DrawStream(
                            work.newStream("", "").id(),
                            ids.get(arrow.from),
                            ids.get(arrow.to),
                            names.get(random.nextInt(names.size()))));
        }
        return work;
    }

    static void take(DrawWork work, Action action) {
        Feedback feedback = work.judge(action);
        assertThat(feedback.outcome()).as("%s", action).isIn(Outcome.NEUTRAL, Outcome.RIGHT);
        work.apply(action, feedback);
    }

    /** Whether some order of its units makes it the other, found by trying them all. */
    boolean isLike(Doodle other) {
        return kinds.size() == other.kinds.size() && arrows.size() == other.arrows.size() && fits(other, List.of());
    }

    private boolean fits(Doodle other, List<Integer> chosen) {
        if (chosen.size() == kinds.size()) {
            List<Arrow> left = new ArrayList<>(other.arrows);
            return arrows.stream()
                    .allMatch(arrow -> left.remove(new Arrow(
                            arrow.from == OUT ? OUT : chosen.get(arrow.from),
                            arrow.to == OUT ? OUT : chosen.get(arrow.to))));
        }
        for (int unit = 0; unit < kinds.size(); unit++) {
            List<Integer> more = new ArrayList<>(chosen);
            more.add(unit);
            if (!chosen.contains(unit) && other.kinds.get(unit) == kinds.get(chosen.size()) && fits(other, more)) {
                return true;
            }
        }
        return false;
    }
}
