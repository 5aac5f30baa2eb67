package balancetutor.notation;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the symbols of a lesson that begin at a place in a text: a letter, then one or two ids, however they are joined. */
final class SymbolMatcher {
    private static final List<Prefix> PREFIXES = List.of(
            new Prefix("m", Quantity.MASS_FLOW, 0),
            new Prefix("n", Quantity.MOLAR_FLOW, 0),
            new Prefix("V", Quantity.VOLUME_FLOW, 0),
            new Prefix("x", Quantity.MASS_FRACTION, 0),
            new Prefix("y", Quantity.MOLE_FRACTION, 0),
            new Prefix("G", Quantity.GENERATION, 0),
            new Prefix("M", Quantity.MOLAR_MASS, 0),
            new Prefix("extent", Quantity.EXTENT, 0),
            new Prefix("xi", Quantity.EXTENT, 0),
            new Prefix("ξ", Quantity.EXTENT, 0),
            new Prefix("M", Quantity.MASS_FLOW, 1),
            new Prefix("N", Quantity.MOLAR_FLOW, 1),
            new Prefix("v", Quantity.VOLUME_FLOW, 1),
            new Prefix("X", Quantity.MASS_FRACTION, 1),
            new Prefix("w", Quantity.MASS_FRACTION, 1),
            new Prefix("Y", Quantity.MOLE_FRACTION, 1),
            new Prefix("g", Quantity.GENERATION, 1),
            new Prefix("Xi", Quantity.EXTENT, 1),
            new Prefix("MW", Quantity.MOLAR_MASS, 2),
            new Prefix("Mw", Quantity.MOLAR_MASS, 2));
    private static final Set<Quantity> OF_SPECIES_IN_STREAM = Set.of(
            Quantity.MASS_FLOW,
            Quantity.MOLAR_FLOW,
            Quantity.MASS_FRACTION,
            Quantity.MOLE_FRACTION,
            Quantity.ENTHALPY,
            Quantity.ENTHALPY_CHANGE,
            Quantity.HEAT_CAPACITY,
            Quantity.CONCENTRATION);
    private static final int JOINED = 3;
    private static final int SWAPPED = 4;
    private static final int ABSENT = 16;
    private static final int MOST_PUNCTUATION = 8;

    private final Flowsheet flowsheet;
    private final ControlVolume volume;
    private final Map<String, Set<String>> ids = new HashMap<>();
    private final List<Prefix> prefixes = new ArrayList<>(PREFIXES);
    private final ThermalSymbols thermal;
    private final boolean loose;
    private int longestId;

    private record Prefix(String text, Quantity quantity, int doubt) {}

    /** Of two matches that end at the same place, the one with less {@code doubt} is meant. */
    record Match(Symbol symbol, int end, int doubt) {
        boolean isAbsent() {
            return doubt >= ABSENT;
        }
    }

    /** A {@code loose} matcher ignores case and takes names for ids: good for suggestions, never for reading. */
    SymbolMatcher(Flowsheet flowsheet, ControlVolume volume, ThermalSymbols thermal, boolean loose) {
        this.flowsheet = flowsheet;
        this.volume = volume;
        this.thermal = thermal;
        this.loose = loose;
        // Of "ΔH" with reaction R and "ΔHR" alone, or the like, the shorter letter with its id is meant.
        thermal.spellings()
                .forEach((text, quantity) -> prefixes.add(new Prefix(
                        text, quantity, text.length() > quantity.letter().length() ? 1 : 0)));
        if (prefixes.size() > PREFIXES.size()) {
            flowsheet.units().forEach(unit -> learn(unit.id(), unit.name()));
        }
        flowsheet.species().forEach(species -> learn(species.id(), species.name()));
        flowsheet.streams().forEach(stream -> learn(stream.id(), stream.name()));
        flowsheet
                .reactions()
                .forEach(reaction ->
                        learn(reaction.id(), flowsheet.reactorOf(reaction.id()).id()));
        if (loose) {
            flowsheet.species().stream()
                    .filter(species -> species.formula() != null)
                    .forEach(species -> learn(
                            species.id(), requireNonNull(species.formula()).text()));
        }
    }

