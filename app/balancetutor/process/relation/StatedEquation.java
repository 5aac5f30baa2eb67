package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Any equation that an author writes out. */
public record StatedEquation(Equation equation) implements RelationRule {
    private static final Field EQUATION = Field.of("equation", FieldKind.EQUATION);

    public static final RelationType TYPE = new RelationType("equation", StatedEquation::read, EQUATION);

    private static @Nullable RelationRule read(RelationEntry entry) {
        Equation equation = entry.get(EQUATION).equation();
        return equation == null ? null : ifItHasVariables(new StatedEquation(equation), entry);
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
