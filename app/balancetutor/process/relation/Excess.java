package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Misreading;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import balancetutor.process.entry.FaultSite;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.FieldValue;
import balancetutor.process.entry.ReactingVolume;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import balancetutor.thermo.Species;
import balancetutor.units.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An excess reactant: moles fed = (1 + value) × moles needed.
 *
 * @param reactions those that set the need; with none, the need is that of complete combustion
 * @param stream the one inlet that counts as fed, if not all do. What the others bring then reduces the need.
 */
public record Excess(
        String over,
        String species,
        double value,
        List<String> reactions,
        @Nullable String stream) implements RelationRule {
    private static final Field SPECIES = Field.of("species", FieldKind.SPECIES);
    private static final Field VALUE = Field.value(FieldKind.SHARE, Field.Bounds.NONE);
    private static final Field REACTIONS =
            Field.of("reactions", FieldKind.REACTIONS).optional();
    private static final Field STREAM = Field.of("stream", FieldKind.STREAM).extra();

    public static final RelationType TYPE = new RelationType(
                    "excess", Excess::read, ReactionFields.OVER, SPECIES, VALUE, REACTIONS, STREAM)
            .worded(written -> written.has(REACTIONS) ? "" : "-burning")
            .proposing(RelationType.InRecycle.PLANT);

    private static @Nullable RelationRule read(RelationEntry entry) {
        String over = entry.get(ReactionFields.OVER).id();
        String species = entry.get(SPECIES).id();
        String stream = entry.get(STREAM).id();
        Double value = entry.get(VALUE).number(Dimension.MASS, Dimension.AMOUNT);
        if (value != null && value < -1) {
            entry.get(VALUE).error(DiagnosticCode.OUT_OF_RANGE, entry.say("excess-range"), entry.id());
        }
        List<FieldValue> listed = entry.get(REACTIONS).items();
        List<String> reactions = new ArrayList<>();
        Set<String> fuels = new LinkedHashSet<>();
        for (FieldValue item : listed) {
            String reaction = item.id();
            if (reaction != null && species != null && entry.flowsheet().hasReaction(reaction)) {
                reactions.add(reaction);
                addFuel(entry.flowsheet().reaction(reaction), species, fuels, item, entry);
            }
        }
        if (over == null || species == null || value == null) {
            return null;
        }
        Excess excess = new Excess(over, species, value, List.copyOf(reactions), stream);
        if (entry.areSound(Referent.STREAM) && excess.checkFed(entry) && listed.isEmpty() && entry.isUnderstood()) {
            excess.checkCombustion(entry);
        }
        fuels.add(species);
        ReactionFields.needMoles(entry, fuels);
        return excess;
    }

    private static void addFuel(
            Reaction reaction, String species, Set<String> fuels, FaultSite at, RelationEntry entry) {
        List<String> others = new ArrayList<>(reaction.reactants());
        if (!others.remove(species) || others.isEmpty()) {
            at.refuse(entry.say("excess-reaction", "reaction", reaction.id(), "species", species));
        } else if (!fuels.add(others.get(0))) {
            String fuel = others.get(0);
            at.error(DiagnosticCode.INVALID_RELATION, entry.say("excess-twice", "species", fuel), entry.id(), fuel);
        }
    }

    private boolean checkFed(RelationEntry entry) {
        Phrase fault = null;
        if (stream != null) {
            Stream inlet = entry.flowsheet().stream(stream);
            if (over.equals(Problem.GLOBAL) ? inlet.from() != null : !over.equals(inlet.to())) {
                fault = entry.say("not-an-inlet", "stream", stream, "over", over);
            } else if (!inlet.carries(species)) {
                fault = entry.say("absent-species", "stream", stream, "species", species);
            }
        } else if (!entry.inside(over).fed().contains(species)) {
            fault = entry.say("not-fed", "species", species, "over", over);
        }
        if (fault != null) {
            entry.get(stream != null ? STREAM : SPECIES).refuse(fault);
        }
        return fault == null;
    }

    /** The need of complete combustion comes from formulas. What has none and does not react is taken as inert. */
    private void checkCombustion(RelationEntry entry) {
        Formula own = entry.flowsheet().species(species).formula();
        if (own != null && own.atomsOf("O") == 0) {
            entry.refuse(entry.say("not-an-oxidant", "species", species));
            return;
        }
        ReactingVolume inside = entry.inside(over);
        List<String> unknown = new ArrayList<>();
        boolean burns = false;
        for (String fed : inside.fed()) {
            Species each = entry.flowsheet().species(fed);
            if (each.formula() != null) {
                burns |= oxygenAtomsNeeded(each) > 0;
            } else if (!entry.isSound(Referent.SPECIES, fed)) {
                burns = true;
            } else if (!fed.equals(species) && inside.used().contains(fed)) {
                unknown.add(fed);
            }
        }
        if (!unknown.isEmpty()) {
            Phrase message = entry.say("fuel-formula").withAll("species", unknown, entry::quoted);
            entry.error(DiagnosticCode.MISSING_FORMULA, message, unknown.toArray(String[]::new));
        } else if (!burns) {
            entry.error(DiagnosticCode.MISSING_FORMULA, entry.say("no-fuel", "over", over), entry.id());
        }
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(WHOLE, fedOverNeed(Expr.ONE.plus(context.figure(value)), context));
    }

    private Equation fedOverNeed(Expr ratio, RuleContext context) {
        List<Expr> needs = new ArrayList<>();
        demands(context.flowsheet())
                .forEach((fuel, demand) -> needs.add(demand.times(context.fed(over, fuel, Quantity.MOLAR_FLOW))));
        List<Expr> supply = new ArrayList<>();
        for (Stream inlet : context.flowsheet().inlets(over)) {
            Symbol flow = Quantity.MOLAR_FLOW.at(inlet.id(), species);
            if (inlet.carries(species) && (stream == null || stream.equals(inlet.id()))) {
                supply.add(flow);
            } else if (inlet.carries(species)) {
                needs.add(flow.negated());
            }
        }
        return new Equation(Expr.sum(supply), ratio.times(Expr.sum(needs)));
    }

    /** The moles of the species in excess that a mole of each other species needs. */
    private Map<String, Expr> demands(Flowsheet flowsheet) {
        Map<String, Expr> demands = new LinkedHashMap<>();
        for (String id : reactions) {
            Reaction reaction = flowsheet.reaction(id);
            reaction.reactants().stream()
                    .filter(other -> !other.equals(species))
                    .findFirst()
                    .ifPresent(other ->
                            demands.put(other, ratioOf(reaction.coefficient(species), reaction.coefficient(other))));
        }
        if (reactions.isEmpty()) {
            double supplied = -oxygenAtomsNeeded(flowsheet.species(species));
            for (Species fuel : flowsheet.species()) {
                double needed = oxygenAtomsNeeded(fuel);
                if (needed > 0) {
                    demands.put(fuel.id(), ratioOf(needed, supplied > 0 ? supplied : 2));
                }
            }
        }
        return demands;
    }

    /** A short decimal, or else the two coefficients: 3.5, but 1/3. */
    private static Expr ratioOf(double above, double below) {
        double value = above / below;
        double sign = Math.signum(below);
        return value * 1000 == Math.rint(value * 1000)
                ? Expr.of(value)
                : Expr.of(sign * above).over(Expr.of(sign * below));
    }

    /** To burn one molecule to CO2, H2O and SO2. */
    private static double oxygenAtomsNeeded(Species species) {
        Formula formula = species.formula();
        return formula == null
                ? 0
                : 2 * formula.atomsOf("C") + formula.atomsOf("H") / 2 + 2 * formula.atomsOf("S") - formula.atomsOf("O");
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return TYPE.say("name").with("species", context.species(species));
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return TYPE.say("principle");
    }

    @Override
    public List<Double> statedFigures() {
        return List.of(value);
    }

    @Override
    public List<Misreading> misreadings(RuleContext context) {
        Phrase message =
                TYPE.say("misread").with("species", context.species(species)).with("share", Expr.of(value));
        Expr excess = context.figure(value);
        Expr fed = fedOverNeed(excess, context).left();
        Expr used = context.usedUp(over, species, Quantity.MOLAR_FLOW);
        Function<String, Phrase> say =
                key -> TYPE.say(key).with("species", context.species(species)).with("share", Expr.of(value));
        return List.of(
                new Misreading(Misreading.Fault.OTHER, fedOverNeed(excess, context), message, value),
                new Misreading(
                        Misreading.Fault.EXCESS_BASE,
                        fedOverNeed(Expr.ONE.over(Expr.ONE.minus(excess)), context),
                        say.apply("misread-fed"),
                        value),
                new Misreading(
                        Misreading.Fault.EXCESS_BASE,
                        new Equation(fed, Expr.ONE.plus(excess).times(used)),
                        say.apply("misread-used"),
                        value));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.COUNTS_MOLES);
    }
}
