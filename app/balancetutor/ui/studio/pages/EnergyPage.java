package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.SteamEdits;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Phrase;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.ItemList;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Whether energy is balanced; the streams' states and the units' heat and work; and each species' thermal data. */
final class EnergyPage extends FormPage {
    /** The rest of a large plant is edited from the drawing. */
    private static final int MOST_ROWS = 30;

    private final Highlighting highlighting;
    private final EnergyFields fields = new EnergyFields(this);
    private final ThermoForm thermo = new ThermoForm(this);
    /** Outlives the rebuilding of the page, so that the choice keeps the keyboard. */
    private final Form own;

    private final ItemList list;
    private final HBox content;
    private JsonPath chosen = EnergyEdits.ENERGY;

    EnergyPage(StudioModel model, Highlighting highlighting) {
        super(model);
        this.highlighting = highlighting;
        own = new Form(model);
        List<Form.Choice> choices = or(
                new Form.Choice("", say("energy.off")),
                Arrays.stream(EnergyOptions.Treatment.values())
                        .map(each -> new Form.Choice(each.code(), say("energy." + each.code())))
                        .toList());
        ComboBox<Form.Choice> treatment = own.choice(
                say("energy.choice"),
                () -> choices,
                () -> EnergyEdits.treatment(model.draft.get()),
                // The edit may end in another choice than the one made, and a combo box cannot be changed from its own
                // listener.
                code -> Platform.runLater(() -> treat(code)));
        treatment.setMaxWidth(Double.MAX_VALUE);
        list = new ItemList(say("energy.list"), path -> {
            chosen = path;
            scrollToTop();

            super.update();
        });
        HBox.setHgrow(super.content(), Priority.ALWAYS);
        content = new HBox(StudioControls.styled(new VBox(treatment, list), "index", "narrow"), super.content());
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void update() {
        Draft draft = model.draft.get();
        List<ItemList.Entry> entries = new ArrayList<>();
        if (EnergyEdits.hasConditions(draft)) {
            entries.add(new ItemList.Entry(EnergyEdits.ENERGY, say("energy.conditions")));
            draft.flowsheet()
                    .species()
                    .forEach(species -> entries.add(new ItemList.Entry(
                            draft.outline().species(species.id()), say("thermo.of", species.name()))));
        }
        chosen = entries.stream()
                .map(ItemList.Entry::slot)
                .filter(chosen::equals)
                .findFirst()
                .orElse(EnergyEdits.ENERGY);
        list.show(entries, chosen);
        own.update();
        super.update();
    }

    @Override
    public void seek(JsonPath path) {
        chosen = path.section().equals("species") ? path.first(2) : EnergyEdits.ENERGY;
        scrollToTop();
        super.seek(path);
    }

    @Override
    protected Object shape(Draft draft) {
        return !chosen.equals(EnergyEdits.ENERGY)
                ? thermo.shape(draft, chosen)
                : List.of(
                        EnergyEdits.hasConditions(draft),
                        TimeEdits.isOn(draft),
                        HeatFields.shape(draft),
                        streams(draft).stream()
                                .map(stream -> List.of(stream.name(), EnergyFields.shape(draft, stream)))
                                .toList(),
                        units(draft).stream()
                                .map(unit -> List.of(
                                        unit.id(), unit.name(), draft.outline().unit(unit.id())))
                                .toList());
    }

    @Override
    protected Region build(Draft draft) {
        if (!chosen.equals(EnergyEdits.ENERGY)) {
            return ofSpecies(draft);
        } else if (!EnergyEdits.hasConditions(draft)) {
            return StudioControls.column(
                    StudioControls.heading(say("energy.off.heading")),
                    StudioControls.note(
                            TimeEdits.isOn(draft)
                                    ? model.words.plain("studiotime.energy.about")
                                    : say("energy.off.about")),
                    StudioControls.button(
                            say("energy.start"),
                            Feather.THERMOMETER,
                            () -> treat(EnergyOptions.Treatment.IDEAL.code())));
        } else if (TimeEdits.isOn(draft)
                ? units(draft).isEmpty()
                : streams(draft).isEmpty()) {
            return StudioControls.column(StudioControls.note(say("data.empty")));
        }
        GridPane grid = table("stream.id", "phase.heading", "condition.heading.T", "condition.heading.P");
        for (Stream stream : streams(draft)) {
            int row = grid.getRowCount();
            grid.add(name(stream.id(), stream.name(), Focus.onStream(stream.id())), 0, row);
            fields.state(stream.id()).forEach(control -> grid.addRow(row, control));
            if (EnergyFields.hasPhaseDetails(draft, stream)) {
                grid.add(fields.phaseDetails(stream), 1, row + 1, 3, 1);
            }
        }
        GridPane exchanges = table("unit.id", "exchange.heading.Q", "exchange.heading.W");
        for (ProcessUnit unit : units(draft)) {
            exchanges.addRow(
                    exchanges.getRowCount(),
                    name(unit.id(), unit.name(), Focus.onUnit(unit.id())),
                    fields.exchange(unit.id(), Quantity.HEAT),
                    fields.exchange(unit.id(), Quantity.WORK));
        }
        VBox column = StudioControls.column(
                StudioControls.row(grid, filler()), exchanges, StudioControls.note(say("exchange.about")));
        if (streams(draft).isEmpty()) {
            column.getChildren().remove(0);
        }
        column.getChildren().addAll(new HeatFields(this, fields).ofPlant(draft, streams(draft), units(draft)));
        column.getChildren().add(new ReferenceFields(model, form).atmosphere());
        if (TimeEdits.isOn(draft)) {
            column.getChildren().add(StudioControls.note(model.words.plain("studiotime.energy")));
        }
        if (draft.flowsheet().streams().size() > MOST_ROWS) {
            column.getChildren().add(StudioControls.note(say("energy.more")));
        }
        return StudioControls.styled(column, "compact");
    }

    private Region ofSpecies(Draft draft) {
        VBox column = StudioControls.column(thermo.build(draft, chosen));
        if (SteamEdits.propertiesOf(draft, chosen).isEmpty()) {
            column.getChildren().addAll(new HeatFields(this, fields).tables(chosen));
        }
        return StudioControls.styled(column, "compact");
    }

    private void treat(String code) {
        model.edit(draft -> EnergyEdits.treat(draft, code));
        if (!EnergyEdits.treatment(model.draft.get()).equals(code)) {
            model.say(Phrase.of("studio.energy.kept"), false);
        }
        own.update();
    }

    /** Buttons that give one phase to every stream that has none, since most plants are all gas or all liquid. */
    private Node filler() {
        VBox box = StudioControls.styled(new VBox(StudioControls.eyebrow(say("phase.rest"))), "labelled");
        for (Phase phase : List.of(Phase.GAS, Phase.LIQUID)) {
            Button button = StudioControls.button(
                    say("phase." + phase.code()),
                    Feather.CHEVRONS_DOWN,
                    () -> model.edit(draft -> EnergyEdits.fillPhases(draft, phase)));
            button.setAccessibleText(say("phase.rest") + ": " + button.getText());
            box.getChildren().add(StudioControls.styled(button, "chip"));
        }
        box.managedProperty().bind(box.visibleProperty());
        form.watch(() -> box.setVisible(model.flowsheet().streams().stream()
                .anyMatch(stream ->
                        EnergyEdits.phaseOf(model.draft.get(), stream.id()).isEmpty())));
        return box;
    }

    private Label name(String id, String name, Focus focus) {
        return highlighting.link(StudioControls.wide(new Label(named(id, name).label()), 8), focus);
    }

    private static List<Stream> streams(Draft draft) {
        return draft.flowsheet().streams().stream().limit(MOST_ROWS).toList();
    }

    private static List<ProcessUnit> units(Draft draft) {
        return draft.flowsheet().units().stream()
                .filter(unit -> !unit.isSplitter())
                .limit(MOST_ROWS)
                .toList();
    }
}
