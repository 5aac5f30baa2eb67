package balancetutor.authoring;

import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbers in a problem's statement, in digits or in English or Spanish words. It says whether a reader could get a
 * given value from them.
 */
final class StatedFigures {
    private static final Pattern DIGITS =
            Pattern.compile("\\d++(?:[.,\u00a0\u202f ]\\d{3}(?!\\d))*+(?:[.,]\\d++)?(?:[eE][-+]?\\d{1,3})?");
    private static final List<String> COUNTS = List.of(
            "one|single|equal|equimolar|same|uno?|una|igual(es)?|equimolar(es)?",
            "two|twice|doubled?|half|halves|equal|equimolar|dos|doble|mitad|½",
            "three|triple|thirds?|tres|terci[oa]s?|terceras?|⅓|⅔",
            "four|quarters?|fourths?|cuatro|cuart[oa]s?|¼|¾",
            "five|fifths?|cinco|quint[oa]s?",
            "six|sixths?|seis|sext[oa]s?",
            "seven|sevenths?|siete",
            "eight|eighths?|ocho|octav[oa]s?",
            "nine|ninths?|nueve",
            "ten|tenths?|diez|décim[oa]s?");
    /** With every unit of the table, some figure of a statement would fit nearly any value. */
    private static final List<Unit> USUAL_UNITS = Stream.concat(
                    Arrays.stream("K °C °F °R Pa hPa kPa bar MPa atm psi mmHg g/L mg/L kg/L mol/L".split(" ", -1)),
                    Arrays.stream("g kg t lb mol kmol lbmol mL L m3 ft3 gal J kJ MJ GJ cal kcal Btu kWh".split(" ", -1))
                            .flatMap(each ->
                                    Stream.of("", "/s", "/min", "/h", "/d").map(period -> each + period)))
            .map(UnitParser::unit)
            .toList();

    private static final int MOST_PAIRED = 60;

    /** Each number, with its rounding error: half a unit of its last digit. */
    private final TreeMap<Double, Double> figures = new TreeMap<>();

    private final Set<Double> whole = new LinkedHashSet<>();

    StatedFigures(String statement) {
        Matcher digits = DIGITS.matcher(statement);
        while (digits.find()) {
            String typed = digits.group();
            // A comma, a point or a space may mark decimals or thousands, or part two numbers.
            add(typed.replaceAll("[,\u00a0\u202f ]", ""));
            add(typed.replaceAll("[.\u00a0\u202f ]", "").replace(',', '.'));
            Arrays.stream(typed.split("[\u00a0\u202f ]")).forEach(this::add);
        }
        for (String word : statement.toLowerCase(Locale.ROOT).split("[^\\p{L}½⅓⅔¼¾]+", -1)) {
            IntStream.range(0, COUNTS.size())
                    .filter(i -> word.matches(COUNTS.get(i)))
                    .forEach(i -> add(Integer.toString(i + 1)));
            if (word.matches("hundred|cien")) {
                add("100");
            }
        }
    }

    private void add(String digits) {
        if (digits.matches("\\d{1,20}(\\.\\d{1,20})?([eE][-+]?\\d{1,2})?")) {
            BigDecimal figure = new BigDecimal(digits);
            figures.merge(figure.doubleValue(), figure.ulp().doubleValue() / 2, Math::max);
            if (whole.size() < MOST_PAIRED && figure.signum() > 0) {
                whole.add(figure.doubleValue());
            }
        }
    }

    /** Whether the statement has this value, to within the rounding that a lesson allows when it rescales fractions. */
    boolean has(double value) {
        return Double.isFinite(value)
                && value > 0
                && figures.subMap(value * 0.994, true, value * 1.006, true).entrySet().stream()
                        .anyMatch(
                                figure -> Math.abs(figure.getKey() - value) <= Math.max(figure.getValue(), 1e-9 * value)
                                        || figure.getValue() < 0.5);
    }

    /**
     * Whether the statement gives this share: as a decimal, a percentage or parts per something, as its complement or
     * inverse, or as the ratio of two numbers.
     */
    boolean hasShare(double value) {
        for (double share : List.of(value, 1 - value, 1 + value, 1 / value)) {
            if (List.of(1.0, 100.0, 1e3, 1e6, 1e9).stream().anyMatch(per -> has(per * share))) {
                return true;
            }
        }
        return whole.stream()
                        .anyMatch(a -> whole.stream()
                                .anyMatch(b ->
                                        (a <= 10 && b <= 10 && isNear(a / (a + b), value)) || isNear(a / b, value)))
                || whole.stream().anyMatch(b -> b <= 10 && isNear(1 - 1 / b, value));
    }

    /**
     * Whether the statement gives this amount: in any unit of its kind, or as a small multiple or part of another
     * number.
     */
    boolean hasAmount(double value, QuantityKind kind, LessonUnits units) {
        return (value > 0 && hasMeasure(value, kind, units))
                || whole.stream()
                        .anyMatch(times -> times <= 10
                                && times == Math.rint(times)
                                && whole.stream()
                                        .anyMatch(other -> other > 10
                                                && (isNear(other / times, value) || isNear(other * times, value))));
    }

    /** In the author's own unit or any usual one. Its sign may be in words, as in "loses 5 kW". */
    boolean hasMeasure(double value, QuantityKind kind, LessonUnits units) {
        Unit own = units.working().of(kind);
        // Standard volumes are at the lesson's own standard conditions.
        Stream<Unit> standard = Stream.of("L(STP)", "Nm3", "SCF")
                .flatMap(each -> Stream.of("", "/s", "/min", "/h", "/d").map(period -> each + period))
                .flatMap(text -> units.parser().parse(text).stream());
        return Stream.of(Stream.of(units.shown().of(kind)), USUAL_UNITS.stream(), standard)
                .flatMap(each -> each)
                .filter(own::converts)
                .map(unit -> Math.abs(own.convert(value, unit)))
                .anyMatch(figure -> figure < 1e-9 ? figures.containsKey(0.0) : has(figure));
    }

    private static boolean isNear(double a, double b) {
        return Math.abs(a - b) <= 1e-6 * Math.abs(b);
    }
}
