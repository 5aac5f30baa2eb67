package balancetutor.notation;

import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.NoMeaning;
import balancetutor.notation.SymbolMatcher.Match;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a word as one symbol or, failing that, as several side by side; and says what was probably meant if it is neither. */
final class WordReader {
    private static final int OFFERED = 6;
    private static final Pattern INDICES = Pattern.compile("[\\[{(][\\p{L}\\p{N}_, ]{0,80}[\\]})]");

    private final Problem problem;
    private final ControlVolume volume;
    private final Definitions definitions;
    private final SymbolMatcher matcher;
    private @Nullable SymbolMatcher looseMatcher;

    WordReader(Problem problem, ControlVolume volume) {
        this.problem = problem;
        this.volume = volume;
        definitions = new Definitions(problem, Composition.FRACTIONS, problem.usesExtents());

        matcher = new SymbolMatcher(problem.flowsheet(), volume, definitions.families(), false);
    }

    Definitions definitions() {
        return definitions;
    }

    /** The number that the lesson's author gave this name, such as a rate constant's. */
    Optional<Double> namedNumber(String name) {
        return definitions.families().stream()
                .flatMap(family -> family.namedNumber(name).stream())
                .findFirst();
    }

    /** The fault of a symbol that the lesson gives no meaning. */
    UnreadableException undefined(Symbol symbol, String text, Span span) {
        NoMeaning why = definitions.whyUndefined(symbol, volume);
        return UnreadableException.at(
                text,
                span,
                why.reason(),
                why.instead().stream().map(Symbol::toString).toList());
    }

    boolean isDefined(Symbol symbol) {
        return definitions.isDefined(symbol);
    }

    /** Whether a symbol of the lesson runs from {@code start} to {@code end} or further. */
    boolean hasSymbol(String plain, int start, int end) {
        return matcher.at(plain, start).stream().anyMatch(match -> match.end() >= end && isWhole(plain, match));
    }

    /** Whether the text is this symbol and no other. */
    boolean readsAs(String text, Symbol symbol) {
        String plain = LookAlikes.plain(text);
        List<List<Match>> readings = readings(matcher, plain, 0, new HashMap<>());
        return readings.size() == 1
                && readings.get(0).size() == 1
                && readings.get(0).get(0).end() == plain.length()
                && readings.get(0).get(0).symbol().equals(symbol);
    }

    /** The symbols of the word that begins at {@code start}. */
    List<Match> read(String text, String plain, int start) throws UnreadableException {
        List<List<Match>> readings = readings(matcher, plain, start, new HashMap<>());
        if (readings.isEmpty()) {
            throw unknown(text, plain, start);
        }
        List<Match> reading = readings.get(0);
        Span span = new Span(start, reading.get(reading.size() - 1).end());
        if (readings.size() > 1) {
            throw UnreadableException.at(text, span, Phrase.of("notation.ambiguous-symbol"), spelt(readings));
        } else if (reading.get(0).isAbsent()
                && !matcher.withAnyStream(span.in(plain)).isEmpty()) {
            throw unknown(text, plain, start);
        }
        return reading;
    }

    private static List<String> spelt(List<List<Match>> readings) {
        return readings.stream()
                .map(reading ->
                        reading.stream().map(match -> match.symbol().toString()).collect(Collectors.joining("*")))
                .toList();
    }

    private static boolean isWhole(String plain, Match match) {
        char next = LookAlikes.at(plain, match.end());
        return !LookAlikes.inWord(plain, match.end() - 1)
                || !(LookAlikes.inWord(plain, match.end())
                        || (next == '.' && Character.isDigit(LookAlikes.at(plain, match.end() + 1))));
    }

    private static List<List<Match>> readings(
            SymbolMatcher matcher, String plain, int start, Map<Integer, List<List<Match>>> known) {
        List<List<Match>> readings = known.get(start);
        if (readings != null) {
            return readings;
        }
        List<Match> matches = matcher.at(plain, start);
        int longest = matches.stream()
                .filter(match -> isWhole(plain, match))
                .mapToInt(Match::end)
                .max()
                .orElse(-1);
        List<List<Match>> all = new ArrayList<>();
        for (Match match : matches) {
            if (match.end() == longest) {
                all.add(List.of(match));
            } else if (longest < 0) {
                for (List<Match> rest : readings(matcher, plain, match.end(), known)) {
                    List<Match> joined = new ArrayList<>(List.of(match));
                    joined.addAll(rest);
                    all.add(joined);
                }
            }
        }
        int least = all.stream().mapToInt(WordReader::doubt).min().orElse(0);
        Set<List<Symbol>> seen = new HashSet<>();
        readings = all.stream()
                .filter(reading -> doubt(reading) == least
                        && seen.add(reading.stream().map(Match::symbol).toList()))
                .limit(OFFERED)
                .toList();
        known.put(start, readings);
        return readings;
    }

