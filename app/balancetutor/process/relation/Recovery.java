package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.process.Misreading;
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

/** A recovery: a species' flow in the stream {@code to} = value × its flow in the stream {@code from}. */
public record Recovery(String species, String from, String to, double value) implements RelationRule {
    private static final Field SPECIES = Field.of("species", FieldKind.SPECIES);
    private static final Field FROM = Field.of("from", FieldKind.STREAM);
    private static final Field TO = Field.of("to", FieldKind.STREAM);
    private static final Field VALUE = Field.value(FieldKind.SHARE, Field.Bounds.ZERO_TO_ONE);

    public static final RelationType TYPE = new RelationType("recovery", Recovery::read, SPECIES, FROM, TO, VALUE);

    private static @Nullable RelationRule read(RelationEntry entry) {
        String species = entry.get(SPECIES).id();
        String from = entry.get(FROM).id();
        String to = entry.get(TO).id();
        Double value = entry.get(VALUE).number(Dimension.MASS, Dimension.AMOUNT);
        if (species == null || from == null || to == null) {
            return null;
        } else if (from.equals(to)) {
            entry.get(TO).refuse(entry.say("same-stream", "stream", to));
            return null;
        }
        entry.needCarried(from, species, entry.get(FROM));
        entry.needCarried(to, species, entry.get(TO));
        return value == null ? null : new Recovery(species, from, to, value);
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(WHOLE, recovering(context.figure(value), context));
    }

    private Equation recovering(Expr share, RuleContext context) {
        Quantity flow = context.problem().flow();
        return new Equation(flow.at(to, species), share.times(flow.at(from, species)));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return about("name", context);
    }

    private Phrase about(String part, RuleContext context) {
        return TYPE.say(part).with("species", context.species(species)).withStream("stream", to);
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
        Equation lost = recovering(Expr.ONE.minus(context.figure(value)), context);
        Phrase message = about("misread", context).with("share", Expr.of(value));
        return List.of(new Misreading(Misreading.Fault.COMPLEMENT, lost, message, value));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.HOLDS_IF_ABSENT);
    }
}
