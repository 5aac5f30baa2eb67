package balancetutor.notation.time;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Expr;
import balancetutor.algebra.NamedFunction;
import balancetutor.algebra.Parser;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.Token;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Phrase;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.OperatorReader;
import balancetutor.notation.TokenList;
import balancetutor.notation.TypedDigits;
import balancetutor.notation.TypedNumber;
import balancetutor.notation.UnreadableException;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts one typed text into tokens. A whole derivative is one of them. */
final class TimeLexer {
    private static final String NAME = "\\p{L}[\\p{L}\\p{N}_]*+(?:\\[[^\\[\\]()]*+]|\\{[^{}]*+})?";
    private static final Pattern BELOW = Pattern.compile(" *+/ *+[d∂] ?(" + NAME + ")");
    private static final Pattern ABOVE = Pattern.compile(NAME + "(?:,[\\p{L}\\p{N}]++|\\([\\p{L}\\p{N}_, ]*+\\))?");
    private static final Pattern INDICES = Pattern.compile(
            "\\[[\\p{L}\\p{N}_, .-]{1,80}]|\\{[\\p{L}\\p{N}_, ]{1,80}}|\\([\\p{L}\\p{N}_, ]{1,80}\\)|,[\\p{L}\\p{N}]++");
    private static final Pattern SPECIES = Pattern.compile("\\[([\\p{L}\\p{N}_]++)]");
    private static final Pattern HELD = Pattern.compile(
            "(?:[d∂]|/[d∂]t)[ (\\[]*+[nmM](?!\\p{Ll}{2})|[nm]\\w*+['′]|[nm] ?\\*? ?(?:C[vp]\\w* ?\\*? ?)?d\\w+/dt");
    private static final Pattern OUTER_PRODUCT = Pattern.compile("[ *.-]");
    private static final int DEEPEST = 8;

    private final Dynamics dynamics;
    private final List<ProcessUnit> units;
    private final TimeVocabulary words;
    private final String text;
    private final String plain;
    private final boolean held;
    private final Map<Expr, TypedNumber> numerals = new IdentityHashMap<>();
    private final Map<Expr, Dimension> dimensions = new IdentityHashMap<>();
    private List<Token> tokens = new ArrayList<>();
    private int depth;

    TimeLexer(Dynamics dynamics, List<ProcessUnit> units, TimeVocabulary words, String text)
            throws UnreadableException {
        if (text.length() > Parser.MAX_LENGTH) {
            throw UnreadableException.at(text, new Span(Parser.MAX_LENGTH, text.length()), "syntax.too-long");
        }
        this.dynamics = dynamics;
        this.units = units;
        this.words = words;
        this.text = text;
        plain = LookAlikes.plain(text).replace('′', '\'').replace('’', '\'').replace('∂', 'd');
        held = HELD.matcher(plain).find();
    }

    Map<Expr, TypedNumber> numerals() {
        return Collections.unmodifiableMap(numerals);
    }

    /** The dimensions of the numbers that were typed with a unit. */
    Map<Expr, Dimension> dimensions() {
        return Collections.unmodifiableMap(dimensions);
    }

    /** With {@code listing}, commas and semicolons only part one thing from the next. */
    List<Token> tokens(boolean listing) throws UnreadableException {
        return tokens(new Span(0, plain.length()), listing);
    }

    private List<Token> tokens(Span span, boolean listing) throws UnreadableException {
        List<Token> outer = tokens;
        List<Token> inner = new ArrayList<>();
        tokens = inner;
        int at = LookAlikes.skipSpaces(plain, span.start());
        while (at < span.end()) {
            char c = plain.charAt(at);
            if (listing && (c == ',' || c == ';')) {
                at = at + 1;
            } else if (TypedDigits.startAt(plain, at)) {
                at = number(at);
            } else if (Character.isLetter(c)) {
                at = word(at, span.end());
            } else {
                at = sign(at);
            }
            at = LookAlikes.skipSpaces(plain, at);
        }
        tokens = outer;
        return inner;
    }

    Expr parse(List<Token> some) throws UnreadableException {
        return new TokenList(text, some).expression();
    }

    private int sign(int at) throws UnreadableException {
        Matcher species = SPECIES.matcher(plain).region(at, plain.length());
        if (species.lookingAt()
                && dynamics.flowsheet().hasSpecies(species.group(1))
                && !words.meanings("C_" + species.group(1), false).isEmpty()) {
            add(new TimeVocabulary.Piece(new Span(at, species.end()), words.meanings("C_" + species.group(1), false)));
            return species.end();
        } else if (plain.charAt(at) == '\'' && !tokens.isEmpty()) {
            prime(new Span(at, at + 1));
            return at + 1;
        }
        return OperatorReader.read(text, plain, at, tokens);
    }

    private void prime(Span mark) throws UnreadableException {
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
        Expr of = parse(List.copyOf(primed));
        primed.clear();
        tokens.add(new Token.Operand(derivative(of, along(), span), span));
    }

    private Symbol along() {
        return units.size() == 1 ? Vessels.along(units.get(0)) : TimeSymbols.TIME;
    }

