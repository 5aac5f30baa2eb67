package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.chemistry.FlowUnit;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads conversions, yields, selectivities and excesses, and checks them against what reacts inside their volume. */
final class ReactionRuleReader {
    private final ReadContext reading;
    private final Findings findings;
    private final Flowsheet flowsheet;
    private final SymbolReader symbols;
    private final Map<String, Inside> volumes = new HashMap<>();

    /** What enters a volume, and what its reactions can use up and form. */
    private record Inside(Set<String> fed, Set<String> used, Set<String> formed, boolean byElements) {}

    ReactionRuleReader(ReadContext reading, Flowsheet flowsheet, SymbolReader symbols) {
        this.reading = reading;
        this.findings = reading.findings;
        this.flowsheet = flowsheet;
        this.symbols = symbols;
    }

    Relation.@Nullable Rule conversion(JsonFields fields, String id) {
        String over = reacting(fields, id);
        String species = fields.get("species") == null ? null : participant(fields, "species", over, true, id);
        Double value = reading.values.fraction(fields.require("value"), id);
        if (over != null
                && fields.get("species") == null
                && fields.isUnderstood()
                && isChemistrySound()
                && inside(over).used().isEmpty()) {
            findings.error(
                    fields.node(), DiagnosticCode.INVALID_RELATION, say("no-limiting-reactant", "over", over), id);
        }
        warnIfNotFed(species, over, fields, id);
        return over == null || value == null ? null : new Relation.Conversion(over, species, value);
    }

    Relation.@Nullable Rule productYield(JsonFields fields, String id) {
        String over = reacting(fields, id);
        String product = participant(fields, "product", over, false, id);
        String reactant = participant(fields, "reactant", over, true, id);
        String per = JsonFields.choiceOf(fields.require("per"), List.of("fed", "consumed"), findings);
        Double value = notNegative(fields, id);
        Double ideal = reading.values.positive(
                reading.values.pure(fields.get("ideal"), "ideal"), fields.get("ideal"), "ideal");
        if (over == null || product == null || reactant == null || per == null || value == null) {
            return null;
        }
        checkMoles(List.of(product, reactant), fields, id);
        warnIfNotFed(per.equals("fed") ? reactant : null, over, fields, id);
        return new Relation.Yield(over, product, reactant, per.equals("fed"), value, ideal == null ? 1 : ideal);
    }

    Relation.@Nullable Rule selectivity(JsonFields fields, String id) {
        String over = reacting(fields, id);
        String product = participant(fields, "product", over, false, id);
        String byproduct = participant(fields, "byproduct", over, false, id);
        Double value = notNegative(fields, id);
        if (over == null || product == null || byproduct == null || value == null) {
            return null;
        } else if (product.equals(byproduct)) {
            findings.error(
                    requireNonNull(fields.get("byproduct")),
                    DiagnosticCode.INVALID_RELATION,
                    say("same-species", "species", product),
                    id);
        }
        checkMoles(List.of(product, byproduct), fields, id);
        return new Relation.Selectivity(over, product, byproduct, value);
    }

    Relation.@Nullable Rule excess(JsonFields fields, String id) {
        String over = over(fields);
        String species = reading.species.resolve(fields.require("species"));
        String stream = reading.streams.resolve(fields.get("stream"));
        JsonNode node = fields.require("value");
        Double value = reading.values.pure(node, id);
        if (node != null && value != null && value < -1) {
            findings.error(node, DiagnosticCode.OUT_OF_RANGE, say("excess-range"), id);
        }
        List<JsonNode> listed = fields.items("reactions");
        List<String> reactions = new ArrayList<>();
        Set<String> fuels = new LinkedHashSet<>();
        for (JsonNode each : listed) {
            String reaction = reading.reactions.resolve(each);
            if (reaction != null && species != null && flowsheet.hasReaction(reaction)) {
                reactions.add(reaction);
                addFuel(flowsheet.reaction(reaction), species, fuels, each, id);
            }
        }
        if (over == null || species == null || value == null) {
            return null;
        }
        if (reading.streams.areAllSound()
                && isFed(species, over, stream, fields, id)
                && listed.isEmpty()
                && fields.isUnderstood()) {
            checkCombustion(species, over, fields, id);
        }
        fuels.add(species);
        checkMoles(fuels, fields, id);
        return new Relation.Excess(over, species, value, List.copyOf(reactions), stream);
    }

    private void warnIfNotFed(@Nullable String species, @Nullable String over, JsonFields fields, String id) {
        if (species != null
                && over != null
                && reading.streams.areAllSound()
                && !inside(over).fed().contains(species)) {
            findings.warn(
                    fields.node(),
                    DiagnosticCode.NOTHING_FED,
                    say("nothing-fed", "species", species, "over", over),
                    id,
                    species);
        }
    }

    private void addFuel(Reaction reaction, String species, Set<String> fuels, JsonNode at, String id) {
        List<String> others = new ArrayList<>(reaction.reactants());
        if (!others.remove(species) || others.isEmpty()) {
            findings.error(
                    at,
                    DiagnosticCode.INVALID_RELATION,
                    say("excess-reaction", "reaction", reaction.id(), "species", species),
                    id);
        } else if (!fuels.add(others.get(0))) {
            findings.error(
                    at,
                    DiagnosticCode.INVALID_RELATION,
                    say("excess-twice", "species", others.get(0)),
                    id,
                    others.get(0));
        }
    }

