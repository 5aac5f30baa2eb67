package balancetutor.dynamics.closed;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.DefiniteIntegral;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Integrates the balances of one stretch, each as soon as those that it rests on are solved, and keeps what the simulation bears out. */
final class StretchSolver {
    private final HandVariables variables;
    private final Dynamics dynamics;
    private final Stretch stretch;
    private final HandAlgebra algebra = new HandAlgebra();
    private final Expansion expansion;
    private final IntegrationWriter writer;
    private final Map<Symbol, TermSum> rates = new LinkedHashMap<>();
    private final Map<Symbol, ExponentialSum> inTime = new HashMap<>();

    /** In figures and the elapsed time. */
    private final Map<Symbol, Expr> explicit = new HashMap<>();

    private final Map<Symbol, ClosedForm> forms = new LinkedHashMap<>();

    StretchSolver(HandVariables variables, Stretch stretch) {
        this.variables = variables;
        this.stretch = stretch;
        dynamics = variables.run().dynamics();
        expansion = new Expansion(variables, stretch, algebra);
        writer = new IntegrationWriter(variables, stretch, algebra);
        for (HandVariables.Variable variable : variables.all()) {
            if (!variables.course(variable.symbol(), stretch).isLevel()) {
                TooInvolvedException.unless(() -> Optional.of(expansion.rateOf(variable)))
                        .filter(rate -> !rate.isZero())
                        .ifPresent(rate -> rates.put(variable.symbol(), rate));
            }
        }
        for (int before = -1; before < forms.size(); ) {
            before = forms.size();
            for (HandVariables.Variable variable : variables.all()) {
                if (rates.containsKey(variable.symbol()) && !forms.containsKey(variable.symbol())) {
                    TooInvolvedException.unless(() -> byStoichiometry(variable))
                            .or(() -> TooInvolvedException.unless(() -> byItself(variable)))
                            .or(() -> TooInvolvedException.unless(() -> byAmount(variable)))
                            .ifPresent(form -> forms.put(variable.symbol(), form));
                }
            }
        }
    }

    Stretch stretch() {
        return stretch;
    }

    /** In the order in which they are solved. */
    List<ClosedForm> forms() {
        return List.copyOf(forms.values());
    }

    boolean isConstant(Symbol symbol) {
        return algebra.isConstant(symbol);
    }

    IntegrationWriter writer() {
        return writer;
    }

    /** An expression of the lesson in the variables, with figures for all else. */
    Optional<TermSum> expanded(Expr expr) {
        return TooInvolvedException.unless(() -> Optional.of(algebra.inFigures(expansion.of(expr))));
    }

    Optional<ExponentialSum> exponentials(TermSum sum) {
        return TooInvolvedException.unless(
                () -> ExponentialSum.of(sum, algebra, inTime).map(ExponentialSum::inFigures));
    }

    /** With each solved variable put in. */
    Expr inFigures(TermSum sum) {
        return exponentials(sum).map(ExponentialSum::expr).orElseGet(() -> inFigures(algebra.expr(sum)));
    }

    private Expr inFigures(Expr expr) {
        Expr figures = algebra.inFigures(expr).rewrite(node -> {
            // (1000 − 10·t)/1000 reads better as 1 − 0.01·t.
            if (node instanceof Expr.Quotient ratio
                    && ratio.denominator() instanceof Expr.Num first
                    && inTime.containsKey(ratio.numerator())) {
                return inTime.get(ratio.numerator())
                        .times(TermSum.of(1 / first.value()))
                        .inFigures()
                        .expr();
            }
            return explicit.getOrDefault(node, node);
        });
        return Folding.folded(figures);
    }

    /** Where the run starts it has a symbol, which in a tube is the feed's. Later on it is a number. */
    private TermSum startOf(Symbol symbol) {
        double value = variables.at(stretch.from()).value(symbol);
        // An empty vessel starts with a drop.
        boolean none =
                Math.abs(value) <= 1e-9 * variables.course(symbol, stretch).size();
        double figure = Folding.clean(dynamics.shown().figure(symbol, none ? 0 : value));
        return stretch.from() > 0
                ? TermSum.of(figure)
                : algebra.constant(ClosedForms.startOf(symbol, dynamics), figure);
    }

