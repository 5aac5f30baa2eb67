package balancetutor.model.energy;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Substance;
import balancetutor.thermo.water.SteamTables;
import balancetutor.units.Constants;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The textbooks' symbols of energy balances: ΔT, ΔH, ΔHc, Cp_l, Tb, Tref, R. */
final class EnergyShorthands {
    private static final Map<Phase, String> PHASES =
            Map.of(Phase.GAS, "g v gas vap vapor vapour steam", Phase.LIQUID, "l L liq liquid", Phase.SOLID, "s solid");

    private final Problem problem;
    private final ControlVolume volume;
    private final SpeciesHeats heats;
    private final SymbolMeanings symbols;
    private final List<Shorthand> found = new ArrayList<>();

    EnergyShorthands(Problem problem, ControlVolume volume, SpeciesHeats heats, SymbolMeanings symbols) {
        this.problem = problem;
        this.volume = volume;
        this.heats = heats;
        this.symbols = symbols;
    }

    List<Shorthand> all() {
        if (!problem.conditions().areInUse()) {
            return found;
        }
        found.addAll(Shorthand.of(
                "ΔT dT deltaT DeltaT",
                heatedVolumes().stream()
                        .flatMap(over -> change(Quantity.TEMPERATURE, over).stream())
                        .toList()));
        found.addAll(Shorthand.of("ΔP Δp dP deltaP DeltaP", change(Quantity.PRESSURE, volume)));
        double moles = problem.flowUnit().partner(FlowUnit.Kind.AMOUNT).size();
        found.addAll(Shorthand.of(
                "R",
                DoubleStream.of(Constants.R / 1e3, Constants.R_LITRE_BAR * moles, Constants.R)
                        .<Expr>mapToObj(Expr::of)
                        .toList()));
        if (problem.hasEnergyBalances()) {
            found.addAll(Shorthand.ofNumber("Tref T0 T°", Substance.STANDARD_KELVIN, QuantityKind.TEMPERATURE));
            addEnthalpyChanges();
            addInternalEnergies();
            addOwnCapacities();
            addHeatsOfCombustion();
            volume.species().stream().filter(heats::hasData).forEach(this::addProperties);
        }
        return found;
    }

    /** The volume, and then its one unit with heat if it has others too: beside a bare Q, a change may be across that unit alone. */
    private List<ControlVolume> heatedVolumes() {
        List<Symbol> duties =
                volume.exchanges().stream().filter(Quantity.HEAT::names).toList();
        if (volume.isUnit() || duties.size() != 1) {
            return List.of(volume);
        }
        Flowsheet flowsheet = problem.flowsheet();
        return List.of(
                volume, ControlVolume.of(flowsheet, flowsheet.unit(duties.get(0).index(0))));
    }

    /** Out minus in, where each side has one value. */
    private List<Expr> change(Quantity quantity, ControlVolume over) {
        Symbol in = common(quantity, over.inlets());
        Symbol out = common(quantity, over.outlets());
        return in == null || out == null ? List.of() : List.of(out.minus(in));
    }

    private @Nullable Symbol common(Quantity quantity, List<Stream> streams) {
        List<Symbol> each =
                streams.stream().map(stream -> quantity.at(stream.id())).toList();
        return !each.isEmpty() && each.stream().allMatch(symbols::isDefined) && problem.givesAlike(each)
                ? each.get(0)
                : null;
    }

    /** ΔH is all that the streams gain where it stands alone, and what a unit of matter gains where a flow multiplies it. */
    private void addEnthalpyChanges() {
        List<Expr> specific = new ArrayList<>();
        List<Expr> meanings = new ArrayList<>();
        for (ControlVolume over : heatedVolumes()) {
            List<Expr> own = over.reactions().isEmpty() ? change(Quantity.ENTHALPY_CHANGE, over) : List.of();
            Expr gained = carried(over.outlets()).minus(carried(over.inlets()));
            if (gained.symbols().stream().allMatch(symbols::isDefined)) {
                meanings.add(gained);
            }
            meanings.addAll(own);
            specific.addAll(own);
        }
        found.addAll(Shorthand.of("ΔH dH deltaH DeltaH", meanings));
        found.addAll(Shorthand.of("Δh dh deltah Deltah", specific));
    }

    /** U1 is all that is held in state 1, and ΔU what the contents gain. */
    private void addInternalEnergies() {
        Expr gained = Expr.ZERO;
        for (Stream stream : volume.streams().stream()
                .filter(problem.conditions().energy()::isHeld)
                .toList()) {
            Symbol specific = Quantity.SPECIFIC_ENERGY.at(stream.id());
            Expr whole = problem.flow().at(stream.id()).times(specific);
            if (!symbols.isDefined(specific)) {
                return;
            }
            found.addAll(Shorthand.of("U" + stream.id().replace("_", ""), List.of(whole, specific)));
            gained = volume.outlets().contains(stream) ? gained.plus(whole) : gained.minus(whole);
        }
        if (!gained.isNumber(0)) {
            List<Expr> specific = change(Quantity.SPECIFIC_ENERGY, volume);
            List<Expr> meanings = new ArrayList<>(List.of(gained));
            meanings.addAll(specific);
            found.addAll(Shorthand.of("ΔU dU deltaU DeltaU", meanings));
            found.addAll(Shorthand.of("Δu du deltau Deltau", specific));
        }
    }

