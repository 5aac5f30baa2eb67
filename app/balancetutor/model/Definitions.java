package balancetutor.model;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Expresses every symbol of a lesson in one set of variables: {@code m[1,A]} as {@code m[1]*x[1,A]}, for example.
 * Constants such as molar masses stay symbols.
 */
public final class Definitions {
    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Stoichiometry stoichiometry;
    private final Enthalpies enthalpies;
    private final EquilibriumConstants equilibria;
    private final Kinetics kinetics;
    private final Composition composition;
    private final boolean extents;

    /** The variables are the total flows, the {@code composition}, and the extents or else the generations. */
    public Definitions(Problem problem, Composition composition, boolean extents) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.stoichiometry = new Stoichiometry(problem);
        this.enthalpies = new Enthalpies(problem, stoichiometry);
        this.equilibria = new EquilibriumConstants(problem);
        this.kinetics = new Kinetics(problem);
        this.composition = composition;
        this.extents = extents;
    }

    public Symbol total(Stream stream) {
        return problem.flow().at(stream.id());
    }

    /** The fraction or the species flow, whichever is the variable. */
    public Symbol part(Stream stream, String species) {
        return (composition == Composition.FRACTIONS ? problem.fraction() : problem.flow()).at(stream.id(), species);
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
    public boolean isDefined(Symbol symbol) {
        Quantity quantity = Quantity.of(symbol);
        int indices = symbol.indices().size();
        String species = Quantity.speciesOf(symbol);
        if (quantity == null || !quantity.takes(indices) || (species != null && !flowsheet.hasSpecies(species))) {
            return false;
        } else if (quantity.isKinetic()) {
            return kinetics.isDefined(symbol, this::isDefined);
        } else if (quantity.isThermal()) {
            return Quantity.isOfEquilibrium(symbol)
                    ? equilibria.isDefined(symbol)
                    : enthalpies.isDefined(symbol, quantity);
        }
        String owner = symbol.index(0);
        return switch (quantity) {
            case MOLAR_MASS -> hasMolarMass(owner);
            case EXTENT -> flowsheet.hasReaction(owner) && stoichiometry.hasExtent(flowsheet.reaction(owner));
            case GENERATION -> flowsheet.hasReaction(owner);
            default -> flowsheet.hasStream(owner) && isDefinedIn(flowsheet.stream(owner), quantity, species);
        };
    }

    private boolean isDefinedIn(Stream stream, Quantity quantity, @Nullable String species) {
        if (quantity == Quantity.VOLUME_FLOW) {
            return stream.density() != null
                    ? isDefinedIn(stream, Quantity.MASS_FLOW, null)
                    : enthalpies.hasGasVolume(stream) && isDefinedIn(stream, Quantity.MOLAR_FLOW, null);
        }
        boolean fraction = quantity == Quantity.MASS_FRACTION || quantity == Quantity.MOLE_FRACTION;
        if (quantity == problem.flow()
                || quantity == problem.fraction()
                || (species != null && !stream.carries(species))) {
            return true;
        }
        return species != null && !fraction
                ? hasMolarMass(species)
                : (fraction && stream.isPure()) || stream.species().stream().allMatch(this::hasMolarMass);
    }

    private boolean hasMolarMass(String species) {
        return flowsheet.species(species).molarMass() != null;
    }

    /** The symbol in terms of the variables: itself, if it is one of them or a constant. */
    public Expr of(Symbol symbol) {
        Quantity quantity = requireNonNull(Quantity.of(symbol), symbol.name());
        String owner = symbol.index(0);
        return switch (quantity) {
            case MOLAR_MASS -> symbol;
            case EXTENT ->
                extents
                        ? symbol
                        : stoichiometry.extentFrom(
                                flowsheet.reaction(owner),
                                flowsheet.reaction(owner).species().get(0));
            case GENERATION -> {
                if (extents) {
                    yield stoichiometry
                            .perExtent(flowsheet.reaction(owner), symbol.index(1))
                            .times(Quantity.EXTENT.at(owner));
                }
                yield flowsheet.reaction(owner).coefficient(symbol.index(1)) == 0 ? Expr.ZERO : symbol;
            }
            case EQUILIBRIUM_CONSTANT, CONCENTRATION_CONSTANT, REACTION_GIBBS_ENERGY -> equilibria.of(symbol);
            case PARTIAL_PRESSURE -> equilibria.of(symbol).substitute(this::of);
            case CONCENTRATION -> concentration(symbol, flowsheet.stream(owner));
            case SPACE_TIME, RATE, MEAN_RATE -> kinetics.of(symbol).substitute(this::of);
            case VOLUME_FLOW -> volume(flowsheet.stream(owner));
            case MASS_FLOW, MOLAR_FLOW -> flow(symbol, flowsheet.stream(owner), quantity == problem.flow());
            case MASS_FRACTION, MOLE_FRACTION ->
                fraction(symbol, flowsheet.stream(owner), quantity == problem.fraction());
            default ->
                Quantity.isCondition(symbol) || Quantity.isConstant(symbol)
                        ? symbol
                        : enthalpies.of(symbol, quantity).substitute(this::of);
        };
    }

    /** Moles over volume. In fractions the total flow cancels. */
    private Expr concentration(Symbol symbol, Stream stream) {
        Function<Symbol, Expr> perTotal =
                each -> composition == Composition.FRACTIONS && each.equals(total(stream)) ? Expr.ONE : each;
        Expr moles = of(Quantity.MOLAR_FLOW.at(stream.id(), symbol.index(1))).substitute(perTotal);
        Expr litres = volume(stream).substitute(perTotal);
        return litres instanceof Expr.Quotient quotient
                ? quotient.denominator().times(moles).over(quotient.numerator())
                : moles.over(litres);
    }

    private Expr volume(Stream stream) {
        Double density = stream.density();
        return density == null
                ? enthalpies.gasVolume(stream).substitute(this::of)
                : of(Quantity.MASS_FLOW.at(stream.id())).over(Expr.of(density));
    }

    private Expr flow(Symbol symbol, Stream stream, boolean own) {
        if (symbol.indices().size() == 1) {
            if (own) {
                return symbol;
            }
            if (stream.isPure()) {
                return converted(total(stream), stream.species().get(0));
            }
            if (composition == Composition.FRACTIONS) {
                return total(stream).times(convertedParts(stream));
            }
            return convertedParts(stream);
        }
        String species = symbol.index(1);
        if (!stream.carries(species)) {
            return Expr.ZERO;
        }
        Expr flow;
        if (stream.isPure()) {
            flow = total(stream);
        } else if (composition == Composition.FRACTIONS) {
            flow = total(stream).times(part(stream, species));
        } else if (own) {
            flow = symbol;
        } else {
            flow = part(stream, species);
        }
        return own ? flow : converted(flow, species);
    }

    private Expr fraction(Symbol symbol, Stream stream, boolean own) {
        String species = symbol.index(1);
        if (!stream.carries(species) || stream.isPure()) {
            return stream.carries(species) ? Expr.ONE : Expr.ZERO;
        } else if (own) {
            return composition == Composition.FRACTIONS
                    ? symbol
                    : part(stream, species).over(total(stream));
        }
        return converted(part(stream, species), species).over(convertedParts(stream));
    }

    private Expr convertedParts(Stream stream) {
        return Expr.sum(stream.species().stream()
                .map(species -> converted(part(stream, species), species))
                .toList());
    }

    /** Converts a species' amount from the lesson's own kind of flow (mass or moles) to the other. */
    private Expr converted(Expr amount, String species) {
        Symbol molarMass = Quantity.MOLAR_MASS.at(species);
        return problem.isByMass() ? amount.over(molarMass) : amount.times(molarMass);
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
        return Quantity.isThermal(symbol)
                ? enthalpies.constant(symbol)
                : requireNonNull(flowsheet.species(symbol.index(0)).molarMass(), symbol.index(0));
    }
}
