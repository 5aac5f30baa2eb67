package balancetutor.checking.working;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.numerics.NullSpace;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Explains a false link: as a slip in algebra on the lines above, or by what the checker of its likeliest volume finds. */
final class SlipSearch {
    static final String ALGEBRA = "algebra";
    private static final int MOST_VOLUMES = 3;

    private final Plant plant;
    private final Knowledge known;
    private final Link link;
    private final LineLabel label;
    private final TypedEquation typed;
    private final Map<ControlVolume, Judgement> judgements = new LinkedHashMap<>();

    /** @param typed the link with any wrong value that it copies put right */
    SlipSearch(Plant plant, Knowledge known, Link link, TypedEquation typed, LineLabel label) {
        this.plant = plant;
        this.known = known;
        this.link = link;
        this.label = label;
        // The checkers work on the lesson's own scale.
        Expr scale = Expr.of(known.scale());
        this.typed = typed.with(typed.equation()
                .substitute(
                        symbol -> Quantity.isExtensive(symbol) && known.scale() != 1 ? scale.times(symbol) : symbol));
    }

    /** The right equation that it is after all, in a form that does not hold at the solution's own values. */
    Optional<Plant.Right> recognised() {
        boolean possible = plant.problem().conditions().areInUse()
                || !plant.solution.setAside().isEmpty();
        if (link.isArithmetic() || !possible || Truth.isValue(link.equation())) {
            return Optional.empty();
        }
        for (ControlVolume volume : likeliestVolumes()) {
            Judgement judgement = judgedIn(volume);
            if (judgement.isCorrect()) {
                return plant.singlesOf(volume).stream()
                        .filter(right -> right.named().origin().equals(judgement.origin()))
                        .findFirst();
            } else if (isNamed(judgement)) {
                break;
            }
        }
        return Optional.empty();
    }

    LineFinding explained() {
        if (link.isArithmetic()) {
            return arithmetic();
        }
        Optional<LineFinding> mixup = mixup();
        if (mixup.isPresent()) {
            return mixup.get();
        }
        boolean tied = isTied(known.usable());
        boolean byLines = tied && !isTied(plant.given);
        if (byLines && link.equation().symbols().size() == 1) {
            return algebra();
        }
        for (ControlVolume volume : likeliestVolumes()) {
            if (isNamed(judgedIn(volume)) && !(byLines && isWrittenAbove(volume))) {
                return from(volume);
            }
        }
        if (tied) {
            return algebra();
        }
        boolean value = Truth.isValue(link.equation());
        return judgements.keySet().stream()
                .filter(volume -> judgedIn(volume).verdict() == Verdict.WRONG && !value)
                .findFirst()
                .map(this::from)
                .orElseGet(() -> LineFinding.wrong(
                        Mistakes.OTHER, Phrase.of(value ? "working.wrong-value" : "working.wrong"), List.of()));
    }

    /** Whether the equation that the link was taken to be a mistaken form of follows from the lines above. */
    private boolean isWrittenAbove(ControlVolume volume) {
        Phrase meant = judgedIn(volume).name();
        return plant.singlesOf(volume).stream()
                .filter(right -> right.named().name().equals(meant))
                .allMatch(right -> known.usable().fixes(right.slope()));
    }

    private static boolean isNamed(Judgement judgement) {
        return judgement.verdict() == Verdict.WRONG && !Mistakes.OTHER.equals(judgement.mistake());
    }

    private LineFinding from(ControlVolume volume) {
        Judgement judgement = judgedIn(volume);
        return LineFinding.wrong(
                        requireNonNull(judgement.mistake()), judgement.message(), link.typedNodes(judgement.marked()))
                .about(volume.isProcess() ? Problem.GLOBAL : volume.id(), judgement.name());
    }

    private Judgement judgedIn(ControlVolume volume) {
        return judgements.computeIfAbsent(volume, key -> plant.checker.judge(key, typed));
    }

    /** By the label, and then by how many streams and reactions the link and the volume share. */
    private List<ControlVolume> likeliestVolumes() {
        List<Symbol> symbols = typed.equation().symbols().stream()
                .filter(symbol -> !Quantity.isConstant(symbol))
                .toList();
        List<ControlVolume> volumes = new ArrayList<>(plant.usualVolumes());
        volumes.addAll(plant.groups());
        boolean relates = plant.singlesOf(plant.process()).stream()
                .anyMatch(right -> sharesOwners(right.named().equation(), symbols));
        Map<ControlVolume, Double> scores = new LinkedHashMap<>();
        for (ControlVolume volume : volumes) {
            double owned = symbols.stream().filter(volume::owns).count() / (double) Math.max(1, symbols.size());
            double named = volume.streams().stream()
                            .filter(stream -> symbols.stream()
                                    .anyMatch(symbol -> stream.id().equals(Quantity.streamOf(symbol))))
                            .count()
                    / (double) Math.max(1, volume.streams().size());
            boolean stated = plant.solution.model().relationsOf(volume).stream()
                    .anyMatch(relation -> sharesOwners(relation.equation(), symbols));
            double score = 2 * owned
                    + Math.max(named, stated ? 0.9 : 0)
                    + (label.volumes().contains(volume.id()) ? 2 : 0)
                    - (volume.isUnit() || volume.isGlobal() ? 0 : 0.6);
            scores.put(volume, owned == 0 ? 0 : score);
        }
        scores.put(plant.process(), relates ? 2.8 : 0);
        return scores.keySet().stream()
                .filter(volume -> scores.getOrDefault(volume, 0.0) > 0)
                .sorted(Comparator.comparingDouble(volume -> -scores.getOrDefault(volume, 0.0)))
                .limit(MOST_VOLUMES)
                .toList();
    }

