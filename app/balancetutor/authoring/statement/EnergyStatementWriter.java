package balancetutor.authoring.statement;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.SteamEdits;
import balancetutor.authoring.heat.HeatEdits;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Writes the sentences about energy for a generated statement. */
final class EnergyStatementWriter {
    private final Draft draft;
    private final Flowsheet flowsheet;

    EnergyStatementWriter(Draft draft) {
        this.draft = draft;
        flowsheet = draft.flowsheet();
    }

    List<Phrase> phases() {
        List<Phrase> facts = new ArrayList<>();
        for (Stream stream : flowsheet.streams()) {
            Saturation saturation = Saturation.named(EnergyEdits.phaseOf(draft, stream.id()));
            if (saturation != Saturation.NONE) {
                facts.add(Phrase.of("studio.say.phase." + saturation.code()).withStream("stream", stream.id()));
            }
        }
        for (Phase phase : Phase.values()) {
            List<String> whole = flowsheet.streams().stream()
                    .map(Stream::id)
                    .filter(id -> EnergyEdits.phaseOf(draft, id)
                            .replaceFirst("vapou?r", "gas")
                            .equals(phase.code()))
                    .toList();
            if (!whole.isEmpty()) {
                facts.add(Phrase.of("studio.say.phase." + phase.code())
                        .with("count", whole.size())
                        .withAll("streams", whole, Mention.OfStream::new));
            }
            for (Stream stream : flowsheet.streams()) {
                JsonPath phases = draft.outline().stream(stream.id()).then("phase");
                List<Species> some = stream.species().stream()
                        .filter(id -> draft.tree().id(phases.then(id)).equals(phase.code()))
                        .map(flowsheet::species)
                        .toList();
                if (!some.isEmpty()) {
                    facts.add(Phrase.of("studio.say.phase-of." + phase.code())
                            .withStream("stream", stream.id())
                            .withAll("species", some, Mention.OfSpecies::new));
                }
            }
        }
        return facts;
    }

    /** Which units have heat and work, and what the gases are taken to be. */
    List<Phrase> assumptions() {
        List<Phrase> facts = new ArrayList<>();
        if (!EnergyEdits.isBalanced(draft)) {
            return facts;
        }
        if (EnergyEdits.treatment(draft).equals(EnergyOptions.Treatment.MECHANICAL.code())) {
            say(facts, "worked", unit -> EnergyEdits.exchanges(draft, unit, Quantity.WORK));
            return facts;
        }
        flowsheet.streams().stream()
                .filter(stream -> HeatEdits.isHeld(draft, stream.id()))
                .forEach(stream -> facts.add(Phrase.of(
                                stream.to() == null ? "studio.say.held-after" : "studio.say.held-before")
                        .withStream("stream", stream.id())
                        .with(
                                "unit",
                                Objects.requireNonNullElse(stream.to() == null ? stream.from() : stream.to(), ""))));
        if (flowsheet.streams().stream().anyMatch(stream -> SteamEdits.isSteam(draft, stream))) {
            facts.add(Phrase.of("studio.say.steam-tables"));
        }
        say(facts, "heated", unit -> EnergyEdits.exchanges(draft, unit, Quantity.HEAT));
        say(facts, "worked", unit -> EnergyEdits.exchanges(draft, unit, Quantity.WORK));
        say(facts, "adiabatic", unit -> !EnergyEdits.exchanges(draft, unit, Quantity.HEAT));
        if (EnergyEdits.treatment(draft).equals(EnergyOptions.Treatment.PENG_ROBINSON.code())) {
            facts.add(Phrase.of("studio.say.real-gases"));
        }
        return facts;
    }

    private void say(List<Phrase> facts, String key, Predicate<String> chosen) {
        List<String> units = flowsheet.units().stream()
                .filter(unit -> !unit.isSplitter())
                .map(ProcessUnit::id)
                .filter(chosen)
                .toList();
        if (!units.isEmpty()) {
            facts.add(Phrase.of("studio.say." + key)
                    .with("count", units.size())
                    .withAll("units", units, Mention.Text::new));
        }
    }
}
