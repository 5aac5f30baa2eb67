package balancetutor.solver.route;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.EquationNames;
import balancetutor.model.ScaleData;
import balancetutor.model.balance.Origin;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The short routes through one solved problem: from its data, or from wherever a learner has got to. */
public final class Routes {
    /** Where one search is longer than this, it is not repeated for each other basis. */
    private static final int MOST_TRIALS_FOR_A_BASIS = 600;
    /** What a trial basis must save, in lines, to be worth its own two and the rescaling of the answers. */
    private static final double BASIS = 3;

    private static final double FURTHER_LETTER = 100;

    private final Solution solution;
    private final List<RequestedResult> asked;
    private final RoutePool pool;
    private final EquationGraph graph;
    private final @Nullable Symbol setter;
    private @Nullable Plan own;

    /** @param basis the flow that is assumed in place of the one that sets the scale */
    private record Plan(LetterSearch search, @Nullable Symbol basis) {}

    /** @param solution one that is solved, and that {@link Coordinates} suit */
    public Routes(Solution solution, List<RequestedResult> asked) {
        this.solution = solution;
        this.asked = asked;
        pool = new RoutePool(solution, asked);
        graph = new EquationGraph(pool);
        List<Origin> setters = new ArrayList<>(ScaleData.settersIn(solution.model()));
        setters.removeAll(solution.setAside());
        if (solution.basis() != null) {
            setter = solution.basis().symbol();
        } else {
            boolean isOne = setters.size() == 1 && setters.get(0).kind() == Origin.Kind.DATUM;
            setter = isOne ? EquationNames.symbolOf(setters.get(0)) : null;
        }
    }

    public Solution solution() {
        return solution;
    }

    List<RequestedResult> asked() {
        return asked;
    }

    /** The one flow that sets the size of the plant, if one does. Without it, no other basis can be used. */
    public Optional<Symbol> setter() {
        return Optional.ofNullable(setter);
    }

    boolean isDatum(Symbol symbol) {
        return pool.data.contains(symbol);
    }

    boolean grows(Expr expr) {
        return pool.coordinates.grows(expr);
    }

    /** To every stream and every condition. */
    public synchronized List<RouteStep> whole() {
        Propagation state = own().search.state();
        Set<Symbol> wanted = symbolsOf(asked);
        wanted.addAll(plant(state));
        return steps(own(), wanted, true);
    }

