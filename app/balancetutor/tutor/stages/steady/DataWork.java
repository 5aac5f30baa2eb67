package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.balance.Origin;
import balancetutor.model.energy.EnergyBalances;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import balancetutor.tutor.Action;
import balancetutor.tutor.Action.Mark;
import balancetutor.tutor.Action.MarkCell;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Stage 1: the species-by-stream table. A cell is known if the statement gives a number for it. */
public sealed class DataWork implements StageWork permits FigureWork {
    /** In place of a species: the row of total flows. */
    public static final String TOTAL = "";

    /** The quantities that have rows of their own, under names that no species can have: (T), or (h,A) for a species' enthalpy. */
    private static final List<Quantity> CONDITIONS = List.of(
            Quantity.TEMPERATURE,
            Quantity.PRESSURE,
            Quantity.QUALITY,
            Quantity.ENTHALPY,
            Quantity.SPECIFIC_ENERGY,
            Quantity.HEIGHT,
            Quantity.DIAMETER,
            Quantity.VELOCITY,
            Quantity.DENSITY,
            Quantity.SPECIFIC_GRAVITY);

    private final AttemptContext context;
    private final StatedVariables givens;
    private final List<String> rows = new ArrayList<>(List.of(TOTAL));
    private final Map<List<String>, Cell> cells = new HashMap<>();

    public record Cell(Mark mark, Feedback feedback) {}

    public DataWork(AttemptContext context) {
        this.context = context;
        givens = new StatedVariables(context);
        Set<String> present = context.model().volume(Problem.PROCESS).streams().stream()
                .flatMap(stream -> stream.species().stream())
                .collect(Collectors.toSet());
        context.flowsheet().species().stream()
                .map(Species::id)
                .filter(present::contains)
                .forEach(rows::add);
        context.flowsheet().streams().stream()
                .flatMap(stream -> conditionsOf(stream).stream())
                .sorted(Comparator.comparingInt(symbol -> CONDITIONS.indexOf(Quantity.of(symbol))))
                .map(DataWork::rowOf)
                .distinct()
                .forEach(rows::add);
    }

    public static boolean isCondition(String row) {
        return row.startsWith("(");
    }

    /** The row of a stream's temperature, pressure, stated enthalpy or the like. */
    public static String rowOf(Symbol condition) {
        return "(" + EnergyBalances.subjectOf(condition) + ")";
    }

    /** Its variables of that kind, a velocity that is given beside its diameter, and a given density. */
    private Set<Symbol> conditionsOf(Stream stream) {
        Set<Symbol> all = new LinkedHashSet<>(context.problem().conditions().of(stream));
        context.model().givenOn(stream).stream()
                .map(Datum::symbol)
                .filter(symbol -> Quantity.mayBeCondition(symbol) || CONDITIONS.contains(Quantity.of(symbol)))
                .forEach(all::add);
        return all;
    }

    /** The letter of a condition's row, and its species if it has one. */
    private static List<String> partsOf(String row) {
        return List.of(row.substring(1, row.length() - 1).split(",", -1));
    }

    private Phrase ofCondition(String key, String row) {
        List<String> parts = partsOf(row);
        return parts.size() == 1
                ? Phrase.of(key + parts.get(0))
                : Phrase.of(key + parts.get(0) + "-of-species").with("species", context.species(parts.get(1)));
    }

    /** What a row other than the total is called. */
    public Mention name(String row) {
        return isCondition(row) ? ofCondition("data.row.", row) : new Mention.OfSpecies(context.species(row));
    }

    /** Whether the cell stands for anything. */
    private boolean has(Stream stream, String row) {
        return isCondition(row)
                ? conditionsOf(stream).contains(symbol(stream, row))
                : row.equals(TOTAL) || stream.carries(row);
    }

    /** {@link #TOTAL}, the species, and then the temperature and the pressure if any stream has them. */
    public List<String> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Optional<Cell> cell(Stream stream, String row) {
        return Optional.ofNullable(cells.get(List.of(stream.id(), row)));
    }

