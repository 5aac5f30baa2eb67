package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.route.BoardLine;
import balancetutor.solver.route.Routes;
import balancetutor.solver.route.ShortSolution;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import balancetutor.tutor.StageWork;
import balancetutor.tutor.TaskCount;
import balancetutor.tutor.TutorMove;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.EarlierAnswers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stage 7: calculating the values along the learner's own itinerary. A mistake is marked once, and not again in the
 * later values that it is carried into.
 */
public final class CalculateWork implements StageWork, EarlierAnswers {
    /** A hint lists at most this many equations. Those of a larger block are shown beside its fields anyway. */
    private static final int LISTED = 3;

    private final AttemptContext context;
    private final List<CalculationLine> lines;
    private final boolean concludedEarlier;
    private final Map<Integer, Typed> typed = new HashMap<>();
    private Action.@Nullable Reason reason;
    private boolean concluded;

    /** What the learner entered; the value is by their sign convention. */
    public record Typed(String text, double value, Feedback feedback) {}

    public CalculateWork(AttemptContext context, ItineraryWork itinerary) {
        this.context = context;
        lines = CalculationLine.of(itinerary.toCalculate(), context.solution());
        concludedEarlier = itinerary.isConcluded();
    }

    public List<CalculationLine> lines() {
        return Collections.unmodifiableList(lines);
    }

    public Optional<Typed> typed(CalculationLine line) {
        return Optional.ofNullable(typed.get(line.number()));
    }

    @Override
    public Optional<Given> answerTo(RequestedResult result) {
        return lines.stream()
                .filter(line -> line.symbol().equals(result.expression())
                        && !result.isOfAnotherCase()
                        && result.unit().isEmpty())
                .filter(line ->
                        line.step().scale() == 1 || line.block() == null || !Quantity.isExtensive(line.symbol()))
                .reduce((earlier, later) -> later)
                .flatMap(line -> {
                    if (!context.isTest() && isSettled(line) && line.asked()) {
                        return Optional.of(
                                new Given(context.problem().shown(line.symbol(), line.value()), Outcome.RIGHT));
                    }
                    return typed(line)
                            .filter(any -> context.isTest())
                            .map(entry -> new Given(
                                    context.shown(line.symbol(), entry.value()),
                                    entry.feedback().outcome()));
                });
    }

    private Outcome outcome(CalculationLine line) {
        return typed(line).map(entry -> entry.feedback().outcome()).orElse(Outcome.VOID);
    }

    /** Whether the line has its right value. A carried error is corrected along with the mistake that caused it. */
    public boolean isSettled(CalculationLine line) {
        if (line.asked()) {
            return outcome(line) == Outcome.RIGHT
                    || (outcome(line) == Outcome.CARRIED && slipsBefore(line).isEmpty());
        }
        Block block = line.block();
        Collection<Symbol> needs = block == null
                ? List.of(CalculationLine.FACTOR)
                : block.equations().get(0).variables();
        return lines.subList(0, line.number()).stream()
                .filter(other -> other.asked() && needs.contains(other.symbol()))
                .allMatch(this::isSettled);
    }

    private List<CalculationLine> slipsBefore(CalculationLine line) {
        return lines.stream()
                .filter(other -> other != line && isAtOrBefore(other, line) && outcome(other) == Outcome.WRONG)
                .toList();
    }

    private static boolean isAtOrBefore(CalculationLine other, CalculationLine line) {
        return other.number() < line.number() || (other.block() != null && other.block() == line.block());
    }

    /** Whether the numbers will show that there is no solution, and the learner has yet to say so. */
    public boolean awaitsConclusion() {
        return context.solution().status() == Status.INFEASIBLE && !concludedEarlier;
    }

    public Optional<Action.Reason> reason() {
        return Optional.ofNullable(reason);
    }

    @Override
    public Feedback judge(Action action) {
        Feedback feedback = verdictOn(action);
        Block block = action instanceof Action.EnterValue enter && feedback.outcome() != Outcome.VOID
                ? lines.get(enter.line()).block()
                : null;
        return block != null && block.unknowns().size() > 1
                ? new Feedback(feedback.outcome(), feedback.message(), feedback.mistake(), Skill.SIMULTANEOUS)
                : feedback;
    }

