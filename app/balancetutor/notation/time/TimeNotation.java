package balancetutor.notation.time;

import balancetutor.algebra.Derivative;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.Token;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.ShownUnits;
import balancetutor.message.Phrase;
import balancetutor.notation.EditorNotation;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.ShownUnitsReading;
import balancetutor.notation.TokenList;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.notation.TypedValue;
import balancetutor.notation.UnreadableException;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import balancetutor.units.LessonUnits;
import balancetutor.units.Unit;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The learner's notation in a lesson in time: any spelling that has one meaning. */
public final class TimeNotation implements EditorNotation {
    private static final int MOST_COMPLETIONS = 60;

    private final Dynamics dynamics;
    private final List<ProcessUnit> units;
    private final TimeVocabulary words;

    /** The unit's symbols need no index. With none, an index may be left out only where the whole lesson leaves no doubt. */
    public TimeNotation(Dynamics dynamics, @Nullable ProcessUnit unit) {
        this.dynamics = dynamics;
        units = unit == null ? dynamics.flowsheet().units() : List.of(unit);
        words = new TimeVocabulary(dynamics, units);
    }

    private TimeLexer lexer(String text) throws UnreadableException {
        return new TimeLexer(dynamics, units, words, text);
    }

    @Override
    public Equation equation(String text) throws UnreadableException {
        return read(text).equation();
    }

    /** The equation, with how its numbers were typed. */
    public TypedEquation read(String text) throws UnreadableException {
        TimeLexer lexer = lexer(text);
        Equation equation = new TokenList(text, lexer.tokens(false)).equation();
        return new TypedEquation(equation, lexer.numerals(), false);
    }

    /**
     * The equation in working units, if its symbols and bare numbers are meant in the shown ones. Empty if that would change
     * nothing.
     *
     * @param bySides whether each side is to keep the figure that it has in the shown units
     */
    public Optional<TypedEquation> readInShownUnits(String text, boolean bySides) throws UnreadableException {
        LessonUnits lessonUnits = dynamics.units();
        TimeLexer lexer = lexer(text);
        Equation equation = new TokenList(text, lexer.tokens(false)).equation();
        Map<Expr, TypedNumber> numerals = new IdentityHashMap<>(lexer.numerals());
        lexer.dimensions()
                .forEach((number, dimension) -> numerals.computeIfPresent(
                        number,
                        (key, typed) -> new TypedNumber(
                                typed.lastDigit(),
                                typed.whole(),
                                dimension,
                                typed.offset(),
                                lessonUnits.working().kindOf(dimension))));
        ShownUnits shown = dynamics.shown();
        // Where every number has a unit of its own, the lesson's play no part.
        if (!numerals.isEmpty()
                && numerals.size() == lexer.dimensions().size()
                && equation.symbols().stream().allMatch(symbol -> shown.kindOfVariable(symbol) != null)) {
            return Optional.empty();
        }
        return new ShownUnitsReading(lessonUnits, numerals, shown::kindOfVariable).inTime(equation, bySides);
    }

    @Override
    public Expr expression(String text) throws UnreadableException {
        TimeLexer lexer = lexer(text);
        return lexer.parse(lexer.tokens(false));
    }

    /** One symbol or several, parted by commas, semicolons or spaces. */
    public List<Symbol> symbols(String text) throws UnreadableException {
        return new TokenList(text, lexer(text).tokens(true)).symbols();
    }

    /** A value for {@code wanted}, in that symbol's unit: a number or arithmetic, with or without units. */
    public TypedValue number(String text, @Nullable Symbol wanted) throws UnreadableException {
        return number(text, wanted == null ? "" : dynamics.unitOf(wanted));
    }

    /** The same in a unit given as text, which is empty for a pure number. A bare number is in that unit already. */
    public TypedValue number(String text, String unit) throws UnreadableException {
        return number(text, unit, false);
    }

