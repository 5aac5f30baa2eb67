package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.fields.ValueReader;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.EnergyOptions;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.thermo.Phase;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a lesson says about energy: its treatment, phases, heat and work, and thermal values. */
final class EnergyReader {
    private final ReadContext reading;
    private final Findings findings;
    private final Map<String, Double> reactionEnthalpies = new LinkedHashMap<>();

    final EnergyExtrasReader extras;

    EnergyReader(ReadContext reading, JsonFields lesson) {
        extras = new EnergyExtrasReader(reading, lesson);
        this.reading = reading;
        findings = reading.findings;
    }

    static EnergyOptions.Treatment treatment(@Nullable JsonNode node, Findings findings) {
        return Objects.requireNonNullElse(
                JsonFields.choiceOf(node, EnergyOptions.Treatment.values(), EnergyOptions.Treatment::code, findings),
                EnergyOptions.Treatment.NONE);
    }

    /** A message of this reader's, with slots and the texts that fill them in turn. */
    static Phrase say(String key, String... slotsAndTexts) {
        return Findings.phrase("energy." + key, slotsAndTexts);
    }

    EnergyOptions energy() {
        return extras.options(reactionEnthalpies);
    }

    /** One phase for the whole stream, or one for each species that is named. */
    Map<String, Phase> phases(@Nullable JsonNode node, Collection<String> present) {
        Map<String, Phase> phases = new LinkedHashMap<>();
        if (node != null && node.kind() == JsonNode.Kind.OBJECT) {
            for (JsonNode member : node.children()) {
                if (present.contains(member.key())) {
                    phase(member).ifPresent(phase -> phases.put(member.key(), phase));
                } else {
                    findings.unknown(
                            member,
                            member.keyStart(),
                            DiagnosticCode.UNKNOWN_REFERENCE,
                            say("not-in-stream"),
                            member.key(),
                            present);
                }
            }
        } else {
            phase(node).ifPresent(phase -> present.forEach(species -> phases.put(species, phase)));
        }
        return Map.copyOf(phases);
    }

    private Optional<Phase> phase(@Nullable JsonNode node) {
        return node != null && node.isText() && node.text().matches("\\s*vapou?r\\s*")
                ? Optional.of(Phase.GAS)
                : Optional.ofNullable(JsonFields.choiceOf(node, Phase.values(), Phase::code, findings));
    }

    /** Whether a unit has heat or work, as its {@code key} says or else as its type implies. */
    boolean exchanges(JsonFields unit, String key, ProcessUnit.Type type) {
        JsonNode node = unit.get(key);
        boolean implied = type.has(key.equals("heat") ? ProcessUnit.Trait.HEAT : ProcessUnit.Trait.WORK);
        if (node != null && !Set.of("true", "false").contains(node.text())) {
            findings.error(
                    node,
                    DiagnosticCode.WRONG_TYPE,
                    say("not-yes-or-no", "key", key, "letter", key.equals("heat") ? "Q" : "W"),
                    node.path());
            return true;
        }
        boolean has = node == null ? implied : node.text().equals("true");
        if (node != null && has && type.has(ProcessUnit.Trait.KEEPS_COMPOSITION)) {
            findings.errorInKey(node, DiagnosticCode.INVALID_UNIT, say("splitter-exchanges"), key);
        } else if (node != null && has && !reading.hasConditions) {
            findings.errorInKey(node, DiagnosticCode.MISSING_KEY, say("needs-energy", "name", key), "energy");
        }
        if (has && key.equals("heat") && reading.treatment == EnergyOptions.Treatment.MECHANICAL) {
            findings.error(node == null ? unit.node() : node, DiagnosticCode.INVALID_UNIT, say("mechanical-heat"), key);
        }
        // In a lesson on material balances alone, a heater or a pump is only a shape.
        return has && reading.hasConditions;
    }

    void reactionEnthalpy(String reaction, @Nullable JsonNode node) {
        Double value = node == null ? null : value(Quantity.REACTION_ENTHALPY.at(reaction), node, reading);
        if (node != null && value != null) {
            // A lesson in time works in joules, but a bare heat of reaction is in kilojoules in every lesson.
            boolean inJoules = reading.isInTime
                    && UnitSuffix.startIn(node.text()) < node.text().length();
            reactionEnthalpies.put(reaction, inJoules ? value / 1e3 : value);
        }
    }

    /** The value of a thermal symbol, in the lesson's unit for it. */
    static @Nullable Double value(Symbol symbol, JsonNode node, ReadContext reading) {
        Quantity quantity = requireNonNull(Quantity.of(symbol));
        String name = symbol.toString();
        ValueReader.Written written = reading.values.written(node, name);
        Double value = written == null ? null : reading.values.datum(written, node, name, quantity.kind());
        if (written == null || value == null) {
            return null;
        } else if (quantity == Quantity.TEMPERATURE && written.unit().isEmpty() && value > 0 && value < 150) {
            reading.findings.warn(
                    node,
                    DiagnosticCode.UNIT_ASSUMED,
                    say("kelvins-assumed", "name", name, "text", written.arithmetic()),
                    name);
        }
        if (value <= 0 && (quantity == Quantity.TEMPERATURE || quantity == Quantity.PRESSURE)) {
            reading.findings.error(
                    node, DiagnosticCode.OUT_OF_RANGE, say("not-absolute." + quantity.letter(), "name", name), name);
            return null;
        }
        return value;
    }
}
