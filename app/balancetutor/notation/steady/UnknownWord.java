package balancetutor.notation.steady;

import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Definitions;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.notation.steady.SymbolMatcher.Match;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.units.FlowUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what was probably meant by a word that is no symbol. */
record UnknownWord(
        Problem problem, ControlVolume volume, Definitions definitions, SymbolMatcher matcher, TypedText typed) {
    private static final Pattern INDICES = Pattern.compile("[\\[{(][\\p{L}\\p{N}_, ]{0,80}[\\]})]");

    UnreadableException at(int start) {
        String text = typed.text();
        String plain = typed.plain();
        int end = LookAlikes.endOfWord(plain, start);
        Matcher indices = INDICES.matcher(plain).region(end, plain.length());
        Span span = new Span(start, indices.lookingAt() ? indices.end() : end);
        String word = span.in(plain);
        if (word.equals("x")) {
            return UnreadableException.at(text, span, Phrase.of("notation.x-for-times"), List.of("*"));
        }
        if (FlowUnit.parse(word).isPresent()) {
            return UnreadableException.at(text, span, "notation.stray-unit");
        }
        List<Symbol> inStreams = matcher.withAnyStream(word);
        if (!inStreams.isEmpty()) {
            return UnreadableException.at(text, span, Phrase.of("notation.which-stream"), listed(inStreams));
        }
        SymbolMatcher looseMatcher = new SymbolMatcher(problem.flowsheet(), volume, definitions.families(), true);
        // An id that stands apart from its symbol, as in "x2 N", is joined on.
        int further = LookAlikes.endOfWord(plain, LookAlikes.skipSpaces(plain, span.end()));
        for (Span tried : List.of(span, new Span(start, further))) {
            String joined = tried.in(plain).replace(" ", "");
            List<List<Match>> loose = new WordSplit(joined, looseMatcher::at).from(0);
            if (!loose.isEmpty() && loose.get(0).get(loose.get(0).size() - 1).end() == joined.length()) {
                return UnreadableException.at(text, tried, Phrase.of("notation.meant"), WordSplit.spelt(loose));
            }
        }
        List<Symbol> near = new Completions(problem, volume, definitions).near(word);
        return near.isEmpty()
                ? UnreadableException.at(text, span, energyGuide(word).orElseGet(() -> guide(word)), List.of())
                : UnreadableException.at(text, span, Phrase.of("notation.meant"), listed(near));
    }

    private static List<String> listed(List<Symbol> symbols) {
        return symbols.stream().limit(WordSplit.OFFERED).map(Symbol::toString).toList();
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