    /** @param isDifference whether it is a step in temperature, so that 10 K is 18 °F */
    public TypedValue number(String text, String unit, boolean isDifference) throws UnreadableException {
        String stripped = text.stripTrailing();
        Unit target = dynamics.units().parser().parse(unit).orElse(null);
        boolean foreign = target == null && stripped.endsWith(unit);
        TimeLexer lexer = lexer(foreign ? stripped.substring(0, stripped.length() - unit.length()) : text);
        List<Token> tokens = lexer.tokens(false);
        Span all = new Span(0, text.length());
        if (tokens.isEmpty()) {
            throw UnreadableException.at(text, all, "notation.no-number");
        }
        for (Token token : tokens) {
            if (token instanceof Token.Operand operand
                    && !lexer.numerals().containsKey(operand.value())
                    && !(operand.value() instanceof Expr.Num known
                            && !known.text().isEmpty())) {
                throw UnreadableException.at(text, token.span(), "notation.symbol-in-number");
            }
        }
        Expr expr = lexer.parse(tokens);
        boolean bare = lexer.dimensions().isEmpty();
        Unit into = bare ? Unit.ONE : target;
        Unit own = dynamics.units().working().of(dimensionOf(expr, lexer.dimensions()));
        if (into == null || !own.dimension().equals(into.dimension())) {
            throw UnreadableException.at(
                    text,
                    all,
                    Phrase.of(unit.isEmpty() ? "time-notation.no-unit" : "time-notation.wrong-unit")
                            .with("unit", unit),
                    List.of());
        }
        Expr working = bare || !dynamics.units().areAsWritten() ? expr : withBareTermsIn(into.in(own), expr, lexer);
        if (isDifference) {
            working = working.rewrite(node -> node instanceof Expr.Num number
                            && lexer.numerals().containsKey(node)
                    ? Expr.of(number.value() - lexer.numerals().get(node).offset())
                    : node);
        }
        double value = own.convert(working.evaluate(symbol -> Double.NaN), isDifference ? into.difference() : into);
        if (!Double.isFinite(value)) {
            throw UnreadableException.at(text, all, "notation.no-value");
        }
        TypedNumber alone = lexer.numerals().get(expr instanceof Expr.Negation ? expr.negated() : expr);
        return new TypedValue(value + 0.0, alone == null ? 0 : alone.lastDigit() * own.in(into));
    }

    /** In "200 °F + 12" the 12 is in the unit beside the field too, one of which is {@code size} of the working one. */
    private static Expr withBareTermsIn(double size, Expr expr, TimeLexer lexer) {
        if (!(expr instanceof Expr.Sum sum)) {
            return expr;
        }
        return Expr.sum(sum.terms().stream()
                .map(term -> term.nodes().stream().anyMatch(lexer.dimensions()::containsKey)
                        ? term
                        : Expr.of(size).times(term))
                .toList());
    }

    /** A sum has the dimension of any term that was given a unit. */
    private static Dimension dimensionOf(Expr expr, Map<Expr, Dimension> typed) {
        if (expr instanceof Expr.Power power) {
            return dimensionOf(power.base(), typed).power((int) power.exponent().evaluate(symbol -> Double.NaN));
        }
        Dimension whole = typed.getOrDefault(expr, Dimension.NONE);
        List<Expr> operands = expr.operands();
        for (int i = 0; i < operands.size() && (!(expr instanceof Expr.Sum) || whole.equals(Dimension.NONE)); i++) {
            whole = whole.times(
                    dimensionOf(operands.get(i), typed).power(expr instanceof Expr.Quotient && i == 1 ? -1 : 1));
        }
        return whole;
    }

    /** A short text that reads back as this symbol. */
    @Override
    public String spell(Symbol symbol) {
        return words.spell(symbol);
    }

    /** Text that reads back as this equation, with numbers at full precision. */
    public String spell(Equation equation) {
        return equation.map(this::spelt).toString();
    }

    private Expr spelt(Expr expr) {
        return expr.rewrite(node -> {
            Derivative derivative = Derivative.in(node);
            if (derivative == null) {
                return node instanceof Symbol symbol ? Symbol.of(spell(symbol)) : node;
            }
            String of = Printer.print(spelt(derivative.of()));
            Symbol along = derivative.along();
            boolean own = units.size() == 1
                    && !along.indices().isEmpty()
                    && along.index(0).equals(units.get(0).id());
            String variable;
            if (own && Quantity.POSITION.names(along)) {
                variable = "V";
            } else if (own && Quantity.AGE.names(along)) {
                variable = "t";
            } else {
                variable = spell(along);
            }
            return Symbol.of("d" + (derivative.of() instanceof Symbol ? of : "(" + of + ")") + "/d" + variable);
        });
    }

    /** The symbols that begin like this, the unit's own first. */
    @Override
    public List<Symbol> completions(String partialWord) {
        String typed = TimeSpellings.key(LookAlikes.plain(partialWord));
        Set<Symbol> found = new LinkedHashSet<>();
        for (boolean anyCase : new boolean[] {false, true}) {
            for (Symbol symbol : words.symbols()) {
                if (found.size() < MOST_COMPLETIONS
                        && List.of(symbol.toString(), spell(symbol)).stream()
                                .anyMatch(each ->
                                        TimeSpellings.key(each).regionMatches(anyCase, 0, typed, 0, typed.length()))) {
                    found.add(symbol);
                }
            }
        }
        return List.copyOf(found);
    }
}
