package balancetutor.tutor.stages.drawing;

import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.tutor.TaskCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A drawing laid over the lesson's flowsheet: which drawn unit stands for each of the plant's, and what then differs. */
final class Overlay {
    final Wiring plant;
    final Wiring sketch;

    /** For each of the plant's places, the sketch's, or {@link Flaw#NONE}. */
    private final int[] image;

    /** For each of the sketch's places, the plant's, or {@link Flaw#NONE}. */
    private final int[] original;

    private final List<Flaw> flaws = new ArrayList<>();

    Overlay(Wiring plant, Wiring sketch, int[] image, Leeway leeway) {
        this.plant = plant;
        this.sketch = sketch;
        this.image = image.clone();
        original = new int[sketch.outside() + 1];
        Arrays.fill(original, Flaw.NONE);
        original[sketch.outside()] = plant.outside();
        for (int unit = 0; unit < plant.outside(); unit++) {
            if (image[unit] == Flaw.NONE) {
                flaws.add(new Flaw(Flaw.Kind.MISSING_UNIT, unit, Flaw.NONE));
                continue;
            }
            original[image[unit]] = unit;
            ProcessUnit own = sketch.units.get(image[unit]);
            if (mixesAgain(plant.units.get(unit), own, sketch)) {
                addIdle(own);
            } else if (!leeway.mayBeDrawnAs(plant.units.get(unit), own.type())) {
                flaws.add(new Flaw(Flaw.Kind.WRONG_KIND, unit, image[unit]));
            }
        }
        for (int unit = 0; unit < sketch.outside(); unit++) {
            if (original[unit] == Flaw.NONE) {
                flaws.add(new Flaw(Flaw.Kind.EXTRA_UNIT, Flaw.NONE, unit));
            }
        }
        sketch.idle().forEach(this::addIdle);
        pairStreams();
        flaws.sort(Comparator.comparing(Flaw::kind).thenComparing(Flaw::planned));
    }

    /** Whether a drawn unit stands for a mixer whose work the one before it has done. */
    static boolean mixesAgain(ProcessUnit planned, ProcessUnit drawn, Wiring sketch) {
        return planned.type() == ProcessUnit.Type.MIXER && sketch.followsMixer(drawn);
    }

    private void addIdle(ProcessUnit unit) {
        flaws.add(new Flaw(Flaw.Kind.IDLE_MIXER, Flaw.NONE, sketch.whole.positionOfUnit(unit.id())));
    }

    /** In the order in which to mend them. */
    List<Flaw> flaws() {
        return flaws;
    }

    int imageOf(int planned) {
        return image[planned];
    }

    int originalOf(int drawn) {
        return original[drawn];
    }

    /** Each unit and stream of the plant is a task, and so is each that is drawn too many. */
    TaskCount tally() {
        int tasks = plant.units.size() + plant.streams.size();
        int spoilt =
                (int) flaws.stream().filter(flaw -> flaw.planned() != Flaw.NONE).count();
        return new TaskCount(tasks - spoilt, tasks + flaws.size() - spoilt);
    }

    /** Whether the learner calls a part as the lesson does. That settles which of two alike is meant, and never a verdict. */
    static boolean isNamed(String plannedId, String plannedName, String drawnId, String drawnName) {
        return drawnId.equals(plannedId)
                || drawnName.equalsIgnoreCase(plannedId)
                || (!drawnName.isEmpty() && drawnName.equalsIgnoreCase(plannedName));
    }

    private void pairStreams() {
        List<Integer> planned = byEnds(plant);
        List<Integer> drawn = byEnds(sketch);
        BiPredicate<Integer, Integer> start = (p, d) -> plant.from[p] == original[sketch.from[d]];
        BiPredicate<Integer, Integer> end = (p, d) -> plant.to[p] == original[sketch.to[d]];
        pair(planned, drawn, start.and(end).and(this::isNamed), null);
        pair(planned, drawn, start.and(end), null);
        pair(
                planned,
                drawn,
                (p, d) -> plant.from[p] == original[sketch.to[d]] && plant.to[p] == original[sketch.from[d]],
                Flaw.Kind.REVERSED);
        pair(planned, drawn, start.or(end), Flaw.Kind.MISCONNECTED);
        planned.forEach(p -> flaws.add(new Flaw(Flaw.Kind.MISSING_STREAM, p, Flaw.NONE)));
        drawn.forEach(d -> flaws.add(new Flaw(Flaw.Kind.EXTRA_STREAM, Flaw.NONE, d)));
    }

    private boolean isNamed(int planned, int drawn) {
        Stream theirs = plant.streams.get(planned);
        Stream own = sketch.streams.get(drawn);
        return isNamed(theirs.id(), theirs.name(), own.id(), own.name());
    }

    /** Alike streams stand together, so that mending one flaw leaves the others paired as they were. */
    private static List<Integer> byEnds(Wiring wiring) {
        List<Integer> streams = new ArrayList<>();
        for (int i = 0; i < wiring.streams.size(); i++) {
            streams.add(i);
        }
        streams.sort(Comparator.comparingInt(i -> wiring.from[i] * (wiring.outside() + 1) + wiring.to[i]));
        return streams;
    }

    /** Takes the pairs that fit off both lists. */
    private void pair(
            List<Integer> planned, List<Integer> drawn, BiPredicate<Integer, Integer> fit, Flaw.@Nullable Kind kind) {
        planned.removeIf(theirs -> {
            for (int i = 0; i < drawn.size(); i++) {
                if (fit.test(theirs, drawn.get(i))) {
                    int own = drawn.remove(i);
                    if (kind != null) {
                        flaws.add(new Flaw(kind, theirs, own));
                    }
                    return true;
                }
            }
            return false;
        });
    }
}
