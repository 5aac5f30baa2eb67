package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Flowsheet;
import balancetutor.process.Misreading;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.process.relation.ReactantShare;
import balancetutor.thermo.Species;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** What a mistake is sought in: the lesson's model, the control volume and its right equations. */
public record MistakeContext(Model model, ControlVolume volume, List<NamedEquation> equations) {
    /** Swaps are tried among this many streams or species, which bounds the cost in a large plant. */
    private static final int MOST_SWAPPED = 16;

    Problem problem() {
        return model.problem();
    }

    Flowsheet flowsheet() {
        return model.flowsheet();
    }

    Species species(String id) {
        return flowsheet().species(id);
    }

    Stream stream(String id) {
        return flowsheet().stream(id);
    }

    Reaction reaction(String id) {
        return flowsheet().reaction(id);
    }

    List<Stream> streams() {
        return some(volume.streams());
    }

    /** The volume's streams, and then others. */
    List<Stream> nearbyStreams() {
        Set<Stream> streams = new LinkedHashSet<>(streams());
        streams.addAll(some(flowsheet().streams()));
        return some(List.copyOf(streams));
    }

    static <T> List<T> some(List<T> items) {
        return items.subList(0, Math.min(MOST_SWAPPED, items.size()));
    }

    boolean hasTrait(NamedEquation right, RelationRule.Trait trait) {
        return model.hasTrait(right.origin(), trait);
    }

    /** The share of a reactant that a right equation states, if it does. */
    Optional<ReactantShare> conversionIn(NamedEquation right) {
        return model.ruleOf(right.origin())
                .filter(ReactantShare.class::isInstance)
                .map(ReactantShare.class::cast);
    }

    /** The mutations of a relation's equation by one fault, as the relation itself describes them. */
    List<Mutation> misreadings(NamedEquation right, Misreading.Fault fault, DoubleFunction<Predicate<Expr>> marks) {
        if (!right.is(Origin.Kind.RELATION)) {
            return List.of();
        }
        Relation relation = model.relation(right.origin().owner());
        return relation.rule().misreadings(model.relationEquations().contextOf(relation)).stream()
                .filter(wrong -> wrong.fault() == fault)
                .map(wrong -> new Mutation(wrong.equation(), "figure", wrong::message, marks.apply(wrong.figure())))
                .toList();
    }

    List<ReactantShare> conversions() {
        return some(problem().relations().stream()
                .map(Relation::rule)
                .filter(ReactantShare.class::isInstance)
                .map(ReactantShare.class::cast)
                .sorted(Comparator.comparing(conversion -> !conversion.over().equals(volume.id())))
                .toList());
    }

    /** Those of {@link #speciesNamedIn}, and the reactant of a conversion that may have been put in as a number. */
    List<String> speciesIn(Equation equation) {
        Set<String> species = new LinkedHashSet<>(speciesNamedIn(equation));
        if (species.size() == 1) {
            conversions().forEach(conversion -> species.add(conversion.reactant()));
        }
        return some(List.copyOf(species));
    }

    /** The species that the equation speaks of, also by way of a pure stream. */
    List<String> speciesNamedIn(Equation equation) {
        Set<String> species = new LinkedHashSet<>();
        for (Symbol symbol : equation.symbols()) {
            String stream = Quantity.streamOf(symbol);
            Optional.ofNullable(Quantity.speciesOf(symbol)).ifPresent(species::add);
            if (stream != null && stream(stream).isPure()) {
                species.addAll(stream(stream).species());
            }
        }
        return some(List.copyOf(species));
    }

    /** Calls back with each reaction and each ordered pair of these species in it. */
    void forPairs(List<String> species, PairVisitor visitor) {
        for (Reaction reaction : some(volume.reactions())) {
            List<String> members = species.stream()
                    .filter(each -> reaction.coefficient(each) != 0)
                    .toList();
            members.forEach(first -> members.stream()
                    .filter(second -> !second.equals(first))
                    .forEach(second -> visitor.visit(reaction, first, second)));
        }
    }

    interface PairVisitor {
        void visit(Reaction reaction, String first, String second);
    }

    /** The flow of a species in some streams, in the lesson's own kind of flow. */
    Expr carried(List<Stream> streams, String species) {
        return Expr.sum(streams.stream()
                .filter(stream -> stream.carries(species))
                .map(stream -> problem().flow().at(stream.id(), species))
                .toList());
    }

    /** A phrase that knows the volume, and what a right equation is called. */
    Phrase about(Phrase phrase, NamedEquation right) {
        return here(phrase).with("name", right.name());
    }

    Phrase here(Phrase phrase) {
        return phrase.withVolume("volume", volume.id());
    }

    Phrase inReaction(Phrase phrase, String reaction) {
        return here(phrase)
                .with("reaction", reaction)
                .withVolume("reactor", flowsheet().reactorOf(reaction).id());
    }

    boolean isInlet(String stream) {
        return volume.inlets().contains(stream(stream));
    }
}
