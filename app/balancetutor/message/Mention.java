package balancetutor.message;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.thermo.Species;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.List;

/** A value that fills a slot of a {@link Phrase}: a text, a number, a symbol, a stream, or another phrase. */
public sealed interface Mention
        permits Phrase,
                Mention.Text,
                Mention.Marked,
                Mention.Count,
                Mention.Amount,
                Mention.OfExpr,
                Mention.OfEquation,
                Mention.OfSpecies,
                Mention.OfStream,
                Mention.OfVolume,
                Mention.Several {
    /** Shown as it is: an author's or a learner's own words. */
    record Text(String text) implements Mention {}

    /** An author's words in Markdown, such as a question or a choice. Nothing that a learner types is ever one. */
    record Marked(String markdown) implements Mention {}

    record Count(int count) implements Mention {}

    /** A number to be rounded for reading, with its unit or an empty string; to at least {@code figures} figures. A datum that was
     * written as a ratio is shown as it was {@code stated}, and for any other number that is empty. */
    record Amount(double value, String unit, int figures, String stated) implements Mention {
        public Amount(double value, String unit, int figures) {
            this(value, unit, figures, "");
        }

        public Amount(double value, String unit) {
            this(value, unit, 0);
        }

        /** A working value, in the unit that people see. A temperature keeps five figures, so that 298.15 K stays what it is. */
        public static Amount of(QuantityKind kind, double value, LessonUnits units) {
            return new Amount(units.show(kind, value), units.name(kind), kind == QuantityKind.TEMPERATURE ? 5 : 0);
        }

        public Amount withFigures(int least) {
            return new Amount(value, unit, least);
        }

        /** For a table that names the unit in a heading. */
        public Amount bare() {
            return new Amount(value, "", figures, stated);
        }
    }

    record OfExpr(Expr expr) implements Mention {}

    record OfEquation(Equation equation) implements Mention {}

    /** Shown by its name. */
    record OfSpecies(Species species) implements Mention {}

    /** Shown by its id, and lit in the drawing. */
    record OfStream(String id) implements Mention {}

    /** A control volume by its id ({@code R1}, {@code Global}, {@code R1+R2}); its units are lit in the drawing. */
    record OfVolume(String id) implements Mention {}

    /** Read as "a, b and c", or as "a, b or c" if they are {@code alternatives}. */
    record Several(List<Mention> items, boolean alternatives) implements Mention {}
}
