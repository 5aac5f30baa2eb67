package balancetutor.method;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.model.material.Balances;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A model with one person's choice of variables (fractions or species flows) and of what to discard. */
public final class Formulation {
    private final Model model;
    private final Composition composition;
    private final Discards discards;
    private final boolean countsUnknowns;
    private final Definitions definitions;
    private final Map<String, Symbol> discardedByStream = new ConcurrentHashMap<>();
    private final Map<String, List<ProcessEquation>> balancesByVolume = new ConcurrentHashMap<>();
    private final Map<String, List<ProcessEquation>> proportionsByReaction = new ConcurrentHashMap<>();
    private final Map<Symbol, Expr> writtenSymbols = new ConcurrentHashMap<>();

    public Formulation(Model model, Composition composition, Discards discards) {
        this(model, composition, discards, false);
    }

    /** @param countsUnknowns whether its table leaves out the variables that are given */
    public Formulation(Model model, Composition composition, Discards discards, boolean countsUnknowns) {
        this.countsUnknowns = countsUnknowns;
        this.model = model;
        this.composition = composition;
        this.discards = discards;
        definitions =
                new Definitions(model.problem(), composition, model.problem().usesExtents());
    }

    /** For work that any choice of discards serves, such as verifying a solution. What is taught follows the teaching method. */
    public static Formulation inFractions(Model model) {
        return new Formulation(
                model, Composition.FRACTIONS, new Discards(model, new CommonestSpecies(model.flowsheet()), Map.of()));
    }

    public Model model() {
        return model;
    }

    public Composition composition() {
        return composition;
    }

    public boolean countsUnknowns() {
        return countsUnknowns;
    }

    public Discards discards() {
        return discards;
    }

    public Definitions definitions() {
        return definitions;
    }

    /** The discarded variable of a stream with several species. */
    public Symbol discarded(Stream stream) {
        Symbol discarded = discardedByStream.get(stream.id());
        if (discarded == null) {
            String species = discards.of(stream);
            discarded = species.equals(Discards.TOTAL) ? definitions.total(stream) : definitions.part(stream, species);
            discardedByStream.put(stream.id(), discarded);
        }
        return discarded;
    }

    /** The discarded generation, in a lesson that has generations. */
    public Symbol discarded(Reaction reaction) {
        return Quantity.GENERATION.at(reaction.id(), discards.of(reaction));
    }

    /** The stream's variables that are left. A pure stream keeps its one fraction. */
    public List<Symbol> kept(Stream stream) {
        List<Symbol> kept = definitions.variables(stream);
        if (!stream.isPure()) {
            kept.remove(discarded(stream));
        } else if (composition == Composition.FRACTIONS) {
            kept.add(definitions.part(stream, stream.species().get(0)));
        }
        kept.addAll(definitions.conditions(stream));
        return kept;
    }

    public List<Symbol> kept(Reaction reaction) {
        List<Symbol> kept = new ArrayList<>(definitions.variables(reaction));
        if (!model.problem().usesExtents()) {
            kept.remove(discarded(reaction));
        }
        return kept;
    }

    /** The balances that count: the total in place of the discarded one, or the total alone on a splitter; then energy. */
    public List<ProcessEquation> balances(ControlVolume volume) {
        List<ProcessEquation> kept = new ArrayList<>();
        if (volume.isProcess()) {
            volume.units().forEach(unit -> kept.addAll(balances(model.volume(unit.id()))));
        } else {
            kept.addAll(balancesByVolume.computeIfAbsent(volume.id(), id -> keptBalances(volume)));
        }
        return kept;
    }

    private List<ProcessEquation> keptBalances(ControlVolume volume) {
        List<ProcessEquation> kept = new ArrayList<>();
        Balances balances = model.balances();
        String discarded = balances.hasDependentBalance(volume) ? discards.of(volume) : Discards.TOTAL;
        if (volume.isSplitter() || !discarded.equals(Discards.TOTAL)) {
            kept.add(balances.total(volume, model.problem().flow()).equation());
        }
        if (!volume.isSplitter()) {
            for (Balance balance : balances.conserved(volume)) {
                if (!balance.origin().subject().equals(discarded)) {
                    kept.add(balance.equation());
                }
            }
        }
        model.energy().of(volume).ifPresent(balance -> kept.add(balance.equation()));
        return kept;
    }

