package balancetutor.tutor.stages.count;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Phrase;
import balancetutor.solver.count.CountReasons;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.TypedEntries;
import balancetutor.tutor.stages.steady.FreedomWork;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The stage of the full count, filled in row by row. A number by another valid convention gets no verdict until the
 * whole column agrees with that convention.
 */
public final class CountWork implements StageWork {
    private final AttemptContext context;
    private final FullCount count;
    private final CountReasons reasons;
    private final List<CountConvention> conventions;
    private final Map<CountRow, Integer> entered = new EnumMap<>(CountRow.class);

    public CountWork(AttemptContext context) {
        this.context = context;
        count = context.count();
        reasons = new CountReasons(count);
        conventions = CountConvention.all(count);
    }

    public Optional<FreedomWork.Cell> cell(CountRow row) {
        return Optional.ofNullable(entered.get(row)).map(number -> new FreedomWork.Cell(number, outcome(entered, row)));
    }

    /** The working of a row that is right, by the convention that the learner has followed. */
    public Phrase working(CountRow row) {
        return working(entered, row);
    }

    private Phrase working(Map<CountRow, Integer> column, CountRow row) {
        CountConvention convention = fitting(column);
        return convention.of(row) == count.of(row) ? reasons.of(row) : convention.describe("count.by-other-way");
    }

    private CountConvention fitting(Map<CountRow, Integer> column) {
        return conventions.stream()
                .reduce((best, next) -> next.matches(column) > best.matches(column) ? next : best)
                .orElseThrow();
    }

    private Outcome outcome(Map<CountRow, Integer> column, CountRow row) {
        int number = requireNonNull(column.get(row));
        CountConvention convention = fitting(column);
        if (convention.of(row) != number) {
            int difference = column.entrySet().stream()
                    .mapToInt(cell -> cell.getKey().sign() * cell.getValue())
                    .sum();
            return row == CountRow.LEFT && column.size() == count.rows().size() && number == difference
                    ? Outcome.CARRIED
                    : Outcome.WRONG;
        }
        boolean confirmed = count.rows().stream()
                .filter(each -> convention.of(each) != count.of(each))
                .allMatch(each -> Objects.equals(column.get(each), convention.of(each)));
        return number == count.of(row) || confirmed ? Outcome.RIGHT : Outcome.NEUTRAL;
    }

    @Override
    public Feedback judge(Action action) {
        if (!(action instanceof Action.EnterRow entry) || !count.rows().contains(entry.row())) {
            return StageWork.notNow();
        }
        OptionalInt number = TypedEntries.count(entry.text(), context);
        if (number.isEmpty()) {
            return Feedback.refused(Phrase.of("freedom.not-a-count"));
        }
        CountRow row = entry.row();
        Map<CountRow, Integer> column = new EnumMap<>(entered);
        column.put(row, number.getAsInt());
        return switch (outcome(column, row)) {
            case RIGHT -> Feedback.right(praise(column, row));
            case NEUTRAL -> Feedback.neutral(fitting(column).describe("count.held-open"));
            case CARRIED -> new Feedback(Outcome.CARRIED, Phrase.of("freedom.carried"), null, null);
            default ->
                number.getAsInt() == count.of(row)
                        ? Feedback.wrong("mixed-conventions", fitting(column).describe("count.mixed"))
                        : new CountMistakes(count).explain(row, number.getAsInt());
        };
    }

    /**
     * The feedback on a right entry. It may also point out that an earlier, undecided entry was a mistake and not a
     * convention.
     */
    private Phrase praise(Map<CountRow, Integer> column, CountRow row) {
        return entered.keySet().stream()
                .filter(other -> other != row
                        && outcome(entered, other) == Outcome.NEUTRAL
                        && outcome(column, other) == Outcome.WRONG)
                .findFirst()
                .map(other -> working(column, row)
                        .then(Phrase.of("count.no-longer-fits").with("row", other.title())))
                .orElse(working(column, row));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.EnterRow entry) {
            entered.put(entry.row(), TypedEntries.count(entry.text(), context).orElseThrow());
        }
    }

    @Override
    public boolean isComplete() {
        return fitting(entered).matches(entered) == count.rows().size();
    }

    /** Hints lead to the tutor's own count, so that they never rely on a convention that may have been a mistake. */
    @Override
    public TutorMove next(String where) {
        List<CountRow> off = count.rows().stream()
                .filter(row -> !Objects.equals(entered.get(row), count.of(row)))
                .toList();
        CountRow row = off.stream()
                .filter(each ->
                        entered.containsKey(each) && each != CountRow.LEFT && outcome(entered, each) != Outcome.RIGHT)
                .findFirst()
                .or(() -> off.stream()
                        .filter(each -> each.key().equals(where) && each != CountRow.LEFT && !entered.containsKey(each))
                        .findFirst())
                .or(() -> off.stream()
                        .filter(each -> !entered.containsKey(each) || each == CountRow.LEFT)
                        .findFirst()
                        .filter(each -> fitting(entered).of(each) == count.of(each)))
                .orElse(off.get(0));
        return new TutorMove(
                Phrase.of("count.look." + row.key()),
                reasons.rule(row),
                Phrase.of("count.step")
                        .with("row", row.title())
                        .with("number", count.of(row))
                        .then(reasons.of(row)),
                Stage.COUNT.theory(),
                List.of(new Action.EnterRow(row, Integer.toString(count.of(row)))));
    }

    @Override
    public TaskCount tally() {
        long right = entered.keySet().stream()
                .map(row -> outcome(entered, row))
                .filter(each -> each == Outcome.RIGHT || each == Outcome.CARRIED)
                .count();
        return new TaskCount((int) right, count.rows().size());
    }
}
