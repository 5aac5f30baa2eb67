package balancetutor.checking.working;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.readings.Reading;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Judges the statements of one line, link by link. Each link may use those before it. */
final class ChainJudge {
    /** The worst comes last. A line has the verdict of its worst link, or else of its first. */
    private static final List<LineVerdict> FAULTS = List.of(LineVerdict.RESULT, LineVerdict.CARRIED, LineVerdict.WRONG);

    private static final Phrase COARSE = Phrase.of("working.coarse");

    private final Plant plant;
    private final int line;
    private final LineLabel label;
    private final List<LineFinding> findings = new ArrayList<>();
    private final Set<Phrase> notes = new LinkedHashSet<>();
    private final Set<Symbol> symbols = new LinkedHashSet<>();
    private Knowledge known;
    private Names names;

    ChainJudge(Plant plant, Knowledge known, Names names, int line, LineLabel label) {
        this.plant = plant;
        this.known = known;
        this.names = names;
        this.line = line;
        this.label = label;
    }

    Knowledge known() {
        return known;
    }

    Names names() {
        return names;
    }

    /** The lesson's symbols that the line has used. */
    Set<Symbol> symbols() {
        return symbols;
    }

    void note(Phrase note) {
        notes.add(note);
    }

    LineFinding finding() {
        LineFinding finding = findings.get(0);
        for (LineFinding other : findings) {
            finding = FAULTS.indexOf(other.verdict()) > FAULTS.indexOf(finding.verdict()) ? other : finding;
        }
        for (Phrase note : notes) {
            finding = finding.verdict() == LineVerdict.WRONG ? finding : finding.noting(note);
        }
        return finding;
    }

    void judge(Chain chain) {
        Knowledge before = known;
        int slip = judge(chain.links(names));
        Optional<LineFinding> mislabelled =
                slip == 0 ? new ClosingUnit(plant, known.scale(), names).faultIn(chain) : Optional.empty();
        if (mislabelled.isPresent()) {
            known = before;
            slip = line;
            findings.add(mislabelled.get());
        }
        for (Expr term : chain.terms()) {
            if (chain.closing().isPresent() && !term.symbols().isEmpty()) {
                record(chain, chain.valueOf(term, names), slip);
            }
        }
    }

    /** Gives a name the meaning of the chain's second term, or its closing number if the arithmetic to it is wrong. */
    void define(String name, Chain chain, boolean aside, LineFinding finding) {
        findings.add(finding);
        Link first = Link.of(new Equation(chain.terms().get(1), Expr.ZERO), chain.read(), names);
        Expr meaning = first.equation().left();
        symbols.addAll(meaning.symbols());
        names = names.with(new Names.Name(
                name,
                meaning,
                first.typed().numerals(),
                line,
                aside,
                chain.closing().map(Printer::asWritten).orElse("")));
        List<Link> links = chain.links(names);
        int slip = judge(links.subList(1, links.size()));
        if (chain.closing().isPresent()) {
            record(chain, chain.valueOf(chain.terms().get(0), names), slip);
        }
    }

    /** Gives the number of the wrong line that the chain's end rests on, or 0. */
    private int judge(List<Link> links) {
        int slip = 0;
        for (Link link : links) {
            symbols.addAll(link.equation().symbols());
            LineFinding finding = judge(link);
            findings.add(finding);
            if (finding.verdict() == LineVerdict.WRONG || finding.verdict() == LineVerdict.CARRIED) {
                slip = finding.verdict() == LineVerdict.WRONG ? line : finding.cause();
            }
        }
        return slip;
    }

