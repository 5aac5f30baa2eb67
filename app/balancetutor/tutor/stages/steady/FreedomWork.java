package balancetutor.tutor.stages.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.method.FreedomColumn;
import balancetutor.method.FreedomColumn.Row;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.solver.Solution;
import balancetutor.tutor.Action;
import balancetutor.tutor.Action.Meaning;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.BoundaryFeedback;
import balancetutor.tutor.stages.TypedEntries;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stage 5: the degrees-of-freedom table. A count by another valid convention gets no verdict until its whole column
 * agrees with that convention, so a mistake that happens to match one is never accepted.
 */
public final class FreedomWork implements StageWork {
    private final AttemptContext context;
    private final List<Row> rows;
    private final Map<String, Map<Row, Integer>> entered = new HashMap<>();
    private final Map<String, List<FreedomConvention>> countings = new HashMap<>();
    private @Nullable Meaning meaning;

    public record Cell(int count, Outcome outcome) {}

    public FreedomWork(AttemptContext context) {
        this.context = context;
        rows = Row.of(context.formulation());
    }

    public List<Row> rows() {
        return rows;
    }

    /** With one unit, {@code Global} and {@code Process} would only repeat its column. */
    public List<ControlVolume> volumes() {
        List<ControlVolume> columns = context.model().columns();
        return context.flowsheet().units().size() == 1 ? columns.subList(0, 1) : columns;
    }

    public Optional<Cell> cell(ControlVolume volume, Row row) {
        Map<Row, Integer> column = entered(volume);
        return Optional.ofNullable(column.get(row)).map(count -> new Cell(count, outcome(volume, column, row)));
    }

    /** The things that the tutor counts in a cell. */
    public List<Mention> counted(ControlVolume volume, Row row) {
        return FreedomColumn.of(context.formulation(), volume).counted(row, context.model());
    }

    /** Why a cell that has been filled in is right or wrong. */
    public Feedback reason(ControlVolume volume, Row row) {
        return judge(volume, row, requireNonNull(entered(volume).get(row)));
    }

    /** How a row is counted. */
    public Phrase ruleFor(Row row) {
        return FreedomMistakes.rule(row, context.formulation());
    }

    public Optional<Meaning> meaning() {
        return Optional.ofNullable(meaning);
    }

    private Map<Row, Integer> entered(ControlVolume volume) {
        return entered.getOrDefault(volume.id(), Map.of());
    }

    private List<FreedomConvention> countings(ControlVolume volume) {
        return countings.computeIfAbsent(volume.id(), id -> FreedomConvention.all(context, volume));
    }

    /** The convention that most of the column fits; among equals, the plainest. */
    private FreedomConvention fitting(ControlVolume volume, Map<Row, Integer> column) {
        return countings(volume).stream()
                .reduce((best, next) -> matches(next, column) > matches(best, column) ? next : best)
                .orElseThrow();
    }

    private static long matches(FreedomConvention counting, Map<Row, Integer> column) {
        return column.entrySet().stream()
                .filter(cell -> counting.of(cell.getKey()) == cell.getValue())
                .count();
    }

    private Outcome outcome(ControlVolume volume, Map<Row, Integer> column, Row row) {
        int count = requireNonNull(column.get(row));
        FreedomConvention counting = fitting(volume, column);
        if (counting.of(row) != count) {
            return row == Row.DOF && column.size() == rows.size() && count == difference(column)
                    ? Outcome.CARRIED
                    : Outcome.WRONG;
        }
        return count == countings(volume).get(0).of(row) || matches(counting, column) == rows.size()
                ? Outcome.RIGHT
                : Outcome.NEUTRAL;
    }

    private static int difference(Map<Row, Integer> column) {
        return column.entrySet().stream()
                .mapToInt(cell -> switch (cell.getKey()) {
                    case DOF -> 0;
                    case VARIABLES, UNKNOWNS -> cell.getValue();
                    default -> -cell.getValue();
                })
                .sum();
    }

    @Override
    public Feedback judge(Action action) {
        if (action instanceof Action.EnterCount count
                && rows.contains(count.row())
                && volumes().contains(context.model().volume(count.volume()))) {
            OptionalInt number = TypedEntries.count(count.text(), context);
            return number.isPresent()
                    ? judge(context.model().volume(count.volume()), count.row(), number.getAsInt())
                    : Feedback.refused(Phrase.of("freedom.not-a-count"));
        }
        return action instanceof Action.Interpret interpret ? judge(interpret.meaning()) : StageWork.notNow();
    }

