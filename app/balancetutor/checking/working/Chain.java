package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.TypedDigits;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.notation.UnreadableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** One statement of a line, such as {@code P = 20/0.25 = 80 kg/h}: its terms, and the links between them. */
final class Chain {
    private static final double NEAR = 0.03;

    private final List<TypedEquation> read;
    private final List<Expr> terms = new ArrayList<>();

    Chain(List<TypedEquation> read) {
        this.read = read;
        terms.add(read.get(0).equation().left());
        read.forEach(link -> terms.add(link.equation().right()));
    }

    /** With a name for its first term. */
    Chain naming(Symbol name) {
        terms.set(0, name);
        return this;
    }

    /** The equation of each equals sign, as the notation read it. */
    List<TypedEquation> read() {
        return read;
    }

    List<Expr> terms() {
        return Collections.unmodifiableList(terms);
    }

    /** The number that every other term is said to have: the last term that is one. */
    Optional<Expr> closing() {
        return terms.stream().filter(Link::isNumber).reduce((earlier, later) -> later);
    }

    List<Link> links(Names names) {
        return IntStream.range(1, terms.size())
                .mapToObj(i -> linkOf(terms.get(i - 1), terms.get(i), names))
                .toList();
    }

    /** Beside symbols, the arithmetic may also be in the units that they are shown in. */
    private Link linkOf(Expr left, Expr right, Names names) {
        Equation typed = new Equation(left, right);
        Link link = Link.of(typed.map(this::inUnit), read, names);
        return link.isArithmetic() || link.shown().equals(typed) ? link : link.orElse(Link.of(typed, read, names));
    }

    /** That a term has the closing number. */
    Link valueOf(Expr term, Names names) {
        return Link.of(new Equation(term, closing().orElseThrow()), read, names);
    }

    /** The arithmetic of {@code X = 95/996*100 = 9.54 %} is in the unit of its closing number, though it does not say so. */
    private Expr inUnit(Expr term) {
        Expr closing = closing().orElse(null);
        if (!(closing instanceof Expr.Num number)
                || term == closing
                || !term.symbols().isEmpty()
                || term.nodes().stream().anyMatch(node -> node instanceof Expr.Num each && hasUnit(each))) {
            return term;
        }
        double value = term.evaluate(none -> Double.NaN);
        double figure = figureOf(number);
        if (!hasUnit(number) || figure == 0 || Math.abs(value - figure) > NEAR * Math.abs(figure)) {
            return term;
        }
        return Expr.of(factorOf(number)).times(term).plus(Expr.of(offsetOf(number)));
    }

    private boolean hasUnit(Expr.Num number) {
        return Math.abs(figureOf(number) - number.value()) > 1e-12 * Math.abs(number.value());
    }

    /** The closing number's digits, without its sign. */
    double figure() {
        Expr closing = closing().orElseThrow();
        return Math.abs(figureOf((Expr.Num) (closing instanceof Expr.Num ? closing : closing.negated())));
    }

    /** A working value as a figure in the unit that the closing number was typed with. */
    double inTypedUnit(double value) {
        Expr closing = closing().orElseThrow();
        Expr.Num number = (Expr.Num) (closing instanceof Expr.Num ? closing : closing.negated());
        return hasUnit(number) && figureOf(number) != 0 ? (value - offsetOf(number)) / factorOf(number) : value;
    }

    private double factorOf(Expr.Num number) {
        return (number.value() - offsetOf(number)) / figureOf(number);
    }

    private double offsetOf(Expr.Num number) {
        return numeralOf(number).map(TypedNumber::offset).orElse(0.0);
    }

    private Optional<TypedNumber> numeralOf(Expr.Num number) {
        return read.stream()
                .map(link -> link.numerals().get(number))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The digits that were typed, whatever the unit after them. */
    private double figureOf(Expr.Num number) {
        String text = LookAlikes.plain(number.text());
        int start = text.startsWith("-") ? 1 : 0;
        if (numeralOf(number).map(TypedNumber::dimension).isEmpty()
                || text.length() <= start
                || !TypedDigits.startAt(text, start)
                || text.contains("10^")) {
            return number.value();
        }
        try {
            return (1 - 2 * start) * TypedDigits.read(text, text, start).value();
        } catch (UnreadableException readBefore) {
            return number.value();
        }
    }
}