    /** The balance that was discarded: not counted, but as true as the others, and sometimes the quickest way. */
    public Optional<ProcessEquation> discardedBalance(ControlVolume volume) {
        if (!model.balances().hasDependentBalance(volume)) {
            return Optional.empty();
        }
        String species = discards.of(volume);
        Quantity flow = model.problem().flow();
        return Optional.of((species.equals(Discards.TOTAL)
                        ? model.balances().total(volume, flow)
                        : model.balances().species(volume, species, flow))
                .equation());
    }

    /** For each reaction with generations, the proportions among those that are kept. */
    public List<ProcessEquation> stoichiometry(ControlVolume volume) {
        List<ProcessEquation> proportions = new ArrayList<>();
        if (!model.problem().usesExtents()) {
            for (Reaction reaction : volume.reactions()) {
                proportions.addAll(proportionsByReaction.computeIfAbsent(reaction.id(), id -> proportions(reaction)));
            }
        }
        return proportions;
    }

    private List<ProcessEquation> proportions(Reaction reaction) {
        List<ProcessEquation> proportions = new ArrayList<>();
        List<Symbol> kept = kept(reaction);
        for (int i = 1; i < kept.size(); i++) {
            proportions.add(model.stoichiometry()
                    .proportion(reaction, kept.get(i).index(1), kept.get(0).index(1)));
        }
        return proportions;
    }

    /** The equal temperatures and pressures of a splitter's own volume, or of every splitter for {@code Process}. */
    public List<ProcessEquation> equalConditions(ControlVolume volume) {
        List<ProcessEquation> equalities = new ArrayList<>();
        volume.splitters().forEach(unit -> equalities.addAll(model.energy().equalConditions(unit)));
        return equalities;
    }

    /** The same for their equal compositions. */
    public List<ProcessEquation> equalCompositions(ControlVolume volume) {
        List<ProcessEquation> equalities = new ArrayList<>();
        for (ProcessUnit unit : volume.splitters()) {
            for (Stream outlet : model.flowsheet().outlets(unit.id())) {
                List<String> species = new ArrayList<>(outlet.species());
                if (!species.remove(discards.of(outlet))) {
                    species.remove(species.size() - 1);
                }
                species.forEach(each -> equalities.add(model.balances().equalComposition(unit, outlet, each)));
            }
        }
        return equalities;
    }

    /** All the volume's equations that count, in the order in which they are usually written. */
    public List<ProcessEquation> equations(ControlVolume volume) {
        List<ProcessEquation> equations = balances(volume);
        equations.addAll(equalCompositions(volume));
        equations.addAll(equalConditions(volume));
        equations.addAll(model.relationsOf(volume));
        equations.addAll(stoichiometry(volume));
        return equations;
    }

    /** An equation in this formulation's variables, with each discarded one that is not given replaced. */
    public Equation written(Equation equation) {
        return equation.substitute(this::written);
    }

    private Expr written(Symbol symbol) {
        Expr written = writtenSymbols.get(symbol);
        if (written == null) {
            written = model.isDatum(symbol) ? symbol : definitions.of(symbol).substitute(this::withoutDiscarded);
            writtenSymbols.put(symbol, written);
        }
        return written;
    }

    private Expr withoutDiscarded(Symbol symbol) {
        return isDiscarded(symbol) && !model.isDatum(symbol)
                ? dependencyOfDiscarded(symbol).orElseThrow().solvedFor(symbol)
                : symbol;
    }

    /** The sum that gives this variable, if it is a discarded one. */
    public Optional<DependentFamily> dependencyOfDiscarded(Symbol variable) {
        if (!isDiscarded(variable)) {
            return Optional.empty();
        }
        return Optional.of(
                Quantity.GENERATION.names(variable)
                        ? DependentFamily.of(model.flowsheet().reaction(variable.index(0)))
                        : DependentFamily.of(model.flowsheet().stream(variable.index(0)), definitions));
    }

    public boolean isDiscarded(Symbol variable) {
        String streamId = Quantity.streamOf(variable);
        if (streamId != null) {
            Stream stream = model.flowsheet().stream(streamId);
            return !stream.isPure() && discarded(stream).equals(variable);
        }
        return Quantity.GENERATION.names(variable)
                && !model.problem().usesExtents()
                && discarded(model.flowsheet().reaction(variable.index(0))).equals(variable);
    }
}
