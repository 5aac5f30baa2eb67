package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Misreading;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A stream is a saturated solution: it has {@code value} of the species for each unit of mass of the solvent. */
public record Solubility(String stream, String species, String solvent, double value) implements RelationRule {
    private static final Field STREAM = Field.of("stream", FieldKind.STREAM);
    private static final Field SPECIES = Field.of("species", FieldKind.SPECIES);
    private static final Field SOLVENT = Field.of("solvent", FieldKind.SPECIES);
    private static final Field VALUE = Field.value(FieldKind.MASS_RATIO, Field.Bounds.POSITIVE);

    public static final RelationType TYPE =
            new RelationType("solubility", Solubility::read, STREAM, SPECIES, SOLVENT, VALUE);

    private static @Nullable RelationRule read(RelationEntry entry) {
        String stream = entry.get(STREAM).id();
        String species = entry.get(SPECIES).id();
        String solvent = entry.get(SOLVENT).id();
        boolean tabulated = entry.get(VALUE).isTable();
        Double value = tabulated ? null : entry.get(VALUE).number();
        NavigableMap<Double, Double> table = tabulated ? entry.get(VALUE).table() : null;
        if (stream == null || species == null || solvent == null) {
            return null;
        } else if (species.equals(solvent)) {
            entry.get(SOLVENT).refuse(entry.fill(TYPE.say("fault.own-solvent"), "species", species));
            return null;
        }
        entry.needCarried(stream, species, entry.get(SPECIES));
        entry.needCarried(stream, solvent, entry.get(SOLVENT));
        if (entry.isByMoles()) {
            entry.needMolarMasses(List.of(species, solvent));
        }
        if (table != null) {
            return entry.get(VALUE).supports(Quantity.TEMPERATURE.at(stream))
                    ? new SolubilityCurve(stream, species, solvent, table, null, false)
                    : null;
        }
        return value == null ? null : new Solubility(stream, species, solvent, value);
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        return Map.of(WHOLE, saturatedAt(context.figure(value), context));
    }

    Equation saturatedAt(Expr ratio, RuleContext context) {
        return new Equation(mass(species, context), ratio.times(mass(solvent, context)));
    }

    /** A species' mass in one unit of the stream's flow. By moles it needs no molar mass but its own. */
    private Expr mass(String part, RuleContext context) {
        Symbol fraction = context.problem().fraction().at(stream, part);
        return context.problem().isByMass()
                ? fraction
                : Quantity.MOLAR_MASS.at(part).times(fraction);
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return about("name", context);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return about(context.problem().isByMass() ? "principle" : "principle-moles", context);
    }

    private Phrase about(String part, RuleContext context) {
        return TYPE.say(part)
                .with("species", context.species(species))
                .with("solvent", context.species(solvent))
                .withStream("stream", stream)
                .with("value", Expr.of(value));
    }

    @Override
    public String theory() {
        return "glossary";
    }

    @Override
    public List<Double> statedFigures() {
        return List.of(value);
    }

    @Override
    public boolean quantifies(String otherStream, String otherSpecies) {
        return stream.equals(otherStream) && species.equals(otherSpecies);
    }

    /** It is taken per mass of solution, or as a ratio of moles. */
    @Override
    public List<Misreading> misreadings(RuleContext context) {
        Expr figure = context.figure(value);
        Equation ofSolution = new Equation(Quantity.MASS_FRACTION.at(stream, species), figure);
        Equation ofMoles = new Equation(
                Quantity.MOLE_FRACTION.at(stream, species), figure.times(Quantity.MOLE_FRACTION.at(stream, solvent)));
        return List.of(
                new Misreading(Misreading.Fault.OTHER, ofSolution, about("misread-solution", context), value),
                new Misreading(Misreading.Fault.OTHER, ofMoles, about("misread-moles", context), value));
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.STATES_COMPOSITION, Trait.COMPARES_MASSES, Trait.HOLDS_IF_ABSENT);
    }
}
