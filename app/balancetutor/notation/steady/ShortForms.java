package balancetutor.notation.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Definitions;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.Shorthand;
import balancetutor.model.family.Spelling;
import balancetutor.notation.LookAlikes;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words that name no symbol in full: the textbooks' shorthands, streams by their bare ids, and symbols with an index left out. */
final class ShortForms {
    private static final int LONGEST = 40;
    private static final int MOST_STREAMS = 60;
    private static final Pattern PUNCTUATION = Pattern.compile("[_,()\\[\\]{}]");
    private static final List<String> ENTERING = List.of("in", "0", "o", "feed", "ent", "inlet");
    private static final List<String> LEAVING = List.of("out", "sal", "outlet", "exit");

    private final Problem problem;
    private final ControlVolume volume;
    private final Definitions definitions;
    private final Map<String, Shorthand> shorthands = new HashMap<>();
    private final Map<String, String> species = new HashMap<>();
    private final List<Spelling> spellings = new ArrayList<>();
    private final @Nullable String usualStream;

    /** A short form in a text, and where it ends. */
    record Found(Shorthand shorthand, int end) {}

    ShortForms(Problem problem, ControlVolume volume, Definitions definitions) {
        this.problem = problem;
        this.volume = volume;
        this.definitions = definitions;
        for (Stream stream : problem.flowsheet().streams()) {
            if (Character.isLetter(stream.id().charAt(0))) {
                Shorthand.of(keyOf(stream.id()), List.of(definitions.total(stream)))
                        .forEach(this::add);
            }
        }
        for (FamilySymbols family : definitions.families()) {
            spellings.addAll(family.spellings());
            if (volume.streams().size() <= MOST_STREAMS) {
                family.shorthands(volume).forEach(this::add);
            }
        }
        for (String id : volume.species()) {
            problem.flowsheet().species(id).aliases().forEach(alias -> species.putIfAbsent(keyOf(alias), id));
        }
        volume.species().forEach(id -> species.put(keyOf(id), id));
        usualStream = definitions.families().stream()
                .flatMap(family -> family.usualStream(volume).stream())
                .findFirst()
                .orElse(null);
    }

    private void add(Shorthand shorthand) {
        shorthands.putIfAbsent(shorthand.text(), shorthand);
    }

    private static String keyOf(String text) {
        return PUNCTUATION.matcher(LookAlikes.plain(text)).replaceAll("");
    }

    /** Whether the word is a name by itself, and no letter with its index left out. */
    boolean isName(String word) {
        return shorthands.containsKey(keyOf(word));
    }

    /** Every short form that begins at this place. */
    List<Found> at(String plain, int start) {
        List<Found> found = new ArrayList<>();
        int open = 0;
        for (int end = start + 1; end <= Math.min(plain.length(), start + LONGEST); end++) {
            char last = plain.charAt(end - 1);
            if ("([{".indexOf(last) >= 0) {
                open++;
            } else if (")]}".indexOf(last) >= 0) {
                open--;
            } else if (!LookAlikes.inWord(plain, end - 1) && last != '°' && last != ',') {
                break;
            }
            if (open < 0) {
                break;
            } else if (open == 0 && last != ',' && last != '_') {
                String key = keyOf(plain.substring(start, end));
                Shorthand shorthand = shorthands.containsKey(key) ? shorthands.get(key) : withIndexLeftOut(key);
                if (shorthand != null) {
                    found.add(new Found(shorthand, end));
                }
            }
        }
        return found;
    }

    /** A letter with no stream, or with in or out for one, and perhaps a species: n_CO, h_out, F_A0. */
    private @Nullable Shorthand withIndexLeftOut(String key) {
        for (Spelling spelling : spellings) {
            // M, X and their like have other meanings when they stand without a stream.
            if (!key.startsWith(spelling.text()) || spelling.text().matches("[MNXYgw]")) {
                continue;
            }
            String rest = key.substring(spelling.text().length());
            Expr meaning = rest.isEmpty() || species.containsKey(rest)
                    ? anywhere(spelling.quantity(), species.get(rest))
                    : null;
            for (boolean entering : List.of(true, false)) {
                List<String> places = entering ? ENTERING : LEAVING;
                for (String place : places) {
                    meaning = meaning != null ? meaning : placed(spelling.quantity(), rest, place, entering);
                }
            }
            if (meaning != null) {
                return new Shorthand(key, List.of(meaning), null);
            }
        }
        return null;
    }

