package balancetutor.dynamics.closed;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The closed forms of a lesson's balances, wherever one can be derived and the simulation bears it out. */
public final class ClosedForms {
    private final Simulation run;
    private final List<StretchSolver> solvers = new ArrayList<>();
    private final List<ClosedForm> forms = new ArrayList<>();

    public ClosedForms(Simulation run) {
        this.run = run;
        Set<Symbol> axes = new LinkedHashSet<>();
        run.dynamics().flowsheet().units().stream()
                .filter(unit -> unit.model() != ProcessUnit.Model.CSTR)
                .forEach(unit -> axes.add(Vessels.along(unit)));
        for (Symbol along : axes) {
            for (Stretch stretch : Stretch.of(run, along)) {
                StretchSolver solver = new StretchSolver(new HandVariables(run, along), stretch);
                solvers.add(solver);
                solver.forms().forEach(form -> add(form, solver));
            }
        }
    }

    /** A switch that does not touch a variable leaves it the form that it had. */
    private void add(ClosedForm form, StretchSolver solver) {
        for (int i = 0; i < forms.size(); i++) {
            ClosedForm earlier = forms.get(i);
            if (earlier.variable().equals(form.variable())
                    && earlier.stretch().to() == form.stretch().from()
                    && solver.writer().follows(earlier.exact(), form.variable(), form.stretch(), 0)) {
                forms.set(i, earlier.until(form.stretch().to(), form.stretch().ending()));
                return;
            }
        }
        forms.add(form);
    }

    /** The symbol for a quantity at the start. At the inlet of a reactor with one feed, it is the feed's. */
    public static Symbol startOf(Symbol symbol, Dynamics dynamics) {
        if (symbol.indices().isEmpty()) {
            return Symbol.of(symbol.name() + "0");
        }
        ProcessUnit unit = dynamics.flowsheet().unit(symbol.index(0));
        List<Stream> inlets = dynamics.flowsheet().inlets(unit.id());
        if (!Vessels.isVessel(unit) && inlets.size() == 1 && symbol.indices().size() == 2) {
            Symbol fed = Symbol.of(symbol.name(), inlets.get(0).id(), symbol.index(1));
            if (dynamics.isDefined(fed)) {
                return fed;
            }
        }
        return RateEquation.marked(symbol, "0");
    }

    /** The symbol for the level at which a quantity settles. */
    public static Symbol levelOf(Symbol symbol) {
        return symbol.indices().isEmpty() ? Symbol.of(symbol.name() + "∞") : RateEquation.marked(symbol, "∞");
    }

    public Simulation run() {
        return run;
    }

    /** Each after those that it uses. */
    public List<ClosedForm> all() {
        return List.copyOf(forms);
    }

    /** Those that the lesson's results rest on, or all if they rest on none. The others need only be stated. */
    public List<ClosedForm> main() {
        Set<ClosedForm> needed = new HashSet<>();
        for (TransientProblem.Sought sought : run.dynamics().description().sought()) {
            Expr curve = ResultWorking.curveOf(sought, run.dynamics());
            solversOf(curve)
                    .forEach(solver -> solver.expanded(curve)
                            .ifPresent(sum -> needed.addAll(
                                    behind(sum.symbols(), solver.stretch().to()))));
        }
        return forms.stream()
                .filter(form -> needed.isEmpty() || needed.contains(form))
                .toList();
    }

    List<StretchSolver> solversOf(Expr curve) {
        Set<Symbol> along = run.dynamics().alongOf(curve);
        return solvers.stream()
                .filter(solver -> along.equals(Set.of(solver.stretch().along())))
                .toList();
    }

    /** The forms of these variables that begin before a place, with those that they use. */
    List<ClosedForm> behind(Set<Symbol> variables, double place) {
        Set<Symbol> needed = new HashSet<>(variables);
        List<ClosedForm> begun =
                forms.stream().filter(form -> form.stretch().from() < place).toList();
        for (int before = -1; before < needed.size(); ) {
            before = needed.size();
            begun.stream()
                    .filter(form -> needed.contains(form.variable()))
                    .toList()
                    .forEach(form -> needed.addAll(form.uses()));
        }
        return begun.stream().filter(form -> needed.contains(form.variable())).toList();
    }

    /** How a result follows from the closed forms, if it does. */
    public Optional<ResultWorking> workingOf(TransientProblem.Sought sought) {
        return TooInvolvedException.unless(() -> ResultWorking.of(sought, this));
    }
}
