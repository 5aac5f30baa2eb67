package balancetutor.tutor.checking;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Origin;
import balancetutor.method.RelationEquations;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.tutor.checking.Variables.Data;
import balancetutor.tutor.checking.mistakes.Derived;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether an equation follows from one set of right equations, and whether they show in it. */
final class Derivation {
    /** A number that moves by more than this share of itself was rounded coarsely. */
    private static final double COARSE = 2e-3;

    /** With fewer symbols and numbers than this, as in {@code T2 = 80 + 273.15}, an equation only states a result. */
    private static final int LEAST_SHOWN = 4;

    private final Variables variables;
    private final @Nullable Derived energy;
    private final Locus material;
    private final List<Derived> basis;
    private final List<Derived> singles;
    private final List<Equation> rows;
    private final List<Equation> assumed;
    private final List<Equation> copies;
    private final double looseness;
    private final Locus data;
    private final Locus plain;
    private final Locus informed;
    private final Locus varied;
    private final SingleEquations alone;
    private final SingleEquations withAssumptions;
    private final SingleEquations withStoichiometry;
    private final SingleEquations withoutData;
    private final List<SingleEquations> withAnalyses = new ArrayList<>();
    private final Map<List<Integer>, Locus> parts = new HashMap<>();
    private final ControlVolume volume;
    private @Nullable Independence independence;
    private @Nullable Lifts lifts;

