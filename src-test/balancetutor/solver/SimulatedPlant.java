package balancetutor.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A random flowsheet and its steady state, found by running it forwards until nothing changes. It uses nothing of the
 * product, so that it can be the truth that the solver is held against.
 */
final class SimulatedPlant {
    static final String[] FORMULAS = {"CH4", "O2", "CO", "CO2", "H2O", "H2", "N2"};
    static final double[] MOLAR_MASSES = {16, 32, 28, 44, 18, 2, 28};
    static final int SPECIES = FORMULAS.length;
    static final int OXYGEN = 1;
    /** Carbon, hydrogen, oxygen and nitrogen in each species. */
    static final int[][] ATOMS = {
        {1, 0, 1, 1, 0, 0, 0}, {4, 0, 0, 0, 2, 2, 0}, {0, 2, 1, 2, 1, 0, 0}, {0, 0, 0, 0, 0, 0, 2}
    };

    private static final double[][] REACTIONS = {
        {-1, -2, 0, 1, 2, 0, 0}, {0, -0.5, -1, 1, 0, 0, 0}, {0, 0, -1, 1, -1, 1, 0}, {-1, 0, 1, 0, -1, 3, 0}
    };

    final List<Vessel> vessels = new ArrayList<>();
    final List<Pipe> pipes = new ArrayList<>();
    final List<Change> changes = new ArrayList<>();

    enum Kind {
        MIXER,
        SEPARATOR,
        /** A separator whose outlets happen to have one composition. */
        DECANTER,
        SPLITTER,
        REACTOR,
        /** A reactor whose reactions the lesson does not state. */
        FURNACE
    }

    record Vessel(String id, Kind kind, List<Pipe> inlets, List<Pipe> outlets, List<Change> changes) {}

    /** A stream. Its molar flows are at {@code first} and after in a state; {@code shares} are of what its unit gives out. */
    static final class Pipe {
        String id = "";
        int first;

        @Nullable
        Vessel from;

        @Nullable
        Vessel to;

        final double[] shares = new double[SPECIES];
        final double[] moles = new double[SPECIES];

        IntStream entries() {
            return IntStream.range(first, first + SPECIES);
        }

        int[] species() {
            return IntStream.range(0, SPECIES).filter(i -> moles[i] > 0).toArray();
        }
    }

    /** A reaction that converts a share of its key reactant. */
    static final class Change {
        String id = "";
        int position;
        double[] coefficients = {};
        int key;
        double conversion;
        double extent;
    }

    private SimulatedPlant() {}

    static SimulatedPlant draw(Random random, int mostUnits) {
        while (true) {
            SimulatedPlant plant = new SimulatedPlant();
            plant.build(random, 1 + random.nextInt(mostUnits));
            if (plant.settles()) {
                return plant;
            }
        }
    }

    /** Every species flow, then every extent. */
    double[] state() {
        double[] state = new double[pipes.size() * SPECIES + changes.size()];
        pipes.forEach(pipe -> System.arraycopy(pipe.moles, 0, state, pipe.first, SPECIES));
        for (int r = 0; r < changes.size(); r++) {
            changes.get(r).position = pipes.size() * SPECIES + r;
            state[changes.get(r).position] = changes.get(r).extent;
        }
        return state;
    }