    private int number(int start) throws UnreadableException {
        TypedDigits digits = TypedDigits.read(text, plain, start);
        UnitParser.Match suffix = unitAfter(digits.end());
        Unit unit = suffix == null ? Unit.ONE : suffix.unit();
        Span span = new Span(start, suffix == null ? digits.end() : suffix.end());
        boolean below = unit.hasOffset() && OperatorReader.endInMinus(tokens);
        span = below ? tokens.remove(tokens.size() - 1).span().to(span) : span;
        // In "1/7 mol/s" the unit belongs to the whole fraction.
        if (suffix != null && suffix.words().size() > 1 && digits.whole() && endsInOneOver()) {
            unit = unit.power(-1);
        }
        Unit own = dynamics.units().working().of(unit.dimension());
        Expr.Num number = new Expr.Num(
                unit.convert((below ? -1 : 1) * digits.value(), own),
                span.in(text).replace('−', '-'));
        numerals.put(
                number, new TypedNumber(digits.lastDigit() * unit.in(own), digits.whole(), null, unit.convert(0, own)));
        if (suffix != null) {
            dimensions.put(number, unit.dimension());
        }
        tokens.add(new Token.Operand(number, span));
        return span.end();
    }

    private boolean endsInOneOver() {
        int size = tokens.size();
        return size >= 2
                && tokens.get(size - 1) instanceof Token.Sign slash
                && slash.sign() == '/'
                && tokens.get(size - 2) instanceof Token.Operand above
                && above.value().isNumber(1)
                && !dimensions.containsKey(above.value());
    }

    /** The longest unit that follows a number. A word that is also a symbol counts only over or under one that is none, as in kg/h. */
    private UnitParser.@Nullable Match unitAfter(int after) {
        int start = LookAlikes.skipSpaces(plain, after);
        char first = LookAlikes.at(plain, start);
        if (first == '(' || (Character.isDigit(first) && start == after)) {
            return null;
        }
        for (UnitParser.Match match : dynamics.units().parser().matchesAt(plain, start)) {
            List<String> symbols =
                    match.words().stream().filter(word -> isSymbol(word, after)).toList();
            String typed = plain.substring(start, match.end());
            boolean indexed = "[{'".indexOf(LookAlikes.at(plain, match.end())) >= 0;
            boolean multiplied = OUTER_PRODUCT
                    .matcher(typed.replaceAll("\\(.*?\\)", "()").replaceAll(" */ *", "/"))
                    .find();
            boolean usual = symbols.stream()
                    .noneMatch(word -> word.matches("[CFNRM]") || (word.equals("t") && !typed.startsWith("t/")));
            if (!indexed
                    && (symbols.isEmpty() || (symbols.size() < match.words().size() && !multiplied && usual))) {
                return match;
            }
        }
        return null;
    }

    /** In a text that is only a value, every word that can be a unit is one; and so is ppm wherever it ends a side. */
    private boolean isSymbol(String word, int after) {
        if (word.matches("dm?") && plain.contains("/d")) {
            return true;
        }
        return plain.indexOf('=') >= 0
                && !word.startsWith("°")
                && !words.meanings(word, held).isEmpty()
                && !(word.equals("ppm")
                        && plain.substring(after).matches(" *ppm *(=.*)?")
                        && !plain.matches(".*d\\(?ppm.*|.*ppm'.*"));
    }

    private int word(int start, int limit) throws UnreadableException {
        int end = Math.min(limit, LookAlikes.endOfWord(plain, start));
        String word = plain.substring(start, end);
        char next = LookAlikes.at(plain, LookAlikes.skipSpaces(plain, end));
        Optional<NamedFunction> function = NamedFunction.called(word);
        if (function.isPresent() && next == '(') {
            tokens.add(new Token.FunctionName(function.get(), new Span(start, end)));
            return end;
        } else if (word.equals("e") && next == '^' && words.meanings(word, held).isEmpty()) {
            OperatorReader.addNamed(new Expr.Num(Math.E, "e"), new Span(start, end), tokens);
            return end;
        }
        // A name such as dose is no differential, but V dC may be typed with no space.
        for (int at = start;
                at < end && words.meanings(word, held).isEmpty() || (at == start && word.startsWith("dH"));
                at++) {
            List<TimeVocabulary.Piece> before =
                    at == start ? List.of() : words.pieces(plain, new Span(start, at), at, held);
            Token.Operand derivative =
                    plain.charAt(at) == 'd' && (at == start || !before.isEmpty()) ? derivativeAt(at) : null;
            if (derivative != null) {
                for (TimeVocabulary.Piece piece : before) {
                    add(piece);
                }
                tokens.add(derivative);
                return derivative.span().end();
            }
        }
        return symbols(start, end, limit);
    }

