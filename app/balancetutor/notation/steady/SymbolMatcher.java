package balancetutor.notation.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.Spelling;
import balancetutor.model.family.SymbolReading;
import balancetutor.notation.LookAlikes;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the symbols of a lesson that begin at a place in a text: a letter, then one or two ids, however they are joined. */
final class SymbolMatcher {
    private static final int JOINED = 3;
    private static final int SWAPPED = 4;
    /** A name or a formula is less likely than an id. */
    private static final int ALIAS = 5;

    private static final int MOST_PUNCTUATION = 8;

    private final Flowsheet flowsheet;
    private final ControlVolume volume;
    private final Map<String, Set<String>> ids = new HashMap<>();
    private final Set<Spelling> prefixes = new LinkedHashSet<>();
    private final Collection<FamilySymbols> families;
    private final boolean loose;
    private int longestId;

    /** Of two matches that end at the same place, the one with less {@code doubt} is meant. */
    record Match(Expr meaning, int end, int doubt, @Nullable Shorthand shorthand) {
        boolean isAbsent() {
            return doubt >= SymbolReading.ABSENT;
        }
    }

    /** A {@code loose} matcher ignores the case of ids: good for suggestions, never for reading. */
    SymbolMatcher(Flowsheet flowsheet, ControlVolume volume, Collection<FamilySymbols> families, boolean loose) {
        this.flowsheet = flowsheet;
        this.volume = volume;
        this.families = families;
        this.loose = loose;
        families.forEach(family -> prefixes.addAll(family.spellings()));
        // No symbol of material balances belongs to a unit.
        if (prefixes.stream().anyMatch(prefix -> prefix.quantity().family() != SymbolFamily.MATERIAL)) {
            flowsheet.units().forEach(unit -> learn(unit.id(), unit.name()));
        }
        flowsheet.species().forEach(species -> species.aliases().forEach(alias -> learn(species.id(), alias)));
        flowsheet.streams().forEach(stream -> learn(stream.id(), stream.name()));
        flowsheet
                .reactions()
                .forEach(reaction -> learn(
                        reaction.id(),
                        loose ? flowsheet.reactorOf(reaction.id()).id() : reaction.id()));
    }

    private void learn(String id, String name) {
        String joined = name.replace(" ", "");
        for (String key : List.of(id, joined, joined.toLowerCase(Locale.ROOT))) {
            if (!key.isEmpty()
                    && (key.equals(id) || key.equals(joined) || key.length() > 3 && !key.matches(".*\\d.*"))) {
                ids.computeIfAbsent(keyOf(key), each -> new LinkedHashSet<>()).add(id);
                longestId = Math.max(longestId, key.length());
            }
        }
    }

    private String keyOf(String text) {
        return loose ? text.toLowerCase(Locale.ROOT) : LookAlikes.plain(text);
    }

    List<Match> at(String text, int start) {
        List<Match> matches = new ArrayList<>();
        for (Spelling prefix : prefixes) {
            if (text.startsWith(prefix.text(), start)) {
                new Search(text, start, prefix, matches)
                        .from(start + prefix.text().length(), List.of(), 0, false);
            }
        }
        return matches;
    }

    /** Whether the word is a quantity's letter and a species, with no stream: {@code xW}, {@code n_CO2}. */
    List<Symbol> withAnyStream(String word) {
        List<Symbol> symbols = new ArrayList<>();
        for (Spelling prefix : prefixes) {
            String rest = word.startsWith(prefix.text())
                    ? word.substring(prefix.text().length()).replaceAll("^[_\\[({]+|[\\])}]+$", "")
                    : "";
            Quantity quantity = prefix.quantity();
            if (prefix.doubt() == 0
                    && flowsheet.hasSpecies(rest)
                    && quantity.takesPartOfStream()
                    && quantity.family() != SymbolFamily.EQUILIBRIUM) {
                volume.streams().stream()
                        .filter(stream -> stream.carries(rest))
                        .forEach(stream -> symbols.add(quantity.at(stream.id(), rest)));
            }
        }
        return symbols;
    }

