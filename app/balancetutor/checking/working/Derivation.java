package balancetutor.checking.working;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.sampling.GramSchmidt;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.notation.TypedNumber;
import balancetutor.numerics.NullSpace;
import balancetutor.numerics.Vectors;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says what a true link is worth: a consequence of the lines above, a new equation, or a leap. */
final class Derivation {
    private static final int MOST_CITED = 3;
    private static final int COEFFICIENT = 12;

    private final Plant plant;
    private final Knowledge known;
    private final Truth.Claim claim;
    private final LineLabel label;
    private final Slope slope;

    /** @param slope the link's, free of rounding where that is known */
    record Worth(LineFinding finding, Knowledge after, double[] slope) {}

    /** Right equations that give the link, and what is still free with them. */
    private record Support(List<Plant.Right> equations, NullSpace space) {}

    Derivation(Plant plant, Knowledge known, Truth.Claim claim, LineLabel label) {
        this.plant = plant;
        this.known = known;
        this.claim = claim;
        this.label = label;
        slope = Slope.of(claim.rounded(), plant.coordinates, known.scale());
    }

    Slope slope() {
        return slope;
    }

    Worth worth() {
        Optional<Worth> shown =
                slope.within(known.shown()).map(exact -> follows(exact, false)).or(() -> derived(known.shown()));
        if (shown.isEmpty() && known.usable() != known.shown()) {
            shown = slope.within(known.usable())
                    .map(exact -> follows(exact, true))
                    .or(() -> derived(known.usable()));
        }
        return shown.orElseGet(() -> new Worth(
                LineFinding.of(LineVerdict.RESULT, Phrase.of("working.result")),
                known.knowing(known.shown(), known.usable().with(slope.main())),
                slope.main()));
    }

    private Optional<Worth> derived(NullSpace from) {
        return plant.strict && onlyStates(from)
                ? Optional.empty()
                : bySingle(from).or(() -> byCombination(from));
    }

    /** Whether it gives its one unknown a number, and shows nothing that the number comes from.  */
    private boolean onlyStates(NullSpace from) {
        Set<Symbol> symbols = claim.equation().symbols();
        List<Symbol> open = symbols.stream()
                .filter(symbol -> !from.fixes(plant.coordinates.slopeOf(symbol)))
                .toList();
        boolean isValue = claim.rounded().isBare()
                || Truth.isValue(claim.reading().shown())
                || (claim.equation().left() instanceof Expr.Quotient
                        && Link.isNumber(claim.equation().right()));
        List<Expr.Num> strange = numbers().stream()
                .filter(number -> !isIngredient(number, isValue || isValueOf(open, number)))
                .toList();
        if (strange.isEmpty() || (open.size() > 1 && !isValue)) {
            return false;
        }
        boolean hasNoIngredient = strange.size() == numbers().size() && (isValue || open.size() == symbols.size());
        boolean givesItself = strange.stream().anyMatch(number -> !isCoefficient(number) && isValueOf(open, number));
        return (hasNoIngredient || givesItself)
                && single(from).filter(this::needsNoShowing).isEmpty();
    }

    /** Whether it is a look-up in a table or on a chart, or a relation that is stated with its own figure. */
    private boolean needsNoShowing(Support support) {
        NamedEquation named = support.equations.get(0).named();
        List<Expr> nodes = named.equation().residual().nodes();
        boolean isLookUp = nodes.stream().anyMatch(Expr.Apply.class::isInstance)
                || named.equation().symbols().stream().anyMatch(Quantity::isCondition);
        boolean isStated = claim.equation().symbols().size() > 1 && isLiteral(support.equations.get(0));
        return !named.origin().isBalance() && !named.is(Origin.Kind.ENERGY_BALANCE) && (isLookUp || isStated);
    }

    /**
     * Whether the number is one of the data or a value that has been shown.
     *
     * @param alone whether it is the line's result, which counts only as the copy of another quantity's value
     */
    private boolean isIngredient(Expr.Num number, boolean alone) {
        TypedNumber numeral = requireNonNull(claim.rounded().numeralOf(number));
        return number.value() == 0
                || known.values().stream()
                        .filter(value -> isShown(value)
                                && !(alone && value.quantity().symbols().isEmpty()))
                        .anyMatch(value ->
                                value.quotedBy(number, numeral).findAny().isPresent())
                || plant
                        .checker
                        .rule()
                        .catalogue()
                        .quotedBy(number.value(), alone ? 0 : NumberRule.reach(number.value(), numeral))
                        .stream()
                        .anyMatch(quoted -> quoted.source().compareTo(KnownNumber.Source.WORKED) <= 0
                                && (!alone || isGiven(quoted.meaning())));
    }

