package balancetutor.solver.itinerary;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.method.DependentFamily;
import balancetutor.method.Formulation;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.MassAction;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The working equations of a solved problem, by volume, each written once. */
public final class WorkingEquations {
    /** How nearly a learner's equation, with its rounded numbers, holds if it is in the working units. */
    private static final double ROUNDED = 5e-3;

    private static final double EXACT = 1e-9;

    private final Formulation formulation;
    private final Solution solution;
    private final Model model;
    private final List<OwnEquation> own;
    private final boolean hasEmptyStream;
    private final Map<Origin, WorkingEquation> written = new HashMap<>();
    private final Map<String, List<WorkingEquation>> byVolume = new HashMap<>();
    private final Map<String, List<Symbol>> streamVariables = new HashMap<>();
    private final Map<String, List<Symbol>> reactionVariables = new HashMap<>();

    public WorkingEquations(Formulation formulation, Solution solution) {
        this(formulation, solution, List.of());
    }

    /** With a learner's own forms in place of the tutor's, and their combinations beside them. */
    public WorkingEquations(Formulation formulation, Solution solution, List<OwnEquation> own) {
        this.own = own;
        this.formulation = formulation;
        this.solution = solution;
        model = formulation.model();
        hasEmptyStream = model.flowsheet().streams().stream().anyMatch(solution.values()::isEmpty);
    }

    public Formulation formulation() {
        return formulation;
    }

    public Solution solution() {
        return solution;
    }

    /** Whether the equations of the whole plant are known to have full rank. */
    boolean fixEverything() {
        return solution.isSolved()
                && solution.values().areAllFixed()
                && solution.basis() == null
                && solution.setAside().isEmpty()
                && !hasEmptyStream;
    }

    /** The variables that must be found, and any other symbol that is given. Discarded ones follow by difference. */
    List<Symbol> variables(Stream stream) {
        List<Symbol> variables = streamVariables.get(stream.id());
        if (variables == null) {
            List<Symbol> own = formulation.definitions().variables(stream);
            own.addAll(formulation.definitions().conditions(stream));
            variables =
                    variables(own, model.givenOn(stream), symbol -> stream.id().equals(Quantity.streamOf(symbol)));
            streamVariables.put(stream.id(), variables);
        }
        return variables;
    }

    List<Symbol> variables(Reaction reaction) {
        return reactionVariables.computeIfAbsent(
                reaction.id(),
                id -> variables(
                        formulation.definitions().variables(reaction),
                        model.givenOn(reaction),
                        symbol -> id.equals(Quantity.reactionOf(symbol))));
    }

    private List<Symbol> variables(List<Symbol> own, List<Datum> given, Predicate<Symbol> owns) {
        Set<Symbol> variables = new LinkedHashSet<>();
        for (Symbol variable : own) {
            if (!isReplaced(variable) && !isVoid(variable)) {
                variables.add(variable);
            }
        }
        for (Datum datum : given) {
            if (model.isDatum(datum.symbol()) && !isVoid(datum.symbol())) {
                variables.add(datum.symbol());
            }
        }
        Datum basis = solution.basis();
        if (basis != null && owns.test(basis.symbol())) {
            variables.add(basis.symbol());
        }
        return List.copyOf(variables);
    }

    List<Symbol> variables(ControlVolume volume) {
        List<Symbol> variables = new ArrayList<>();
        volume.streams().forEach(stream -> variables.addAll(variables(stream)));
        volume.reactions().forEach(reaction -> variables.addAll(variables(reaction)));
        variables.addAll(volume.unitVariables());
        return variables;
    }

    /** Whether the variable is discarded, and so stands in no equation but its own sum. */
    boolean isReplaced(Symbol variable) {
        return formulation.isDiscarded(variable) && !model.isDatum(variable);
    }

    /** Whether this is a fraction, the temperature or the pressure of an empty stream, and so has no meaning. */
    boolean isVoid(Symbol symbol) {
        return hasEmptyStream
                && (Quantity.isFraction(symbol) || model.problem().conditions().isVariable(symbol))
                && !solution.isGiven(symbol)
                && solution.values().isEmpty(model.flowsheet().stream(symbol.index(0)));
    }

