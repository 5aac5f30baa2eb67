package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.SamplePoints;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.model.UnitGroups;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides which control volume a typed equation follows from: this one or another. If none, it is true only for the
 * lesson's numbers, or false.
 */
final class EquationClassifier {
    /** A plant with more streams than this is not sampled as a whole. */
    private static final int SMALL_PLANT = 40;

    private static final int MOST_GROUPS = 8;

    private final CheckedVariables variables;
    private final Solution solution;
    private final Model model;
    private final ControlVolume volume;
    private final double looseness;
    private final ImplicationCheck here;
    private final Map<String, ImplicationCheck> others = new HashMap<>();
    private @Nullable SolutionSampler solutions;
    private @Nullable SolutionSampler structure;

    EquationClassifier(CheckedVariables variables, ControlVolume volume, double looseness) {
        this.variables = variables;
        this.solution = variables.solution();
        this.model = solution.model();
        this.volume = volume;
        this.looseness = looseness;
        VolumeEquations equations = new VolumeEquations(variables, volume);
        boolean small = model.flowsheet().streams().size() <= SMALL_PLANT;
        List<Equation> assumed = small || !volume.isProcess() ? equations.assumptions(solution.basis()) : List.of();
        if (small && volume.isProcess()) {
            // An overall conversion may be written in what leaves, by way of the overall balance.
            new VolumeEquations(variables, model.volume(Problem.GLOBAL))
                    .basis().stream()
                            .filter(each -> !each.is(Origin.Kind.RELATION) && !each.is(Origin.Kind.ENERGY_BALANCE))
                            .forEach(each -> assumed.add(each.equation()));
        }
        here = new ImplicationCheck(variables, volume, equations.basis(), equations.singles(), assumed, looseness);
    }

    ImplicationCheck here() {
        return here;
    }

    Classification of(RoundedEquation claim) {
        Optional<Classification> follows = here.of(claim);
        if (follows.isPresent()) {
            return follows.get();
        }
        boolean isTrue = isTrue(claim);
        boolean doubtful = !solution.isSolved()
                || !solution.setAside().isEmpty()
                || !Double.isFinite(claim.equation().residual().evaluate(variables::reference));
        if ((isTrue || doubtful) && !(isTrue && claim.isBare())) {
            for (ControlVolume other : candidates(claim.equation())) {
                if (implication(other).of(claim).orElse(null) instanceof Classification.Follows there
                        && there.shown()) {
                    return new Classification.Elsewhere(
                            other.id(),
                            there.single() == null ? null : there.single().name());
                }
            }
        }
        return isTrue ? new Classification.Result(holdsExactly(claim.equation())) : new Classification.False();
    }

    boolean holdsExactly(Equation equation) {
        return solution.values().hasPoint()
                && equation.holds(variables::reference, 1e-12)
                && (solution.isSolved() || isTrue(RoundedEquation.exactly(equation)));
    }

    /** Whether it holds at every solution. */
    boolean isTrue(RoundedEquation claim) {
        Optional<RoundedEquation.Fitted> fitted = solution.values().hasPoint()
                ? claim.fit(SamplePoints.only(variables::reference, 1e-10))
                : Optional.empty();
        if (fitted.isEmpty() || solution.status() != Status.UNDERSPECIFIED) {
            return fitted.isPresent();
        } else if (model.flowsheet().streams().size() > SMALL_PLANT) {
            return solution.values().of(fitted.get().equation().residual()).isPresent();
        }
        if (solutions == null) {
            List<Equation> rows = new ArrayList<>(everything().stream()
                    .map(each -> variables.row(each.origin(), each.equation()))
                    .toList());
            if (solution.basis() != null) {
                rows.add(new Equation(
                        solution.basis().symbol(), Expr.of(solution.basis().value())));
            }
            solutions = new SolutionSampler(variables, rows, CheckedVariables.Data.MET);
        }
        return claim.holdsOn(solutions);
    }

