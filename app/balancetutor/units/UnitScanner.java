package balancetutor.units;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of one unit's text. As in the textbooks, all that follows a slash is below it, so {@code J/mol K} is
 * {@code J/(mol K)}. Each method gives null where the text does not fit.
 */
final class UnitScanner {
    private static final String FANCY = "¹²³⁴⁻−–·⋅∙•×º˚∕\u00a0\u202f";
    private static final String PLAIN = "1234---*****°°/  ";
    private static final List<String> GAUGE = List.of("gauge", "gage", "(gauge)", "(gage)", "(g)");
    private static final List<String> ABSOLUTE = List.of("absolute", "abs", "(absolute)", "(abs)", "(a)");
    private static final List<String> STANDARD = List.of("(STP)", "STP", "at STP", "(std)");

    private final UnitParser parser;
    private final String typed;
    private final String text;
    private final boolean described;
    private final List<String> words = new ArrayList<>();
    private final List<Unit> factors = new ArrayList<>();
    /** The text in the table's usual names. */
    private final StringBuilder name = new StringBuilder();

    private int at;

    UnitScanner(UnitParser parser, String typed, boolean described) {
        this.parser = parser;
        this.described = described;
        this.typed = typed.strip();
        char[] plain = this.typed.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            int fancy = plain[i] < 128 ? -1 : FANCY.indexOf(plain[i]);
            plain[i] = fancy < 0 ? plain[i] : PLAIN.charAt(fancy);
        }
        text = new String(plain).stripTrailing();
    }

    UnitParser.@Nullable Match whole() {
        Unit unit = text.isEmpty() ? Unit.ONE : quotient();
        if (unit != null && unit.dimension().equals(Dimension.PRESSURE) && !unit.hasOffset()) {
            if (takeAny(GAUGE)) {
                unit = parser.gauge(unit);
                name.append(" gauge");
            } else {
                takeAny(ABSOLUTE);
            }
        } else if (unit != null && unit.dimension().timeless().equals(Dimension.VOLUME)) {
            unit = perhapsStandard(unit);
        }
        return unit == null || at < text.length()
                ? null
                : new UnitParser.Match(unit.named(name.toString()), at, words, factors);
    }

    private @Nullable Unit quotient() {
        int start = at;
        take("1");
        boolean inverse = isAtSlash();
        at = inverse ? at : start;
        name.append(inverse ? "1" : "");
        Unit unit = inverse ? Unit.ONE : product();
        while (unit != null && (take("/") || take("per"))) {
            name.append('/');
            BigDecimal count = count();
            Unit below = product();
            unit = below == null ? null : unit.per(below.scaled(count));
        }
        return unit;
    }

    private boolean isAtSlash() {
        int start = at;
        boolean slash = take("/") || take("per");
        at = start;
        return slash && !text.startsWith("per cent", start);
    }

    /** The 100 of {@code g/100 g}. */
    private BigDecimal count() {
        int start = pastSpaces(at);
        int end = start;
        if (charAt(start) == '1') {
            do {
                end++;
            } while (charAt(end) == '0');
        }
        if (end < start + 2) {
            return BigDecimal.ONE;
        }
        at = end;
        name.append(text, start, end).append(' ');
        return new BigDecimal(text.substring(start, end));
    }

    private @Nullable Unit product() {
        Unit unit = factor();
        // After a pressure, (g) is gauge and no gram.
        while (unit != null
                && !(unit.dimension().equals(Dimension.PRESSURE) && text.startsWith("(g)", pastSpaces(at)))) {
            int before = at;
            int length = name.length();
            int count = words.size();
            // A hyphen or a point joins only where it touches both sides, as in kg-K.
            boolean joined = "-.".indexOf(charAt(at)) >= 0 && charAt(at + 1) != ' ';
            at += joined ? 1 : 0;
            if (!joined) {
                take("*");
            }
            name.append(' ');
            Unit next = factor();
            if (next == null) {
                at = before;
                name.setLength(length);
                words.subList(count, words.size()).clear();
                factors.subList(count, factors.size()).clear();
                break;
            }
            unit = unit.times(next);
        }
        return unit;
    }

    private @Nullable Unit factor() {
        if (take("(")) {
            name.append('(');
            Unit inner = quotient();
            name.append(')');
            return inner != null && take(")") ? inner.power(exponent(false)) : null;
        }
        at = pastSpaces(at);
        int start = at;
        Unit unit = spelling();
        if (unit == null) {
            return null;
        }
        name.append(unit.name());
        int exponent = unit.dimension().equals(Dimension.NONE)
                ? 1
                : exponent(unit.dimension().equals(Dimension.LENGTH));
        Unit raised =
                unit.power(Math.abs(exponent)).named(unit.name() + (Math.abs(exponent) > 1 ? Math.abs(exponent) : ""));
        words.add(typed.substring(start, at));
        if (raised.dimension().equals(Dimension.VOLUME)) {
            raised = perhapsStandard(raised);
        }
        factors.add(raised);
        if (described) {
            skipDescription(raised.dimension());
        }
        return exponent < 0 ? raised.power(-1) : raised;
    }

    /** The longest of the table's spellings that ends a word here. */
    private @Nullable Unit spelling() {
        for (int end = Math.min(text.length(), at + UnitTable.LONGEST_SPELLING); end > at; end--) {
            String word = text.substring(at, end);
            UnitTable.Entry entry = UnitTable.spelt(word);
            boolean inWord = Character.isLetter(charAt(end)) && Character.isLetter(charAt(end - 1));
            // "g mol" is a gram-mole, but "g mol-1" is grams per mole.
            boolean twoUnits = word.indexOf(' ') > 0 && (text.startsWith("-1", end) || text.startsWith("^-", end));
            if (entry != null && !inWord && !twoUnits) {
                at = end;
                return parser.unitOf(entry);
            }
        }
        return null;
    }

    /** The power of {@code m3}, {@code bar^2} or {@code s-1}; 1 if none follows. */
    private int exponent(boolean ofLength) {
        int end = at + (charAt(at) == '^' ? 1 : 0);
        boolean bracketed = end > at && charAt(end) == '(';
        end += bracketed ? 1 : 0;
        boolean negative = charAt(end) == '-';
        end += negative ? 1 : 0;
        int digit = charAt(end++) - '0';
        boolean closed = !bracketed || charAt(end++) == ')';
        boolean number = Character.isDigit(charAt(end)) || (charAt(end) == '.' && Character.isDigit(charAt(end + 1)));
        if (digit < (negative ? 1 : 2) || digit > (ofLength ? 9 : 4) || !closed || number) {
            return 1;
        }
        at = end;
        name.append(ofLength && !negative ? "" : "^").append(negative ? -digit : digit);
        return negative ? -digit : digit;
    }

    private Unit perhapsStandard(Unit volume) {
        if (!takeAny(STANDARD)) {
            return volume;
        }
        name.append("(STP)");
        return parser.standard(volume);
    }

    private void skipDescription(Dimension of) {
        if (charAt(at) != ' '
                || !List.of(Dimension.MASS, Dimension.AMOUNT, Dimension.VOLUME).contains(of)) {
            return;
        }
        while (at < text.length() && "()".indexOf(charAt(at)) < 0 && !isAtSlash()) {
            at = pastSpaces(at);
            while (at < text.length() && " /()".indexOf(charAt(at)) < 0) {
                at++;
            }
        }
    }

    private boolean takeAny(List<String> choices) {
        for (String choice : choices) {
            if (take(choice)) {
                return true;
            }
        }
        return false;
    }

    /** Moves past this sign or whole word, if it comes next. */
    private boolean take(String piece) {
        int start = pastSpaces(at);
        int end = start + piece.length();
        if (!text.startsWith(piece, start)
                || (Character.isLetter(charAt(end - 1)) && Character.isLetter(charAt(end)))) {
            return false;
        }
        at = end;
        return true;
    }

    private int pastSpaces(int from) {
        int end = from;
        while (charAt(end) == ' ') {
            end++;
        }
        return end;
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }
}
