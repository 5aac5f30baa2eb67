package balancetutor.process.relation;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Misreading;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Solubility} from a table by temperature, linear between its points. Once the problem is solved, it is what a person
 * works with: the figure read off at a given temperature, or the straight line that an unknown one lies on.
 *
 * @param table by kelvins
 * @param kelvins the stream's temperature; null until it is known
 * @param isGiven whether that is a datum
 */
public record SolubilityCurve(
        String stream,
        String species,
        String solvent,
        NavigableMap<Double, Double> table,
        @Nullable Double kelvins,
        boolean isGiven)
        implements RelationRule {
    public SolubilityCurve at(@Nullable Double temperature, boolean given) {
        return new SolubilityCurve(stream, species, solvent, table, temperature, given);
    }

    public Symbol temperature() {
        return Quantity.TEMPERATURE.at(stream);
    }

    /** Beyond the table, the nearest line goes on. */
    public double valueAt(double temperature) {
        return line(temperature).evaluate(symbol -> temperature);
    }

    /** Whether the table has the same solubility at another temperature, as one with a peak does. */
    public boolean repeats(double temperature) {
        double value = valueAt(temperature);
        return table.headMap(table.lastKey(), false).entrySet().stream().anyMatch(low -> {
            Map.Entry<Double, Double> high = requireNonNull(table.higherEntry(low.getKey()));
            boolean elsewhere = temperature < low.getKey() - 1e-6 || temperature > high.getKey() + 1e-6;
            return elsewhere && (value - low.getValue()) * (value - high.getValue()) <= 0;
        });
    }

    /** The point at which the line for this temperature starts. */
    private Map.Entry<Double, Double> below(double temperature) {
        return requireNonNull(Objects.requireNonNullElse(
                table.headMap(table.lastKey(), false).floorEntry(temperature), table.firstEntry()));
    }

    private Expr line(double temperature) {
        Map.Entry<Double, Double> low = below(temperature);
        Map.Entry<Double, Double> high = requireNonNull(table.higherEntry(low.getKey()));
        Expr share = temperature().minus(Expr.of(low.getKey())).over(Expr.of(high.getKey() - low.getKey()));
        return Expr.of(low.getValue())
                .plus(Expr.of(high.getValue()).minus(Expr.of(low.getValue())).times(share));
    }

    private Solubility readOff() {
        return new Solubility(stream, species, solvent, valueAt(Objects.requireNonNullElse(kelvins, table.firstKey())));
    }

    @Override
    public Map<String, Equation> equations(RuleContext context) {
        if (isGiven) {
            return readOff().equations(context);
        }
        Expr ratio = kelvins == null
                ? new Expr.Apply(Symbol.of("s", species, stream), point -> valueAt(point[0]), List.of(temperature()))
                : line(kelvins);
        return Map.of(WHOLE, readOff().saturatedAt(ratio, context));
    }

    /** The table read backwards. */
    @Override
    public List<Equation> turnedRound(RuleContext context) {
        if (isGiven || kelvins == null) {
            return List.of();
        }
        Map.Entry<Double, Double> low = below(kelvins);
        Map.Entry<Double, Double> high = requireNonNull(table.higherEntry(low.getKey()));
        Expr ratio = Quantity.MASS_FLOW.at(stream, species).over(Quantity.MASS_FLOW.at(stream, solvent));
        Expr share = ratio.minus(Expr.of(low.getValue()))
                .over(Expr.of(high.getValue()).minus(Expr.of(low.getValue())));
        return List.of(new Equation(
                temperature(),
                Expr.of(low.getKey()).plus(Expr.of(high.getKey() - low.getKey()).times(share))));
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        return readOff().name(subject, context);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return readOff()
                .principle(subject, context)
                .then(Solubility.TYPE.say(isGiven ? "principle-table" : "principle-line"));
    }

    @Override
    public String theory() {
        return "volumes";
    }

    @Override
    public boolean hasFigure() {
        return isGiven;
    }

    @Override
    public boolean quantifies(String otherStream, String otherSpecies) {
        return isGiven && readOff().quantifies(otherStream, otherSpecies);
    }

    @Override
    public Set<Symbol> symbols() {
        return Set.of(temperature());
    }

    /** Those of a plain figure, and the table read at another of its temperatures. */
    @Override
    public List<Misreading> misreadings(RuleContext context) {
        if (kelvins == null) {
            return List.of();
        }
        Solubility right = readOff();
        if (!isGiven) {
            Equation ofSolution = new Equation(Quantity.MASS_FRACTION.at(stream, species), line(kelvins));
            Phrase message = Solubility.TYPE.say("misread-table").with("solvent", context.species(solvent));
            return List.of(new Misreading(
                    Misreading.Fault.OTHER, ofSolution, message, below(kelvins).getValue()));
        }
        List<Misreading> wrong = new ArrayList<>(right.misreadings(context));
        table.forEach((other, value) -> {
            if (Math.abs(value / right.value() - 1) > 0.01) {
                Phrase message = Solubility.TYPE
                        .say("misread-temperature")
                        .with("other", context.problem().amount(temperature(), other))
                        .with("own", context.problem().amount(temperature(), requireNonNull(kelvins)))
                        .withStream("stream", stream);
                wrong.add(new Misreading(
                        Misreading.Fault.OTHER, right.saturatedAt(Expr.of(value), context), message, value));
            }
        });
        return wrong;
    }

    @Override
    public Set<Trait> traits() {
        Set<Trait> traits = EnumSet.of(Trait.SETTLED_BY_SOLVING, Trait.COMPARES_MASSES);
        traits.addAll(isGiven ? readOff().traits() : Set.of());
        return traits;
    }
}
