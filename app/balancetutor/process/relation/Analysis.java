package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Misreading;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.FieldValue;
import balancetutor.process.entry.Referent;
import balancetutor.process.entry.RelationEntry;
import balancetutor.process.entry.RelationType;
import balancetutor.units.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shares of what is left of a stream without some species, as in an analysis on a dry basis. Those of a complete
 * analysis add up to exactly 1.
 *
 * @param total the flow of that remainder, if it is stated
 */
public record Analysis(
        String stream,
        boolean byMass,
        List<String> without,
        Map<String, Double> shares,
        @Nullable Double total) implements RelationRule {
    private static final Field STREAM = Field.of("stream", FieldKind.STREAM);
    private static final Field BY = Field.of("by", FieldKind.BASIS).among(Field.MASS, Field.MOLE);
    private static final Field WITHOUT =
            Field.of("without", FieldKind.SPECIES_LIST).optional();
    private static final Field SHARES = Field.of("shares", FieldKind.SHARES)
            .within(Field.Bounds.NOT_NEGATIVE)
            .extra();
    private static final Field FLOW = Field.of("total", FieldKind.FLOW).extra();

    public static final RelationType TYPE = new RelationType(
                    "analysis", Analysis::read, STREAM, BY, WITHOUT, SHARES, FLOW)
            .worded(written -> written.has(WITHOUT) ? "-without" : "");

    private static @Nullable RelationRule read(RelationEntry entry) {
        String stream = entry.get(STREAM).id();
        String by = entry.get(BY).option();
        boolean byMass = Field.MASS.equals(by);
        Set<String> without = new LinkedHashSet<>();
        boolean sound = entry.isUnderstood();
        for (FieldValue item : entry.get(WITHOUT).items()) {
            String species = item.id();
            sound &= species != null;
            if (species != null
                    && (stream == null || entry.flowsheet().stream(stream).carries(species))) {
                without.add(species);
            }
        }
        boolean knowsRemainder = sound && !entry.hasErrors();
        if (!entry.get(FLOW).isPresent()) {
            entry.get(SHARES).require();
        }
        Dimension compared = byMass ? Dimension.MASS : Dimension.AMOUNT;
        Map<String, Double> shares = new LinkedHashMap<>();
        for (FieldValue item : entry.get(SHARES).items()) {
            // What is left out is no part of the whole: there may be more moisture than dry mass.
            boolean inWhole = knowsRemainder && !without.contains(item.key());
            Double share = inWhole ? item.fraction(byMass) : item.number(compared);
            String species = item.id();
            if (species != null && stream != null && entry.needCarried(stream, species, item) && share != null) {
                shares.put(species, share);
            } else {
                sound = false;
            }
        }
        Double total = by == null ? null : entry.get(FLOW).flow(byMass);
        if (stream == null || !sound || !entry.isSound(Referent.STREAM, stream) || entry.hasErrors()) {
            return null;
        }
        return new Analysis(stream, byMass, List.copyOf(without), shares, total).checked(entry);
    }

    /** With the shares of the remainder rescaled, if they are complete and rounded. */
    private @Nullable Analysis checked(RelationEntry entry) {
        List<String> remainder = remainder(entry.flowsheet());
        if (remainder.isEmpty() || (shares.isEmpty() && !entry.get(FLOW).isPresent())) {
            entry.refuse(entry.say(remainder.isEmpty() ? "nothing-left" : "no-shares", "stream", stream));
            return null;
        } else if (byMass ? entry.isByMoles() : entry.isByMass()) {
            Set<String> weighed = new LinkedHashSet<>(remainder);
            weighed.addAll(shares.keySet());
            entry.needMolarMasses(weighed);
        }
        List<String> parts = remainder.stream().filter(shares::containsKey).toList();
        double sum = 0;
        for (String species : parts) {
            sum += shares.getOrDefault(species, 0.0);
        }
        double divisor = entry.get(SHARES).divisorOf(stream, parts, sum, parts.size() == remainder.size());
        Map<String, Double> rescaled = new LinkedHashMap<>(shares);
        rescaled.replaceAll((species, share) -> parts.contains(species) ? share / divisor : share);
        return new Analysis(stream, byMass, without, Collections.unmodifiableMap(rescaled), total);
    }

    private List<String> remainder(Flowsheet flowsheet) {
        return flowsheet.stream(stream).species().stream()
                .filter(species -> !without.contains(species))
                .toList();
    }

    /** One for each share, but for the largest of a complete analysis, and one for the total. */
    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Quantity fraction = byMass ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
        Expr rest = Expr.ONE;
        for (String species : without) {
            if (context.flowsheet().stream(stream).carries(species)) {
                rest = rest.minus(fraction.at(stream, species));
            }
        }
        Map<String, Double> independent = new LinkedHashMap<>(shares);
        List<String> analysed = remainder(context.flowsheet());
        if (!analysed.isEmpty() && shares.keySet().containsAll(analysed)) {
            independent.remove(Collections.max(
                    analysed, Comparator.comparingDouble(species -> shares.getOrDefault(species, 0.0))));
        }
        Map<String, Equation> equations = new LinkedHashMap<>();
        for (Map.Entry<String, Double> share : independent.entrySet()) {
            Expr figure = context.figure(share.getKey(), share.getValue());
            equations.put(share.getKey(), new Equation(fraction.at(stream, share.getKey()), figure.times(rest)));
        }
        if (total != null) {
            Symbol flow = (byMass ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW).at(stream);
            equations.put(TOTAL, new Equation(flow.times(rest), context.figure(TOTAL, total)));
        }
        return equations;
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        if (context.flowsheet().hasSpecies(subject)) {
            return TYPE.say("name-species").withStream("stream", stream).with("species", context.species(subject));
        }
        return TYPE.say(subject.equals(TOTAL) ? "name-total" : "name").withStream("stream", stream);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return TYPE.say("principle");
    }

    /** The largest share of a complete analysis may be "the rest". */
    @Override
    public List<Double> statedFigures() {
        double sum = shares.values().stream().mapToDouble(share -> share).sum();
        return shares.values().stream()
                .sorted(Comparator.reverseOrder())
                .skip(Math.abs(sum - 1) < 1e-9 ? 1 : 0)
                .toList();
    }

    @Override
    public boolean hasFigure() {
        return true;
    }

    @Override
    public boolean quantifies(String otherStream, String species) {
        return stream.equals(otherStream) && shares.containsKey(species);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.STATES_COMPOSITION);
    }

    @Override
    public List<Misreading> misreadings(RuleContext context) {
        List<Misreading> misreadings = new ArrayList<>();
        if (without.isEmpty()) {
            return misreadings;
        }
        Phrase message = TYPE.say("misread")
                .withStream("stream", stream)
                .withAll("without", without, id -> new Mention.OfSpecies(context.species(id)));
        Quantity fraction = byMass ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
        shares.forEach((species, share) -> misreadings.add(new Misreading(
                Misreading.Fault.WET_BASIS,
                new Equation(fraction.at(stream, species), Expr.of(share)),
                message,
                share)));
        if (total != null) {
            misreadings.add(new Misreading(
                    Misreading.Fault.WET_BASIS,
                    new Equation((byMass ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW).at(stream), Expr.of(total)),
                    message,
                    total));
        }
        return misreadings;
    }
}
