package balancetutor.checking.readings;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.NumberCatalogue;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.message.Phrase;
import balancetutor.notation.ShownUnitsReading;
import balancetutor.units.Constants;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import balancetutor.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Readings in which the symbols and the bare numbers are in other units than the working ones. */
final class OtherUnits {
    private final LessonUnits shown;
    private final Function<Symbol, @Nullable QuantityKind> kinds;
    private final Supplier<NumberCatalogue> catalogue;

    OtherUnits(LessonUnits shown, Function<Symbol, @Nullable QuantityKind> kinds, Supplier<NumberCatalogue> catalogue) {
        this.shown = shown;
        this.kinds = kinds;
        this.catalogue = catalogue;
    }

    /** In the units that the learner sees. */
    List<Reading> asShown(Reading reading) {
        return in(shown, reading);
    }

    /** The same with °R for °F and psia for psig, as a gas law needs. */
    List<Reading> onAbsoluteScales(Reading reading) {
        boolean offset = has(reading, QuantityKind.TEMPERATURE) || has(reading, QuantityKind.PRESSURE);
        UnitSystem system = shown.shown();
        Unit temperature = system.of(QuantityKind.TEMPERATURE);
        Unit pressure = system.of(QuantityKind.PRESSURE);
        return offset && (temperature.hasOffset() || pressure.hasOffset())
                ? in(
                        shown.showing(system.with(QuantityKind.TEMPERATURE, temperature.difference())
                                .with(QuantityKind.PRESSURE, pressure.difference())),
                        reading)
                : List.of();
    }

    /**
     * Bernoulli's equation with no factor for horsepower: the work is in the unit of a flow times an energy per mass, such as
     * ft lbf/s. Pressures are as shown, or else in that energy per volume, such as lbf/ft².
     */
    List<Reading> withWorkPerMass(Reading reading) {
        Equation equation = reading.equation();
        if (!has(reading, QuantityKind.ENERGY_FLOW)
                || equation.residual().nodes().stream()
                                .filter(node -> node.operands().isEmpty())
                                .count()
                        < 4) {
            return List.of();
        }
        UnitSystem system = shown.shown();
        Unit perMass = system.of(QuantityKind.MECHANICAL_ENERGY);
        UnitSystem plain = system.with(QuantityKind.ENERGY_FLOW, perMass.times(system.of(QuantityKind.MASS_FLOW)));
        List<Reading> readings = new ArrayList<>(in(shown.showing(plain), reading));
        if (has(reading, QuantityKind.PRESSURE)) {
            Unit pressure = perMass.times(system.of(QuantityKind.DENSITY));
            readings.addAll(in(shown.showing(plain.with(QuantityKind.PRESSURE, pressure)), reading));
        }
        return readings;
    }

    /** With temperatures in °C, and all else in working units. */
    List<Reading> inCelsius(Reading reading) {
        if (!has(reading, QuantityKind.TEMPERATURE) || hasKelvins(reading)) {
            return List.of();
        }
        List<Reading> readings =
                in(shown.showing(shown.working().with(QuantityKind.TEMPERATURE, UnitParser.unit("°C"))), reading);
        return shown.name(QuantityKind.TEMPERATURE).equals("°C")
                ? readings
                : readings.stream()
                        .map(each -> each.noting(Phrase.of("check.in-celsius")))
                        .toList();
    }

    private boolean has(Reading reading, QuantityKind kind) {
        return reading.equation().symbols().stream().anyMatch(symbol -> kinds.apply(symbol) == kind);
    }

    private List<Reading> in(LessonUnits units, Reading reading) {
        return new ShownUnitsReading(units, reading.numerals(), kinds)
                        .of(
                                reading.typed(),
                                number -> catalogue
                                        .get()
                                        .kindQuotedIn(
                                                units,
                                                number.value(),
                                                NumberRule.reach(
                                                        number.value(),
                                                        requireNonNull(reading.numerals()
                                                                .get(number)))))
                        .map(reading::as)
                        .stream()
                        .toList();
    }

    /** Whether a bare number is one of the lesson's temperatures in kelvins, and is none in °C. */
    private boolean hasKelvins(Reading reading) {
        return reading.numerals().entrySet().stream()
                .anyMatch(typed -> typed.getValue().dimension() == null
                        && typed.getKey() instanceof Expr.Num number
                        && isKelvins(number.value())
                        && !isKelvins(number.value() + Constants.ZERO_CELSIUS));
    }

    private boolean isKelvins(double value) {
        return catalogue.get().quotedBy(value, 0.2).stream()
                .anyMatch(known ->
                        known.kind() == QuantityKind.TEMPERATURE && known.source() == KnownNumber.Source.DATUM);
    }
}
