package balancetutor.notation;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.Token;
import balancetutor.message.Phrase;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Works out what was typed into a number field. A bare number is in the field's unit, and any other is converted to it. */
final class EntryReader {
    private final SymbolTable table;
    private final NumberEntry field;
    private final Function<Symbol, OptionalDouble> found;
    private final Lexer lexer;

    EntryReader(SymbolTable table, NumberEntry field, Function<Symbol, OptionalDouble> found) {
        this.table = table;
        this.field = field;
        this.found = found;
        lexer = new Lexer(table);
    }

    TypedValue read(Transcript transcript) throws UnreadableException {
        String typed = transcript.text().stripTrailing();
        if (field.unit() == null && typed.endsWith(field.unitName())) {
            transcript.blank(new Span(typed.length() - field.unitName().length(), typed.length()));
        }
        new Remarks(transcript, table).removeDescriptions();
        TypedText text = new TypedText(transcript.text(), LookAlikes.plain(transcript.text()), field, false);
        Span all = new Span(0, text.text().length());
        List<Token> tokens = lexer.tokens(text, false);
        if (tokens.isEmpty()) {
            throw text.fault(all, "notation.no-number");
        }
        for (Token token : tokens) {
            if (token instanceof Token.Operand operand && !isKnown(operand.value())) {
                throw text.fault(token.span(), "notation.symbol-in-number");
            }
        }
        Expr expr = new TokenList(text.text(), tokens).expression();
        Unit closing = unitOfBracket(expr);
        if (closing != null && field.unit() != null && fits(closing.dimension())) {
            double figure = evaluated(expr.operands().get(0), this::workingValue);
            return new TypedValue(
                    field.isDifference() ? figure * closing.in(field.unit()) : closing.convert(figure, field.unit()),
                    0);
        }
        List<Expr> terms = expr instanceof Expr.Sum ? expr.operands() : List.of(expr);
        double value = 0;
        for (int i = 0; i < terms.size(); i++) {
            Expr term = terms.get(i);
            Dimension dimension = dimensionOf(term);
            if (dimension != null && !fits(dimension) && !mayLackAUnit(term)) {
                throw misfit(text, all, dimension);
            }
            // One temperature is added to no other: what follows it is a step.
            boolean step = field.isDifference()
                    ? terms.size() == 1
                    : terms.subList(0, i).stream().anyMatch(earlier -> dimensionOf(earlier) != null)
                            && term.symbols().isEmpty();
            value += figure(term, dimension, step);
        }
        if (!Double.isFinite(value)) {
            throw text.fault(all, "notation.no-value");
        }
        return new TypedValue(value + 0.0, lastDigit(expr instanceof Expr.Negation ? expr.negated() : expr));
    }

    /** A number that nobody wrote, such as a value at the start, would give an answer away. */
    private boolean isKnown(Expr operand) {
        return operand instanceof Expr.Num number
                ? !number.text().isEmpty()
                : !operand.symbols().isEmpty()
                        && operand.symbols().stream()
                                .allMatch(symbol -> found.apply(symbol).isPresent());
    }

    private boolean fits(Dimension dimension) {
        return field.unit() != null && field.unit().dimension().equals(dimension);
    }

    /** In 50 kmol/h * 18 the 18 is a molar mass. But a lone unit at the very end says what the whole is. */
    private boolean mayLackAUnit(Expr term) {
        List<Expr> leaves =
                term.nodes().stream().filter(node -> node.operands().isEmpty()).toList();
        List<Expr> measured =
                leaves.stream().filter(leaf -> unitOf(leaf) != null).toList();
        Expr last = leaves.get(leaves.size() - 1);
        boolean closes = measured.size() == 1
                && last instanceof Expr.Num
                && unitOf(last) != null
                && !Dimension.NONE.equals(dimensionOf(last));
        return field.unit() != null && measured.size() < leaves.size() && !closes;
    }

    private double figure(Expr term, @Nullable Dimension dimension, boolean step) {
        Unit target = field.unit();
        if (dimension == null || target == null) {
            return evaluated(term, this::workingValue);
        }
        boolean oneKind = term.nodes().stream()
                .map(this::unitOf)
                .allMatch(unit -> unit == null || unit.dimension().equals(target.dimension()));
        if (fits(dimension) && !oneKind) {
            // The working units do not fit together: a litre times a bar is no kilojoule.
            boolean steps = hasOnlyStepsOfTemperature(term, dimension);
            double inSi = evaluated(term, leaf -> {
                Unit own = unitOf(leaf);
                return (workingValue(leaf) - (steps && isTemperature(leaf) ? offsetOf(leaf) : 0))
                        * (own == null ? 1 : own.inSi());
            });
            Unit working = table.units().working().of(dimension);
            return working.convert(inSi / working.inSi(), step ? target.difference() : target);
        }
        return evaluated(term, leaf -> {
            Unit own = unitOf(leaf);
            if (own == null) {
                return workingValue(leaf);
            }
            Unit into = fits(own.dimension()) && fits(dimension)
                    ? target
                    : table.units().shown().of(own.dimension());
            return step ? (workingValue(leaf) - offsetOf(leaf)) * own.in(into) : own.convert(workingValue(leaf), into);
        });
    }