    private final class Search {
        private final String text;
        private final int begin;
        private final Spelling prefix;
        private final List<Match> matches;
        private int aliased;

        Search(String text, int begin, Spelling prefix, List<Match> matches) {
            this.text = text;
            this.begin = begin;
            this.prefix = prefix;
            this.matches = matches;
        }

        /** Goes on from the end of the letter or of an id, with {@code open} brackets still to close. */
        void from(int start, List<String> found, int open, boolean bracketed) {
            int at = start;
            int depth = open;
            boolean inBrackets = bracketed;
            for (int step = 0; step <= MOST_PUNCTUATION; step++) {
                char before = text.charAt(at - 1);
                if (depth == 0 && (at == start || "])}".indexOf(before) >= 0)) {
                    symbols(found, at, inBrackets);
                }
                if (found.size() < 2) {
                    ids(at, found, depth, inBrackets);
                }
                char c = LookAlikes.at(text, at);
                if ("[({".indexOf(c) >= 0 && found.size() < 2) {
                    depth++;
                    inBrackets = true;
                } else if ("])}".indexOf(c) >= 0 && depth > 0 && !found.isEmpty()) {
                    depth--;
                } else if (!(c == '_'
                        || (c == ' ' && depth > 0)
                        || ((c == ',' || (c == ';' && depth > 0)) && found.size() == 1))) {
                    return;
                }
                at++;
            }
        }

        private void ids(int start, List<String> found, int depth, boolean bracketed) {
            for (int end = start + 1; end <= start + longestId && LookAlikes.inWord(text, end - 1); end++) {
                for (String id : ids.getOrDefault(keyOf(text.substring(start, end)), Set.of())) {
                    List<String> more = new ArrayList<>(found);
                    more.add(id);
                    int doubt = LookAlikes.plain(id).equals(text.substring(start, end)) ? 0 : ALIAS;
                    aliased += doubt;
                    from(end, more, depth, bracketed);
                    aliased -= doubt;
                }
            }
        }

        private void symbols(List<String> found, int end, boolean bracketed) {
            Quantity quantity = prefix.quantity();
            if (found.size() == 2) {
                // In brackets, what is one id as it stands is not two run together.
                int joined = bracketed && text.lastIndexOf(',', end - 1) < begin ? JOINED : 0;
                pair(found.get(0), found.get(1), end, joined);
                pair(found.get(1), found.get(0), end, joined + (bracketed ? SWAPPED : 0));
            } else if (quantity.family() == SymbolFamily.MATERIAL) {
                meanings(found).forEach(symbol -> add(symbol, end, 0));
            } else if (found.isEmpty()) {
                boolean dotted = LookAlikes.at(text, end) == '_' && !LookAlikes.inWord(text, end + 1);
                meanings(found).forEach(symbol -> add(symbol, dotted ? end + 1 : end, 1));
            } else if (loose || !flowsheet.hasSpecies(text.substring(begin, end))) {
                // H2 is hydrogen where the lesson has it; stream 2's enthalpy is then H_2.
                meanings(found).forEach(symbol -> add(symbol, end, 0));
            }
        }

        private List<Symbol> meanings(List<String> found) {
            List<Symbol> meanings = new ArrayList<>();
            families.forEach(family -> meanings.addAll(family.meanings(prefix.quantity(), found, volume)));
            return meanings;
        }

        private void pair(String id, String species, int end, int doubt) {
            if (flowsheet.hasSpecies(species)) {
                for (FamilySymbols family : families) {
                    family.meanings(prefix.quantity(), id, species)
                            .forEach(reading -> add(reading.symbol(), end, doubt + reading.doubt()));
                }
            }
        }

        private void add(Symbol symbol, int end, int doubt) {
            matches.add(new Match(symbol, end, doubt + prefix.doubt() + aliased, null));
        }
    }
}
