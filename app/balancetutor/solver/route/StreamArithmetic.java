package balancetutor.solver.route;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps within one stream: between its parts and its whole, between mass and moles, and from a stated analysis. */
record StreamArithmetic(Solution solution, Coordinates coordinates, KnownComposition composition, Stream stream) {
    private static final double COST = 0.8;

    /** In flows of this kind. */
    List<RouteEquation> parts(Quantity flow) {
        Quantity fraction = fractionOf(flow);
        Symbol total = flow.at(stream.id());
        List<RouteEquation> steps = new ArrayList<>();
        if (stream.isPure()) {
            return List.of(step("part", at(flow, 0), total, stream.species().get(0)));
        }
        steps.add(step("sum", total, Expr.sum(each(flow)).substitute(composition::handy), null));

        for (String species : stream.species()) {
            Symbol part = flow.at(stream.id(), species);
            Symbol share = fraction.at(stream.id(), species);
            steps.add(step("part", part, composition.handy(share).times(total), species));
            Expr rest = Expr.ONE;
            for (Symbol other : each(fraction)) {
                rest = other.equals(share) ? rest : rest.minus(other);
            }
            steps.add(costing(COST - 0.1, step("fractions", share, rest, null)));
            if (composition.isAnalysed(stream) && composition.fixes(share)) {
                steps.add(costing(3, step("analysis", share, Expr.of(valueOf(share)), species)));
            }
        }
        steps.addAll(statedRatios(flow));
        return steps;
    }

    /** Between the lesson's own kind of flow and the other. */
    List<RouteEquation> conversions() {
        List<RouteEquation> steps = new ArrayList<>();
        List<Expr> masses = new ArrayList<>();
        List<Expr> moles = new ArrayList<>();
        for (String species : stream.species()) {
            Symbol molarMass = Quantity.MOLAR_MASS.at(species);
            masses.add(handy(Quantity.MOLE_FRACTION, species).times(molarMass));
            moles.add(handy(Quantity.MASS_FRACTION, species).over(molarMass));
            steps.add(step(
                    "moles",
                    handy(Quantity.MASS_FLOW, species),
                    molarMass.times(handy(Quantity.MOLAR_FLOW, species)),
                    species));
        }
        Symbol mass = Quantity.MASS_FLOW.at(stream.id());
        Symbol amount = Quantity.MOLAR_FLOW.at(stream.id());
        for (int i = 0; i < masses.size() && !stream.isPure(); i++) {
            String species = stream.species().get(i);
            steps.add(
                    step("convert", at(Quantity.MASS_FRACTION, i), masses.get(i).over(Expr.sum(masses)), species));
            steps.add(
                    step("convert", at(Quantity.MOLE_FRACTION, i), moles.get(i).over(Expr.sum(moles)), species));
        }
        steps.add(step("mean-mass", mass, Expr.sum(masses).times(amount), null));
        steps.add(step("mean-mass", amount, Expr.sum(moles).times(mass), null));
        return steps;
    }

    /** An analysis on a dry basis gives no fraction, but it gives each flow that it lists from any other. */
    private List<RouteEquation> statedRatios(Quantity flow) {
        List<RouteEquation> steps = new ArrayList<>();
        List<Symbol> parts = each(flow).stream()
                .filter(part -> coordinates.definitions().isDefined(part) && valueOf(part) > 0)
                .toList();
        for (Symbol part : parts) {
            List<Symbol> tied = parts.stream()
                    .filter(other -> other.equals(part) || composition.fixes(part.over(other)))
                    .toList();
            double whole = tied.stream().mapToDouble(this::valueOf).sum();
            for (Symbol other : tied.subList(0, tied.indexOf(part))) {
                Expr ratio = tidy(valueOf(part) / whole).over(tidy(valueOf(other) / whole));
                if (composition.handy(part).equals(part)) {
                    steps.add(step("analysis", part, ratio.times(composition.handy(other)), part.index(1)));
                }
            }
        }
        return steps;
    }

    static Expr tidy(double value) {
        return Expr.of(BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue());
    }

    /** {@code y = 0.1 (1 - yW)} as {@code nA = 0.1 (n - nW)}, if the equation is linear in one stream's fractions. */
    static Optional<Equation> inFlows(Equation equation) {
        List<Symbol> fractions =
                equation.symbols().stream().filter(Quantity::isFraction).toList();
        if (fractions.stream().map(StreamArithmetic::totalOf).distinct().count() != 1
                || equation.residual().degreeIn(Quantity::isFraction) != 1) {
            return Optional.empty();
        }
        Symbol total = totalOf(fractions.get(0));
        if (fractions.size() == equation.symbols().size()) {
            return Optional.of(equation.map(side -> times(side, total)));
        }
        boolean isAmount = equation.right().symbols().isEmpty()
                && equation.left() instanceof Expr.Product product
                && product.factors().size() == 2
                && product.factors().get(0).equals(total);
        return Optional.of(equation)
                .filter(any -> isAmount)
                .map(any -> new Equation(times(equation.left().operands().get(1), total), equation.right()));
    }

    static Expr asRatio(Symbol fraction) {
        return times(fraction, totalOf(fraction)).over(totalOf(fraction));
    }

    private static Symbol totalOf(Symbol fraction) {
        return (Quantity.MASS_FRACTION.names(fraction) ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW)
                .at(fraction.index(0));
    }

    private static Expr times(Expr linear, Symbol total) {
        if (linear.symbols().isEmpty()) {
            return linear.times(total);
        } else if (linear instanceof Symbol fraction) {
            return new Symbol(total.name(), fraction.indices());
        } else if (linear instanceof Expr.Sum sum) {
            return Expr.sum(sum.terms().stream().map(term -> times(term, total)).toList());
        }
        return linear.rewrite(node -> node == linear || node.symbols().isEmpty() ? node : times(node, total));
    }

    static Quantity fractionOf(Quantity flow) {
        return flow == Quantity.MASS_FLOW ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
    }

    private double valueOf(Symbol symbol) {
        return solution.values().at(symbol);
    }

    private Expr handy(Quantity quantity, String species) {
        return composition.handy(quantity.at(stream.id(), species));
    }

    private Symbol at(Quantity quantity, int position) {
        return quantity.at(stream.id(), stream.species().get(position));
    }

    private List<Symbol> each(Quantity quantity) {
        return stream.species().stream()
                .map(species -> quantity.at(stream.id(), species))
                .toList();
    }

    private static RouteEquation costing(double cost, RouteEquation step) {
        return new RouteEquation(step.equation(), step.name(), step.reason(), null, cost);
    }

    private RouteEquation step(String key, Expr left, Expr right, @Nullable String species) {
        Phrase name = Phrase.of("route.name." + key).withStream("stream", stream.id());
        return new RouteEquation(
                new Equation(left, right),
                species == null
                        ? name
                        : name.with("species", solution.flowsheet().species(species)),
                Phrase.of("route.why." + key).with("stream", VolumeBalances.titleOf(stream)),
                null,
                COST);
    }
}
