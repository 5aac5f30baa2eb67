package balancetutor.checking.numbers;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.chemistry.Formula;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Turns typed numbers back into the data that they match, so that they vary when the data do. */
public final class QuotedData {
    private static final int MOST_TRIED = 1500;
    private static final int MOST_STREAMS = 60;
    private static final int MOST_FIGURES = 12;

    private final List<Lift> quotedData = new ArrayList<>();

    /** @param worked whether it is worked out from data, as a species' flow is, and not stated */
    private record Lift(Expr expr, double value, boolean worked) {}

    /** @param known where the data and the assumptions hold */
    public QuotedData(
            CheckedVariables variables, ControlVolume volume, List<NamedEquation> equations, SolutionSampler known) {
        Solution solution = variables.solution();
        Set<Symbol> seen = new HashSet<>();
        List<Lift> figures = new ArrayList<>();
        for (NamedEquation derived : equations) {
            derived.equation().residual().walk(node -> {
                if (node instanceof Expr.Constant constant && seen.add(CheckedVariables.figure(constant))) {
                    Symbol figure = CheckedVariables.figure(constant);
                    figures.add(new Lift(figure, constant.value(), false));
                    addShare(figure, constant.value(), false);
                    add(Expr.ONE.plus(figure), 1 + constant.value(), false);
                    add(Expr.ONE.over(figure), 1 / constant.value(), true);
                    add(Expr.ONE.minus(figure).over(figure), (1 - constant.value()) / constant.value(), true);
                    add(figure.over(Expr.ONE.minus(figure)), constant.value() / (1 - constant.value()), true);
                }
            });
        }
        ToDoubleFunction<Symbol> point = known.point(0);
        if (point == null) {
            return;
        }
        for (Stream stream : volume.streams()
                .subList(0, Math.min(MOST_STREAMS, volume.streams().size()))) {
            List<Symbol> symbols = symbolsOf(stream).stream()
                    .filter(variables.definitions()::isDefined)
                    .filter(known::fixes)
                    .toList();
            addAtoms(stream, symbols, point, solution.flowsheet());
            for (Symbol symbol : symbols) {
                double value = point.applyAsDouble(symbol);
                boolean stated = solution.model().isDatum(symbol)
                        || (solution.basis() != null
                                && solution.basis().symbol().equals(symbol));
                if (Quantity.isFraction(symbol)) {
                    addShare(
                            symbol,
                            value,
                            !stated && !solution.problem().fraction().names(symbol));
                    symbols.stream()
                            .filter(other -> other.name().equals(symbol.name()) && !other.equals(symbol))
                            .forEach(other -> add(symbol.over(other), value / point.applyAsDouble(other), true));
                } else {
                    add(symbol, value, !stated);
                }
            }
        }
        addProducts(figures);
        for (Symbol exchange : volume.unitVariables()) {
            double value = known.fixes(exchange) ? point.applyAsDouble(exchange) : 0;
            add(value < 0 ? exchange.negated() : exchange, Math.abs(value), false);
        }
        volume.reactions()
                .forEach(reaction ->
                        solution.model().givenOn(reaction).forEach(datum -> add(datum.symbol(), datum.value(), false)));
    }

    /** Its flows and fractions, of every kind. */
    static List<Symbol> symbolsOf(Stream stream) {
        List<Symbol> symbols = new ArrayList<>();
        List.of(Quantity.MASS_FLOW, Quantity.MOLAR_FLOW, Quantity.VOLUME_FLOW)
                .forEach(flow -> symbols.add(flow.at(stream.id())));
        if (!stream.isPure()) {
            for (String species : stream.species()) {
                List.of(Quantity.MASS_FRACTION, Quantity.MOLE_FRACTION, Quantity.MASS_FLOW, Quantity.MOLAR_FLOW)
                        .forEach(part -> symbols.add(part.at(stream.id(), species)));
            }
        }
        return symbols;
    }

    /** A stated share of a known flow or of another figure: what reacts, what is left, what an analysis finds. */
    private void addProducts(List<Lift> figures) {
        List<Lift> bases = new ArrayList<>(figures);
        quotedData.stream()
                .filter(lift -> lift.expr() instanceof Symbol symbol && Quantity.isExtensive(symbol))
                .forEach(bases::add);
        for (Lift figure : figures.subList(0, Math.min(MOST_FIGURES, figures.size()))) {
            for (Lift base : bases) {
                add(figure.expr().times(base.expr()), figure.value() * base.value(), true);
                add(Expr.ONE.minus(figure.expr()).times(base.expr()), (1 - figure.value()) * base.value(), true);
            }
        }
    }

