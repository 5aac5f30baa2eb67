package balancetutor.ui.studio;

import balancetutor.authoring.editing.ChemistryEdits;
import balancetutor.authoring.editing.DataTable;
import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.EnergyEdits;
import balancetutor.authoring.editing.FlowsheetEdits;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Part;
import balancetutor.authoring.editing.RelationType;
import balancetutor.authoring.editing.Slot;
import balancetutor.authoring.editing.Split;
import balancetutor.authoring.editing.TimeEdits;
import balancetutor.process.Quantity;
import balancetutor.process.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A unit's own details: its id, name and type, and what its type asks for. */
final class UnitForm {
    private final FormPage page;
    private final StudioModel model;
    private final Form form;

    UnitForm(FormPage page) {
        this.page = page;
        model = page.model;
        form = page.form;
    }

    Object shape(Draft draft, Unit unit) {
        Slot slot = draft.outline().unit(unit.id());
        return List.of(
                slot,
                unit.type(),
                TimeEdits.isOn(draft) ? "" : unit.model(),
                TimeEdits.isOn(draft),
                EnergyEdits.isBalanced(draft),
                EnergyEdits.hasConditions(draft),
                draft.items(slot.then("reactions")).size(),
                unit.isSplitter() ? Split.waysFor(draft.flowsheet(), unit.id()) : List.of());
    }

    VBox build(Draft draft, Unit unit) {
        Slot slot = draft.outline().unit(unit.id());
        List<Form.Choice> types = FlowsheetEdits.typesFor(draft).stream()
                .map(type -> new Form.Choice(type.name(), model.words.plain(Palette.nameOf(type))))
                .toList();
        VBox column = Controls.column(Controls.row(
                Controls.labelled(Controls.wide(form.id(page.say("unit.id"), Named.UNIT, slot), 6.5)),
                Controls.labelled(
                        Controls.wide(Controls.growing(form.text(page.say("field.name"), slot.then("name"), "")), 8)),
                Controls.labelled(Controls.wide(
                        form.choice(
                                page.say("unit.type"),
                                () -> types,
                                () -> unit.type().name(),
                                type -> model.edit(
                                        before -> FlowsheetEdits.retype(before, unit.id(), Unit.Type.valueOf(type)))),
                        9.5)),
                page.remover(Named.UNIT, unit::id)));
        if (!unit.isSplitter()
                && (EnergyEdits.hasConditions(draft) || !unit.exchanges().isEmpty())) {
            EnergyFields fields = new EnergyFields(page);
            column.getChildren()
                    .add(Controls.styled(
                            Controls.row(
                                    fields.exchange(unit.id(), Quantity.HEAT),
                                    fields.exchange(unit.id(), Quantity.WORK)),
                            "compact"));
        }
        if (unit.type() == Unit.Type.REACTOR && TimeEdits.isOn(draft)) {
            column.getChildren().add(TimeFields.model(page, slot));
        }
        if (unit.type() == Unit.Type.REACTOR || unit.type() == Unit.Type.VESSEL) {
            column.getChildren().addAll(reactions(draft, unit.id()));
        } else if (unit.isSplitter()) {
            column.getChildren().addAll(splits(draft, unit.id()));
        } else {
            column.getChildren()
                    .add(Controls.note(
                            model.words.plain(Palette.nameOf(unit.type()).key() + ".about")));
        }
        if (unit.type() == Unit.Type.REACTOR && !TimeEdits.isOn(draft)) {
            // After the reactions, since few problems have a rate law.
            column.getChildren().addAll(DesignFields.of(page, unit));
        }
        return column;
    }

