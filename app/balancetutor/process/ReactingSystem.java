package balancetutor.process;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.numerics.RowSpace;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What comes to equilibrium at a reactor's outlet: an ideal mixture, and perhaps pure solids or liquids beside it.
 *
 * @param byElements whether no reactions are stated. The {@code reactions} are then an independent set, each named after
 *     the species that it forms from the same few key species.
 * @param outlets the stream by which each species of the system leaves
 * @param phases of those species, and of the inerts in the {@code stream}
 * @param worth of each species that enters by elements and is not in the stream, in moles of the key species
 */
public record ReactingSystem(
        String reactor,
        String stream,
        boolean byElements,
        List<Reaction> reactions,
        Map<String, String> outlets,
        Map<String, Phase> phases,
        Map<String, Map<String, Double>> worth) {
    private static final int LARGEST_MULTIPLE = 12;

    /**
     * The system of stated reactions. A solid that the stream lacks may leave by another outlet; any other species that
     * it lacks is left out.
     */
    public static ReactingSystem of(Flowsheet flowsheet, ProcessUnit reactor, Stream stream, List<Reaction> reactions) {
        Map<String, String> outlets = new LinkedHashMap<>();
        Map<String, Phase> phases = phasesIn(flowsheet, stream);
        for (String species : reactions.stream()
                .flatMap(reaction -> reaction.species().stream())
                .toList()) {
            Optional<Stream> outlet = stream.carries(species)
                    ? Optional.of(stream)
                    : flowsheet.outlets(reactor.id()).stream()
                            .filter(other ->
                                    other.carries(species) && phaseOf(flowsheet, other, species) == Phase.SOLID)
                            .findFirst();
            outlet.ifPresent(found -> {
                outlets.put(species, found.id());
                phases.put(species, phaseOf(flowsheet, found, species));
            });
        }
        return new ReactingSystem(reactor.id(), stream.id(), false, reactions, outlets, phases, Map.of());
    }

    /**
     * The system of all the stream's species that have a formula. A species of the reactor that cannot be made from
     * them has no {@code worth}.
     */
    public static ReactingSystem ofElements(Flowsheet flowsheet, ProcessUnit reactor, Stream stream) {
        Map<String, Phase> phases = phasesIn(flowsheet, stream);
        Map<String, Map<String, Double>> atoms = new LinkedHashMap<>();
        for (Species species : flowsheet.species()) {
            if (species.formula() != null) {
                atoms.put(species.id(), species.formula().atoms());
            }
        }
        Function<String, Map<String, Double>> atomsOf = species -> requireNonNull(atoms.get(species));
        List<Stream> inlets = flowsheet.inlets(reactor.id());
        List<String> members =
                stream.species().stream().filter(atoms::containsKey).toList();
        // Key species that are fed and are simple give the reactions that textbooks use.
        RowSpace<String, String> keys = new RowSpace<>();
        Set<String> formed = new HashSet<>(members);
        members.stream()
                .sorted(Comparator.<String, Phase>comparing(species -> requireNonNull(phases.get(species)))
                        .thenComparing(species -> inlets.stream().noneMatch(inlet -> inlet.carries(species)))
                        .thenComparingInt(species -> atomsOf.apply(species).size()))
                .filter(species -> keys.add(species, atomsOf.apply(species)))
                .forEachOrdered(formed::remove);
        Map<String, String> outlets = new LinkedHashMap<>();
        List<Reaction> reactions = new ArrayList<>();
        for (String species : members) {
            outlets.put(species, stream.id());
            if (formed.contains(species)) {
                reactions.add(forming(
                        species, keys.combination(atomsOf.apply(species)).orElseThrow(), members));
            }
        }
        Map<String, Map<String, Double>> worth = new LinkedHashMap<>();
        atoms.forEach((species, own) -> keys.combination(own)
                .filter(any -> !stream.carries(species))
                .ifPresent(parts -> worth.put(species, parts)));
        return new ReactingSystem(reactor.id(), stream.id(), true, List.copyOf(reactions), outlets, phases, worth);
    }

    /** In whole numbers, if small ones will do. */
    private static Reaction forming(String species, Map<String, Double> parts, List<String> order) {
        OptionalInt whole = IntStream.rangeClosed(1, LARGEST_MULTIPLE)
                .filter(times -> parts.values().stream()
                        .allMatch(part -> Math.abs(times * part - Math.rint(times * part)) < 1e-9))
                .findFirst();
        Map<String, Double> coefficients = new LinkedHashMap<>();
        for (String each : order) {
            double coefficient = whole.orElse(1) * (each.equals(species) ? 1 : -parts.getOrDefault(each, 0.0));
            if (coefficient != 0) {
                coefficients.put(each, whole.isPresent() ? Math.rint(coefficient) : coefficient);
            }
        }
        return new Reaction(species, coefficients, true);
    }

    private static Map<String, Phase> phasesIn(Flowsheet flowsheet, Stream stream) {
        Map<String, Phase> phases = new LinkedHashMap<>();
        stream.species().forEach(species -> phases.put(species, phaseOf(flowsheet, stream, species)));
        return phases;
    }

    private static Phase phaseOf(Flowsheet flowsheet, Stream stream, String species) {
        Substance substance = flowsheet.species(species).thermo();
        return stream.phases().getOrDefault(species, substance == null ? Phase.GAS : substance.standardPhase());
    }

    public List<String> species() {
        return List.copyOf(outlets.keySet());
    }

    public String outletOf(String species) {
        return outlets.getOrDefault(species, stream);
    }

    public Phase phaseOf(String species) {
        return requireNonNull(phases.get(species), species);
    }

    /** Whether the mixture is a gas. Otherwise it is a liquid. */
    public boolean isGas() {
        return phases.containsValue(Phase.GAS);
    }

    /** Whether the species is a phase of its own, with activity 1. */
    public boolean isPure(String species) {
        return phaseOf(species) != (isGas() ? Phase.GAS : Phase.LIQUID);
    }

    /** The moles that a reaction adds to the mixture. */
    public double growth(Reaction reaction) {
        return reaction.species().stream()
                .filter(species -> !isPure(species))
                .mapToDouble(reaction::coefficient)
                .reduce(0, Gradient::add);
    }

    /** The mixture's share of the stream's moles, which is less than 1 where that carries a solid. */
    public Expr share() {
        return Expr.ONE.plus(Expr.sum(phases.keySet().stream()
                .filter(species -> isPure(species) && outletOf(species).equals(stream))
                .map(species -> Quantity.MOLE_FRACTION.at(stream, species).negated())
                .toList()));
    }

    /** The symbol of a reaction's equilibrium constant. */
    public Symbol constantOf(Reaction reaction) {
        return byElements
                ? Quantity.EQUILIBRIUM_CONSTANT.at(stream, reaction.id())
                : Quantity.EQUILIBRIUM_CONSTANT.at(reaction.id());
    }
}