    private static int doubt(List<Match> reading) {
        return reading.stream().mapToInt(Match::doubt).sum();
    }

    private UnreadableException unknown(String text, String plain, int start) {
        int end = LookAlikes.endOfWord(plain, start);
        Matcher indices = INDICES.matcher(plain).region(end, plain.length());
        Span span = new Span(start, indices.lookingAt() ? indices.end() : end);
        String word = span.in(plain);
        if (word.equalsIgnoreCase("x")) {
            return UnreadableException.at(text, span, Phrase.of("notation.x-for-times"), List.of("*"));
        }
        if (FlowUnit.parse(word).isPresent()) {
            return UnreadableException.at(text, span, "notation.stray-unit");
        } else if (word.matches("[Ff].+") && hasSymbol(problem.flow().letter() + word.substring(1), 0, word.length())) {
            return UnreadableException.at(
                    text,
                    span,
                    Phrase.of("notation.meant"),
                    List.of(problem.flow().letter() + word.substring(1)));
        }
        List<Symbol> inStreams = matcher.withAnyStream(word);
        if (!inStreams.isEmpty()) {
            return UnreadableException.at(text, span, Phrase.of("notation.which-stream"), listed(inStreams));
        }
        if (looseMatcher == null) {
            looseMatcher = new SymbolMatcher(problem.flowsheet(), volume, definitions.families(), true);
        }
        // An id that stands apart from its symbol, as in "x2 N", is joined on.
        int further = LookAlikes.endOfWord(plain, LookAlikes.skipSpaces(plain, span.end()));
        for (Span tried : List.of(span, new Span(start, further))) {
            String joined = tried.in(plain).replace(" ", "");
            List<List<Match>> loose = readings(looseMatcher, joined, 0, new HashMap<>());
            if (!loose.isEmpty() && loose.get(0).get(loose.get(0).size() - 1).end() == joined.length()) {
                return UnreadableException.at(text, tried, Phrase.of("notation.meant"), spelt(loose));
            }
        }
        List<Symbol> near = new Completions(problem, volume, definitions).near(word);
        return near.isEmpty()
                ? UnreadableException.at(text, span, energyGuide(word).orElseGet(() -> guide(word)), List.of())
                : UnreadableException.at(text, span, Phrase.of("notation.meant"), listed(near));
    }

    private static List<String> listed(List<Symbol> symbols) {
        return symbols.stream().limit(OFFERED).map(Symbol::toString).toList();
    }

    private Phrase guide(String word) {
        if (word.matches("(G|ξ|xi|extent).*") && !volume.reactions().isEmpty()) {
            Reaction first = volume.reactions().get(0);
            return Phrase.of("notation.unknown-reaction")
                    .with("example", definitions.variables(first).get(0))
                    .withAll("reactions", volume.reactions(), reaction -> new Mention.Text(reaction.id()));
        }
        List<Stream> streams = volume.streams().isEmpty() ? problem.flowsheet().streams() : volume.streams();
        Stream example =
                streams.stream().filter(stream -> !stream.isPure()).findFirst().orElse(streams.get(0));
        return Phrase.of("notation.unknown-symbol")
                .with("flow", definitions.total(example))
                .with("fraction", definitions.part(example, example.species().get(0)))
                .withAll("streams", streams, stream -> new Mention.OfStream(stream.id()))
                .withAll("species", volume.species(), Mention.Text::new);
    }

    /** What to say of a word that is no symbol, if it looks like one of energy. */
    private Optional<Phrase> energyGuide(String word) {
        if (!problem.conditions().areInUse()) {
            return Optional.empty();
        } else if (word.equals("Q") || word.equals("W")) {
            return Optional.of(Phrase.of(word.equals("Q") ? "notation.no-heat" : "notation.no-work"));
        } else if (word.matches("[kMG]?[JW]|k?cal|Btu|K")) {
            return Optional.of(Phrase.of("notation.energy-unit").with("unit", problem.unitName(Quantity.HEAT)));
        }
        return problem.hasEnergyBalances()
                        && !volume.streams().isEmpty()
                        && word.matches("([TPQWHhΔλ]|d[HhT]|[Cc]_?p).*")
                ? Optional.of(Phrase.of("notation.unknown-thermal")
                        .with(
                                "temperature",
                                Quantity.TEMPERATURE.at(volume.streams().get(0).id()))
                        .with(
                                "enthalpy",
                                Quantity.ENTHALPY_CHANGE.at(
                                        volume.streams().get(0).id(),
                                        volume.streams().get(0).species().get(0)))
                        .withAll("streams", volume.streams(), stream -> new Mention.OfStream(stream.id())))
                : Optional.empty();
    }
}
