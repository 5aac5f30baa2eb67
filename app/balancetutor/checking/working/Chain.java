package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.TypedDigits;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** One statement of a line, such as {@code P = 20/0.25 = 80 kg/h}: its terms, and the links between them. */
final class Chain {
    private static final double NEAR = 0.03;

    /** How far a rounded molar mass may be from the lesson's. */
    private static final double HANDBOOKS = 0.003;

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

    /** Without a last number that gives the one before it in the other measure, as in {@code 4836 kg/h = 48.36 kmol/h}. */
    Chain withoutRestatement(Flowsheet flowsheet) {
        int last = terms.size() - 1;
        if (last < 2
                || !(terms.get(last - 1) instanceof Expr.Num one)
                || !(terms.get(last) instanceof Expr.Num other)) {
            return this;
        }
        Expr.Num mass = isOf(FlowUnit.Kind.MASS, one) ? one : other;
        Expr.Num moles = mass == one ? other : one;
        if (!isOf(FlowUnit.Kind.MASS, mass) || !isOf(FlowUnit.Kind.AMOUNT, moles)) {
            return this;
        }
        String named = terms.get(0) instanceof Symbol symbol ? Quantity.speciesOf(symbol) : null;
        double rounding = shareOfRounding(mass) + shareOfRounding(moles) + HANDBOOKS;
        boolean isSame = flowsheet.species().stream()
                .filter(species -> named == null || species.id().equals(named))
                .map(Species::molarMass)
                .anyMatch(molarMass ->
                        molarMass != null && Math.abs(moles.value() * molarMass / mass.value() - 1) <= rounding);
        return isSame ? new Chain(read.subList(0, read.size() - 1)) : this;
    }

    private boolean isOf(FlowUnit.Kind kind, Expr.Num number) {
        return numeralOf(number)
                .map(TypedNumber::dimension)
                .flatMap(FlowUnit.Kind::of)
                .equals(Optional.of(kind));
    }

    private double shareOfRounding(Expr.Num number) {
        return numeralOf(number).orElseThrow().reach(number.value()) / number.value();
    }

    /** A second term in several letters that mean nothing here, with its numbers put in next: {@code n = PV/RT = 121.3*500/…}. */
    Optional<Expr> quotedFormula(Names names) {
        boolean isQuoted = terms.size() > 2
                && terms.get(1).symbols().stream()
                                .filter(symbol -> !names.knows(symbol))
                                .count()
                        > 1
                && terms.get(2).symbols().isEmpty()
                && !Link.isNumber(terms.get(2));
        return isQuoted ? Optional.of(terms.get(1)) : Optional.empty();
    }

    Chain withoutSecondTerm() {
        List<TypedEquation> links = new ArrayList<>(read.subList(2, read.size()));
        Map<Expr, TypedNumber> numerals = new IdentityHashMap<>(read.get(0).numerals());
        numerals.putAll(read.get(1).numerals());
        links.add(
                0,
                new TypedEquation(
                        new Equation(terms.get(0), terms.get(2)),
                        numerals,
                        read.get(0).xForY()));
        return new Chain(links);
    }

    /** Whether a term has numbers with units of several kinds. */
    boolean mixesUnits() {
        return terms.stream()
                .anyMatch(term -> term.nodes().stream()
                                .filter(Expr.Num.class::isInstance)
                                .flatMap(node -> numeralOf((Expr.Num) node).map(TypedNumber::dimension).stream())
                                .distinct()
                                .count()
                        > 1);
    }

    /** The closing number's digits with their sign, if it has a unit. */
    Optional<Expr> bareClosing() {
        Expr closing = closing().orElseThrow();
        Expr.Num number = (Expr.Num) (closing instanceof Expr.Num ? closing : closing.negated());
        return numeralOf(number)
                .map(TypedNumber::dimension)
                .map(any -> Expr.of(closing == number ? figureOf(number) : -figureOf(number)));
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
        Link link = Link.of(typed.map(term -> inUnit(term, names)), read, names);
        return link.isArithmetic() || link.shown().equals(typed) ? link : link.orElse(Link.of(typed, read, names));
    }

    /** That a term has the closing number. */
    Link valueOf(Expr term, Names names) {
        Expr closing = closing().orElseThrow();
        // An aside keeps the figure of its arithmetic, whatever unit follows that.
        Equation value = new Equation(inUnit(term, names), closing);
        // The term's further meanings hold here too.
        List<Equation> others = new ArrayList<>();
        for (TypedEquation link : read) {
            if (link.equation().left() == term) {
                link.others().forEach(other -> others.add(new Equation(other.left(), closing)));
            } else if (link.equation().right() == term) {
                link.others().forEach(other -> others.add(new Equation(other.right(), closing)));
            }
        }
        boolean isTyped = read.stream().anyMatch(link -> link.equation().equals(value));
        return Link.of(
                value,
                isTyped
                        ? read
                        : Knowledge.appended(
                                read,
                                new TypedEquation(
                                        value,
                                        Map.of(),
                                        false,
                                        others.stream().distinct().toList())),
                names);
    }

    /** The arithmetic of {@code X = 95/996*100 = 9.54 %} is in the unit of its closing number, though it does not say so. */
    private Expr inUnit(Expr term, Names names) {
        Names.Expansion expansion = new Names.Expansion();
        Expr arithmetic = names.knows(term) ? names.expand(term, expansion) : term;
        Expr closing = closing().orElse(null);
        double sign = closing instanceof Expr.Negation ? -1 : 1;
        if (!((closing instanceof Expr.Negation negation ? negation.operand() : closing) instanceof Expr.Num number)
                || term == closing
                || !arithmetic.symbols().isEmpty()
                || arithmetic.nodes().stream()
                        .map(expansion.numerals::get)
                        .anyMatch(numeral -> numeral != null && numeral.dimension() != null)
                || term.nodes().stream().anyMatch(node -> node instanceof Expr.Num each && hasUnit(each))) {
            return term;
        }
        double value = arithmetic.evaluate(none -> Double.NaN);
        double figure = figureOf(number);
        if (!hasUnit(number) || figure == 0 || Math.abs(sign * value - figure) > NEAR * Math.abs(figure)) {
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
        return numeralOf(number).map(TypedNumber::dimension).isEmpty()
                ? number.value()
                : TypedDigits.figureOf(number.text()).orElse(number.value());
    }
}
