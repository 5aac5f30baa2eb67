package balancetutor.solver;

import static balancetutor.solver.SimulatedPlant.MOLAR_MASSES;
import static balancetutor.solver.SimulatedPlant.OXYGEN;
import static balancetutor.solver.SimulatedPlant.SPECIES;
import static java.util.Objects.requireNonNull;

import balancetutor.solver.SimulatedPlant.Change;
import balancetutor.solver.SimulatedPlant.Kind;
import balancetutor.solver.SimulatedPlant.Pipe;
import balancetutor.solver.SimulatedPlant.Vessel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** True things that a lesson could say about a simulated plant, each with the measures of a state that it fixes. */
final class Facts {
    private final SimulatedPlant plant;
    private final Random random;
    private final boolean byMass;
    private final double[] truth;

    /** Every symbol's meaning. */
    final Map<String, Measure> symbols = new LinkedHashMap<>();

    interface Measure {
        double of(double[] state);

        default Measure over(Measure other) {
            return state -> of(state) / other.of(state);
        }

        default Measure plus(double multiple, Measure other) {
            return state -> of(state) + multiple * other.of(state);
        }
    }

    /** An entry of {@code given} if it has a symbol, and otherwise of {@code relations}. */
    record Fact(String symbol, String json, boolean setsScale, List<Measure> measures) {}

    Facts(SimulatedPlant plant, Random random, boolean byMass) {
        this.plant = plant;
        this.random = random;
        this.byMass = byMass;
        truth = plant.state();
        for (Pipe pipe : plant.pipes) {
            for (boolean mass : List.of(true, false)) {
                symbols.put((mass ? "m[" : "n[") + pipe.id + "]", total(pipe, mass));
                for (int i : pipe.species()) {
                    String indices = "[" + pipe.id + ",c" + i + "]";
                    symbols.put((mass ? "m" : "n") + indices, flow(pipe, i, mass));
                    symbols.put(
                            (mass ? "x" : "y") + indices, flow(pipe, i, mass).over(total(pipe, mass)));
                }
            }
            symbols.put("V[" + pipe.id + "]", total(pipe, true).over(state -> 0.8));
        }
        plant.vessels.stream()
                .filter(vessel -> vessel.kind() == Kind.REACTOR)
                .flatMap(vessel -> vessel.changes().stream())
                .forEach(change -> {
                    symbols.put("extent[" + change.id + "]", state -> state[change.position]);
                    double each = -change.coefficients[change.key] * (byMass ? MOLAR_MASSES[change.key] : 1);
                    symbols.put("G[" + change.id + ",c" + change.key + "]", state -> each * state[change.position]);
                });
    }

    /** What holds in any state of this unit. */
    List<Measure> laws(Vessel vessel) {
        List<Measure> laws = new ArrayList<>();
        for (int i = 0; i < SPECIES && vessel.kind() != Kind.FURNACE; i++) {
            Measure law = formed(List.of(vessel), i);
            for (Change change : vessel.changes()) {
                law = law.plus(-change.coefficients[i], state -> state[change.position]);
            }
            laws.add(law);
        }
        if (vessel.kind() == Kind.FURNACE) {
            for (int[] atoms : SimulatedPlant.ATOMS) {
                laws.add(state -> IntStream.range(0, SPECIES)
                        .mapToDouble(i -> atoms[i] * formed(List.of(vessel), i).of(state))
                        .sum());
            }
        }
        if (vessel.kind() == Kind.FURNACE) {
            vessel.changes().forEach(hidden -> laws.add(state -> state[hidden.position]));
        } else if (vessel.kind() == Kind.SPLITTER) {
            vessel.outlets()
                    .forEach(outlet -> laws.addAll(alike(outlet, vessel.inlets().get(0))));
        }
        return laws;
    }