    private static boolean sharesOwners(Equation relation, List<Symbol> symbols) {
        return symbols.stream()
                .allMatch(symbol ->
                        relation.symbols().stream().anyMatch(own -> own.index(0).equals(symbol.index(0))));
    }

    /** Whether some equation in just the link's symbols follows, so that only its numbers or signs can be at fault. */
    private boolean isTied(NullSpace space) {
        List<double[]> open = link.equation().symbols().stream()
                .map(plant.coordinates::slopeOf)
                .filter(slope -> !space.fixes(slope))
                .toList();
        return open.stream()
                .allMatch(slope -> space.withAll(
                                open.stream().filter(other -> other != slope).toList())
                        .fixes(slope));
    }

    private LineFinding arithmetic() {
        Equation shown = link.shown();
        boolean hasUnits = link.equation().left().nodes().stream()
                .map(link.typed().numerals()::get)
                .anyMatch(numeral -> numeral != null
                        && numeral.dimension() != null
                        && !numeral.dimension().equals(Dimension.NONE));
        if (hasUnits) {
            // Its numbers have been converted, and would not be recognised.
            return LineFinding.wrong(
                    ALGEBRA,
                    Phrase.of("working.sum-with-units"),
                    link.typedNodes(List.of(link.equation().right())));
        }
        Phrase message = Link.isNumber(shown.right()) && !Link.isNumber(shown.left())
                ? Phrase.of("working.sum-is")
                        .with("sum", shown.left())
                        .with("value", link.equation().left().evaluate(none -> Double.NaN))
                : Phrase.of("working.sides-differ").with("equation", shown);
        return LineFinding.wrong(
                ALGEBRA, message, link.typedNodes(List.of(link.equation().right())));
    }

    /** The term whose sign, or else the one number, would mend it. */
    private LineFinding algebra() {
        Truth truth = new Truth(plant, known);
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        Equation equation = link.equation();
        List<Expr> terms = new ArrayList<>();
        List.of(equation.left(), equation.right())
                .forEach(side ->
                        side.walk(node -> terms.addAll(node instanceof Expr.Sum ? node.operands() : List.of())));
        terms.add(equation.right());
        for (Expr term : terms) {
            Equation flipped = equation.map(side -> side.rewrite(node -> node == term ? term.negated() : node));
            if (truth.holdingAt(truth.claimsOf(link.typed().with(flipped)), point)
                    .isPresent()) {
                return LineFinding.wrong(
                        ALGEBRA,
                        Phrase.of("working.algebra-sign").with("equation", link.shown()),
                        link.typedNodes(List.of(term)));
            }
        }
        List<Expr> suspects =
                equation.residual().nodes().stream().filter(this::isStrange).toList();
        return LineFinding.wrong(
                ALGEBRA,
                Phrase.of("working.algebra").with("equation", link.shown()),
                link.typedNodes(suspects.isEmpty() ? List.of(equation.right()) : suspects));
    }

    /** A number that is neither a datum nor in a line above. */
    private boolean isStrange(Expr node) {
        TypedNumber numeral = link.typed().numerals().get(node);
        return numeral != null
                && node instanceof Expr.Num number
                && !plant.checker.rule().isExact(number.value(), numeral)
                && known.statements().stream()
                        .flatMap(statement -> statement.equation().residual().nodes().stream())
                        .noneMatch(above -> above.isNumber(number.value()));
    }

    /** A lone value that is the one often taken in its place, as from the wrong column of a table. */
    private Optional<LineFinding> mixup() {
        if (!(link.equation().left() instanceof Symbol symbol)
                || !(link.equation().right() instanceof Expr.Num number)) {
            return Optional.empty();
        }
        TypedNumber numeral = link.typed().numerals().get(number);
        double truth = Math.abs(symbol.evaluate(plant.coordinates.point(1)));
        return plant.checker.rule().catalogue().quotedBy(truth, 1e-6 * truth).stream()
                .filter(each -> symbol.equals(each.meaning()))
                .flatMap(each -> each.mixups().stream())
                .filter(each -> numeral != null && each.fits(number.value(), numeral))
                .findFirst()
                .map(each -> LineFinding.wrong(
                        each.code(),
                        each.message().with("typed", link.shown().right()),
                        link.typedNodes(List.of(number))));
    }
}
