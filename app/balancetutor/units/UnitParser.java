package balancetutor.units;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads units as people write them: {@code kg/h}, {@code kJ/(kg °C)}, {@code J/mol·K}, {@code kg m-3}, {@code g/100 g},
 * {@code kPa gauge}, {@code m3(STP)/min}. Gauge pressures and standard volumes depend on the lesson, so each has a parser.
 */
public final class UnitParser {

    /** For a lesson that states neither its atmosphere nor its standard conditions. */
    public static final UnitParser USUAL =
            new UnitParser(Constants.PASCALS_PER_ATMOSPHERE, Constants.ZERO_CELSIUS, Constants.PASCALS_PER_ATMOSPHERE);

    private static final Pattern MINUS_NUMBER = Pattern.compile("[^^(]-\\d");
    private static final int LONGEST_TEXT = 60;
    private static final Map<String, Dimension> BASES = Map.of(
            "[mass]", Dimension.MASS,
            "[amount]", Dimension.AMOUNT,
            "[length]", Dimension.LENGTH,
            "[time]", Dimension.TIME,
            "[temperature]", Dimension.TEMPERATURE,
            "[energy]", Dimension.ENERGY);

    private final double atmosphere;
    private final double standardKelvin;
    private final double standardPascal;
    private final Map<String, Unit> defined = new ConcurrentHashMap<>();

    /**
     * A unit within a text.
     *
     * @param words the units that it is made of, as they were typed: {@code kg} and {@code m3} for {@code kg/m3}
     * @param factors the same as units, each with its power but not its sign
     */
    public record Match(Unit unit, int end, List<String> words, List<Unit> factors) {}

    /** Pressures are in pascals. */
    public UnitParser(double atmosphere, double standardKelvin, double standardPascal) {
        this.atmosphere = atmosphere;
        this.standardKelvin = standardKelvin;
        this.standardPascal = standardPascal;
    }

    /** A unit that the program itself names. */
    public static Unit unit(String text) {
        return USUAL.parse(text).orElseThrow(() -> new IllegalArgumentException(text + " is no unit"));
    }

    /** Empty unless the whole text is one unit. No text at all is the unit of a pure number. */
    public Optional<Unit> parse(String text) {
        return whole(text, false).map(Match::unit);
    }

    /** The same, but a mass, an amount or a volume may say what it is of: {@code kg water/kg dry air}. */
    public Optional<Unit> parseDescribed(String text) {
        return parse(text).or(() -> whole(text, true).map(Match::unit));
    }

    /** The units that a unit is made of: Btu, lb and °F for {@code Btu/(lb °F)}. None if the text is no unit. */
    public List<Unit> factorsOf(String text) {
        return whole(text, false).map(Match::factors).orElse(List.of());
    }

    /** Every unit that begins at {@code start}, longest first: {@code kg/h m3}, {@code kg/h} and {@code kg}. */
    public List<Match> matchesAt(String text, int start) {
        List<Match> matches = new ArrayList<>();
        int last = Math.min(text.length(), start + LONGEST_TEXT);
        for (int end = start + 1; end <= last && matches.size() < 8; end++) {
            char before = text.charAt(end - 1);
            char next = end < text.length() ? text.charAt(end) : ' ';
            boolean inWord = Character.isLetterOrDigit(before) && (Character.isLetterOrDigit(next) || next == '_');
            if (before != ' ' && !inWord && next != '[' && next != '{') {
                Optional<Match> match = whole(text.substring(start, end), false);
                if (match.isPresent() && !isArithmetic(text.substring(start, end), match.get())) {
                    matches.add(
                            0,
                            new Match(
                                    match.get().unit(),
                                    end,
                                    match.get().words(),
                                    match.get().factors()));
                } else if (matches.isEmpty() && end > start + UnitTable.LONGEST_SPELLING) {
                    break;
                }
            }
        }
        return matches;
    }

    /** Within a sum, {@code kg-1} and {@code kg/h-2} subtract, though {@code kg h-1} is a unit; and a per cent ends its number. */
    private static boolean isArithmetic(String typed, Match match) {
        List<Unit> factors = match.factors();
        boolean subtracts = MINUS_NUMBER.matcher(typed).find() && (factors.size() == 1 || typed.contains("/"));
        return subtracts
                || (factors.size() > 1
                        && factors.get(0).dimension().equals(Dimension.NONE)
                        && !factors.get(1).dimension().equals(Dimension.TIME));
    }

    /** The first of the table's units to pass the test. */
    @Nullable
    Unit first(Predicate<Unit> test) {
        for (UnitTable.Entry entry : UnitTable.entries()) {
            if (test.test(unitOf(entry))) {
                return unitOf(entry);
            }
        }
        return null;
    }

    private Optional<Match> whole(String text, boolean described) {
        return text.length() > LONGEST_TEXT
                ? Optional.empty()
                : Optional.ofNullable(new UnitScanner(this, text, described).whole());
    }

    Unit unitOf(UnitTable.Entry entry) {
        Unit unit = defined.get(entry.name());
        if (unit == null) {
            unit = define(entry.definition()).named(entry.name());
            defined.put(entry.name(), unit);
        }
        return unit;
    }

    private Unit define(String definition) {
        Dimension base = BASES.get(definition);
        if (base != null) {
            return Unit.base("", base);
        }
        int from = definition.indexOf(" from ");
        if (from >= 0) {
            Unit degree = define(definition.substring(0, from));
            return degree.from(new BigDecimal(definition.substring(from + " from ".length())), degree);
        } else if (Character.isDigit(definition.charAt(0))) {
            String[] parts = definition.split(" ", 2);
            return (parts.length == 1 ? Unit.ONE : define(parts[1])).scaled(new BigDecimal(parts[0]));
        }
        int slash = definition.lastIndexOf('/');
        if (slash >= 0 && Character.isDigit(definition.charAt(slash + 1))) {
            return define(definition.substring(0, slash))
                    .per(Unit.ONE.scaled(new BigDecimal(definition.substring(slash + 1))));
        }
        return requireNonNull(new UnitScanner(this, definition, false).whole(), definition)
                .unit();
    }

    Unit gauge(Unit pressure) {
        return pressure.from(BigDecimal.valueOf(atmosphere), Unit.ONE);
    }

    Unit standard(Unit volume) {
        return volume.asStandardVolume(BigDecimal.valueOf(standardPascal)
                .divide(
                        BigDecimal.valueOf(Constants.R).multiply(BigDecimal.valueOf(standardKelvin)),
                        MathContext.DECIMAL128));
    }
}
