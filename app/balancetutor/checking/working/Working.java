package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.SignConvention;
import balancetutor.numerics.NullSpace;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.route.Coordinates;
import balancetutor.units.LessonUnits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A learner's solution as it stands on paper, with a verdict on each line. It is immutable, and a changed one shares the verdicts
 * on the lines above the change. The workings of one lesson share caches, so they take turns on one lock.
 */
public final class Working {
    public static final int MOST_LINES = 500;

    private final Problems problems;
    private final Plant plant;
    private final List<WorkingLine> lines;

    /** Before each line, and after the last. */
    private final List<LineReader.Page> pages;

    private @Nullable Answers answers;

    /** What the workings of one lesson share. */
    private static final class Problems {
        final Plant own;
        final List<RequestedResult> asked;
        private @Nullable List<Plant> others;

        Problems(Plant own, List<RequestedResult> asked) {
            this.own = own;
            this.asked = asked;
        }

        /** Where a reaction is a sum of others, the solver leaves one out, and a learner may leave out another. */
        List<Plant> others() {
            if (others == null) {
                others = Solver.withOtherIdleReactions(own.solution).stream()
                        .map(other -> new Plant(other, own.signs, own.tolerance, own.strict))
                        .toList();
            }
            return others;
        }
    }

    private Working(Problems problems, Plant plant, List<WorkingLine> lines, List<LineReader.Page> pages) {
        this.problems = problems;
        this.plant = plant;
        this.lines = lines;
        this.pages = pages;
    }

    /** Why no working can be judged on this solution, if none can. */
    public static Optional<Phrase> obstacle(Solution solution) {
        if (!solution.values().hasPoint()) {
            return Optional.of(Phrase.of("working.no-solution"));
        }
        return Optional.of(Phrase.of("working.too-large")
                        .with("streams", Coordinates.MOST_STREAMS)
                        .with("flows", Coordinates.MOST_FLOWS))
                .filter(any -> !Coordinates.suit(solution.flowsheet()));
    }

    /** An empty sheet. There must be no {@link #obstacle}. */
    public static Working begin(Lesson lesson, Solution solution, SignConvention signs) {
        return begin(lesson, solution, signs, false);
    }

    /** @param strict whether a bare number is a leap even where one balance gives it */
    public static Working begin(Lesson lesson, Solution solution, SignConvention signs, boolean strict) {
        Plant plant = new Plant(solution, signs, lesson.tolerance(), strict);
        return begin(new Problems(plant, lesson.askedOf(solution)), plant);
    }

    private static Working begin(Problems problems, Plant plant) {
        return new Working(
                problems,
                plant,
                List.of(),
                List.of(new LineReader.Page(Knowledge.of(plant), new Names(plant.notation), LineLabel.NONE)));
    }

    /** The working that has these lines, none of them blank and at most {@link #MOST_LINES}. */
    public Working with(List<String> texts) {
        return with(texts, IntStream.rangeClosed(1, texts.size()).boxed().toList());
    }

    /** The same where the lines have numbers of their own, as those of a file with blank lines have. */
    public Working with(List<String> texts, List<Integer> numbers) {
        synchronized (problems) {
            Working best = judged(texts, numbers);
            if (best.slips() > 0 && !problems.own.solution.idleReactions().isEmpty()) {
                for (Plant other : Knowledge.appended(problems.others(), problems.own)) {
                    Working there =
                            other == plant ? best : begin(problems, other).judged(texts, numbers);
                    best = there.slips() < best.slips() ? there : best;
                }
            }
            return best;
        }
    }

    private Working judged(List<String> texts, List<Integer> numbers) {
        int same = 0;
        while (same < Math.min(lines.size(), texts.size())
                && lines.get(same).input().equals(texts.get(same))
                && lines.get(same).number() == numbers.get(same)) {
            same++;
        }
        List<WorkingLine> all = new ArrayList<>(lines.subList(0, same));
        List<LineReader.Page> after = new ArrayList<>(pages.subList(0, same + 1));
        for (int i = same; i < texts.size(); i++) {
            LineReader reader = new LineReader(
                    plant, problems.asked, after.get(i), LinesAbove.of(all), numbers.get(i), texts.get(i));
            all.add(reader.read());
            after.add(reader.page());
        }
        return new Working(problems, plant, List.copyOf(all), List.copyOf(after));
    }

    private long slips() {
        return lines.stream()
                .filter(line -> line.verdict() == LineVerdict.WRONG)
                .count();
    }

    public List<WorkingLine> lines() {
        return lines;
    }

    public List<String> texts() {
        return lines.stream().map(WorkingLine::input).toList();
    }

    /** The one that the lines are held against. */
    public Solution solution() {
        return plant.solution;
    }

    /** The names in force below the last line. */
    public Names names() {
        return namesAt(lines.size());
    }

    /** The names in force for the line at this position, from 0. */
    public Names namesAt(int position) {
        return pages.get(position).names();
    }