    private void learn(String id, String name) {
        List<String> keys = loose ? List.of(id, name.replace(" ", "")) : List.of(id);
        for (String key : keys) {
            ids.computeIfAbsent(keyOf(key), each -> new LinkedHashSet<>()).add(id);
            longestId = Math.max(longestId, key.length());
        }
    }

    private String keyOf(String text) {
        return loose ? text.toLowerCase(Locale.ROOT) : LookAlikes.plain(text);
    }

    List<Match> at(String text, int start) {
        List<Match> matches = new ArrayList<>();
        for (Prefix prefix : prefixes) {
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
        for (Prefix prefix : prefixes) {
            String rest = word.startsWith(prefix.text())
                    ? word.substring(prefix.text().length()).replaceAll("^[_\\[({]+|[\\])}]+$", "")
                    : "";
            Quantity quantity = prefix.quantity();
            if (prefix.doubt() == 0 && flowsheet.hasSpecies(rest) && OF_SPECIES_IN_STREAM.contains(quantity)) {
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
        private final Prefix prefix;
        private final List<Match> matches;

        Search(String text, int begin, Prefix prefix, List<Match> matches) {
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
                    from(end, more, depth, bracketed);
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
            } else if (quantity.isThermal()) {
                // H2 is hydrogen where the lesson has it; stream 2's enthalpy is then H_2.
                if (loose || found.isEmpty() || !flowsheet.hasSpecies(text.substring(begin, end))) {
                    boolean dotted =
                            found.isEmpty() && LookAlikes.at(text, end) == '_' && !LookAlikes.inWord(text, end + 1);
                    thermal.meanings(quantity, found)
                            .forEach(symbol -> add(symbol, dotted ? end + 1 : end, found.isEmpty() ? 1 : 0));
                }
            } else if (quantity == Quantity.EXTENT) {
                if (found.isEmpty()) {
                    reactions(reaction -> true).forEach(reaction -> add(quantity.at(reaction.id()), end, 0));
                } else if (flowsheet.hasReaction(found.get(0))) {
                    add(quantity.at(found.get(0)), end, 0);
                }
            } else if (found.size() == 1) {
                single(found.get(0), end);
            }
        }

        private void single(String id, int end) {
            Quantity quantity = prefix.quantity();
            if (quantity == Quantity.GENERATION) {
                reactions(reaction -> reaction.coefficient(id) != 0)
                        .forEach(reaction -> add(quantity.at(reaction.id(), id), end, 0));
            } else if (quantity == Quantity.MOLAR_MASS
                    ? flowsheet.hasSpecies(id)
                    : flowsheet.hasStream(id) && !Quantity.isFraction(quantity.at(id))) {
                add(quantity.at(id), end, 0);
            }
        }

        private List<Reaction> reactions(Predicate<Reaction> test) {
            List<Reaction> inside = volume.reactions().stream().filter(test).toList();
            return inside.isEmpty()
                    ? flowsheet.reactions().stream().filter(test).limit(4).toList()
                    : inside;
        }

        private void pair(String id, String species, int end, int doubt) {
            String owner = prefix.quantity() == Quantity.CONCENTRATION ? thermal.streamFor(id) : id;
            thermal.ofEquilibrium(prefix.quantity(), owner, species)
                    .ifPresent(
                            symbol -> add(symbol, end, doubt + (Quantity.EQUILIBRIUM_CONSTANT.names(symbol) ? 1 : 0)));
            Quantity quantity = prefix.quantity();
            if (!flowsheet.hasSpecies(species)) {
                return;
            }
            if (quantity == Quantity.GENERATION && flowsheet.hasReaction(owner)) {
                add(
                        quantity.at(owner, species),
                        end,
                        doubt + (flowsheet.reaction(owner).coefficient(species) == 0 ? ABSENT : 0));
            } else if (OF_SPECIES_IN_STREAM.contains(quantity) && flowsheet.hasStream(owner)) {
                // Cp_CO2 is carbon dioxide's heat capacity sooner than carbon monoxide's in stream 2.
                add(
                        quantity.at(owner, species),
                        end,
                        doubt
                                + (flowsheet.stream(owner).carries(species) ? 0 : ABSENT)
                                + (quantity == Quantity.HEAT_CAPACITY ? 1 : 0));
            }
        }

        private void add(Symbol symbol, int end, int doubt) {
            matches.add(new Match(symbol, end, doubt + prefix.doubt()));
        }
    }
}