    private boolean isFed(String species, String over, @Nullable String streamId, JsonFields fields, String id) {
        Phrase fault = null;
        if (streamId != null) {
            Stream stream = flowsheet.stream(streamId);
            if (over.equals(Problem.GLOBAL) ? stream.from() != null : !over.equals(stream.to())) {
                fault = say("not-an-inlet", "stream", streamId, "over", over);
            } else if (!stream.carries(species)) {
                fault = say("absent-species", "stream", streamId, "species", species);
            }
        } else if (!inside(over).fed().contains(species)) {
            fault = say("not-fed", "species", species, "over", over);
        }
        if (fault != null) {
            findings.error(
                    requireNonNull(fields.get(streamId != null ? "stream" : "species")),
                    DiagnosticCode.INVALID_RELATION,
                    fault,
                    id);
        }
        return fault == null;
    }

    /** The need of complete combustion comes from formulas. What has none and does not react is taken as inert. */
    private void checkCombustion(String oxidant, String over, JsonFields fields, String id) {
        Formula own = flowsheet.species(oxidant).formula();
        if (own != null && own.atomsOf("O") == 0) {
            findings.error(
                    fields.node(), DiagnosticCode.INVALID_RELATION, say("not-an-oxidant", "species", oxidant), id);
            return;
        }
        Inside inside = inside(over);
        List<String> unknown = new ArrayList<>();
        boolean burns = false;
        for (String species : inside.fed()) {
            Formula formula = flowsheet.species(species).formula();
            if (formula != null) {
                burns |= 2 * (formula.atomsOf("C") + formula.atomsOf("S")) + formula.atomsOf("H") / 2
                        > formula.atomsOf("O");
            } else if (!reading.species.isSound(species)) {
                burns = true;
            } else if (!species.equals(oxidant) && inside.used().contains(species)) {
                unknown.add(species);
            }
        }
        if (!unknown.isEmpty()) {
            Phrase message = say("fuel-formula").withAll("species", unknown, Findings::quoted);
            findings.error(fields.node(), fields.node().start(), DiagnosticCode.MISSING_FORMULA, message, unknown);
        } else if (!burns) {
            findings.error(fields.node(), DiagnosticCode.MISSING_FORMULA, say("no-fuel", "over", over), id);
        }
    }

    private @Nullable Double notNegative(JsonFields fields, String id) {
        JsonNode node = fields.require("value");
        return reading.values.notNegative(reading.values.pure(node, id), node, id);
    }

    /** These relations count moles, whatever the lesson's flows are in. */
    private void checkMoles(Collection<String> species, JsonFields fields, String id) {
        if (reading.isBy(FlowUnit.Kind.MASS)) {
            symbols.check.haveMolarMasses(
                    species,
                    say("the-relation", "id", id),
                    fields.node(),
                    fields.node().start());
        }
    }

    private @Nullable String over(JsonFields fields) {
        JsonNode node = fields.require("over");
        if (node != null && node.isText() && !reading.units.has(node.text().strip())) {
            String text = node.text().strip();
            if (text.equals(Problem.GLOBAL)) {
                return text;
            } else if (reading.units.areAllSound()) {
                List<String> known = new ArrayList<>(reading.units.all());
                known.add(Problem.GLOBAL);
                findings.unknown(
                        node, node.start(), DiagnosticCode.UNKNOWN_REFERENCE, say("unknown-unit"), text, known);
                return null;
            }
        }
        return reading.units.resolve(node);
    }

    /** The volume, which must hold a reactor. */
    private @Nullable String reacting(JsonFields fields, String id) {
        String over = over(fields);
        if (over != null
                && isChemistrySound()
                && !inside(over).byElements()
                && inside(over).used().isEmpty()) {
            findings.error(
                    requireNonNull(fields.get("over")),
                    DiagnosticCode.INVALID_RELATION,
                    say("nothing-reacts", "over", over),
                    id);
            return null;
        }
        return over;
    }

    private @Nullable String participant(
            JsonFields fields, String key, @Nullable String over, boolean used, String id) {
        JsonNode node = fields.require(key);
        String species = reading.species.resolve(node);
        if (node != null && species != null && over != null && isChemistrySound()) {
            Inside inside = inside(over);
            if ((used ? inside.used() : inside.formed()).contains(species)) {
                return species;
            } else if (inside.byElements()
                    && flowsheet.species(species).formula() == null
                    && reading.species.isSound(species)) {
                findings.error(
                        node, DiagnosticCode.MISSING_FORMULA, say("passes-through", "species", species), id, species);
                return null;
            } else if (!inside.byElements()) {
                findings.error(
                        node,
                        DiagnosticCode.INVALID_RELATION,
                        say(used ? "not-used" : "not-formed", "species", species, "over", over),
                        id,
                        species);
                return null;
            }
        }
        return species;
    }

    private boolean isChemistrySound() {
        return reading.reactions.areAllSound() && reading.units.areAllSound();
    }

    private Inside inside(String over) {
        Inside known = volumes.get(over);
        if (known != null) {
            return known;
        }
        Set<String> fed = new LinkedHashSet<>();
        Set<String> used = new HashSet<>();
        Set<String> formed = new HashSet<>();
        boolean byElements = false;
        for (Stream inlet : flowsheet.inlets(over)) {
            fed.addAll(inlet.species());
        }
        for (ProcessUnit unit : flowsheet.unitsOf(over)) {
            byElements |= unit.isBalancedByElements();
            for (Reaction reaction : unit.reactions()) {
                for (Map.Entry<String, Double> term : reaction.coefficients().entrySet()) {
                    if (term.getValue() < 0 || reaction.reversible()) {
                        used.add(term.getKey());
                    }
                    if (term.getValue() > 0 || reaction.reversible()) {
                        formed.add(term.getKey());
                    }
                }
            }
        }
        Inside inside = new Inside(fed, used, formed, byElements);
        volumes.put(over, inside);
        return inside;
    }
}
