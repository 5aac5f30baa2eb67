package balancetutor.process.relation;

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

/** A selectivity: moles of product formed = value × moles of byproduct formed. */
public record Selectivity(String over, String product, String byproduct, double value) implements RelationRule {
    private static final Field PRODUCT = Field.of("product", FieldKind.SPECIES);
    private static final Field BYPRODUCT = Field.of("byproduct", FieldKind.SPECIES);
    private static final Field VALUE = Field.value(FieldKind.NUMBER, Field.Bounds.NOT_NEGATIVE);

    public static final RelationType TYPE =
            new RelationType("selectivity", Selectivity::read, ReactionFields.OVER, PRODUCT, BYPRODUCT, VALUE);

    private static @Nullable RelationRule read(RelationEntry entry) {
        ReactionFields fields = new ReactionFields(entry);
        String over = fields.over();
        String product = fields.product(PRODUCT);
        String byproduct = fields.product(BYPRODUCT);
        Double value = entry.get(VALUE).number(Dimension.AMOUNT);
        if (over == null || product == null || byproduct == null || value == null) {
            return null;
        } else if (product.equals(byproduct)) {
            entry.get(BYPRODUCT).refuse(entry.say("same-species", "species", product));
        }
        ReactionFields.needMoles(entry, List.of(product, byproduct));
        return new Selectivity(over, product, byproduct, value);
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Expr wanted = context.formed(over, product, Quantity.MOLAR_FLOW);
        Expr unwanted = context.formed(over, byproduct, Quantity.MOLAR_FLOW);
        return Map.of(WHOLE, new Equation(wanted, context.figure(value).times(unwanted)));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return TYPE.say("name").with("species", context.species(product)).with("other", context.species(byproduct));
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
    public Set<Trait> traits() {
        return Set.of(Trait.COUNTS_MOLES, Trait.HOLDS_IF_ABSENT);
    }
}
