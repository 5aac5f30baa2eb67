package balancetutor.model;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the equations of a lesson's relations. Each stated figure stays a named {@link Expr.Constant}. */
public final class RelationEquations {
    /** The subject of the equation for the size of an analysed stream; no species can have this id. */
    public static final String TOTAL = "(total)";

    private static final Quantity MOLES = Quantity.MOLAR_FLOW;

    private final Problem problem;
    private final Flowsheet flowsheet;
    private final Stoichiometry stoichiometry;

    private final Equilibria equilibria;

    RelationEquations(Problem problem, Stoichiometry stoichiometry, Equilibria equilibria) {
        this.equilibria = equilibria;
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
        this.stoichiometry = stoichiometry;
    }

    /** The independent equations of a relation. A conversion must have been given its species. */
    public List<ProcessEquation> of(Relation relation) {
        if (relation.rule() instanceof Relation.Analysis analysis) {
            return analysis(relation, analysis);
        } else if (relation.rule() instanceof Relation.Equilibrium equilibrium) {
            return equilibria.of(relation.id(), equilibrium);
        } else if (relation.rule() instanceof Relation.Design design) {
            return Kinetics.equations(relation.id(), design);
        } else if (relation.rule() instanceof Relation.SameComposition same) {
            List<String> species = flowsheet.stream(same.first()).species();
            return species.subList(0, species.size() - 1).stream()
                    .map(each -> new ProcessEquation(
                            origin(relation, each),
                            new Equation(
                                    problem.fraction().at(same.second(), each),
                                    problem.fraction().at(same.first(), each))))
                    .toList();
        }
        Origin origin = origin(relation, "");
        return List.of(new ProcessEquation(origin, single(relation.rule(), origin.key())));
    }

    private Equation single(Relation.Rule rule, String name) {
        Quantity own = problem.flow();
        if (rule instanceof Relation.Conversion conversion) {
            String species = requireNonNull(conversion.species());
            return new Equation(
                    usedUp(conversion.over(), species, own),
                    new Expr.Constant(name, conversion.value()).times(fed(conversion.over(), species, own)));
        } else if (rule instanceof Relation.Yield made) {
            Expr base = made.perFed()
                    ? fed(made.over(), made.reactant(), MOLES)
                    : usedUp(made.over(), made.reactant(), MOLES);
            return new Equation(
                    formed(made.over(), made.product(), MOLES),
                    Expr.product(List.of(new Expr.Constant(name, made.value()), Expr.of(made.ideal()), base)));
        } else if (rule instanceof Relation.Selectivity selectivity) {
            return new Equation(
                    formed(selectivity.over(), selectivity.product(), MOLES),
                    new Expr.Constant(name, selectivity.value())
                            .times(formed(selectivity.over(), selectivity.byproduct(), MOLES)));
        } else if (rule instanceof Relation.Excess excess) {
            return excess(excess, new Expr.Constant(name, excess.value()));
        } else if (rule instanceof Relation.Recovery recovery) {
            return new Equation(
                    own.at(recovery.to(), recovery.species()),
                    new Expr.Constant(name, recovery.value()).times(own.at(recovery.from(), recovery.species())));
        } else if (rule instanceof Relation.Ratio ratio) {
            return new Equation(ratio.of(), new Expr.Constant(name, ratio.value()).times(ratio.to()));
        }
        return ((Relation.Stated) rule).equation();
    }

    private List<ProcessEquation> analysis(Relation relation, Relation.Analysis analysis) {
        Stream stream = flowsheet.stream(analysis.stream());
        Quantity fraction = analysis.byMass() ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
        Expr remainder = Expr.ONE;
        for (String species : analysis.without()) {
            remainder = stream.carries(species) ? remainder.minus(fraction.at(stream.id(), species)) : remainder;
        }
        Map<String, Double> shares = new LinkedHashMap<>(analysis.shares());
        List<String> analysed = stream.species().stream()
                .filter(species -> !analysis.without().contains(species))
                .toList();
        if (!analysed.isEmpty() && shares.keySet().containsAll(analysed)) {
            shares.remove(Collections.max(
                    analysed, Comparator.comparingDouble(species -> shares.getOrDefault(species, 0.0))));
        }
        List<ProcessEquation> equations = new ArrayList<>();
        for (Map.Entry<String, Double> share : shares.entrySet()) {
            Origin origin = origin(relation, share.getKey());
            equations.add(new ProcessEquation(
                    origin,
                    new Equation(
                            fraction.at(stream.id(), share.getKey()),
                            new Expr.Constant(origin.key(), share.getValue()).times(remainder))));
        }
        if (analysis.total() != null) {
            Origin origin = origin(relation, TOTAL);
            Symbol flow = (analysis.byMass() ? Quantity.MASS_FLOW : MOLES).at(stream.id());
            equations.add(new ProcessEquation(
                    origin, new Equation(flow.times(remainder), new Expr.Constant(origin.key(), analysis.total()))));
        }
        return equations;
    }

    private Equation excess(Relation.Excess excess, Expr value) {
        List<Expr> needs = new ArrayList<>();
        demands(excess).forEach((fuel, demand) -> needs.add(Expr.of(demand).times(fed(excess.over(), fuel, MOLES))));
        List<Expr> supply = new ArrayList<>();
        for (Stream inlet : flowsheet.inlets(excess.over())) {
            if (inlet.carries(excess.species())) {
                Symbol flow = MOLES.at(inlet.id(), excess.species());
                boolean counts = excess.stream() == null || excess.stream().equals(inlet.id());
                (counts ? supply : needs).add(counts ? flow : flow.negated());
            }
        }
        return new Equation(Expr.sum(supply), Expr.ONE.plus(value).times(Expr.sum(needs)));
    }

    /** The moles of the species in excess that a mole of each other species needs. */
    private Map<String, Double> demands(Relation.Excess excess) {
        Map<String, Double> demands = new LinkedHashMap<>();
        for (String id : excess.reactions()) {
            Reaction reaction = flowsheet.reaction(id);
            reaction.reactants().stream()
                    .filter(other -> !other.equals(excess.species()))
                    .findFirst()
                    .ifPresent(other ->
                            demands.put(other, reaction.coefficient(excess.species()) / reaction.coefficient(other)));
        }
        if (excess.reactions().isEmpty()) {
            double supplied = -oxygenAtomsNeeded(flowsheet.species(excess.species()));
            for (Species species : flowsheet.species()) {
                double needed = oxygenAtomsNeeded(species);
                if (needed > 0) {
                    demands.put(species.id(), needed / (supplied > 0 ? supplied : 2));
                }
            }
        }
        return demands;
    }

    /** To burn one molecule to CO2, H2O and SO2. */
    private static double oxygenAtomsNeeded(Species species) {
        Formula formula = species.formula();
        return formula == null
                ? 0
                : 2 * formula.atomsOf("C") + formula.atomsOf("H") / 2 + 2 * formula.atomsOf("S") - formula.atomsOf("O");
    }

    /** The flow of a species into a unit or the plant. */
    public Expr fed(String over, String species, Quantity flow) {
        return carried(flowsheet.inlets(over), species, flow);
    }

    /** The net amount that the reactions inside a unit or the plant form. */
    public Expr formed(String over, String species, Quantity flow) {
        return net(over, species, flow, 1);
    }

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

    private static Origin origin(Relation relation, String subject) {
        return new Origin(Origin.Kind.RELATION, relation.id(), subject);
    }
}
