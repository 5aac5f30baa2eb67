package balancetutor.notation;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.Token;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.thermo.Substance;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts one typed text into tokens. */
final class Lexer {
    private static final Pattern TEMPERATURE_ARGUMENT = Pattern.compile("\\(T[\\p{L}\\p{N}_\\[\\]]*+\\)");

    private final Problem problem;
    private final WordReader words;
    private NumberReader numbers;
    private final String text;
    private final String plain;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Expr, TypedNumber> numerals = new IdentityHashMap<>();
    private boolean xForY;

    Lexer(Problem problem, WordReader words, String text) throws UnreadableException {
        if (text.length() > Parser.MAX_LENGTH) {
            throw new UnreadableException(
                    Phrase.of("syntax.too-long"), new Span(Parser.MAX_LENGTH, text.length()), List.of());
        }
        this.problem = problem;
        this.words = words;
        this.text = text;
        plain = LookAlikes.plain(text);
        numbers = new NumberReader(problem, words, text, plain, null);
    }

    /** In the value of a symbol, a word that can be a unit of that symbol is one, as m3 is for a reactor's volume. */
    Lexer forValueOf(Symbol wanted) {
        numbers = new NumberReader(problem, words, text, plain, wanted);
        return this;
    }

    Map<Expr, TypedNumber> numerals() {
        return Collections.unmodifiableMap(numerals);
    }

    boolean readXForY() {
        return xForY;
    }

    /** With {@code listing}, commas and semicolons only part one thing from the next. */
    List<Token> tokens(boolean listing) throws UnreadableException {
        int at = LookAlikes.skipSpaces(plain, 0);
        while (at < plain.length()) {
            char c = plain.charAt(at);
            if (listing && (c == ',' || c == ';')) {
                at++;
            } else if (TypedDigits.startAt(plain, at)) {
                at = number(at);
            } else if (Character.isLetter(c)) {
                at = word(at);
            } else {
                at = OperatorReader.read(text, plain, at, tokens);
                at = ")]}".indexOf(c) >= 0 ? unitOfBracket(at) : at;
            }
            at = LookAlikes.skipSpaces(plain, at);
        }
        return tokens;
    }

    private int unitOfBracket(int after) throws UnreadableException {
        NumberReader.Suffix suffix = numbers.suffix(after);
        if (suffix == null) {
            return after;
        }
        Span span = new Span(LookAlikes.skipSpaces(plain, after), suffix.end());
        tokens.add(new Token.Sign('*', span));
        operand(
                new Expr.Num(suffix.factor(), span.in(text)),
                new TypedNumber(
                        0,
                        true,
                        null,
                        0,
                        suffix.kind() == null ? null : suffix.kind().difference()),
                span);
        return suffix.end();
    }

    private int number(int start) throws UnreadableException {
        TypedDigits digits = TypedDigits.read(text, plain, start);
        NumberReader.Suffix suffix = numbers.suffix(digits.end());
        Span span = new Span(start, suffix == null ? digits.end() : suffix.end());
        double factor = suffix == null ? 1 : suffix.factor();
        Dimension dimension = suffix == null ? null : suffix.dimension();
        if (suffix != null && suffix.offset() != 0) {
            return degrees(digits, suffix, span);
        }
        if (dimension != null
                && endsFraction()
                && List.of(Dimension.MASS, Dimension.AMOUNT, Dimension.VOLUME).contains(dimension)) {
            // In "1/3 t/h" the unit belongs to the whole fraction.
            factor = 1 / factor;
            dimension = null;
        }
        // Dividing by a power of ten keeps 92 % equal to 0.92 in every digit.
        double value =
                Dimension.NONE.equals(dimension) && factor < 1 && Math.abs(Math.rint(1 / factor) * factor - 1) < 1e-14
                        ? digits.value() / Math.rint(1 / factor)
                        : digits.value() * factor;
        boolean whole = digits.whole() && (!Dimension.NONE.equals(dimension) || value == Math.rint(value));
        operand(
                new Expr.Num(value, span.in(text).replace('−', '-')),
                new TypedNumber(
                        digits.lastDigit() * factor,
                        whole,
                        dimension,
                        0,
                        suffix == null || dimension == null ? null : suffix.kind()),
                span);
        return span.end();
    }

