package balancetutor.model.material;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.NoMeaning;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.Spelling;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.model.family.SymbolReading;
import balancetutor.model.steam.SteamStates;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.process.VolumeRule;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Flows, fractions, generations, extents and molar masses, in terms of the learner's choice of variables. */
public final class MaterialSymbols implements FamilySymbols {
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling("m", Quantity.MASS_FLOW, 0),
            new Spelling("n", Quantity.MOLAR_FLOW, 0),
            new Spelling("V", Quantity.VOLUME_FLOW, 0),
            new Spelling("x", Quantity.MASS_FRACTION, 0),
            new Spelling("y", Quantity.MOLE_FRACTION, 0),
            new Spelling("G", Quantity.GENERATION, 0),
            new Spelling("M", Quantity.MOLAR_MASS, 0),
            new Spelling("extent", Quantity.EXTENT, 0),
            new Spelling("xi", Quantity.EXTENT, 0),
            new Spelling("ξ", Quantity.EXTENT, 0),
            new Spelling("M", Quantity.MASS_FLOW, 1),
            new Spelling("N", Quantity.MOLAR_FLOW, 1),
            new Spelling("v", Quantity.VOLUME_FLOW, 1),
            new Spelling("X", Quantity.MASS_FRACTION, 1),
            new Spelling("w", Quantity.MASS_FRACTION, 1),
            new Spelling("Y", Quantity.MOLE_FRACTION, 1),
            new Spelling("g", Quantity.GENERATION, 1),
            new Spelling("Xi", Quantity.EXTENT, 1),
            new Spelling("MW", Quantity.MOLAR_MASS, 2),
            new Spelling("Mw", Quantity.MOLAR_MASS, 2));

    /** How many reactions from outside the volume a letter without an id is tried with. */
    private static final int MOST_FOREIGN_REACTIONS = 4;

    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Stoichiometry stoichiometry;
    private final boolean inFractions;
    private final boolean extents;
    private final SymbolMeanings all;

    /** The variables are the total flows, the fractions or else the species flows, and the extents or else the generations. */
    public MaterialSymbols(
            Problem problem, Stoichiometry stoichiometry, boolean inFractions, boolean extents, SymbolMeanings all) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.stoichiometry = stoichiometry;
        this.inFractions = inFractions;
        this.extents = extents;
        this.all = all;
    }

    public Symbol total(Stream stream) {
        return problem.flow().at(stream.id());
    }

    /** The fraction or the species flow, whichever is the variable. */
    public Symbol part(Stream stream, String species) {
        return (inFractions ? problem.fraction() : problem.flow()).at(stream.id(), species);
    }

    @Override
    public boolean isDefined(Symbol symbol, Quantity quantity) {
        String owner = symbol.index(0);
        return switch (quantity) {
            case MOLAR_MASS -> hasMolarMass(owner);
            case EXTENT -> flowsheet.hasReaction(owner) && stoichiometry.hasExtent(flowsheet.reaction(owner));
            case GENERATION -> flowsheet.hasReaction(owner);
            default ->
                flowsheet.hasStream(owner)
                        && isDefinedIn(flowsheet.stream(owner), quantity, Quantity.speciesOf(symbol));
        };
    }

    private boolean isDefinedIn(Stream stream, Quantity quantity, @Nullable String species) {
        if (quantity == Quantity.VOLUME_FLOW) {
            return switch (VolumeRule.of(stream, flowsheet)) {
                case OWN_DENSITY, ADDITIVE, STEAM_TABLES -> isDefinedIn(stream, Quantity.MASS_FLOW, null);
                case GAS_LAW -> hasState(stream) && isDefinedIn(stream, Quantity.MOLAR_FLOW, null);
                case NONE -> false;
            };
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

    @Override
    public Expr of(Symbol symbol, Quantity quantity) {
        String owner = symbol.index(0);
        return switch (quantity) {
            case EXTENT -> extent(symbol, flowsheet.reaction(owner));
            case GENERATION -> generation(symbol, flowsheet.reaction(owner));
            case VOLUME_FLOW -> volume(flowsheet.stream(owner));
            case MASS_FLOW, MOLAR_FLOW -> flow(symbol, flowsheet.stream(owner), quantity == problem.flow());
            case MASS_FRACTION, MOLE_FRACTION ->
                fraction(symbol, flowsheet.stream(owner), quantity == problem.fraction());
            default -> throw new IllegalArgumentException(symbol + " has no definition");
        };
    }

    private Expr extent(Symbol symbol, Reaction reaction) {
        return extents
                ? symbol
                : stoichiometry.extentFrom(reaction, reaction.species().get(0));
    }

    private Expr generation(Symbol symbol, Reaction reaction) {
        if (extents) {
            return stoichiometry.perExtent(reaction, symbol.index(1)).times(Quantity.EXTENT.at(reaction.id()));
        }
        return reaction.coefficient(symbol.index(1)) == 0 ? Expr.ZERO : symbol;
    }

    private Expr volume(Stream stream) {
        return switch (VolumeRule.of(stream, flowsheet)) {
            case OWN_DENSITY ->
                all.of(Quantity.MASS_FLOW.at(stream.id())).over(Expr.of(requireNonNull(stream.density())));
            case ADDITIVE -> addedVolume(stream);
            case STEAM_TABLES ->
                all.of(Quantity.MASS_FLOW.at(stream.id())).times(new SteamStates(problem).litres(stream));
            case GAS_LAW, NONE -> gasVolume(stream, problem, all).substitute(all::of);
        };
    }

    /** In fractions the total flow stands once, before the sum. */
    private Expr addedVolume(Stream stream) {
        List<Expr> volumes = new ArrayList<>();
        for (String species : stream.species()) {
            Expr part = stream.isPure() ? total(stream) : part(stream, species);
            Expr mass = problem.isByMass() ? part : converted(part, species);
            volumes.add(
                    mass.over(Expr.of(requireNonNull(flowsheet.species(species).density()))));
        }
        return inFractions && !stream.isPure() ? total(stream).times(Expr.sum(volumes)) : Expr.sum(volumes);
    }

    private boolean hasState(Stream stream) {
        return problem.conditions().hasTemperature(stream)
                && problem.conditions().hasPressure(stream);
    }

    /** Z n R T / P, in litres. */
    public static Expr gasVolume(Stream stream, Problem problem, SymbolMeanings all) {
        String id = stream.id();
        double moles = problem.flowUnit().partner(FlowUnit.Kind.AMOUNT).size();
        return Expr.product(List.of(
                        all.isDefined(Quantity.COMPRESSIBILITY.at(id)) ? Quantity.COMPRESSIBILITY.at(id) : Expr.ONE,
                        Quantity.MOLAR_FLOW.at(id),
                        Expr.of(Constants.R_LITRE_BAR * moles),
                        Quantity.TEMPERATURE.at(id)))
                .over(Quantity.PRESSURE.at(id));
    }

    private Expr flow(Symbol symbol, Stream stream, boolean own) {
        if (symbol.indexCount() == 1) {
            if (own) {
                return symbol;
            }
            if (stream.isPure()) {
                return converted(total(stream), stream.species().get(0));
            }
            if (inFractions) {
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
        } else if (inFractions) {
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
            return inFractions ? symbol : part(stream, species).over(total(stream));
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

    @Override
    public double constant(Symbol symbol) {
        return requireNonNull(flowsheet.species(symbol.index(0)).molarMass(), symbol.index(0));
    }

    @Override
    public NoMeaning whyUndefined(Symbol symbol, Quantity quantity, ControlVolume volume) {
        if (quantity == Quantity.VOLUME_FLOW) {
            boolean isGas = flowsheet.hasStream(symbol.index(0))
                    && VolumeRule.of(flowsheet.stream(symbol.index(0)), flowsheet) == VolumeRule.GAS_LAW;
            return NoMeaning.because(
                    isGas && !hasState(flowsheet.stream(symbol.index(0)))
                            ? "notation.no-state"
                            : "notation.no-density");
        } else if (Quantity.streamOf(symbol) == null) {
            return NoMeaning.because("notation.no-molar-mass");
        }
        Quantity own = Quantity.isFraction(symbol) ? problem.fraction() : problem.flow();
        return new NoMeaning(Phrase.of("notation.other-kind"), List.of(new Symbol(own.letter(), symbol.indices())));
    }

    @Override
    public List<Spelling> spellings() {
        List<Spelling> spellings = new ArrayList<>(SPELLINGS);
        spellings.add(new Spelling("F", problem.flow(), 3));
        return spellings;
    }

    @Override
    public List<Symbol> meanings(Quantity quantity, List<String> ids, ControlVolume volume) {
        if (quantity.family() != SymbolFamily.MATERIAL) {
            return List.of();
        } else if (ids.isEmpty()) {
            return quantity == Quantity.EXTENT
                    ? reactionsIn(volume, reaction -> true).stream()
                            .map(quantity::at)
                            .toList()
                    : List.of();
        }
        String id = ids.get(0);
        if (quantity == Quantity.GENERATION) {
            return reactionsIn(volume, reaction -> reaction.coefficient(id) != 0).stream()
                    .map(reaction -> quantity.at(reaction, id))
                    .toList();
        }
        return quantity.takesAlone(id, flowsheet) ? List.of(quantity.at(id)) : List.of();
    }

    @Override
    public List<SymbolReading> meanings(Quantity quantity, String id, String species) {
        if (quantity == Quantity.GENERATION && flowsheet.hasReaction(id)) {
            boolean reacts = flowsheet.reaction(id).coefficient(species) != 0;
            return List.of(new SymbolReading(quantity.at(id, species), reacts ? 0 : SymbolReading.ABSENT));
        } else if (quantity.family() == SymbolFamily.MATERIAL
                && quantity.takesPartOfStream()
                && flowsheet.hasStream(id)) {
            return List.of(SymbolReading.inStream(quantity, flowsheet.stream(id), species, 0));
        }
        return List.of();
    }

    /** The ids of the volume's reactions that pass the test, or else of a few from elsewhere. */
    private List<String> reactionsIn(ControlVolume volume, Predicate<Reaction> test) {
        List<String> inside =
                volume.reactions().stream().filter(test).map(Reaction::id).toList();
        if (!inside.isEmpty()) {
            return inside;
        }
        return flowsheet.reactions().stream()
                .filter(test)
                .limit(MOST_FOREIGN_REACTIONS)
                .map(Reaction::id)
                .toList();
    }

    /** The lesson's own variables come before those of the other kind. */
    @Override
    public List<Symbol> offered(Reach reach, ControlVolume volume) {
        List<Stream> streams = reach.streams();
        List<Symbol> symbols = new ArrayList<>();
        Set<String> species = new LinkedHashSet<>();
        for (boolean own : new boolean[] {true, false}) {
            boolean mass = own == problem.isByMass();
            Quantity flow = mass ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW;
            streams.forEach(stream -> symbols.add(flow.at(stream.id())));
            for (Quantity part : List.of(mass ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION, flow)) {
                streams.forEach(stream -> stream.species().forEach(each -> symbols.add(part.at(stream.id(), each))));
            }
            for (Reaction reaction : reach.reactions()) {
                if (own == problem.usesExtents()) {
                    symbols.add(Quantity.EXTENT.at(reaction.id()));
                } else {
                    reaction.species().forEach(each -> symbols.add(Quantity.GENERATION.at(reaction.id(), each)));
                }
                species.addAll(reaction.species());
            }
        }
        for (Stream stream : streams) {
            symbols.add(Quantity.VOLUME_FLOW.at(stream.id()));
            species.addAll(stream.species());
        }
        species.forEach(each -> symbols.add(Quantity.MOLAR_MASS.at(each)));
        return symbols;
    }

    @Override
    public List<Symbol> knownNumbers(ControlVolume volume) {
        return volume.species().stream().map(Quantity.MOLAR_MASS::at).toList();
    }

    @Override
    public List<Shorthand> shorthands(ControlVolume volume) {
        return new MaterialShorthands(problem, volume).all();
    }
}
