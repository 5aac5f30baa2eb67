package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Misreading;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import balancetutor.process.VolumeRule;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.FieldValue;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A species is shared between two phases at equilibrium: its level in the first stream = value × its level in the
 * second. The value is its distribution coefficient.
 */
public record Distribution(String species, String first, String second, Level by, double value)
        implements RelationRule {
    private static final Field SPECIES = Field.of("species", FieldKind.SPECIES);
    private static final Field BETWEEN = Field.of("between", FieldKind.TWO_STREAMS);
    private static final Field VALUE = Field.value(FieldKind.NUMBER, Field.Bounds.POSITIVE);
    private static final Field BY = Field.choice("by", Level.MASS.key, Level.MOLE.key, Level.CONCENTRATION.key)
            .optional();

    public static final RelationType TYPE =
            new RelationType("distribution", Distribution::read, SPECIES, BETWEEN, VALUE, BY);

    /** What is compared: mass fractions, mole fractions or concentrations. */
    public enum Level {
        MASS(Field.MASS),
        MOLE(Field.MOLE),
        CONCENTRATION("concentration");

        private final String key;

        Level(String key) {
            this.key = key;
        }
    }

    private static @Nullable RelationRule read(RelationEntry entry) {
        String species = entry.get(SPECIES).id();
        List<String> streams = entry.get(BETWEEN).twoStreams();
        Double value = entry.get(VALUE).number();
        String option = entry.get(BY).isPresent() ? entry.get(BY).option() : Level.MASS.key;
        if (species == null || streams == null || option == null || !entry.isUnderstood()) {
            return null;
        }
        Level by = Level.values()[BY.options().indexOf(option)];
        List<Stream> phases = streams.stream().map(entry.flowsheet()::stream).toList();
        for (int i = 0; i < phases.size(); i++) {
            FieldValue site = entry.get(BETWEEN).items().get(i);
            if (entry.needCarried(streams.get(i), species, site)) {
                checkLevel(by, phases.get(i), site, entry);
            }
        }
        if (!entry.hasErrors() && phases.stream().allMatch(Stream::isPure)) {
            entry.get(BETWEEN).refuse(entry.fill(TYPE.say("fault.pure"), "species", species));
        }
        return value == null ? null : new Distribution(species, streams.get(0), streams.get(1), by, value);
    }

    /** Whether the lesson has the molar masses or the volume that the species' level in this stream takes. */
    private static void checkLevel(Level by, Stream stream, FieldValue site, RelationEntry entry) {
        if (by != Level.CONCENTRATION) {
            boolean converted = by == Level.MASS ? entry.isByMoles() : entry.isByMass();
            if (converted && !stream.isPure()) {
                entry.needMolarMasses(stream.species());
            }
        } else if (VolumeRule.of(stream, entry.flowsheet()) == VolumeRule.NONE) {
            Phrase message = entry.fill(TYPE.say("fault.no-volume"), "stream", stream.id());
            site.error(DiagnosticCode.MISSING_DENSITY, message, entry.id(), stream.id());
        } else {
            site.supports(Quantity.VOLUME_FLOW.at(stream.id()));
        }
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(
                WHOLE, new Equation(level(first, context), context.figure(value).times(level(second, context))));
    }

    /** A ratio of one species' concentrations is the same by mass as by moles, so the lesson's own flows serve. */
    private Expr level(String stream, RuleContext context) {
        return switch (by) {
            case MASS -> Quantity.MASS_FRACTION.at(stream, species);
            case MOLE -> Quantity.MOLE_FRACTION.at(stream, species);
            case CONCENTRATION -> context.problem().flow().at(stream, species).over(Quantity.VOLUME_FLOW.at(stream));
        };
    }

    /** A gas has a volume only at its temperature and pressure. */
    @Override
    public Set<Symbol> symbols() {
        return by == Level.CONCENTRATION
                ? Set.of(Quantity.VOLUME_FLOW.at(first), Quantity.VOLUME_FLOW.at(second))
                : Set.of();
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return about("name", context);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        Phrase principle = about("principle", context);
        return by == Level.CONCENTRATION ? principle.then(TYPE.say("principle-concentration")) : principle;
    }

    private Phrase about(String part, RuleContext context) {
        return TYPE.say(part)
                .with("species", context.species(species))
                .withStream("first", first)
                .withStream("second", second)
                .with("by", TYPE.option(BY, by.key));
    }

    @Override
    public String theory() {
        return "glossary";
    }

    @Override
    public List<Double> statedFigures() {
        return List.of(value);
    }

    /** It is taken as a ratio of the species' flows, or of fractions where it is one of concentrations. */
    @Override
    public List<Misreading> misreadings(RuleContext context) {
        List<Misreading> wrong =
                new ArrayList<>(List.of(comparing(context.problem().flow(), "misread-flows", context)));
        if (by == Level.CONCENTRATION) {
            wrong.add(comparing(context.problem().fraction(), "misread-fractions", context));
        }
        return wrong;
    }

    private Misreading comparing(Quantity other, String message, RuleContext context) {
        Equation equation =
                new Equation(other.at(first, species), context.figure(value).times(other.at(second, species)));
        return new Misreading(Misreading.Fault.OTHER, equation, about(message, context), value);
    }

    @Override
    public Set<Trait> traits() {
        return by == Level.MASS ? Set.of(Trait.HOLDS_IF_ABSENT, Trait.COMPARES_MASSES) : Set.of(Trait.HOLDS_IF_ABSENT);
    }
}
