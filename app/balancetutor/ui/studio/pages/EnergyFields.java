package balancetutor.ui.studio.pages;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftUnits;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.DataTable;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.SteamEdits;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.Notice;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** The controls for a stream's state and a unit's heat and work, which the Flowsheet and Energy pages share. */
final class EnergyFields {
    private final FormPage page;
    private final StudioModel model;
    private final Form form;

    EnergyFields(FormPage page) {
        this.page = page;
        model = page.model;
        form = page.form;
    }

    /** The values that decide which of these controls a stream has. */
    static Object shape(Draft draft, Stream stream) {
        return List.of(
                stream.id(),
                TimeEdits.isOn(draft),
                draft.outline().stream(stream.id()),
                EnergyEdits.hasConditions(draft),
                SteamEdits.isSteam(draft, stream),
                SteamEdits.isWet(draft, stream),
                isBySpecies(draft, stream) ? stream.species() : false);
    }

    /** Whether its phase needs a further row: a phase for each species, or a quality. */
    static boolean hasPhaseDetails(Draft draft, Stream stream) {
        return isBySpecies(draft, stream) || SteamEdits.isWet(draft, stream);
    }

    private static boolean isBySpecies(Draft draft, Stream stream) {
        return EnergyEdits.phaseOf(draft, stream.id()).equals(EnergyEdits.BY_SPECIES);
    }

    /** Its phase, temperature and pressure. */
    List<Control> state(String stream) {
        List<Form.Choice> choices =
                new ArrayList<>(FormPage.or(new Form.Choice("", page.say("phase.unsaid")), phases()));
        if (SteamEdits.isSteam(model.draft.get(), model.flowsheet().stream(stream))) {
            choices.removeIf(choice -> choice.id().equals(Phase.SOLID.code()));
            Saturation.STATED.forEach(
                    each -> choices.add(new Form.Choice(each.code(), page.say("phase." + each.code()))));
        } else {
            choices.add(new Form.Choice(EnergyEdits.BY_SPECIES, page.say("phase.by-species")));
        }
        ComboBox<Form.Choice> phase = form.choice(
                page.say("phase.of", stream),
                () -> choices,
                () -> EnergyEdits.phaseOf(model.draft.get(), stream),
                chosen -> model.edit(draft -> EnergyEdits.withPhase(draft, stream, chosen)));
        List<Control> state = List.of(
                form.at(model.draft.get().outline().stream(stream).then("phase"), StudioControls.wide(phase, 8.5)),
                value(Quantity.TEMPERATURE, stream),
                value(Quantity.PRESSURE, stream));
        // In a lesson in time, an outlet has the temperature of the unit that it leaves.
        form.watch(() -> state.subList(1, 3)
                .forEach(field -> field.setDisable(TimeEdits.isOn(model.draft.get())
                        && ((TextField) field).getText().isEmpty()
                        && model.flowsheet().hasStream(stream)
                        && model.flowsheet().stream(stream).from() != null)));
        return state;
    }

    FlowPane phaseDetails(Stream stream) {
        return SteamEdits.isWet(model.draft.get(), stream)
                ? StudioControls.flow(StudioControls.labelled(value(Quantity.QUALITY, stream.id())))
                : phasesBySpecies(stream);
    }

    private FlowPane phasesBySpecies(Stream stream) {
        FlowPane row = StudioControls.flow();
        JsonPath slot = model.draft.get().outline().stream(stream.id()).then("phase");
        for (String species : stream.species()) {
            ComboBox<Form.Choice> phase = form.choice(
                    model.words.plain(Phrase.of("studio.phase.of-species")
                            .with("species", species)
                            .with("id", stream.id())),
                    this::phases,
                    () -> model.draft.get().text(slot.then(species)),
                    chosen -> model.edit(draft -> EnergyEdits.withPhase(draft, stream.id(), species, chosen)));
            row.getChildren()
                    .add(StudioControls.labelled(species, form.at(slot.then(species), StudioControls.wide(phase, 8))));
        }
        return row;
    }

    /** A switch for a unit's heat or work, and a field for its value. */
    HBox exchange(String unit, Quantity exchange) {
        BooleanSupplier has = () -> EnergyEdits.exchanges(model.draft.get(), unit, exchange);
        ToggleButton chip = form.chip(
                page.say("exchange." + exchange.letter()),
                page.say("exchange.has." + exchange.letter(), unit),
                has,
                on -> {
                    boolean was = EnergyEdits.hasConditions(model.draft.get());
                    model.edit(draft -> EnergyEdits.exchange(draft, unit, exchange, on));
                    if (!was && on) {
                        model.say(Phrase.of("studio.energy.started"), false, Notice.offer("studio.undo", model::undo));
                    }
                });
        chip.setMinWidth(Region.USE_PREF_SIZE);
        Tooltips.give(chip, page.say("exchange.about"));
        TextField value = value(exchange, unit);
        // A value without its switch is a mistake, which must stay in sight to be mended.
        form.watch(() -> value.setVisible(has.getAsBoolean() || !value.getText().isEmpty()));
        return StudioControls.level(form.at(EnergyEdits.switchOf(model.draft.get(), unit, exchange), chip), value);
    }

    /** A field for a temperature, pressure, heat or work. While it is empty, it shows the calculated value. */
    TextField value(Quantity quantity, String owner) {
        Symbol symbol = quantity.at(owner);
        TextField field = form.field(
                page.say("condition." + quantity.letter(), owner),
                "",
                draft -> DraftUnits.spelt(draft, DataTable.slotOf(draft, symbol), Quantity.kindOf(symbol)),
                (draft, typed) -> EnergyEdits.give(draft, symbol, typed));
        form.watch(() -> {
            OptionalDouble found = model.revealing.get() ? model.review.get().valueOf(symbol) : OptionalDouble.empty();
            field.setPromptText(
                    found.isEmpty()
                            ? page.say("condition.units." + quantity.letter())
                            : "= "
                                    + model.words.plain(EnergyEdits.inAuthorsUnit(
                                            model.draft.get(), quantity, found.getAsDouble())));
            field.pseudoClassStateChanged(PseudoClass.getPseudoClass("found"), found.isPresent());
        });
        return form.at(
                DataTable.slotOf(model.draft.get(), symbol),
                StudioControls.wide(
                        field,
                        quantity.isEnergyFlow() || quantity.isEnergyProperty() || quantity == Quantity.FRICTION
                                ? 9.5
                                : 7.5));
    }

    List<Form.Choice> phases() {
        return Arrays.stream(Phase.values())
                .map(phase -> new Form.Choice(phase.code(), page.say("phase." + phase.code())))
                .toList();
    }
}
