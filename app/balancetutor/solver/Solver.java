package balancetutor.solver;

import balancetutor.chemistry.Reaction;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.model.ScaleData;
import balancetutor.model.balance.Origin;
import balancetutor.numerics.Root;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.RelationRule;
import balancetutor.solver.diagnosis.DoubtfulConditions;
import balancetutor.solver.diagnosis.DoubtfulPhases;
import balancetutor.solver.diagnosis.DoubtfulReadings;
import balancetutor.solver.diagnosis.ExcessData;
import balancetutor.solver.diagnosis.MissingData;
import balancetutor.solver.diagnosis.NegativeFlows;
import balancetutor.solver.diagnosis.TrappedSpecies;
import balancetutor.solver.flows.AbsentSpecies;
import balancetutor.solver.flows.ConflictingDatum;
import balancetutor.solver.flows.DependentReactions;
import balancetutor.solver.flows.Determinacy;
import balancetutor.solver.flows.FlowModel;
import balancetutor.solver.flows.LoopBalances;
import balancetutor.solver.flows.Reconciliation;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;

/** Solves a steady problem: finds its values and status, and explains why if it has no solution. */
public final class Solver {
    private static final int MOST_CHOICES = 20;

    private static final int MOST_TRUSTED = 6;

    private Solver() {}

    public static Solution solve(Problem problem) {
        return TableReadings.solve(problem, read -> LimitingReactant.solve(read, Solver::solve));
    }

    /**
     * The problem's equations. The problem is solved here only if that is needed to tell which reactant limits, where a table is read, or
     * which species an equilibrium lacks.
     */
    public static Model modelOf(Problem problem) {
        boolean open = problem.relations().stream()
                .anyMatch(relation -> relation.rule().has(RelationRule.Trait.SETTLED_BY_SOLVING));
        return open ? solve(problem).model() : new Model(problem);
    }

    /**
     * Solves the model. If setting one rounded, redundant datum aside pushes a flow just below 0, another datum is set
     * aside in its place.
     */
    private static Solution solve(Model model) {
        Set<Origin> trusted = new HashSet<>();
        Solution first = solve(model, trusted);
        Solution latest = first;
        while (latest.status() == Status.INFEASIBLE
                && trusted.addAll(latest.setAside())
                && trusted.size() <= MOST_TRUSTED) {
            latest = solve(model, trusted);
        }
        return latest.isSolved() ? latest : first;
    }

    private static Solution solve(Model stated, Set<Origin> trusted) {
        Datum basis = ScaleData.basisFor(stated).orElse(null);
        Reconciliation byUnits = new Reconciliation(stated, basis, trusted, false);
        Solution first = diagnose(stated, basis, byUnits);
        if (!LoopBalances.mayHelp(stated, byUnits, first.isSolved())) {
            return first;
        }
        // Conflicts are explained by the units' balances, so the loops' count only where they solve the problem.
        Solution second = diagnose(stated, basis, new Reconciliation(stated, basis, trusted, true));
        return second.isSolved() ? second : first;
    }

