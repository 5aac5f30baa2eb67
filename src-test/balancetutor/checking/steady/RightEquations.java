package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.checking.steady.Sketch.Kind;
import balancetutor.checking.steady.Sketch.Term;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.process.relation.Conversion;
import balancetutor.process.relation.Ratio;
import balancetutor.process.relation.Recovery;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The right equations of a control volume, written from the textbook's definitions. */
final class RightEquations {
    private final Problem problem;
    private final Flowsheet flowsheet;
    private final ControlVolume volume;
    private final Quantity flow;
    private final List<Sketch> all = new ArrayList<>();

    RightEquations(Solution solution, ControlVolume volume) {
        this.problem = solution.problem();
        this.flowsheet = problem.flowsheet();
        this.volume = volume;
        flow = problem.flow();
        boolean byElements = volume.units().stream().anyMatch(ProcessUnit::isBalancedByElements);
        if (problem.isByMass() || !byElements) {
            total(flow);
        }
        if (volume.species().stream()
                        .allMatch(species -> flowsheet.species(species).molarMass() != null)
                && (!problem.isByMass() || !byElements)) {
            total(problem.isByMass() ? Quantity.MOLAR_FLOW : Quantity.MASS_FLOW);
        }
        if (!byElements) {
            volume.species().forEach(this::species);
        }
        if ((byElements || !volume.reactions().isEmpty())
                && volume.species().stream()
                        .allMatch(species -> flowsheet.species(species).formula() != null)) {
            volume.species().stream()
                    .flatMap(species -> formula(species).atoms().keySet().stream())
                    .distinct()
                    .forEach(this::element);
        }
        if (!problem.usesExtents()) {
            volume.reactions().forEach(this::stoichiometry);
        }
        if (volume.isSplitter()) {
            equalities();
        }
        problem.relations().forEach(relation -> relation(relation.rule()));
        all.removeIf(sketch -> sketch.terms().isEmpty()
                || !sketch.terms().stream()
                        .flatMap(term -> term.factors().stream())
                        .allMatch(volume::owns));
    }

    List<Sketch> all() {
        return all;
    }

    private Formula formula(String species) {
        return requireNonNull(flowsheet.species(species).formula());
    }

    private List<Term> streams(BiFunction<Stream, Integer, List<Term>> terms) {
        List<Term> sum = new ArrayList<>();
        volume.inlets().forEach(stream -> sum.addAll(terms.apply(stream, 1)));
        volume.outlets().forEach(stream -> sum.addAll(terms.apply(stream, -1)));
        return sum;
    }

    private void total(Quantity kind) {
        List<Term> terms = streams((stream, sign) -> List.of(Term.of(sign, kind.at(stream.id()))));
        for (Reaction reaction : volume.reactions()) {
            double change = reaction.coefficients().values().stream()
                    .mapToDouble(each -> each)
                    .sum();
            if (kind == Quantity.MOLAR_FLOW && Math.abs(change) > 1e-12) {
                terms.add(Term.of(change, Quantity.EXTENT.at(reaction.id())));
            }
        }
        all.add(new Sketch(Kind.TOTAL, "", terms));
    }

    private void species(String species) {
        List<Term> terms = streams((stream, sign) ->
                stream.carries(species) ? List.of(Term.of(sign, flow.at(stream.id(), species))) : List.of());
        terms.addAll(formed(volume.reactions(), species));
        all.add(new Sketch(Kind.SPECIES, species, terms));
    }

    private List<Term> formed(List<Reaction> reactions, String species) {
        List<Term> terms = new ArrayList<>();
        for (Reaction reaction : reactions) {
            double coefficient = reaction.coefficient(species);
            if (coefficient != 0) {
                terms.add(
                        problem.isByMass()
                                ? Term.of(Math.signum(coefficient), Quantity.GENERATION.at(reaction.id(), species))
                                : Term.of(coefficient, Quantity.EXTENT.at(reaction.id())));
            }
        }
        return terms;
    }

    private void element(String element) {
        all.add(new Sketch(
                Kind.ELEMENT,
                element,
                streams((stream, sign) -> stream.species().stream()
                        .filter(species -> formula(species).atomsOf(element) > 0)
                        .map(species -> {
                            Term term =
                                    Term.of(sign * formula(species).atomsOf(element), flow.at(stream.id(), species));
                            return problem.isByMass() ? term.per(species) : term;
                        })
                        .toList())));
    }

    private void stoichiometry(Reaction reaction) {
        for (String first : reaction.species()) {
            for (String second : reaction.species()) {
                if (!first.equals(second)
                        && flowsheet.species(first).molarMass() != null
                        && flowsheet.species(second).molarMass() != null) {
                    all.add(new Sketch(
                            Kind.STOICHIOMETRY,
                            reaction.id(),
                            List.of(
                                    Term.of(
                                                    Math.abs(reaction.coefficient(second)),
                                                    Quantity.GENERATION.at(reaction.id(), first))
                                            .per(first),
                                    Term.of(
                                                    -Math.abs(reaction.coefficient(first)),
                                                    Quantity.GENERATION.at(reaction.id(), second))
                                            .per(second))));
                }
            }
        }
    }

    private void equalities() {
        Stream inlet = volume.inlets().get(0);
        if (inlet.isPure()) {
            return;
        }
        for (Stream outlet : volume.outlets()) {
            inlet.species()
                    .forEach(species -> all.add(new Sketch(
                            Kind.EQUALITY,
                            species,
                            List.of(
                                    Term.of(1, problem.fraction().at(outlet.id(), species)),
                                    Term.of(-1, problem.fraction().at(inlet.id(), species))))));
        }
    }

    private void relation(RelationRule rule) {
        if (rule instanceof Conversion conversion
                && flowsheet.unitsOf(conversion.over()).stream().noneMatch(ProcessUnit::isBalancedByElements)) {
            String species = requireNonNull(conversion.species());
            List<Term> terms = formed(
                    flowsheet.unitsOf(conversion.over()).stream()
                            .flatMap(unit -> unit.reactions().stream())
                            .toList(),
                    species);
            flowsheet.inlets(conversion.over()).stream()
                    .filter(stream -> stream.carries(species))
                    .forEach(stream -> terms.add(Term.of(conversion.value(), flow.at(stream.id(), species))));
            all.add(new Sketch(Kind.CONVERSION, species, terms));
        } else if (rule instanceof Recovery recovery) {
            all.add(new Sketch(
                    Kind.RELATION,
                    "",
                    List.of(
                            Term.of(-1, flow.at(recovery.to(), recovery.species())),
                            Term.of(recovery.value(), flow.at(recovery.from(), recovery.species())))));
        } else if (rule instanceof Ratio ratio && ratio.of() instanceof Symbol of && ratio.to() instanceof Symbol to) {
            all.add(new Sketch(Kind.RELATION, "", List.of(Term.of(-1, of), Term.of(ratio.value(), to))));
        }
    }
}