    /** How a line that is being typed at this position is read: the terms of each statement, or none yet. */
    public List<List<Expr>> preview(int position, String text) {
        return new LineReader(
                        plant,
                        problems.asked,
                        pages.get(position),
                        LinesAbove.of(lines.subList(0, position)),
                        position + 1,
                        text)
                .terms();
    }

    private Knowledge known() {
        return pages.get(lines.size()).known();
    }

    /** How large the plant is on the basis in force, beside the lesson's own. */
    public double scale() {
        return known().scale();
    }

    /** Every number that the lines give to a quantity, right or wrong, in order. */
    public List<FoundValue> values() {
        return known().values();
    }

    public List<RequestedResult> asked() {
        return problems.asked;
    }

    /** What is asked and has no number yet from lines that show how. */
    public List<RequestedResult> open() {
        synchronized (problems) {
            Answers given = answers();
            return problems.asked.stream()
                    .filter(result -> !given.has(result.expression()) && !isWorkedOut(result))
                    .toList();
        }
    }

    /** Whether the lines fix a result that is no single symbol, and one does its arithmetic in bare numbers: 1800/65.45 = 27.5. */
    private boolean isWorkedOut(RequestedResult result) {
        Expr asked = result.expression();
        if (asked instanceof Symbol || !known().shown().fixes(plant.coordinates.slopeOf(asked, 1))) {
            return false;
        }
        LessonUnits units = plant.problem().units();
        Mention.Amount amount = result.amount(asked.evaluate(plant.coordinates.point(1)), units);
        // A number with a unit has been read into the working one.
        double inWorkingUnit = units.parser()
                .parse(amount.unit())
                .map(unit -> unit.convert(amount.value(), units.working().of(unit.dimension())))
                .orElse(amount.value());
        return lines.stream()
                .filter(line -> line.verdict().isSound())
                .flatMap(line -> line.chains().stream())
                .filter(chain -> chain.size() > 1
                        && isArithmetic(chain.get(chain.size() - 2))
                        && Link.isNumber(chain.get(chain.size() - 1)))
                .flatMap(chain -> chain.subList(chain.size() - 2, chain.size()).stream())
                .mapToDouble(term -> term.evaluate(none -> Double.NaN))
                .anyMatch(typed -> DoubleStream.of(amount.value(), inWorkingUnit)
                        .anyMatch(value -> Math.abs(typed - value) <= plant.tolerance * Math.abs(value)));
    }

    private static boolean isArithmetic(Expr term) {
        return term.symbols().isEmpty() && !Link.isNumber(term);
    }

    /** A problem with no solution has nothing to complete. */
    public boolean isComplete() {
        return plant.solution.isSolved() && open().isEmpty();
    }

    /** Whether the data and the lines leave it only one value, leaps aside. */
    public boolean fixes(Expr quantity) {
        synchronized (problems) {
            return known().shown().fixes(plant.coordinates.slopeOf(quantity, 1));
        }
    }

    /** The balances and relations that were written on the lesson's own scale, in its symbols. */
    public List<Equation> equations() {
        List<Equation> equations = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Knowledge after = pages.get(i + 1).known();
            int number = lines.get(i).number();
            if (lines.get(i).verdict() == LineVerdict.CORRECT && after.scale() == 1) {
                after.statements().stream()
                        .filter(statement -> statement.line() == number)
                        .limit(1)
                        .forEach(statement -> equations.add(statement.equation()));
            }
        }
        return equations;
    }

    /** The right numbers that lines have shown for single symbols, each with the scale of the basis that it is on. */
    public Map<Symbol, Double> established() {
        Map<Symbol, Double> scales = new LinkedHashMap<>();
        for (FoundValue value : values()) {
            if (value.slip() == 0 && value.quantity() instanceof Symbol symbol && fixes(symbol)) {
                scales.merge(symbol, value.scale(), (older, newer) -> older == scale() ? older : newer);
            }
        }
        return scales;
    }

    /** The last number that a line gives to this, right or wrong, on the lesson's own scale. */
    public Optional<FoundValue> written(Expr asked) {
        synchronized (problems) {
            return answers().writtenFor(asked);
        }
    }

    private Answers answers() {
        if (answers == null) {
            answers = new Answers(plant, known());
        }
        return answers;
    }

    /** How many more independent equations would fix the whole plant. Balances on atoms can do that and leave the extents open. */
    public int freedom() {
        synchronized (problems) {
            NullSpace free = plant.withCopies(known().shown());
            boolean fixed = plant.coordinates.variables().stream()
                    .allMatch(variable ->
                            Quantity.EXTENT.names(variable) || free.fixes(plant.coordinates.slopeOf(variable)));
            return fixed ? 0 : free.dimension();
        }
    }

    /** What a calculator makes of the lines with these numbers: the new values, or nothing if the lines conflict. */
    public Optional<Map<Symbol, Double>> solve(Set<Integer> numbers) {
        synchronized (problems) {
            return new Calculator(plant, known()).solve(numbers);
        }
    }

    /** How far the lines back each answer. It is for one thread, once no more lines are being judged. */
    public Backing backing() {
        return new Backing(
                plant, this, pages.stream().map(LineReader.Page::known).toList());
    }
}
