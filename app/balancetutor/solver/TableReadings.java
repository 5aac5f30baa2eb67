package balancetutor.solver;

import balancetutor.algebra.Symbol;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Relation;
import balancetutor.process.relation.SolubilityCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Finds where each table of solubilities is read, and solves the problem with that figure or straight line in its place. */
final class TableReadings {
    private TableReadings() {}

    static Solution solve(Problem problem, Function<Problem, Solution> solver) {
        if (problem.relations().stream().noneMatch(relation -> relation.rule() instanceof SolubilityCurve)) {
            return solver.apply(problem);
        }
        // A problem made from a solved one may have other data, so earlier readings count for nothing.
        Solution first = solver.apply(read(problem, temperature -> OptionalDouble.empty()));
        boolean settled = first.problem().relations().stream()
                .noneMatch(relation -> relation.rule() instanceof SolubilityCurve curve && curve.kelvins() == null);
        return settled || !first.isSolved() ? first : solver.apply(read(problem, first.values()::of));
    }

    private static Problem read(Problem problem, Function<Symbol, OptionalDouble> found) {
        List<Relation> relations = new ArrayList<>();
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof SolubilityCurve curve) {
                OptionalDouble given = problem.given().stream()
                        .filter(datum -> datum.symbol().equals(curve.temperature()))
                        .mapToDouble(Datum::value)
                        .findFirst();
                OptionalDouble kelvins = given.isPresent() ? given : found.apply(curve.temperature());
                relations.add(new Relation(
                        relation.id(),
                        relation.text(),
                        curve.at(kelvins.isPresent() ? kelvins.getAsDouble() : null, given.isPresent())));
            } else {
                relations.add(relation);
            }
        }
        return problem.with(problem.given(), relations);
    }
}