    /** Anything, anywhere, in any order. */
    List<Fact> scattered() {
        List<Fact> facts = new ArrayList<>();
        plant.pipes.forEach(pipe -> facts.addAll(on(pipe)));
        plant.vessels.forEach(vessel -> facts.addAll(performance(vessel)));
        facts.addAll(reacting(
                "Global",
                plant.vessels,
                plant.pipes.stream().filter(pipe -> pipe.from == null).toList()));
        symbols.keySet().stream()
                .filter(symbol -> symbol.matches("(G|extent).*"))
                .forEach(symbol -> facts.add(given(symbol, 1)));
        for (Pipe pipe : plant.pipes) {
            String a = (byMass ? "m[" : "n[") + pipe.id + "]";
            String b = (byMass ? "m[" : "n[") + plant.pipes.get(random.nextInt(plant.pipes.size())).id + "]";
            Measure sum = measure(a).plus(2, measure(b));
            facts.add(
                    random.nextInt(3) > 0
                            ? ratio(a, b)
                            : relation(
                                    true,
                                    List.of(sum),
                                    "'equation', 'equation': '%s + 2*%s = %s'",
                                    a,
                                    b,
                                    sum.of(truth)));
        }
        return shuffled(facts);
    }

    Fact given(String symbol, double factor) {
        return new Fact(
                symbol,
                "'" + symbol + "': " + factor * measure(symbol).of(truth),
                !symbol.matches("[xy].*"),
                List.of(measure(symbol)));
    }

    List<Fact> on(Pipe pipe) {
        List<Fact> facts = new ArrayList<>();
        boolean mass = random.nextInt(5) == 0 != byMass;
        int[] species = pipe.species();
        String flow = mass ? "m[" : "n[";
        facts.add(given((random.nextInt(8) == 0 ? "V[" : flow) + pipe.id + "]", 1));
        if (species.length > 1) {
            for (int i : species) {
                String amount = mass ? "m" : "n";
                String fraction = mass ? "x" : "y";
                facts.add(given((random.nextInt(4) == 0 ? amount : fraction) + "[" + pipe.id + ",c" + i + "]", 1));
            }
        }
        if (species.length > 2 && random.nextInt(3) == 0) {
            Measure rest = total(pipe, mass).plus(-1, flow(pipe, species[0], mass));
            Measure share = flow(pipe, species[1], mass).over(rest);
            boolean sized = random.nextInt(3) == 0;
            facts.add(relation(
                    sized,
                    sized ? List.of(share, rest) : List.of(share),
                    "'analysis', 'stream': '%s', 'by': '%s', 'without': ['c%d'], 'shares': {'c%d': %s}%s",
                    pipe.id,
                    mass ? "mass" : "mole",
                    species[0],
                    species[1],
                    share.of(truth),
                    sized ? ", 'total': " + rest.of(truth) : ""));
        }
        return shuffled(facts);
    }

    List<Fact> performance(Vessel vessel) {
        List<Fact> facts = new ArrayList<>(reacting(vessel.id(), List.of(vessel), vessel.inlets()));
        Pipe inlet = vessel.inlets().get(0);
        Pipe last = vessel.outlets().get(vessel.outlets().size() - 1);
        String letter = byMass ? "m[" : "n[";
        for (Pipe outlet : vessel.outlets().subList(0, vessel.outlets().size() - 1)) {
            if (vessel.kind() != Kind.SEPARATOR) {
                facts.add(ratio(letter + outlet.id + "]", letter + (random.nextBoolean() ? inlet : last).id + "]"));
            }
            if (vessel.kind() == Kind.DECANTER && outlet.species().length > 1) {
                facts.add(relation(
                        false, alike(outlet, last), "'sameComposition', 'streams': ['%s', '%s']", outlet.id, last.id));
            }
            if (vessel.kind() == Kind.SPLITTER) {
                continue;
            }
            for (int i : outlet.species()) {
                Measure recovery = flow(outlet, i, false).over(flow(inlet, i, false));
                if (vessel.inlets().size() == 1) {
                    facts.add(relation(
                            false,
                            List.of(recovery),
                            "'recovery', 'species': 'c%d', 'from': '%s', 'to': '%s', 'value': %s",
                            i,
                            inlet.id,
                            outlet.id,
                            recovery.of(truth)));
                } else if (last.moles[i] > 0) {
                    facts.add(ratio(letter + outlet.id + ",c" + i + "]", letter + last.id + ",c" + i + "]"));
                }
            }
        }
        return shuffled(facts);
    }

