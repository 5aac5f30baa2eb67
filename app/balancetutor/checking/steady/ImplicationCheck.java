package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.UnitGradient;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.CheckedVariables.Data;
import balancetutor.checking.sampling.IndependenceCheck;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an equation follows from one set of right equations, and whether it is written as a combination of
 * them and not as a bare result.
 */
final class ImplicationCheck {
    /** A number that moves by more than this share of itself was rounded coarsely. */
    private static final double COARSE = 2e-3;

    private final CheckedVariables variables;
    private final @Nullable NamedEquation energy;
    private final SolutionSampler material;
    private final List<NamedEquation> basis;
    private final List<NamedEquation> singles;
    private final List<Equation> rows;
    private final List<Equation> assumed;
    private final List<Equation> copies;
    private final double looseness;
    private final SolutionSampler data;
    private final SolutionSampler plain;
    private final SolutionSampler informed;

    private final SingleEquations alone;
    private final SingleEquations withAssumptions;
    private final SingleEquations withStoichiometry;
    private final SingleEquations withoutData;
    private final List<SingleEquations> withAnalyses = new ArrayList<>();
    private final Map<List<Integer>, SolutionSampler> parts = new HashMap<>();
    private final ControlVolume volume;
    private @Nullable IndependenceCheck independence;
    private @Nullable NumberRule rule;
    private @Nullable HiddenBalances hidden;

    /**
     * @param assumed equations that may be used without being written, and earn nothing by themselves
     */
    ImplicationCheck(
            CheckedVariables variables,
            ControlVolume volume,
            List<NamedEquation> basis,
            List<NamedEquation> singles,
            List<Equation> assumed,
            double looseness) {
        this.variables = variables;
        this.volume = volume;
        this.basis = basis;
        this.singles = singles;
        this.assumed = assumed;
        this.looseness = looseness;
        rows = basis.stream()
                .map(each -> variables.row(each.origin(), each.equation()))
                .toList();
        copies = assumed.stream()
                .filter(each -> !(each.right() instanceof Expr.Num && each.left() instanceof Symbol))
                .toList();
        energy = basis.stream()
                .filter(each -> each.is(Origin.Kind.ENERGY_BALANCE))
                .findFirst()
                .filter(any -> !volume.isProcess())
                .orElse(null);
        material = new SolutionSampler(
                variables, energy == null ? List.of() : joined(rowsWithoutEnergy(), assumed), Data.MET);
        data = new SolutionSampler(variables, List.of(), Data.STATED);
        plain = new SolutionSampler(variables, rows, Data.MET);
        informed = assumed.isEmpty() ? plain : new SolutionSampler(variables, joined(rows, assumed), Data.MET);

        alone = new SingleEquations(variables, singles, List.of(), false);
        withAssumptions = new SingleEquations(variables, singles, assumed, false);
        withStoichiometry = new SingleEquations(variables, singles, joined(assumed, stoichiometry()), false);
        withoutData = new SingleEquations(variables, singles, List.of(), true);
        List<Equation> shared = basis.stream()
                .filter(ImplicationCheck::isSharedCondition)
                .map(NamedEquation::equation)
                .toList();
        if (!shared.isEmpty()) {
            withAnalyses.add(new SingleEquations(
                    variables,
                    singles.stream().filter(each -> !isSharedCondition(each)).toList(),
                    joined(assumed, shared),
                    false));
        }
        // People treat a stream's analysis as data, and put its numbers in. Try first its total alone, then its
        // fractions too.
        for (boolean shares : List.of(false, true)) {
            List<Equation> analyses = basis.stream()
                    .filter(each -> isAnalysis(each.origin())
                            && (shares || each.origin().subject().equals(RelationRule.TOTAL)))
                    .map(NamedEquation::equation)
                    .toList();
            if (!analyses.isEmpty()) {
                withAnalyses.add(new SingleEquations(
                        variables,
                        singles.stream()
                                .filter(each -> !shares || each.origin().isBalance())
                                .toList(),
                        joined(assumed, analyses),
                        false));
            }
        }
    }

