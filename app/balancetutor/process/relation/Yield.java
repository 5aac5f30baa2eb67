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

/** A yield: moles of product formed = value × ideal × moles of reactant, fed or used up. */
public record Yield(String over, String product, String reactant, boolean perFed, double value, double ideal)
        implements RelationRule {
    private static final String FED = "fed";
    private static final Field PRODUCT = Field.of("product", FieldKind.SPECIES);
    private static final Field REACTANT = Field.of("reactant", FieldKind.SPECIES);
    private static final Field PER = Field.choice("per", FED, "consumed");
    private static final Field VALUE = Field.value(FieldKind.SHARE, Field.Bounds.NOT_NEGATIVE);
    private static final Field IDEAL =
            Field.of("ideal", FieldKind.NUMBER).within(Field.Bounds.POSITIVE).extra();

    public static final RelationType TYPE = new RelationType(
                    "yield", Yield::read, ReactionFields.OVER, PRODUCT, REACTANT, PER, VALUE, IDEAL)
            .worded(written -> written.text(PER).equals(FED) ? "" : "-consumed");

    private static @Nullable RelationRule read(RelationEntry entry) {
        ReactionFields fields = new ReactionFields(entry);
        String over = fields.over();
        String product = fields.product(PRODUCT);
        String reactant = fields.reactant(REACTANT);
        String per = entry.get(PER).option();
        Double value = entry.get(VALUE).number(Dimension.AMOUNT);
        Double ideal = entry.get(IDEAL).number(Dimension.AMOUNT);
        if (over == null || product == null || reactant == null || per == null || value == null) {
            return null;
        }
        ReactionFields.needMoles(entry, List.of(product, reactant));
        if (per.equals(FED)) {
            fields.warnIfNotFed(reactant);
        }
        return new Yield(over, product, reactant, per.equals(FED), value, ideal == null ? 1 : ideal);
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Quantity moles = Quantity.MOLAR_FLOW;
        Expr base = perFed ? context.fed(over, reactant, moles) : context.usedUp(over, reactant, moles);
        Expr expected = Expr.product(List.of(context.figure(value), Expr.of(ideal), base));
        return Map.of(WHOLE, new Equation(context.formed(over, product, moles), expected));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return ReactionFields.name(TYPE, "name", over).with("species", context.species(product));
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
