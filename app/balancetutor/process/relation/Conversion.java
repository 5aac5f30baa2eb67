package balancetutor.process.relation;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import balancetutor.units.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A fractional conversion: amount used up = value × amount fed.
 *
 * @param species null until the solver has found which reactant limits
 * @param limiting whether the lesson leaves the species for the learner to identify, so that naming it gives that away
 */
public record Conversion(String over, @Nullable String species, double value, boolean limiting)
        implements RelationRule, ReactantShare {
    private static final Field SPECIES = Field.of("species", FieldKind.SPECIES).optional();
    private static final Field VALUE = Field.value(FieldKind.SHARE, Field.Bounds.ZERO_TO_ONE);

    public static final RelationType TYPE = new RelationType(
                    "conversion", Conversion::read, ReactionFields.OVER, SPECIES, VALUE)
            .worded(written -> written.has(SPECIES) ? "" : "-limiting")
            .proposing(RelationType.InRecycle.REACTOR_THEN_PLANT);

    private static @Nullable RelationRule read(RelationEntry entry) {
        ReactionFields fields = new ReactionFields(entry);
        String over = fields.over();
        String species = fields.reactant(SPECIES);
        Double value = entry.get(VALUE).number(Dimension.MASS, Dimension.AMOUNT);
        if (over != null
                && !entry.get(SPECIES).isPresent()
                && entry.isUnderstood()
                && ReactionFields.isChemistrySound(entry)
                && entry.inside(over).used().isEmpty()) {
            entry.refuse(entry.say("no-limiting-reactant", "over", over));
        }
        if (species != null) {
            fields.warnIfNotFed(species);
        }
        return over == null || value == null ? null : new Conversion(over, species, value, species == null);
    }

    /** The same, with this species as the limiting reactant. */
    public Conversion limitedBy(String reactant) {
        return new Conversion(over, reactant, value, true);
    }

    @Override
    public String reactant() {
        return requireNonNull(species);
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Quantity flow = context.problem().flow();
        Expr fed = context.fed(over, reactant(), flow);
        return Map.of(
                WHOLE,
                new Equation(
                        context.usedUp(over, reactant(), flow),
                        context.figure(value).times(fed)));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return limiting
                ? ReactionFields.name(TYPE, "name-limiting", over)
                : ReactionFields.name(TYPE, "name", over).with("species", context.species(reactant()));
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return limiting ? TYPE.say("principle").then(TYPE.say("principle-limiting")) : TYPE.say("principle");
    }

    @Override
    public List<Double> statedFigures() {
        return List.of(value);
    }

    @Override
    public Set<Trait> traits() {
        return species == null
                ? Set.of(Trait.HOLDS_IF_ABSENT, Trait.SETTLED_BY_SOLVING)
                : Set.of(Trait.HOLDS_IF_ABSENT);
    }
}