    private Feedback verdictOn(Action action) {
        if (action instanceof Action.Conclude conclude && !concludedEarlier) {
            return Conclusions.judge(context.solution(), conclude.reason());
        }
        if (!(action instanceof Action.EnterValue enter)
                || enter.line() < 0
                || enter.line() >= lines.size()
                || !lines.get(enter.line()).asked()) {
            return StageWork.notNow();
        }
        CalculationLine line = lines.get(enter.line());
        NumberMistakes slips;
        try {
            slips = new NumberMistakes(context, read(enter));
        } catch (UnreadableException e) {
            return Feedback.refused(e.phrase());
        }
        if (slips.is(line.symbol(), context.signed(line.symbol(), line.value()))) {
            return Feedback.right(
                    isImpossible(line) ? result(line).then(Phrase.of("calculate.negative")) : result(line));
        } else if (carried(line).stream()
                .anyMatch(value -> slips.is(line.symbol(), context.signed(line.symbol(), value)))) {
            List<CalculationLine> earlier = slipsBefore(line);
            return earlier.isEmpty()
                    ? Feedback.neutral(Phrase.of("calculate.drifted").with("symbol", line.symbol()))
                    : new Feedback(
                            Outcome.CARRIED,
                            Phrase.of("calculate.carried")
                                    .withAll("symbols", earlier, slip -> new Mention.OfExpr(slip.symbol())),
                            null,
                            null);
        }
        return slips.cause(line, lines);
    }

    private double read(Action.EnterValue enter) throws UnreadableException {
        CalculationLine line = lines.get(enter.line());
        return context.notation()
                .number(enter.text(), line.symbol(), symbol -> found(symbol, line))
                .value();
    }

