package balancetutor.checking.numbers;

import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Every number that a learner could know in one control volume, by value. */
public final class NumberCatalogue {
    /** Seconds, minutes, hours, days, per cents and prefixes. */
    private static final double[] CONVERSIONS = {24, 60, 100, 1e3, 3600, 1e5, 1e6};
    /** No rounding and no handbook is further off than this share of a figure. */
    private static final double WIDEST = 0.06;

    private final NavigableMap<Double, List<KnownNumber>> byValue = new TreeMap<>();
    private final List<KnownNumber> withUnits = new ArrayList<>();

    public NumberCatalogue() {
        for (double factor : CONVERSIONS) {
            add(KnownNumber.constant(factor));
        }
    }

    public void add(KnownNumber number) {
        if (number.value() > 0 && Double.isFinite(number.value()) && Double.isFinite(number.meant())) {
            byValue.computeIfAbsent(number.value(), value -> new ArrayList<>()).add(number);
            if (number.kind() != QuantityKind.PURE) {
                withUnits.add(number);
            }
        }
    }

    /** A share, and what it leaves, each as a decimal and as a percentage. */
    public void addShare(KnownNumber.Source source, double value, Expr meaning) {
        for (KnownNumber share : List.of(
                KnownNumber.of(source, value, meaning, QuantityKind.PURE),
                KnownNumber.of(source, 1 - value, Expr.ONE.minus(meaning), QuantityKind.PURE))) {
            add(share);
            add(share.times(100));
        }
    }

    /** A temperature in kelvins, and in degrees Celsius. */
    public void addTemperature(KnownNumber.Source source, double kelvin, @Nullable Expr meaning) {
        Expr zero = Expr.of(Constants.ZERO_CELSIUS);
        add(KnownNumber.of(source, kelvin, meaning, QuantityKind.TEMPERATURE));
        add(KnownNumber.of(
                source,
                kelvin - Constants.ZERO_CELSIUS,
                meaning == null ? null : meaning.minus(zero),
                QuantityKind.PURE));
    }

    /** What every lesson with temperatures has: the reference temperatures and the gas constant. */
    public void addThermalConstants() {
        Phrase reference = Phrase.of("mistake.mixed-reference.number");
        for (double zero : List.of(0.0, Constants.ZERO_CELSIUS)) {
            // 20 °C and 15 °C are the reference states of other tables.
            List<KnownNumber.Mixup> others = DoubleStream.of(293.15, 288.15)
                    .mapToObj(kelvin -> new KnownNumber.Mixup(kelvin - zero, 0.15, "mixed-reference", reference))
                    .toList();
            add(KnownNumber.of(
                            KnownNumber.Source.DATUM,
                            Substance.STANDARD_KELVIN - zero,
                            null,
                            zero == 0 ? QuantityKind.TEMPERATURE : QuantityKind.PURE)
                    .mixedUpWith(others));
        }
        addTemperature(KnownNumber.Source.DATUM, Constants.ZERO_CELSIUS, null);
        // A reference state of the learner's own is a round figure in °C: 313 is 313.15 K.
        for (int celsius = 5; celsius <= 100; celsius += 5) {
            add(KnownNumber.of(KnownNumber.Source.PROPERTY, celsius + Constants.ZERO_CELSIUS, null, QuantityKind.PURE));
        }
        for (double gasConstant : List.of(Constants.R, Constants.R / 100, Constants.R / 1e3, Constants.R / 101.325)) {
            add(KnownNumber.constant(gasConstant));
        }
    }

    /** Those that a typed figure may be a rounding of, or another handbook's figure for; the preferred first. */
    public List<KnownNumber> quotedBy(double typed, double reach) {
        List<KnownNumber> quoted = new ArrayList<>();
        if (!(typed > 0)) {
            return quoted;
        }
        for (List<KnownNumber> alike : byValue.subMap(typed * (1 - WIDEST), true, typed * (1 + WIDEST), true)
                .values()) {
            for (KnownNumber known : alike) {
                if (known.isWithin(reach + known.spread(), typed)) {
                    quoted.add(known);
                }
            }
        }
        quoted.sort(Comparator.comparing(KnownNumber::source)
                .thenComparingDouble(known -> Math.abs(known.value() - typed)));
        return quoted;
    }

    /** The kind of the known number that a figure quotes if it is in other units, as 150 may be a temperature in °F. */
    public @Nullable QuantityKind kindQuotedIn(LessonUnits units, double typed, double reach) {
        return quotedIn(units, typed, reach).map(KnownNumber::kind).orElse(null);
    }

    /** Whether that known number is one that needs no solving. */
    public boolean hasGiven(LessonUnits units, double typed, double reach) {
        return quotedIn(units, typed, reach)
                .filter(known -> known.source().compareTo(KnownNumber.Source.WORKED) <= 0)
                .isPresent();
    }

    private Optional<KnownNumber> quotedIn(LessonUnits units, double typed, double reach) {
        return withUnits.stream()
                .filter(known -> units.differ(known.kind())
                        && Math.abs(units.show(known.kind(), known.value()) - typed) <= reach + 1e-9 * typed)
                .min(Comparator.comparing(KnownNumber::source));
    }
}
