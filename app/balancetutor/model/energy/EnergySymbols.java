package balancetutor.model.energy;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.NoMeaning;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.Spelling;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.model.family.SymbolReading;
import balancetutor.model.material.Stoichiometry;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import java.util.ArrayList;
import java.util.List;

/** Temperatures, pressures, heat, work and enthalpies. {@link Enthalpies} has their definitions. */
public final class EnergySymbols implements FamilySymbols {
    /** What stands before the f, v or r of a heat of formation, of vaporization or of reaction. */
    private static final List<String> HEADS =
            List.of("H", "dH", "ΔH", "Δh", "H_", "dH_", "ΔH_", "Δh_", "ΔH°", "ΔH°_", "Δh°", "Δh°_");

    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Enthalpies enthalpies;
    private final StreamEnergies energies;
    private final SymbolMeanings all;

    public EnergySymbols(Problem problem, Stoichiometry stoichiometry, SymbolMeanings all) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.enthalpies = new Enthalpies(problem, stoichiometry);
        this.energies = new StreamEnergies(problem, enthalpies);
        this.all = all;
    }

    @Override
    public boolean isDefined(Symbol symbol, Quantity quantity) {
        return energies.isDefined(symbol, quantity, all::isDefined);
    }

    @Override
    public Expr of(Symbol symbol, Quantity quantity) {
        return energies.of(symbol, quantity).substitute(all::of);
    }

    @Override
    public double constant(Symbol symbol) {
        return enthalpies.constant(symbol);
    }

    @Override
    public NoMeaning whyUndefined(Symbol symbol, Quantity quantity, ControlVolume volume) {
        String id = Quantity.streamOf(symbol);
        if (id != null
                && flowsheet.hasStream(id)
                && problem.hasEnergyBalances()
                && !problem.conditions().energy().looksUp(flowsheet.stream(id))) {
            return new NoMeaning(
                    Phrase.of("notation.not-looked-up"), problem.conditions().of(flowsheet.stream(id)));
        }
        return switch (quantity) {
            case HEAT -> NoMeaning.because("notation.no-heat");
            case WORK -> NoMeaning.because("notation.no-work");
            case SPECIFIC_ENERGY, ENERGY_CHANGE -> NoMeaning.because("notation.no-internal-energy");
            case HEAT_CAPACITY -> withoutConstantHeatCapacity(symbol.index(0), volume);
            case ENTHALPY ->
                new NoMeaning(
                        Phrase.of("notation.no-formation"),
                        List.of(new Symbol(Quantity.ENTHALPY_CHANGE.letter(), symbol.indices())));
            case ENTHALPY_FLOW, FORMATION_ENTHALPY -> NoMeaning.because("notation.no-formation");
            case QUALITY -> NoMeaning.because("steam.not-wet");
            case SATURATION_TEMPERATURE, LIQUID_ENTHALPY, VAPOUR_ENTHALPY -> NoMeaning.because("steam.not-steam");
            case COMPRESSIBILITY, DEPARTURE -> NoMeaning.because("notation.ideal");
            default -> NoMeaning.because("notation.no-property");
        };
    }

    private static NoMeaning withoutConstantHeatCapacity(String species, ControlVolume volume) {
        List<Symbol> means = volume.streams().stream()
                .filter(stream -> stream.carries(species))
                .map(stream -> Quantity.HEAT_CAPACITY.at(stream.id(), species))
                .toList();
        return new NoMeaning(Phrase.of(means.isEmpty() ? "notation.no-property" : "notation.varying-cp"), means);
    }

    @Override
    public List<Spelling> spellings() {
        List<Spelling> spellings = new ArrayList<>();
        if (problem.conditions().areInUse()) {
            spellings.addAll(Spelling.of(Quantity.TEMPERATURE, "T"));
            spellings.addAll(Spelling.of(Quantity.PRESSURE, "P p"));
            spellings.addAll(Spelling.of(Quantity.HEAT, "Q"));
            spellings.addAll(Spelling.of(Quantity.WORK, "W Ws W_s"));
        }
        EnergyOptions options = problem.conditions().energy();
        if (!options.held().isEmpty()) {
            spellings.addAll(Spelling.of(Quantity.SPECIFIC_ENERGY, "u"));
            spellings.addAll(Spelling.of(Quantity.ENERGY_CHANGE, "du Δu"));
        }
        if (!options.solutions().isEmpty()) {
            HEADS.forEach(head ->
                    spellings.addAll(Spelling.of(Quantity.SOLUTION_HEAT, "#s #s, #sol #mix".replace("#", head))));
        }
        if (options.isBalanced() && !options.isMechanical()) {
            spellings.addAll(Spelling.of(Quantity.ENTHALPY_FLOW, "H"));
            spellings.addAll(Spelling.of(Quantity.ENTHALPY, "h"));
            spellings.addAll(Spelling.of(Quantity.ENTHALPY_CHANGE, "dh Δh"));
            spellings.addAll(Spelling.of(Quantity.HEAT_CAPACITY, "Cp cp CP C_p c_p Cp, C_p, cp,"));
            spellings.addAll(Spelling.of(Quantity.COMPRESSIBILITY, "Z"));
            spellings.addAll(Spelling.of(Quantity.DEPARTURE, "dep"));
            spellings.addAll(Spelling.of(Quantity.LATENT_HEAT, "λ lambda"));
            spellings.addAll(Spelling.of(Quantity.REACTION_ENTHALPY, "dH ΔH ΔH°"));
            for (String head : HEADS) {
                spellings.addAll(Spelling.of(Quantity.FORMATION_ENTHALPY, "#f #f, #f°".replace("#", head)));
                spellings.addAll(Spelling.of(Quantity.LATENT_HEAT, "#v #v, #vap #vap,".replace("#", head)));
                spellings.addAll(Spelling.of(Quantity.REACTION_ENTHALPY, "#r #r, #r° #rxn #R".replace("#", head)));
            }
        }
        if (flowsheet.streams().stream().anyMatch(problem.conditions()::isSteam)) {
            spellings.addAll(Spelling.of(Quantity.QUALITY, "quality q"));
            spellings.addAll(Spelling.of(Quantity.SATURATION_TEMPERATURE, "Tsat T_sat T_sat, Tsat, Tb"));
            spellings.addAll(Spelling.of(Quantity.LIQUID_ENTHALPY, "hf h_f h_f, hf,"));
            spellings.addAll(Spelling.of(Quantity.VAPOUR_ENTHALPY, "hg h_g h_g, hg,"));
        }
        return spellings;
    }

    @Override
    public List<Symbol> meanings(Quantity quantity, List<String> ids, ControlVolume volume) {
        if (quantity.family() != SymbolFamily.ENERGY) {
            return List.of();
        } else if (ids.isEmpty()) {
            return withoutId(quantity, volume);
        }
        String id = ids.get(0);
        if (quantity == Quantity.HEAT_CAPACITY && !flowsheet.hasSpecies(id) && flowsheet.hasStream(id)) {
            // A stream's own heat capacity is a shorthand.
            return flowsheet.stream(id).species().stream()
                    .filter(any -> !problem.conditions().energy().capacities().containsKey(id))
                    .map(species -> quantity.at(id, species))
                    .toList();
        }
        if (quantity == Quantity.SOLUTION_HEAT) {
            return solutionHeats(volume.streams()).stream()
                    .filter(heat -> heat.indices().contains(id))
                    .toList();
        }
        return quantity.takesAlone(id, flowsheet) ? List.of(quantity.at(id)) : List.of();
    }

    @Override
    public List<SymbolReading> meanings(Quantity quantity, String id, String species) {
        if (quantity.family() != SymbolFamily.ENERGY || !quantity.takesPartOfStream() || !flowsheet.hasStream(id)) {
            return List.of();
        }
        // Cp_CO2 is carbon dioxide's heat capacity sooner than carbon monoxide's in stream 2.
        int doubt = quantity == Quantity.HEAT_CAPACITY ? 1 : 0;
        return List.of(SymbolReading.inStream(quantity, flowsheet.stream(id), species, doubt));
    }

    private List<Symbol> solutionHeats(List<Stream> streams) {
        return streams.stream()
                .flatMap(stream -> stream.species().stream().map(each -> Quantity.SOLUTION_HEAT.at(stream.id(), each)))
                .filter(all::isDefined)
                .toList();
    }

    /** The internal energies of the streams that are held, whole and by species. */
    private List<Symbol> internalEnergies(List<Stream> streams) {
        List<Symbol> symbols = new ArrayList<>();
        for (Stream stream :
                streams.stream().filter(problem.conditions().energy()::isHeld).toList()) {
            for (Quantity quantity : List.of(Quantity.ENERGY_CHANGE, Quantity.SPECIFIC_ENERGY)) {
                symbols.add(quantity.at(stream.id()));
                stream.species().forEach(species -> symbols.add(quantity.at(stream.id(), species)));
            }
        }
        return symbols;
    }

    private List<Symbol> withoutId(Quantity quantity, ControlVolume volume) {
        return switch (quantity) {
            case HEAT, WORK ->
                volume.exchanges().stream().filter(quantity::names).toList();
            case REACTION_ENTHALPY ->
                volume.reactions().stream()
                        .map(reaction -> quantity.at(reaction.id()))
                        .toList();
            case SOLUTION_HEAT -> solutionHeats(volume.streams());
            case LATENT_HEAT ->
                volume.species().stream()
                        .map(quantity::at)
                        .filter(all::isDefined)
                        .toList();
            case HEAT_CAPACITY -> volume.species().stream().map(quantity::at).toList();
            default -> List.of();
        };
    }

    @Override
    public List<Symbol> offered(Reach reach, ControlVolume volume) {
        List<Stream> streams = reach.streams();
        List<Symbol> symbols = new ArrayList<>(reach.exchanges());
        streams.forEach(stream -> symbols.addAll(problem.conditions().of(stream)));
        if (!problem.hasEnergyBalances()) {
            return symbols;
        }
        symbols.addAll(internalEnergies(streams));
        symbols.addAll(solutionHeats(streams));
        if (!problem.looksUpEnthalpies()) {
            streams.forEach(stream -> symbols.add(Quantity.ENTHALPY_FLOW.at(stream.id())));
            return symbols;
        }
        for (Quantity quantity : List.of(
                Quantity.ENTHALPY_FLOW,
                Quantity.ENTHALPY,
                Quantity.ENTHALPY_CHANGE,
                Quantity.DEPARTURE,
                Quantity.COMPRESSIBILITY)) {
            streams.forEach(stream -> symbols.add(quantity.at(stream.id())));
        }
        for (Quantity quantity :
                List.of(Quantity.SATURATION_TEMPERATURE, Quantity.LIQUID_ENTHALPY, Quantity.VAPOUR_ENTHALPY)) {
            streams.stream()
                    .filter(stream -> stream.saturation() != Saturation.NONE)
                    .forEach(stream -> symbols.add(quantity.at(stream.id())));
        }
        reach.reactions().forEach(reaction -> symbols.add(Quantity.REACTION_ENTHALPY.at(reaction.id())));
        for (Quantity quantity : List.of(Quantity.HEAT_CAPACITY, Quantity.FORMATION_ENTHALPY, Quantity.LATENT_HEAT)) {
            streams.forEach(stream -> stream.species().forEach(species -> symbols.add(quantity.at(species))));
        }
        for (Quantity quantity : List.of(Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE, Quantity.HEAT_CAPACITY)) {
            streams.forEach(stream ->
                    stream.species().forEach(species -> symbols.add(quantity.at(stream.id(), species))));
        }
        return symbols;
    }

    @Override
    public List<Symbol> knownNumbers(ControlVolume volume) {
        List<Symbol> symbols = new ArrayList<>(solutionHeats(volume.streams()));
        symbols.addAll(internalEnergies(volume.streams()));
        volume.reactions().forEach(reaction -> symbols.add(Quantity.REACTION_ENTHALPY.at(reaction.id())));
        for (Stream stream : volume.streams()) {
            for (String species : stream.species()) {
                List.of(Quantity.FORMATION_ENTHALPY, Quantity.LATENT_HEAT)
                        .forEach(each -> symbols.add(each.at(species)));
                List.of(Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE, Quantity.HEAT_CAPACITY)
                        .forEach(each -> symbols.add(each.at(stream.id(), species)));
            }
        }
        return symbols;
    }

    @Override
    public List<Shorthand> shorthands(ControlVolume volume) {
        return new EnergyShorthands(problem, volume, enthalpies.heats(), all).all();
    }
}