    /** The balances and relations that the questions need. */
    public Set<Origin> used() {
        return needed().stream()
                .map(RouteStep::by)
                .filter(Objects::nonNull)
                .map(RouteEquation::origin)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** Only what the questions need. */
    public synchronized List<RouteStep> needed() {
        return steps(own(), symbolsOf(asked), asked.stream().anyMatch(result -> grows(result.expression())));
    }

    /**
     * To these results, for one who has numbers for the {@code known} symbols.
     *
     * @param onOtherBasis whether those are on a basis of their own, so that the flow that is given is not known there
     */
    List<RouteStep> from(Set<Symbol> known, boolean onOtherBasis, List<RequestedResult> wanted) {
        Set<Symbol> goal = symbolsOf(wanted);
        Optional<Symbol> given =
                setter().filter(any -> onOtherBasis && wanted.stream().anyMatch(result -> grows(result.expression())));
        given.ifPresent(goal::add);
        List<RouteStep> steps = new ArrayList<>(onward(known, onOtherBasis, goal));
        given.ifPresent(flow -> steps.add(new RouteStep(RouteStep.Kind.RESCALE, flow, null)));
        return steps;
    }

    /** The same to some symbols, with no rescaling. */
    synchronized List<RouteStep> onward(Set<Symbol> known, boolean onOtherBasis, Collection<Symbol> goal) {
        Set<Symbol> start = dataOn(onOtherBasis);
        start.addAll(known);
        return new LetterSearch(new Propagation(graph, start), state -> reaches(state, goal))
                .state()
                .stepsTo(goal);
    }

    private boolean reaches(Propagation state, Collection<Symbol> goal) {
        return goal.stream().allMatch(symbol -> state.knows(symbol) || graph.numberOf(symbol) < 0);
    }

    boolean isAsked(Symbol symbol) {
        return symbolsOf(asked).contains(symbol);
    }

    /** A heat of reaction from the heats of formation, if that is how it comes about. */
    Optional<Expr> hessSum(Symbol heat) {
        Reaction reaction = solution.flowsheet().reaction(heat.index(0));
        List<Expr> terms = new ArrayList<>();
        for (String species : reaction.species()) {
            Expr term = solution.model()
                    .stoichiometry()
                    .perExtent(reaction, species)
                    .times(Quantity.FORMATION_ENTHALPY.at(species));
            terms.add(reaction.coefficient(species) > 0 ? term : term.negated());
        }
        terms.sort(Comparator.comparing(term -> term instanceof Expr.Negation));
        Equation hess = new Equation(heat, Expr.sum(terms));
        return Optional.of(hess)
                .filter(any ->
                        hess.symbols().stream().allMatch(pool::hasValue) && hess.holds(solution.values()::at, 1e-9))
                .map(any -> solution.problem().shown(hess.right(), Quantity.kindOf(heat)));
    }

    private Set<Symbol> dataOn(boolean otherBasis) {
        Set<Symbol> data = new HashSet<>(pool.data);
        setter().ifPresent(otherBasis ? data::remove : data::add);
        return data;
    }

    private Plan own() {
        if (own == null) {
            Plan best = plan(null);
            List<Symbol> carried = best.search.state().stepsTo(graph.symbols).stream()
                    .filter(step -> step.kind() == RouteStep.Kind.CARRY)
                    .map(RouteStep::symbol)
                    .toList();
            boolean tries = setter != null && best.search.trials() <= MOST_TRIALS_FOR_A_BASIS;
            // One letter is no hardship, so a basis is then tried only in its place.
            List<Symbol> bases = best.search.mostCarried() > 1 ? graph.symbols : carried;
            for (Symbol flow : bases) {
                if (tries && !flow.equals(setter) && isHandyBasis(flow)) {
                    Plan other = plan(flow);
                    best = costOf(other) < costOf(best) ? other : best;
                }
            }
            own = best;
        }
        return own;
    }

    private boolean isHandyBasis(Symbol flow) {
        return (Quantity.MASS_FLOW.names(flow) || Quantity.MOLAR_FLOW.names(flow))
                && flow.indices().size() == 1
                && solution.values().at(flow) > 0;
    }

    private Plan plan(@Nullable Symbol basis) {
        Set<Symbol> start = dataOn(basis != null);
        if (basis != null) {
            start.add(basis);
        }
        return new Plan(new LetterSearch(new Propagation(graph, start), this::isDone), basis);
    }

    private boolean isDone(Propagation state) {
        Set<Symbol> wanted = symbolsOf(asked);
        wanted.addAll(plant(state));
        setter().ifPresent(wanted::add);
        return reaches(state, wanted);
    }

    private double costOf(Plan plan) {
        Propagation state = plan.search.state();
        double basis = BASIS
                + asked.stream().filter(result -> grows(result.expression())).count();
        Set<Symbol> wanted = symbolsOf(asked);
        setter().ifPresent(wanted::add);
        double cost = state.costOf(wanted)
                + FURTHER_LETTER * Math.max(1, plan.search.mostCarried())
                + (plan.basis == null ? 0 : basis);
        return isDone(state) ? cost : Double.POSITIVE_INFINITY;
    }

    private List<RouteStep> steps(Plan plan, Set<Symbol> wanted, boolean rescales) {
        List<RouteStep> steps = new ArrayList<>();
        Symbol assumed = plan.basis == null && solution.basis() != null ? setter : plan.basis;
        if (assumed != null) {
            steps.add(new RouteStep(RouteStep.Kind.BASIS, assumed, null));
        }
        Optional<Symbol> given = setter().filter(any -> plan.basis != null && rescales);
        given.ifPresent(wanted::add);
        steps.addAll(plan.search.state().stepsTo(wanted));
        given.ifPresent(flow -> steps.add(new RouteStep(RouteStep.Kind.RESCALE, flow, null)));
        return steps;
    }

    /** The result with a pure stream's one part as its whole, and with no species that is absent. */
    Expr expressionOf(RequestedResult result) {
        return result.expression().substitute(symbol -> {
            Expr handy = pool.composition.handy(symbol);
            return handy instanceof Expr.Num && !(result.expression() instanceof Symbol) ? handy : symbol;
        });
    }

    private Set<Symbol> symbolsOf(List<RequestedResult> results) {
        Set<Symbol> symbols = new LinkedHashSet<>();
        results.forEach(result -> symbols.addAll(expressionOf(result).symbols()));
        return symbols;
    }

    /** Symbols that fix every stream, and the units' heats, works and volumes. */
    private Set<Symbol> plant(Propagation state) {
        Problem problem = solution.problem();
        Set<Symbol> wanted = new LinkedHashSet<>();
        for (Stream stream : problem.flowsheet().streams()) {
            wanted.add(problem.flow().at(stream.id()));
            wanted.addAll(problem.conditions().of(stream));
            List<Symbol> shares = stream.species().stream()
                    .map(species -> problem.fraction().at(stream.id(), species))
                    .filter(share -> !isDatum(share))
                    .toList();
            for (Symbol share : shares.subList(0, shares.size() > 1 ? shares.size() : 0)) {
                Symbol part = problem.flow().at(stream.id(), share.index(1));
                wanted.add(pool.composition.fixes(share) && state.knows(share) ? share : part);
            }
        }
        problem.flowsheet().units().forEach(unit -> wanted.addAll(unit.variables()));
        return wanted;
    }
}
