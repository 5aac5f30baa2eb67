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
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitChange;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Any equation that an author writes out. */
public record StatedEquation(Equation equation) implements RelationRule {
    private static final Field EQUATION = Field.of("equation", FieldKind.EQUATION);

    private static final Field IN = Field.of("in", FieldKind.PRESSURE_UNIT)
            .among("bar", "mbar", "atm", "Pa", "kPa", "MPa", "psi", "psia", "mmHg", "torr", "inHg")
            .extra();

    public static final RelationType TYPE = new RelationType("equation", StatedEquation::read, EQUATION, IN);

    private static @Nullable RelationRule read(RelationEntry entry) {
        Equation equation = entry.get(EQUATION).equation();
        String unit = entry.get(IN).option();
        if (equation == null) {
            return null;
        } else if (unit != null && equation.symbols().stream().noneMatch(StatedEquation::isPressure)) {
            entry.get(IN).refuse(TYPE.say("fault.no-pressure"));
        }
        Expr perBar =
                unit == null || entry.barsIn(unit) == 1 ? Expr.ONE : UnitChange.conversion(1 / entry.barsIn(unit));
        return ifItHasVariables(
                new StatedEquation(equation.substitute(symbol -> isPressure(symbol) ? perBar.times(symbol) : symbol)),
                entry);
    }

    private static boolean isPressure(Symbol symbol) {
        return Quantity.kindOf(symbol).difference() == QuantityKind.ABSOLUTE_PRESSURE;
    }

    /** Refuses a rule whose expressions are all numbers. */
    static @Nullable RelationRule ifItHasVariables(RelationRule rule, RelationEntry entry) {
        if (rule.symbols().isEmpty()) {
            entry.refuse(entry.say("no-variable"));
            return null;
        }
        return rule;
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(WHOLE, equation);
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return TYPE.say("name").with("id", context.id());
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return TYPE.say("principle");
    }

    @Override
    public Set<Symbol> symbols() {
        return equation.symbols();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.AUTHORS_TERMS, Trait.UNNAMED);
    }
}