    /**
     * The volume's equations, in the order in which people try them. Relations that are only partly in the volume are
     * included: they can be used once their other variables are known.
     */
    List<WorkingEquation> of(ControlVolume volume) {
        return byVolume.computeIfAbsent(volume.id(), id -> {
            List<WorkingEquation> equations = new ArrayList<>();
            for (Stream stream : volume.streams()) {
                // Only a datum or a basis brings a sum or a definition.
                if (solution.basis() != null || !model.givenOn(stream).isEmpty()) {
                    addSums(stream, equations);
                    addDefinitions(variables(stream), equations);
                }
            }
            for (Reaction reaction : volume.reactions()) {
                addSums(reaction, equations);
                addDefinitions(variables(reaction), equations);
            }
            add(model.relationsTouching(volume), equations);
            add(formulation.stoichiometry(volume), equations);
            add(formulation.equalCompositions(volume), equations);
            add(formulation.equalConditions(volume), equations);
            add(formulation.balances(volume), equations);
            add(formulation.discardedBalance(volume).stream().toList(), equations);
            addOwn(volume, equations);
            if (hasEmptyStream || !solution.setAside().isEmpty()) {
                equations.removeIf(this::isUseless);
            }
            return equations;
        });
    }

    /**
     * A form is shown only if it has the unknowns of the equation that it stands for, since the order is judged on that. A combination
     * is offered only if it is exact, since a rounded one would seem independent of those that it combines.
     */
    private void addOwn(ControlVolume volume, List<WorkingEquation> equations) {
        int first = 0;
        for (OwnEquation each : own) {
            Origin origin = new Origin(Origin.Kind.OWN, each.volume(), Integer.toString(each.number()));
            WorkingEquation theirs =
                    new WorkingEquation(origin, formulation.written(each.equation()), solution.values());
            Optional<WorkingEquation> same = equations.stream()
                    .filter(derived -> derived.origin().equals(each.origin())
                            && unknownsOf(derived).equals(unknownsOf(theirs)))
                    .findFirst();
            if (same.isPresent() && each.equation().holds(solution.values()::at, ROUNDED)) {
                same.get().wordAs(each.equation());
            } else if (each.volume().equals(volume.id()) && each.equation().holds(solution.values()::at, EXACT)) {
                theirs.wordAs(each.equation());
                equations.add(first++, theirs);
            }
        }
    }

    private Set<Symbol> unknownsOf(WorkingEquation equation) {
        return new HashSet<>(equation.variables(variable -> !model.isDatum(variable)));
    }

    /** A relation that the values do not meet, or an equation that needs a fraction of an empty stream. */
    private boolean isUseless(WorkingEquation equation) {
        return (equation.origin().kind() == Origin.Kind.RELATION
                        && solution.setAside().contains(equation.origin()))
                || equation.variables().stream()
                        .anyMatch(variable ->
                                isVoid(variable) && equation.slopes().getOrDefault(variable, 0.0) != 0);
    }

    private void add(List<ProcessEquation> sources, List<WorkingEquation> equations) {
        for (ProcessEquation source : sources) {
            WorkingEquation working = written.get(source.origin());
            if (working == null) {
                working = worded(working(source.origin(), formulation.written(source.equation())), source.equation());
                written.put(source.origin(), working);
            }
            equations.add(working);
        }
    }

    /** Written out, a kinetic energy or a heat of solution is a tower of factors, so it is shown by its symbol. */
    private WorkingEquation worded(WorkingEquation working, Equation source) {
        Predicate<Symbol> kept = symbol -> SymbolFamily.MOTION.has(symbol) || Quantity.SOLUTION_HEAT.names(symbol);
        if (model.problem().conditions().areInUse() && source.symbols().stream().anyMatch(kept)) {
            working.wordAs(source.substitute(symbol -> kept.test(symbol)
                    ? symbol
                    : formulation.written(new Equation(symbol, Expr.ZERO)).left()));
        }
        return working;
    }

