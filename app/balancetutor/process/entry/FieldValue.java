package balancetutor.process.entry;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.units.Dimension;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * What an author wrote for a field, or for one item of it. Each way to read it reports what is wrong, and gives null if
 * the value is absent or at fault; so read it once. A fault about an absent field is placed at its relation.
 */
public interface FieldValue extends FaultSite {
    boolean isPresent();

    /** Reports the field as missing, if it is. */
    void require();

    /** The id of what the field's kind refers to. For an item of an object, that is its key. */
    @Nullable
    String id();

    /** The key of an item of an object, unchecked; null for any other value. */
    @Nullable
    String key();

    /** The items of a list or an object; none if it is absent. */
    List<FieldValue> items();

    /** Two different streams, both free of errors. */
    @Nullable
    List<String> twoStreams();

    /** One of the field's options. */
    @Nullable
    String option();

    /**
     * Within the field's bounds.
     *
     * @param compared what its unit may say that it is a ratio of, as {@code mol/mol} says amounts. A plain % says nothing.
     */
    @Nullable
    Double number(Dimension... compared);

    /** Whether it is written as an object, which for a number is a table by temperature. */
    boolean isTable();

    /** The numbers of a table, by kelvins. There are at least two. */
    @Nullable
    NavigableMap<Double, Double> table();

    /** A fraction by mass or by moles, which may say so, as {@code 12 wt%} does. */
    @Nullable
    Double fraction(boolean byMass);

    /** In the lesson's unit for flows of mass, or of moles. */
    @Nullable
    Double flow(boolean byMass);

    /** An absolute pressure, in bar. */
    @Nullable
    Double pressure();

    /** With numbers in the place of its parameters. */
    @Nullable
    Expr expression();

    @Nullable
    Equation equation();

    /** Whether the lesson can work out this symbol. If it cannot, what it lacks is reported here. */
    boolean supports(Symbol symbol);

    /**
     * Checks fractions of one stream that were given here, and returns what to divide them by so that rounded ones add up.
     *
     * @param complete whether they are all that there are
     */
    double divisorOf(String stream, List<String> species, double sum, boolean complete);
}
