package balancetutor.process.relation;

import balancetutor.process.Volatility;
import balancetutor.thermo.Phase;
import balancetutor.process.Stream;
import java.util.ArrayList;
import balancetutor.algebra.Expr;
import balancetutor.process.Quantity;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.RelationRule;
import balancetutor.process.entry.Field;
import java.util.List;
import balancetutor.process.entry.RelationType;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.RuleContext;
import balancetutor.message.Phrase;
import java.util.Set;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
/** A liquid is about to boil: the partial pressures over it add up to its pressure. A species with no vapour pressure adds none. */
public record BubblePoint(String stream) implements PhaseRule {
    private static final Field STREAM = Field.of("stream", FieldKind.STREAM);

    public static final RelationType TYPE = new RelationType("bubble-point", BubblePoint::read, STREAM).withConditions(any -> false);

    private static @Nullable RelationRule read(RelationEntry entry) {
        Stream stream = PhaseFields.stream(entry, STREAM, Phase.LIQUID);
        if (stream != null && Volatility.of(stream, entry.flowsheet()).isEmpty()) {
            PhaseFields.lackPressure(entry, stream.species());
        }
        return stream == null ? null : new BubblePoint(stream.id());
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        List<String> species = Volatility.of(context.flowsheet().stream(stream), context.flowsheet());
 return Map.of(WHOLE, PhaseFields.bubblePoint(context, stream, species, stream));
    }

    @Override
    public List<String> streams() {
        return List.of(stream);
    }

    @Override
    public Set<Symbol> symbols() {
        return PhaseFields.conditions(streams());
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return TYPE.say("name").withStream("stream", stream);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return TYPE.say("principle").withStream("stream", stream);
    }
}