    private int degrees(TypedDigits digits, NumberReader.Suffix suffix, Span span) {
        boolean negative = OperatorReader.endInMinus(tokens);
        Span whole = negative ? tokens.remove(tokens.size() - 1).span().to(span) : span;
        operand(
                new Expr.Num(
                        suffix.offset() + (negative ? -1 : 1) * digits.value() * suffix.factor(),
                        whole.in(text).replace('−', '-')),
                new TypedNumber(
                        digits.lastDigit() * suffix.factor(),
                        digits.whole(),
                        suffix.dimension(),
                        suffix.offset(),
                        suffix.kind()),
                whole);
        return span.end();
    }

    private boolean endsFraction() {
        int size = tokens.size();
        return size >= 2
                && tokens.get(size - 1) instanceof Token.Sign sign
                && sign.sign() == '/'
                && tokens.get(size - 2) instanceof Token.Operand above
                && numerals.containsKey(above.value())
                && requireNonNull(numerals.get(above.value())).dimension() == null;
    }

    private void operand(Expr.Num number, TypedNumber numeral, Span span) {
        numerals.put(number, numeral);
        tokens.add(new Token.Operand(number, span));
    }

    private int word(int start) throws UnreadableException {
        int end = LookAlikes.endOfWord(plain, start);
        Optional<NamedFunction> function = NamedFunction.named(plain.substring(start, end));
        if (function.isPresent() && LookAlikes.at(plain, LookAlikes.skipSpaces(plain, end)) == '(') {
            tokens.add(new Token.FunctionName(function.get(), new Span(start, end)));
            return end;
        }
        Expr.Num named = namedNumber(start, end);
        if (named != null) {
            boolean kelvins = named.text().endsWith(" K");
            numerals.put(
                    named,
                    new TypedNumber(
                            0,
                            true,
                            kelvins ? Dimension.TEMPERATURE : null,
                            0,
                            kelvins ? QuantityKind.TEMPERATURE : null));
            OperatorReader.addNamed(named, new Span(start, end), tokens);
            return end;
        }
        int at = start;
        for (SymbolMatcher.Match match : words.read(text, plain, start)) {
            Span span = new Span(at, match.end());
            tokens.add(new Token.Operand(defined(match.symbol(), span), span));
            at = afterArgument(match.symbol(), match.end());
        }
        return at;
    }

    /** The reference temperature, a rate constant, or the base of an exponential. */
    private Expr.@Nullable Num namedNumber(int start, int end) {
        String word = plain.substring(start, end);
        Optional<Double> constant = words.namedNumber(word);
        if (problem.hasEnergyBalances() && word.matches("T_?(ref|0)") && !words.hasSymbol(plain, start, end)) {
            return new Expr.Num(Substance.STANDARD_KELVIN, "298.15 K");
        } else if (constant.isPresent() && LookAlikes.at(plain, end) != '[') {
            return new Expr.Num(constant.get(), word);
        }
        return word.equals("e") && LookAlikes.at(plain, LookAlikes.skipSpaces(plain, end)) == '^'
                ? new Expr.Num(Math.E, word)
                : null;
    }

    /** An equilibrium constant is shown as a function, K₁(T₃), and that is no product. */
    private int afterArgument(Symbol symbol, int end) {
        Matcher argument = TEMPERATURE_ARGUMENT.matcher(plain).region(end, plain.length());
        return Quantity.EQUILIBRIUM_CONSTANT.names(symbol) && argument.lookingAt() ? argument.end() : end;
    }

    private Symbol defined(Symbol symbol, Span span) throws UnreadableException {
        if (words.isDefined(symbol)) {
            return symbol;
        } else if (Quantity.MASS_FRACTION.names(symbol) && !problem.isByMass()) {
            xForY = true;
            return Quantity.MOLE_FRACTION.at(symbol.index(0), symbol.index(1));
        }
        throw words.undefined(symbol, text, span);
    }
}
