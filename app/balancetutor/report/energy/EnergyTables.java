package balancetutor.report.energy;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.process.ThermalUnits;
import balancetutor.report.Table;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The temperatures, pressures, heats and works of a solution. */
public final class EnergyTables {
    private EnergyTables() {}

    /** A column for each stream, and a row for each of phase, temperature and pressure that any of them has. */
    public static Table conditions(Problem problem, Function<Symbol, OptionalDouble> values) {
        List<Stream> streams = problem.flowsheet().streams();
        List<Mention> header = new ArrayList<>(List.of(Phrase.of("table.stream")));
        streams.forEach(stream -> header.add(new Mention.OfStream(stream.id())));
        List<List<Mention>> rows = new ArrayList<>();
        addRow(rows, Phrase.of("thermal.phase"), streams, EnergyTables::phaseOf);
        for (Scale scale : Scale.values()) {
            addRow(rows, scale.title(), streams, stream -> {
                Symbol symbol = scale.quantity.at(stream.id());
                return problem.conditions().of(stream).contains(symbol)
                        ? cell(values.apply(symbol), scale.zero)
                        : Table.BLANK;
            });
        }
        return new Table(header, rows);
    }

    /** A stream table with the rows of {@link #conditions} below its own. */
    public static Table withConditions(Table streams, Solution solution) {
        List<List<Mention>> rows = new ArrayList<>(streams.rows());
        rows.addAll(conditions(solution.problem(), solution.values()::of).rows());
        return new Table(streams.header(), rows);
    }

    private enum Scale {
        KELVIN(Quantity.TEMPERATURE, "K", 0),
        CELSIUS(Quantity.TEMPERATURE, "°C", ThermalUnits.ZERO_CELSIUS),
        BAR(Quantity.PRESSURE, "bar", 0);

        private final Quantity quantity;
        private final double zero;

        private final String unit;

        Scale(Quantity quantity, String unit, double zero) {
            this.unit = unit;
            this.quantity = quantity;
            this.zero = zero;
        }

        Phrase title() {
            return Phrase.of("thermal.in-unit")
                    .with("name", Phrase.of("thermal.row." + quantity.letter()))
                    .with("unit", unit);
        }
    }

    private static void addRow(
            List<List<Mention>> rows, Mention title, List<Stream> streams, Function<Stream, Mention> cell) {
        List<Mention> cells = new ArrayList<>(streams.stream().map(cell).toList());
        if (!cells.stream().allMatch(Table.BLANK::equals)) {
            cells.add(0, title);
            rows.add(cells);
        }
    }

    private static Mention phaseOf(Stream stream) {
        List<Mention> phases = stream.phases().values().stream()
                .distinct()
                .sorted()
                .<Mention>map(phase -> Phrase.of("thermal.phase." + phase.code()))
                .toList();
        return phases.isEmpty() ? Table.BLANK : new Mention.Several(phases, false);
    }

    /** A row for each unit that takes in heat or work, with a column for each of the two that any unit has. */
    public static Table exchanges(Problem problem, Function<Symbol, OptionalDouble> values) {
        List<Symbol> all = exchanges(problem);
        List<Quantity> kinds = List.of(Quantity.HEAT, Quantity.WORK).stream()
                .filter(kind -> all.stream().anyMatch(kind::names))
                .toList();
        List<Mention> header = new ArrayList<>(List.of(Phrase.of("thermal.unit")));
        kinds.forEach(kind -> header.add(Phrase.of("thermal.column." + kind.letter())
                .with("unit", ThermalUnits.nameOf(kind, problem.flowUnit()))));
        List<List<Mention>> rows = new ArrayList<>();
        for (ProcessUnit unit : problem.flowsheet().units()) {
            List<Mention> cells = new ArrayList<>(List.of(new Mention.OfVolume(unit.id())));
            kinds.forEach(kind -> cells.add(
                    all.contains(kind.at(unit.id())) ? cell(values.apply(kind.at(unit.id())), 0) : Table.BLANK));
            if (!unit.exchanges().isEmpty()) {
                rows.add(cells);
            }
        }
        return new Table(header, rows);
    }

    public static List<Symbol> exchanges(Problem problem) {
        return problem.flowsheet().units().stream()
                .flatMap(unit -> unit.exchanges().stream())
                .toList();
    }

    /** Every temperature, pressure, heat and work that is a variable. */
    public static List<Symbol> variables(Problem problem) {
        List<Symbol> symbols = new ArrayList<>();
        problem.flowsheet()
                .streams()
                .forEach(stream -> symbols.addAll(problem.conditions().of(stream)));
        symbols.addAll(exchanges(problem));
        return symbols;
    }

    /** "600 K (326.85 °C)". */
    public static Phrase temperature(double kelvin) {
        return Phrase.of("thermal.both-scales")
                .with("kelvin", new Mention.Amount(kelvin, "K", 5))
                .with("celsius", celsius(kelvin));
    }

    /** To a tenth of a degree, which is all that the figures in kelvins have. */
    public static Mention celsius(double kelvin) {
        return new Mention.Amount(Math.round(10 * (kelvin - ThermalUnits.ZERO_CELSIUS)) / 10.0, "°C");
    }

    /** A further result with its unit; a temperature in both scales. */
    public static Mention valueOf(RequestedResult find, double value, Problem problem) {
        String unit = unitOf(find, problem);
        return unit.equals("K") && find.expression() instanceof Symbol symbol && Quantity.TEMPERATURE.names(symbol)
                ? temperature(value)
                : new Mention.Amount(value, unit);
    }

    /** The unit that the lesson states, or else that of a lone thermal symbol. */
    public static String unitOf(RequestedResult find, Problem problem) {
        return find.unit().isEmpty() && find.expression() instanceof Symbol symbol && Quantity.isThermal(symbol)
                ? problem.unitName(symbol)
                : find.unit();
    }

    private static Mention cell(OptionalDouble value, double zero) {
        if (value.isEmpty()) {
            return new Mention.Text("?");
        }
        double shown = value.getAsDouble() - zero;
        return new Mention.Amount(Math.abs(shown) < 1e-9 * zero ? 0 : shown, "", 5);
    }
}
