package balancetutor.solver.flows;

import balancetutor.model.Model;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.ReactingSystem;
import balancetutor.process.Relation;
import balancetutor.process.relation.Equilibrium;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the species of which an equilibrium leaves none, such as a solid that is used up. Only a solution can tell, and
 * which equations hold depends on it.
 */
public final class AbsentSpecies {
    private AbsentSpecies() {}

    /**
     * The model in which the equilibria lack the species that these values lack. It is the same object if nothing
     * changes.
     */
    public static Model settled(Model model, SolvedValues values) {
        if (model.equilibria().rules().isEmpty() || !values.hasPoint()) {
            return model;
        }
        Problem problem = model.problem();
        List<Relation> relations = new ArrayList<>(problem.relations());
        relations.replaceAll(relation -> relation.rule() instanceof Equilibrium rule
                ? new Relation(relation.id(), relation.text(), rule.lacking(absent(rule.system(), values)))
                : relation);
        return relations.equals(problem.relations()) ? model : new Model(problem.with(problem.given(), relations));
    }

    private static List<String> absent(ReactingSystem system, SolvedValues values) {
        return system.species().stream()
                .filter(species -> values.at(Quantity.MOLAR_FLOW.at(system.outletOf(species), species)) <= 0)
                .toList();
    }
}