    /** The lesson's own symbol for a cell. */
    public Symbol symbol(Stream stream, String row) {
        if (isCondition(row)) {
            List<String> parts = partsOf(row);
            return parts.size() == 1
                    ? Symbol.of(parts.get(0), stream.id())
                    : Symbol.of(parts.get(0), stream.id(), parts.get(1));
        }
        return row.equals(TOTAL)
                ? context.problem().flow().at(stream.id())
                : context.problem().fraction().at(stream.id(), row);
    }

    /** What the statement gives for a cell; for a pure stream, its fraction of 1. */
    public Optional<Datum> datum(Stream stream, String row) {
        return stated(stream, row)
                .or(() -> stream.isPure() && stream.carries(row)
                        ? Optional.of(new Datum(symbol(stream, row), 1))
                        : Optional.empty());
    }

    private Optional<Datum> stated(Stream stream, String row) {
        return isCondition(row)
                ? context.model().givenOn(stream).stream()
                        .filter(datum -> datum.symbol().equals(symbol(stream, row)))
                        .findFirst()
                : givens.on(stream, row);
    }

    Mark expected(Stream stream, String row) {
        if (!has(stream, row)) {
            return Mark.ABSENT;
        }
        return datum(stream, row).isPresent() ? Mark.KNOWN : Mark.UNKNOWN;
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof MarkCell cell && rows.contains(cell.species())) {
            return judge(context.flowsheet().stream(cell.stream()), cell.species(), cell.mark());
        } else if (!(action instanceof Action.MarkRestAbsent)) {
            return StageWork.notNow();
        }
        for (Stream stream : context.flowsheet().streams()) {
            long present = rows.stream()
                    .filter(row -> cell(stream, row).isEmpty() && expected(stream, row) != Mark.ABSENT)
                    .count();
            if (present > 0) {
                return Feedback.wrong(
                        "overlooked-species",
                        Phrase.of("data.rest-not-absent")
                                .withStream("stream", stream.id())
                                .with("count", (int) present));
            }
        }
        return Feedback.right(Phrase.of("data.rest-absent"));
    }

    Feedback judge(Stream stream, String row, Mark mark) {
        Mark expected = expected(stream, row);
        Optional<Datum> datum = datum(stream, row);
        if (isCondition(row) && expected == Mark.ABSENT) {
            // The stream has a temperature or pressure, of course, but nothing depends on it.
            return mark == Mark.KNOWN
                    ? Feedback.wrong("assumed-datum", about("data.not-known", stream, row))
                    : Feedback.right(about("data.not-needed", stream, row));
        } else if (mark == expected) {
            return Feedback.right(reason(stream, row));
        } else if (expected == Mark.ABSENT) {
            return Feedback.wrong(
                    "absent-species",
                    about("data.not-present", stream, row)
                            .withAll("present", stream.species(), id -> new Mention.OfSpecies(context.species(id))));
        } else if (mark == Mark.ABSENT) {
            if (datum.isPresent() && datum.get().value() == 0) {
                return Feedback.right(about("data.zero", stream, row));
            }
            String ofFlow = row.equals(TOTAL) ? "data.total-not-absent" : "data.not-absent";
            return Feedback.wrong(
                    "overlooked-species", about(isCondition(row) ? "data.condition-not-absent" : ofFlow, stream, row));
        } else if (expected == Mark.KNOWN) {
            return Feedback.wrong(
                    "overlooked-datum",
                    about(stated(stream, row).isEmpty() ? "data.pure-not-unknown" : "data.not-unknown", stream, row));
        } else if (givens.of(symbol(stream, row)) == StatedVariables.Standing.FOLLOWS || isAnalysed(stream, row)) {
            return Feedback.right(about("data.follows", stream, row));
        }
        Optional<Origin> relation = givens.relationOn(symbol(stream, row));
        return Feedback.wrong(
                "assumed-datum",
                relation.isPresent()
                        ? about("data.relation-not-value", stream, row)
                                .with("relation", EquationNames.of(relation.get(), context.model()))
                        : about("data.not-known", stream, row));
    }

    /** A dry analysis gives a number for the cell, though not its fraction: people mark it either way. */
    boolean isAnalysed(Stream stream, String row) {
        return context.problem().relations().stream()
                .anyMatch(relation -> relation.rule().quantifies(stream.id(), row));
    }

    Phrase reason(Stream stream, String row) {
        Optional<Datum> stated = stated(stream, row);
        if (stated.isPresent()) {
            return about("data.given", stream, row)
                    .with("symbol", stated.get().symbol())
                    .with(
                            "value",
                            context.amount(stated.get().symbol(), stated.get().value()));
        }
        return about(
                "data."
                        + switch (expected(stream, row)) {
                            case ABSENT -> "absent";
                            case KNOWN -> "pure";
                            case UNKNOWN -> "unknown";
                        },
                stream,
                row);
    }

    Phrase about(String key, Stream stream, String row) {
        Phrase phrase = Phrase.of(key).withStream("stream", stream.id());
        if (isCondition(row)) {
            return phrase.with("what", ofCondition("data.condition-of.", row).withStream("stream", stream.id()));
        }
        return row.equals(TOTAL)
                ? phrase.with("what", Phrase.of("data.total-of").withStream("stream", stream.id()))
                : phrase.with("species", context.species(row))
                        .with(
                                "what",
                                Phrase.of("data.share-of")
                                        .withStream("stream", stream.id())
                                        .with("species", context.species(row)));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof MarkCell cell) {
            cells.put(List.of(cell.stream(), cell.species()), new Cell(cell.mark(), feedback));
        } else if (feedback.isRight() || context.isTest()) {
            for (Stream stream : context.flowsheet().streams()) {
                rows.forEach(row -> cells.computeIfAbsent(
                        List.of(stream.id(), row), key -> new Cell(Mark.ABSENT, judge(stream, row, Mark.ABSENT))));
            }
        }
    }

    List<String> openRows(Stream stream) {
        return rows.stream()
                .filter(row -> !cell(stream, row)
                        .map(cell -> cell.feedback().isRight())
                        .orElse(false))
                .toList();
    }

    @Override
    public boolean isComplete() {
        return context.flowsheet().streams().stream()
                .allMatch(stream -> openRows(stream).isEmpty());
    }

    @Override
    public TutorMove next(String where) {
        List<Stream> open = context.flowsheet().streams().stream()
                .filter(each -> !openRows(each).isEmpty())
                .toList();
        Stream stream = open.stream()
                .filter(each -> each.id().equals(where))
                .findFirst()
                .orElse(open.get(0));
        Phrase step = Phrase.of("data.carries")
                .withStream("stream", stream.id())
                .withAll("present", stream.species(), id -> new Mention.OfSpecies(context.species(id)));
        List<String> unknown = rows.stream()
                .filter(row -> expected(stream, row) == Mark.UNKNOWN)
                .toList();
        List<Datum> stated = context.model().givenOn(stream);
        if (!stated.isEmpty()) {
            step = step.then(Phrase.of("data.all-given")
                    .withAll(
                            "values",
                            stated,
                            datum -> Phrase.of("diagnosis.value")
                                    .with("symbol", datum.symbol())
                                    .with("value", context.amount(datum.symbol(), datum.value()))));
        }
        step = stream.isPure()
                ? step.then(about("data.pure", stream, stream.species().get(0)))
                : step;
        if (!unknown.isEmpty()) {
            step = step.then(Phrase.of("data.still-unknown").withAll("rows", unknown, row -> inSentence(row)));
        }
        List<Action> actions =
                openRows(stream).stream().map(row -> filling(stream, row)).toList();
        return new TutorMove(
                Phrase.of("data.hint-where").withStream("stream", stream.id()),
                Phrase.of(stream.isPure() ? "data.hint-pure" : "data.hint-principle"),
                step,
                Stage.DATA.theory(),
                actions);
    }

    /** What the tutor puts into a cell. */
    Action filling(Stream stream, String row) {
        return new MarkCell(stream.id(), row, expected(stream, row));
    }

    private Mention inSentence(String row) {
        if (row.equals(TOTAL)) {
            return Phrase.of("data.the-total");
        }
        return isCondition(row) ? ofCondition("data.the.", row) : name(row);
    }

    /** Scored by whole streams, so that marking every cell absent earns nothing. */
    @Override
    public TaskCount tally() {
        List<Stream> streams = context.flowsheet().streams();
        return new TaskCount(
                (int) streams.stream()
                        .filter(stream -> openRows(stream).isEmpty())
                        .count(),
                streams.size());
    }
}
