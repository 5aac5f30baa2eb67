package balancetutor.checking.working;

import balancetutor.algebra.Symbol;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells what is written on paper in place of a symbol: a name of several words, "5 % of", a humidity's unit, or p*(52 °F). */
record PaperPhrases(Problem problem, Names names, Predicate<String> isExpression) {
    private static final String WORDS = "\\p{L}\\p{Ll}{2,}+(?: \\p{L}[\\p{L}\\p{N}]++){1,4}+";
    private static final Pattern SUBJECT = Pattern.compile("(?:^|:) *+(" + WORDS + ") *+=");
    private static final Pattern VAPOUR_PRESSURE = Pattern.compile("(?<![\\p{L}\\p{N}_])[pP](?:\\*|_?sat|_?vap)"
            + "(?:(?: ?\\((?=[^()]++\\))| at | a )(\\d{1,4}+(?:\\.\\d++)?) ?[°º]?([CFKR])\\b"
            + "(?:(?<=\\([\\d. °º]{1,12}.)\\))?|(?<=\\*)(?= *+=))");

    private static final Pattern HUMIDITY_UNIT = Pattern.compile("\\b(lb|k?g)_?[vw]/(lb|kg)_?(?:da|as?)\\b");

    /** As Antoine's equation is written, with a name of the learner's own: the base, the name, and all up to the next statement. */
    private static final Pattern LOGARITHM = Pattern.compile(
            "(?:^|(?<=:)) *+(log_?10|log|ln) ?\\(? ?(" + Names.WORD + ") ?\\)? *+=(.+?)(?=$|=>|->|[;⇒→])");

    /** The gas law, quoted in its usual letters before the numbers are put in. */
    private static final Pattern GAS_LAW = Pattern.compile(
            "= *+(?:[Pp] ?\\*?(?:V|MW?) ?/ ?\\(?Z?R ?\\*?T\\)?|Z?n ?\\*?R ?\\*?T ?/ ?[PpV]) *+(?==)");

    /** A word that is neither a number's unit nor alone before the first equals sign. */
    private static final Pattern NAME_IN_USE =
            Pattern.compile("(?<![\\p{L}\\p{N}_\\[,]|\\d )(?!(?<=^|: )" + Names.WORD + " *+=)" + Names.WORD + "(?!\\[)");

    private static final String UNIT = " ?(?![eE][-+]?\\d|[xX] ?10)[\\p{L}°].*";

    /** The line itself if it has none. */
    String respelt(String line) {
        String text = VAPOUR_PRESSURE.matcher(line).replaceAll(this::vapourPressure);
        text = HUMIDITY_UNIT
                .matcher(text.replaceAll("(?<=\\d) ?gr(?=/lb)", " grains"))
                .replaceAll("$1/$2");
        text = GAS_LAW.matcher(text).replaceAll("");
        text = LOGARITHM.matcher(text).replaceFirst(this::antilogarithm);
        Matcher subject = SUBJECT.matcher(text);
        if (subject.find() && Arrays.stream(subject.group(1).split(" ")).noneMatch(isExpression)) {
            text = text.substring(0, subject.start(1))
                    + subject.group(1).replace(' ', '_')
                    + text.substring(subject.end(1));
        }
        text = text.replaceAll("% (?:of|del?) ", "% * ");
        
        for (Names.Name name : names.all()) {
            String spaced = name.text().replace('_', ' ');
            if (spaced.matches(WORDS)) {
                // After a unit, as in lb/lb dry air, the words only say what it is of.
                text = text.replaceAll("(^|[-=+*/(] *+)" + spaced + "\\b", "$1" + name.text());
            }
        }
        return text;
    }

    /**
     * The line with each aside as the number that its own line ended in, first bare and then with its unit. After {@code Q = 120 gpm
     * = 0.2674 ft3/s}, a learner who writes {@code Q/A} divides 0.2674.
     */
    List<String> withResults(String line) {
        return java.util.stream.Stream.of(false, true)
                .map(withUnit -> NAME_IN_USE.matcher(line).replaceAll(found -> Matcher.quoteReplacement(names.called(found.group())
                        .filter(name -> name.aside() && !name.result().isEmpty())
                        .map(name -> "(" + (withUnit ? name.result() : name.result().replaceFirst(UNIT, "")) + ")")
                        .orElse(found.group()))))
                .filter(text -> !text.equals(line))
                .distinct()
                .toList();
    }

    /** {@code ln p = 5.2} defines p as {@code exp(5.2)}, if p has no meaning yet. */
    private String antilogarithm(MatchResult found) {
        if (isExpression.test(found.group(2))) {
            return Matcher.quoteReplacement(found.group());
        }
        String inverse = found.group(1).equals("ln") ? " = exp(" : " = 10^(";
        StringBuilder chain = new StringBuilder(" " + found.group(2));
        for (String term : found.group(3).split("=", -1)) {
            chain.append(inverse).append(term.strip()).append(')');
        }
        return Matcher.quoteReplacement(chain + " ");
    }

    /** The lesson's own symbol if just one is at that given temperature, and otherwise a name that is checked where it is used. */
    private String vapourPressure(MatchResult found) {
        Set<Symbol> used = VapourSymbols.usedIn(problem);
        if (used.isEmpty()) {
            return found.group();
        } else if (found.group(1) == null) {
            return "psat";
        }
        double degrees = Double.parseDouble(found.group(1));
        List<Symbol> meant = used.stream()
                .filter(symbol -> Quantity.VAPOUR_PRESSURE.names(symbol) && isGivenAt(symbol.index(0), degrees))
                .toList();
        return meant.size() == 1 && problem.unitName(Quantity.TEMPERATURE).endsWith(found.group(2))
                ? meant.get(0).toString()
                : "psat_" + found.group(1).replace('.', '_') + found.group(2);
    }

    private boolean isGivenAt(String stream, double degrees) {
        return problem.given().stream()
                .anyMatch(datum -> datum.symbol().equals(Quantity.TEMPERATURE.at(stream))
                        && Math.abs(problem.shown(datum.symbol(), datum.value()) - degrees) < 1e-6);
    }
}
