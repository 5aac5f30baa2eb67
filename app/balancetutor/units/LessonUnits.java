package balancetutor.units;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The units of one lesson. Every value in the program, and in JSON, is in the {@code working} units. People read and type the
 * {@code shown} ones, which are the author's.
 */
public record LessonUnits(UnitParser parser, UnitSystem working, UnitSystem shown) {
    /** For a lesson that is shown in its working units. */
    public static LessonUnits of(UnitParser parser, UnitSystem working) {
        return new LessonUnits(parser, working, working);
    }

    public LessonUnits showing(UnitSystem other) {
        return new LessonUnits(parser, working, other);
    }

    /** Whether the shown units were taken from the author's figures. */
    public boolean areAsWritten() {
        return shown != working;
    }

    public FlowUnit flow() {
        return working.flow();
    }

    /** The unit that the text names, if values of this kind can be in it. No text is the working unit. */
    public Optional<Unit> unit(QuantityKind kind, String text) {
        Unit own = working.of(kind);
        return text.isBlank() ? Optional.of(own) : parser.parse(text).filter(own::converts);
    }

    /** A figure written in {@code unit}, in the working unit; empty if that is no unit of this kind. */
    public OptionalDouble read(QuantityKind kind, double figure, String unit) {
        Optional<Unit> written = unit(kind, unit);
        return written.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(written.get().convert(figure, working.of(kind)));
    }

    /** A working value as the figure that people see. */
    public double show(QuantityKind kind, double value) {
        return working == shown ? value : working.of(kind).display(value, shown.of(kind));
    }

    /** The reverse of {@link #show}. */
    public double fromShown(QuantityKind kind, double figure) {
        return working == shown ? figure : shown.of(kind).convert(figure, working.of(kind));
    }

    /** The shown unit, as it is printed; empty for a pure number. */
    public String name(QuantityKind kind) {
        return Unit.printed(shown.of(kind).name());
    }

    /** Whether the figures that people see are other than the working values. */
    public boolean differ(QuantityKind kind) {
        return working != shown && !working.of(kind).isSameAs(shown.of(kind));
    }
}
