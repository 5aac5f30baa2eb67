package balancetutor.model.equilibrium;

import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.Origin;
import balancetutor.process.MassAction;
import balancetutor.process.Problem;
import balancetutor.process.Relation;
import balancetutor.process.relation.Equilibrium;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A lesson's equilibria. Each of their equations is a law of mass action, or says that a species is absent. */
public final class Equilibria {
    private final Problem problem;
    private final EquilibriumConstants constants;
    private final Map<String, Equilibrium> rules = new LinkedHashMap<>();
    private final Map<Origin, MassAction> laws = new LinkedHashMap<>();
    private final Set<Origin> absences = new HashSet<>();

    public Equilibria(Problem problem) {
        this.problem = problem;
        constants = new EquilibriumConstants(problem);
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Equilibrium rule) {
                rules.put(relation.id(), rule);
                index(relation.id(), rule);
            }
        }
    }

    private void index(String id, Equilibrium rule) {
        Equilibrium.Laws own = rule.laws(problem.flowsheet());
        own.holding().values().forEach(law -> laws.put(originOf(id, law.reaction()), law));
        own.absences().keySet().forEach(reaction -> absences.add(new Origin(Origin.Kind.RELATION, id, reaction)));
    }

    public static Origin originOf(String relation, Reaction reaction) {
        return new Origin(Origin.Kind.RELATION, relation, reaction.id());
    }

    /** The law of each of the rule's reactions, whether it holds or a species of it is absent. */
    public List<MassAction> stated(Equilibrium rule) {
        return rule.statedLaws(problem.flowsheet());
    }

    /** By the id of the relation. */
    public Map<String, Equilibrium> rules() {
        return Collections.unmodifiableMap(rules);
    }

    public EquilibriumConstants constants() {
        return constants;
    }

    /** Whether the equation is one of an equilibrium. */
    public boolean has(Origin origin) {
        return laws.containsKey(origin) || absences.contains(origin);
    }

    public Optional<MassAction> law(Origin origin) {
        return Optional.ofNullable(laws.get(origin));
    }
}
