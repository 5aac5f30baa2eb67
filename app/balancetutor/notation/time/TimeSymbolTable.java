package balancetutor.notation.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.Meaning;
import balancetutor.notation.Notation;
import balancetutor.notation.SymbolTable;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of a lesson in time, seen from one unit. A whole derivative is one word. */
public final class TimeSymbolTable implements SymbolTable {
    private static final int MOST_COMPLETIONS = 60;
    private static final Pattern INDICES = Pattern.compile(
            "\\[[\\p{L}\\p{N}_, .-]{1,80}]|\\{[\\p{L}\\p{N}_, ]{1,80}}|\\([\\p{L}\\p{N}_, ]{1,80}\\)|,[\\p{L}\\p{N}]++");
    private static final Pattern HELD = Pattern.compile(
            "(?:d|/dt)[ (\\[]*+[nmM](?!\\p{Ll}{2})|[nm]\\w*+'|[nm] ?\\*? ?(?:C[vp]\\w* ?\\*? ?)?d\\w+/dt");
    private static final Pattern OUTER_PRODUCT = Pattern.compile("[ *.-]");

    private final Dynamics dynamics;
    private final List<ProcessUnit> units;
    private final TimeVocabulary words;
    private final Calculus calculus;

    /** In an integrated form, the values at the start, by their names without punctuation. Null in a balance. */
    private final @Nullable Map<String, Expr> starts;

    private TimeSymbolTable(Dynamics dynamics, List<ProcessUnit> units, @Nullable Map<String, Expr> starts) {
        this.starts = starts;
        this.dynamics = dynamics;
        this.units = units;
        words = new TimeVocabulary(dynamics, units);
        calculus = new Calculus(dynamics, units, words);
    }

    /** The unit's symbols need no index. With none, an index may be left out only where the whole lesson leaves no doubt. */
    public static Notation notation(Dynamics dynamics, @Nullable ProcessUnit unit) {
        return new Notation(new TimeSymbolTable(
                dynamics, unit == null ? dynamics.flowsheet().units() : List.of(unit), null));
    }

    /**
     * For a unit's integrated forms, where C(0) and C[tank,A,0] are among the {@code starts}, and a power of a symbol, as in 0.5 t², is
     * never a unit. Balances are not read so, since stored ones must keep their marks.
     */
    public static Notation notationOfForms(Dynamics dynamics, ProcessUnit unit, Map<String, Expr> starts) {
        return new Notation(new TimeSymbolTable(dynamics, List.of(unit), Map.copyOf(starts)));
    }

    /** Whether n and m are what a vessel holds, and no flows, since the text takes their derivative. */
    static boolean isHeld(TypedText text) {
        return HELD.matcher(text.plain()).find();
    }

    @Override
    public Flowsheet flowsheet() {
        return dynamics.flowsheet();
    }

    @Override
    public LessonUnits units() {
        return dynamics.units();
    }

    @Override
    public @Nullable QuantityKind kindOf(Symbol symbol) {
        return dynamics.shown().kindOfVariable(symbol);
    }

    @Override
    public boolean hasName(TypedText text, Span word) {
        return !words.meanings(word.in(text.plain()), false).isEmpty();
    }

    /** A word that is also a symbol counts as a unit only over or under one that is none, as in kg/h. */
    @Override
    public boolean takesUnit(TypedText text, UnitParser.Match match, int start) {
        List<String> symbols = match.words().stream()
                .filter(word ->
                        isSymbol(starts != null ? word.replaceFirst("(?<!m)(\\^-?\\d+|[²³])$", "") : word, text, start))
                .toList();
        String typed = text.plain().substring(start, match.end());
        boolean indexed = "[{'".indexOf(text.at(match.end())) >= 0;
        boolean multiplied = OUTER_PRODUCT
                .matcher(typed.replaceAll("\\(.*?\\)", "()").replaceAll(" */ *", "/"))
                .find();
        boolean usual = symbols.stream()
                .noneMatch(word -> word.matches("[CFNRM]") || (word.equals("t") && !typed.startsWith("t/")));
        return !indexed && (symbols.isEmpty() || (symbols.size() < match.words().size() && !multiplied && usual));
    }

    /** In a text that is only a value, every word that can be a unit is one; and so are m², and ppm wherever it ends a side. */
    private boolean isSymbol(String word, TypedText text, int start) {
        String plain = text.plain();
        if (word.matches("dm?") && plain.contains("/d")) {
            return true;
        }
        return plain.indexOf('=') >= 0
                && !word.startsWith("°")
                && !word.matches("m(\\^[23]|[²³])")
                && !words.meanings(word, isHeld(text)).isEmpty()
                && !(word.equals("ppm")
                        && plain.substring(start).matches("ppm *(=.*)?")
                        && !plain.matches(".*d\\(?ppm.*|.*ppm'.*"));
    }

