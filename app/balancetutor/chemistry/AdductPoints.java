package balancetutor.chemistry;

import balancetutor.chemistry.ChemicalNotationException.Fault;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a point that is typed for {@code ·}, as in {@code CuSO4.5H2O}, from a decimal point, as in {@code Fe0.95O}. One that
 * may well be either, as in {@code Al2O3.2SiO2}, is refused: a guess would give a wrong molar mass in silence.
 */
final class AdductPoints {
    /** Digits and points that follow an element or a bracket. Those that follow a {@code ·} count molecules. */
    private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[\\p{L})\\]])[\\d.]++");

    private static final Pattern ELEMENT = Pattern.compile("\\p{Lu}\\p{Ll}*+");
    private static final Pattern WATER_OR_AMMONIA = Pattern.compile("(H2O|NH3)(?![\\p{L}\\d(\\[])");

    /** Nobody writes a subscript of 1, or counts 05 molecules. */
    private static final Pattern PLAINLY_DECIMAL = Pattern.compile("[01]\\.\\d+|\\d+\\.0\\d*");

    private static final Set<String> ORGANIC = Set.of("C", "H", "O", "N", "S", "P", "F", "Cl");

    private final String text;

    /** Whether it names each element once, and is organic or has a plain decimal: {@code C5H7.5O2N}. */
    private final boolean empirical;

    private AdductPoints(String text) {
        this.text = text;
        List<String> elements = elementsOf(text);
        boolean organic = ORGANIC.containsAll(elements) && text.matches("C[\\d.]*+H.*");
        boolean fractional = SUBSCRIPT
                .matcher(text)
                .results()
                .anyMatch(
                        subscript -> PLAINLY_DECIMAL.matcher(subscript.group()).matches());
        empirical = Set.copyOf(elements).size() == elements.size() && (organic || fractional);
    }

    /** The formula with a {@code ·} in place of each point that joins two compounds. */
    static String marked(String formula) throws ChemicalNotationException {
        if (formula.indexOf('.') < 0) {
            return formula;
        }
        AdductPoints points = new AdductPoints(formula);
        char[] marked = formula.toCharArray();
        int partStart = 0;
        for (Matcher subscript = SUBSCRIPT.matcher(formula); subscript.find(); ) {
            partStart = Math.max(partStart, formula.lastIndexOf('·', subscript.start()) + 1);
            int joint = subscript.group().contains(".") ? points.jointIn(subscript, partStart) : -1;
            if (joint >= 0) {
                marked[subscript.start() + joint] = '·';
                partStart = subscript.end();
            }
        }
        return new String(marked);
    }

    /** The offset of the joining point among these digits and points, or −1 if there is none. */
    private int jointIn(MatchResult subscript, int partStart) throws ChemicalNotationException {
        String digits = subscript.group();
        String before = text.substring(partStart, subscript.start());
        String after = text.substring(subscript.end());
        boolean closes = after.startsWith(")") || after.startsWith("]");
        List<String> next = elementsOf(after.split("[.·]", 2)[0]);
        if (closes || next.size() < 2 || PLAINLY_DECIMAL.matcher(digits).matches()) {
            return -1;
        } else if (WATER_OR_AMMONIA.matcher(after).lookingAt()) {
            // C2.5H2O is as likely an average formula as a hydrate of carbon.
            if (before.equals("C")) {
                throw ambiguous();
            }
            return jointBeforeSolvent(digits);
        } else if (digits.matches("\\d*\\.")) {
            return digits.length() - 1;
        } else if (elementsOf(before).size() > 1 && !empirical) {
            throw ambiguous();
        }
        return -1;
    }

    /** Of several points, as in {@code K2CO3.1.5H2O} and {@code CH1.8O0.5.2H2O}, the others are decimal. */
    private int jointBeforeSolvent(String digits) throws ChemicalNotationException {
        int first = digits.indexOf('.');
        int last = digits.lastIndexOf('.');
        if (first == last) {
            return first;
        } else if (digits.matches("[01]\\.\\d+\\.\\d*")) {
            return last;
        }
        boolean onlyPoints = text.chars().filter(c -> c == '.').count() == 2;
        if (digits.matches("\\.\\d+\\.\\d+|\\d+\\.0\\.\\d+") || (onlyPoints && digits.matches("\\d+\\.\\d+\\.5"))) {
            return first;
        }
        throw ambiguous();
    }

    private ChemicalNotationException ambiguous() {
        return new ChemicalNotationException(Fault.AMBIGUOUS_POINT, text);
    }

    private static List<String> elementsOf(String part) {
        return ELEMENT.matcher(part).results().map(MatchResult::group).toList();
    }
}
