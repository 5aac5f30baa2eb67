package balancetutor.model.volumetric;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.NoMeaning;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.Spelling;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.model.family.SymbolReading;
import balancetutor.process.Conditions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.process.relation.Equilibrium;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Partial pressures, concentrations, densities and specific gravities, in any stream that has a pressure or a volume. */
public final class VolumetricSymbols implements FamilySymbols {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.PARTIAL_PRESSURE,
            Quantity.CONCENTRATION,
            Quantity.MASS_CONCENTRATION,
            Quantity.DENSITY,
            Quantity.SPECIFIC_GRAVITY);

    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Conditions conditions;
    private final boolean inFractions;
    private final SymbolMeanings all;

    public VolumetricSymbols(Problem problem, boolean inFractions, SymbolMeanings all) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.conditions = problem.conditions();
        this.inFractions = inFractions;
        this.all = all;
    }

    /** The streams' symbols of each quantity that the lesson names. Some may have no meaning. */
    public static List<Symbol> named(Problem problem, List<Stream> streams) {
        List<Symbol> symbols = new ArrayList<>();
        for (Quantity quantity : QUANTITIES) {
            if (problem.conditions().mentions(quantity)) {
                for (Stream stream : streams) {
                    if (quantity.takesPartOfStream()) {
                        stream.species().forEach(species -> symbols.add(quantity.at(stream.id(), species)));
                    } else {
                        symbols.add(quantity.at(stream.id()));
                    }
                }
            }
        }
        return symbols;
    }

    @Override
    public boolean isDefined(Symbol symbol, Quantity quantity) {
        String id = symbol.index(0);
        if (!flowsheet.hasStream(id)) {
            return false;
        } else if (quantity == Quantity.PARTIAL_PRESSURE) {
            Stream stream = flowsheet.stream(id);
            return conditions.hasPressure(stream)
                    && isGas(stream, symbol.index(1))
                    && all.isDefined(Quantity.MOLE_FRACTION.at(id, symbol.index(1)));
        }
        return all.isDefined(Quantity.VOLUME_FLOW.at(id)) && all.isDefined(contents(symbol));
    }

    /** An equilibrium has its own word on the phases of its outlet. */
    private boolean isGas(Stream stream, String species) {
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Equilibrium rule
                    && rule.system().stream().equals(stream.id())) {
                return rule.system().phases().get(species) == Phase.GAS;
            }
        }
        return conditions.phaseOf(stream, species) == Phase.GAS;
    }

    /** The flow that a concentration or a density sets over the volume. */
    public static Symbol contents(Symbol symbol) {
        Quantity flow = Quantity.CONCENTRATION.names(symbol) ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW;
        return new Symbol(flow.letter(), symbol.indices());
    }

    @Override
    public Expr of(Symbol symbol, Quantity quantity) {
        Stream stream = flowsheet.stream(symbol.index(0));
        if (quantity == Quantity.PARTIAL_PRESSURE) {
            return partialPressure(stream, symbol.index(1)).substitute(all::of);
        }
        Expr perLitre = stream.density() != null && !quantity.takesPartOfStream()
                ? Expr.of(stream.density())
                : perLitre(contents(symbol), stream);
        return quantity == Quantity.SPECIFIC_GRAVITY
                ? perLitre.over(Expr.of(problem.flowUnit().densityOfWater()))
                : perLitre;
    }

    /** Only the gas shares the pressure, not a solid or a liquid that it carries. */
    private Expr partialPressure(Stream stream, String species) {
        Expr gas = Expr.ONE.plus(Expr.sum(stream.species().stream()
                .filter(each -> !isGas(stream, each))
                .map(each -> Quantity.MOLE_FRACTION.at(stream.id(), each).negated())
                .toList()));
        return Quantity.MOLE_FRACTION
                .at(stream.id(), species)
                .times(Quantity.PRESSURE.at(stream.id()))
                .over(gas);
    }

    /** In fractions the total flow cancels. */
    private Expr perLitre(Symbol flow, Stream stream) {
        Symbol total = problem.flow().at(stream.id());
        Function<Symbol, Expr> perTotal = each -> inFractions && each.equals(total) ? Expr.ONE : each;
        Expr contents = all.of(flow).substitute(perTotal);
        Expr litres = all.of(Quantity.VOLUME_FLOW.at(stream.id())).substitute(perTotal);
        return litres instanceof Expr.Quotient quotient
                ? quotient.denominator().times(contents).over(quotient.numerator())
                : contents.over(litres);
    }

    @Override
    public List<Equation> steps(Symbol symbol) {
        return Quantity.PARTIAL_PRESSURE.names(symbol)
                        && !problem.flowsheet().stream(symbol.index(0)).isPure()
                ? List.of(new Equation(
                        symbol,
                        new Symbol(Quantity.MOLE_FRACTION.letter(), symbol.indices())
                                .times(Quantity.PRESSURE.at(symbol.index(0)))))
                : List.of();
    }

    @Override
    public NoMeaning whyUndefined(Symbol symbol, Quantity quantity, ControlVolume volume) {
        if (quantity == Quantity.PARTIAL_PRESSURE) {
            return NoMeaning.because("notation.no-partial-pressure");
        } else if (all.isDefined(Quantity.VOLUME_FLOW.at(symbol.index(0)))) {
            return NoMeaning.because("notation.no-molar-mass");
        }
        return NoMeaning.because(flowsheet.hasVolumes() ? "notation.no-concentration" : "notation.no-density");
    }

    /** C and c both mean the kind of concentration that the lesson uses; where it uses both, c is that by mass. */
    @Override
    public List<Spelling> spellings() {
        List<Spelling> spellings = new ArrayList<>();
        boolean byMass = conditions.mentions(Quantity.MASS_CONCENTRATION);
        boolean byMoles = conditions.mentions(Quantity.CONCENTRATION);
        if (byMass) {
            spellings.addAll(Spelling.of(Quantity.MASS_CONCENTRATION, byMoles ? "c" : "c C"));
        }
        if (byMoles) {
            spellings.addAll(Spelling.of(Quantity.CONCENTRATION, byMass ? "C" : "C c"));
        }
        if (byMass
                || byMoles
                || conditions.mentions(Quantity.DENSITY)
                || conditions.mentions(Quantity.SPECIFIC_GRAVITY)
                || flowsheet.species().stream().anyMatch(species -> species.density() != null)) {
            spellings.addAll(Spelling.of(Quantity.DENSITY, "rho ρ"));
            spellings.addAll(Spelling.of(Quantity.SPECIFIC_GRAVITY, "SG sg"));
        }
        if (!problem.hasEnergyBalances()
                && flowsheet.streams().stream().anyMatch(conditions::hasPlainCompressibility)) {
            spellings.addAll(Spelling.of(Quantity.COMPRESSIBILITY, "Z z"));
        }
        return spellings;
    }

    @Override
    public List<Symbol> meanings(Quantity quantity, List<String> ids, ControlVolume volume) {
        return quantity.family() == SymbolFamily.VOLUMETRIC
                        && !ids.isEmpty()
                        && quantity.takesAlone(ids.get(0), flowsheet)
                ? List.of(quantity.at(ids.get(0)))
                : List.of();
    }

    /** P with a species is its partial pressure. */
    @Override
    public List<SymbolReading> meanings(Quantity quantity, String id, String species) {
        Quantity meant = quantity == Quantity.PRESSURE ? Quantity.PARTIAL_PRESSURE : quantity;
        return meant.family() == SymbolFamily.VOLUMETRIC && meant.takesPartOfStream() && flowsheet.hasStream(id)
                ? List.of(SymbolReading.inStream(meant, flowsheet.stream(id), species, 0))
                : List.of();
    }

    @Override
    public List<Symbol> offered(Reach reach, ControlVolume volume) {
        return flowsheet.hasVolumes() ? List.of() : named(problem, reach.streams());
    }

    /** The density of a pure species. */
    @Override
    public List<Shorthand> shorthands(ControlVolume volume) {
        List<Shorthand> shorthands = new ArrayList<>();
        for (String id : volume.species()) {
            Species species = flowsheet.species(id);
            if (species.density() != null && !flowsheet.hasStream(id)) {
                shorthands.addAll(Shorthand.ofSpecies(
                        Shorthand.ofNumber("rho ρ", requireNonNull(species.density()), QuantityKind.DENSITY), species));
            }
        }
        return shorthands;
    }
}