    private boolean isGiven(@Nullable Expr meaning) {
        return meaning != null
                && meaning.symbols().stream().allMatch(symbol -> Quantity.streamOf(symbol) != null)
                && plant.given.fixes(plant.coordinates.slopeOf(meaning, 1));
    }

    private boolean isShown(FoundValue value) {
        return value.slip() > 0
                || value.scale() != known.scale()
                || known.shown().fixes(plant.coordinates.slopeOf(value.quantity(), 1));
    }

    /** For an equation that the volume's own checker has recognised, such as an energy balance from another reference state. */
    Worth as(Plant.Right right) {
        return known.shown().fixes(right.slope())
                ? follows(right.slope(), false)
                : adding(named(right), right.slope(), List.of(right), known.shown());
    }

    /** The right equations that a link of this form would rest on, true or not. */
    List<Equation> equationsUsed() {
        if (slope.isFixedBy(known.usable())) {
            return List.of();
        }
        return single(known.usable())
                .map(support -> support.equations.stream()
                        .map(right -> right.named().equation())
                        .toList())
                .orElse(List.of());
    }

    private Worth follows(double[] exact, boolean onLeap) {
        Set<Symbol> symbols = claim.equation().symbols();
        if (symbols.size() > 1
                && symbols.stream()
                        .allMatch(symbol -> Quantity.reactionOf(symbol) != null || Quantity.isConstant(symbol))
                && symbols.stream().filter(Quantity::isFlow).count() > 1
                && slope.isFixedBy(NullSpace.whole(exact.length))) {
            String reaction = symbols.stream()
                    .map(Quantity::reactionOf)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            return new Worth(
                    correct(
                            plant.solution.flowsheet().reactorOf(reaction).id(),
                            Phrase.of("working.stoichiometry").with("reaction", reaction)),
                    known,
                    exact);
        }
        LineFinding finding = LineFinding.of(LineVerdict.FOLLOWS, sourcesOf(exact));
        return new Worth(onLeap ? finding.noting(Phrase.of("working.rests-on-leap")) : finding, known, exact);
    }

    /** The latest lines are tried first, since a value is taken from where it was last written. */
    private Phrase sourcesOf(double[] exact) {
        if (claim.equation().symbols().isEmpty()) {
            return Phrase.of("working.arithmetic");
        }
        NullSpace data = known.scale() == 1 ? plant.given : plant.given.freeing(plant.coordinates.growth());
        if (slope.isFixedBy(data)) {
            return Phrase.of("working.from-data");
        }
        double[] wanted = data.slopesOf(exact);
        double size = Vectors.length(wanted);
        GramSchmidt span = new GramSchmidt();
        List<Integer> lines = new ArrayList<>();
        for (int i = known.statements().size() - 1; i >= 0 && span.split(wanted).rest() > 1e-6 * size; i--) {
            double[] own = known.statements().get(i).slope();
            if (own != null && span.add(data.slopesOf(own), 1e-6 * Vectors.length(own))) {
                lines.add(known.statements().get(i).line());
            }
        }
        double[] weights = span.split(wanted).weights();
        Set<Integer> cited = new TreeSet<>();
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        IntStream.range(0, weights.length)
                .filter(i -> Math.abs(weights[i]) > 1e-7 * largest)
                .forEach(i -> cited.add(lines.get(i)));
        return cited.isEmpty() || cited.size() > MOST_CITED
                ? Phrase.of("working.from-above")
                : Phrase.of("working.from-lines")
                        .with("count", cited.size())
                        .withAll("lines", cited, Mention.Count::new);
    }

    private Optional<Worth> bySingle(NullSpace from) {
        return single(from).map(support -> {
            Plant.Right right = support.equations.get(0);
            LineFinding finding = named(right);
            boolean misnamed = label.contradicts(right) && isLiteral(right);
            return adding(
                    misnamed ? finding.noting(Phrase.of("working.other-label")) : finding,
                    slope.within(support.space).orElse(slope.main()),
                    List.of(right),
                    from);
        });
    }

    /** The one balance or relation that gives it, by itself or else with what a splitter copies. */
    private Optional<Support> single(NullSpace from) {
        Optional<Support> alone = likeliest(from).map(right -> new Support(List.of(right), from.with(right.slope())));
        NullSpace copied = plant.withCopies(from);
        if (alone.isPresent() || copied == from) {
            return alone;
        } else if (slope.isFixedBy(copied)) {
            return Optional.of(supportAmong(plant.copies, from));
        }
        return likeliest(copied).map(right -> {
            List<Plant.Right> equations = new ArrayList<>(List.of(right));
            equations.addAll(plant.copies);
            return new Support(equations, copied.with(right.slope()));
        });
    }

