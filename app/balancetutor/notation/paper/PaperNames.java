package balancetutor.notation.paper;

import balancetutor.algebra.NamedFunction;
import balancetutor.notation.Notation;
import balancetutor.process.Flowsheet;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells the names that are used on paper and that the notation has no word for, such as "O2 fed" or "y_CO (dry)".
 *
 * @param names those given so far, each with the number that its line ended in if it is an aside, and otherwise with no text
 */
public record PaperNames(Flowsheet flowsheet, Map<String, String> names, Predicate<String> isExpression) {
    /** Words, perhaps with commas, brackets or a per cent sign, alone before the first equals sign. */
    private static final Pattern SUBJECT = Pattern.compile("(?:^|:) *+([%(]? ?\\p{L}[\\p{L}\\p{N}_ ,()°/]{1,60}?) *+=");

    private static final Pattern PROSE = Pattern.compile("\\p{L}\\p{Ll}{2,}+|in");

    /** A word that is neither a number's unit nor alone before the first equals sign. */
    private static final Pattern NAME_IN_USE = Pattern.compile(
            "(?<![\\p{L}\\p{N}_\\[,]|\\d )(?!(?<=^|: )" + Notation.NAME + " *+=)" + Notation.NAME + "(?!\\[)");

    private static final Pattern UNIT = Pattern.compile(" ?(?![eE][-+]?\\d|[xX] ?10)[\\p{L}°].*");

    /** The line itself if it has none. */
    public String respelt(String line) {
        String text = line;
        Matcher subject = SUBJECT.matcher(text);
        if (subject.find() && describes(subject.group(1))) {
            String name = String.join("_", wordsOf(subject.group(1).replace("/", " per ")));
            text = text.substring(0, subject.start(1)) + name + text.substring(subject.end(1));
        }
        for (String name : names.keySet()) {
            if (name.contains("_")) {
                // After a unit, as in lb/lb dry air, the words only say what it is of.
                text = text.replaceAll("(^|[-=+*/(] *+)" + name.replace("_", "[_ ,]") + "\\b", "$1" + name);
            } else if (name.startsWith("Δ")) {
                text = text.replaceAll("(?<=[\\p{L}\\u0307])" + name, " " + name);
            }
        }
        return text;
    }

    private static List<String> wordsOf(String subject) {
        return Arrays.stream(subject.replace("%", "percent ").split("[ ,()°/]++"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Symbols side by side are a product, so one may stand among the words only with a comma or a bracket to qualify it. */
    private boolean describes(String subject) {
        List<String> words = wordsOf(subject);
        if (words.size() < 2) {
            return false;
        }
        List<String> meaningless = words.stream()
                .filter(word -> word.matches("\\d++") || !isExpression.test(word))
                .toList();
        if (subject.contains("/")) {
            return meaningless.equals(words)
                    && words.stream()
                            .allMatch(word -> isSpecies(flowsheet, word)
                                    || PROSE.matcher(word).matches());
        }
        boolean isQualified = words.size() == 2 && subject.matches(".*[,()].*");
        return (isQualified || meaningless.equals(words))
                && meaningless.stream()
                        .anyMatch(word -> PROSE.matcher(word).matches()
                                && NamedFunction.called(word).isEmpty());
    }

    public static boolean isSpecies(Flowsheet flowsheet, String word) {
        return flowsheet.species().stream()
                .anyMatch(species -> species.aliases().contains(word));
    }

    /**
     * The line with each aside as the number that its own line ended in, first bare and then with its unit. After {@code Q = 120 gpm
     * = 0.2674 ft3/s}, a learner who writes {@code Q/A} divides 0.2674.
     */
    public List<String> withResults(String line) {
        Set<String> texts = new LinkedHashSet<>();
        texts.add(replacingAsides(line, result -> UNIT.matcher(result).replaceFirst("")));
        texts.add(replacingAsides(line, UnaryOperator.identity()));
        texts.remove(line);
        return List.copyOf(texts);
    }

    private String replacingAsides(String line, UnaryOperator<String> number) {
        return NAME_IN_USE
                .matcher(line)
                .replaceAll(found -> Matcher.quoteReplacement(names.entrySet().stream()
                        .filter(name -> Notation.keyOf(name.getKey()).equals(Notation.keyOf(found.group()))
                                && !name.getValue().isEmpty())
                        .findFirst()
                        .map(name -> "(" + number.apply(name.getValue()) + ")")
                        .orElse(found.group())));
    }
}
