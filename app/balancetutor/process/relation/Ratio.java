package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import balancetutor.units.Dimension;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A ratio: one expression = value × another. */
public record Ratio(Expr of, Expr to, double value) implements RelationRule {
    private static final Field OF = Field.of("of", FieldKind.EXPRESSION);
    private static final Field TO = Field.of("to", FieldKind.EXPRESSION);
    private static final Field VALUE = Field.value(FieldKind.NUMBER, Field.Bounds.NONE);

    private static final Map<Quantity, Dimension> MEASURES = Map.of(
            Quantity.MASS_FLOW, Dimension.MASS,
            Quantity.MASS_FRACTION, Dimension.MASS,
            Quantity.MOLAR_FLOW, Dimension.AMOUNT,
            Quantity.MOLE_FRACTION, Dimension.AMOUNT,
            Quantity.VOLUME_FLOW, Dimension.VOLUME);

    public static final RelationType TYPE = new RelationType("ratio", Ratio::read, OF, TO, VALUE);

    private static @Nullable RelationRule read(RelationEntry entry) {
        Expr of = entry.get(OF).expression();
        Expr to = entry.get(TO).expression();
        Double value = of == null || to == null
                ? entry.get(VALUE).number(Dimension.MASS, Dimension.AMOUNT, Dimension.VOLUME)
                : entry.get(VALUE).number(compared(new Equation(of, to).symbols()));
        return of == null || to == null || value == null
                ? null
                : StatedEquation.ifItHasVariables(new Ratio(of, to, value), entry);
    }

    /** Masses, amounts or volumes, if the ratio is plainly of one of them, and otherwise nothing. */
    private static Dimension[] compared(Set<Symbol> symbols) {
        Set<Dimension> measures = new HashSet<>();
        for (Symbol symbol : symbols) {
            Quantity quantity = symbol.indexCount() == 0 ? null : Quantity.of(symbol);
            Dimension measure = quantity == null ? null : MEASURES.get(quantity);
            if (measure == null) {
                return new Dimension[0];
            }
            measures.add(measure);
        }
        if (measures.isEmpty()) {
            return new Dimension[] {Dimension.MASS, Dimension.AMOUNT, Dimension.VOLUME};
        }
        return measures.size() == 1 ? measures.toArray(new Dimension[1]) : new Dimension[0];
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(WHOLE, new Equation(of, context.figure(value).times(to)));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return TYPE.say("name").with("of", of).with("to", to);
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
    public Set<Symbol> symbols() {
        return new Equation(of, to).symbols();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.AUTHORS_TERMS);
    }
}
