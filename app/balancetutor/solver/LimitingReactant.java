package balancetutor.solver;

import balancetutor.chemistry.Reaction;
import balancetutor.model.Model;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Relation;
import balancetutor.process.relation.Conversion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Decides which species a conversion "of the limiting reactant" is about, by solving the problem with each candidate.
 */
final class LimitingReactant {
    private LimitingReactant() {}

    static Solution solve(Problem problem, Function<Model, Solution> solver) {
        List<Relation> relations = new ArrayList<>(problem.relations());
        Map<Integer, List<Relation>> choices = new LinkedHashMap<>();

        for (int i = 0; i < relations.size(); i++) {
            Relation relation = relations.get(i);
            if (relation.rule() instanceof Conversion conversion && conversion.species() == null) {
                List<Relation> each = candidates(problem.flowsheet(), conversion.over()).stream()
                        .map(species -> new Relation(relation.id(), relation.text(), conversion.limitedBy(species)))
                        .toList();
                choices.put(i, each);
                relations.set(i, each.get(0));
            }
        }
        Supplier<Solution> attempt = () -> solver.apply(new Model(problem.with(problem.given(), relations)));
        Solution best = attempt.get();
        for (Map.Entry<Integer, List<Relation>> choice : choices.entrySet()) {
            Relation kept = choice.getValue().get(0);
            for (Relation other : choice.getValue().subList(1, choice.getValue().size())) {
                if (doubt(best, kept) > 0) {
                    relations.set(choice.getKey(), other);
                    Solution solution = attempt.get();
                    if (doubt(solution, other) < doubt(best, kept)) {
                        best = solution;
                        kept = other;
                    }
                }
            }
            relations.set(choice.getKey(), kept);
        }
        return best;
    }

    /** The reactants that are fed; for a reactor with no stated reactions, whatever is fed. */
    private static List<String> candidates(Flowsheet flowsheet, String over) {
        Set<String> fed = new LinkedHashSet<>();
        flowsheet.inlets(over).forEach(inlet -> fed.addAll(inlet.species()));
        List<String> reactants = reactions(flowsheet, over).stream()
                .flatMap(reaction -> reaction.reactants().stream())
                .distinct()
                .filter(fed::contains)
                .toList();
        if (!reactants.isEmpty()) {
            return reactants;
        }
        return !fed.isEmpty()
                ? List.copyOf(fed)
                : List.of(flowsheet.species().get(0).id());
    }

    /** A penalty for this choice of reactant: 0 if the solution is valid and every other reactant is in excess. */
    private static int doubt(Solution solution, Relation relation) {
        Conversion conversion = (Conversion) relation.rule();
        String species = conversion.reactant();
        Reaction first = reactions(solution.flowsheet(), conversion.over()).stream()
                .filter(reaction -> reaction.coefficient(species) < 0)
                .findFirst()
                .orElse(null);
        boolean limits = first == null
                || first.reactants().stream()
                        .filter(candidates(solution.flowsheet(), conversion.over())::contains)
                        .allMatch(other -> supply(solution, conversion.over(), first, other)
                                >= supply(solution, conversion.over(), first, species) * (1 - 1e-9));
        return (limits ? 0 : 2) + (solution.isSolved() ? 0 : 1);
    }

    /** The extent that the feed of this reactant would allow. */
    private static double supply(Solution solution, String over, Reaction reaction, String reactant) {
        Model model = solution.model();
        return model.relationEquations()
                .fed(over, reactant, model.problem().flow())
                .over(model.stoichiometry().perExtent(reaction, reactant))
                .evaluate(solution.values()::at);
    }

    private static List<Reaction> reactions(Flowsheet flowsheet, String over) {
        return flowsheet.unitsOf(over).stream()
                .flatMap(unit -> unit.reactions().stream())
                .toList();
    }
}
