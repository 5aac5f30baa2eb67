package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Two streams, which carry the same species, have the same fractions. */
public record SameComposition(String first, String second) implements RelationRule {
    private static final Field STREAMS = Field.of("streams", FieldKind.TWO_STREAMS);

    public static final RelationType TYPE = new RelationType("sameComposition", SameComposition::read, STREAMS);

    private static @Nullable RelationRule read(RelationEntry entry) {
        List<String> streams = entry.get(STREAMS).twoStreams();
        if (streams == null) {
            return null;
        }
        Stream first = entry.flowsheet().stream(streams.get(0));
        Stream second = entry.flowsheet().stream(streams.get(1));
        if (!Set.copyOf(first.species()).equals(Set.copyOf(second.species()))) {
            entry.get(STREAMS).refuse(entry.say("different-species", "first", first.id(), "second", second.id()));
        }
        return new SameComposition(first.id(), second.id());
    }

    /** One for each species but the last, whose fraction is the rest. */
    @Override
    public Map<String, Equation> equations(RuleContext context) {
        List<String> species = context.flowsheet().stream(first).species();
        Quantity fraction = context.problem().fraction();
        Map<String, Equation> equations = new LinkedHashMap<>();
        for (String each : species.subList(0, species.size() - 1)) {
            equations.put(each, new Equation(fraction.at(second, each), fraction.at(first, each)));
        }
        return equations;
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        Phrase name = context.flowsheet().hasSpecies(subject)
                ? TYPE.say("name-species").with("species", context.species(subject))
                : TYPE.say("name");
        return name.withStream("first", first).withStream("second", second);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return TYPE.say("principle");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.EQUATES_FRACTIONS);
    }
}