    private @Nullable Expr placed(Quantity quantity, String rest, String place, boolean entering) {
        String other = null;
        if (rest.endsWith(place)) {
            other = rest.substring(0, rest.length() - place.length());
        } else if (rest.startsWith(place)) {
            other = rest.substring(place.length());
        }
        if (other == null || !(other.isEmpty() || species.containsKey(other))) {
            return null;
        }
        List<Symbol> symbols = symbols(quantity, entering ? volume.inlets() : volume.outlets(), species.get(other));
        if (symbols.isEmpty()) {
            return null;
        } else if (Quantity.isExtensive(symbols.get(0))) {
            return Expr.sum(symbols);
        }
        return problem.givesAlike(symbols) ? symbols.get(0) : null;
    }

    private @Nullable Expr anywhere(Quantity quantity, @Nullable String of) {
        List<Symbol> symbols = symbols(quantity, volume.streams(), of);
        boolean passesThrough = volume.inlets().size() == 1
                && volume.outlets().size() == 1
                && ((quantity == Quantity.MASS_FLOW && of == null)
                        || (volume.reactions().isEmpty()
                                && usualStream == null
                                && (quantity == Quantity.MASS_FLOW || quantity == Quantity.MOLAR_FLOW)));
        if (!symbols.isEmpty()
                && ((symbols.size() == 1 && of != null)
                        || passesThrough
                        || (symbols.size() > 1 && problem.givesAlike(symbols)))) {
            return symbols.get(0);
        }
        return symbols.stream()
                .filter(symbol -> symbol.index(0).equals(usualStream))
                .findFirst()
                .orElse(null);
    }

    /** The quantity's symbols in those of the streams that have it. In a lesson by moles, x is y where it has no other meaning. */
    private List<Symbol> symbols(Quantity quantity, List<Stream> streams, @Nullable String of) {
        return streams.stream()
                .limit(MOST_STREAMS)
                .filter(stream -> of == null || stream.carries(of))
                .map(stream -> of == null ? quantity.at(stream.id()) : quantity.at(stream.id(), of))
                .filter(symbol -> Quantity.streamOf(symbol) != null
                        && (definitions.isDefined(symbol)
                                || (of != null && quantity == Quantity.MASS_FRACTION && !problem.isByMass())))
                .toList();
    }

    /** A species in square brackets: its concentration where that is defined, or else in a gas at equilibrium, p/RT. */
    Optional<Expr> concentration(String word) {
        String id = species.get(keyOf(word));
        if (id == null || usualStream == null) {
            return Optional.empty();
        }
        Symbol concentration = Quantity.CONCENTRATION.at(usualStream, id);
        Symbol temperature = Quantity.TEMPERATURE.at(usualStream);
        Symbol pressure = Quantity.PRESSURE.at(usualStream);
        Symbol fraction = Quantity.MOLE_FRACTION.at(usualStream, id);
        if (definitions.isDefined(concentration)) {
            return Optional.of(concentration);
        } else if (!volume.reactions().isEmpty()
                && volume.reactions().stream()
                        .allMatch(reaction -> reaction.coefficients().values().stream()
                                        .mapToDouble(each -> each)
                                        .sum()
                                == 0)) {
            // What the concentrations have in common cancels.
            return Optional.<Expr>of(fraction).filter(any -> definitions.isDefined(fraction));
        }
        Expr inGas =
                fraction.times(pressure).over(Expr.of(Constants.R_LITRE_BAR).times(temperature));
        return Optional.of(inGas).filter(any -> inGas.symbols().stream().allMatch(definitions::isDefined));
    }
}
