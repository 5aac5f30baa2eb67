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

/** Henry's law for a gas that dissolves a little: y P = H x, with the {@code constant} H in bar. */
public record Henry(String gas, String liquid, String species, double constant) implements PhaseRule {
    private static final Field GAS = Field.of("gas", FieldKind.STREAM);
    private static final Field LIQUID = Field.of("liquid", FieldKind.STREAM);
    private static final Field SPECIES = Field.of("species", FieldKind.SPECIES);
    private static final Field CONSTANT = Field.of("constant", FieldKind.PRESSURE);

    public static final RelationType TYPE =
            new RelationType("henry", Henry::read, GAS, LIQUID, SPECIES, CONSTANT).withConditions(any -> false);

    private static @Nullable RelationRule read(RelationEntry entry) {
        Stream gas = PhaseFields.stream(entry, GAS, Phase.GAS);
        Stream liquid = PhaseFields.stream(entry, LIQUID, Phase.LIQUID);
        String species = entry.get(SPECIES).id();
        Double constant = entry.get(CONSTANT).pressure();
        if (gas == null || liquid == null || species == null || constant == null) {
            return null;
        } else if (gas.equals(liquid)) {
            entry.get(LIQUID).refuse(entry.say("same-stream", "stream", gas.id()));
        } else if (entry.needCarried(gas.id(), species, entry.get(GAS))) {
            entry.needCarried(liquid.id(), species, entry.get(LIQUID));
        }
        return new Henry(gas.id(), liquid.id(), species, constant);
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(
                WHOLE,
                new Equation(
                        PhaseFields.partialPressure(context, gas, species),
                        context.figure(constant).times(PhaseFields.fraction(context, liquid, species))));
    }

    @Override
    public boolean hasFigure() {
        return true;
    }

    @Override
    public List<String> streams() {
        return List.of(gas, liquid);
    }

    @Override
    public Set<Symbol> symbols() {
        return Set.of(Quantity.PRESSURE.at(gas));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return TYPE.say("name")
                .with("species", context.species(species))
                .withStream("gas", gas)
                .withStream("liquid", liquid);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return TYPE.say("principle")
                .with("species", context.species(species))
                .withStream("gas", gas)
                .withStream("liquid", liquid);
    }
}
