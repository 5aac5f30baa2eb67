package balancetutor.notation.paper;

import balancetutor.algebra.Symbol;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.notation.DecimalMark;
import balancetutor.notation.Notation;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.UnitParser;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells what is written on paper beside or in place of a symbol: "5 % of", a humidity's unit, p*(52 °F), a remark on a result. */
public record PaperPhrases(Problem problem, DecimalMark mark, Predicate<String> isExpression) {
    private static final Pattern VAPOUR_PRESSURE = Pattern.compile("(?<![\\p{L}\\p{N}_])[pP](?:\\*|_?sat|_?vap)"
            + "(?:(?: ?\\((?=[^()]++\\))| at | a )(\\d{1,4}+(?:\\.\\d++)?) ?[°º]?([CFKR])\\b"
            + "(?:(?<=\\([\\d. °º]{1,12}.)\\))?|(?<=\\*)(?= *+[=/]))");

    private static final Pattern HUMIDITY_UNIT = Pattern.compile("\\b(lb|k?g)_?[vw]/(lb|kg)_?(?:da|as?)\\b");

    /** As Antoine's equation is written, with a name of the learner's own: the base, the name, and all up to the next statement. */
    private static final Pattern LOGARITHM = Pattern.compile(
            "(?:^|(?<=:)) *+(log_?10|log|ln) ?\\(? ?(" + Notation.NAME + ") ?\\)? *+=(.+?)(?=$|=>|->|[;⇒→])");

    /** A result that is compared with something, as in {@code = 1.64 > 1.5, so A is limiting}. */
    private static final Pattern COMPARISON = Pattern.compile("(= *+[\\d.,]++ ?%?) *+[<>≤≥] *+\\d[^=]*+$");

    /** A result that is given again in brackets, as in {@code = 2601 kg/h (2.60 t/h)}. */
    private static final Pattern RESTATED =
            Pattern.compile("(= *+-?[\\d.,]++ ?([^()=]+?)) *+\\((?:or |o )?(-?[\\d.,]++ ?([^()=]++))\\) *+$");

    /** A balance in words, alone or before a colon: "sugar in = sugar out". */
    private static final Pattern IN_WORDS = Pattern.compile(
            "(?i)^(?=[^:]*\\b(?:in|inputs?|entra\\p{L}*+)\\b)(?=[^:]*\\b(?:out|outputs?|sal[ei]\\p{L}*+)\\b)"
                    + "((?:[-+= ∑]|\\p{L}[\\p{L}\\p{N}]*+)++)(?::|$)");

    /** Stands for the equals sign of such words while they are read as a label. */
    private static final char EQUALS_IN_WORDS = '≝';

    /** What leads up to an equation: "(a)", "So", "Ans." or "Thus the purge is". */
    private static final Pattern LEAD_IN = Pattern.compile("(?iu)^ *+(?:\\([a-h]\\) ++)?"
            + "(?:(?:so|then|thus|hence|therefore|and|now|ans(?:wer)?|luego|entonces|así que|por (?:lo )?tanto)[.,]? ++)?"
            + "(?:(?:\\p{L}++ ){1,8}?(?:is|are|gives|es|da) ++)?(?=[^=]++=)");

    /** Thousands that a point parts, for one who writes decimal commas. */
    private static final Pattern POINTED =
            Pattern.compile("(?<![\\p{L}\\p{N}_.,])([1-9]\\d{0,2}+)\\.(\\d{3})(?![\\d.,])");

    /** Thousands that spaces part. */
    private static final Pattern SPACED =
            Pattern.compile("(?<![\\p{L}\\p{N}_.,^])\\d{1,3}+(?:[ \\u00a0\\u202f\\u2009]\\d{3}(?!\\d))++");

    /** The line itself if it has none. */
    public String respelt(String line) {
        String text = LEAD_IN.matcher(line.replaceFirst("^ *+\\*\\*(.+)\\*\\* *+$", "$1"))
                .replaceFirst("");
        text = VAPOUR_PRESSURE.matcher(text).replaceAll(this::vapourPressure);
        text = HUMIDITY_UNIT
                .matcher(text.replaceAll("(?<=\\d) ?gr(?=/lb)", " grains"))
                .replaceAll("$1/$2");
        // The conditions at which a table was read, and degrees Rankine, which would be the gas constant.
        text = text.replaceAll("@[^=]*+", "").replaceAll("(?<=\\d) R(?= *+(?:$|=))", " °R");
        // In a batch, m3 is first taken for the mass of stream 3.
        text = text.replaceAll("(?<=\\d ?(?:kg|g|mg|t|kmol|mol)/)m3\\b", "m^3");
        text = IN_WORDS.matcher(text).replaceFirst(found -> found.group(1).replace('=', EQUALS_IN_WORDS) + ":");
        if (mark == DecimalMark.COMMA || DecimalMark.shownBy(text) == DecimalMark.COMMA) {
            text = POINTED.matcher(text).replaceAll("$1$2");
        }
        text = SPACED.matcher(text).replaceAll(found -> found.group().replaceAll("\\D", ""));
        text = LOGARITHM.matcher(text).replaceFirst(this::antilogarithm);
        text = text.replaceAll("\\b(ln|log10|log) ++(" + Notation.NAME + ")(?= *+(?:[-+=)]|$))", "$1($2)");
        // The bars of a dimensional equation.
        text = text.replace(" | ", " * ");
        text = COMPARISON.matcher(text).replaceFirst("$1");
        text = RESTATED.matcher(text).replaceFirst(this::restated);
        return text.replaceAll("% (?:of|del?) ", "% * ").replaceAll("(?<=\\p{L}) (?:per|por) (?=\\p{L})", "/");
    }

    public static String asTyped(String label) {
        return label.replace(EQUALS_IN_WORDS, '=');
    }

    private String restated(MatchResult found) {
        UnitParser parser = problem.units().parser();
        boolean isSameKind = parser.parse(found.group(2))
                .flatMap(one -> parser.parse(found.group(4)).filter(one::converts))
                .isPresent();
        return Matcher.quoteReplacement(isSameKind ? found.group(1) + " = " + found.group(3) : found.group());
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
