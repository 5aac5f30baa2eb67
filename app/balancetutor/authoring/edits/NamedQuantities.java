package balancetutor.authoring.edits;

import balancetutor.algebra.Parser;
import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns the names in a steady problem's expression into ids: {@code n[recycle,propylene]}, {@code propylene in recycle},
 * {@code recycle/fresh feed} or {@code R/F}. A name that fits two things is left as it is, for the reader to refuse.
 */
public final class NamedQuantities {
    private static final String START = "(?<![\\p{L}\\p{N}_.])";
    private static final String END = "(?![\\p{L}\\p{N}_]|\\s*+[\\[(])";

    private final Draft draft;
    private final Flowsheet flowsheet;
    private final Set<String> defined = new HashSet<>();

    private NamedQuantities(Draft draft) {
        this.draft = draft;
        flowsheet = draft.flowsheet();
        List.of(IdKind.PARAMETER, IdKind.FIND).forEach(kind -> defined.addAll(kind.idsIn(draft)));
    }

    /** The expression in the notation of lesson files. */
    public static String spelt(Draft draft, String typed) {
        if (TimeEdits.isOn(draft) || typed.length() > Parser.MAX_LENGTH) {
            return LawNotation.spelt(draft, "", typed);
        }
        NamedQuantities names = new NamedQuantities(draft);
        return LawNotation.spelt(draft, "", names.inWords(SymbolScanner.changed(typed, false, names::byIds)));
    }

    private Symbol byIds(Symbol symbol) {
        List<String> indices = new ArrayList<>(symbol.indices());
        String stream = Quantity.streamOf(symbol);
        String species = Quantity.speciesOf(symbol);
        // V[R] is the volume of reactor R, even where R is also the initial of the recycle.
        if (stream != null
                && flowsheet.meaningOf(symbol).equals(symbol)
                && !(symbol.name().equals("V") && flowsheet.hasUnit(stream))) {
            stream(stream).ifPresent(id -> indices.set(0, id));
        }
        if (species != null) {
            ChemistryEdits.find(draft, species).ifPresent(found -> indices.set(indices.size() - 1, found.id()));
        }
        return new Symbol(symbol.name(), indices);
    }

    private String inWords(String text) {
        String streams = anyOf(
                text,
                flowsheet.streams().stream()
                        .flatMap(each -> List.of(each.id(), each.name()).stream())
                        .toList());
        String species = anyOf(
                text,
                flowsheet.species().stream()
                        .flatMap(each -> List.of(each.id(), each.name()).stream())
                        .toList());
        // "en" and its articles are the Spanish. What is in brackets has been dealt with.
        Pattern phrase = Pattern.compile(
                "\\[[^\\[\\]]*+]|" + START + "(?:(" + species + ")\\s+(?:in|en)\\s+(?:(?:the|el|la)\\s+)?)?"
                        + "((?:stream|corriente)\\s+)?(" + streams + "|\\p{Lu})" + END);
        return SymbolScanner.replace(phrase, text, found -> {
            String name = found.group(3);
            boolean alone = found.group(1) == null && found.group(2) == null;
            if (name == null || (alone && (defined.contains(name) || Character.isDigit(name.charAt(0))))) {
                return found.group();
            }
            Quantity flow = draft.outline().flow();
            return stream(name)
                    .flatMap(id -> found.group(1) == null
                            ? Optional.of(flow.at(id))
                            : ChemistryEdits.find(draft, found.group(1)).map(each -> flow.at(id, each.id())))
                    .map(Symbol::toString)
                    .orElse(found.group());
        });
    }

    /** A pattern for those of the names that occur, the longest first, so that "fresh feed" is not taken for "feed". */
    private static String anyOf(String text, List<String> names) {
        String lower = text.toLowerCase(Locale.ROOT);
        return names.stream()
                .filter(name -> !name.isEmpty() && lower.contains(name.toLowerCase(Locale.ROOT)))
                .sorted(Comparator.comparingInt(name -> -name.length()))
                .map(name -> "|(?iu:" + Pattern.quote(name) + ")")
                .collect(Collectors.joining("", "(?!)", ""));
    }

    /** The stream with this id or name; for a capital letter, the only one whose name begins with it. */
    private Optional<String> stream(String name) {
        if (flowsheet.hasStream(name)) {
            return Optional.of(name);
        }
        boolean initial = name.matches("\\p{Lu}");
        List<String> meant = flowsheet.streams().stream()
                .filter(each -> initial
                        ? each.name().toUpperCase(Locale.ROOT).startsWith(name)
                        : each.name().equalsIgnoreCase(name))
                .map(Stream::id)
                .toList();
        return meant.size() == 1 && !name.isEmpty() ? Optional.of(meant.get(0)) : Optional.empty();
    }
}
