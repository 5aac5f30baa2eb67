package balancetutor.solver.count;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.method.DependentFamily;
import balancetutor.model.Definitions;
import balancetutor.model.EquationNames;
import balancetutor.model.Model;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.numerics.RowSpace;
import balancetutor.process.CountScope;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists every restriction of a problem, dependent ones included. Absent species are left out: {@link FullCount} counts
 * them directly.
 */
final class Restrictions {
    private final Model model;
    private final Flowsheet flowsheet;
    private final Definitions definitions;
    private final CountScope scope;
    private final List<Restriction> found = new ArrayList<>();

    Restrictions(Model model, Definitions definitions, CountScope scope) {
        this.model = model;
        this.definitions = definitions;
        this.scope = scope;
        flowsheet = model.flowsheet();
        for (Stream stream : flowsheet.streams()) {
            if (!stream.isPure()) {
                add(null, DependentFamily.of(stream, definitions).equation());
            }
        }
        for (ProcessUnit unit : flowsheet.units()) {
            if (keepsComposition(unit, flowsheet)) {
                addCopies(unit);
            } else {
                addBalances(unit);
            }
        }
        model.data().forEach(this::addDatum);
        model.relations().forEach(this::addRelation);
    }

    List<Restriction> all() {
        return found;
    }

    /**
     * Whether a unit's outlets have its inlet's composition: true of a splitter, and of a unit with one inlet, one
     * outlet and no reaction, such as a pump.
     */
    static boolean keepsComposition(ProcessUnit unit, Flowsheet flowsheet) {
        List<Stream> in = flowsheet.inlets(unit.id());
        List<Stream> out = flowsheet.outlets(unit.id());
        return unit.isSplitter()
                || (unit.reactions().isEmpty()
                        && !unit.isBalancedByElements()
                        && in.size() == 1
                        && out.size() == 1
                        && Set.copyOf(in.get(0).species())
                                .equals(Set.copyOf(out.get(0).species())));
    }

    /** The expression in the variables that the residuals use. */
    static Expr expand(Expr expr, Definitions definitions) {
        return expr.substitute(symbol -> Quantity.isCondition(symbol) ? symbol : definitions.withNumbers(symbol));
    }

    private void addCopies(ProcessUnit unit) {
        add(
                CountRow.BALANCES,
                model.balances()
                        .total(model.volume(unit.id()), model.problem().flow())
                        .equation());
        for (Stream outlet : flowsheet.outlets(unit.id())) {
            for (String species : outlet.species().subList(0, outlet.species().size() - 1)) {
                ProcessEquation equal = model.balances().equalComposition(unit, outlet, species);
                add(CountRow.COMPOSITIONS, new Mention.OfEquation(equal.equation()), equal.equation());
            }
        }
    }

    /** Extents are no variables of this count: each independent one uses up the balance of a key species. */
    private void addBalances(ProcessUnit unit) {
        RowSpace<String, String> reactions = new RowSpace<>();
        for (Reaction reaction : unit.reactions()) {
            if (!reactions.add(reaction.id(), reaction.coefficients())) {
                add(
                        null,
                        new ProcessEquation(
                                new Origin(Origin.Kind.DEPENDENT_REACTION, reaction.id(), ""),
                                new Equation(Quantity.EXTENT.at(reaction.id()), Expr.ZERO)));
            }
        }
        RowSpace<String, String> keys = new RowSpace<>();
        for (Balance balance : model.balances().conserved(model.volume(unit.id()))) {
            String subject = balance.origin().subject();
            Map<String, Double> coefficients = new LinkedHashMap<>();
            unit.reactions().forEach(reaction -> coefficients.put(reaction.id(), reaction.coefficient(subject)));
            add(keys.add(subject, coefficients) ? null : CountRow.BALANCES, balance.equation());
        }
    }

    private void addDatum(Datum datum) {
        Equation equation = new Equation(datum.symbol(), Expr.of(datum.value()));
        // A fraction of 0 for an absent species has been counted already.
        if (Quantity.isCondition(datum.symbol())
                || !expand(datum.symbol(), definitions).symbols().isEmpty()) {
            add(CountRow.GIVEN, new Mention.OfExpr(datum.symbol()), equation);
        }
    }

    private void addRelation(ProcessEquation relation) {
        Equation equation = relation.equation();
        RelationRule rule = model.relation(relation.origin().owner()).rule();
        Mention written = new Mention.OfEquation(model.problem().shown(equation));
        if (rule.has(RelationRule.Trait.EQUATES_FRACTIONS)) {
            add(CountRow.COMPOSITIONS, written, equation);
        } else if (!rule.has(RelationRule.Trait.UNNAMED)) {
            add(CountRow.RELATIONS, relation);
        } else if (equation.symbols().size() == 1) {
            add(CountRow.GIVEN, written, equation);
        } else if (equation.left() instanceof Symbol left
                && equation.right() instanceof Symbol right
                && left.name().equals(right.name())) {
            boolean intensive = Quantity.isCondition(left) && !Quantity.isExtensive(left);
            CountRow row;
            if (intensive) {
                row = CountRow.EQUALITIES;
            } else if (Quantity.isFraction(left)) {
                row = CountRow.COMPOSITIONS;
            } else {
                row = CountRow.RELATIONS;
            }
            add(row, written, equation);
        } else {
            add(CountRow.RELATIONS, written, equation);
        }
    }

    private void add(@Nullable CountRow row, ProcessEquation equation) {
        add(row, EquationNames.of(equation.origin(), model), equation.equation());
    }

    private void add(@Nullable CountRow row, Mention name, Equation equation) {
        Expr residual = expand(equation.residual(), definitions);
        if (scope.hasConditions() || residual.symbols().stream().noneMatch(Quantity::isCondition)) {
            found.add(new Restriction(row, name, residual));
        }
    }
}
