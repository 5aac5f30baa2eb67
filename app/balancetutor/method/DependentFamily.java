package balancetutor.method;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.Definitions;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Variables tied by a plain sum: a stream's parts and their whole, or what a reaction uses up and what it forms. */
public record DependentFamily(Origin origin, List<Expr> left, List<Expr> right) {
    public static DependentFamily of(Stream stream, Definitions definitions) {
        List<Symbol> variables = definitions.variables(stream);
        List<Expr> parts = List.copyOf(variables.subList(1, variables.size()));
        return new DependentFamily(
                new Origin(Origin.Kind.STREAM_SUM, stream.id(), ""),
                parts,
                List.of(Quantity.isFraction(variables.get(1)) ? Expr.ONE : variables.get(0)));
    }

    public static DependentFamily of(Reaction reaction) {
        Function<String, Expr> generation = species -> Quantity.GENERATION.at(reaction.id(), species);
        return new DependentFamily(
                new Origin(Origin.Kind.REACTION_SUM, reaction.id(), ""),
                reaction.reactants().stream().map(generation).toList(),
                reaction.products().stream().map(generation).toList());
    }

    public List<Symbol> members() {
        List<Symbol> members = new ArrayList<>();
        for (List<Expr> side : List.of(left, right)) {
            for (Expr term : side) {
                if (term instanceof Symbol member) {
                    members.add(member);
                }
            }
        }
        return members;
    }

    public ProcessEquation equation() {
        return new ProcessEquation(origin, new Equation(Expr.sum(left), Expr.sum(right)));
    }

    /** One member in terms of the others. */
    public Expr solvedFor(Symbol member) {
        boolean onLeft = left.contains(member);
        List<Expr> terms = new ArrayList<>(onLeft ? right : left);
        List<Expr> sameSide = onLeft ? left : right;
        for (Expr other : sameSide) {
            if (!other.equals(member)) {
                terms.add(other.negated());
            }
        }
        return Expr.sum(terms);
    }
}