    private void build(Random random, int size) {
        List<Pipe> open = new ArrayList<>();
        for (int u = 0; u < size; u++) {
            Kind kind = List.of(
                            Kind.MIXER,
                            Kind.SEPARATOR,
                            Kind.SEPARATOR,
                            Kind.SEPARATOR,
                            Kind.DECANTER,
                            Kind.SPLITTER,
                            Kind.SPLITTER,
                            Kind.REACTOR,
                            Kind.REACTOR,
                            Kind.FURNACE)
                    .get(random.nextInt(10));
            Vessel vessel = new Vessel("U" + u, kind, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            connect(open.isEmpty() ? feed(random) : open.remove(random.nextInt(open.size())), vessel);
            if (kind == Kind.MIXER || (kind != Kind.SPLITTER && random.nextInt(4) == 0)) {
                connect(open.isEmpty() || random.nextBoolean() ? feed(random) : open.remove(0), vessel);
            }
            if (kind == Kind.REACTOR || kind == Kind.FURNACE) {
                react(random, vessel);
            }
            boolean divides = kind == Kind.SEPARATOR || kind == Kind.DECANTER || kind == Kind.SPLITTER;
            divide(random, vessel, divides ? 2 + random.nextInt(5) / 4 : 1);
            open.addAll(vessel.outlets);
            List<Vessel> earlier =
                    vessels.stream().filter(each -> each.kind != Kind.SPLITTER).toList();
            if (divides && !earlier.isEmpty() && random.nextBoolean()) {
                connect(open.remove(open.size() - 1), earlier.get(random.nextInt(earlier.size())));
            }
            vessels.add(vessel);
        }
    }

    private void react(Random random, Vessel vessel) {
        int first = random.nextInt(REACTIONS.length);
        int count = 1 + random.nextInt(2);
        Pipe reagents = pipe();
        connect(reagents, vessel);
        for (int k = 0; k < count; k++) {
            Change change = new Change();
            change.id = "r" + changes.size();
            change.coefficients = REACTIONS[(first + k) % REACTIONS.length];
            change.key = change.coefficients[0] < 0 ? 0 : 2;
            change.conversion = count == 1 && random.nextInt(5) == 0 ? 1 : random.nextDouble(0.15, 0.9 / count);
            for (int i = 0; i < SPECIES; i++) {
                if (change.coefficients[i] < 0) {
                    reagents.moles[i] += random.nextDouble(10, 40) * (i == change.key ? 1 : 4);
                }
            }
            changes.add(change);
            vessel.changes.add(change);
        }
    }

    private void divide(Random random, Vessel vessel, int ways) {
        double[] sums = new double[SPECIES];
        int[] only = random.ints(SPECIES, 0, 2 * ways).toArray();
        for (int way = 0; way < ways; way++) {
            Pipe outlet = pipe();
            outlet.from = vessel;
            vessel.outlets.add(outlet);
            double even = random.nextDouble(0.2, 1);
            for (int i = 0; i < SPECIES; i++) {
                if (vessel.kind != Kind.SEPARATOR) {
                    outlet.shares[i] = even;
                } else if (only[i] < ways && only[i] != way) {
                    outlet.shares[i] = 0;
                } else {
                    outlet.shares[i] = random.nextDouble(0.1, 1);
                }
                sums[i] += outlet.shares[i];
            }
        }
        vessel.outlets.forEach(outlet -> Arrays.setAll(outlet.shares, i -> outlet.shares[i] / sums[i]));
    }

    private Pipe feed(Random random) {
        Pipe feed = pipe();
        random.ints(1 + random.nextInt(3), 0, SPECIES)
                .boxed()
                .toList()
                .forEach(i -> feed.moles[i] = random.nextDouble(5, 100));
        return feed;
    }

    private Pipe pipe() {
        Pipe pipe = new Pipe();
        pipe.id = "s" + pipes.size();
        pipe.first = pipes.size() * SPECIES;
        pipes.add(pipe);
        return pipe;
    }

    private static void connect(Pipe pipe, Vessel vessel) {
        pipe.to = vessel;
        vessel.inlets.add(pipe);
    }

    private boolean settles() {
        for (int pass = 0; pass < 600; pass++) {
            double[] before = state();
            vessels.forEach(SimulatedPlant::run);
            if (Arrays.equals(before, state())) {
                return Arrays.stream(before).allMatch(flow -> flow == 0 || flow > 1e-3)
                        && pipes.stream().allMatch(pipe -> pipe.species().length > 0);
            }
        }
        return false;
    }

    private static void run(Vessel vessel) {
        double[] fed = new double[SPECIES];
        vessel.inlets.forEach(inlet -> Arrays.setAll(fed, i -> fed[i] + inlet.moles[i]));
        double[] left = fed.clone();
        for (Change change : vessel.changes) {
            change.extent = change.conversion * fed[change.key];
            Arrays.setAll(left, i -> left[i] + change.coefficients[i] * change.extent);
        }
        vessel.outlets.forEach(outlet -> Arrays.setAll(outlet.moles, i -> outlet.shares[i] * left[i]));
    }
}
