package balancetutor.notation;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Token;
import balancetutor.units.Dimension;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number with its unit, converts it to the lesson's working units, and keeps how it was typed. */
final class NumeralReader {
    private static final Pattern POWER_OF_TEN =
            Pattern.compile(" *+[*xX] *+10\\^(?:([-+]?\\d{1,2}+)|[({]([-+]?\\d{1,2}+)[)}])(?![.,^]\\d)");

    private static final Pattern DOUBTFUL = Pattern.compile("-?[1-9]\\d{0,2}+,\\d{3}(?![\\d.,])");

    private final SymbolTable table;
    private final Map<Expr, TypedNumber> numerals = new IdentityHashMap<>();

    NumeralReader(SymbolTable table) {
        this.table = table;
    }

    Map<Expr, TypedNumber> numerals() {
        return numerals;
    }

    /** Adds the token of the number at this place, and gives its end. */
    int read(TypedText text, int start, List<Token> tokens) throws UnreadableException {
        TypedDigits digits = TypedDigits.read(text.text(), text.plain(), start);
        Optional<ConversionFactor> factor =
                ConversionFactor.at(text, digits, table.units().parser());
        if (factor.isPresent() && !follows(tokens, '^')) {
            Span span = new Span(start, factor.get().end());
            add(
                    tokens,
                    factor.get().value(),
                    new TypedNumber(factor.get().lastDigit(), false, Dimension.NONE),
                    span,
                    text);
            return span.end();
        }
        Matcher power = POWER_OF_TEN
                .matcher(text.plain())
                .region(digits.end(), text.plain().length());
        // After a / or a ^, the power of ten may belong to the whole, and is left to the rules of arithmetic.
        if (!follows(tokens, '/') && !follows(tokens, '^') && power.lookingAt()) {
            digits = digits.timesTenTo(Integer.parseInt(power.group(power.group(1) == null ? 2 : 1)), power.end());
        }
        if (isExponent(tokens)) {
            // In 10^6 mg the unit is the power's.
            Span span = new Span(start, digits.end());
            add(tokens, digits.value(), new TypedNumber(digits.lastDigit(), digits.whole(), null), span, text);
            return afterBracket(text, span.end(), tokens);
        }
        UnitParser.Match suffix = unitAfter(text, digits.end());
        Span span = new Span(start, suffix == null ? digits.end() : suffix.end());
        if (suffix == null) {
            add(tokens, digits.value(), new TypedNumber(digits.lastDigit(), digits.whole(), null), span, text);
            return span.end();
        }
        // In "1/3 t/h" the unit belongs to the whole fraction.
        Unit unit =
                isOfWholeFraction(suffix.unit(), digits, tokens) ? suffix.unit().power(-1) : suffix.unit();
        // In −10 °C the sign comes before the change to kelvins.
        boolean belowZero = unit.hasOffset() && OperatorReader.endInMinus(tokens);
        Span whole = belowZero ? tokens.remove(tokens.size() - 1).span().to(span) : span;
        Unit own = table.units().working().of(unit.dimension());
        double value = unit.convert(belowZero ? -digits.value() : digits.value(), own);
        boolean isWhole = digits.whole() && (!unit.dimension().equals(Dimension.NONE) || value == Math.rint(value));
        add(
                tokens,
                value,
                new TypedNumber(
                        digits.lastDigit() * unit.in(own),
                        isWhole,
                        unit.dimension(),
                        unit.convert(0, own),
                        table.units().working().kindOf(unit.dimension())),
                whole,
                text);
        return span.end();
    }

    /** Adds the factor of a unit that follows a closing bracket, if one does, and gives its end. */
    int afterBracket(TypedText text, int after, List<Token> tokens) throws UnreadableException {
        UnitParser.Match suffix =
                text.after(after) == '(' || Character.isDigit(text.after(after)) ? null : unitAfter(text, after);
        if (suffix == null) {
            return after;
        }
        Dimension dimension = suffix.unit().dimension();
        QuantityKind kind = table.units().working().kindOf(dimension);
        Span span = new Span(LookAlikes.skipSpaces(text.plain(), after), suffix.end());
        tokens.add(new Token.Sign('*', span));
        add(
                tokens,
                suffix.unit().in(table.units().working().of(dimension)),
                new TypedNumber(0, true, null, 0, kind == null ? null : kind.difference()),
                span,
                text);
        return suffix.end();
    }

    /** A name for a number is as exact as a datum. */
    void addNamed(Expr number, QuantityKind kind) {
        boolean pure = kind == QuantityKind.PURE;
        numerals.put(
                number,
                new TypedNumber(
                        0, true, pure ? null : table.units().working().of(kind).dimension(), 0, pure ? null : kind));
    }

    private void add(List<Token> tokens, double value, TypedNumber numeral, Span span, TypedText text) {
        String typed =
                span.in(text.text()).replace('−', '-').replaceAll(" {2,}", " ").replace(" /", "/");
        // Shown by itself, the number must still say which its comma was.
        Matcher doubtful = DOUBTFUL.matcher(typed);
        if (doubtful.lookingAt()) {
            typed = typed.replaceFirst(",", DecimalMark.shownBy(text.plain()) == DecimalMark.POINT ? "" : ".");
        }
        Expr.Num number = new Expr.Num(value, typed);
        numerals.put(number, numeral);
        tokens.add(new Token.Operand(number, span));
    }

    /** The longest unit that follows and is meant as one. */
    private UnitParser.@Nullable Match unitAfter(TypedText text, int after) throws UnreadableException {
        int start = LookAlikes.skipSpaces(text.plain(), after);
        if (text.at(start) == '(' || (Character.isDigit(text.at(start)) && start == after)) {
            return null;
        }
        for (UnitParser.Match match : table.units().parser().matchesAt(text.plain(), start)) {
            if (table.takesUnit(text, match, start)) {
                return match;
            }
        }
        return null;
    }

    /** Nobody divides a bare number by a flow, but 250/2 kg/L is a volume. A 1 over anything is a fraction. */
    private boolean isOfWholeFraction(Unit unit, TypedDigits digits, List<Token> tokens) {
        if (!follows(tokens, '/')
                || tokens.size() < 2
                || !(tokens.get(tokens.size() - 2) instanceof Token.Operand above)) {
            return false;
        }
        TypedNumber numeral = numerals.get(above.value());
        return numeral != null
                && numeral.dimension() == null
                && (FlowUnit.Kind.of(unit.dimension()).isPresent()
                        || (above.value().isNumber(1)
                                && digits.whole()
                                && unit.dimension().time() < 0));
    }

    /** Of ten. The unit after the 2 of r^2 cm could as well be r's. */
    private static boolean isExponent(List<Token> tokens) {
        List<Token> before = follows(tokens, '-') ? tokens.subList(0, tokens.size() - 1) : tokens;
        return follows(before, '^')
                && before.size() > 1
                && before.get(before.size() - 2) instanceof Token.Operand base
                && base.value().isNumber(10);
    }

    private static boolean follows(List<Token> tokens, char sign) {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1) instanceof Token.Sign last && last.sign() == sign;
    }
}