    private void addSums(Stream stream, List<WorkingEquation> equations) {
        if (stream.isPure() || model.givenOn(stream).isEmpty()) {
            return;
        }
        Quantity flow = model.problem().flow();
        List<Symbol> flows = stream.species().stream()
                .map(species -> flow.at(stream.id(), species))
                .toList();
        DependentFamily sum = DependentFamily.of(stream, formulation.definitions());
        if (!isReplaced(formulation.discarded(stream))) {
            equations.add(sum(sum));
        } else if (flows.stream().allMatch(model::isDatum)) {
            equations.add(working(sum.origin(), new Equation(flow.at(stream.id()), Expr.sum(flows))));
        }
    }

    private void addSums(Reaction reaction, List<WorkingEquation> equations) {
        if (!model.problem().usesExtents() && !isReplaced(formulation.discarded(reaction))) {
            equations.add(sum(DependentFamily.of(reaction)));
        }
        if (solution.idleReactions().contains(reaction.id())) {
            Origin origin = new Origin(Origin.Kind.DEPENDENT_REACTION, reaction.id(), "");
            equations.add(
                    working(origin, new Equation(formulation.kept(reaction).get(0), Expr.ZERO)));
        }
    }

    /**
     * Adds the defining equation of each given symbol that is not itself a variable, such as a molar flow in a problem
     * by mass.
     */
    private void addDefinitions(List<Symbol> variables, List<WorkingEquation> equations) {
        for (Symbol symbol : variables) {
            Expr meaning = formulation.definitions().of(symbol);
            if (!meaning.equals(symbol) || isReplaced(symbol)) {
                Origin origin = Origin.ofGiven(symbol);
                equations.add(written.computeIfAbsent(origin, key -> defining(origin, symbol, meaning)));
            }
        }
    }

    /** In mass fractions a humidity is a tower of quotients, so it is shown by way of the mole fraction. */
    private WorkingEquation defining(Origin origin, Symbol symbol, Expr meaning) {
        WorkingEquation working = working(
                origin,
                new Equation(
                        formulation.written(new Equation(meaning, Expr.ZERO)).left(), symbol));
        if (model.problem().isByMass()
                && (Quantity.RELATIVE_HUMIDITY.names(symbol)
                        || Quantity.DEW_POINT.names(symbol)
                        || Quantity.WET_BULB.names(symbol))) {
            formulation.definitions().steps(symbol).stream()
                    .findFirst()
                    .ifPresent(step -> working.wordAs(step.substitute(each -> Quantity.PARTIAL_PRESSURE.names(each)
                            ? Quantity.MOLE_FRACTION
                                    .at(each.index(0), each.index(1))
                                    .times(Quantity.PRESSURE.at(each.index(0)))
                            : each)));
        }
        return working;
    }

    WorkingEquation sum(DependentFamily dependency) {
        return working(dependency.origin(), dependency.equation().equation());
    }

    WorkingEquation working(Origin origin, Equation equation) {
        WorkingEquation working = new WorkingEquation(origin, equation, solution.values());
        Optional<MassAction> law = model.equilibria().law(origin);
        return law.isEmpty()
                ? working
                : working.withSlopes(Gradient.of(
                        formulation.written(law.get().inLogarithms()).residual(), this::withoutTraces));
    }

    /**
     * The symbol's value with every stream's composition moved a little towards equal parts. Gradients are taken there,
     * since a trace's slope would swamp all others.
     */
    private double withoutTraces(Symbol symbol) {
        double value = solution.values().at(symbol);
        String stream = Quantity.streamOf(symbol);
        if (stream == null || SymbolFamily.MATERIAL.lacks(symbol) || Quantity.speciesOf(symbol) == null) {
            return value;
        }
        double whole = Quantity.isFraction(symbol) ? 1 : solution.values().at(Symbol.of(symbol.name(), stream));
        return 0.99 * value
                + 0.01 * whole / model.flowsheet().stream(stream).species().size();
    }
}
