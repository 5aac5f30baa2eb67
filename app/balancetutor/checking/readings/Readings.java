package balancetutor.checking.readings;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.NumberCatalogue;
import balancetutor.checking.numbers.Padding;
import balancetutor.checking.readings.Reading.Aspect;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.TypedEquation;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The table of readings. The cheapest one that holds gives the verdict; costs add up where several are needed together. */
public final class Readings {
    private static final int MOST = 16;

    private final List<Row> table;

    private record Row(Aspect aspect, int cost, Function<Reading, List<Reading>> generator) {}

    private Readings(List<Row> table) {
        this.table = table;
    }

    public static Readings atSteadyState(
            CheckedVariables variables, ControlVolume volume, Supplier<NumberCatalogue> catalogue) {
        Problem problem = variables.solution().problem();
        OtherUnits units = new OtherUnits(problem.units(), Quantity::kindOf, catalogue);
        return new Readings(List.of(
                new Row(Aspect.FRACTIONS, 1, reading -> OtherLetters.xForY(reading, problem)),
                new Row(
                        Aspect.ENTHALPIES,
                        1,
                        reading -> OtherLetters.specificEnthalpies(reading, variables.definitions())),
                new Row(
                        Aspect.ENTHALPIES,
                        2,
                        reading -> OtherLetters.tabulatedEnthalpy(reading, variables.definitions())),
                new Row(Aspect.HEAT_CAPACITY, 1, reading -> UnitHeatCapacity.restored(reading, problem, catalogue)),
                new Row(Aspect.UNITS, 1, units::asShown),
                new Row(Aspect.UNITS, 1, reading -> CoherentUnits.of(reading, problem)),
                new Row(Aspect.UNITS, 2, Readings::degreesAsDifferences),
                new Row(
                        Aspect.UNITS,
                        2,
                        reading -> PressureVolumeWork.asEnergies(reading.typed(), problem).map(reading::as).stream()
                                .toList()),
                new Row(
                        Aspect.UNITS,
                        2,
                        reading -> problem.conditions().hasMotion() ? units.withWorkPerMass(reading) : List.of()),
                new Row(Aspect.UNITS, 3, units::onAbsoluteScales),
                new Row(Aspect.UNITS, 3, units::inCelsius),
                new Row(
                        Aspect.SMALL_TERMS,
                        2,
                        reading ->
                                NeglectedPressure.restored(reading.equation(), variables, volume)
                                        .map(reading::as)
                                        .stream()
                                        .toList()),
                new Row(Aspect.SIGNS, 10, reading -> otherSigns(reading, problem.flowsheet()))));
    }

    /** @param kinds what each symbol is; null for a parameter */
    public static Readings inTime(
            LessonUnits lessonUnits,
            Function<Symbol, @Nullable QuantityKind> kinds,
            Supplier<NumberCatalogue> catalogue) {
        OtherUnits units = new OtherUnits(lessonUnits, kinds, catalogue);
        return new Readings(List.of(
                new Row(Aspect.UNITS, 1, units::asShown),
                new Row(Aspect.UNITS, 2, Readings::degreesAsDifferences),
                new Row(Aspect.UNITS, 3, units::onAbsoluteScales),
                new Row(Aspect.UNITS, 3, units::inCelsius)));
    }

    /**
     * The cheapest first, which is the one as typed.
     *
     * @param translated from the learner's conventions to the checker's
     */
    public List<Reading> of(TypedEquation typed, UnaryOperator<Equation> translated) {
        Function<Equation, Reading> asTyped = equation ->
                Reading.asTyped(typed.with(translated.apply(Padding.removedFrom(typed.with(equation)))), equation);
        List<Reading> all = new ArrayList<>(List.of(asTyped.apply(typed.equation())));
        typed.others().forEach(other -> all.add(asTyped.apply(other).costing(1, Aspect.WORDS)));
        for (Row row : table) {
            for (Reading reading : List.copyOf(all)) {
                if (!reading.aspects().contains(row.aspect)) {
                    row.generator.apply(reading).forEach(other -> all.add(other.costing(row.cost, row.aspect)));
                }
            }
        }
        return all.stream()
                .sorted(Comparator.comparingInt(Reading::cost))
                .limit(MOST)
                .toList();
    }

    private static List<Reading> degreesAsDifferences(Reading reading) {
        return TemperatureDifferences.asDifferences(reading.typed()).stream()
                .map(reading::as)
                .toList();
    }

    /** What a reaction uses up is negative by one convention, and positive by the other. */
    private static List<Reading> otherSigns(Reading reading, Flowsheet flowsheet) {
        Equation flipped = reading.equation()
                .substitute(symbol -> SignConvention.SIGNED.signOf(symbol, flowsheet) < 0 ? symbol.negated() : symbol);
        return flipped.equals(reading.equation()) ? List.of() : List.of(reading.as(flipped));
    }
}
