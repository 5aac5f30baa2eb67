package balancetutor.notation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.Token;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import java.util.List;

/** The learner's notation for one control volume ({@code Process} for the whole lesson): any spelling that has one meaning. */
public final class Notation implements EditorNotation {

    private final Problem problem;
    private final ControlVolume volume;
    private final WordReader words;

    public Notation(Model model, ControlVolume volume) {
        this.problem = model.problem();
        this.volume = volume;
        words = new WordReader(problem, volume);
    }

    @Override
    public Equation equation(String text) throws UnreadableException {
        return read(text).equation();
    }

    /** The equation, with how its numbers were typed. Each symbol and number in it is a node of its own. */
    public TypedEquation read(String text) throws UnreadableException {
        Lexer lexer = new Lexer(problem, words, text);
        Equation equation = new TokenList(text, lexer.tokens(false)).equation();
        return new TypedEquation(equation, lexer.numerals(), lexer.readXForY());
    }

    @Override
    public Expr expression(String text) throws UnreadableException {
        return new TokenList(text, new Lexer(problem, words, text).tokens(false)).expression();
    }

    /** One symbol or several, parted by commas, semicolons or spaces. */
    public List<Symbol> symbols(String text) throws UnreadableException {
        return new TokenList(text, new Lexer(problem, words, text).tokens(true)).symbols();
    }

    /** A value for {@code wanted}, in that symbol's working unit: a number or arithmetic, with or without units. */
    public TypedValue number(String text, Symbol wanted) throws UnreadableException {
        Lexer lexer = new Lexer(problem, words, text).forValueOf(wanted);
        List<Token> tokens = lexer.tokens(false);
        Span all = new Span(0, text.length());
        if (tokens.isEmpty()) {
            throw UnreadableException.at(text, all, "notation.no-number");
        }
        for (Token token : tokens) {
            if (token instanceof Token.Operand operand && operand.value() instanceof Symbol) {
                throw UnreadableException.at(text, token.span(), "notation.symbol-in-number");
            }
        }
        Expr expr = new TokenList(text, tokens).expression();
        Dimension needed = Dimensions.of(wanted, problem);
        Dimension typed = Dimensions.of(expr, lexer.numerals(), problem);
        // With bare numbers about, a lone flow unit at the very end still says what the whole is.
        if (typed == null
                && lexer.numerals().values().stream()
                                .filter(numeral -> numeral.dimension() != null)
                                .count()
                        == 1
                && expr instanceof Expr.Product product) {
            Dimension last =
                    Dimensions.of(product.factors().get(product.factors().size() - 1), lexer.numerals(), problem);
            typed = Dimension.NONE.equals(last) ? null : last;
        }
        if (typed != null && !typed.equals(needed)) {
            Phrase phrase = Phrase.of(
                            needed.equals(Dimension.NONE) ? "notation.wrong-unit-for-fraction" : "notation.wrong-unit")
                    .with("symbol", wanted)
                    .with("typed", Dimensions.name(typed))
                    .with("unit", problem.unitName(wanted));
            throw UnreadableException.at(text, all, phrase, List.of());
        }
        QuantityKind kind = Quantity.kindOf(wanted);
        // A bare number is in the unit beside the field. Where every number has its own, the lesson's play no part.
        boolean bare = lexer.numerals().values().stream().anyMatch(numeral -> numeral.dimension() == null);
        boolean shown = bare
                || (expr instanceof Expr.Sum && problem.units().shown().of(kind).hasOffset());
        double value = shown
                ? new ShownUnitsReading(problem.units(), lexer.numerals(), Quantity::kindOf).valueOf(expr, kind)
                : expr.evaluate(symbol -> Double.NaN);
        if (!Double.isFinite(value)) {
            throw UnreadableException.at(text, all, "notation.no-value");
        }
        TypedNumber alone = lexer.numerals().get(expr instanceof Expr.Negation ? expr.negated() : expr);
        if (alone == null) {
            return new TypedValue(value + 0.0, 0);
        }
        double factor = bare
                ? problem.units().shown().of(kind).in(problem.units().working().of(kind))
                : 1;
        return new TypedValue(value + 0.0, alone.lastDigit() * factor);
    }

    @Override
    public String spell(Symbol symbol) {
        if (symbol.indices().isEmpty() || Quantity.MOLAR_MASS.names(symbol)) {
            return symbol.toString();
        }
        String name = Quantity.EXTENT.names(symbol) ? "ξ" : symbol.name();
        boolean numbered = symbol.index(0).chars().allMatch(Character::isDigit);
        String brief = name + (numbered ? "" : "_") + String.join("", symbol.indices());
        return (numbered || symbol.indices().size() == 1) && words.readsAs(brief, symbol) ? brief : symbol.toString();
    }

    /** Text that reads back as this equation, with numbers at full precision. */
    public String spell(Equation equation) {
        return equation.substitute(symbol -> Symbol.of(spell(symbol))).toString();
    }

    @Override
    public List<Symbol> completions(String partialWord) {
        return new Completions(problem, volume, words.definitions()).of(partialWord);
    }
}
