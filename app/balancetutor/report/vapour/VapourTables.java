package balancetutor.report.vapour;

import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.vapour.VapourReading;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Volatility;
import balancetutor.report.Table;
import balancetutor.thermo.Species;
import balancetutor.thermo.Substance;
import balancetutor.thermo.VapourCurve;
import balancetutor.thermo.VapourPressure;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The vapour pressures that a lesson needs, as a textbook's appendix gives them. They give away no unknown. */
public final class VapourTables {
    private static final int ROWS = 12;
    private static final double[] STEPS = {1, 2, 5, 10, 20, 50, 100, 200, 500};

    /** How many kelvins the table reaches beyond the given temperatures. */
    private static final double REACH = 15;

    private final Problem problem;
    private final List<Species> species;

    public VapourTables(Problem problem) {
        this.problem = problem;
        species = VapourSymbols.usedIn(problem).stream()
                .flatMap(symbol -> VapourReading.of(symbol, problem.flowsheet()).stream())
                .map(VapourReading::species)
                .distinct()
                .toList();
    }

    public boolean isEmpty() {
        return species.isEmpty();
    }

    /** The temperatures that the problem gives, in kelvins and in rising order. */
    public List<Double> given() {
        return problem.given().stream()
                .filter(datum -> Quantity.kindOf(datum.symbol()) == QuantityKind.TEMPERATURE)
                .map(Datum::value)
                .distinct()
                .sorted()
                .toList();
    }

    public Mention.Amount temperature(double kelvin) {
        return problem.amount(QuantityKind.TEMPERATURE, kelvin).withFigures(5);
    }

    /** A vapour pressure for each species at a typed temperature, or a boiling point at a typed pressure; empty for anything else. */
    public List<Phrase> lookUp(String typed) {
        String text = typed.strip().replace('−', '-').replace(',', '.');
        int start = UnitSuffix.startIn(text);
        String figure = text.substring(0, start).strip();
        if (!PlainNumber.isPlain(figure)) {
            return List.of();
        }
        double number = Double.parseDouble(figure);
        String unit = text.substring(start);
        LessonUnits units = problem.units();
        double kelvin = unit.isBlank()
                ? units.fromShown(QuantityKind.TEMPERATURE, number)
                : units.read(QuantityKind.TEMPERATURE, number, unit).orElse(0);
        double bar = unit.isBlank()
                ? 0
                : units.read(QuantityKind.PRESSURE, number, unit).orElse(0);
        return species.stream()
                .filter(any -> kelvin > 0 || bar > 0)
                .map(each -> lookUp(each, bar > 0 ? dataOf(each).kelvin(bar) : kelvin))
                .toList();
    }

    private Phrase lookUp(Species one, double kelvin) {
        return Phrase.of(dataOf(one).covers(kelvin) ? "vapour.looked-up" : "vapour.not-listed")
                .with("species", one)
                .with("temperature", temperature(kelvin).withFigures(4))
                .with(
                        "pressure",
                        problem.amount(
                                QuantityKind.ABSOLUTE_PRESSURE, dataOf(one).bar(kelvin)));
    }

    public Phrase title() {
        return Phrase.of("vapour.table-in").with("unit", problem.units().name(QuantityKind.ABSOLUTE_PRESSURE));
    }

    /** A row for each point of the lesson's own tables or, for a curve, for each given temperature and round ones about them. */
    public Table table() {
        List<Mention> header =
                new ArrayList<>(List.of(new Mention.Text(problem.units().name(QuantityKind.TEMPERATURE))));
        species.forEach(each -> header.add(new Mention.OfSpecies(each)));
        List<List<Mention>> rows = new ArrayList<>();
        for (double kelvin : temperatures()) {
            List<Mention> row = new ArrayList<>(
                    List.of(new Mention.Amount(problem.units().show(QuantityKind.TEMPERATURE, kelvin), "", 5)));
            for (Species each : species) {
                row.add(
                        dataOf(each).covers(kelvin)
                                ? new Mention.Amount(
                                        problem.units()
                                                .show(
                                                        QuantityKind.ABSOLUTE_PRESSURE,
                                                        dataOf(each).bar(kelvin)),
                                        "")
                                : Table.BLANK);
            }
            if (species.stream().anyMatch(each -> dataOf(each).covers(kelvin))) {
                rows.add(row);
            }
        }
        return new Table(header, rows);
    }

    private Set<Double> temperatures() {
        Set<Double> kelvins = new TreeSet<>(Comparator.comparingLong((Double kelvin) -> Math.round(1e3 * kelvin)));
        List<Double> ends = new ArrayList<>(given());
        for (Species each : species) {
            if (dataOf(each).curve() instanceof VapourCurve.Points points) {
                kelvins.addAll(points.kelvins());
            }
        }
        if (species.stream().allMatch(each -> dataOf(each).isTable())) {
            return kelvins;
        }
        kelvins.addAll(ends);
        if (ends.isEmpty() || seeksTemperature()) {
            double bar = problem.given().stream()
                    .filter(datum -> Quantity.PRESSURE.names(datum.symbol()))
                    .mapToDouble(Datum::value)
                    .max()
                    .orElse(1);
            species.forEach(each ->
                    ends.add(Math.min(dataOf(each).highest(), dataOf(each).kelvin(bar))));
            ends.add(Substance.STANDARD_KELVIN);
        }
        double from = problem.units().show(QuantityKind.TEMPERATURE, Collections.min(ends) - REACH);
        double to = problem.units().show(QuantityKind.TEMPERATURE, Collections.max(ends) + REACH);
        double step = Arrays.stream(STEPS)
                .filter(each -> each * ROWS >= to - from)
                .findFirst()
                .orElse(to - from);
        for (long row = (long) Math.ceil(from / step); row * step <= to; row++) {
            kelvins.add(problem.units().fromShown(QuantityKind.TEMPERATURE, row * step));
        }
        return kelvins;
    }

    /** Whether a vapour pressure is read at a temperature that is still to be found. */
    private boolean seeksTemperature() {
        return VapourSymbols.usedIn(problem).stream()
                .flatMap(symbol -> VapourReading.of(symbol, problem.flowsheet()).stream())
                .anyMatch(reading -> problem.given().stream()
                        .noneMatch(datum -> datum.symbol().equals(reading.temperature())));
    }

    /** Where the bundled ones come from. */
    public List<Phrase> sources() {
        return species.stream()
                .filter(each -> dataOf(each).isBundled())
                .map(each -> Phrase.of("vapour.source")
                        .with("species", each)
                        .with("source", dataOf(each).source()))
                .toList();
    }

    private VapourPressure dataOf(Species one) {
        return Volatility.pressure(one.id(), problem.flowsheet());
    }
}