    private List<Fact> reacting(String over, List<Vessel> vessels, List<Pipe> inlets) {
        List<Fact> facts = new ArrayList<>();
        List<Vessel> reactors =
                vessels.stream().filter(vessel -> !vessel.changes().isEmpty()).toList();
        List<Integer> used = new ArrayList<>();
        List<Integer> made = new ArrayList<>();
        for (int i = 0; i < SPECIES; i++) {
            double net = formed(reactors, i).of(truth);
            if (Math.abs(net) > 1e-3) {
                (net > 0 ? made : used).add(i);
            }
        }
        for (int i : used) {
            Measure fed = carried(inlets, i);
            Measure gone = formed(reactors, i).over(state -> -1);
            facts.add(relation(
                    false,
                    List.of(gone.over(fed)),
                    "'conversion', 'over': '%s', 'species': 'c%d', 'value': %s",
                    over,
                    i,
                    Math.min(1, gone.over(fed).of(truth))));
            int product = made.get(random.nextInt(made.size()));
            boolean perFed = random.nextBoolean();
            Measure yielded = formed(reactors, product).over(perFed ? fed : gone);
            double ideal = Math.ceil(yielded.of(truth) + 0.01);
            facts.add(relation(
                    false,
                    List.of(yielded),
                    "'yield', 'over': '%s', 'product': 'c%d', 'reactant': 'c%d', 'per': '%s', 'ideal': %s, 'value': %s",
                    over,
                    product,
                    i,
                    perFed ? "fed" : "consumed",
                    ideal,
                    yielded.of(truth) / ideal));
        }
        if (made.size() > 1) {
            Measure selectivity = formed(reactors, made.get(0)).over(formed(reactors, made.get(1)));
            facts.add(relation(
                    false,
                    List.of(selectivity),
                    "'selectivity', 'over': '%s', 'product': 'c%d', 'byproduct': 'c%d', 'value': %s",
                    over,
                    made.get(0),
                    made.get(1),
                    selectivity.of(truth)));
        }
        Measure supply = carried(inlets, OXYGEN)
                .over(carried(inlets, 0)
                        .plus(0.25, carried(inlets, 2))
                        .plus(0.25, carried(inlets, 5))
                        .over(state -> 0.5));
        if (used.contains(OXYGEN) && supply.of(truth) > 1) {
            facts.add(relation(
                    false,
                    List.of(supply),
                    "'excess', 'over': '%s', 'species': 'c1', 'value': %s",
                    over,
                    supply.of(truth) - 1));
        }
        return facts;
    }

    private Fact ratio(String of, String to) {
        Measure ratio = measure(of).over(measure(to));
        return relation(false, List.of(ratio), "'ratio', 'of': '%s', 'to': '%s', 'value': %s", of, to, ratio.of(truth));
    }

    private static Fact relation(boolean setsScale, List<Measure> measures, String format, Object... parts) {
        return new Fact("", "{'type': " + String.format(Locale.ROOT, format, parts) + "}", setsScale, measures);
    }

    private Measure measure(String symbol) {
        return requireNonNull(symbols.get(symbol));
    }

    private static List<Measure> alike(Pipe a, Pipe b) {
        return Arrays.stream(a.species())
                .skip(1)
                .mapToObj(i -> flow(a, i, false)
                        .over(total(a, false))
                        .plus(-1, flow(b, i, false).over(total(b, false))))
                .toList();
    }

    private static Measure formed(List<Vessel> vessels, int species) {
        Measure net = state -> 0;
        for (Vessel vessel : vessels) {
            net = net.plus(1, carried(vessel.outlets(), species)).plus(-1, carried(vessel.inlets(), species));
        }
        return net;
    }

    private static Measure carried(List<Pipe> pipes, int species) {
        Measure sum = state -> 0;
        for (Pipe pipe : pipes) {
            sum = sum.plus(1, flow(pipe, species, false));
        }
        return sum;
    }

    private static Measure flow(Pipe pipe, int species, boolean mass) {
        return state -> state[pipe.first + species] * (mass ? MOLAR_MASSES[species] : 1);
    }

    private static Measure total(Pipe pipe, boolean mass) {
        Measure sum = state -> 0;
        for (int i : pipe.species()) {
            sum = sum.plus(1, flow(pipe, i, mass));
        }
        return sum;
    }

    private List<Fact> shuffled(List<Fact> facts) {
        Collections.shuffle(facts, random);
        return facts;
    }
}