    private static Solution diagnose(Model stated, @Nullable Datum basis, Reconciliation reconciled) {
        FlowModel flows = reconciled.flows();
        List<Root> roots = reconciled.roots();
        List<ConflictingDatum> misfits = reconciled.misfits();
        Set<Origin> setAside = new LinkedHashSet<>();
        Set<Origin> inConflict = new HashSet<>();
        for (ConflictingDatum misfit : misfits) {
            setAside.add(misfit.figure().origin());
            inConflict.addAll(
                    misfit.isRounding() ? List.of() : misfit.dependentSet().data());
        }
        Determinacy determinacy = null;
        if (!roots.isEmpty()) {
            // Nothing that rests on conflicting data counts as determined.
            inConflict.addAll(inConflict.isEmpty() ? Set.of() : setAside);
            Root root = inConflict.isEmpty() ? roots.get(0) : roots.get(0).withRows(flows.rowsWithout(inConflict));
            determinacy = new Determinacy(flows, root, roots.subList(1, roots.size()));
        }
        Model model = AbsentSpecies.settled(stated, new SolvedValues(stated, determinacy, Solver::otherCase));
        SolvedValues values = new SolvedValues(model, determinacy, Solver::otherCase);
        List<String> idle = reconciled.pinnedExtents().stream()
                .map(extent -> extent.index(0))
                .toList();

        boolean hidesTraces = determinacy != null && !determinacy.fixesEverything() && reconciled.isLopsided();
        List<Diagnostic> diagnostics = new ArrayList<>(TrappedSpecies.find(model, misfits, values, hidesTraces));
        diagnostics.addAll(new ExcessData(model, flows, basis).find(roots, misfits));
        if (!roots.isEmpty()) {
            // Setting aside a datum that cannot be met leaves a degree of freedom, which must not be reported as
            // missing data.
            long gaps = misfits.stream()
                    .filter(misfit -> Double.isNaN(misfit.implied()))
                    .count();
            if (gaps == 0 || roots.get(0).factors().freeColumns().length > gaps) {
                diagnostics.addAll(MissingData.find(model, flows, roots));
            }
            diagnostics.addAll(NegativeFlows.find(model, values, idle));
            diagnostics.addAll(DoubtfulConditions.find(model, values));
            diagnostics.addAll(DoubtfulReadings.find(model.problem(), values));
            DoubtfulPhases phases = new DoubtfulPhases(model, values);
            List<Diagnostic> onePhase = phases.onePhase();
            if (!onePhase.isEmpty()) {
                // The empty or negative flows that follow from it would only mislead.
                diagnostics.clear();
            }
            diagnostics.addAll(onePhase.isEmpty() ? phases.doubts() : onePhase);
        }
        diagnostics.addAll(DependentReactions.find(model, idle));
        if (basis != null) {
            diagnostics.add(basisAssumed(basis, model.problem()));
        }
        Status status = Diagnostic.statusOf(diagnostics);
        if (status == Status.SOLVED && (roots.isEmpty() || !Verification.passes(model, values, setAside))) {
            status = Status.NOT_CONVERGED;
            values = SolvedValues.none(model);
            diagnostics.add(
                    0,
                    Diagnostic.error(
                            DiagnosticCode.NOT_CONVERGED,
                            model.flowsheet().units().stream().anyMatch(ProcessUnit::isTube)
                                    ? Phrase.of("diagnosis.not-converged").then(Phrase.of("design.unreachable"))
                                    : Phrase.of("diagnosis.not-converged"),
                            model.problem().relations().stream()
                                    .map(Relation::id)
                                    .toList()));
        }
        if (status == Status.SOLVED) {
            diagnostics.addAll(values.doubtsInOtherCases());
        }
        diagnostics.sort(Comparator.comparing(Diagnostic::severity));
        return new Solution(model, status, values, basis, setAside, idle, List.copyOf(diagnostics));
    }

    /** The note that the results are on this basis. */
    public static Diagnostic basisAssumed(Datum basis, Problem problem) {
        Phrase message = Phrase.of("diagnosis.basis-assumed")
                .with("symbol", basis.symbol())
                .with("value", problem.amount(basis.symbol(), basis.value()));
        return Diagnostic.warning(
                DiagnosticCode.BASIS_ASSUMED, message, List.of(basis.symbol().toString()));
    }

    /** Solves the case that a "what if" result is about. */
    public static SolvedValues.OtherCase otherCase(Problem problem) {
        Solution solution = solve(problem);
        return new SolvedValues.OtherCase(solution.isSolved() ? solution.values() : null, solution.diagnostics());
    }

    /** The same solution with each other choice of the reactions to leave out, where some are sums of others. */
    public static List<Solution> withOtherIdleReactions(Solution solution) {
        Problem problem = solution.problem();
        List<String> reactions =
                problem.flowsheet().reactions().stream().map(Reaction::id).toList();
        List<Solution> others = new ArrayList<>();
        Iterator<int[]> choices = CombinatoricsUtils.combinationsIterator(
                reactions.size(), solution.idleReactions().size());
        for (int tried = 0; tried < MOST_CHOICES && choices.hasNext(); tried++) {
            List<String> idle =
                    Arrays.stream(choices.next()).mapToObj(reactions::get).toList();
            List<Datum> given = new ArrayList<>(problem.given());
            idle.forEach(reaction -> given.add(new Datum(Quantity.EXTENT.at(reaction), 0)));
            Solution other = Set.copyOf(idle).equals(Set.copyOf(solution.idleReactions()))
                    ? solution
                    : solve(problem.with(given, problem.relations()));
            if (other.isSolved() && other.idleReactions().isEmpty()) {
                others.add(other);
            }
        }
        return others;
    }
}