    private List<Node> reactions(Draft draft, String unit) {
        Slot list = draft.outline().unit(unit).then("reactions");
        List<Node> nodes = new ArrayList<>();
        for (Slot slot : draft.items(list)) {
            Supplier<String> id = page.idAt(slot);
            TextField equation = form.at(
                    slot.then("equation"),
                    form.field(
                            page.say("reaction.equation", id.get()),
                            "N2 + 3 H2 -> 2 NH3",
                            now -> now.text(slot.then("equation")),
                            (now, typed) -> ChemistryEdits.write(now, slot, typed)));
            Button balance = Controls.button(
                    page.say("reaction.balance"),
                    Feather.SLIDERS,
                    () -> model.accept(ChemistryEdits.balance(model.draft.get(), slot, model.words::plain)));
            balance.setAccessibleText(page.say("reaction.balance-one", id.get()));
            nodes.add(Controls.row(
                    Controls.wide(form.id(page.say("reaction.id"), Named.REACTION, slot), 3),
                    Controls.growing(equation),
                    balance,
                    page.remover(Named.REACTION, id)));
            if (TimeEdits.isOn(draft) || draft.flowsheet().unit(unit).hasVolume()) {
                nodes.add(TimeFields.rate(page, unit, slot));
            }
            if (EnergyEdits.isBalanced(draft)) {
                TextField enthalpy = form.figure(page.say("reaction.enthalpy-of", id.get()), slot.then("enthalpy"), "");
                form.watch(() -> {
                    OptionalDouble found = model.revealing.get()
                            ? model.review.get().valueOf(Quantity.REACTION_ENTHALPY.at(id.get()))
                            : OptionalDouble.empty();
                    enthalpy.setPromptText(
                            found.isEmpty()
                                    ? page.say("reaction.enthalpy-example")
                                    : "= "
                                            + model.words.plain(EnergyEdits.inAuthorsUnit(
                                                    model.draft.get(),
                                                    Quantity.REACTION_ENTHALPY,
                                                    found.getAsDouble())));
                });
                nodes.add(Controls.styled(
                        Controls.row(Controls.soft(page.say("reaction.enthalpy")), Controls.growing(enthalpy)),
                        "level",
                        "compact"));
            }
        }
        FlowPane actions = Controls.styled(
                Controls.flow(Controls.button(page.say("reaction.add"), Feather.PLUS, () -> {
                    Slot added = list.then(model.draft.get().items(list).size());
                    model.edit(now -> ChemistryEdits.addReaction(now, unit, ""));
                    model.seek(added.then("equation"));
                })),
                "actions");
        if (TimeEdits.isOn(draft)) {
            actions.getChildren()
                    .add(Controls.button(
                            model.words.plain("studiotime.unit.data"),
                            Feather.EDIT_3,
                            () -> model.part.set(Part.DATA)));
            nodes.add(actions);
            return nodes;
        }
        actions.getChildren()
                .add(Controls.button(
                        page.say("reaction.conversion"),
                        Feather.PERCENT,
                        () -> RelationsPage.add(model, RelationType.CONVERSION, unit)));
        nodes.add(actions);
        if (nodes.size() == 1) {
            nodes.add(Controls.note(page.say("reaction.none")));
        }
        return nodes;
    }

    /** One question for each outlet but the last, which takes what is left. */
    private List<Node> splits(Draft draft, String unit) {
        List<Split> ways = Split.waysFor(draft.flowsheet(), unit);
        if (ways.isEmpty()) {
            return List.of(Controls.note(page.say("split.unjoined")));
        }
        List<Split> asked = new ArrayList<>(
                ways.stream().filter(way -> way.relationIn(draft).isPresent()).toList());
        for (Split way : ways) {
            if (asked.size() < draft.flowsheet().outlets(unit).size() - 1
                    && asked.stream().noneMatch(other -> other.of().equals(way.of()))) {
                asked.add(way);
            }
        }
        List<Node> nodes = new ArrayList<>(List.of(Controls.heading(page.say("split.heading", unit))));
        IntStream.range(0, asked.size()).forEach(row -> nodes.add(split(ways, asked, row)));
        nodes.add(Controls.note(page.say("split.about")));
        return nodes;
    }

    private Node split(List<Split> ways, List<Split> asked, int row) {
        // After an undo, the ratio that is stated may be another than the one that this row asks about.
        form.watch(() -> ways.stream()
                .filter(way -> !asked.contains(way)
                        && asked.get(row).relationIn(model.draft.get()).isEmpty()
                        && way.relationIn(model.draft.get()).isPresent())
                .findFirst()
                .ifPresent(way -> asked.set(row, way)));
        List<Form.Choice> choices = IntStream.range(0, ways.size())
                .mapToObj(i ->
                        new Form.Choice("" + i, model.words.plain(ways.get(i).name())))
                .toList();
        TextField value = form.field(
                page.say("split.value"),
                "",
                draft -> asked.get(row).valueIn(draft),
                (draft, typed) -> asked.get(row)
                        .state(draft, asked.get(row).kind() == Split.Kind.SHARE ? DataTable.asShare(typed) : typed));
        ComboBox<Form.Choice> way =
                form.choice(page.say("split.way"), () -> choices, () -> "" + ways.indexOf(asked.get(row)), id -> {
                    // A figure means something else under another question, so it is not carried over.
                    Split before = asked.set(row, ways.get(Integer.parseInt(id)));
                    model.edit(draft -> before.state(draft, ""));
                    form.update();
                });
        return Controls.level(Controls.growing(way), new Label("="), Controls.wide(value, 7));
    }
}
