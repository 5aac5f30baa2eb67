package balancetutor.dynamics.closed;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.ShownUnits;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Writes a derivation out for people: in the lesson's own time, with its numbers put in, and only if the simulation agrees. */
final class IntegrationWriter {
    /** A line of more nodes than this is written in figures. */
    private static final int LONGEST = 70;

    /** Of a variable's range: what the exact form, and the rounded one, may be off. */
    private static final double EXACT = 1e-5;

    private static final double ROUNDED = 1e-3;

    private final HandVariables variables;
    private final Dynamics dynamics;
    private final Stretch stretch;
    private final HandAlgebra algebra;

    IntegrationWriter(HandVariables variables, Stretch stretch, HandAlgebra algebra) {
        this.variables = variables;
        this.stretch = stretch;
        this.algebra = algebra;
        dynamics = variables.run().dynamics();
    }

    /** The balance in its variable, with no denominators: V·dC/dt = −q·C. */
    IntegrationLine rateLine(RateEquation equation, Expr holder) {
        Map<Expr, Double> below = new LinkedHashMap<>(equation.rate().commonPowers());
        below.entrySet().removeIf(power -> power.getValue() != -1 || equation.hasVariable(power.getKey()));
        below.replaceAll((atom, exponent) -> 1.0);
        TermSum capacity = TermSum.term(1, below);
        Expr left = algebra.expr(capacity).times(new Derivative(equation.variable(), stretch.along()).expr());
        String step = holder.symbols().stream().anyMatch(symbol -> variables.has(symbol) && !algebra.isConstant(symbol))
                ? "product-rule"
                : "put-in";
        return IntegrationLine.of(step, left, algebra.expr(equation.rate().times(capacity)));
    }

    Expr inOwnTime(Expr expr) {
        Expr elapsed = stretch.along().minus(Folding.number(dynamics.shown().figure(stretch.along(), stretch.from())));
        return expr.substitute(symbol -> symbol.equals(ExponentialSum.ELAPSED) ? elapsed : symbol);
    }

    /** @param figures the solution with numbers for all but the variable and the time */
    Optional<ClosedForm> form(
            HandVariables.Variable variable,
            List<IntegrationLine> before,
            SolvedBalance worked,
            Equation figures,
            Stretch range,
            Set<Symbol> uses) {
        Symbol x = variable.symbol();
        Equation exact = figures.map(this::inOwnTime);
        if (!follows(exact, x, range, EXACT)) {
            return Optional.empty();
        }
        List<IntegrationLine> steps = new ArrayList<>(before);
        steps.addAll(worked.lines());
        List<IntegrationLine> lines = new ArrayList<>();
        lines.add(new IntegrationLine(
                Phrase.of("integration.step.balance"), dynamics.shown().equation(variable.balance())));
        Set<Symbol> constants = new LinkedHashSet<>();
        for (IntegrationLine step : steps) {
            step.equation().symbols().stream().filter(algebra::isConstant).forEach(constants::add);
            Equation equation = step.equation().residual().nodes().size() > LONGEST
                    ? step.equation().map(algebra::inFigures)
                    : step.equation();
            equation = equation.map(this::inOwnTime);
            if (!equation.equals(lines.get(lines.size() - 1).equation())) {
                lines.add(new IntegrationLine(step.caption().with("variable", x), equation));
            }
        }
        Phrase numbers = Phrase.of(constants.isEmpty() ? "integration.step.figures" : "integration.step.numbers")
                .withAll("figures", constants, this::figureOf);
        IntegrationLine result =
                new IntegrationLine(numbers, Folding.written(exact, rounded -> follows(rounded, x, range, ROUNDED)));
        Phrase method = Phrase.of("integration.method." + worked.method()).with("variable", x);
        return Optional.of(new ClosedForm(x, range, variable.name(), method, List.copyOf(lines), result, exact, uses));
    }

    private Mention figureOf(Symbol constant) {
        boolean isTimeConstant =
                Quantity.SPACE_TIME.names(constant) && constant.indices().size() == 2;
        String unit = Unit.printed(dynamics.unitOf(isTimeConstant ? stretch.along() : constant));
        return Phrase.of("integration.figure")
                .with("symbol", constant)
                .with(
                        "value",
                        new Mention.Amount(
                                algebra.value(constant), unit, Quantity.TEMPERATURE.names(constant) ? 5 : 0));
    }

    /** Whether an equation in a variable and the time puts it within this share of its range of the simulation, all along. */
    boolean follows(Equation equation, Symbol variable, Stretch range, double share) {
        SimulatedCourse course = variables.course(variable, range);
        ShownUnits shown = dynamics.shown();
        double allowed = shown.figure(variable, share * course.range() + course.noise()) - shown.figure(variable, 0);
        Expr residual = equation.residual();
        double last = shown.figure(variable, course.values().get(course.values().size() - 1));
        int borneOut = 0;
        for (int i = 0; i < course.places().size(); i++) {
            double figure = shown.figure(variable, course.values().get(i));
            Map<Symbol, Double> point = Map.of(
                    variable,
                    figure,
                    range.along(),
                    shown.figure(range.along(), course.places().get(i)));
            ToDoubleFunction<Symbol> values = symbol -> point.getOrDefault(symbol, Double.NaN);
            double off =
                    residual.evaluate(values) / Gradient.of(residual, values).getOrDefault(variable, 0.0);
            // Where the variable has come to rest, a logarithm in an implicit form is that of round-off.
            if (Math.abs(off) <= allowed) {
                borneOut++;
            } else if (equation.left().equals(variable) || Math.abs(figure - last) > allowed) {
                return false;
            }
        }
        return borneOut > 5;
    }
}
