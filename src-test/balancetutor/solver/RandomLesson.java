package balancetutor.solver;

import balancetutor.solver.Facts.Fact;
import balancetutor.solver.SimulatedPlant.Change;
import balancetutor.solver.SimulatedPlant.Kind;
import balancetutor.solver.SimulatedPlant.Pipe;
import balancetutor.solver.SimulatedPlant.Vessel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A lesson built backwards: a simulated plant, and just enough independent facts about it to fix it. */
public final class RandomLesson {
    /** A fact is taken if at least this much of its direction is new, which keeps the problem well conditioned. */
    private static final double NEW_ENOUGH = 0.03;

    final long seed;
    final Random random;
    final Facts facts;
    final List<Fact> chosen = new ArrayList<>();
    final Map<String, Double> truth = new LinkedHashMap<>();

    private final SimulatedPlant plant;
    private final double[] state;

    private final boolean byMass;
    private final boolean extents;
    private final Directions fixed;

    private RandomLesson(long seed, Random random, boolean forward) {
        this.seed = seed;
        this.random = random;
        plant = SimulatedPlant.draw(random, random.nextInt(8) == 0 ? 14 : 5);
        state = plant.state();
        fixed = new Directions(state, IntStream.range(0, state.length));
        byMass = random.nextBoolean();
        extents = !byMass || random.nextInt(3) == 0;
        facts = new Facts(plant, random, byMass);
        facts.symbols.forEach((symbol, measure) -> truth.put(symbol, measure.of(state)));
        plant.vessels.forEach(vessel -> facts.laws(vessel).forEach(law -> fixed.extend(List.of(law), 1e-6)));
        List<Fact> offered = forward ? forward() : facts.scattered();
        if (!forward && random.nextBoolean()) {
            // As in textbooks: hardly any flow is given.
            offered.sort(Comparator.comparing(Fact::setsScale));
        }
        chosen.addAll(enough(offered, fixed, forward ? 1e-3 : NEW_ENOUGH));
    }

    /** With {@code forward}, the data are the feeds and each unit's performance; otherwise they lie anywhere. */
    public static RandomLesson draw(long seed, boolean forward) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        while (true) {
            RandomLesson lesson = new RandomLesson(seed, random, forward);
            if (lesson.fixed.isComplete()) {
                return lesson;
            }
        }
    }

    /** What fixes each feed, and each unit's outlets once its inlets are known. */
    private List<Fact> forward() {
        List<Fact> all = new ArrayList<>();
        for (Pipe pipe : plant.pipes) {
            all.addAll(
                    pipe.from != null
                            ? List.of()
                            : enough(facts.on(pipe), new Directions(state, pipe.entries()), NEW_ENOUGH));
        }
        for (Vessel vessel : plant.vessels) {
            Directions own = new Directions(
                    state,
                    IntStream.concat(
                            vessel.outlets().stream().flatMapToInt(Pipe::entries),
                            vessel.changes().stream().mapToInt(change -> change.position)));
            facts.laws(vessel).forEach(law -> own.extend(List.of(law), 1e-6));
            all.addAll(enough(facts.performance(vessel), own, NEW_ENOUGH));
        }
        return all;
    }

    private static List<Fact> enough(List<Fact> offered, Directions directions, double least) {
        List<Fact> taken = new ArrayList<>();
        for (Fact fact : offered) {
            if (!directions.isComplete() && directions.extend(fact.measures(), least)) {
                taken.add(fact);
            }
        }
        return taken;
    }

    public String text() {
        return text(chosen, list -> {});
    }

    /** The lesson file with these facts; {@code order} may rearrange each of its lists. */
    String text(List<Fact> stated, Consumer<List<?>> order) {
        Function<java.util.stream.Stream<String>, String> joined = items -> {
            List<String> list = new ArrayList<>(items.toList());
            order.accept(list);
            return String.join(", ", list);
        };
        return """
                {'format': 1, 'id': 'random-%d', 'title': 'Random', 'flowUnit': '%s', 'reactionVariables': '%s',
                 'species': [%s],
                 'units': [%s],
                 'streams': [%s],
                 'given': {%s},
                 'relations': [%s]}
                """.formatted(
                        seed,
                        byMass ? "kg/h" : "kmol/h",
                        extents ? "extents" : "generations",
                        joined.apply(IntStream.range(0, SimulatedPlant.SPECIES)
                                .mapToObj(i -> "{'id': 'c" + i + "', 'formula': '" + SimulatedPlant.FORMULAS[i]
                                        + "', 'molarMass': " + SimulatedPlant.MOLAR_MASSES[i] + "}")),
                        joined.apply(plant.vessels.stream().map(RandomLesson::unit)),
                        joined.apply(plant.pipes.stream()
                                .map(pipe -> stream(
                                        pipe,
                                        joined.apply(
                                                Arrays.stream(pipe.species()).mapToObj(i -> "'c" + i + "'"))))),
                        joined.apply(stated.stream()
                                .filter(fact -> !fact.symbol().isEmpty())
                                .map(Fact::json)),
                        joined.apply(stated.stream()
                                .filter(fact -> fact.symbol().isEmpty())
                                .map(Fact::json)))
                .replace('\'', '"');
    }

    private static String stream(Pipe pipe, String species) {
        return "{'id': '" + pipe.id + "'" + (pipe.from == null ? "" : ", 'from': '" + pipe.from.id() + "'")
                + (pipe.to == null ? "" : ", 'to': '" + pipe.to.id() + "'") + ", 'density': '0.8 kg/L', 'species': ["
                + species + "]}";
    }

    private static String unit(Vessel vessel) {
        String type = switch (vessel.kind()) {
            case MIXER -> "mixer";
            case SEPARATOR, DECANTER -> "separator";
            case SPLITTER -> "splitter";
            case REACTOR, FURNACE -> "reactor";
        };
        String reactions = vessel.changes().stream()
                .map(change -> "{'id': '" + change.id + "', 'equation': '" + side(change, -1) + " -> " + side(change, 1)
                        + "'}")
                .collect(Collectors.joining(", ", ", 'reactions': [", "]"));
        return "{'id': '" + vessel.id() + "', 'type': '" + type + "'" + (vessel.kind() == Kind.REACTOR ? reactions : "")
                + "}";
    }

    private static String side(Change change, int sign) {
        return IntStream.range(0, SimulatedPlant.SPECIES)
                .filter(i -> sign * change.coefficients[i] > 0)
                .mapToObj(i -> sign * change.coefficients[i] + " c" + i)
                .collect(Collectors.joining(" + "));
    }
}
