package balancetutor.notation.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.UnreadableException;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Says what a word means: one quantity, or several side by side. Meanings that are always equal are one meaning. */
final class TimeVocabulary {
    private static final int OFFERED = 6;
    private static final int LONGEST_WORD = 80;

    /** After another symbol these are more likely an index that the lesson lacks, as in Tc, than a factor. */
    private static final String INDEX_LETTERS = "cpuhvnmfwx";

    private final Dynamics dynamics;
    private final List<ProcessUnit> units;
    private final TimeSpellings spellings;
    private final Map<String, Symbol> inFull = new HashMap<>();

    /** A part of a word, and all that it may mean. */
    record Piece(Span span, List<Expr> meanings) {}

    TimeVocabulary(Dynamics dynamics, List<ProcessUnit> units) {
        this.dynamics = dynamics;
        this.units = units;
        spellings = new TimeSpellings(dynamics, units);
        spellings.symbols().forEach(symbol -> inFull.put(symbol.toString(), symbol));
    }

    Set<Symbol> symbols() {
        return spellings.symbols();
    }

    /** With {@code held}, n and m are what a vessel holds where they could also be flows. */
    List<Expr> meanings(String word, boolean held) {
        Symbol exact = inFull.get(word.replace(" ", ""));
        if (exact != null) {
            return List.of(exact);
        }
        List<TimeSpellings.Meaning> all = spellings.of(word);
        int least = all.stream().mapToInt(TimeSpellings.Meaning::doubt).min().orElse(0);
        List<Expr> likely = all.stream()
                .filter(meaning -> meaning.doubt() == least)
                .map(TimeSpellings.Meaning::expr)
                .sorted(Comparator.comparing(expr -> !(expr instanceof Symbol)))
                .toList();
        List<Expr> transientBalances = likely.stream()
                .filter(expr -> held && expr instanceof Symbol symbol && Quantity.HOLDUP.names(symbol))
                .toList();
        List<Expr> distinct = new ArrayList<>();
        List<Expr> candidates = transientBalances.isEmpty() ? likely : transientBalances;
        for (Expr expr : candidates) {
            if (distinct.stream().noneMatch(earlier -> areEqual(earlier, expr))) {
                distinct.add(expr);
            }
        }
        return distinct;
    }

    private boolean areEqual(Expr first, Expr second) {
        Map<Symbol, Double> bases = new HashMap<>();
        Random random = new Random(1);
        dynamics.basesOf(new Expr.Sum(List.of(first, second)))
                .forEach(base -> bases.put(
                        base, (0.01 + dynamics.initial().getOrDefault(base, 1.0)) * (1 + random.nextDouble())));
        StatePoint anywhere = new StatePoint(dynamics, bases);
        // What changes with the time may be equal at one moment only.
        return first.equals(second)
                || DoubleStream.of(0.013, 0.11, 0.37, 0.61, 0.97)
                        .mapToObj(share -> anywhere.with(Map.of(
                                TimeSymbols.TIME, share * dynamics.description().duration())))
                        .allMatch(at ->
                                Math.abs(at.value(first) - at.value(second)) <= 1e-12 * Math.abs(at.value(first)));
    }

    /** The fewest pieces that the span falls into, cut only before {@code lastCut}; none if it has no reading. */
    List<Piece> pieces(String plain, Span span, int lastCut, boolean held) {
        Map<Integer, List<Piece>> from = new HashMap<>(Map.of(span.end(), List.of()));
        for (int start = lastCut - span.start() > LONGEST_WORD ? -1 : lastCut - 1; start >= span.start(); start--) {
            boolean later = start > span.start();
            if (!Character.isLetter(plain.charAt(start)) || (later && plain.charAt(start - 1) == '_')) {
                continue;
            }
            for (int end = span.end(); end > start; end--) {
                List<Piece> rest = from.get(end);
                List<Piece> best = from.get(start);
                if (rest == null
                        || (best != null && best.size() <= rest.size() + 1)
                        || (later && end == start + 1 && INDEX_LETTERS.indexOf(plain.charAt(start)) >= 0)) {
                    continue;
                }
                List<Expr> meanings = meanings(plain.substring(start, end), held);
                if (!meanings.isEmpty()) {
                    List<Piece> joined = new ArrayList<>(List.of(new Piece(new Span(start, end), meanings)));
                    joined.addAll(rest);
                    from.put(start, joined);
                }
            }
        }
        return from.getOrDefault(span.start(), List.of());
    }

    Expr only(String text, Piece piece) throws UnreadableException {
        if (piece.meanings().size() > 1) {
            throw UnreadableException.at(
                    text,
                    piece.span(),
                    Phrase.of("notation.ambiguous-symbol"),
                    piece.meanings().stream()
                            .limit(OFFERED)
                            .map(expr -> offered(expr))
                            .toList());
        }
        return piece.meanings().get(0);
    }

    private String offered(Expr expr) {
        if (expr instanceof Symbol symbol) {
            return spell(symbol);
        }
        return expr instanceof Expr.Num ? Printer.print(expr) : "(" + Printer.print(expr) + ")";
    }

    UnreadableException unknown(String text, Span span) {
        String word = TimeSpellings.key(LookAlikes.plain(span.in(text)));
        if (word.matches("[d∂]\\p{L}.*") && !meanings(word.substring(1), true).isEmpty()) {
            return UnreadableException.at(text, span, "time-notation.differential");
        }
        List<String> near = symbols().stream()
                .filter(symbol -> !word.isEmpty()
                        && symbol.name()
                                .regionMatches(
                                        true, 0, word, 0, symbol.indices().isEmpty() ? Math.min(3, word.length()) : 1))
                .limit(OFFERED)
                .map(this::spell)
                .toList();
        return near.isEmpty()
                ? UnreadableException.at(
                        text,
                        span,
                        Phrase.of("time-notation.unknown")
                                .withAll(
                                        "symbols",
                                        symbols().stream().limit(2L * OFFERED).toList(),
                                        symbol -> new Mention.Text(spell(symbol))),
                        List.of())
                : UnreadableException.at(text, span, Phrase.of("notation.meant"), near);
    }

    /** It keeps a stream's id, and a species' where there are several. */
    String spell(Symbol symbol) {
        if (symbol.indices().isEmpty()) {
            return symbol.toString();
        }
        List<String> indices = new ArrayList<>(symbol.indices());
        List<String> tried = new ArrayList<>();
        if (units.size() == 1
                && (units.get(0).id().equals(symbol.index(0))
                        || (Quantity.RATE.names(symbol)
                                && units.get(0).reactions().size() == 1))) {
            tried.add(symbol.name() + (indices.size() == 2 ? "_" + symbol.index(1) : ""));
        }
        if (indices.size() == 1 || symbol.index(0).matches("\\d+")) {
            tried.add(symbol.name() + (symbol.index(0).matches("\\d+") ? "" : "_") + String.join("_", indices));
        }
        return tried.stream()
                .filter(word -> LookAlikes.endOfWord(word, 0) == word.length()
                        && meanings(word, false).equals(List.of(symbol)))
                .findFirst()
                .orElse(symbol.toString());
    }
}