    private Optional<Plant.Right> likeliest(NullSpace from) {
        List<Plant.Right> found = giving(plant.usualVolumes(), from);
        found.addAll(giving(List.of(plant.process()), from));
        if (found.isEmpty()
                || (claim.equation().symbols().size() > 1 && found.stream().noneMatch(this::isLiteral))) {
            found.addAll(giving(plant.groups(), from));
        }
        return found.stream()
                .min(Comparator.<Plant.Right>comparingInt(right -> label.names(right) ? 0 : 1)
                        .thenComparingInt(right -> isLiteral(right) ? 0 : 1)
                        .thenComparingInt(right -> -label.fit(right))
                        .thenComparingDouble(right -> -likeness(right)));
    }

    private List<Plant.Right> giving(List<ControlVolume> volumes, NullSpace from) {
        List<Plant.Right> found = new ArrayList<>();
        for (ControlVolume volume : volumes) {
            for (Plant.Right right : plant.singlesOf(volume)) {
                if (plant.holdsAt(right.named().origin(), known.scale()) && slope.isFixedBy(from, right.slope())) {
                    found.add(right);
                }
            }
        }
        return found;
    }

    /** Whether it is that equation with no more than the data put in. */
    private boolean isLiteral(Plant.Right right) {
        return slope.isFixedBy(plant.given, right.slope());
    }

    /** The share of the equation's streams and reactions that the link names, or quotes a value of. */
    private double likeness(Plant.Right right) {
        Set<Symbol> named = claim.equation().symbols();
        numbers()
                .forEach(number -> known.values().stream()
                        .filter(value -> value.quotedBy(
                                        number, requireNonNull(claim.rounded().numeralOf(number)))
                                .findAny()
                                .isPresent())
                        .forEach(value -> named.addAll(value.quantity().symbols())));
        Set<Symbol> own = right.named().equation().symbols();
        return own.stream()
                .mapToDouble(symbol -> {
                    boolean alike =
                            named.stream().anyMatch(other -> other.index(0).equals(symbol.index(0)));
                    return (alike ? 1 : 0) + (named.contains(symbol) ? 0.5 : 0);
                })
                .average()
                .orElse(0);
    }

    private List<Expr.Num> numbers() {
        return claim.equation().residual().nodes().stream()
                .filter(node -> claim.rounded().numeralOf(node) != null)
                .map(Expr.Num.class::cast)
                .toList();
    }

    /** Several equations of one volume, or failing that of the plant, where the link shows how it comes from them. */
    private Optional<Worth> byCombination(NullSpace from) {
        if (claim.rounded().isBare() || Truth.isValue(claim.reading().shown())) {
            return Optional.empty();
        }
        NullSpace copied = plant.withCopies(from);
        List<Symbol> open = claim.equation().symbols().stream()
                .filter(symbol -> !from.fixes(plant.coordinates.slopeOf(symbol)))
                .toList();
        List<ControlVolume> volumes = new ArrayList<>(plant.usualVolumes());
        volumes.addAll(plant.groups());
        volumes.removeIf(volume -> !open.stream().allMatch(volume::owns));
        volumes.add(plant.process());
        for (ControlVolume volume : volumes) {
            List<Plant.Right> basis = new ArrayList<>(volume.isProcess() ? plant.everything() : plant.basisOf(volume));
            basis.removeIf(right -> !plant.holdsAt(right.named().origin(), known.scale()));
            if (slope.isFixedBy(copied.withAll(Plant.slopesOf(basis)))) {
                Support support = supportAmong(basis, copied);
                boolean relates =
                        open.stream().anyMatch(symbol -> !support.space.fixes(plant.coordinates.slopeOf(symbol)));
                return Optional.of(support)
                        .filter(any -> relates || showsItsNumbers())
                        .map(any -> adding(
                                combined(volume, support),
                                slope.within(support.space).orElse(slope.main()),
                                support.equations,
                                from));
            }
        }
        return Optional.empty();
    }

    /** Leaves out each equation that is not needed, the last first. */
    private Support supportAmong(List<Plant.Right> equations, NullSpace from) {
        List<NullSpace> before = new ArrayList<>(List.of(from));
        equations.forEach(right -> before.add(before.get(before.size() - 1).with(right.slope())));
        List<Plant.Right> needed = new ArrayList<>();
        for (int i = equations.size() - 1; i >= 0; i--) {
            if (!slope.isFixedBy(before.get(i).withAll(Plant.slopesOf(needed)))) {
                needed.add(0, equations.get(i));
            }
        }
        return new Support(needed, from.withAll(Plant.slopesOf(needed)));
    }

