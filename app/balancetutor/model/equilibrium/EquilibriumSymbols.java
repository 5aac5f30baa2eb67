package balancetutor.model.equilibrium;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.NoMeaning;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.Spelling;
import balancetutor.model.family.SymbolMeanings;
import balancetutor.model.family.SymbolReading;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.SymbolFamily;
import balancetutor.process.relation.Equilibrium;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Equilibrium constants and Gibbs energies of reaction. {@link EquilibriumConstants} has their definitions. */
public final class EquilibriumSymbols implements FamilySymbols {
    private final Problem problem;
    private final EquilibriumConstants constants;
    private final List<Equilibrium> equilibria = new ArrayList<>();
    private final SymbolMeanings all;

    public EquilibriumSymbols(Problem problem, SymbolMeanings all) {
        this.problem = problem;
        this.constants = new EquilibriumConstants(problem);
        this.all = all;
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Equilibrium rule) {
                equilibria.add(rule);
            }
        }
    }

    @Override
    public boolean isDefined(Symbol symbol, Quantity quantity) {
        return constants.isDefined(symbol);
    }

    @Override
    public Expr of(Symbol symbol, Quantity quantity) {
        return constants.of(symbol);
    }

    @Override
    public NoMeaning whyUndefined(Symbol symbol, Quantity quantity, ControlVolume volume) {
        return NoMeaning.because("notation.no-constant");
    }

    @Override
    public List<Spelling> spellings() {
        List<Spelling> spellings = new ArrayList<>();
        if (!equilibria.isEmpty()) {
            boolean inPressures = equilibria.stream().allMatch(rule -> rule.standardBar() > 0);
            spellings.addAll(Spelling.of(
                    Quantity.EQUILIBRIUM_CONSTANT,
                    "K Keq K_eq Keq, " + (inPressures ? "Kp K_p Kp," : "Ky K_y Kx K_x")));
            spellings.addAll(Spelling.of(Quantity.CONCENTRATION_CONSTANT, "Kc K_c Kc,"));
            spellings.addAll(Spelling.of(Quantity.REACTION_GIBBS_ENERGY, "dGr dG ΔG ΔG° ΔGr ΔG°r"));
            spellings.addAll(Spelling.of(Quantity.PRESSURE, "P p"));
        }
        return spellings;
    }

    @Override
    public List<Symbol> meanings(Quantity quantity, List<String> ids, ControlVolume volume) {
        if (quantity.family() != SymbolFamily.EQUILIBRIUM) {
            return ids.isEmpty() ? conditionsAtEquilibrium(quantity, volume) : List.of();
        } else if (ids.isEmpty()) {
            return constantsOf(volume).stream()
                    .map(constant -> new Symbol(quantity.letter(), constant.indices()))
                    .filter(all::isDefined)
                    .toList();
        }
        String id = ids.get(0);
        if (quantity.takesAlone(id, problem.flowsheet())) {
            return List.of(quantity.at(id));
        }
        return constantsOf(volume).stream()
                .filter(constant -> quantity.names(constant) && id.equals(Quantity.speciesOf(constant)))
                .toList();
    }

    /** Where there are no energy balances, a bare T or P can only be that of a stream at equilibrium. */
    private List<Symbol> conditionsAtEquilibrium(Quantity quantity, ControlVolume volume) {
        if (problem.hasEnergyBalances() || (quantity != Quantity.TEMPERATURE && quantity != Quantity.PRESSURE)) {
            return List.of();
        }
        return equilibria.stream()
                .map(rule -> quantity.at(rule.system().stream()))
                .filter(symbol -> volume.owns(symbol) && all.isDefined(symbol))
                .toList();
    }

    /** K of a species, where the stream is at equilibrium. */
    @Override
    public List<SymbolReading> meanings(Quantity quantity, String id, String species) {
        if (equilibria.stream().noneMatch(rule -> rule.system().stream().equals(id))) {
            return List.of();
        }
        return quantity == Quantity.EQUILIBRIUM_CONSTANT
                ? List.of(new SymbolReading(quantity.at(id, species), 1))
                : List.of();
    }

    @Override
    public List<Symbol> offered(Reach reach, ControlVolume volume) {
        return problem.conditions().areInUse() ? constantsOf(volume) : List.of();
    }

    private List<Symbol> constantsOf(ControlVolume volume) {
        return equilibria.stream()
                .map(Equilibrium::system)
                .flatMap(system -> system.reactions().stream().map(system::constantOf))
                .filter(constant -> volume.isProcess() || volume.owns(constant))
                .toList();
    }

    @Override
    public List<Shorthand> shorthands(ControlVolume volume) {
        List<Shorthand> shorthands = new ArrayList<>();
        equilibria.stream()
                .mapToDouble(Equilibrium::standardBar)
                .filter(bar -> bar > 0)
                .findFirst()
                .ifPresent(bar -> shorthands.addAll(
                        Shorthand.ofNumber("P° p° P0 p0 Po Pref Pstd", bar, QuantityKind.ABSOLUTE_PRESSURE)));
        if (!equilibria.isEmpty() && volume.reactions().size() == 1) {
            shorthands.addAll(Shorthand.of(
                    "ξe ξeq xie xieq",
                    List.of(Quantity.EXTENT.at(volume.reactions().get(0).id()))));
        }
        return shorthands;
    }

    @Override
    public Optional<String> usualStream(ControlVolume volume) {
        List<String> streams = equilibria.stream()
                .map(rule -> rule.system().stream())
                .filter(volume::crosses)
                .distinct()
                .toList();
        return streams.size() == 1 ? Optional.of(streams.get(0)) : Optional.empty();
    }
}