    /** Cp3 is the heat capacity of the whole of a stream that has its own. */
    private void addOwnCapacities() {
        for (Stream stream : volume.streams()) {
            if (problem.conditions().energy().capacities().containsKey(stream.id())) {
                Expr mean = Expr.sum(stream.species().stream()
                        .map(each -> problem.fraction()
                                .at(stream.id(), each)
                                .times(Quantity.HEAT_CAPACITY.at(stream.id(), each)))
                        .toList());
                found.addAll(Shorthand.of("Cp# cp#".replace("#", stream.id().replace("_", "")), List.of(mean)));
            }
        }
    }

    private Expr carried(List<Stream> streams) {
        return Expr.sum(streams.stream()
                .map(stream -> Quantity.ENTHALPY_FLOW.at(stream.id()))
                .toList());
    }

    /** Per mole of fuel, for each reaction that burns one completely. */
    private void addHeatsOfCombustion() {
        List<Reaction> burning = volume.reactions().stream()
                .filter(reaction -> reaction.reactants().size() == 2
                        && reaction.reactants().stream().anyMatch(species -> hasFormula(species, "O2"))
                        && reaction.products().stream().allMatch(species -> hasFormula(species, "CO2|H2O|SO2|N2")))
                .toList();
        for (Reaction reaction : burning) {
            String fuel =
                    reaction.reactants().get(hasFormula(reaction.reactants().get(0), "O2") ? 1 : 0);
            Expr heat = Quantity.REACTION_ENTHALPY.at(reaction.id()).over(Expr.of(-reaction.coefficient(fuel)));
            List<Shorthand> bare = Shorthand.of("ΔHc dHc Δhc ΔH°c ΔHc° Δh°c Δhc° ΔHcomb dHcomb", List.of(heat));
            found.addAll(Shorthand.ofSpecies(bare, problem.flowsheet().species(fuel)));
            found.addAll(burning.size() == 1 ? bare : List.of());
        }
    }

    private boolean hasFormula(String species, String pattern) {
        Formula formula = problem.flowsheet().species(species).formula();
        return formula != null && formula.text().matches(pattern);
    }

    /** The latent heat at a stream's pressure, and the textbooks' x for a quality. */
    private void addSteam(Stream stream) {
        String id = stream.id();
        Expr latent = Quantity.VAPOUR_ENTHALPY.at(id).minus(Quantity.LIQUID_ENTHALPY.at(id));
        found.addAll(Shorthand.of("hfg# hfg_# h_fg# ΔHv# ΔHvap#".replace("#", id), List.of(latent)));
        if (stream.saturation() == Saturation.WET) {
            found.addAll(Shorthand.of("x# x_#".replace("#", id), List.of(Quantity.QUALITY.at(id))));
        }
    }

    private void addProperties(String species) {
        if (SteamTables.describe(problem.flowsheet().species(species))) {
            volume.streams().stream()
                    .filter(stream -> stream.carries(species) && stream.isPure())
                    .forEach(this::addSteam);
            return;
        }
        Substance substance = heats.substance(species);
        List<Shorthand> bare = new ArrayList<>();
        substance
                .boilingPoint()
                .ifPresent(kelvin ->
                        bare.addAll(Shorthand.ofNumber("Tb Tbp Tboil Tsat", kelvin, QuantityKind.TEMPERATURE)));
        for (Phase phase : substance.phases()) {
            double capacity = substance.heatCapacity(phase, Substance.STANDARD_KELVIN);
            if (substance.hasConstantHeatCapacity(phase)) {
                if (phase == problem.conditions().referencePhase(species) && heats.hasConstantHeatCapacity(species)) {
                    heats.atConstantVolume(species, phase, capacity * heats.kilojoules(species))
                            .ifPresent(
                                    cv -> bare.addAll(Shorthand.ofNumber("Cv cv CV", cv, QuantityKind.HEAT_CAPACITY)));
                }
                for (String letters : List.of("Cp", "cp")) {
                    String texts = letters + requireNonNull(PHASES.get(phase)).replace(" ", " " + letters);
                    bare.addAll(Shorthand.ofNumber(
                            texts, capacity * heats.kilojoules(species), QuantityKind.HEAT_CAPACITY));
                }
            }
        }
        if (problem.isByMass() && volume.streams().stream().allMatch(stream -> stream.density() == null)) {
            heats.volume(species, Phase.LIQUID)
                    .ifPresent(cubicMetres ->
                            bare.addAll(Shorthand.ofNumber("rho ρ", 1e-3 / cubicMetres, QuantityKind.DENSITY)));
        }
        found.addAll(Shorthand.ofSpecies(bare, problem.flowsheet().species(species)));
        found.addAll(volume.species().size() == 1 ? bare : List.of());
    }
}
