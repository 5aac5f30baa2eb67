package balancetutor.model;

import balancetutor.algebra.Expr;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.model.material.Stoichiometry;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the equations of a lesson's relations, and supplies what they need: the flows fed to a volume, and the amounts
 * that its reactions form.
 */
public final class RelationEquations {
    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Stoichiometry stoichiometry;

    RelationEquations(Problem problem, Stoichiometry stoichiometry) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.stoichiometry = stoichiometry;
    }

    /** The independent equations of a relation. A conversion must have been given its species. */
    List<ProcessEquation> of(Relation relation) {
        List<ProcessEquation> equations = new ArrayList<>();
        relation.rule()
                .equations(contextOf(relation))
                .forEach((subject, equation) ->
                        equations.add(new ProcessEquation(origin(relation.id(), subject), equation)));
        return equations;
    }

    /** The {@linkplain RelationRule#consequences consequences} of all the lesson's relations. */
    public List<ProcessEquation> consequences() {
        List<ProcessEquation> equations = new ArrayList<>();
        for (Relation relation : problem.relations()) {
            relation.rule()
                    .consequences(contextOf(relation))
                    .forEach((subject, equation) ->
                            equations.add(new ProcessEquation(origin(relation.id(), subject), equation)));
        }
        return equations;
    }

    public RuleContext contextOf(Relation relation) {
        return new OfRelation(relation.id());
    }

    /** The flow of a species into a unit or the plant. */
    public Expr fed(String over, String species, Quantity flow) {
        return carried(flowsheet.inlets(over), species, flow);
    }

    /** The net amount that the reactions inside a unit or the plant use up. */
    public Expr usedUp(String over, String species, Quantity flow) {
        return net(over, species, flow, -1);
    }

    private Expr net(String over, String species, Quantity flow, int sign) {
        List<Expr> terms = new ArrayList<>();
        for (ProcessUnit unit : flowsheet.unitsOf(over)) {
            for (Reaction reaction : unit.reactions()) {
                double coefficient = sign * reaction.coefficient(species);
                if (coefficient != 0) {
                    Expr generation = stoichiometry.generation(reaction, species, flow);
                    terms.add(coefficient > 0 ? generation : generation.negated());
                }
            }
            if (unit.isBalancedByElements()) {
                Expr in = carried(flowsheet.inlets(unit.id()), species, flow);
                Expr out = carried(flowsheet.outlets(unit.id()), species, flow);
                terms.add(sign > 0 ? out.minus(in) : in.minus(out));
            }
        }
        return Expr.sum(terms);
    }

    private static Expr carried(List<Stream> streams, String species, Quantity flow) {
        return Expr.sum(streams.stream()
                .filter(stream -> stream.carries(species))
                .map(stream -> flow.at(stream.id(), species))
                .toList());
    }

    private static Origin origin(String relation, String subject) {
        return new Origin(Origin.Kind.RELATION, relation, subject);
    }

    private final class OfRelation implements RuleContext {
        private final String id;

        OfRelation(String id) {
            this.id = id;
        }

        @Override
        public Problem problem() {
            return problem;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public Expr figure(String subject, double value) {
            return problem.figure(origin(id, subject).key(), value);
        }

        @Override
        public Expr fed(String over, String species, Quantity flow) {
            return RelationEquations.this.fed(over, species, flow);
        }

        @Override
        public Expr formed(String over, String species, Quantity flow) {
            return net(over, species, flow, 1);
        }

        @Override
        public Expr usedUp(String over, String species, Quantity flow) {
            return net(over, species, flow, -1);
        }
    }
}
