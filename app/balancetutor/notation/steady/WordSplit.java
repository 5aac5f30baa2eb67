package balancetutor.notation.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.steady.SymbolMatcher.Match;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads a word as one symbol or, failing that, as several side by side. Only the likeliest readings are kept. */
final class WordSplit {
    /** The most readings to offer. */
    static final int OFFERED = 6;

    private static final int LONGEST_WORD = 80;

    private final String plain;
    private final BiFunction<String, Integer, List<Match>> matcher;
    private final Map<Integer, List<List<Match>>> known = new HashMap<>();

    WordSplit(String plain, BiFunction<String, Integer, List<Match>> matcher) {
        this.plain = plain;
        this.matcher = matcher;
    }

    List<List<Match>> from(int start) {
        List<List<Match>> readings = known.get(start);
        if (readings != null) {
            return readings;
        }
        List<Match> matches = matcher.apply(plain, start);
        int longest = matches.stream()
                .filter(match -> isWhole(plain, match))
                .mapToInt(Match::end)
                .max()
                .orElse(-1);
        List<List<Match>> all = new ArrayList<>();
        for (Match match : matches) {
            if (match.end() == longest) {
                all.add(List.of(match));
            } else if (longest < 0 && LookAlikes.endOfWord(plain, start) - start <= LONGEST_WORD) {
                for (List<Match> rest : from(match.end())) {
                    List<Match> joined = new ArrayList<>(List.of(match));
                    joined.addAll(rest);
                    all.add(joined);
                }
            }
        }
        int least = all.stream().mapToInt(WordSplit::doubt).min().orElse(0);
        Set<List<Expr>> seen = new HashSet<>();
        readings = all.stream()
                .filter(reading -> doubt(reading) == least
                        && seen.add(reading.stream().map(Match::meaning).toList()))
                .limit(OFFERED)
                .toList();
        known.put(start, readings);
        return readings;
    }

    static boolean isWhole(String plain, Match match) {
        char next = LookAlikes.at(plain, match.end());
        return !LookAlikes.inWord(plain, match.end() - 1)
                || !(LookAlikes.inWord(plain, match.end())
                        || (next == '.' && Character.isDigit(LookAlikes.at(plain, match.end() + 1))));
    }

    static List<String> spelt(List<List<Match>> readings) {
        return readings.stream()
                .map(reading -> Printer.print(
                        Expr.product(reading.stream().map(Match::meaning).toList())))
                .toList();
    }

    private static int doubt(List<Match> reading) {
        return reading.stream().mapToInt(Match::doubt).sum();
    }
}