    private RateEquation equation(Symbol symbol, TermSum rate) {
        double origin = dynamics.shown().figure(stretch.along(), stretch.from());
        return new RateEquation(symbol, rate, startOf(symbol), stretch.along(), origin, algebra, inTime);
    }

    private Optional<SolvedBalance> solve(RateEquation equation) {
        return Separation.of(equation, this::startOf).or(() -> IntegratingFactor.of(equation));
    }

    /** The constant ratio of two species' rates in one unit, which a single reaction gives them. */
    private Optional<TermSum> ratio(Symbol symbol, Symbol other) {
        Map<Map<Expr, Double>, TermSum> own = algebra.byVarying(rates.getOrDefault(symbol, TermSum.ZERO));
        Map<Map<Expr, Double>, TermSum> others = algebra.byVarying(rates.getOrDefault(other, TermSum.ZERO));
        if (symbol.equals(other)
                || own.isEmpty()
                || !own.keySet().equals(others.keySet())
                || !symbol.index(0).equals(other.index(0))
                || own.keySet().equals(Set.of(Map.<Expr, Double>of()))) {
            return Optional.empty();
        }
        Map<Expr, Double> key = own.keySet().iterator().next();
        TermSum ratio = algebra.over(requireNonNull(own.get(key)), requireNonNull(others.get(key)));
        TermSum rest = requireNonNull(rates.get(symbol)).minus(ratio.times(requireNonNull(rates.get(other))));
        return Optional.of(ratio).filter(any -> algebra.pruned(rest).isZero());
    }

    private TermSum tied(Symbol symbol, Symbol other, TermSum ratio) {
        return startOf(symbol).plus(ratio.times(TermSum.of(other).minus(startOf(other))));
    }

    private Optional<ClosedForm> byStoichiometry(HandVariables.Variable variable) {
        Symbol x = variable.symbol();
        for (Symbol other : forms.keySet()) {
            TermSum ratio = explicit.containsKey(other) ? ratio(x, other).orElse(null) : null;
            if (ratio != null) {
                RateEquation equation = equation(x, requireNonNull(rates.get(x)));
                Expr first = algebra.expr(startOf(other));
                Expr change = algebra.value(ratio) < 0
                        ? algebra.scaled(ratio.times(-1), first.minus(other))
                        : algebra.scaled(ratio, other.minus(first));
                Expr integral = new DefiniteIntegral(Expr.ONE, other, first, other).expr();
                List<IntegrationLine> lines = List.of(
                        IntegrationLine.of(
                                "divide-balances", equation.overVariable(Expr.ONE), algebra.scaled(ratio, integral)),
                        IntegrationLine.of("integrate", x, equation.first().plus(change)));
                ExponentialSum sum = ExponentialSum.of(tied(x, other, ratio), algebra, inTime)
                        .orElse(null);
                return verified(variable, List.of(), new SolvedBalance("tied", lines, sum), Set.of(other));
            }
        }
        return Optional.empty();
    }

    private Optional<ClosedForm> byItself(HandVariables.Variable variable) {
        Symbol x = variable.symbol();
        TermSum rate = requireNonNull(rates.get(x));
        List<IntegrationLine> before = new ArrayList<>();
        for (Symbol other : rate.symbols()) {
            TermSum ratio = forms.containsKey(other) ? null : ratio(other, x).orElse(null);
            if (ratio != null) {
                TermSum tied = tied(other, x, ratio);
                before.add(IntegrationLine.of("tied", other, algebra.expr(tied)));
                rate = algebra.pruned(algebra.replaced(rate, other, tied));
            }
        }
        RateEquation equation = equation(x, rate);
        before.add(writer.rateLine(equation, variable.holder()));
        return solve(equation)
                .flatMap(worked ->
                        verified(variable, before, worked, equation.rate().symbols()));
    }

