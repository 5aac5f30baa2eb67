package balancetutor.text;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.DefiniteIntegral;
import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.text.MathBox.Glyphs;
import balancetutor.text.MathBox.Row;
import balancetutor.text.MathBox.Script;
import balancetutor.text.MathBox.Sign;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns expressions into {@link MathBox}es as a textbook prints them, with no bracket that is not needed. */
public final class Typesetter {
    private static final Sign PLUS = new Sign("+", 0.22);
    private static final Sign MINUS = new Sign("−", 0.22);
    private static final Sign NEGATIVE = new Sign("−", 0.02);
    private static final Sign EQUALS = new Sign("=", 0.28);
    private static final MathBox HENCE = new MathBox.Sign("⇒", 0.7);
    private static final Sign DOT = new Sign("·", 0.1);
    private static final Pattern SCIENTIFIC = Pattern.compile("([\\d.,]+)[eE]\\+?(-?)0*(\\d+)(.*)");
    /** Plain names that a textbook writes with a subscript, such as k1, c0 and thetaCO. */
    private static final Pattern SUBSCRIPTED = Pattern.compile("([A-Za-z](?=\\d+$)|theta(?=[A-Z]))(\\w+)");

    private static final Map<String, String> GREEK =
            Map.of("extent", "ξ", "xi", "ξ", "nu", "ν", "rho", "ρ", "tau", "τ", "alpha", "α", "eta", "η");

    /**
     * Symbols that a textbook writes differently, such as {@code dHv} for ΔH with the subscript vap: the letters, and
     * any subscript that goes before the indices.
     */
    private static final Map<String, List<String>> DRESSED = Map.ofEntries(
            Map.entry("dh", List.of("Δh")),
            Map.entry("du", List.of("Δu")),
            Map.entry("dHs", List.of("ΔH", "s")),
            Map.entry("velocity", List.of("v")),
            Map.entry("height", List.of("z")),
            Map.entry("diameter", List.of("D")),
            Map.entry("friction", List.of("F")),
            Map.entry("ek", List.of("e", "k")),
            Map.entry("ep", List.of("e", "p")),
            Map.entry("ef", List.of("e", "f")),
            Map.entry("quality", List.of("q")),
            Map.entry("Tsat", List.of("T", "sat")),
            Map.entry("hf", List.of("h", "f")),
            Map.entry("hg", List.of("h", "g")),
            Map.entry("Hf", List.of("ΔH°", "f")),
            Map.entry("dHr", List.of("ΔH°", "r")),
            Map.entry("dHv", List.of("ΔH", "vap")),
            Map.entry("Kc", List.of("K", "c")),
            Map.entry("psat", List.of("p*")),
            Map.entry("Tdew", List.of("T", "dew")),
            Map.entry("Twet", List.of("T", "wet")),
            Map.entry("dGr", List.of("ΔG°", "r")),
            Map.entry("Cp", List.of("C", "p")),
            Map.entry("dep", List.of("h", "dep")),
            Map.entry("Vol", List.of("V")),
            Map.entry("rmean", List.of("r", "mean")),
            Map.entry("Cv", List.of("C", "v")));

    private final Figures figures;
    private final Predicate<Expr> marked;
    private final UnaryOperator<Symbol> lettered;

    public Typesetter(Figures figures) {
        this(figures, expr -> false);
    }

    /** Every symbol becomes a {@link MathBox.Part}, and so does each expression that is {@code marked}. */
    public Typesetter(Figures figures, Predicate<Expr> marked) {
        this(figures, marked, symbol -> symbol);
    }

    /** With the letters of the problem that the words are about. */
    public Typesetter(Words words) {
        this(words, expr -> false);
    }

    public Typesetter(Words words, Predicate<Expr> marked) {
        this(words.figures(), marked, words::lettered);
    }

    private Typesetter(Figures figures, Predicate<Expr> marked, UnaryOperator<Symbol> lettered) {
        this.lettered = lettered;
        this.figures = figures;
        this.marked = marked;
    }

    public MathBox set(Equation equation) {
        return new Row(pieces(equation));
    }

    public MathBox set(Expr expr) {
        MathBox box = bare(expr instanceof Symbol symbol ? lettered.apply(symbol) : expr);
        return expr instanceof Symbol || marked.test(expr) ? new MathBox.Part(expr, box) : box;
    }

    /** The equation in pieces between which a line may break: before the equals sign and before each term. */
    public List<MathBox> pieces(Equation equation) {
        return pieces(List.of(List.of(equation.left(), equation.right())));
    }