    /** Whether it holds also when the data vary, so that no choice of numbers could tell it from a right equation. */
    boolean holdsByStructure(Equation equation) {
        if (structure == null) {
            List<NamedEquation> rows = model.flowsheet().streams().size() > SMALL_PLANT ? here.basis() : everything();
            structure = new SolutionSampler(
                    variables,
                    ImplicationCheck.joined(
                            rows.stream().map(NamedEquation::equation).toList(), here.copies()),
                    CheckedVariables.Data.VARIED);
        }
        return structure.isEmpty()
                || RoundedEquation.exactly(equation.map(variables::expand)).holdsOn(structure);
    }

    private List<NamedEquation> everything() {
        List<NamedEquation> all = new ArrayList<>();
        model.flowsheet()
                .units()
                .forEach(unit -> all.addAll(new VolumeEquations(variables, model.volume(unit.id())).basis()));
        all.addAll(new VolumeEquations(variables, model.volume(Problem.PROCESS)).basis());
        return all;
    }

    private ImplicationCheck implication(ControlVolume other) {
        return others.computeIfAbsent(other.id(), id -> {
            VolumeEquations equations = new VolumeEquations(variables, other);
            Datum basis = solution.basis();
            List<NamedEquation> whole =
                    other.isProcess() && model.flowsheet().streams().size() <= SMALL_PLANT
                            ? everything()
                            : equations.basis();
            List<Equation> assumed;
            if (!other.isProcess()) {
                assumed = equations.assumptions(basis);
            } else if (basis == null) {
                assumed = List.of();
            } else {
                assumed = List.of(new Equation(basis.symbol(), Expr.of(basis.value())));
            }
            return new ImplicationCheck(variables, other, whole, equations.singles(), assumed, looseness);
        });
    }

    /** The volumes that contain all of the equation's unknowns, the smallest first. */
    private List<ControlVolume> candidates(Equation equation) {
        Flowsheet flowsheet = model.flowsheet();
        List<Symbol> unknowns = equation.symbols().stream()
                .filter(symbol -> !model.isDatum(symbol)
                        && !variables.expansion(symbol).symbols().isEmpty())
                .toList();
        Set<String> touched = new TreeSet<>(Comparator.comparingInt(flowsheet::positionOfUnit));
        for (Symbol symbol : equation.symbols()) {
            String stream = Quantity.streamOf(symbol);
            String reaction = Quantity.reactionOf(symbol);
            if (stream != null) {
                Optional.ofNullable(flowsheet.stream(stream).from()).ifPresent(touched::add);
                Optional.ofNullable(flowsheet.stream(stream).to()).ifPresent(touched::add);
            } else if (Quantity.unitOf(symbol) != null) {
                touched.add(symbol.index(0));
            } else if (reaction != null) {
                touched.add(flowsheet.reactorOf(reaction).id());
            }
        }
        Predicate<ControlVolume> hasAll =
                other -> !other.id().equals(volume.id()) && unknowns.stream().allMatch(other::owns);
        List<ControlVolume> candidates = new ArrayList<>(
                touched.stream().map(model::volume).filter(hasAll).toList());
        if (flowsheet.units().size() > 1) {
            Optional.of(model.volume(Problem.GLOBAL)).filter(hasAll).ifPresent(candidates::add);
            List<String> grouped = flowsheet.units().size() <= UnitGroups.EXHAUSTIVE
                    ? flowsheet.units().stream().map(ProcessUnit::id).toList()
                    : List.copyOf(touched);
            UnitGroups.among(flowsheet, grouped).stream()
                    .map(ids -> model.volume(ControlVolume.idOf(flowsheet, ids)))
                    .filter(hasAll)
                    .limit(MOST_GROUPS)
                    .forEach(candidates::add);
            // From a contradiction, anything follows.
            if (solution.status() != Status.INCONSISTENT) {
                candidates.add(model.volume(Problem.PROCESS));
            }
        }
        return candidates;
    }
}