    /** The atoms of each element in a mole of a stream of known composition. */
    private void addAtoms(Stream stream, List<Symbol> known, ToDoubleFunction<Symbol> point, Flowsheet flowsheet) {
        Map<String, Expr> atoms = new TreeMap<>();
        for (String species : stream.species()) {
            Formula formula = flowsheet.species(species).formula();
            Symbol fraction = Quantity.MOLE_FRACTION.at(stream.id(), species);
            if (formula != null && known.contains(fraction)) {
                formula.atoms()
                        .forEach((element, count) ->
                                atoms.merge(element, Expr.of(count).times(fraction), Expr::plus));
            }
        }
        atoms.values().stream().filter(Expr.Sum.class::isInstance).forEach(sum -> add(sum, sum.evaluate(point), true));
    }

    private void addShare(Expr share, double value, boolean worked) {
        Expr rest = Expr.ONE.minus(share);
        add(share, value, worked);
        add(rest, 1 - value, worked);
        add(Expr.of(100).times(share), 100 * value, worked);
        add(Expr.of(100).times(rest), 100 - 100 * value, worked);
    }

    private void add(Expr expr, double value, boolean worked) {
        if (value > 0 && Double.isFinite(value)) {
            quotedData.add(new Lift(expr, value, worked));
        }
    }

    /** The first way to read the claim's numbers that passes the test. A bare "unknown = number" can only quote a datum. */
    public <T> Optional<T> first(
            RoundedEquation claim, ToDoubleFunction<Symbol> varied, Function<Equation, Optional<T>> test) {
        Map<Expr, List<Expr>> choices = new IdentityHashMap<>();
        List<Expr> numbers = new ArrayList<>();
        claim.equation().residual().walk(node -> {
            if (node instanceof Expr.Num number) {
                List<Expr> options = options(number, claim, varied);
                if (options.size() > 1) {
                    choices.put(node, options);
                    numbers.add(node);
                }
            }
        });
        int[] picks = new int[numbers.size()];
        for (int tried = 0; tried < MOST_TRIED; tried++) {
            Map<Expr, Expr> picked = new IdentityHashMap<>();
            for (int i = 0; i < picks.length; i++) {
                picked.put(
                        numbers.get(i),
                        requireNonNull(choices.get(numbers.get(i))).get(picks[i]));
            }
            Optional<T> found =
                    test.apply(claim.equation().map(side -> side.rewrite(node -> picked.getOrDefault(node, node))));
            int i = 0;
            while (i < picks.length
                    && ++picks[i] == requireNonNull(choices.get(numbers.get(i))).size()) {
                picks[i++] = 0;
            }
            if (found.isPresent() || i == picks.length) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The likeliest first, and no two that vary alike. */
    private List<Expr> options(Expr.Num number, RoundedEquation claim, ToDoubleFunction<Symbol> varied) {
        RoundedEquation.Range range = claim.rangeOf(number);
        List<Expr> options = new ArrayList<>();
        List<Double> values = new ArrayList<>(List.of(number.value()));
        for (Lift lift : quotedData) {
            double value = range.contains(lift.value()) && !(lift.worked() && claim.isBare())
                    ? lift.expr().evaluate(varied)
                    : Double.NaN;
            if (Double.isFinite(value)
                    && values.stream().noneMatch(other -> Math.abs(other - value) <= 1e-12 * Math.abs(value))) {
                values.add(value);
                options.add(lift.expr());
            }
        }
        if (!claim.isBare()) {
            // A datum may be typed as it was stated, as 45/55: then the upper number is the datum times the lower.
            claim.equation().residual().walk(node -> {
                if (node instanceof Expr.Quotient quotient && quotient.denominator() instanceof Expr.Num below) {
                    quotedData.stream()
                            .filter(lift -> !lift.worked()
                                    && Math.abs(lift.value() * below.value() - number.value())
                                            <= 1e-12 * number.value())
                            .findFirst()
                            .ifPresent(lift -> options.add(lift.expr().times(Expr.of(below.value()))));
                }
            });
        }
        boolean coefficient = number.value() < 10 && number.value() == Math.rint(number.value());
        options.add(coefficient ? 0 : options.size(), number);
        return options;
    }
}