    private LineFinding judge(Link link) {
        Truth truth = new Truth(plant, known);
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        List<Truth.Claim> claims = truth.claimsOf(link.typed());
        Optional<Truth.Claim> holding = truth.holdingAt(claims, point);
        if (holding.isPresent()) {
            return whenTrue(link, holding.get());
        }
        Truth.Claim loosest = claims.get(
                claims.size() > 1 && claims.get(1).reading() == claims.get(0).reading() ? 1 : 0);
        Derivation form = new Derivation(plant, known, loosest, label);
        boolean implied = form.slope().isFixedBy(known.usable());
        Optional<Truth.Claim> near = truth.nearAt(claims, point, implied);
        if (near.isPresent()) {
            return whenTrue(link, near.get());
        }
        boolean coarse = isRightlyRounded(loosest, point);
        if (coarse && link.isArithmetic()) {
            notes.add(COARSE);
            return whenTrue(link, loosest);
        }
        List<Equation> used = link.isArithmetic() ? List.of() : form.equationsUsed();
        CarriedSlips carried = new CarriedSlips(plant, known, link, claims, used);
        Optional<Truth.Claim> rough =
                link.isArithmetic() || (!implied && used.isEmpty()) ? Optional.empty() : carried.byRounding();
        if (rough.isPresent()) {
            return whenTrue(link, rough.get());
        }
        // Arithmetic is wrong by itself, unless a wrong line gave a number to one of its names.
        OptionalInt cause =
                link.isArithmetic() && link.expansion().used.isEmpty() ? OptionalInt.empty() : carried.cause();
        if (cause.isPresent()) {
            state(loosest, null, cause.getAsInt());
            return cause.getAsInt() == line
                    ? LineFinding.of(LineVerdict.FOLLOWS, Phrase.of("working.from-above"))
                    : LineFinding.carriedFrom(cause.getAsInt());
        }
        SlipSearch search = new SlipSearch(plant, known, link, carried.withRightValues(), label);
        Optional<Plant.Right> recognised = search.recognised();
        if (recognised.isPresent()) {
            return taken(loosest, form.as(recognised.get()));
        }
        LineFinding wrong = pointingAtAsides(onOtherScale(claims, truth).orElseGet(search::explained), link);
        if (coarse && Truth.isValue(loosest.equation())) {
            wrong = LineFinding.wrong(requireNonNull(wrong.mistake()), COARSE, List.of());
        }
        state(loosest, null, line);
        return wrong;
    }

    /** Whether its right side is a number of two figures or more that its left rounds to, as 0.02564 does to 2.6 %. */
    private static boolean isRightlyRounded(Truth.Claim claim, ToDoubleFunction<Symbol> point) {
        Equation equation = claim.equation();
        Expr closing = equation.right() instanceof Expr.Negation negation ? negation.operand() : equation.right();
        TypedNumber numeral = claim.rounded().numeralOf(closing);
        return numeral != null
                && closing instanceof Expr.Num number
                && !Link.isNumber(equation.left())
                && number.value() - numeral.offset() > 9.5 * numeral.lastDigit()
                && Math.abs(equation.residual().evaluate(point)) <= numeral.lastDigit() / 2;
    }

    private LineFinding whenTrue(Link link, Truth.Claim claim) {
        Derivation derivation = new Derivation(plant, known, claim, label);
        if (plant.solution.status() == Status.UNDERSPECIFIED
                && !derivation.slope().isFixedBy(plant.undetermined())) {
            state(claim, null, line);
            return LineFinding.wrong(Mistakes.OTHER, Phrase.of("working.not-fixed"), List.of());
        }
        notes.addAll(claim.reading().notes());
        if (link.typed().xForY()) {
            notes.add(Phrase.of("check.x-for-y"));
        }
        return taken(claim, derivation.worth());
    }

    private LineFinding taken(Truth.Claim claim, Derivation.Worth worth) {
        known = worth.after();
        state(claim, worth.slope(), 0);
        return worth.finding();
    }

    private void state(Truth.Claim claim, double @Nullable [] slope, int slip) {
        if (!claim.equation().symbols().isEmpty()) {
            known = known.with(new Knowledge.Statement(
                    line, claim.equation(), slope, slip, claim.rounded().hasRanges()));
        }
    }