    /** The same for a line of a working: runs of equal terms, each of which follows from the one before. */
    public List<MathBox> pieces(List<List<Expr>> chains) {
        List<MathBox> pieces = new ArrayList<>();
        for (List<Expr> chain : chains) {
            for (int i = 0; i < chain.size(); i++) {
                List<MathBox> term = pieces(chain.get(i));
                MathBox sign = i == 0 ? HENCE : EQUALS;
                pieces.add(pieces.isEmpty() ? term.get(0) : row(sign, term.get(0)));
                pieces.addAll(term.subList(1, term.size()));
            }
        }
        return pieces;
    }

    public List<MathBox> pieces(Expr expr) {
        if (!(expr instanceof Expr.Sum sum) || sum.terms().isEmpty()) {
            return List.of(set(expr));
        }
        return terms(sum).stream()
                .map(term -> marked.test(sum) ? new MathBox.Part(sum, term) : term)
                .toList();
    }

    /** A formula such as {@code CuSO4·5H2O}: counts of atoms are lowered, and multipliers are not. */
    public static MathBox formula(String text) {
        List<MathBox> items = new ArrayList<>();
        Matcher counted =
                Pattern.compile("(?<=[\\p{L})\\]])\\d+(\\.\\d+(?![\\d]*H2O))?").matcher(text);
        int at = 0;
        while (counted.find()) {
            items.add(new Script(upright(text.substring(at, counted.start())), upright(counted.group()), false));
            at = counted.end();
        }
        if (at < text.length()) {
            items.add(upright(text.substring(at)));
        }
        return new Row(List.copyOf(items));
    }

    /** A number as {@link Figures} or a person writes it, with a true minus and a power of ten for an exponent. */
    public static MathBox number(String text) {
        if (text.startsWith("-") || text.startsWith("−")) {
            return row(NEGATIVE, number(text.substring(1)));
        }
        Matcher parts = SCIENTIFIC.matcher(text);
        if (!parts.matches()) {
            return upright(text);
        }
        MathBox power =
                new Script(upright("10"), upright((parts.group(2).isEmpty() ? "" : "−") + parts.group(3)), true);
        MathBox whole = parts.group(1).equals("1") ? power : row(upright(parts.group(1)), new Sign("×", 0.1), power);
        return parts.group(4).isEmpty() ? whole : row(whole, upright(parts.group(4)));
    }

    /** How a number is written, or null for any other expression. */
    static @Nullable String digits(Expr expr, Figures figures) {
        if (expr instanceof Expr.Num number) {
            return number.text().isEmpty() ? figures.of(number.value()) : figures.localised(number.text());
        }
        return expr instanceof Expr.Constant constant ? figures.of(constant.value()) : null;
    }

    private static MathBox dressed(List<String> dress, List<String> indices) {
        List<String> below = new ArrayList<>(dress.subList(1, dress.size()));
        below.addAll(indices);
        MathBox base = new Row(Arrays.stream(dress.get(0).split(""))
                .<MathBox>map(letter -> new Glyphs(letter, letter.matches("[A-Za-z]")))
                .toList());
        return new Script(base, upright(String.join(",", below)), false);
    }

    /** Before a word, as in "d age", the d stands apart. */
    private MathBox differential(Symbol variable) {
        return row(upright(variable.name().length() > 1 ? "d " : "d"), set(variable));
    }

    private MathBox integral(DefiniteIntegral integral) {
        MathBox sign = new MathBox.Limits(set(integral.from()), set(integral.to()));
        MathBox differential = differential(integral.variable());
        Expr integrand = integral.integrand();
        if (integrand instanceof Expr.Quotient quotient && quotient.numerator().isNumber(1)) {
            return row(sign, new MathBox.Fraction(differential, set(quotient.denominator())));
        }
        return integrand.isNumber(1)
                ? row(sign, differential)
                : row(sign, factor(integrand), upright(" "), differential);
    }

    private MathBox applied(Expr.Apply apply) {
        DefiniteIntegral integral = DefiniteIntegral.in(apply);
        if (integral != null) {
            return integral(integral);
        }
        Derivative derivative = Derivative.in(apply);
        if (derivative != null) {
            MathBox of = set(derivative.of());
            return new MathBox.Fraction(
                    row(upright("d"), derivative.of() instanceof Symbol ? of : new MathBox.Brackets(of)),
                    differential(derivative.along()));
        }
        List<MathBox> arguments = new ArrayList<>();
        for (Expr argument : apply.arguments()) {
            arguments.addAll(arguments.isEmpty() ? List.of(set(argument)) : List.of(upright(", "), set(argument)));
        }
        return row(bare(apply.label()), new MathBox.Brackets(new Row(List.copyOf(arguments))));
    }

