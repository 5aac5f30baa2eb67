package balancetutor.lesson.read;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Printer;
import balancetutor.chemistry.ChemicalNotationException;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a reaction and checks that it conserves atoms and mass, as far as formulas and molar masses tell. */
final class ReactionReader {
    private static final double ATOMS_EXACT = 1e-6;
    private static final double MASS_EXACT = 1e-9;
    private static final double MASS_ROUNDED = 0.005;

    private final ReadContext reading;
    private final Findings findings;
    private final Map<String, Species> species;
    private final Predicate<String> isSpecies;
    private final boolean usesExtents;

    ReactionReader(ReadContext reading, Map<String, Species> species, boolean usesExtents) {
        this.reading = reading;
        this.findings = reading.findings;
        this.species = species;
        this.isSpecies = species::containsKey;
        this.usesExtents = usesExtents;
    }

    @Nullable
    Reaction read(JsonNode entry, EnergyReader energy) {
        JsonFields fields = reading.fields(entry, LessonKeys.REACTION);
        String id = reading.reactions.declare(fields.require("id"), "");
        JsonNode node = fields.require("equation");
        Reaction reaction = node == null ? null : parse(Objects.requireNonNullElse(id, ""), node);
        if (id == null) {
            return null;
        } else if (node == null || reaction == null) {
            reading.reactions.doubt(id);
            return null;
        }
        energy.reactionEnthalpy(id, fields.get("enthalpy"));
        Optional.ofNullable(fields.get("rate")).ifPresent(rate -> reading.rates.put(id, rate));
        for (String each : reaction.coefficients().keySet()) {
            if (!reading.species.isSound(each)) {
                return reaction;
            }
        }
        if (atomsBalance(reaction, node)) {
            checkMass(reaction, node);
        }
        return reaction;
    }

    private @Nullable Reaction parse(String id, JsonNode node) {
        String text = JsonFields.textOf(node, findings);
        if (text == null) {
            return null;
        }
        try {
            Reaction reaction = Reaction.parse(id, text, isSpecies);
            boolean known = true;
            for (String each : reaction.coefficients().keySet()) {
                known &= reading.species.check(each, node, node.start());
            }
            return known ? reaction : null;
        } catch (ChemicalNotationException e) {
            report(e, node, DiagnosticCode.INVALID_REACTION, id);
            return null;
        }
    }

    void report(ChemicalNotationException e, JsonNode node, DiagnosticCode code, String item) {
        boolean limit = e.fault() == ChemicalNotationException.Fault.TOO_LONG
                || e.fault() == ChemicalNotationException.Fault.TOO_DEEP;
        findings.error(
                node,
                limit ? DiagnosticCode.LIMIT_EXCEEDED : code,
                Phrase.of(e.key()).with("text", Findings.quoted(e.text())),
                item);
    }

    private boolean atomsBalance(Reaction reaction, JsonNode node) {
        Map<String, double[]> sides = new LinkedHashMap<>();
        for (Map.Entry<String, Double> term : reaction.coefficients().entrySet()) {
            Formula formula = requireNonNull(species.get(term.getKey())).formula();
            if (formula == null) {
                return true;
            }
            for (Map.Entry<String, Double> atoms : formula.atoms().entrySet()) {
                double[] counts = sides.computeIfAbsent(atoms.getKey(), element -> new double[2]);
                counts[term.getValue() < 0 ? 0 : 1] += Math.abs(term.getValue()) * atoms.getValue();
            }
        }
        List<String> items = new ArrayList<>(List.of(reaction.id()));
        List<Mention> counts = new ArrayList<>();
        for (Map.Entry<String, double[]> element : sides.entrySet()) {
            double left = element.getValue()[0];
            double right = element.getValue()[1];
            if (!(Math.abs(left - right) <= ATOMS_EXACT * left)) {
                items.add(element.getKey());
                counts.add(say("atom-count", "element", element.getKey(), "left", exact(left), "right", exact(right)));
            }
        }
        if (!counts.isEmpty()) {
            Phrase message = say("unbalanced-atoms", "reaction", reaction.id())
                    .with("counts", new Mention.Several(counts, false));
            findings.error(node, node.start(), DiagnosticCode.UNBALANCED_REACTION, message, items);
        }
        return counts.isEmpty();
    }

    /** A count of atoms, with enough figures to show any difference that matters. */
    private static String exact(double count) {
        return Printer.number(Math.rint(count * 1e7) / 1e7);
    }

    private void checkMass(Reaction reaction, JsonNode node) {
        List<String> missing = new ArrayList<>();
        double left = 0;
        double right = 0;
        for (Map.Entry<String, Double> term : reaction.coefficients().entrySet()) {
            Double molarMass = requireNonNull(species.get(term.getKey())).molarMass();
            if (molarMass == null) {
                missing.add(term.getKey());
            } else if (term.getValue() < 0) {
                left -= term.getValue() * molarMass;
            } else {
                right += term.getValue() * molarMass;
            }
        }
        String id = reaction.id();
        if (!missing.isEmpty()) {
            // With one reactant and one product, the mass formed is the mass used up, whatever the molar masses.
            if (reading.isBy(FlowUnit.Kind.MASS)
                    && (usesExtents || reaction.coefficients().size() > 2)) {
                SymbolCheck.reportMolarMasses(missing, say("the-reaction", "id", id), node, node.start(), reading);
            }
        } else if (!(Math.abs(left - right) <= (MASS_ROUNDED + MASS_EXACT) * left)) {
            findings.error(
                    node,
                    DiagnosticCode.UNBALANCED_REACTION,
                    say("unbalanced-mass", "reaction", id).with("left", left).with("right", right),
                    id);
        } else if (Math.abs(left - right) > MASS_EXACT * left) {
            List<String> products = reaction.products();
            Phrase message = say("mass-adjusted", "reaction", id, "product", products.get(products.size() - 1))
                    .with("percent", 100 * Math.abs(left - right) / left);
            findings.warn(node, DiagnosticCode.REACTION_MASS_ADJUSTED, message, id);
        }
    }
}
