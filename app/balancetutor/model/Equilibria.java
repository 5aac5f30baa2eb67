package balancetutor.model;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes the equations of a lesson's equilibria, one for each independent reaction. A species that is absent at
 * equilibrium takes the place of one of them: its fraction is 0, and the laws that hold are those of the reactions without it.
 */
public final class Equilibria {
    private final Problem problem;
    private final EquilibriumConstants constants;
    private final Map<String, Relation.Equilibrium> rules = new LinkedHashMap<>();
    private final Map<Origin, MassAction> laws = new LinkedHashMap<>();
    private final Map<Origin, String> absences = new LinkedHashMap<>();

    Equilibria(Problem problem) {
        this.problem = problem;
        constants = new EquilibriumConstants(problem);
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Relation.Equilibrium rule) {
                rules.put(relation.id(), rule);
                write(relation.id(), rule);
            }
        }
    }

    private void write(String id, Relation.Equilibrium rule) {
        List<MassAction> open = new ArrayList<>(stated(rule));
        // Those that have a reaction of their own go first, which leaves the other reactions as they are.
        List<String> absent = new ArrayList<>(rule.absent());
        absent.sort(Comparator.comparing(
                species -> open.stream().noneMatch(law -> law.reaction().id().equals(species))));
        for (String species : absent) {
            open.stream()
                    .filter(law -> law.reaction().coefficient(species) != 0)
                    .findFirst()
                    .ifPresent(pivot -> {
                        open.remove(pivot);
                        open.replaceAll(law -> law.without(species, pivot));
                        absences.put(originOf(id, pivot.reaction()), species);
                    });
        }
        open.forEach(law -> laws.put(originOf(id, law.reaction()), law));
    }

    static Origin originOf(String relation, Reaction reaction) {
        return new Origin(Origin.Kind.RELATION, relation, reaction.id());
    }

    /** The law of each of the rule's reactions, whether it holds or a species of it is absent. */
    public List<MassAction> stated(Relation.Equilibrium rule) {
        return rule.system().reactions().stream()
                .map(reaction -> new MassAction(
                        rule.system(),
                        reaction,
                        rule.system().constantOf(reaction),
                        constants.logarithm(rule, reaction),
                        rule.standardBar()))
                .toList();
    }

    /** By the id of the relation. */
    public Map<String, Relation.Equilibrium> rules() {
        return Collections.unmodifiableMap(rules);
    }

    public EquilibriumConstants constants() {
        return constants;
    }

    /** Whether the equation is one of an equilibrium. */
    public boolean has(Origin origin) {
        return laws.containsKey(origin) || absences.containsKey(origin);
    }

    public Optional<MassAction> law(Origin origin) {
        return Optional.ofNullable(laws.get(origin));
    }

    /** The species that this equation says is absent. */
    public Optional<String> absence(Origin origin) {
        return Optional.ofNullable(absences.get(origin));
    }

    List<ProcessEquation> of(String relation, Relation.Equilibrium rule) {
        List<ProcessEquation> equations = new ArrayList<>();
        for (Reaction reaction : rule.system().reactions()) {
            Origin origin = originOf(relation, reaction);
            equations.add(new ProcessEquation(
                    origin,
                    law(origin)
                            .map(MassAction::equation)
                            .orElseGet(() -> nothingOf(absence(origin).orElseThrow(), rule))));
        }
        return equations;
    }

    private Equation nothingOf(String species, Relation.Equilibrium rule) {
        Stream outlet = problem.flowsheet().stream(rule.system().outletOf(species));
        return new Equation(
                outlet.isPure()
                        ? problem.flow().at(outlet.id())
                        : problem.fraction().at(outlet.id(), species),
                Expr.ZERO);
    }

    /** The name of one of a relation's equations, or of the whole. */
    Phrase nameOf(Relation relation, Relation.Equilibrium rule, String subject) {
        Origin origin = new Origin(Origin.Kind.RELATION, relation.id(), subject);
        return law(origin)
                .map(law -> Phrase.of("equilibrium.name.law")
                        .with("reaction", law.text(problem.flowsheet()))
                        .withStream("stream", rule.system().stream()))
                .or(() -> absence(origin)
                        .map(species -> Phrase.of("equilibrium.name.absence")
                                .with("species", problem.flowsheet().species(species))
                                .withStream("stream", rule.system().outletOf(species))))
                .orElseGet(() -> Phrase.of("equilibrium.name.whole").withStream("stream", rule.system().stream()));
    }
}
