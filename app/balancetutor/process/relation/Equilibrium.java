package balancetutor.process.relation;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.GibbsConstant;
import balancetutor.process.MassAction;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A reactor's outlet is at chemical equilibrium: one law of mass action for each independent reaction.
 *
 * @param constants K of each reaction, as a number or in terms of the outlet's temperature; empty if it comes from the species' data
 * @param standardBar the pressure that K counts partial pressures in; 0 if it is in mole fractions
 * @param absent the species that the solution has none of, once that is known
 */
public record Equilibrium(ReactingSystem system, Map<String, Expr> constants, double standardBar, List<String> absent)
        implements RelationRule {
    static final Field OVER = Field.of("over", FieldKind.REACTOR);
    static final Field STREAM = Field.of("stream", FieldKind.OUTLET).optional();
    static final Field REACTIONS =
            Field.of("reactions", FieldKind.OWN_REACTIONS).optional();
    static final Field K = Field.of("K", FieldKind.CONSTANTS).extra();
    static final Field IN = Field.of("in", FieldKind.STANDARD_STATE)
            .among(Field.FRACTIONS, "bar", "atm", "Pa", "kPa", "MPa", "psi", "mmHg")
            .extra();

    public static final RelationType TYPE = new RelationType(
                    "equilibrium", entry -> new EquilibriumReader(entry).read(), OVER, STREAM, REACTIONS, K, IN)
            .worded(written -> written.has(REACTIONS) ? "-of" : "")
            .withConditions(written -> !written.has(K));

    /**
     * What holds in the place of each reaction's law, by the reaction's id. An absent species takes the place of one
     * law: its fraction is 0, and the laws that are left are those of the reactions without it.
     */
    public record Laws(Map<String, MassAction> holding, Map<String, String> absences) {}

    public Equilibrium lacking(List<String> species) {
        return new Equilibrium(system, constants, standardBar, species);
    }

    /** The law of each reaction, whether it holds or a species of it is absent. */
    public List<MassAction> statedLaws(Flowsheet flowsheet) {
        return system.reactions().stream()
                .map(reaction -> new MassAction(
                        system, reaction, system.constantOf(reaction), logarithm(reaction, flowsheet), standardBar))
                .toList();
    }

    public Laws laws(Flowsheet flowsheet) {
        List<MassAction> open = new ArrayList<>(statedLaws(flowsheet));
        Map<String, String> absences = new LinkedHashMap<>();
        // Those that have a reaction of their own go first, which leaves the other reactions as they are.
        List<String> inOrder = new ArrayList<>(absent);
        inOrder.sort(Comparator.comparing(
                species -> open.stream().noneMatch(law -> law.reaction().id().equals(species))));
        for (String species : inOrder) {
            open.stream()
                    .filter(law -> law.reaction().coefficient(species) != 0)
                    .findFirst()
                    .ifPresent(pivot -> {
                        open.remove(pivot);
                        open.replaceAll(law -> law.without(species, pivot));
                        absences.put(pivot.reaction().id(), species);
                    });
        }
        Map<String, MassAction> holding = new LinkedHashMap<>();
        open.forEach(law -> holding.put(law.reaction().id(), law));
        return new Laws(holding, absences);
    }

    /** K, as it is stated or in terms of the temperature. */
    public Expr constant(Reaction reaction, Flowsheet flowsheet) {
        Expr stated = constants.get(reaction.id());
        return stated != null
                ? stated
                : fromData(system.constantOf(reaction), new GibbsConstant(flowsheet, system, reaction, false));
    }

    /** ln K, which is a number also where K is too large to be one. */
    public Expr logarithm(Reaction reaction, Flowsheet flowsheet) {
        Expr stated = constants.get(reaction.id());
        if (stated == null) {
            Symbol name = new Symbol("lnK", system.constantOf(reaction).indices());
            return fromData(name, new GibbsConstant(flowsheet, system, reaction, true));
        }
        return stated instanceof Expr.Call call && call.function() == NamedFunction.EXP
                ? call.argument()
                : new Expr.Call(NamedFunction.LN, stated);
    }

    private Expr fromData(Symbol name, GibbsConstant constant) {
        return new Expr.Apply(name, constant, List.of(Quantity.TEMPERATURE.at(system.stream())));
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Laws laws = laws(context.flowsheet());
        Map<String, Equation> equations = new LinkedHashMap<>();
        for (Reaction reaction : system.reactions()) {
            MassAction law = laws.holding().get(reaction.id());
            equations.put(
                    reaction.id(),
                    law != null
                            ? law.equation()
                            : nothingOf(requireNonNull(laws.absences().get(reaction.id())), context.problem()));
        }
        return equations;
    }

    private Equation nothingOf(String species, Problem problem) {
        Stream outlet = problem.flowsheet().stream(system.outletOf(species));
        return new Equation(
                outlet.isPure()
                        ? problem.flow().at(outlet.id())
                        : problem.fraction().at(outlet.id(), species),
                Expr.ZERO);
    }

    @Override
    public Phrase name(String reaction, RuleContext context) {
        Laws laws = laws(context.flowsheet());
        MassAction law = laws.holding().get(reaction);
        String lacking = laws.absences().get(reaction);
        if (law != null) {
            return Phrase.of("equilibrium.name.law")
                    .with("reaction", law.text(context.flowsheet()))
                    .withStream("stream", system.stream());
        } else if (lacking != null) {
            return Phrase.of("equilibrium.name.absence")
                    .with("species", context.species(lacking))
                    .withStream("stream", system.outletOf(lacking));
        }
        return Phrase.of("equilibrium.name.whole").withStream("stream", system.stream());
    }

    @Override
    public Phrase principle(String reaction, RuleContext context) {
        MassAction law = laws(context.flowsheet()).holding().get(reaction);
        if (law == null) {
            return Phrase.of("equilibrium.principle.absence");
        }
        String activities = "fractions";
        if (standardBar > 0) {
            activities = law.growth() == 0 ? "equimolar" : "pressures";
        }
        Phrase principle = Phrase.of("equilibrium.principle.law")
                .with("constant", law.constant())
                .then(Phrase.of("equilibrium.principle." + activities));
        if (!law.mixed().equals(law.reaction().species())) {
            principle = principle.then(Phrase.of("equilibrium.card.pure"));
        }
        return system.byElements() ? Phrase.of("equilibrium.principle.minimum").then(principle) : principle;
    }

    @Override
    public String theory() {
        return "equilibrium";
    }

    @Override
    public Set<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        constants.values().forEach(constant -> symbols.addAll(constant.symbols()));
        if (constants.isEmpty()) {
            symbols.add(Quantity.TEMPERATURE.at(system.stream()));
        }
        if (standardBar > 0 && system.reactions().stream().anyMatch(reaction -> system.growth(reaction) != 0)) {
            symbols.add(Quantity.PRESSURE.at(system.stream()));
        }
        return symbols;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.MASS_ACTION, Trait.SETTLED_BY_SOLVING);
    }
}