    /** While a vessel fills, a balance that does not separate in the concentration may be linear in the amount. */
    private Optional<ClosedForm> byAmount(HandVariables.Variable variable) {
        if (!(variable.holder() instanceof Symbol holder) || !explicit.containsKey(holder)) {
            return Optional.empty();
        }
        Symbol amount = amountOf(variable);
        TermSum rate =
                expansion.of(variable.heldRate()).times(expansion.scaleOf(stretch.along()) / expansion.scaleOf(amount));
        Set<Symbol> uses = new LinkedHashSet<>(List.of(holder));
        uses.addAll(rate.symbols());
        for (HandVariables.Variable each : variables.all()) {
            if (each.holder().equals(holder)) {
                rate = algebra.replaced(rate, each.symbol(), shareOf(each, holder));
            }
        }
        RateEquation equation = equation(amount, algebra.pruned(rate));
        SolvedBalance worked = solve(equation)
                .filter(found -> found.solution().left().equals(amount))
                .orElse(null);
        if (worked == null) {
            return Optional.empty();
        }
        Expr share = algebra.expr(shareOf(variable, holder));
        List<IntegrationLine> lines = new ArrayList<>(worked.lines());
        lines.add(IntegrationLine.of("per-holdup", variable.symbol(), share));
        Expr solved = worked.inTime() == null
                ? worked.solution().right()
                : worked.inTime().inFigures().expr();
        Equation solution =
                new Equation(variable.symbol(), share.substitute(symbol -> symbol.equals(amount) ? solved : symbol));
        Optional<ClosedForm> form = verified(
                variable,
                List.of(writer.rateLine(equation, Expr.ONE)),
                new SolvedBalance("amount", lines, solution, null, worked.lasts()),
                uses);
        if (form.isPresent() && worked.inTime() != null) {
            inTime.put(amount, worked.inTime());
        }
        return form;
    }

    private static Symbol amountOf(HandVariables.Variable variable) {
        return Quantity.HOLDUP.at(variable.unit().id(), variable.symbol().index(1));
    }

    /** The variable as its amount over the holder. */
    private TermSum shareOf(HandVariables.Variable variable, Symbol holder) {
        Symbol amount = amountOf(variable);
        double scale = expansion.scaleOf(amount) / expansion.scaleOf(holder) / expansion.scaleOf(variable.symbol());
        return algebra.over(TermSum.of(amount), TermSum.of(holder)).times(scale);
    }

    private Optional<ClosedForm> verified(
            HandVariables.Variable variable,
            List<IntegrationLine> before,
            SolvedBalance worked,
            Set<Symbol> mentioned) {
        Symbol x = variable.symbol();
        Set<Symbol> uses = new LinkedHashSet<>(mentioned);
        uses.retainAll(forms.keySet());
        Stretch range = stretch;
        double rests = stretch.from() + worked.lasts() * expansion.scaleOf(stretch.along());
        if (rests < stretch.at(0.999)) {
            range = stretch.until(rests, x.indices().size() == 2 ? Stretch.Ending.USED_UP : Stretch.Ending.AT_REST);
        }
        for (Symbol other : uses) {
            Stretch own = requireNonNull(forms.get(other)).stretch();
            range = own.to() < range.to() ? own : range;
        }
        // The line in symbols gives the figures too, unless terms of it are still to be collected.
        boolean collects =
                worked.inTime() != null && !Set.of("linear", "proportional").contains(worked.method());
        Equation figures = collects
                ? new Equation(x, requireNonNull(worked.inTime()).inFigures().expr())
                : worked.solution().map(this::inFigures);
        Optional<ClosedForm> form = writer.form(variable, before, worked, figures, range, uses);
        if (form.isPresent() && form.get().isExplicit()) {
            explicit.put(x, figures.right());
            Optional.ofNullable(worked.inTime()).ifPresent(sum -> inTime.put(x, sum));
        }
        return form;
    }
}