    private Feedback judge(ControlVolume volume, Row row, int count) {
        Map<Row, Integer> column = new EnumMap<>(Row.class);
        column.putAll(entered(volume));
        column.put(row, count);
        FreedomConvention counting = fitting(volume, column);
        FreedomMistakes mistakes = new FreedomMistakes(context.formulation(), volume, row);
        Phrase ways = Phrase.of("freedom.other-way").withAll("ways", counting.ways(), way -> way.describe(context));
        return switch (outcome(volume, column, row)) {
            case RIGHT -> Feedback.right(praise(volume, column, row, counting));
            case NEUTRAL ->
                Feedback.neutral(mistakes.cause(count)
                        .map(cause -> ways.then(Phrase.of("freedom.otherwise")).then(cause.message()))
                        .orElse(ways));
            case CARRIED -> new Feedback(Outcome.CARRIED, Phrase.of("freedom.carried"), null, null);
            default ->
                count == countings(volume).get(0).of(row)
                        ? Feedback.wrong(
                                "mixed-conventions",
                                Phrase.of("freedom.mixed")
                                        .withAll("ways", counting.ways(), way -> way.describe(context)))
                        : mistakes.cause(count).orElse(mistakes.plain(count));
        };
    }

    private Phrase praise(ControlVolume volume, Map<Row, Integer> column, Row row, FreedomConvention counting) {
        boolean whole = matches(counting, column) == rows.size();
        Phrase phrase = whole && !counting.ways().isEmpty()
                ? Phrase.of("freedom.column-other-way")
                        .withAll("ways", counting.ways(), way -> way.describe(context))
                        .withVolume("volume", volume.id())
                : explain(volume, row);
        // This entry may show that an earlier, undecided one was a mistake and not a convention.
        for (Row other : column.keySet()) {
            if (outcome(volume, column, other) == Outcome.WRONG
                    && cell(volume, other).map(Cell::outcome).orElse(Outcome.WRONG) == Outcome.NEUTRAL
                    && other != row) {
                Phrase clash = volume.isSplitter() && Set.of(row, other).equals(Set.of(Row.BALANCES, Row.RELATIONS))
                        ? Phrase.of("freedom.splitter-both")
                        : Phrase.of("freedom.no-longer-fits");
                return phrase.then(clash.with(
                        "row", Phrase.of(other.label(context.flowsheet().hasVolumes()))));
            }
        }
        return phrase;
    }

    private Phrase explain(ControlVolume volume, Row row) {
        FreedomConvention own = countings(volume).get(0);
        if (row == Row.DOF) {
            List<Expr> terms = rows.stream()
                    .filter(each -> each != Row.DOF)
                    .<Expr>map(
                            each -> each.isFirst() ? Expr.of(own.of(each)) : new Expr.Negation(Expr.of(own.of(each))))
                    .toList();
            int dof = own.of(Row.DOF);
            String sign;
            if (dof == 0) {
                sign = "zero";
            } else if (dof > 0) {
                sign = "positive";
            } else {
                sign = "negative";
            }
            return Phrase.of("freedom.dof-" + sign)
                    .withVolume("volume", volume.id())
                    .with("count", Math.abs(dof))
                    .with("sum", new Equation(new Expr.Sum(terms), Expr.of(dof)));
        }
        return Phrase.of("freedom.counted." + row.wording(context.flowsheet().hasVolumes())
                        + (own.of(row) == 0 ? "-none" : ""))
                .withVolume("volume", volume.id())
                .with("count", own.of(row))
                .with("items", new Mention.Several(counted(volume, row), false));
    }

    private int processCount() {
        return FreedomColumn.of(context.formulation(), context.model().volume(Problem.PROCESS))
                .count(Row.DOF);
    }

    private Meaning rightMeaning() {
        boolean noScale = context.solution().basis() != null;
        int beyondBasis = processCount() - (noScale ? 1 : 0);
        if (beyondBasis > 0) {
            return Meaning.LACKS_DATA;
        }
        if (beyondBasis < 0) {
            return Meaning.TOO_MANY;
        }
        return noScale ? Meaning.NEEDS_BASIS : Meaning.EXACT;
    }

    private Feedback judge(Meaning chosen) {
        Meaning right = rightMeaning();
        if (chosen == right) {
            return Feedback.right(meaningOfCount());
        } else if (seesThroughCount(chosen)) {
            return Feedback.right(Phrase.of("freedom.sees-through"));
        } else if (right == Meaning.NEEDS_BASIS && chosen == Meaning.LACKS_DATA) {
            return Feedback.neutral(Phrase.of("freedom.meaning-nearly"));
        }
        String key;
        if (context.solution().basis() != null) {
            key = "freedom.meaning-no-scale";
        } else if (chosen == Meaning.NEEDS_BASIS) {
            key = "freedom.meaning-has-scale";
        } else {
            key = "freedom.meaning-rule";
        }
        return Feedback.wrong("misread-count", Phrase.of(key));
    }

