package balancetutor.tutor.stages.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.GasLawSlip;
import balancetutor.checking.steady.EquationChecker;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.process.Quantity;
import balancetutor.solver.itinerary.Block;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The probable cause of a wrong number. */
final class NumberMistakes {
    /** Up to this many times the tolerance, a miss looks like rounding. */
    private static final double NEAR = 4;

    /** Three figures are this close. */
    private static final double CLOSELY = 0.004;

    private static final int MOST_TOGETHER = 4;

    private final AttemptContext context;
    private final double typed;

    NumberMistakes(AttemptContext context, double typed) {
        this.context = context;
        this.typed = typed;
    }

    /** Whether the typed number passes for this one. */
    boolean is(double value) {
        return Math.abs(typed - value) <= context.lesson().tolerance() * Math.abs(value) * (1 + 1e-9);
    }

    /** The same for a value of this symbol. */
    boolean is(Symbol symbol, double value) {
        return Math.abs(typed - value) <= context.lesson().tolerance() * yardstick(symbol, value) * (1 + 1e-9);
    }

    private static double yardstick(Symbol symbol, double value) {
        return Quantity.kindOf(symbol).yardstick(value);
    }

    Feedback cause(CalculationLine line, List<CalculationLine> all) {
        Symbol symbol = line.symbol();
        double right = context.signed(symbol, line.value());
        Function<String, Phrase> say = key -> Phrase.of("calculate.slip." + key).with("symbol", symbol);
        boolean fraction = Quantity.isFraction(symbol);
        if (right == 0) {
            return Feedback.wrong("arithmetic", say.apply("zero"));
        } else if (unitMeant(symbol, right) != null) {
            // The number is right; only its unit is missing.
            return Feedback.refused(say.apply("unit")
                    .with(
                            "meant",
                            Unit.printed(
                                    requireNonNull(unitMeant(symbol, right)).name()))
                    .with("unit", context.problem().unitName(symbol)));
        } else if (is(-right) && Quantity.unitOf(symbol) != null) {
            return Feedback.wrong("wrong-sign", say.apply("sign-of-energy"));
        } else if (is(-right)) {
            return Feedback.wrong(
                    "wrong-sign",
                    Quantity.GENERATION.names(symbol)
                            ? say.apply("sign-of-generation").then(VariablesWork.describe(context.signs()))
                            : say.apply("sign"));
        } else if (is(100 * right) || is(right / 100)) {
            return Feedback.wrong("factor-100", say.apply(fraction && is(100 * right) ? "percent" : "hundred"));
        } else if (is(10 * right) || is(right / 10)) {
            return Feedback.wrong("arithmetic", say.apply("ten"));
        } else if (is(1000 * right) || is(right / 1000)) {
            return Feedback.wrong("factor-1000", say.apply("thousand"));
        } else if (fraction && is(1 - right)) {
            return Feedback.wrong("complement", say.apply("complement"));
        } else if (symbol.equals(CalculationLine.FACTOR) && is(1 / right)) {
            return Feedback.wrong("missed-rescaling", say.apply("inverted-factor"));
        } else if (Quantity.isExtensive(symbol)
                && line.step().scale() != 1
                && is(
                        line.block() == null
                                ? right * line.step().scale()
                                : right / line.step().scale())) {
            return Feedback.wrong(
                    "missed-rescaling", say.apply(line.block() == null ? "not-rescaled" : "rescaled-early"));
        } else if (fraction && isHumidityOf(symbol.index(0))) {
            // It is so near to the fraction that it would pass for rounding.
            return mistakenFor(symbol, Quantity.HUMIDITY.at(symbol.index(0)));
        } else if (Math.abs(typed - right) <= NEAR * context.lesson().tolerance() * yardstick(symbol, right)) {
            return Feedback.wrong(
                    "early-rounding",
                    say.apply("near")
                            .with(
                                    "tolerance",
                                    new Mention.Amount(100 * context.lesson().tolerance(), "%")));
        }
        Optional<GasLawSlip> ofGas = GasLawSlip.behind(typed, right, symbol, context.solution());
        if (ofGas.isPresent()) {
            return Feedback.wrong(ofGas.get().code(), ofGas.get().message());
        }
        for (Symbol other : lookalikes(line, all)) {
            if (is(line.step().valueOf(other, context.solution().values()))) {
                return mistakenFor(symbol, other);
            }
        }
        Optional<Feedback> inEquation = inEquation(line);
        if (inEquation.isPresent()) {
            return inEquation.get();
        }
        String kind;
        if (fraction && (typed < 0 || typed > 1) && right >= 0 && right <= 1) {
            kind = "not-a-fraction";
        } else if (typed > right) {
            kind = "high";
        } else {
            kind = "low";
        }
        return Feedback.wrong("arithmetic", say.apply(kind));
    }