    private MathBox bare(Expr expr) {
        if (expr instanceof Expr.Constant constant && constant.stated() != null) {
            return bare(constant.stated());
        } else if (expr instanceof Expr.Apply apply) {
            return applied(apply);
        } else if (expr instanceof Symbol symbol) {
            List<String> dress = DRESSED.get(symbol.name());
            if (dress != null) {
                return dressed(dress, symbol.indices());
            }
            Matcher subscripted = SUBSCRIPTED.matcher(symbol.name());
            if (symbol.indices().isEmpty() && subscripted.matches()) {
                return new Script(
                        new Glyphs(subscripted.group(1).replace("theta", "θ"), true),
                        upright(subscripted.group(2)),
                        false);
            } else if (symbol.indices().isEmpty() && symbol.name().matches("d[A-Za-z]")) {
                return row(upright("d"), new Glyphs(symbol.name().substring(1), true));
            }
            String name = GREEK.getOrDefault(symbol.name(), symbol.name());
            boolean letter = name.length() == 1
                    || (name.length() == 2 && !symbol.indices().isEmpty());
            MathBox base = new Glyphs(name.replace('_', ' '), letter);
            return symbol.indices().isEmpty()
                    ? base
                    : new Script(base, upright(String.join(",", symbol.indices())), false);
        } else if (expr instanceof Expr.Sum sum) {
            return new Row(terms(sum));
        } else if (expr instanceof Expr.Negation negation) {
            return row(NEGATIVE, factor(negation.operand()));
        } else if (expr instanceof Expr.Product product) {
            List<MathBox> items = new ArrayList<>();
            for (Expr factor : product.factors()) {
                if (!items.isEmpty()) {
                    items.add(DOT);
                }
                items.add(items.isEmpty() && !isSum(factor) ? set(factor) : factor(factor));
            }
            return new Row(List.copyOf(items));
        } else if (expr instanceof Expr.Quotient quotient) {
            return new MathBox.Fraction(set(quotient.numerator()), set(quotient.denominator()));
        } else if (expr instanceof Expr.Power power) {
            String digits = digits(power.base(), figures);
            boolean atom = power.base() instanceof Symbol || (digits != null && digits.matches("[\\d.,]+"));
            return new Script(
                    atom ? set(power.base()) : new MathBox.Brackets(set(power.base())), set(power.exponent()), true);
        } else if (expr instanceof Expr.Call call) {
            MathBox argument = set(call.argument());
            return switch (call.function()) {
                case SQRT -> new MathBox.Root(argument);
                case LOG10 -> row(new Script(upright("log"), upright("10"), false), new MathBox.Brackets(argument));
                default -> row(upright(call.function().spelling()), new MathBox.Brackets(argument));
            };
        }
        return number(requireNonNull(digits(expr, figures)));
    }

    private List<MathBox> terms(Expr.Sum sum) {
        List<MathBox> terms = new ArrayList<>();
        for (Expr term : sum.terms()) {
            if (terms.isEmpty()) {
                terms.add(set(term));
            } else if (term instanceof Expr.Negation negation) {
                MathBox box = row(MINUS, factor(negation.operand()));
                terms.add(marked.test(term) ? new MathBox.Part(term, box) : box);
            } else {
                terms.add(row(PLUS, startsNegative(term) ? new MathBox.Brackets(set(term)) : set(term)));
            }
        }
        return List.copyOf(terms);
    }

    private MathBox factor(Expr expr) {
        return isSum(expr) || startsNegative(expr) ? new MathBox.Brackets(set(expr)) : set(expr);
    }

    /** Whether the expression prints as a sum. A number does if its author wrote it as one, such as {@code 1 - 0.2}. */
    private static boolean isSum(Expr expr) {
        return expr instanceof Expr.Sum
                || (expr instanceof Expr.Num number && number.text().matches(".*[^eE][-+−].*"));
    }

    private static boolean startsNegative(Expr expr) {
        if (expr instanceof Expr.Sum || expr instanceof Expr.Product) {
            List<Expr> operands = expr.operands();
            return !operands.isEmpty()
                    && !(expr instanceof Expr.Product && isSum(operands.get(0)))
                    && startsNegative(operands.get(0));
        }
        return Printer.isLoose(expr);
    }

    private static MathBox upright(String text) {
        return new Glyphs(text, false);
    }

    private static MathBox row(MathBox... items) {
        return new Row(List.of(items));
    }
}
