package balancetutor.chemistry;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A mass, an amount or a volume, alone or per time. */
public record FlowUnit(Measure measure, Period period) {
    public enum Kind {
        MASS,
        AMOUNT,
        VOLUME
    }

    /** A unit with its size in grams, moles or litres. */
    public enum Measure {
        G("g", Kind.MASS, 1),
        KG("kg", Kind.MASS, 1e3),
        T("t", Kind.MASS, 1e6),
        LB("lb", Kind.MASS, 453.59237),
        MOL("mol", Kind.AMOUNT, 1),
        KMOL("kmol", Kind.AMOUNT, 1e3),
        MMOL("Mmol", Kind.AMOUNT, 1e6),
        LBMOL("lbmol", Kind.AMOUNT, 453.59237),
        ML("mL", Kind.VOLUME, 1e-3),
        L("L", Kind.VOLUME, 1),
        M3("m3", Kind.VOLUME, 1e3),
        FT3("ft3", Kind.VOLUME, 28.316846592),
        GAL("gal", Kind.VOLUME, 3.785411784);

        private final String spelling;
        private final Kind kind;
        private final double size;

        Measure(String spelling, Kind kind, double size) {
            this.spelling = spelling;
            this.kind = kind;
            this.size = size;
        }

        public String spelling() {
            return spelling;
        }

        public double size() {
            return size;
        }
    }

    public enum Period {
        BATCH("", 1),
        SECOND("s", 1),
        MINUTE("min", 60),
        HOUR("h", 3600),
        DAY("d", 86_400);

        private final String spelling;
        private final double seconds;

        Period(String spelling, double seconds) {
            this.spelling = spelling;
            this.seconds = seconds;
        }
    }

    private static final Map<String, String> OTHER_SPELLINGS = Map.ofEntries(
            Map.entry("hr", "h"),
            Map.entry("hour", "h"),
            Map.entry("sec", "s"),
            Map.entry("day", "d"),
            Map.entry("l", "L"),
            Map.entry("ml", "mL"),
            Map.entry("m³", "m3"),
            Map.entry("ft³", "ft3"),
            Map.entry("lbm", "lb"),
            Map.entry("tonne", "t"),
            Map.entry("lb-mol", "lbmol"),
            Map.entry("Kg", "kg"));

    /** Reads {@code kg}, {@code kmol/h}, {@code L / min} and the like. */
    public static Optional<FlowUnit> parse(String text) {
        int slash = text.indexOf('/');
        String measure = usual(slash < 0 ? text : text.substring(0, slash));
        String period = slash < 0 ? "" : usual(text.substring(slash + 1));
        for (Measure m : Measure.values()) {
            for (Period p : Period.values()) {
                if (m.spelling.equals(measure) && p.spelling.equals(period) && (slash < 0) == (p == Period.BATCH)) {
                    return Optional.of(new FlowUnit(m, p));
                }
            }
        }
        return Optional.empty();
    }

    private static String usual(String spelling) {
        return OTHER_SPELLINGS.getOrDefault(spelling.strip(), spelling.strip());
    }

    public Kind kind() {
        return measure.kind;
    }

    public boolean isRate() {
        return period != Period.BATCH;
    }

    /** The unit that a lesson in this one uses for flows of another kind, chosen so that molar masses need no factor. */
    public FlowUnit partner(Kind kind) {
        for (Measure other : Measure.values()) {
            if (other.kind == kind && other.size == (kind == Kind.VOLUME ? 1 : measure.size)) {
                return new FlowUnit(other, period);
            }
        }
        throw new IllegalStateException(this + " has no partner of kind " + kind);
    }

    /** How many of {@code target} one of this is; empty if they measure different things. */
    public OptionalDouble in(FlowUnit target) {
        return kind() != target.kind() || isRate() != target.isRate()
                ? OptionalDouble.empty()
                : OptionalDouble.of(measure.size * target.period.seconds / (target.measure.size * period.seconds));
    }

    @Override
    public String toString() {
        return measure.spelling + (isRate() ? "/" + period.spelling : "");
    }
}
