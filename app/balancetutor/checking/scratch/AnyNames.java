package balancetutor.checking.scratch;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.Meaning;
import balancetutor.notation.SymbolTable;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Flowsheet;
import balancetutor.units.FlowUnit;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import balancetutor.units.UnitSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names of a sheet with no lesson behind it: every word is an unknown, and no unit is converted.
 *
 * @param used the unknowns of the sheet, which tell a factor in brackets from a comment
 */
record AnyNames(List<Symbol> used) implements SymbolTable {
    static final String UNIT = "scratch.unit";

    private static final Flowsheet NOTHING = new Flowsheet(List.of(), List.of(), List.of());
    private static final LessonUnits UNITS = LessonUnits.of(
            UnitParser.USUAL, UnitSystem.steady(FlowUnit.parse("kg").orElseThrow()));

    /** Units that nobody takes for a name. L, m3, W and even mW are usual names of flows. */
    private static final Pattern PLAIN_UNIT = Pattern.compile(
            "kg|lbm?s?|(?:k|g|kg|lb)?-?mol(?:e|es|s)?|tonnes?|tons?|[kMG]J|kW|kcal|Btu|[kM]Pa|atm|bar|psi[ag]?|mmHg|°[CF]");

    private static final Pattern PLAIN_RATE = Pattern.compile("(?:[gtLJ]|mL|gal|m3|m³|ft3) ?/ ?(?:s|min|h|hr|day)");
    private static final Pattern INDICES =
            Pattern.compile("_?[\\[{] *+([\\p{L}\\p{N}_]++(?: *+, *+[\\p{L}\\p{N}_]++)*+) *+[\\]}]");

    /** Where the subscript of x_A, x1 or xA begins. */
    private static final Pattern SUBSCRIPT = Pattern.compile("_|\\d|(?<=^[a-ce-z])[A-Z]");

    private static final Set<String> OTHER_FUNCTIONS =
            Set.of("log", "tan", "abs", "sinh", "cosh", "tanh", "asin", "acos", "atan", "max", "min");

    @Override
    public List<Meaning> read(TypedText text, Span rest, Nested nested) throws UnreadableException {
        Span word = new Span(rest.start(), LookAlikes.endOfWord(text.plain(), rest.start()));
        String letters = word.in(text.plain());
        if (OTHER_FUNCTIONS.contains(letters) && text.after(word.end()) == '(') {
            throw text.fault(
                    word, Phrase.of("scratch.function"), letters.equals("log") ? List.of("ln", "log10") : List.of());
        }
        Matcher indices = INDICES.matcher(text.plain()).region(word.end(), rest.end());
        return List.of(
                indices.lookingAt()
                        ? new Meaning(symbolOf(letters + "_" + indices.group(1)), new Span(word.start(), indices.end()))
                        : new Meaning(symbolOf(letters), word));
    }

    /** One symbol for m1, m_1, m₁ and m[1]. */
    private static Symbol symbolOf(String word) {
        Matcher subscript = SUBSCRIPT.matcher(word);
        if (!subscript.find()) {
            return Symbol.of(word);
        }
        return new Symbol(
                word.substring(0, subscript.start()),
                Arrays.stream(word.substring(subscript.start()).split("[_, ]"))
                        .filter(index -> !index.isEmpty())
                        .toList());
    }

    /** A word of prose, or the e of e^x, is a name only if the sheet calculates with it. */
    @Override
    public boolean hasName(TypedText text, Span word) {
        String letters = word.in(text.plain());
        if (PLAIN_UNIT.matcher(letters).matches()) {
            return false;
        } else if (!letters.matches("e|\\p{L}\\p{Ll}{2,}") || used.contains(Symbol.of(letters))) {
            return true;
        }
        String before = text.plain().substring(0, word.start()).stripTrailing();
        return !letters.equals("e")
                && (before.endsWith("-") || before.endsWith("/") || "-/".indexOf(text.after(word.end())) >= 0);
    }

    @Override
    public boolean takesUnit(TypedText text, UnitParser.Match unit, int start) throws UnreadableException {
        Span span = new Span(start, unit.end());
        String typed = span.in(text.plain());
        if (typed.equals("%")) {
            return true;
        }
        Matcher first = PLAIN_UNIT.matcher(typed);
        boolean plain = first.lookingAt()
                && (first.end() == typed.length()
                        || typed.substring(first.end()).matches(" ?/.*"));
        if (plain || PLAIN_RATE.matcher(typed).matches()) {
            throw text.fault(span, UNIT);
        }
        return false;
    }

    @Override
    public Expr primed(TypedText text, Expr expr, Span prime) throws UnreadableException {
        if (expr instanceof Symbol symbol) {
            return new Symbol(symbol.name() + "′", symbol.indices());
        }
        throw text.fault(prime, "notation.unknown-sign");
    }

    @Override
    public String spell(Symbol symbol) {
        String name = symbol.name().replace("′", "");
        String subscript = String.join("_", symbol.indices());
        String joined = symbolOf(name + subscript).name().equals(name) ? name + subscript : name + "_" + subscript;
        return joined + "'".repeat(symbol.name().length() - name.length());
    }

    @Override
    public List<Symbol> completions(String partialWord) {
        return used.stream()
                .filter(symbol -> spell(symbol).startsWith(partialWord))
                .toList();
    }

    @Override
    public Flowsheet flowsheet() {
        return NOTHING;
    }

    @Override
    public LessonUnits units() {
        return UNITS;
    }

    @Override
    public @Nullable QuantityKind kindOf(Symbol symbol) {
        return null;
    }

    @Override
    public Optional<Expr> concentration(TypedText text, Span species) {
        return Optional.empty();
    }

    @Override
    public Expr integral(TypedText text, Integral integral) throws UnreadableException {
        throw text.fault(integral.span(), "scratch.integral");
    }
}
