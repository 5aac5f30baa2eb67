package balancetutor.model;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.energy.EnergySymbols;
import balancetutor.model.equilibrium.EquilibriumSymbols;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.NoMeaning;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.model.kinetics.KineticSymbols;
import balancetutor.model.material.MaterialSymbols;
import balancetutor.model.material.Stoichiometry;
import balancetutor.model.motion.MotionSymbols;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.model.volumetric.VolumetricSymbols;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Expresses every symbol of a lesson in one set of variables: {@code m[1,A]} as {@code m[1]*x[1,A]}, for example.
 * Constants such as molar masses stay symbols.
 */
public final class Definitions implements SymbolMeanings {
    private final Problem problem;
    private final boolean extents;
    private final MaterialSymbols material;
    private final Map<SymbolFamily, FamilySymbols> families = new EnumMap<>(SymbolFamily.class);

    /** The variables are the total flows, the {@code composition}, and the extents or else the generations. */
    public Definitions(Problem problem, Composition composition, boolean extents) {
        this.problem = problem;
        this.extents = extents;
        boolean inFractions = composition == Composition.FRACTIONS;
        Stoichiometry stoichiometry = new Stoichiometry(problem);
        material = new MaterialSymbols(problem, stoichiometry, inFractions, extents, this);
        for (SymbolFamily family : SymbolFamily.values()) {
            families.put(
                    family,
                    switch (family) {
                        case MATERIAL -> material;
                        case ENERGY -> new EnergySymbols(problem, stoichiometry, this);
                        case VOLUMETRIC -> new VolumetricSymbols(problem, inFractions, this);
                        case MOTION -> new MotionSymbols(problem, this);
                        case EQUILIBRIUM -> new EquilibriumSymbols(problem, this);
                        case VAPOUR -> new VapourSymbols(problem, this);

                        case KINETICS -> new KineticSymbols(problem, this);
                    });
        }
    }

    public Collection<FamilySymbols> families() {
        return Collections.unmodifiableCollection(families.values());
    }

    private FamilySymbols familyOf(Quantity quantity) {
        return requireNonNull(families.get(quantity.family()));
    }

    private static Quantity quantityOf(Symbol symbol) {
        return requireNonNull(Quantity.of(symbol), symbol.name());
    }

    public Symbol total(Stream stream) {
        return material.total(stream);
    }

    /** The fraction or the species flow, whichever is the variable. */
    public Symbol part(Stream stream, String species) {
        return material.part(stream, species);
    }

    /** The total flow and, unless the stream is pure, a part for each species. */
    public List<Symbol> variables(Stream stream) {
        List<Symbol> variables = new ArrayList<>(stream.species().size() + 1);
        variables.add(total(stream));
        if (!stream.isPure()) {
            for (String species : stream.species()) {
                variables.add(part(stream, species));
            }
        }
        return variables;
    }

    /** The stream's temperature and pressure, where they are variables. */
    public List<Symbol> conditions(Stream stream) {
        return problem.conditions().of(stream);
    }

    public List<Symbol> variables(Reaction reaction) {
        return extents
                ? List.of(Quantity.EXTENT.at(reaction.id()))
                : reaction.species().stream()
                        .map(species -> Quantity.GENERATION.at(reaction.id(), species))
                        .toList();
    }

    /** Whether the lesson gives this symbol a meaning. A species that is absent from a stream has one there: 0. */
    @Override
    public boolean isDefined(Symbol symbol) {
        Quantity quantity = Quantity.of(symbol);
        String species = Quantity.speciesOf(symbol);
        return quantity != null
                && quantity.takes(symbol.indexCount())
                && (species == null || problem.flowsheet().hasSpecies(species))
                && familyOf(quantity).isDefined(symbol, quantity);
    }

    /** Why a symbol that a learner typed in this volume is not {@linkplain #isDefined defined}. */
    public NoMeaning whyUndefined(Symbol symbol, ControlVolume volume) {
        Quantity quantity = quantityOf(symbol);
        return familyOf(quantity).whyUndefined(symbol, quantity, volume);
    }

    @Override
    public Expr of(Symbol symbol) {
        Quantity quantity = quantityOf(symbol);
        return quantity.isIndependent(symbol.indexCount())
                        || problem.conditions().isVariable(symbol)
                ? symbol
                : familyOf(quantity).of(symbol, quantity);
    }

    /** As {@link FamilySymbols#steps}. */
    public List<Equation> steps(Symbol symbol) {
        return familyOf(quantityOf(symbol)).steps(symbol);
    }

    /** Extends values of the variables to every symbol. */
    public ToDoubleFunction<Symbol> extend(ToDoubleFunction<Symbol> variables) {
        ToDoubleFunction<Symbol> withConstants =
                symbol -> Quantity.isConstant(symbol) ? constant(symbol) : variables.applyAsDouble(symbol);
        return symbol -> of(symbol).evaluate(withConstants);
    }

    /** The symbol in terms of the variables and numbers alone. */
    public Expr withNumbers(Symbol symbol) {
        return of(symbol).substitute(inner -> Quantity.isConstant(inner) ? Expr.of(constant(inner)) : inner);
    }

    /** The value of a {@linkplain Quantity#isConstant constant}. */
    public double constant(Symbol symbol) {
        return familyOf(quantityOf(symbol)).constant(symbol);
    }

    /** The symbols whose tabulated values a learner may type as numbers in the volume's equations. */
    public List<Symbol> knownNumbers(ControlVolume volume) {
        return families.values().stream()
                .flatMap(family -> family.knownNumbers(volume).stream())
                .filter(this::isDefined)
                .toList();
    }
}
