package balancetutor.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** The span of some labelled vectors, by Gaussian elimination in exact fractions. */
public final class ExactSpan {
    /** A vector with a 1 at its pivot, and how it is made from those that were added. */
    private record Row(String pivot, LinearCombination vector, LinearCombination recipe) {}

    private final List<Row> rows = new ArrayList<>();

    /** Adds the vector and says so, unless it is a combination of those before. */
    public boolean add(String label, LinearCombination vector) {
        Row rest = reduce(new Row("", vector, LinearCombination.of(label)));
        if (rest.vector.isZero()) {
            return false;
        }
        String pivot = rest.vector.names().iterator().next();
        BigFraction scale = rest.vector.get(pivot).reciprocal();
        rows.add(new Row(pivot, rest.vector.times(scale), rest.recipe.times(scale)));
        return true;
    }

    public int rank() {
        return rows.size();
    }

    /** The multipliers, by label, that make the vector; empty if none do. */
    public Optional<LinearCombination> express(LinearCombination vector) {
        Row rest = reduce(new Row("", vector, LinearCombination.ZERO));
        return rest.vector.isZero() ? Optional.of(rest.recipe.times(BigFraction.MINUS_ONE)) : Optional.empty();
    }

    /** A basis of the ways in which multiples of these vectors add up to nothing: one for each that depends on those before. */
    public static List<LinearCombination> relations(Map<String, LinearCombination> vectors) {
        ExactSpan span = new ExactSpan();
        List<LinearCombination> relations = new ArrayList<>();
        vectors.forEach((label, vector) -> {
            if (!span.add(label, vector)) {
                relations.add(
                        LinearCombination.of(label).plus(span.express(vector).orElseThrow(), BigFraction.MINUS_ONE));
            }
        });
        return relations;
    }

    private Row reduce(Row start) {
        LinearCombination vector = start.vector;
        LinearCombination recipe = start.recipe;
        for (Row row : rows) {
            if (vector.names().contains(row.pivot)) {
                BigFraction times = vector.get(row.pivot).negate();
                vector = vector.plus(row.vector, times);
                recipe = recipe.plus(row.recipe, times);
            }
        }
        return new Row("", vector, recipe);
    }
}
