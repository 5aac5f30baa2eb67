package balancetutor.notation;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The one reader of what learners type, over the names of a {@link SymbolTable}: any spelling that has one meaning. */
public final class Notation {
    /** The pattern of a name that a learner may give. */
    public static final String NAME = "\\p{L}[\\p{L}\\p{N}_\\u0307]*+['′’]*+";

    private static final int MOST_OTHERS = 3;

    private final SymbolTable table;

    private interface Reader<T> {
        T read(Transcript transcript) throws UnreadableException;
    }

    public Notation(SymbolTable table) {
        this.table = table;
    }

    /** With a learner's own names, each for an expression in the lesson's symbols. */
    public Notation withNames(Map<String, Expr> names) {
        Map<String, Expr> byKey = new LinkedHashMap<>();
        names.forEach((name, meaning) -> byKey.put(keyOf(name), meaning));
        return new Notation(new OwnNames(byKey, table));
    }

    /** What tells a learner's name from others: n_1 and n₁ are n1. */
    public static String keyOf(String name) {
        return LookAlikes.plain(name).replace("_", "");
    }

    public SymbolTable table() {
        return table;
    }

    private static <T> T reading(String text, Reader<T> reader) throws UnreadableException {
        Transcript transcript = Transcript.of(text);
        try {
            return reader.read(transcript);
        } catch (UnreadableException fault) {
            throw transcript.traced(fault);
        }
    }

    /** A whole line. Each symbol and number in it is a node of its own. */
    public TypedLine line(String text) throws UnreadableException {
        return reading(text, transcript -> {
            String label = new Remarks(transcript, table).removeAll();
            TypedText typed = TypedText.of(transcript.text());
            Lexer lexer = new Lexer(table);
            List<List<TypedEquation>> chains = new ArrayList<>();
            for (TokenList statement : new TokenList(typed.text(), lexer.tokens(typed, false)).statements()) {
                List<TypedEquation> chain = new ArrayList<>();
                for (Equation link : statement.chain()) {
                    chain.add(typed(table.finished(typed, link), lexer));
                }
                chains.add(List.copyOf(chain));
            }
            return new TypedLine(label, List.copyOf(chains));
        });
    }

    private static TypedEquation typed(Equation equation, Lexer lexer) {
        Map<Expr, TypedNumber> numerals = new IdentityHashMap<>();
        List<Equation> others = new ArrayList<>();
        for (Expr side : List.of(equation.left(), equation.right())) {
            side.nodes().stream()
                    .filter(lexer.numerals()::containsKey)
                    .forEach(number -> numerals.put(number, lexer.numerals().get(number)));
        }
        for (int choice = 0; choice < MOST_OTHERS; choice++) {
            int position = choice;
            Equation other = equation.map(side -> side.rewrite(node -> {
                List<Expr> meanings = lexer.others().getOrDefault(node, List.of());
                return meanings.isEmpty() ? node : meanings.get(Math.min(position, meanings.size() - 1));
            }));
            if (!other.equals(equation) && !others.contains(other)) {
                others.add(other);
            }
        }
        return new TypedEquation(equation, numerals, lexer.readXForY(), List.copyOf(others));
    }

    /** The equations of a line that must have one. */
    public TypedLine equations(String text) throws UnreadableException {
        TypedLine line = line(text);
        if (line.chains().isEmpty()) {
            throw UnreadableException.at(text, new Span(0, 0), "syntax.empty");
        }
        return line;
    }

    /** The first equation of the text. */
    public TypedEquation read(String text) throws UnreadableException {
        return equations(text).links().get(0);
    }

    public Equation equation(String text) throws UnreadableException {
        return read(text).equation();
    }

    public Expr expression(String text) throws UnreadableException {
        return reading(text, transcript -> tokens(transcript, false).expression());
    }

    /** One symbol or several, parted by commas, semicolons or spaces. */
    public List<Symbol> symbols(String text) throws UnreadableException {
        return reading(text, transcript -> tokens(transcript, true).symbols());
    }

    private TokenList tokens(Transcript transcript, boolean listing) throws UnreadableException {
        return new TokenList(transcript.text(), new Lexer(table).tokens(TypedText.of(transcript.text()), listing));
    }

    /**
     * A number or arithmetic, with or without units, as a figure in the field's unit.
     *
     * @param found the working value of each symbol that may stand in it
     */
    public TypedValue number(String text, NumberEntry field, Function<Symbol, OptionalDouble> found)
            throws UnreadableException {
        return reading(text, transcript -> new EntryReader(table, field, found).read(transcript));
    }

    /** A figure in a unit given as text, which is empty for a pure number. */
    public TypedValue number(String text, String unit, boolean isDifference) throws UnreadableException {
        return number(
                text,
                new NumberEntry(unit, table.units().parser().parse(unit).orElse(null), isDifference, null),
                symbol -> OptionalDouble.empty());
    }

    /** A value for {@code wanted}, in that symbol's working unit. A bare number is in the unit that the learner sees. */
    public TypedValue number(String text, Symbol wanted, Function<Symbol, OptionalDouble> found)
            throws UnreadableException {
        QuantityKind kind = Objects.requireNonNullElse(table.kindOf(wanted), QuantityKind.PURE);
        Unit shown = table.units().shown().of(kind);
        Unit working = table.units().working().of(kind);
        TypedValue figure = number(text, new NumberEntry(table.units().name(kind), shown, false, wanted), found);
        return new TypedValue(shown.convert(figure.value(), working), figure.lastDigit() * shown.in(working));
    }

    public TypedValue number(String text, Symbol wanted) throws UnreadableException {
        return number(text, wanted, symbol -> OptionalDouble.empty());
    }

    public String spell(Symbol symbol) {
        return table.spell(symbol);
    }

    /** Text that reads back as this equation, with numbers at full precision. */
    public String spell(Equation equation) {
        return equation.map(Expr::asStated).map(this::spelt).toString();
    }

    private Expr spelt(Expr expr) {
        return expr.rewrite(node -> {
            Derivative derivative = Derivative.in(node);
            if (derivative == null) {
                return node instanceof Symbol symbol ? Symbol.of(spell(symbol)) : node;
            }
            String of = Printer.print(spelt(derivative.of()));
            return Symbol.of("d" + (derivative.of() instanceof Symbol ? of : "(" + of + ")") + "/d"
                    + table.spellAlong(derivative.along()));
        });
    }

    public List<Symbol> completions(String partialWord) {
        return table.completions(partialWord);
    }
}
