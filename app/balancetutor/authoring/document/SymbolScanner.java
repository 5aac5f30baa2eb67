package balancetutor.authoring.document;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.process.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds symbols and plain names in an author's text, which may be half written and so is not parsed as arithmetic. */
public final class SymbolScanner {
    private static final Pattern SYMBOL =
            symbols(Quantity.atSteadyState().stream().map(Quantity::letter).toList());
    private static final Pattern SYMBOL_IN_TIME =
            symbols(TimeSymbols.QUANTITIES.stream().map(Quantity::letter).toList());
    private static final Pattern NAME =
            Pattern.compile("\\[[^\\[\\]]*+]|(?<![\\p{L}\\p{N}_.])[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*+\\[)");

    private SymbolScanner() {}

    /** The symbol that the whole text is, if it is one. */
    public static Optional<Symbol> parse(String text) {
        Matcher found = SYMBOL.matcher(text.strip());
        return found.matches() ? Optional.of(symbolOf(found)) : Optional.empty();
    }

    /** As {@link #parse}, for the letters of a lesson in time. */
    public static Optional<Symbol> parseInTime(String text) {
        Matcher found = SYMBOL_IN_TIME.matcher(text.strip());
        return found.matches() ? Optional.of(symbolOf(found)) : Optional.empty();
    }

    /** Changes the symbols in a text. One that stays the same keeps its spacing. */
    public static String changed(String text, boolean inTime, UnaryOperator<Symbol> change) {
        if (text.indexOf('[') < 0) {
            return text;
        }
        return replace(inTime ? SYMBOL_IN_TIME : SYMBOL, text, found -> {
            Symbol symbol = symbolOf(found);
            Symbol changed = change.apply(symbol);
            return changed.equals(symbol) ? found.group() : changed.toString();
        });
    }

    /** The plain names in arithmetic. */
    public static List<String> namesIn(String text) {
        return NAME.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(name -> !name.startsWith("["))
                .toList();
    }

    /** Changes the plain names in arithmetic. */
    public static String renamed(String text, UnaryOperator<String> change) {
        return replace(NAME, text, found -> change.apply(found.group()));
    }

    public static String replace(Pattern pattern, String text, Function<MatchResult, String> change) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(change.apply(found)));
    }

    private static Symbol symbolOf(MatchResult found) {
        return new Symbol(
                found.group(1),
                Arrays.stream(found.group(3).split(",", -1)).map(String::strip).toList());
    }

    private static Pattern symbols(List<String> letters) {
        return Pattern.compile("(?<![\\p{L}\\p{N}_])(" + String.join("|", letters) + ")(\\s*+)\\[([^\\[\\]]*+)]");
    }
}