    /** A line that is right for a plant of another size needs a basis before it. */
    private Optional<LineFinding> onOtherScale(List<Truth.Claim> claims, Truth truth) {
        Equation equation = claims.get(0).equation();
        ToDoubleFunction<Symbol> own = plant.coordinates.point(1);
        if (known.scale() != 1
                && truth.holdingAt(claims, own)
                        .or(() -> truth.nearAt(claims, own, true))
                        .isPresent()) {
            List<String> back = plant.dataAt(1).stream()
                    .filter(datum -> datum.left() instanceof Symbol flow
                            && Quantity.isFlow(flow)
                            && !datum.right().isNumber(0))
                    .limit(1)
                    .map(datum -> "basis " + datum.left() + " = "
                            + Printer.number(plant.problem()
                                    .shown((Symbol) datum.left(), datum.right().evaluate(own))))
                    .toList();
            return Optional.of(LineFinding.wrong(Mistakes.OTHER, Phrase.of("working.lesson-scale"), List.of())
                    .offering(back));
        }
        boolean assumes = known.values().isEmpty()
                && plant.scaleSetters.size() == 1
                && equation.left() instanceof Symbol flow
                && Quantity.isFlow(flow)
                && equation.right() instanceof Expr.Num number
                && Math.log10(number.value()) == Math.rint(Math.log10(number.value()));
        return Optional.of(LineFinding.wrong(Mistakes.OTHER, Phrase.of("working.say-basis"), List.of()))
                .filter(any -> assumes);
    }

    private static LineFinding pointingAtAsides(LineFinding wrong, Link link) {
        LineFinding finding = wrong;
        for (Names.Name name : link.expansion().used) {
            if (name.aside()) {
                finding = finding.noting(Phrase.of("working.check-aside")
                        .with("name", Symbol.of(name.text()))
                        .with("line", name.line()));
            }
        }
        return finding;
    }

    /** Notes the number that a chain gives to one of its terms, in the reading that brings the two nearest. */
    private void record(Chain chain, Link value, int slip) {
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        Expr quantity = value.equation().left();
        Reading reading = Collections.min(
                plant.checker.readingsOf(value.typed()),
                Comparator.comparingDouble(each -> misfit(each.equation(), point)));
        Equation read = reading.equation();
        Set<Symbol> own = read.symbols();
        Expr meant =
                quantity instanceof Symbol && own.size() == 1 ? own.iterator().next() : read.left();
        double truth = meant.evaluate(point);
        double left = read.left().evaluate(point);
        double right = read.right().evaluate(point);
        double slope = meant instanceof Symbol symbol
                ? Gradient.of(read.residual(), point).getOrDefault(symbol, 1.0)
                : 1;
        double typed = truth - (left - right) / slope;
        if (!Double.isFinite(typed)) {
            return;
        }
        Set<FoundValue.Figure> figures = new LinkedHashSet<>();
        figures.add(new FoundValue.Figure(Math.abs(typed), Math.abs(truth)));
        figures.add(new FoundValue.Figure(Math.abs(right), Math.abs(left)));
        figures.add(new FoundValue.Figure(Math.abs(chain.inTypedUnit(typed)), Math.abs(chain.inTypedUnit(truth))));
        if (meant instanceof Symbol symbol) {
            figures.add(new FoundValue.Figure(
                    Math.abs(plant.problem().shown(symbol, typed)),
                    Math.abs(plant.problem().shown(symbol, truth))));
        }
        known = known.with(
                new FoundValue(meant, typed, truth, chain.figure(), List.copyOf(figures), known.scale(), line, slip));
        if (chain.terms().size() > 2 && !own.isEmpty()) {
            known = known.with(new Knowledge.Statement(
                    line, read, slip == 0 ? plant.coordinates.slopeOf(meant, known.scale()) : null, slip, true));
        }
        if (slip == 0
                && !notes.contains(COARSE)
                && chain.figure() != 0
                && Math.abs(typed - truth) > plant.tolerance * plant.yardstick(meant, truth) + 1e-12) {
            notes.add(Phrase.of("working.lost-digits"));
        }
    }

    /** Among readings that are all far off, the cheapest stands. */
    private static double misfit(Equation equation, ToDoubleFunction<Symbol> point) {
        return equation.holds(point, 0.02) ? 0 : 1;
    }
}