    /** Whether a relation says that two streams share a temperature or a pressure, so that either may stand for both. */
    private static boolean isSharedCondition(NamedEquation each) {
        return each.is(Origin.Kind.RELATION)
                && each.equation().left() instanceof Symbol left
                && each.equation().right() instanceof Symbol right
                && Quantity.isCondition(left)
                && left.name().equals(right.name());
    }

    private boolean isAnalysis(Origin origin) {
        return variables.solution().model().hasTrait(origin, RelationRule.Trait.STATES_COMPOSITION);
    }

    static List<Equation> joined(List<Equation> first, List<Equation> second) {
        List<Equation> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    List<NamedEquation> basis() {
        return basis;
    }

    Optional<NamedEquation> energy() {
        return Optional.ofNullable(energy);
    }

    List<Equation> rowsWithoutEnergy() {
        return IntStream.range(0, rows.size())
                .filter(i -> !basis.get(i).is(Origin.Kind.ENERGY_BALANCE))
                .mapToObj(rows::get)
                .toList();
    }

    List<NamedEquation> singles() {
        return singles;
    }

    List<Equation> assumed() {
        return assumed;
    }

    /** The assumptions that do not depend on the data. */
    List<Equation> copies() {
        return copies;
    }

    List<Equation> stoichiometry() {
        return basis.stream()
                .filter(each -> each.is(Origin.Kind.STOICHIOMETRY))
                .map(NamedEquation::equation)
                .toList();
    }

    /** Whether the equation has extents where the lesson has generations, so that it relies on the stoichiometry. */
    boolean leansOnStoichiometry(Equation equation) {
        return !variables.solution().problem().usesExtents()
                && equation.symbols().stream().anyMatch(Quantity.EXTENT::names);
    }

    /** One point where all the equations hold. */
    ToDoubleFunction<Symbol> anchor() {
        ToDoubleFunction<Symbol> point = informed.isEmpty() ? plain.point(0) : informed.point(0);
        return point != null ? point : variables::reference;
    }

    IndependenceCheck independence() {
        if (independence == null) {
            independence = new IndependenceCheck(variables, anchor(), rows, assumed);
        }
        return independence;
    }

    UnitGradient directionOf(NamedEquation single) {
        if (energy != null && single.is(Origin.Kind.ENERGY_BALANCE)) {
            // Its forms differ by material balances, which are asked for by themselves: all count as one equation.
            return independence().of(energy.equation(), IndependenceCheck.DERIVED);
        }
        // With rounded molar masses, a balance in the other kind of flow is only nearly a sum of the volume's own.
        boolean nearly = single.origin().isBalance()
                && !single.is(Origin.Kind.SPECIES_BALANCE)
                && !basis.contains(single)
                && !single.equation().holds(anchor(), 1e-12);
        return independence()
                .of(
                        variables.row(single.origin(), single.equation()),
                        nearly ? 4 * looseness : IndependenceCheck.DERIVED);
    }

    /** How the equation follows from the right ones. Empty if it does not. */
    Optional<Classification> of(RoundedEquation claim) {
        RoundedEquation exact = RoundedEquation.exactly(claim.equation());
        List<RoundedEquation> readings = claim.hasSlack() ? List.of(exact, claim) : List.of(claim);
        for (RoundedEquation reading : readings) {
            Optional<Classification> single =
                    reading.holdsOn(data) ? Optional.of(new Classification.Identity(reading)) : asSingle(reading);
            if (single.isPresent()) {
                return single.map(found -> asWritten(claim, found));
            }
        }
        List<SolutionSampler> samplers = assumed.isEmpty() ? List.of(plain) : List.of(plain, informed);
        for (SolutionSampler sampler : samplers) {
            Optional<RoundedEquation.Fitted> exactly = exact.fit(sampler);
            Optional<RoundedEquation.Fitted> fitted =
                    exactly.isPresent() || !claim.hasSlack() ? exactly : claim.fit(sampler);
            if (fitted.isPresent()) {
                return !sampler.equals(plain) && withAssumptions.isAssumed(claim)
                        ? Optional.<Classification>empty()
                        : Optional.of(asSum(claim, fitted.get(), sampler, exactly.isPresent()));
            }
        }
        // With values put in that other volumes find, or a datum that conflicts, it holds nowhere until they are
        // symbols again.
        return inSymbols(claim);
    }

    /**
     * Where one balance and the data fix m3, every true equation in m3 holds with that balance. But {@code m1 = 1320 + m3} is
     * written as the total balance, with m2 put in, and counts as that.
     */
    private Classification asWritten(RoundedEquation claim, Classification found) {
        if (found instanceof Classification.Follows follows
                && follows.single() != null
                && variables.solution().setAside().isEmpty()
                && withAssumptions.fixesAllOf(follows.single(), claim.equation())) {
            return hidden().underVariedData(claim)
                    .flatMap(withoutData::match)
                    .filter(written -> written.single() != follows.single())
                    .filter(written -> !withAssumptions.fixesAllOf(written.single(), claim.equation()))
                    .map(this::found)
                    .orElse(found);
        }
        return found;
    }

    private Optional<Classification> asSingle(RoundedEquation claim) {
        Optional<SingleEquations.Match> match = alone.match(claim);
        if (match.isEmpty() && !assumed.isEmpty()) {
            match = withAssumptions.match(claim);
        }
        if (match.isEmpty() && leansOnStoichiometry(claim.equation())) {
            match = withStoichiometry.match(claim);
        }
        for (SingleEquations folded : withAnalyses) {
            match = match.or(() -> folded.match(claim));
        }
        return match.map(this::found);
    }

    private Classification found(SingleEquations.Match match) {
        return new Classification.Follows(
                true,
                match.single(),
                match.fitted().equation(),
                directionOf(match.single()),
                true,
                match.fitted().moved() > COARSE);
    }

    private Classification asSum(
            RoundedEquation claim, RoundedEquation.Fitted fitted, SolutionSampler sampler, boolean exact) {
        List<Symbol> unknowns = unknownsOf(fitted.equation(), sampler);
        if (!unknowns.stream().allMatch(sampler::fixes)) {
            // Where only the scale is free, all the points are multiples of one, so a fit within rounding proves
            // little.
            return combined(claim, fitted, exact, exact || !claim.hasRanges());
        }
        // The data fix every symbol in it, so any true statement would follow. It counts only if its form shows why it
        // holds.
        return inSymbols(claim)
                .or(() -> withDataFolded(claim, fitted, unknowns, sampler))
                .orElseGet(() -> new Classification.Follows(
                        false,
                        null,
                        fitted.equation(),
                        sampler.equals(plain) ? direction(claim, fitted, exact) : UnitGradient.NONE,
                        exact,
                        false));
    }

    private UnitGradient direction(RoundedEquation claim, RoundedEquation.Fitted fitted, boolean exact) {
        boolean loose = !exact && claim.looseness() > 0 && !fitted.equation().holds(anchor(), 1e-12);
        return independence().of(fitted.equation(), loose ? 4 * claim.looseness() + 0.01 : IndependenceCheck.FITTED);
    }

    /** A combination that the material balances alone do not give is the energy balance, in some form. */
    private Classification combined(
            RoundedEquation claim, RoundedEquation.Fitted fitted, boolean asTyped, boolean certain) {
        boolean ofEnergy = energy != null && (material.isEmpty() ? !claim.isMaterial() : !claim.holdsOn(material));
        return new Classification.Follows(
                true,
                ofEnergy ? energy : null,
                fitted.equation(),
                ofEnergy ? directionOf(requireNonNull(energy)) : direction(claim, fitted, asTyped),
                certain,
                fitted.moved() > COARSE);
    }

    NumberRule rule() {
        if (rule == null) {
            rule = SteadyNumbers.ruleFor(variables, volume, SolutionSampler.asStated(variables, assumed), looseness);
        }
        return rule;
    }

    private HiddenBalances hidden() {
        if (hidden == null) {
            hidden = new HiddenBalances(variables, rule(), rows, assumed, copies, informed, withAssumptions);
        }
        return hidden;
    }

    /** The equation with its numbers replaced by the symbols that they most likely quote, true or not; the likeliest first. */
    List<RoundedEquation> likeliestInSymbols(RoundedEquation claim, int most) {
        return hidden().likeliest(claim, most);
    }

    /** The balance that shows in the equation once its quoted numbers and found values are symbols again, if one does. */
    private Optional<Classification> inSymbols(RoundedEquation claim) {
        if (!variables.solution().setAside().isEmpty()
                && claim.equation().symbols().isEmpty()) {
            // Data that conflict can leave a right balance with no unknown in it: 400 × 0.012 = 0.
            return likeliestInSymbols(claim, 4).stream()
                    .flatMap(each -> withoutData.match(each).stream())
                    .findFirst()
                    .map(this::found);
        }
        return hidden().in(claim).map(found -> {
            Optional<Classification> single = variables.solution().setAside().isEmpty()
                    ? asSingle(found.equation())
                    : withoutData.match(found.equation()).map(this::found);
            Classification.Follows follows = (Classification.Follows)
                    single.orElseGet(() -> combined(found.equation(), found.fitted(), false, true));
            return found.stretched() ? follows.inDoubt() : follows;
        });
    }

    /** The typed symbols that the data do not give and that the equation does not cancel. */
    private List<Symbol> unknownsOf(Equation equation, SolutionSampler sampler) {
        ToDoubleFunction<Symbol> point = requireNonNull(sampler.point(0));
        double size = equation.residual().magnitude(point);
        return Gradient.of(equation.residual(), point).entrySet().stream()
                .filter(slope -> Math.abs(slope.getValue() * point.applyAsDouble(slope.getKey())) > 1e-12 * size)
                .map(Map.Entry::getKey)
                .filter(symbol -> !data.fixes(symbol))
                .toList();
    }

    /** Whether there is more than one unknown. A flow and its own fraction count as one. */
    private boolean areSeveral(List<Symbol> unknowns) {
        return unknowns.size() > 2
                || (unknowns.size() == 2
                        && !(variables.ownerOf(unknowns.get(0)).equals(variables.ownerOf(unknowns.get(1)))
                                && Quantity.isFraction(unknowns.get(0)) != Quantity.isFraction(unknowns.get(1))));
    }

    /** Whether it relates several unknowns by equations too few to fix them, with data folded into its numbers. */
    private Optional<Classification> withDataFolded(
            RoundedEquation claim, RoundedEquation.Fitted fitted, List<Symbol> unknowns, SolutionSampler sampler) {
        boolean hasData = claim.equation().residual().nodes().stream()
                .anyMatch(node -> node instanceof Expr.Num && !node.isNumber(0) && !node.isNumber(1));
        if (!areSeveral(unknowns) || !hasData) {
            return Optional.empty();
        }
        UnitGradient direction = independence().of(fitted.equation(), IndependenceCheck.FITTED);
        // A rounded number leaves small shares of equations that have no part in it.
        List<Double> thresholds = claim.hasSlack() ? List.of(1e-9, 1e-3, 2e-2) : List.of(1e-9);
        for (double least : thresholds) {
            List<Integer> used = new ArrayList<>(independence().rowsIn(direction, least));
            used.add(sampler.equals(plain) ? -1 : -2);
            SolutionSampler part = parts.computeIfAbsent(
                    used,
                    key -> new SolutionSampler(
                            variables,
                            joined(
                                    key.stream()
                                            .filter(row -> row >= 0)
                                            .map(rows::get)
                                            .toList(),
                                    sampler.equals(plain) ? List.of() : assumed),
                            Data.MET));
            Optional<RoundedEquation.Fitted> there = areSeveral(unknowns.stream()
                            .filter(symbol -> !part.fixes(symbol))
                            .toList())
                    ? claim.fit(part)
                    : Optional.empty();
            if (there.isPresent()) {
                return Optional.of(combined(claim, there.get(), false, true));
            }
        }
        return Optional.empty();
    }
}