    /** Whether its numbers are data and values found above. One may have been worked out in the head from two others. */
    private boolean showsItsNumbers() {
        List<Expr.Num> numbers = numbers();
        long strange =
                numbers.stream().filter(number -> !isAccountedFor(number)).count();
        long figures = numbers.stream().filter(number -> !isCoefficient(number)).count();
        boolean folded = claim.equation().symbols().size() > 1
                || numbers.stream().noneMatch(number -> !isAccountedFor(number) && isSolutionValue(number));
        return strange == 0 || (strange == 1 && figures > 2 && folded);
    }

    private boolean isSolutionValue(Expr.Num number) {
        return isValueOf(claim.equation().symbols(), number);
    }

    private boolean isValueOf(Collection<Symbol> symbols, Expr.Num number) {
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        return symbols.stream()
                .anyMatch(symbol -> Math.abs(Math.abs(point.applyAsDouble(symbol)) - number.value())
                        <= plant.tolerance * number.value());
    }

    private static boolean isCoefficient(Expr.Num number) {
        return number.value() <= COEFFICIENT && 2 * number.value() == Math.rint(2 * number.value());
    }

    private boolean isAccountedFor(Expr.Num number) {
        TypedNumber numeral = requireNonNull(claim.rounded().numeralOf(number));
        return isCoefficient(number)
                || known.values().stream()
                        .filter(value -> !plant.strict || isShown(value))
                        .anyMatch(value ->
                                value.quotedBy(number, numeral).findAny().isPresent())
                || plant
                        .checker
                        .rule()
                        .catalogue()
                        .quotedBy(number.value(), NumberRule.reach(number.value(), numeral))
                        .stream()
                        .anyMatch(quoted -> quoted.source().compareTo(KnownNumber.Source.WORKED) <= 0)
                || isDatumAsShown(number, numeral)
                || isAtomsOfAGivenFlow(number.value());
    }

    /** A ratio of two pressures holds in any unit, so its numbers may still be in the one that the learner sees. */
    private boolean isDatumAsShown(Expr.Num number, TypedNumber numeral) {
        return numeral.dimension() == null
                && plant.checker
                        .rule()
                        .catalogue()
                        .hasGiven(plant.problem().units(), number.value(), NumberRule.reach(number.value(), numeral));
    }

    /** Such as the 800 of hydrogen in 100 of propane. */
    private boolean isAtomsOfAGivenFlow(double value) {
        return plant.dataAt(known.scale()).stream()
                .filter(datum -> datum.left() instanceof Symbol flow && Quantity.MOLAR_FLOW.names(flow))
                .mapToDouble(datum -> value / datum.right().evaluate(none -> Double.NaN))
                .anyMatch(atoms -> atoms == Math.rint(atoms) && atoms <= 2 * COEFFICIENT);
    }

    private LineFinding combined(ControlVolume volume, Support support) {
        List<Plant.Right> equations = support.equations;
        Optional<Plant.Right> energy = equations.stream()
                .filter(right -> right.named().is(Origin.Kind.ENERGY_BALANCE))
                .findFirst();
        if (energy.isPresent() && !volume.isProcess()) {
            return named(energy.get());
        }
        String several = volume.isProcess() ? "working.several-units" : "working.several";
        Phrase name = equations.size() > MOST_CITED
                ? Phrase.of(several).withVolume("volume", volume.id())
                : Phrase.of("working.together")
                        .withAll("names", equations, right -> right.named().name());
        String around = ControlVolume.around(
                        plant.solution.flowsheet(),
                        equations.stream()
                                .flatMap(right -> right.volume().units().stream())
                                .map(ProcessUnit::id)
                                .toList())
                .id();
        return correct(volume.isProcess() ? around : volume.id(), name);
    }

    private static LineFinding named(Plant.Right right) {
        return correct(
                right.volume().isProcess() ? Problem.GLOBAL : right.volume().id(),
                right.named().name());
    }

    private static LineFinding correct(String volume, Phrase name) {
        return LineFinding.of(LineVerdict.CORRECT, Phrase.of("check.correct").with("name", name))
                .about(volume, name);
    }

    /** A link with a leap's value put in shows its equations, but its own value still rests on the leap. */
    private Worth adding(LineFinding finding, double[] exact, List<Plant.Right> equations, NullSpace from) {
        if (from != known.shown()) {
            List<double[]> slopes = Plant.slopesOf(equations);
            return new Worth(
                    finding.noting(Phrase.of("working.rests-on-leap")),
                    known.knowing(
                            known.shown().withAll(slopes),
                            known.usable().with(exact).withAll(slopes)),
                    exact);
        }
        NullSpace shown = from.with(exact);
        return new Worth(
                finding,
                known.knowing(
                        shown, known.usable() == from ? shown : known.usable().with(exact)),
                exact);
    }
}