    /** In a heat, the 155 °C of m Cp (155 °C) is a rise. In the gas law it is a temperature. */
    private boolean hasOnlyStepsOfTemperature(Expr term, Dimension whole) {
        return whole.energy() == 1
                && whole.length() == 0
                && term.nodes().stream().filter(this::isTemperature).allMatch(leaf -> offsetOf(leaf) != 0);
    }

    private boolean isTemperature(Expr node) {
        Unit own = unitOf(node);
        return own != null && own.dimension().equals(Dimension.TEMPERATURE);
    }

    private double offsetOf(Expr leaf) {
        TypedNumber numeral = lexer.numerals().get(leaf);
        return numeral == null ? 0 : numeral.offset();
    }

    private static double evaluated(Expr expr, ToDoubleFunction<Expr> leaves) {
        return expr.rewrite(node -> node.operands().isEmpty() ? Expr.of(leaves.applyAsDouble(node)) : node)
                .evaluate(none -> Double.NaN);
    }

    private double workingValue(Expr leaf) {
        return leaf.evaluate(symbol -> found.apply(symbol).orElse(Double.NaN));
    }

    /** The working unit of a symbol, or of a number that was typed with a unit. */
    private @Nullable Unit unitOf(Expr node) {
        TypedNumber numeral = lexer.numerals().get(node);
        QuantityKind kind = node instanceof Symbol symbol ? table.kindOf(symbol) : null;
        if (numeral != null && numeral.dimension() != null) {
            return table.units().working().of(numeral.dimension());
        } else if (numeral != null) {
            kind = numeral.kind();
        }
        return kind == null ? null : table.units().working().of(kind);
    }

    /** Null if nothing in it has a unit. A sum has that of any term with one. */
    private @Nullable Dimension dimensionOf(Expr expr) {
        Unit own = unitOf(expr);
        if (own != null) {
            return own.dimension();
        } else if (expr instanceof Expr.Power power) {
            Dimension base = dimensionOf(power.base());
            return base == null ? null : base.power((int) evaluated(power.exponent(), this::workingValue));
        } else if (expr instanceof Expr.Call) {
            return null;
        }
        Dimension whole = null;
        for (int i = 0; i < expr.operands().size() && (whole == null || !(expr instanceof Expr.Sum)); i++) {
            Dimension part = dimensionOf(expr.operands().get(i));
            if (part != null) {
                whole = Objects.requireNonNullElse(whole, Dimension.NONE)
                        .times(part.power(expr instanceof Expr.Quotient && i == 1 ? -1 : 1));
            }
        }
        return whole;
    }

    private double lastDigit(Expr expr) {
        TypedNumber numeral = lexer.numerals().get(expr);
        Unit own = unitOf(expr);
        if (numeral == null) {
            return 0;
        }
        return numeral.lastDigit() * (own == null || field.unit() == null ? 1 : own.in(field.unit()));
    }

    private UnreadableException misfit(TypedText text, Span all, Dimension typed) {
        Symbol symbol = field.symbol();
        Phrase why = Phrase.of(field.unitName().isEmpty() ? "time-notation.no-unit" : "time-notation.wrong-unit");
        if (symbol != null
                && field.unit() != null
                && !typed.timeless().equals(field.unit().dimension().timeless())) {
            why = Phrase.of(fits(Dimension.NONE) ? "notation.wrong-unit-for-fraction" : "notation.wrong-unit")
                    .with("symbol", symbol)
                    .with("typed", Dimensions.name(typed.timeless()));
        }
        return text.fault(all, why.with("unit", field.unitName()), List.of());
    }

    /** The unit of (200 + 12) °F, which is that of the whole bracket. */
    private @Nullable Unit unitOfBracket(Expr expr) {
        List<Expr> factors = expr instanceof Expr.Product ? expr.operands() : List.of();
        return factors.size() == 2
                        && dimensionOf(factors.get(0)) == null
                        && factors.get(1) instanceof Expr.Num unit
                        && Double.isFinite(evaluated(factors.get(0), this::workingValue))
                ? table.units().parser().parse(unit.text()).orElse(null)
                : null;
    }
}
