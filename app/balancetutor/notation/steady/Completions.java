package balancetutor.notation.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.Definitions;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.notation.LookAlikes;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The symbols that a half-typed or mistyped word could be. */
record Completions(Problem problem, ControlVolume volume, Definitions definitions) {
    private static final int MOST = 60;
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    /** Those that begin like the word: the volume's own first, and among them those in the word's own case and order. */
    List<Symbol> of(String partial) {
        String typed = letters(partial).replace('Δ', 'd');
        Set<Symbol> found = new LinkedHashSet<>();
        Flowsheet flowsheet = problem.flowsheet();
        for (boolean own : new boolean[] {true, false}) {
            List<Stream> streams = own ? volume.streams() : flowsheet.streams();
            List<Reaction> reactions = own ? volume.reactions() : flowsheet.reactions();
            List<Symbol> symbols = found.size() >= MOST ? List.of() : symbols(streams, reactions, own);
            for (boolean anyCase : new boolean[] {false, true}) {
                for (Symbol symbol : symbols) {
                    if (found.size() < MOST
                            && spellings(symbol).stream()
                                    .anyMatch(each -> each.regionMatches(anyCase, 0, typed, 0, typed.length()))
                            && definitions.isDefined(symbol)) {
                        found.add(symbol);
                    }
                }
            }
        }
        return List.copyOf(found);
    }

    /** The volume's symbols that are a slip of the finger away from a word long enough to tell. */
    List<Symbol> near(String word) {
        String typed = letters(word).toLowerCase(Locale.ROOT);
        return typed.length() < 5
                ? List.of()
                : symbols(volume.streams(), volume.reactions(), true).stream()
                        .filter(symbol ->
                                symbol.name().regionMatches(true, 0, typed, 0, 1) && definitions.isDefined(symbol))
                        .filter(symbol -> spellings(symbol).stream()
                                .anyMatch(each -> oneSlipApart(each.toLowerCase(Locale.ROOT), typed)))
                        .toList();
    }

    private static boolean oneSlipApart(String a, String b) {
        int head = 0;
        int shorter = Math.min(a.length(), b.length());
        while (head < shorter && a.charAt(head) == b.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
            tail++;
        }
        int differing = Math.max(a.length(), b.length()) - head - tail;
        return differing <= 1
                || (differing == 2
                        && a.length() == b.length()
                        && a.charAt(head) == b.charAt(head + 1)
                        && a.charAt(head + 1) == b.charAt(head));
    }

    private static String letters(String text) {
        return PUNCTUATION.matcher(LookAlikes.plain(text)).replaceAll("");
    }

    private static List<String> spellings(Symbol symbol) {
        String first = symbol.index(0).replace("_", "");
        if (symbol.indices().size() == 2) {
            String second = symbol.index(1).replace("_", "");
            return List.of(symbol.name() + first + second, symbol.name() + second + first);
        }
        return Quantity.EXTENT.names(symbol)
                ? List.of("ξ" + first, "xi" + first, "extent" + first)
                : List.of(symbol.name() + first);
    }

    /** Properties of energy are many, and so come last. */
    private List<Symbol> symbols(List<Stream> streams, List<Reaction> reactions, boolean inside) {
        List<Symbol> exchanges = List.of();
        if (problem.flowsheet().exchangesEnergy()) {
            exchanges = (inside ? volume : ControlVolume.global(problem.flowsheet())).exchanges();
        }
        FamilySymbols.Reach reach = new FamilySymbols.Reach(streams, reactions, exchanges);
        Set<Symbol> symbols = new LinkedHashSet<>();
        List<Symbol> last = new ArrayList<>();
        for (FamilySymbols family : definitions.families()) {
            for (Symbol symbol : family.offered(reach, volume)) {
                (requireNonNull(Quantity.of(symbol)).isEnergyProperty() ? last : symbols).add(symbol);
            }
        }
        symbols.addAll(last);
        return List.copyOf(symbols);
    }
}