    private int symbols(int start, int end, int limit) throws UnreadableException {
        Matcher indices = INDICES.matcher(plain).region(end, limit);
        boolean indexed = indices.lookingAt() && !indices.group().equals("(t)");
        List<TimeVocabulary.Piece> pieces =
                indexed ? words.pieces(plain, new Span(start, indices.end()), end, held) : List.of();
        if (pieces.isEmpty() && indexed && indices.group().matches("\\[(\\d+|.*\\D,.*|.*,\\D.*)]|\\{.*")) {
            throw words.unknown(text, new Span(start, indices.end()));
        }
        pieces = pieces.isEmpty() ? words.pieces(plain, new Span(start, end), end, held) : pieces;
        if (pieces.isEmpty()) {
            throw words.unknown(text, new Span(start, end));
        }
        for (TimeVocabulary.Piece piece : pieces) {
            add(piece);
        }
        TimeVocabulary.Piece last = pieces.get(pieces.size() - 1);
        int after = last.span().end();
        // C(t) and k(T) say what a quantity depends on, and are no products.
        Set<Symbol> bases = dynamics.basesOf(last.meanings().get(0));
        boolean argument = (plain.startsWith("(t)", after) && !bases.isEmpty())
                || (plain.startsWith("(T)", after)
                        && last.meanings().get(0) instanceof Symbol symbol
                        && symbol.indices().isEmpty()
                        && bases.stream().anyMatch(Quantity.TEMPERATURE::names));
        return argument ? after + 3 : after;
    }

    private void add(TimeVocabulary.Piece piece) throws UnreadableException {
        Expr meaning = words.only(text, piece);
        // Each is a node of its own, so that one occurrence can be marked.
        OperatorReader.addNamed(
                meaning.substitute(symbol -> new Symbol(symbol.name(), symbol.indices())), piece.span(), tokens);
    }

    /** The forms dC/dt, d(V C)/dt and d/dt (V C); null if the d at this place begins none. */
    private Token.@Nullable Operand derivativeAt(int d) throws UnreadableException {
        Matcher below = BELOW.matcher(plain).region(d + 1, plain.length());
        boolean operator = below.lookingAt();
        Span of = operand(operator ? below.end() : d + 1);
        if (operator && of == null) {
            throw UnreadableException.at(text, new Span(d, below.end()), "time-notation.of-what");
        } else if (of == null
                || (!operator && !below.region(of.end(), plain.length()).lookingAt())) {
            return null;
        }
        Span by = new Span(below.start(1), below.end(1));
        Span span = new Span(d, Math.max(of.end(), by.end()));
        if (++depth > DEEPEST) {
            throw UnreadableException.at(text, span, "time-notation.second");
        }
        Expr inner = parse(tokens(of, false));
        depth--;
        Expr variable = variable(by);
        if (variable instanceof Symbol symbol) {
            return new Token.Operand(derivative(inner, symbol, span), span);
        }
        return new Token.Operand(
                (inner.equals(along()) || isLength(of.in(plain)) ? Expr.ONE : derivative(inner, along(), span))
                        .over(derivative(variable, along(), span)),
                span);
    }

    private @Nullable Span operand(int from) {
        int start = LookAlikes.skipSpaces(plain, from);
        int open = 0;
        for (int at = start; at < plain.length() && "([{".indexOf(plain.charAt(start)) >= 0; at++) {
            if ("([{".indexOf(plain.charAt(at)) >= 0) {
                open++;
            } else if (")]}".indexOf(plain.charAt(at)) >= 0) {
                open--;
            }
            if (open == 0) {
                return new Span(start, at + 1);
            }
        }
        Matcher name = ABOVE.matcher(plain).region(start, plain.length());
        return name.lookingAt() ? new Span(start, name.end()) : null;
    }

    /** In plug flow, the V of dV is the volume so far. */
    private boolean isLength(String word) {
        return Quantity.POSITION.names(along()) && word.matches("[Vv]");
    }

    private Expr variable(Span by) throws UnreadableException {
        String word = by.in(plain);
        if (isLength(word)) {
            return along();
        } else if (word.matches("tau|τ|theta|θ|age")
                && units.size() == 1
                && (!along().equals(TimeSymbols.TIME)
                        || dynamics.flowsheet().inlets(units.get(0).id()).isEmpty())) {
            return along().equals(TimeSymbols.TIME)
                    ? TimeSymbols.TIME
                    : Quantity.AGE.at(units.get(0).id());
        }
        List<Expr> meanings = words.meanings(word, held);
        if (meanings.isEmpty() || dynamics.basesOf(meanings.get(0)).isEmpty()) {
            throw UnreadableException.at(
                    text,
                    by,
                    Phrase.of("time-notation.along"),
                    Quantity.POSITION.names(along()) ? List.of("V", "tau") : List.of("t"));
        }
        return words.only(text, new TimeVocabulary.Piece(by, meanings));
    }

    private Expr derivative(Expr of, Symbol along, Span span) throws UnreadableException {
        if (of.nodes().stream().anyMatch(node -> Derivative.in(node) != null)) {
            throw UnreadableException.at(text, span, "time-notation.second");
        }
        boolean length = of instanceof Symbol symbol
                && Quantity.VOLUME.names(symbol)
                && along().equals(Quantity.POSITION.at(symbol.index(0)));
        return new Derivative(length ? along() : of, along).expr();
    }
}
