package balancetutor.solver.sequential;

import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.ScaleData;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.Verification;
import balancetutor.solver.diagnosis.DoubtfulConditions;
import balancetutor.solver.diagnosis.NegativeFlows;
import balancetutor.solver.flows.ConditionUnknowns;
import balancetutor.solver.flows.DependentReactions;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solves a plant as a process simulator does. It shares the equations with {@link Solver}, and none of its results. */
public final class SequentialMethod {

    private final Model model;
    private final Acceleration acceleration;
    private final FlowVariables variables;
    private final List<CalculationSection> sections;
    private final @Nullable Datum basis;
    private final List<Pass> passes = new ArrayList<>();

    private SequentialMethod(Model model, Acceleration acceleration) {
        this.model = model;
        this.acceleration = acceleration;
        variables = new FlowVariables(model);
        sections = Tearing.of(model.flowsheet());
        basis = ScaleData.basisFor(model).orElse(null);
    }

    public static SequentialRun run(Model model, Acceleration acceleration) {
        return new SequentialMethod(model, acceleration).run();
    }

    private SequentialRun run() {
        Datum assumed = basis == null ? null : onAFeed(basis);
        ForwardPlan plan = new ForwardPlan(model, variables, sections, assumed);
        if (!plan.obstacles().isEmpty()) {
            return new SequentialRun(unsolved(plan.obstacles()), acceleration, sections, List.of(), 0);
        }
        double usualFlow = ScaleData.usualFlow(model, assumed);
        FlowState state = new FlowState(plan, usualFlow, ConditionUnknowns.of(model, usualFlow));
        Optional<Diagnostic> failure = state.calculate(plan.opening()).map(SequentialMethod::stuckAt);
        int loop = 0;
        for (int s = 0; s < sections.size() && failure.isEmpty(); s++) {
            CalculationSection section = sections.get(s);
            List<ForwardPlan.Module> modules = plan.bySection().get(s);
            if (!section.isLoop()) {
                failure = state.calculate(modules).map(SequentialMethod::stuckAt);
            } else if (!new LoopIteration(model, variables, section, modules, state)
                    .converge(loop++, acceleration, passes::add)) {
                failure = Optional.of(unclosed(section, loop - 1));
            }
        }
        Solution solution = failure.map(diagnostic -> unsolved(List.of(diagnostic)))
                .orElseGet(() -> checked(state, plan.idleReactions()));
        int iterations = passes.stream().mapToInt(Pass::number).max().orElse(1);
        return new SequentialRun(solution, acceleration, sections, List.copyOf(passes), iterations);
    }

    /** The basis itself if it is on a feed; otherwise a trial flow of the first feed, to be rescaled. */
    private Datum onAFeed(Datum wanted) {
        String stream = Quantity.streamOf(wanted.symbol());
        List<Stream> feeds = model.flowsheet().inlets(Problem.GLOBAL);
        return feeds.isEmpty()
                        || (stream != null && model.flowsheet().stream(stream).from() == null)
                ? wanted
                : new Datum(model.problem().flow().at(feeds.get(0).id()), Problem.ROUND_FLOW);
    }