    private Feedback mistakenFor(Symbol symbol, Symbol other) {
        return Feedback.wrong(
                "other-quantity",
                Phrase.of("calculate.slip.other")
                        .with("symbol", symbol)
                        .with("other", other)
                        .with("name", EquationNames.of(other, context.flowsheet())));
    }

    /** Whether the typed number is the stream's absolute humidity, in a lesson that speaks of humidities. */
    private boolean isHumidityOf(String stream) {
        Symbol humidity = Quantity.HUMIDITY.at(stream);
        return !VapourSymbols.usedIn(context.problem()).isEmpty()
                && context.formulation().definitions().isDefined(humidity)
                && Math.abs(typed / context.solution().values().at(humidity) - 1) <= CLOSELY;
    }

    /**
     * The symbols whose value may have been entered by mistake: the same quantity in the other kind of flow, a species'
     * flow for its fraction, and the step's other results.
     */
    private List<Symbol> lookalikes(CalculationLine line, List<CalculationLine> all) {
        List<Symbol> others = new ArrayList<>();
        Symbol symbol = line.symbol();
        if (Quantity.streamOf(symbol) != null) {
            for (Quantity kind :
                    List.of(Quantity.MASS_FLOW, Quantity.MOLAR_FLOW, Quantity.MASS_FRACTION, Quantity.MOLE_FRACTION)) {
                others.add(new Symbol(kind.letter(), symbol.indices()));
            }

        } else if (Quantity.reactionOf(symbol) != null) {
            others.add(Quantity.EXTENT.at(symbol.index(0)));
        }
        all.stream()
                .filter(other -> other.step() == line.step() && other.block() != null)
                .forEach(other -> others.add(other.symbol()));
        others.removeIf(other ->
                other.equals(symbol) || !context.formulation().definitions().isDefined(other));
        return others;
    }

    /** The unit in which the typed figure would be right, if that is the working one or another scale of temperature. */
    private @Nullable Unit unitMeant(Symbol symbol, double right) {
        QuantityKind kind = Quantity.kindOf(symbol);
        LessonUnits units = context.problem().units();
        Unit own = units.working().of(kind);
        List<Unit> others = new ArrayList<>(List.of(own));
        if (kind == QuantityKind.TEMPERATURE) {
            others.add(UnitParser.unit(units.shown().of(kind).in(own) == 1 ? "°C" : "°R"));
        }
        double figure = units.show(kind, typed);
        return others.stream()
                .filter(other -> new NumberMistakes(context, other.convert(figure, own)).is(symbol, right))
                .findFirst()
                .orElse(null);
    }

    /** The mistake in one of the line's equations that gives the typed number. It must fit closely, since there are many to try. */
    private Optional<Feedback> inEquation(CalculationLine line) {
        Block block = line.block();
        if (block == null || block.equations().size() > MOST_TOGETHER) {
            return Optional.empty();
        }

        for (int i = 0; i < block.equations().size(); i++) {
            for (EquationChecker.Spoilt spoilt : context.checker(
                            context.model().volume(line.step().volume()))
                    .spoilt(block.equations().get(i).origin())) {
                List<Equation> equations = new ArrayList<>(CarriedValues.equationsOf(block));
                equations.set(i, context.formulation().written(spoilt.equation()));
                double value = context.signed(
                        line.symbol(),
                        CarriedValues.solve(
                                        equations,
                                        block.unknowns(),
                                        line,
                                        Map.of(),
                                        context.solution().values())
                                .orElse(Double.NaN));
                if (Math.abs(typed - value) <= CLOSELY * yardstick(line.symbol(), value)) {
                    return Optional.of(Feedback.wrong(
                            spoilt.mistake(),
                            Phrase.of("calculate.slip.equation")
                                    .with("symbol", line.symbol())
                                    .then(spoilt.message().get())));
                }
            }
        }
        return Optional.empty();
    }
}