    /** @param assumed what may be used without being written, and is worth nothing by itself */
    Derivation(
            Variables variables,
            ControlVolume volume,
            List<Derived> basis,
            List<Derived> singles,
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
        material = new Locus(variables, energy == null ? List.of() : joined(rowsWithoutEnergy(), assumed), Data.MET);
        data = new Locus(variables, List.of(), Data.STATED);
        plain = new Locus(variables, rows, Data.MET);
        informed = assumed.isEmpty() ? plain : new Locus(variables, joined(rows, assumed), Data.MET);
        varied = new Locus(variables, joined(rows, copies), Data.VARIED);
        alone = new SingleEquations(variables, singles, List.of(), false);
        withAssumptions = new SingleEquations(variables, singles, assumed, false);
        withStoichiometry = new SingleEquations(variables, singles, joined(assumed, stoichiometry()), false);
        withoutData = new SingleEquations(variables, singles, List.of(), true);
        // People take an analysis for data, and fold its figures in: first its total alone, then its shares too.
        for (boolean shares : List.of(false, true)) {
            List<Equation> analyses = basis.stream()
                    .filter(each -> isAnalysis(each.origin())
                            && (shares || each.origin().subject().equals(RelationEquations.TOTAL)))
                    .map(Derived::equation)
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

    private boolean isAnalysis(Origin origin) {
        return origin.kind() == Origin.Kind.RELATION
                && variables.solution().model().relation(origin.owner()).rule() instanceof Relation.Analysis;
    }

    static List<Equation> joined(List<Equation> first, List<Equation> second) {
        List<Equation> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    List<Derived> basis() {
        return basis;
    }

    Optional<Derived> energy() {
        return Optional.ofNullable(energy);
    }

    List<Equation> rowsWithoutEnergy() {
        return IntStream.range(0, rows.size())
                .filter(i -> !basis.get(i).is(Origin.Kind.ENERGY_BALANCE))
                .mapToObj(rows::get)
                .toList();
    }

    List<Derived> singles() {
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
                .map(Derived::equation)
                .toList();
    }

    /** Whether the equation has extents where the lesson has generations, so that it leans on the stoichiometry. */
    boolean leansOnStoichiometry(Equation equation) {
        return !variables.solution().problem().usesExtents()
                && equation.symbols().stream().anyMatch(Quantity.EXTENT::names);
    }

    /** One point where all the equations hold. */
    ToDoubleFunction<Symbol> anchor() {
        ToDoubleFunction<Symbol> point = informed.isEmpty() ? plain.point(0) : informed.point(0);
        return point != null ? point : variables::reference;
    }

    Independence independence() {
        if (independence == null) {
            independence = new Independence(variables, anchor(), rows, assumed);
        }
        return independence;
    }

    Direction directionOf(Derived single) {
        if (energy != null && single.is(Origin.Kind.ENERGY_BALANCE)) {
            // Its forms differ by material balances, which are asked for by themselves: all count as one equation.
            return independence().of(energy.equation(), Independence.DERIVED);
        }
        // With rounded molar masses, a balance in the other kind of flow is only nearly a sum of the volume's own.
        boolean nearly = single.origin().isBalance()
                && !single.is(Origin.Kind.SPECIES_BALANCE)
                && !basis.contains(single)
                && !single.equation().holds(anchor(), 1e-12);
        return independence()
                .of(variables.row(single.origin(), single.equation()), nearly ? 4 * looseness : Independence.DERIVED);
    }

    /** Empty if it does not follow. */
    Optional<Finding> of(Claim claim) {
        Claim exact = Claim.exactly(claim.equation());
        for (Claim reading : claim.hasSlack() ? List.of(exact, claim) : List.of(claim)) {
            Optional<Finding> single =
                    reading.holdsOn(data) ? Optional.of(new Finding.Identity(reading)) : asSingle(reading);
            if (single.isPresent()) {
                return single;
            }
        }
        for (Locus locus : assumed.isEmpty() ? List.of(plain) : List.of(plain, informed)) {
            Optional<Claim.Fitted> exactly = exact.fit(locus);
            Optional<Claim.Fitted> fitted = exactly.isPresent() || !claim.hasSlack() ? exactly : claim.fit(locus);
            if (fitted.isPresent()) {
                return !locus.equals(plain) && withAssumptions.isAssumed(claim)
                        ? Optional.empty()
                        : Optional.of(asCombination(claim, fitted.get(), locus, exactly.isPresent()));
            }
        }
        // A right equation with a conflicting datum put in as a number holds nowhere until the data vary.
        return variables.solution().setAside().isEmpty() ? Optional.empty() : withDataVaried(claim);
    }

    private Optional<Finding> asSingle(Claim claim) {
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

    private Finding found(SingleEquations.Match match) {
        return new Finding.Follows(
                true,
                match.single(),
                match.fitted().equation(),
                directionOf(match.single()),
                true,
                match.fitted().moved() > COARSE);
    }

    private Finding asCombination(Claim claim, Claim.Fitted fitted, Locus locus, boolean exact) {
        Finding finding = asSum(claim, fitted, locus, exact);
        if (energy == null || (material.isEmpty() ? !claim.isThermal() : claim.holdsOn(material))) {
            return finding;
        }
        long numbers = claim.count(Expr.Num.class);
        boolean worked = numbers + claim.count(Symbol.class) >= LEAST_SHOWN && (claim.isThermal() || numbers >= 3);
        return worked || (finding instanceof Finding.Follows follows && follows.shown())
                ? new Finding.Follows(
                        true,
                        energy,
                        fitted.equation(),
                        directionOf(energy),
                        exact || claim.isThermal(),
                        fitted.moved() > COARSE)
                : finding;
    }

    private Finding asSum(Claim claim, Claim.Fitted fitted, Locus locus, boolean exact) {
        List<Symbol> unknowns = unknownsOf(fitted.equation(), locus);
        if (!unknowns.stream().allMatch(locus::fixes)) {
            // Where only the scale is free, all the points are one point, and slack proves little.
            return new Finding.Follows(
                    true, null, fitted.equation(), direction(claim, fitted, exact), exact, fitted.moved() > COARSE);
        }
        // Everything in it is fixed, so that it would follow whatever it said. It must show why.
        return withDataVaried(claim)
                .or(() -> withDataFolded(claim, fitted, unknowns, locus))
                .orElseGet(() -> new Finding.Follows(
                        false,
                        null,
                        fitted.equation(),
                        locus.equals(plain) ? direction(claim, fitted, exact) : Direction.NONE,
                        exact,
                        false));
    }

    private Direction direction(Claim claim, Claim.Fitted fitted, boolean exact) {
        boolean loose = !exact && claim.looseness() > 0 && !fitted.equation().holds(anchor(), 1e-12);
        return independence().of(fitted.equation(), loose ? 4 * claim.looseness() + 0.01 : Independence.FITTED);
    }

    private Finding combined(Claim claim, Claim.Fitted fitted) {
        return new Finding.Follows(
                true, null, fitted.equation(), direction(claim, fitted, false), true, fitted.moved() > COARSE);
    }

    /** The typed symbols that the data do not give and that the equation does not cancel. */
    private List<Symbol> unknownsOf(Equation equation, Locus locus) {
        ToDoubleFunction<Symbol> point = requireNonNull(locus.point(0));
        double size = equation.residual().magnitude(point);
        return Gradient.of(equation.residual(), point).entrySet().stream()
                .filter(slope -> Math.abs(slope.getValue() * point.applyAsDouble(slope.getKey())) > 1e-12 * size)
                .map(Map.Entry::getKey)
                .filter(symbol -> !data.fixes(symbol))
                .toList();
    }

    private Lifts lifts() {
        if (lifts == null) {
            lifts = new Lifts(variables, volume, basis, Locus.asStated(variables, assumed));
        }
        return lifts;
    }

    /** The claim with its numbers as the symbols that they most likely quote. */
    Claim inSymbols(Claim claim) {
        ToDoubleFunction<Symbol> point = varied.point(0);
        return point == null
                ? claim
                : lifts().first(claim, point, Optional::of)
                        .filter(lifted -> lifted.symbols().stream().allMatch(variables.definitions()::isDefined))
                        .map(claim::with)
                        .orElse(claim);
    }

    private Optional<Finding> withDataVaried(Claim claim) {
        ToDoubleFunction<Symbol> point = varied.point(0);
        if (point == null) {
            return Optional.empty();
        }

        boolean conflicts = !variables.solution().setAside().isEmpty();
        return lifts().first(claim, point, equation -> {
            if (!claim.mayHold(equation, point)) {
                return Optional.empty();
            }
            Claim lifted = claim.with(equation);
            Optional<Claim.Fitted> fitted = lifted.fit(varied);
            if (fitted.isEmpty() || withAssumptions.isAssumed(lifted)) {
                return Optional.empty();
            }
            return (conflicts ? withoutData.match(lifted).map(this::found) : Optional.<Finding>empty())
                    .or(() -> Optional.of(combined(lifted, fitted.get())));
        });
    }

    /** A flow times its own fraction counts as one. */
    private boolean areSeveral(List<Symbol> unknowns) {
        return unknowns.size() > 2
                || (unknowns.size() == 2
                        && !(variables.ownerOf(unknowns.get(0)).equals(variables.ownerOf(unknowns.get(1)))
                                && Quantity.isFraction(unknowns.get(0)) != Quantity.isFraction(unknowns.get(1))));
    }

    /** Whether it relates several unknowns by equations too few to fix them, with data folded into its numbers. */
    private Optional<Finding> withDataFolded(Claim claim, Claim.Fitted fitted, List<Symbol> unknowns, Locus locus) {
        boolean hasData = claim.equation().residual().nodes().stream()
                .anyMatch(node -> node instanceof Expr.Num && !node.isNumber(0) && !node.isNumber(1));
        if (!areSeveral(unknowns) || !hasData) {
            return Optional.empty();
        }
        Direction direction = independence().of(fitted.equation(), Independence.FITTED);
        // A rounded number leaves small shares of equations that have no part in it.
        for (double least : claim.hasSlack() ? List.of(1e-9, 1e-3, 2e-2) : List.of(1e-9)) {
            List<Integer> used = new ArrayList<>(independence().rowsIn(direction, least));
            used.add(locus.equals(plain) ? -1 : -2);
            Locus part = parts.computeIfAbsent(
                    used,
                    key -> new Locus(
                            variables,
                            joined(
                                    key.stream()
                                            .filter(row -> row >= 0)
                                            .map(rows::get)
                                            .toList(),
                                    locus.equals(plain) ? List.of() : assumed),
                            Data.MET));
            Optional<Claim.Fitted> there = areSeveral(unknowns.stream()
                            .filter(symbol -> !part.fixes(symbol))
                            .toList())
                    ? claim.fit(part)
                    : Optional.empty();
            if (there.isPresent()) {
                return Optional.of(combined(claim, there.get()));
            }
        }
        return Optional.empty();
    }
}
