package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Datum;
import balancetutor.process.MassAction;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The usual ways to get the law of mass action wrong. */
enum MisstatedEquilibrium implements Mistake {
    INVERTED("constant-inverted") {
        @Override
        List<Expr> quotients(MassAction law) {
            return List.of(law.quotient(
                    law::fraction, species -> -law.reaction().coefficient(species), law.factor(), -law.growth()));
        }

        @Override
        Expr amends(Expr constant, MassAction law) {
            return Expr.ONE.over(constant);
        }
    },
    EXPONENTS("missing-exponent") {
        @Override
        List<Expr> quotients(MassAction law) {
            ToDoubleFunction<String> sign =
                    species -> Math.signum(law.reaction().coefficient(species));
            Function<String, Expr> multiplied = species ->
                    Expr.of(Math.abs(law.reaction().coefficient(species))).times(law.fraction(species));
            List<Expr> quotients = new ArrayList<>();
            if (law.mixed().stream().anyMatch(species -> Math.abs(law.reaction().coefficient(species)) != 1)) {
                for (double growth : new double[] {
                    law.growth(), law.mixed().stream().mapToDouble(sign).sum(), 0
                }) {
                    quotients.add(law.quotient(law::fraction, sign, law.factor(), growth));
                    quotients.add(law.quotient(multiplied, sign, law.factor(), growth));
                }
            }
            return quotients;
        }
    },
    PRESSURE("pressure-factor") {
        @Override
        List<Expr> quotients(MassAction law) {
            double growth = law.growth();
            return growth == 0 || law.standardBar() == 0
                    ? List.of()
                    : DoubleStream.of(0, -growth, 1, -1)
                            .filter(power -> power != growth)
                            .mapToObj(power ->
                                    law.quotient(law::fraction, law.reaction()::coefficient, law.factor(), power))
                            .toList();
        }

        @Override
        Expr amends(Expr constant, MassAction law) {
            return constant.over(MassAction.power(law.pressure(), law.growth()));
        }
    },
    FLOWS("flows-for-fractions") {
        @Override
        List<Expr> quotients(MassAction law) {
            Function<String, Expr> flow = species -> Quantity.MOLAR_FLOW.at(law.system().stream(), species);
            return law.growth() == 0
                    ? List.of()
                    : DoubleStream.of(law.growth(), 0)
                            .mapToObj(power -> law.quotient(flow, law.reaction()::coefficient, law.pressure(), power))
                            .toList();
        }

        @Override
        Expr amends(Expr constant, MassAction law) {
            return constant.times(MassAction.power(Quantity.MOLAR_FLOW.at(law.system().stream()), law.growth()));
        }
    };

    /** A typed number this near to K is meant to be it. */
    private static final double ROUNDED = 0.01;

    private final String code;

    MisstatedEquilibrium(String code) {
        this.code = code;
    }

    /** What this mistake sets equal to K. */
    abstract List<Expr> quotients(MassAction law);

    /** What would have to replace K for an equation with this mistake to be right. */
    Expr amends(Expr constant, MassAction law) {
        return constant;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return context.model().equilibria().law(right.origin()).stream()
                .flatMap(law -> quotients(law).stream()
                        .distinct()
                        .map(quotient -> mutation(new Equation(quotient, law.constant()), law, context)))
                .toList();
    }

    /** For a law that is written in extents, or combined with balances in another way. */
    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (NamedEquation right : context.equations()) {
            context.model()
                    .equilibria()
                    .law(right.origin())
                    .filter(law -> !quotients(law).isEmpty())
                    .ifPresent(law -> {
                        double value = Math.exp(law.logarithm().evaluate(kelvin -> given(kelvin, context)));
                        Equation mended = typed.map(side -> side.rewrite(node -> node.equals(law.constant())
                                        || (node instanceof Expr.Num number
                                                && Math.abs(number.value() - value) <= ROUNDED * value)
                                ? amends(node, law)
                                : node));
                        if (!mended.equals(typed)) {
                            mutations.add(mutation(mended, law, context));
                        }
                    });
        }
        return mutations;
    }

    private static double given(Symbol symbol, MistakeContext context) {
        return context.model().data().stream()
                .filter(datum -> datum.symbol().equals(symbol))
                .mapToDouble(Datum::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    private Mutation mutation(Equation equation, MassAction law, MistakeContext context) {
        Predicate<Expr> marks = node -> node instanceof Symbol symbol
                && switch (this) {
                    case INVERTED -> Quantity.EQUILIBRIUM_CONSTANT.names(symbol);
                    case EXPONENTS ->
                        Quantity.speciesOf(symbol) != null
                                && !Quantity.EQUILIBRIUM_CONSTANT.names(symbol)
                                && Math.abs(law.reaction()
                                                .coefficient(symbol.index(
                                                        symbol.indices().size() - 1)))
                                        != 1;
                    case PRESSURE -> Quantity.PRESSURE.names(symbol);
                    case FLOWS -> Quantity.MOLAR_FLOW.names(symbol);
                };
        return new Mutation(
                equation,
                "*",
                () -> say("law")
                        .with("reaction", law.text(context.flowsheet()))
                        .with("growth", law.growth())
                        .withStream("stream", law.system().stream()),
                marks);
    }
}
