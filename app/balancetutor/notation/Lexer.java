package balancetutor.notation;

import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Span;
import balancetutor.algebra.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts one typed text into tokens, for every kind of lesson. What a word means is the {@link SymbolTable}'s to say. */
final class Lexer {
    /** The token that parts one statement from the next. */
    static final char PARTING = ';';

    private static final Pattern SPECIES = Pattern.compile("\\[(\\p{L}[\\p{L}\\p{N}_]*+)]");
    private static final int DEEPEST = 8;

    private final SymbolTable table;
    private final NumeralReader numbers;
    private final Map<Expr, List<Expr>> others = new IdentityHashMap<>();
    private boolean xForY;
    private int depth;

    Lexer(SymbolTable table) {
        this.table = table;
        numbers = new NumeralReader(table);
    }

    Map<Expr, TypedNumber> numerals() {
        return Collections.unmodifiableMap(numbers.numerals());
    }

    /** The further meanings of operands, by identity. */
    Map<Expr, List<Expr>> others() {
        return others;
    }

    boolean readXForY() {
        return xForY;
    }

    /** With {@code listing}, commas and semicolons only part one thing from the next. */
    List<Token> tokens(TypedText text, boolean listing) throws UnreadableException {
        return tokens(text, new Span(0, text.plain().length()), listing);
    }

    private List<Token> tokens(TypedText text, Span span, boolean listing) throws UnreadableException {
        List<Token> tokens = new ArrayList<>();
        int at = LookAlikes.skipSpaces(text.plain(), span.start());
        while (at < span.end()) {
            char c = text.at(at);
            if (listing && (c == ',' || c == PARTING)) {
                at++;
            } else if (TypedDigits.startAt(text.plain(), at)) {
                at = numbers.read(text, at, tokens);
            } else if (Character.isLetter(c)) {
                at = word(text, new Span(at, span.end()), tokens);
            } else {
                at = sign(text, new Span(at, span.end()), tokens);
            }
            at = LookAlikes.skipSpaces(text.plain(), at);
        }
        return tokens;
    }

    /** A part of the text that stands within a derivative or an integral. */
    Expr nested(TypedText text, Span span) throws UnreadableException {
        if (++depth > DEEPEST) {
            throw text.fault(span, "time-notation.second");
        }
        Expr expr = new TokenList(text.text(), tokens(text, span, false)).expression();
        depth--;
        return expr;
    }

    private int sign(TypedText text, Span rest, List<Token> tokens) throws UnreadableException {
        int at = rest.start();
        char c = text.at(at);
        Matcher species = SPECIES.matcher(text.plain()).region(at, rest.end());
        Optional<Expr> concentration = species.lookingAt()
                ? table.concentration(text, new Span(species.start(1), species.end(1)))
                : Optional.empty();
        if (concentration.isPresent()) {
            return add(new Meaning(concentration.get(), new Span(at, species.end())), tokens);
        } else if (c == '∫') {
            SymbolTable.Integral integral = new IntegralReader(this, text).read(rest);
            return add(new Meaning(table.integral(text, integral), integral.span()), tokens);
        } else if (c == '\'' && !tokens.isEmpty()) {
            return prime(text, new Span(at, at + 1), tokens);
        }
        int end = OperatorReader.read(text, at, tokens);
        return ")]}".indexOf(c) >= 0 && end < rest.end() ? numbers.afterBracket(text, end, tokens) : end;
    }

    private int prime(TypedText text, Span mark, List<Token> tokens) throws UnreadableException {
        int first = tokens.size();
        int open = 0;
        do {
            first--;
            if (tokens.get(first) instanceof Token.Sign sign && (sign.sign() == '(' || sign.sign() == ')')) {
                open += sign.sign() == ')' ? 1 : -1;
            }
        } while (open > 0 && first > 0);
        List<Token> primed = tokens.subList(first, tokens.size());
        Span span = primed.get(0).span().to(mark);
        Expr of = new TokenList(text.text(), List.copyOf(primed)).expression();
        primed.clear();
        return add(new Meaning(table.primed(text, of, mark), span), tokens);
    }

    private int word(TypedText text, Span rest, List<Token> tokens) throws UnreadableException {
        Span span = new Span(rest.start(), Math.min(rest.end(), LookAlikes.endOfWord(text.plain(), rest.start())));
        String word = span.in(text.plain());
        char next = text.after(span.end());
        Optional<NamedFunction> function = NamedFunction.called(word);
        if (function.isPresent() && (next == '(' || next == '{')) {
            tokens.add(new Token.FunctionName(function.get(), span));
            return span.end();
        } else if (word.equals("e") && next == '^' && !table.hasName(text, span)) {
            return add(new Meaning(new Expr.Num(Math.E, word), span), tokens);
        } else if (isTimes(text, span, tokens)) {
            tokens.add(new Token.Sign('*', new Span(span.start(), span.start() + 1)));
            return span.start() + 1;
        }
        int end = rest.start();
        for (Meaning meaning : table.read(text, rest, inner -> nested(text, inner))) {
            end = add(meaning, tokens);
        }
        return end;
    }

    /** An x between two numbers, or with no meaning of its own between two operands, as in 2 x 4.25. */
    private boolean isTimes(TypedText text, Span word, List<Token> tokens) {
        Token before = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        boolean afterNumber =
                before instanceof Token.Operand operand && numbers.numerals().containsKey(operand.value());
        char next = text.after(word.start() + 1);
        if (word.in(text.plain()).matches("[xX]\\d*") && afterNumber && Character.isDigit(next)) {
            return word.end() == word.start() + 1 || !table.hasName(text, word) || text.at(word.end()) == '.';
        }
        boolean afterOperand =
                before instanceof Token.Operand || (before instanceof Token.Sign sign && sign.sign() == ')');
        boolean apart = text.at(word.end()) == ' '
                || (text.at(word.end()) == '(' && text.at(Math.max(0, word.start() - 1)) == ')');
        return word.in(text.plain()).equals("x")
                && afterOperand
                && apart
                && (Character.isLetterOrDigit(next) || next == '(')
                && !table.hasName(text, word);
    }

    /** A name for a number, such as e, k or C0, gets brackets: two bare numbers side by side are no product, but 5 C0 is. */
    private int add(Meaning meaning, List<Token> tokens) {
        Span span = meaning.span();
        Token operand = new Token.Operand(meaning.expr(), span);
        tokens.addAll(
                meaning.expr() instanceof Expr.Num
                        ? List.of(new Token.Sign('(', span), operand, new Token.Sign(')', span))
                        : List.of(operand));
        if (meaning.kind() != null) {
            numbers.addNamed(meaning.expr(), meaning.kind());
        }
        if (!meaning.others().isEmpty()) {
            others.put(meaning.expr(), meaning.others());
        }
        xForY |= meaning.isXForY();
        return span.end();
    }
}