    /** The value of a datum, a constant, or a symbol of another line: the learner's own if they have typed one, right or wrong. */
    private OptionalDouble found(Symbol symbol, CalculationLine asked) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            CalculationLine line = lines.get(i);
            if (line != asked
                    && line.symbol().equals(symbol)
                    && isAtOrBefore(line, asked)
                    && (line.step().scale() == asked.step().scale()
                            || asked.block() == null
                            || !Quantity.isExtensive(symbol))) {
                Optional<Typed> entry = typed(line);
                if (entry.isPresent()) {
                    return OptionalDouble.of(entry.get().value());
                } else if (!line.asked() && isSettled(line) && !context.isTest()) {
                    return OptionalDouble.of(context.signed(symbol, line.value()));
                }
            }
        }
        boolean stated = Quantity.isConstant(symbol)
                || (context.solution().isGiven(symbol) && (asked.step().scale() == 1 || !Quantity.isExtensive(symbol)));
        return stated ? context.solution().values().of(symbol) : OptionalDouble.empty();
    }

    private boolean isImpossible(CalculationLine line) {
        return Quantity.streamOf(line.symbol()) != null
                && (line.value() < 0 || (Quantity.isFraction(line.symbol()) && line.value() > 1 + 1e-9));
    }

    private List<Double> carried(CalculationLine line) {
        Map<Symbol, Double> own = new HashMap<>();
        for (CalculationLine other : lines) {
            if (other != line
                    && isAtOrBefore(other, line)
                    && (other.step() != line.step()
                            || line.block() != null
                            || other.symbol().equals(CalculationLine.FACTOR))) {
                if (other.symbol().equals(CalculationLine.FACTOR) && line.block() != null) {
                    own.keySet().removeIf(Quantity::isExtensive);
                }
                typed(other)
                        .filter(entry -> entry.feedback().outcome() != Outcome.CARRIED || !isSettled(other))
                        .ifPresent(entry -> own.put(other.symbol(), context.signed(other.symbol(), entry.value())));
            }
        }
        if (line.block() != null) {
            return CarriedValues.of(line, own, context.solution().values());
        } else if (line.symbol().equals(CalculationLine.FACTOR)) {
            return own.entrySet().stream()
                    .filter(entry -> Quantity.isExtensive(entry.getKey()))
                    .map(entry -> context.solution().values().at(entry.getKey()) / entry.getValue())
                    .toList();
        }
        return List.of(own.getOrDefault(CalculationLine.FACTOR, line.step().figure())
                * own.getOrDefault(line.symbol(), line.value() * line.step().scale()));
    }

    private Phrase result(CalculationLine line) {
        return Phrase.of("calculate.result")
                .with("symbol", line.symbol())
                .with("value", context.amount(line.symbol(), context.signed(line.symbol(), line.value())));
    }

    @Override
    public void apply(Action action, Feedback feedback) {
        if (action instanceof Action.Conclude conclude) {
            reason = feedback.isRight() || context.isTest() ? conclude.reason() : null;
            concluded = feedback.isRight();
        } else if (action instanceof Action.EnterValue enter) {
            double value;
            try {
                value = read(enter);
            } catch (UnreadableException e) {
                value = Double.NaN;
            }
            typed.put(enter.line(), new Typed(enter.text(), value, feedback));
        }
    }

    private List<CalculationLine> open() {
        return lines.stream().filter(line -> line.asked() && !isSettled(line)).toList();
    }

    @Override
    public boolean isComplete() {
        return concluded || (!awaitsConclusion() && open().isEmpty());
    }

    @Override
    public TutorMove next(String where) {
        if (open().isEmpty()
                || (awaitsConclusion() && lines.stream().anyMatch(line -> isImpossible(line) && isSettled(line)))) {
            return Conclusions.move(context.solution());
        }
        CalculationLine line = open().stream()
                .filter(each -> outcome(each) != Outcome.CARRIED)
                .findFirst()
                .orElseThrow();
        List<Action> enter = List.of(new Action.EnterValue(
                line.number(),
                new BigDecimal(context.shown(line.symbol(), line.value()))
                        .round(new MathContext(9))
                        .stripTrailingZeros()
                        .toPlainString()));
        Block block = line.block();
        if (block == null) {
            boolean factor = line.symbol().equals(CalculationLine.FACTOR);
            return new TutorMove(
                    Phrase.of("calculate.hint-where-rescale"),
                    Phrase.of(factor ? "calculate.hint-factor" : "calculate.hint-rescale")
                            .with("symbol", line.symbol()),
                    result(line),
                    "basis",
                    enter);
        }
        List<Equation> equations = block.equations().stream()
                .map(each -> context.shown(each.equation()))
                .toList();
        Phrase look = Phrase.of("calculate.hint-where")
                .with("count", equations.size())
                .with("symbol", line.symbol())
                .withAll("equations", block.equations(), each -> new Mention.OfEquation(context.shown(each.wording())));
        Phrase numbers = Phrase.of("calculate.hint-numbers")
                .with("count", equations.size())
                .withAll(
                        "equations",
                        equations,
                        equation -> new Mention.OfEquation(withNumbers(equation, block, line.step())));
        if (equations.size() > LISTED) {
            look = Phrase.of("calculate.hint-where-block")
                    .with("count", equations.size())
                    .with("symbol", line.symbol());
            numbers = Phrase.of(
                            block.unknowns().get(0).equals(line.symbol())
                                    ? "calculate.hint-large-block"
                                    : "calculate.hint-same-block")
                    .with("symbol", line.symbol());
        }
        List<BoardLine> algebra = algebraTo(line);
        if (!algebra.isEmpty()) {
            numbers = algebra.get(0).reason();
        }
        return new TutorMove(look, numbers, result(line), Stage.ITINERARY.theory(), enter);
    }

    /** The lines that get from what is known to one unknown of a block, short of its number. None where that is one step. */
    public List<BoardLine> algebraTo(CalculationLine line) {
        double scale = line.step().scale();
        Routes routes = context.routes()
                .filter(each -> scale == 1 || each.setter().isPresent())
                .orElse(null);
        if (routes == null || line.block() == null || isOneStep(line.block())) {
            return List.of();
        }
        Set<Symbol> known = lines.stream()
                .filter(other -> other != line && isAtOrBefore(other, line) && isSettled(other))
                .filter(other -> !Quantity.isExtensive(other.symbol())
                        || (other.block() == null ? 1 : other.step().scale()) == scale)
                .map(CalculationLine::symbol)
                .collect(Collectors.toSet());
        List<BoardLine> algebra = new ArrayList<>();
        for (BoardLine each : ShortSolution.onward(routes, known, scale, List.of(line.symbol()))) {
            if (each.kind() == BoardLine.Kind.VALUE && each.subject().equals(line.symbol())) {
                algebra.add(each.withoutValue());
                return algebra;
            }
            algebra.add(each);
        }
        return List.of();
    }

    /** An equation with a vapour pressure is no single step: that is looked up first, and the result may need converting. */
    private static boolean isOneStep(Block block) {
        return block.equations().size() == 1
                && block.equations().get(0).wording().residual().nodes().stream()
                        .map(node -> node instanceof Expr.Apply apply ? apply.label() : node)
                        .noneMatch(node -> node instanceof Symbol symbol && SymbolFamily.VAPOUR.has(symbol));
    }

    /** With every symbol but the block's unknowns put in as its value. */
    private Equation withNumbers(Equation equation, Block block, Step step) {
        return equation.substitute(symbol -> block.unknowns().contains(symbol)
                        ? symbol
                        : context.problem()
                                .figure(
                                        symbol,
                                        step.valueOf(symbol, context.solution().values())))
                .map(side -> side.rewrite(CalculateWork::lookedUp));
    }

    /** A term with a tabulated property, such as an enthalpy, with each factor that is known as one number. */
    private static Expr lookedUp(Expr node) {
        if (node instanceof Expr.Product product && isTabulated(product)) {
            return new Expr.Product(product.factors().stream()
                    .map(factor ->
                            factor.operands().isEmpty() || !factor.symbols().isEmpty()
                                    ? factor
                                    : new Expr.Constant(Printer.print(factor), factor.evaluate(none -> Double.NaN)))
                    .toList());
        }
        return node;
    }

    private static boolean isTabulated(Expr expr) {
        return expr instanceof Expr.Apply || expr.operands().stream().anyMatch(CalculateWork::isTabulated);
    }

    @Override
    public TaskCount tally() {
        List<CalculationLine> asked =
                lines.stream().filter(CalculationLine::asked).toList();
        int right = (int) asked.stream()
                .filter(line -> outcome(line) == Outcome.RIGHT || outcome(line) == Outcome.CARRIED)
                .count();
        return new TaskCount(concluded ? asked.size() : right, asked.size());
    }
}
