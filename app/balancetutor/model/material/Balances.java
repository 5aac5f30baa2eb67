package balancetutor.model.material;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Balance.Role;
import balancetutor.model.balance.Balance.Term;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Writes the balances of a control volume, in species flows and the lesson's reaction variables. */
public final class Balances {
    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Stoichiometry stoichiometry;
    private final Map<String, List<Balance>> conserved = new ConcurrentHashMap<>();

    public Balances(Problem problem, Stoichiometry stoichiometry) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.stoichiometry = stoichiometry;
    }

    /** The total balance in mass or in moles. Only the one in moles has the reactions in it. */
    public Balance total(ControlVolume volume, Quantity flow) {
        List<Term> terms = streamTerms(volume, stream -> flow.at(stream.id()));
        if (flow == Quantity.MOLAR_FLOW) {
            for (Reaction reaction : volume.reactions()) {
                double change = reaction.coefficients().values().stream().reduce(0.0, Gradient::add);
                addPerExtent(terms, reaction, change);
            }
        }
        return new Balance(new Origin(Origin.Kind.TOTAL_BALANCE, volume.id(), ""), terms);
    }

    /** One species' balance in mass or in moles. */
    public Balance species(ControlVolume volume, String species, Quantity flow) {
        List<Term> terms =
                streamTerms(volume, stream -> stream.carries(species) ? flow.at(stream.id(), species) : Expr.ZERO);
        for (Reaction reaction : volume.reactions()) {
            double coefficient = reaction.coefficient(species);
            if (coefficient != 0) {
                terms.add(new Term(
                        coefficient > 0 ? Role.FORMED : Role.USED_UP,
                        reaction.id(),
                        stoichiometry.generation(reaction, species, flow)));
            }
        }
        return new Balance(new Origin(Origin.Kind.SPECIES_BALANCE, volume.id(), species), terms);
    }

    /** One element's balance in moles of atoms, over those of {@code species} that have a formula. */
    public Balance element(ControlVolume volume, String element, Set<String> species) {
        List<Term> terms = streamTerms(
                volume,
                stream -> Expr.sum(stream.species().stream()
                        .filter(species::contains)
                        .map(each -> Expr.of(atoms(each, element)).times(Quantity.MOLAR_FLOW.at(stream.id(), each)))
                        .toList()));
        // A stated reaction conserves the element, but may move it between these species and others.
        for (Reaction reaction : volume.reactions()) {
            double change = species.stream()
                    .mapToDouble(each -> reaction.coefficient(each) * atoms(each, element))
                    .reduce(0, Gradient::add);
            addPerExtent(terms, reaction, change);
        }
        return new Balance(new Origin(Origin.Kind.ELEMENT_BALANCE, volume.id(), element), terms);
    }

    /** The species of the volume that are not conserved, because a reactor with no stated reactions rearranges them. */
    public Set<String> rearranged(ControlVolume volume) {
        Set<String> rearranged = new LinkedHashSet<>();
        for (ProcessUnit unit : volume.units()) {
            if (unit.isBalancedByElements()) {
                rearranged.addAll(ControlVolume.of(flowsheet, unit).species());
            }
        }
        rearranged.removeIf(species -> flowsheet.species(species).formula() == null);
        return rearranged;
    }

    /** The species that have a balance of their own, in the lesson's order of first appearance. */
    public List<String> balancedSpecies(ControlVolume volume) {
        Set<String> species = volume.species();
        species.removeAll(rearranged(volume));
        return List.copyOf(species);
    }

    /** Whether the species' balances add up to the total, so that one of them is discarded. */
    public boolean hasDependentBalance(ControlVolume volume) {
        return !volume.isSplitter()
                && !volume.isProcess()
                && rearranged(volume).isEmpty()
                && !volume.species().isEmpty();
    }

    /** Everything that the volume conserves, each once: a balance for each species, or for each independent element. */
    public List<Balance> conserved(ControlVolume volume) {
        return new ArrayList<>(conserved.computeIfAbsent(volume.id(), id -> writeConserved(volume)));
    }

    private List<Balance> writeConserved(ControlVolume volume) {
        List<Balance> balances = new ArrayList<>();
        Set<String> rearranged = rearranged(volume);
        if (!rearranged.isEmpty()) {
            rearranged.retainAll(volume.species());
            RowSpace<String, String> independent = new RowSpace<>();
            for (String element : elements(rearranged)) {
                Map<String, Double> atoms = new LinkedHashMap<>();
                rearranged.forEach(species -> atoms.put(species, atoms(species, element)));
                if (independent.add(element, atoms)) {
                    balances.add(element(volume, element, rearranged));
                }
            }
        }
        for (String species : balancedSpecies(volume)) {
            balances.add(species(volume, species, problem.flow()));
        }
        return balances;
    }

    /** The elements of those of these species that have a formula. */
    public Set<String> elements(Collection<String> species) {
        Set<String> elements = new LinkedHashSet<>();
        for (String each : species) {
            Formula formula = flowsheet.species(each).formula();
            elements.addAll(formula == null ? Set.of() : formula.atoms().keySet());
        }
        return elements;
    }

    /** The equation that a splitter's outlet has the same fraction of a species as its inlet. */
    public ProcessEquation equalComposition(ProcessUnit splitter, Stream outlet, String species) {
        Stream inlet = flowsheet.inlets(splitter.id()).get(0);
        return new ProcessEquation(
                new Origin(Origin.Kind.EQUAL_COMPOSITION, outlet.id(), species),
                new Equation(
                        problem.fraction().at(outlet.id(), species),
                        problem.fraction().at(inlet.id(), species)));
    }

    private static void addPerExtent(List<Term> terms, Reaction reaction, double change) {
        if (change != 0) {
            terms.add(new Term(
                    change > 0 ? Role.FORMED : Role.USED_UP,
                    reaction.id(),
                    Expr.of(Math.abs(change)).times(Quantity.EXTENT.at(reaction.id()))));
        }
    }

    private double atoms(String species, String element) {
        Formula formula = flowsheet.species(species).formula();
        return formula == null ? 0 : formula.atomsOf(element);
    }

    private static List<Term> streamTerms(ControlVolume volume, Function<Stream, Expr> amount) {
        List<Term> terms = new ArrayList<>();
        for (Role role : List.of(Role.IN, Role.OUT)) {
            List<Stream> crossing = role == Role.IN ? volume.inlets() : volume.outlets();
            for (Stream stream : crossing) {
                Expr term = amount.apply(stream);
                if (!term.isNumber(0)) {
                    terms.add(new Term(role, stream.id(), term));
                }
            }
        }
        return terms;
    }
}