    private boolean seesThroughCount(@Nullable Meaning chosen) {
        return chosen == Meaning.LACKS_DATA && context.solution().status() == Status.UNDERSPECIFIED;
    }

    private Phrase meaningOfCount() {
        Meaning right = rightMeaning();
        Phrase phrase = Phrase.of("freedom.meaning." + right.name().toLowerCase(Locale.ROOT))
                .with("count", processCount());
        Solution solution = context.solution();
        if (solution.isSolved()) {
            return solution.diagnostics().stream()
                    .filter(found -> found.code().isDependence())
                    .findFirst()
                    .map(found -> phrase.then(Phrase.of("freedom.misleads")).then(found.message()))
                    .orElse(phrase);
        }
        return right == Meaning.EXACT || right == Meaning.NEEDS_BASIS
                ? phrase.then(Phrase.of("freedom.only-a-count"))
                : phrase;
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.EnterCount count) {
            entered.computeIfAbsent(count.volume(), id -> new EnumMap<>(Row.class))
                    .put(count.row(), TypedEntries.count(count.text(), context).orElseThrow());
        } else if (action instanceof Action.Interpret interpret) {
            meaning = interpret.meaning();
        }
    }

    public boolean isDone(ControlVolume volume) {
        return entered(volume).size() == rows.size()
                && matches(fitting(volume, entered(volume)), entered(volume)) == rows.size();
    }

    public boolean isInterpreted() {
        return meaning == rightMeaning() || seesThroughCount(meaning);
    }

    @Override
    public boolean isComplete() {
        return isInterpreted() && volumes().stream().allMatch(this::isDone);
    }

    private Phrase lookAt(ControlVolume volume, Row row) {
        return Phrase.of("freedom.hint-where")
                .with("row", Phrase.of(row.label(context.flowsheet().hasVolumes())))
                .withVolume("volume", volume.id());
    }

    /**
     * A hint in the learner's own convention, for a column that follows it so far that the tutor's count would clash
     * with it.
     */
    private TutorMove inTheirWay(ControlVolume volume, FreedomConvention theirs) {
        Row row = rows.stream()
                .filter(each -> !Objects.equals(entered(volume).get(each), theirs.of(each)))
                .findFirst()
                .orElseThrow();
        return new TutorMove(
                lookAt(volume, row),
                ruleFor(row),
                Phrase.of("freedom.hint-your-way")
                        .withAll("ways", theirs.ways(), way -> way.describe(context))
                        .with("count", theirs.of(row)),
                Stage.FREEDOM.theory(),
                List.of(new Action.EnterCount(volume.id(), row, Integer.toString(theirs.of(row)))));
    }

    /** Hints lead to the tutor's own count, so that they never rely on a convention that may have been a mistake. */
    @Override
    public TutorMove next(String where) {
        List<ControlVolume> open =
                volumes().stream().filter(each -> !isDone(each)).toList();
        if (open.isEmpty()) {
            return new TutorMove(
                    Phrase.of("freedom.hint-where-meaning"),
                    Phrase.of(context.solution().basis() != null ? "freedom.meaning-no-scale" : "freedom.meaning-rule"),
                    meaningOfCount(),
                    Stage.FREEDOM.theory(),
                    List.of(new Action.Interpret(rightMeaning())));
        }
        ControlVolume volume = open.stream()
                .filter(each -> each.id().equals(where))
                .findFirst()
                .orElse(open.get(0));
        FreedomConvention own = countings(volume).get(0);
        Map<Row, Integer> column = entered(volume);
        List<Row> off = rows.stream()
                .filter(each -> !Objects.equals(column.get(each), own.of(each)))
                .toList();
        Row row = off.stream().filter(column::containsKey).findFirst().orElse(off.get(0));
        if (judge(volume, row, own.of(row)).outcome() == Outcome.WRONG) {
            return inTheirWay(volume, fitting(volume, column));
        }
        Phrase rule = ruleFor(row);
        Phrase look = lookAt(volume, row);
        Phrase nudge;
        if (row == Row.DOF) {
            nudge = look;
        } else {
            nudge = look.then(
                    volume.isProcess() ? Phrase.of("freedom.rule.process") : BoundaryFeedback.describe(volume));
        }
        return new TutorMove(
                nudge,
                rule,
                explain(volume, row),
                Stage.FREEDOM.theory(),
                List.of(new Action.EnterCount(volume.id(), row, Integer.toString(own.of(row)))));
    }

    @Override
    public TaskCount tally() {
        long right = volumes().stream()
                .flatMap(volume -> rows.stream().flatMap(row -> cell(volume, row).stream()))
                .filter(cell -> cell.outcome() == Outcome.RIGHT || cell.outcome() == Outcome.CARRIED)
                .count();
        return new TaskCount((int) right + (isInterpreted() ? 1 : 0), volumes().size() * rows.size() + 1);
    }
}
