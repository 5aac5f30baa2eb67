package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import balancetutor.thermo.Phase;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A gas holds all that it can of a species: its partial pressure is the vapour pressure at the gas's temperature. */
public record Saturated(String stream, String species) implements PhaseRule {
    private static final Field STREAM = Field.of("stream", FieldKind.STREAM);
    private static final Field SPECIES = Field.of("species", FieldKind.SPECIES);

    public static final RelationType TYPE =
            new RelationType("saturated", Saturated::read, STREAM, SPECIES).withConditions(any -> false);

    private static @Nullable RelationRule read(RelationEntry entry) {
        Stream stream = PhaseFields.stream(entry, STREAM, Phase.GAS);
        String species = entry.get(SPECIES).id();
        if (stream == null || species == null || !entry.needCarried(stream.id(), species, entry.get(SPECIES))) {
            return null;
        } else if (entry.flowsheet().species(species).vapour() == null) {
            PhaseFields.lackPressure(entry, List.of(species));
            return null;
        }
        return new Saturated(stream.id(), species);
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(
                WHOLE,
                new Equation(
                        PhaseFields.partialPressure(context, stream, species),
                        Quantity.VAPOUR_PRESSURE.at(stream, species)));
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
        return TYPE.say("name").withStream("stream", stream).with("species", context.species(species));
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return TYPE.say("principle").withStream("stream", stream).with("species", context.species(species));
    }
}