    private Solution checked(FlowState state, List<String> idle) {
        double factor = basis == null
                ? 1
                : basis.value() / variables.expand(basis.symbol()).evaluate(state::get);
        if (basis != null && !Double.isFinite(factor)) {
            return unsolved(List.of(unmet(List.of(Origin.of(basis)))));
        }
        passes.replaceAll(pass -> pass.scaled(factor));
        SolvedValues values = SolvedValues.fixedAt(
                model,
                expr -> variables
                        .expand(expr)
                        .evaluate(variable -> (Quantity.isExtensive(variable) ? factor : 1) * state.get(variable)),
                Solver::otherCase);
        List<ProcessEquation> unmet = Verification.unmet(model, values);
        List<Origin> origins = unmet.stream().map(ProcessEquation::origin).toList();
        if (!unmet.stream().allMatch(each -> isRounded(each, values))) {
            return unsolved(List.of(unmet(origins)));
        }
        Optional<Diagnostic> doubt = notUnique(state);
        if (doubt.isPresent()) {
            return unsolved(List.of(doubt.get()));
        }
        List<Diagnostic> diagnostics = new ArrayList<>(NegativeFlows.find(model, values, idle));
        diagnostics.addAll(DoubtfulConditions.find(model, values));
        Status status = Diagnostic.statusOf(diagnostics);
        if (!origins.isEmpty()) {
            diagnostics.add(Diagnostic.warning(
                    DiagnosticCode.REDUNDANT_DATA, naming("sequential.rounded", origins), items(origins)));
        }
        diagnostics.addAll(DependentReactions.find(model, idle));
        Optional.ofNullable(basis).ifPresent(datum -> diagnostics.add(Solver.basisAssumed(datum, model.problem())));
        return new Solution(model, status, values, basis, Set.copyOf(origins), idle, List.copyOf(diagnostics));
    }

    private static Optional<Diagnostic> notUnique(FlowState state) {
        List<Symbol> loose = state.looseFlows();
        if (!loose.isEmpty()) {
            return Optional.of(Diagnostic.error(
                    DiagnosticCode.NO_FORWARD_CALCULATION,
                    Phrase.of("sequential.loose").withAll("flows", loose, Mention.OfExpr::new),
                    loose.stream().map(Symbol::toString).toList()));
        }
        List<String> units = state.ambiguousUnits();
        return units.isEmpty()
                ? Optional.empty()
                : Optional.of(Diagnostic.error(
                        DiagnosticCode.MULTIPLE_SOLUTIONS,
                        Phrase.of("sequential.ambiguous").withAll("units", units, Mention.OfVolume::new),
                        units));
    }

    private static boolean isRounded(ProcessEquation each, SolvedValues values) {
        Origin.Kind kind = each.origin().kind();
        double implied = each.equation().left().evaluate(values::at);
        return (kind == Origin.Kind.DATUM || kind == Origin.Kind.RELATION)
                && Math.abs(each.equation().right().evaluate(values::at) - implied)
                        <= Datum.ROUNDING * Math.abs(implied);
    }

    private Solution unsolved(List<Diagnostic> diagnostics) {
        return new Solution(
                model,
                Status.NOT_CONVERGED,
                SolvedValues.none(model),
                basis,
                Set.of(),
                List.of(),
                List.copyOf(diagnostics));
    }

    private Diagnostic unmet(List<Origin> origins) {
        return Diagnostic.error(DiagnosticCode.NOT_CONVERGED, naming("sequential.unmet", origins), items(origins));
    }

    private Phrase naming(String key, List<Origin> origins) {
        return Phrase.of(key)
                .withAll(
                        "equations",
                        origins,
                        origin -> Phrase.of("name.the").with("name", EquationNames.of(origin, model)));
    }

    private static List<String> items(List<Origin> origins) {
        return origins.stream().map(Origin::owner).distinct().toList();
    }

    private static Diagnostic stuckAt(String unit) {
        return Diagnostic.error(
                DiagnosticCode.NOT_CONVERGED, Phrase.of("sequential.stuck").withVolume("unit", unit), List.of(unit));
    }

    private Diagnostic unclosed(CalculationSection section, int loop) {
        Phrase message = Phrase.of(
                        acceleration == Acceleration.BROYDEN ? "sequential.unclosed" : "sequential.unclosed-slow")
                .withAll("streams", section.tears(), Mention.OfStream::new)
                .with("passes", (int)
                        passes.stream().filter(pass -> pass.loop() == loop).count());
        return Diagnostic.error(
                DiagnosticCode.NOT_CONVERGED,
                message,
                section.tears().stream()
                        .map(tear -> model.problem().flow().at(tear).toString())
                        .toList());
    }
}