    @Override
    public List<Meaning> read(TypedText text, Span rest, Nested nested) throws UnreadableException {
        int start = rest.start();
        int end = Math.min(rest.end(), LookAlikes.endOfWord(text.plain(), start));
        String word = text.plain().substring(start, end);
        boolean held = isHeld(text);
        // A name such as dose is no differential, but V dC may be typed with no space.
        boolean named = !words.meanings(word, held).isEmpty();
        for (int at = start; at < end && (!named || (at == start && word.startsWith("dH"))); at++) {
            if (text.at(at) != 'd') {
                continue;
            }
            List<TimeVocabulary.Piece> before =
                    at == start ? List.of() : words.pieces(text.plain(), new Span(start, at), at, held);
            Meaning derivative = at == start || !before.isEmpty() ? calculus.at(text, at, !named, nested) : null;
            if (derivative != null) {
                List<Meaning> meanings = meaningsOf(before, text);
                meanings.add(derivative);
                return meanings;
            }
        }
        return symbols(text, new Span(start, end), rest.end(), held);
    }

    private List<Meaning> symbols(TypedText text, Span word, int limit, boolean held) throws UnreadableException {
        String plain = text.plain();
        Matcher indices = INDICES.matcher(plain).region(word.end(), limit);
        boolean indexed = indices.lookingAt() && !indices.group().equals("(t)");
        Expr start = indexed && starts != null
                ? starts.get(TimeSpellings.key(plain.substring(word.start(), indices.end())))
                : null;
        if (start != null) {
            return List.of(new Meaning(start, new Span(word.start(), indices.end())));
        }
        List<TimeVocabulary.Piece> pieces =
                indexed ? words.pieces(plain, new Span(word.start(), indices.end()), word.end(), held) : List.of();
        if (pieces.isEmpty() && indexed && indices.group().matches("\\[(\\d+|.*\\D,.*|.*,\\D.*)]|\\{.*")) {
            throw words.unknown(text.text(), new Span(word.start(), indices.end()));
        }
        pieces = pieces.isEmpty() ? words.pieces(plain, word, word.end(), held) : pieces;
        if (pieces.isEmpty()) {
            throw words.unknown(text.text(), word);
        }
        List<Meaning> meanings = meaningsOf(pieces, text);
        Meaning last = meanings.get(meanings.size() - 1);
        int after = last.span().end();
        // C(t) and k(T) say what a quantity depends on, and are no products.
        Set<Symbol> bases = dynamics.basesOf(last.expr());
        if ((plain.startsWith("(t)", after) && !bases.isEmpty())
                || (plain.startsWith("(T)", after)
                        && last.expr() instanceof Symbol symbol
                        && symbol.indices().isEmpty()
                        && bases.stream().anyMatch(Quantity.TEMPERATURE::names))) {
            meanings.set(
                    meanings.size() - 1,
                    new Meaning(last.expr(), new Span(last.span().start(), after + 3)));
        }
        return meanings;
    }

    /** Each is a node of its own, so that one occurrence can be marked. */
    private List<Meaning> meaningsOf(List<TimeVocabulary.Piece> pieces, TypedText text) throws UnreadableException {
        List<Meaning> meanings = new ArrayList<>();
        for (TimeVocabulary.Piece piece : pieces) {
            meanings.add(new Meaning(
                    words.only(text.text(), piece).substitute(symbol -> new Symbol(symbol.name(), symbol.indices())),
                    piece.span()));
        }
        return meanings;
    }

    @Override
    public Optional<Expr> concentration(TypedText text, Span species) throws UnreadableException {
        String word = species.in(text.plain());
        List<Expr> meanings =
                flowsheet().species().stream().anyMatch(each -> each.aliases().contains(word))
                        ? words.meanings("C_" + word, false)
                        : List.of();
        return meanings.isEmpty()
                ? Optional.empty()
                : Optional.of(meaningsOf(List.of(new TimeVocabulary.Piece(species, meanings)), text)
                        .get(0)
                        .expr());
    }

    @Override
    public Expr integral(TypedText text, Integral integral) throws UnreadableException {
        return calculus.integral(text, integral);
    }

    @Override
    public Expr primed(TypedText text, Expr expr, Span prime) throws UnreadableException {
        return calculus.primed(text, expr, prime);
    }

    @Override
    public Equation finished(TypedText text, Equation equation) throws UnreadableException {
        return calculus.asBalance(text, equation);
    }

    @Override
    public String spell(Symbol symbol) {
        return words.spell(symbol);
    }

    @Override
    public String spellAlong(Symbol along) {
        boolean own = units.size() == 1
                && !along.indices().isEmpty()
                && along.index(0).equals(units.get(0).id());
        if (own && Quantity.POSITION.names(along)) {
            return "V";
        }
        return own && Quantity.AGE.names(along) ? "t" : spell(along);
    }

    /** The unit's own come first. */
    @Override
    public List<Symbol> completions(String partialWord) {
        String typed = TimeSpellings.key(LookAlikes.plain(partialWord));
        Set<Symbol> found = new LinkedHashSet<>();
        for (boolean anyCase : new boolean[] {false, true}) {
            for (Symbol symbol : words.symbols()) {
                if (found.size() < MOST_COMPLETIONS
                        && List.of(symbol.toString(), spell(symbol)).stream()
                                .anyMatch(each ->
                                        TimeSpellings.key(each).regionMatches(anyCase, 0, typed, 0, typed.length()))) {
                    found.add(symbol);
                }
            }
        }
        return List.copyOf(found);
    }
}
