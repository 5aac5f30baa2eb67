package balancetutor.authoring.edits;

import balancetutor.algebra.Printer;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationType;
import balancetutor.process.entry.RelationTypes;
import balancetutor.process.relation.Conversion;
import balancetutor.process.relation.Ratio;
import balancetutor.process.relation.Recovery;
import balancetutor.process.relation.Yield;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A relation as a statement would word it, with gaps for what is still to be said.
 *
 * @param filled the fields that the words already settle
 * @param inPerCent whether the words ask for a percentage where the type takes any number
 */
public record RelationOffer(Phrase words, RelationType type, Map<String, String> filled, boolean inPerCent) {
    /** With more reactants than this, naming each would crowd out the other offers. */
    private static final int MOST_NAMED = 2;

    private RelationOffer(Phrase words, RelationType type, Map<String, String> filled) {
        this(words, type, filled, false);
    }

    /** Every type that the flowsheet can have, and some in several wordings. */
    public static List<RelationOffer> suiting(Draft draft) {
        Flowsheet flowsheet = draft.flowsheet();
        boolean reacts = flowsheet.units().stream().anyMatch(ProcessUnit::isReactor);
        List<RelationOffer> offers = new ArrayList<>();
        for (RelationType type : RelationTypes.all()) {
            if (type.equals(Conversion.TYPE) && reacts) {
                offers.addAll(conversions(flowsheet));
                offers.addAll(branches(flowsheet));
            } else if (reacts || type.field(FieldKind.VOLUME, FieldKind.REACTOR).isEmpty()) {
                offers.add(new RelationOffer(type.say("offer"), type, likely(flowsheet, type)));
            }
            if (type.equals(Ratio.TYPE)) {
                offers.add(new RelationOffer(type.say("offer-share"), type, Map.of(), true));
            }
        }
        return offers;
    }

    private static List<RelationOffer> conversions(Flowsheet flowsheet) {
        List<ProcessUnit> reactors =
                flowsheet.units().stream().filter(ProcessUnit::isReactor).toList();
        String reactor = reactors.get(0).id();
        Map<String, String> volumes = new LinkedHashMap<>();
        if (reactors.size() == 1
                && flowsheet.outlets(reactor).stream()
                        .anyMatch(outlet -> SplitRatio.returns(flowsheet, outlet, reactor))) {
            volumes.put("offer-pass", reactor);
            volumes.put("offer-overall", Problem.GLOBAL);
        } else {
            volumes.put("offer", reactors.size() == 1 ? reactor : Problem.GLOBAL);
        }
        List<String> reactants = flowsheet.reactions().stream()
                .flatMap(reaction -> reaction.reactants().stream())
                .filter(flowsheet::hasSpecies)
                .distinct()
                .toList();
        List<RelationOffer> offers = new ArrayList<>();
        volumes.forEach((key, over) -> {
            Phrase words = Conversion.TYPE.say(key);
            if (reactants.isEmpty() || reactants.size() > MOST_NAMED) {
                offers.add(new RelationOffer(words.with("species", "…"), Conversion.TYPE, Map.of("over", over)));
            } else {
                reactants.forEach(id -> offers.add(new RelationOffer(
                        words.with("species", flowsheet.species(id)),
                        Conversion.TYPE,
                        Map.of("over", over, "species", id))));
            }
        });
        return offers;
    }

    /** Where reactions compete for a reactant, the share of it that goes one way is a yield, whose ideal the coefficients give. */
    private static List<RelationOffer> branches(Flowsheet flowsheet) {
        List<RelationOffer> offers = new ArrayList<>();
        for (Reaction reaction : flowsheet.reactions()) {
            List<Reaction> others = flowsheet.reactions().stream()
                    .filter(other -> !other.equals(reaction))
                    .toList();
            Optional<String> reactant = reaction.reactants().stream()
                    .filter(flowsheet::hasSpecies)
                    .filter(id -> others.stream().anyMatch(other -> other.coefficient(id) < 0))
                    .findFirst();
            Optional<String> product = reaction.products().stream()
                    .filter(flowsheet::hasSpecies)
                    .filter(id -> others.stream().allMatch(other -> other.coefficient(id) == 0))
                    .findFirst();
            if (reactant.isPresent() && product.isPresent() && offers.size() < MOST_NAMED) {
                String ideal = Printer.number(reaction.coefficient(product.get()));
                double used = -reaction.coefficient(reactant.get());
                offers.add(new RelationOffer(
                        Yield.TYPE
                                .say("offer-branch")
                                .with("reactant", flowsheet.species(reactant.get()))
                                .with("product", flowsheet.species(product.get())),
                        Yield.TYPE,
                        Map.of(
                                "reactant",
                                reactant.get(),
                                "product",
                                product.get(),
                                "per",
                                "consumed",
                                "ideal",
                                used == 1 ? ideal : ideal + "/" + Printer.number(used))));
            }
        }
        return offers;
    }

    /** A recovery is nearly always of what enters the separator. The form shows the choice, which can be changed. */
    private static Map<String, String> likely(Flowsheet flowsheet, RelationType type) {
        List<Stream> separated = flowsheet.units().stream()
                .filter(unit -> unit.type().has(ProcessUnit.Trait.SEPARATES))
                .flatMap(unit -> flowsheet.inlets(unit.id()).stream())
                .toList();
        return type.equals(Recovery.TYPE) && separated.size() == 1
                ? Map.of("from", separated.get(0).id())
                : Map.of();
    }

    /** Adds it as the draft's last relation. */
    public Draft addTo(Draft draft) {
        JsonPath slot =
                JsonPath.of("relations", draft.items(JsonPath.of("relations")).size());
        return RelationEdits.add(draft, type, null)
                .changed(tree -> new TreeMap<>(filled).forEach((key, text) -> tree.put(slot.then(key), text)));
    }
}
