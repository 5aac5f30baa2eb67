package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.authoring.heat.HeatEdits;
import balancetutor.process.EnergyOptions;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Phase;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;

/** The controls for what few lessons need: stated and tabulated enthalpies, solutions, contents, motion, friction and walls. */
record HeatFields(FormPage page, EnergyFields fields) {

    /** The values that decide which of these controls there are. */
    static Object shape(Draft draft) {
        return List.of(
                EnergyEdits.treatment(draft),
                draft.flowsheet().streams().stream()
                        .map(stream -> contentOf(draft, stream))
                        .toList());
    }

    /** What can be stated of the stream's energy, if any of its species is not looked up. */
    private static Optional<Quantity> contentOf(Draft draft, Stream stream) {
        boolean stated = stream.species().stream()
                .anyMatch(id -> HeatEdits.isStated(draft, draft.outline().species(id)));
        return Optional.of(HeatEdits.isHeld(draft, stream.id()) ? Quantity.SPECIFIC_ENERGY : Quantity.ENTHALPY)
                .filter(any -> stated);
    }

    /** The tables that go below those of the Energy page. */
    List<Node> ofPlant(Draft draft, List<Stream> streams, List<ProcessUnit> units) {
        if (!EnergyEdits.isBalanced(draft)) {
            return List.of();
        } else if (TimeEdits.isOn(draft)) {
            return units.stream()
                    .filter(ProcessUnit::isVessel)
                    .map(unit -> wall(draft, unit.id()))
                    .toList();
        }
        boolean mechanical = EnergyEdits.treatment(draft).equals(EnergyOptions.Treatment.MECHANICAL.code());
        GridPane grid = page.table(
                "stream.id",
                "heat.height",
                "heat.velocity",
                "heat.diameter",
                mechanical ? "" : "heat.contents",
                mechanical ? "" : "heat.own");
        for (Stream stream : streams) {
            String id = stream.id();
            int row = grid.getRowCount();
            grid.addRow(
                    row,
                    StudioControls.wide(
                            new Label(FormPage.named(id, stream.name()).label()), 8),
                    fields.value(Quantity.HEIGHT, id),
                    fields.value(Quantity.VELOCITY, id),
                    fields.value(Quantity.DIAMETER, id));
            if (!mechanical) {
                grid.addRow(
                        row,
                        held(draft, id),
                        contentOf(draft, stream)
                                .map(content -> fields.value(content, id))
                                .orElseGet(() -> StudioControls.wide(
                                        page.form.text(
                                                page.say("heat.cp", id),
                                                draft.outline().stream(id).then("cp"),
                                                "kJ/(kg K)"),
                                        9.5)));
            }
        }
        FlowPane frictions = StudioControls.flow();
        units.stream()
                .filter(any -> mechanical)
                .forEach(unit -> frictions
                        .getChildren()
                        .add(StudioControls.labelled(fields.value(Quantity.FRICTION, unit.id()))));
        return List.of(
                grid, frictions, StudioControls.note(page.say(mechanical ? "heat.about-mechanical" : "heat.about")));
    }

    private Node held(Draft draft, String stream) {
        ToggleButton chip = page.form.chip(
                page.say("heat.held"),
                page.say("heat.is-held", stream),
                () -> HeatEdits.isHeld(page.model.draft.get(), stream),
                on -> page.model.edit(before -> HeatEdits.hold(before, stream, on)));
        chip.setMinWidth(Region.USE_PREF_SIZE);
        return page.form.at(draft.outline().stream(stream).then("held"), chip);
    }

    private Node wall(Draft draft, String unit) {
        JsonPath wall = draft.outline().unit(unit).then("wall");
        return StudioControls.flow(
                part(page.say("heat.wall-mass", unit), wall.then("mass"), "kg"),
                part(page.say("heat.wall-cp", unit), wall.then("cp"), "kJ/(kg K)"));
    }

    private Node part(String name, JsonPath slot, String example) {
        TextField field = page.form.field(
                name, example, draft -> draft.text(slot), (draft, typed) -> HeatEdits.withPart(draft, slot, typed));
        return StudioControls.labelled(StudioControls.wide(page.form.at(slot, field), 12));
    }

    /** A species' tables of enthalpies and its heat of solution. */
    List<Node> tables(JsonPath species) {
        List<Node> nodes = new ArrayList<>();
        for (Phase phase : Phase.values()) {
            nodes.add(rows(
                    page.say("heat.table", page.say("phase." + phase.code())),
                    species.then("enthalpyTable").then(phase.code()),
                    "… °C: … kJ/mol; … °C: … kJ/mol"));
        }
        JsonPath solution = species.then("heatOfSolution");
        nodes.add(StudioControls.row(
                choice(
                        "heat.solvent",
                        solution.then("solvent"),
                        () -> page.model.flowsheet().species().stream()
                                .map(each -> FormPage.named(each.id(), each.name()))
                                .toList()),
                choice("heat.from", solution.then("from"), fields::phases)));
        nodes.add(rows(page.say("heat.solution"), solution.then("byRatio"), "5: … kJ/mol; 10: … kJ/mol"));
        return nodes;
    }

    private Node rows(String name, JsonPath table, String example) {
        return StudioControls.labelled(page.form.at(
                table,
                page.form.field(
                        name,
                        example,
                        draft -> HeatEdits.rows(draft, table),
                        (draft, typed) -> HeatEdits.withRows(draft, table, typed))));
    }

    private Node choice(String key, JsonPath slot, Supplier<List<Form.Choice>> choices) {
        ComboBox<Form.Choice> box = page.form.choice(
                page.say(key),
                () -> FormPage.or(new Form.Choice("", "—"), choices.get()),
                () -> page.model.draft.get().text(slot).strip(),
                id -> page.model.edit(draft -> HeatEdits.withPart(draft, slot, id)));
        return StudioControls.labelled(StudioControls.wide(page.form.at(slot, box), 12));
    }
}
