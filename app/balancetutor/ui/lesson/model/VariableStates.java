package balancetutor.ui.lesson.model;

import balancetutor.algebra.Symbol;
import balancetutor.message.Status;
import balancetutor.method.Discards;
import balancetutor.model.Composition;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.DataWork;
import balancetutor.tutor.stages.steady.FigureWork;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.tutor.stages.steady.StatedVariables;
import balancetutor.tutor.teaching.TeachingMethods;
import balancetutor.ui.kit.SymbolState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Whether each variable is unknown, given, found or discarded at a given stage of an attempt. */
final class VariableStates implements Function<Symbol, SymbolState> {
    private final Attempt attempt;
    private final AttemptContext context;
    private final Stage stage;
    private final StatedVariables givens;
    private final Map<Symbol, Double> calculated = new HashMap<>();
    private final Set<Symbol> toCalculate = new HashSet<>();

    VariableStates(Attempt attempt, Stage stage) {
        this.attempt = attempt;
        // The questions are answered from the values as the calculation left them.
        this.stage = stage == Stage.QUESTIONS && attempt.sheet().stages().contains(Stage.CALCULATE)
                ? Stage.CALCULATE
                : stage;
        context = attempt.sheet().context();
        givens = new StatedVariables(context);
        if (this.stage == Stage.CALCULATE) {
            CalculateWork work = attempt.sheet().work(CalculateWork.class);
            for (CalculationLine line : work.lines()) {
                toCalculate.add(line.symbol());
                if (attempt.showsVerdicts() && work.isSettled(line)) {
                    calculated.put(line.symbol(), line.value());
                }
            }
        }
    }

    @Override
    public SymbolState apply(Symbol symbol) {
        if (isFurtherDatum(symbol)) {
            return stage == Stage.DATA && isStillToEnter(symbol)
                    ? SymbolState.HIDDEN
                    : SymbolState.known(givens.value(symbol).orElseThrow());
        }
        if (Quantity.isConstant(symbol)
                || (SymbolFamily.MATERIAL.lacks(symbol)
                        && !Quantity.isCondition(symbol)
                        && !context.problem().conditions().isVariable(symbol))
                || !context.formulation().definitions().isDefined(symbol)
                || context.formulation().definitions().of(symbol).isNumber(0)) {
            return SymbolState.PLAIN;
        }
        OptionalDouble given = givens.value(symbol);
        if (stage == Stage.DATA
                && Quantity.speciesOf(symbol) != null
                && attempt.sheet().work(DataWork.class) instanceof FigureWork
                && !(attempt.showsVerdicts() && isMarked(symbol))) {
            return SymbolState.HIDDEN;
        }
        if (!TeachingMethods.CURRENT.mainStages().contains(stage)) {
            return given.isPresent()
                    ? SymbolState.known(context.signed(symbol, given.getAsDouble()))
                    : SymbolState.PLAIN;
        } else if (stage == Stage.DATA || (stage == Stage.VARIABLES && !attempt.showsVerdicts())) {
            if (!attempt.showsVerdicts() || !isMarked(symbol)) {
                return SymbolState.PLAIN;
            }
            return given.isPresent() ? SymbolState.known(given.getAsDouble()) : SymbolState.UNKNOWN;
        } else if (given.isPresent() && !toCalculate.contains(symbol)) {
            // A given flow is only calculated on a trial basis, where its stated value would contradict its neighbours.
            return SymbolState.known(context.signed(symbol, given.getAsDouble()));
        } else if (context.solution().status() == Status.INCONSISTENT && !calculated.containsKey(symbol)) {
            return isDiscarded(symbol) ? SymbolState.DISCARDED : SymbolState.UNKNOWN;
        } else if (stage == Stage.RESULTS || (stage == Stage.CALCULATE && goesWithoutSaying(symbol))) {
            OptionalDouble value = context.solution().values().of(symbol);
            return value.isPresent()
                    ? SymbolState.found(context.signed(symbol, value.getAsDouble()))
                    : SymbolState.UNKNOWN;
        } else if (calculated.containsKey(symbol)) {
            return SymbolState.found(context.signed(symbol, calculated.get(symbol)));
        } else if (isDiscarded(symbol)) {
            return SymbolState.DISCARDED;
        }
        boolean planned = stage == Stage.ITINERARY
                && context.formulation().definitions().of(symbol).equals(symbol)
                && attempt.sheet().work(ItineraryWork.class).route().isKnown(symbol);
        return planned ? SymbolState.found(Double.NaN) : SymbolState.UNKNOWN;
    }

    /** Where the variables are fractions, a species' flow is nothing that the learner has found, and a question may ask for it. */
    private boolean goesWithoutSaying(Symbol symbol) {
        boolean isOtherPart = Quantity.isFlow(symbol)
                && Quantity.speciesOf(symbol) != null
                && context.composition() == Composition.FRACTIONS;
        return !toCalculate.contains(symbol) && !isOtherPart && givens.isPlain(symbol);
    }

    /** Whether it is given of a stream without being a variable, as a humidity, a density or a volume is. */
    private boolean isFurtherDatum(Symbol symbol) {
        boolean isOtherTotal =
                symbol.indexCount() == 1 && !context.problem().flow().names(symbol);
        return (SymbolFamily.MATERIAL.lacks(symbol) || isOtherTotal)
                && Quantity.streamOf(symbol) != null
                && !context.problem().conditions().isVariable(symbol)
                && givens.value(symbol).isPresent();
    }

    /** A humidity has no cell in the table of data, so the drawing may show it from the start. */
    private boolean isStillToEnter(Symbol datum) {
        DataWork table = attempt.sheet().work(DataWork.class);
        String ofWhole = Quantity.isFlow(datum) ? DataWork.TOTAL : DataWork.rowOf(datum);
        String row = Objects.requireNonNullElse(Quantity.speciesOf(datum), ofWhole);
        return table.rows().contains(row)
                && !(attempt.showsVerdicts()
                        && table.cell(context.flowsheet().stream(datum.index(0)), row)
                                .filter(cell -> cell.feedback().isRight())
                                .isPresent());
    }

    private boolean isMarked(Symbol symbol) {
        return Quantity.streamOf(symbol) != null
                && attempt.sheet()
                        .work(DataWork.class)
                        .cell(
                                context.flowsheet().stream(symbol.index(0)),
                                Quantity.mayBeCondition(symbol)
                                        ? DataWork.rowOf(symbol)
                                        : Objects.requireNonNullElse(Quantity.speciesOf(symbol), DataWork.TOTAL))
                        .filter(cell -> cell.feedback().isRight())
                        .isPresent();
    }

    private boolean isDiscarded(Symbol symbol) {
        Discards.Family family = new Discards.Family(
                Quantity.streamOf(symbol) != null ? Discards.Of.STREAM : Discards.Of.REACTION, symbol.index(0));
        return !context.method().countsUnknowns()
                && !Quantity.mayBeCondition(symbol)
                && stage != Stage.VARIABLES
                && (stage != Stage.DISCARD || context.discarded(family).isPresent())
                && context.formulation().dependencyOfDiscarded(symbol).isPresent();
    }
}
