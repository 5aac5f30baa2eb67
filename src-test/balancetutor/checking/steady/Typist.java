package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.checking.steady.Sketch.Term;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;

/** Types a sketch as a learner might: in any arrangement and spelling, with data put in and numbers rounded. */
record Typist(Solution solution, ControlVolume volume, SignConvention signs, Random random) {
    String type(Sketch sketch, boolean mayRound) {
        List<Term> terms = new ArrayList<>(sketch.terms());
        Collections.shuffle(terms, random);
        int layout = random.nextInt(4);
        double scale = random.nextInt(6) == 0 ? 2 + random.nextInt(4) : 1;
        List<String> left = new ArrayList<>();
        List<String> right = new ArrayList<>();
        for (Term term : terms) {
            boolean onLeft;
            if (layout < 2) {
                onLeft = term.number() > 0;
            } else if (layout == 2) {
                onLeft = left.isEmpty();
            } else {
                onLeft = random.nextBoolean();
            }
            double sign = Math.signum(term.number()) * (onLeft ? 1 : -1);
            for (Symbol factor : term.factors()) {
                sign *= signs.signOf(factor, solution.flowsheet());
            }
            (onLeft ? left : right)
                    .add((sign < 0 ? pick(" - ", " − ", "-") : pick(" + ", "+"))
                            + (scale == 1 ? "" : (int) scale + "*")
                            + term(term, mayRound));
        }
        String first = side(left);
        String second = side(right);
        List<Stream> flowing = volume.streams().stream()
                .filter(stream ->
                        Math.abs(solution.values().at(solution.problem().flow().at(stream.id()))) > 1e-6)
                .toList();
        int form = flowing.isEmpty() ? 9 : random.nextInt(10);
        if (form < 2) {
            String by = (form == 0 ? "/" : "*")
                    + symbol(solution.problem()
                            .flow()
                            .at(flowing.get(random.nextInt(flowing.size())).id()));
            first = "(" + first + ")" + by;
            second = "(" + second + ")" + by;
        }
        return random.nextBoolean() ? first + pick(" = ", "=") + second : second + " = " + first;
    }

    private static String side(List<String> terms) {
        return terms.isEmpty()
                ? "0"
                : String.join("", terms).replaceFirst("^ ?\\+ ?", "").strip();
    }

    private String term(Term term, boolean mayRound) {
        double number = Math.abs(term.number());
        boolean stated = term.stated();
        List<String> factors = new ArrayList<>();
        boolean fold = random.nextInt(4) == 0;
        for (Symbol symbol : term.factors()) {
            for (Symbol factor : split(symbol)) {
                // A lone fraction stays a symbol: nobody writes 0.12 = 0.33.
                OptionalDouble given = Quantity.isFraction(term.first()) ? OptionalDouble.empty() : given(factor);
                if (given.isPresent() && given.getAsDouble() != 0 && fold) {
                    number *= given.getAsDouble();
                    stated = false;
                } else if (given.isPresent() && random.nextBoolean()) {
                    factors.add(datum(factor, given.getAsDouble()));
                } else {
                    factors.add(
                            Quantity.isFraction(factor) && random.nextInt(5) == 0
                                    ? byDifference(factor)
                                    : symbol(factor));
                }
            }
        }
        String below = "";
        for (String species : term.perMolarMass()) {
            double mass = requireNonNull(solution.flowsheet().species(species).molarMass());
            if (fold) {
                number /= mass;
                stated = false;
            } else {
                boolean whole = mayRound && Math.abs(Math.rint(mass) - mass) < 0.009 * mass && random.nextBoolean();
                String divisor;
                if (random.nextInt(3) == 0) {
                    divisor = "M[" + species + "]";
                } else if (whole) {
                    divisor = digits(Math.rint(mass), 12);
                } else {
                    divisor = rounded(mass, mayRound);
                }
                below = "/" + divisor;
            }
        }
        if (number != 1 || factors.isEmpty()) {
            factors.add(0, stated ? digits(number, 15) : rounded(number, mayRound));
        }
        return String.join(pick("*", " * ", "·", " × "), factors) + below;
    }

    /** A species' flow as itself, or as flow times fraction. */
    private List<Symbol> split(Symbol symbol) {
        Problem problem = solution.problem();
        if (!problem.flow().names(symbol) || symbol.indices().size() == 1 || random.nextInt(4) == 0) {
            return List.of(symbol);
        }
        Symbol total = problem.flow().at(symbol.index(0));
        return solution.flowsheet().stream(symbol.index(0)).isPure()
                ? List.of(total)
                : List.of(total, problem.fraction().at(symbol.index(0), symbol.index(1)));
    }

    private OptionalDouble given(Symbol symbol) {
        return solution.problem().given().stream()
                .filter(datum -> datum.symbol().equals(symbol))
                .mapToDouble(Datum::value)
                .findFirst();
    }

    private String datum(Symbol symbol, double value) {
        if (random.nextInt(3) > 0) {
            return digits(value, 15);
        }
        return Quantity.isFraction(symbol)
                ? digits(100 * value, 15) + pick("%", " %")
                : "(" + digits(value, 15) + " " + solution.problem().unitName(symbol) + ")";
    }

    private String byDifference(Symbol fraction) {
        return solution.flowsheet().stream(fraction.index(0)).species().stream()
                .filter(species -> !species.equals(fraction.index(1)))
                .map(species -> " - " + symbol(Symbol.of(fraction.name(), fraction.index(0), species)))
                .collect(Collectors.joining("", "(1", ")"));
    }

    /** To three figures or more, and never to a whole number, which would count as exact. */
    private String rounded(double value, boolean mayRound) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(3 + random.nextInt(3)));
        return mayRound && rounded.scale() > 0 ? comma(rounded.toPlainString()) : digits(value, 15);
    }

    private String digits(double value, int figures) {
        return comma(new BigDecimal(value)
                .round(new MathContext(figures))
                .stripTrailingZeros()
                .toPlainString());
    }

    private String comma(String digits) {
        return digits.startsWith("0.") && random.nextInt(6) == 0 ? digits.replace('.', ',') : digits;
    }

    private String symbol(Symbol symbol) {
        String name = Quantity.EXTENT.names(symbol) ? pick("ξ", "xi", "extent") : symbol.name();
        String a = symbol.index(0);
        if (symbol.indices().size() == 1) {
            return name + pick(a, "_" + a, "[" + a + "]", "_{" + a + "}", "(" + a + ")");
        }
        String b = symbol.index(1);
        return name
                + pick(
                        a + b,
                        b + a,
                        "_" + b + a,
                        a + "_" + b,
                        "_{" + b + "," + a + "}",
                        "(" + a + "," + b + ")",
                        "[" + a + "," + b + "]",
                        "[" + b + ", " + a + "]");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
