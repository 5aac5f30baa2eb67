package balancetutor.ui.studio.pages;

import balancetutor.authoring.advice.LessonPart;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.ChemistryEdits;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.ExchangerSides;
import balancetutor.authoring.edits.FlowsheetEdits;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.PerCent;
import balancetutor.authoring.edits.ReactionSpecies;
import balancetutor.authoring.edits.RelationEdits;
import balancetutor.authoring.edits.SplitRatio;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.relation.Conversion;
import balancetutor.ui.studio.board.UnitPalette;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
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

    Object shape(Draft draft, ProcessUnit unit) {
        JsonPath slot = draft.outline().unit(unit.id());
        return List.of(
                slot,
                unit.type(),
                TimeEdits.isOn(draft) ? "" : unit.model(),
                TimeEdits.isOn(draft),
                EnergyEdits.isBalanced(draft),
                EnergyEdits.hasConditions(draft),
                draft.items(slot.then("reactions")).size(),
                unit.type().has(ProcessUnit.Trait.HAS_SIDES) ? ExchangerSides.streamsOf(draft, unit.id()) : List.of(),
                unit.isSplitter() ? SplitRatio.waysFor(draft.flowsheet(), unit.id()) : List.of());
    }

    VBox build(Draft draft, ProcessUnit unit) {
        JsonPath slot = draft.outline().unit(unit.id());
        List<Form.Choice> types = FlowsheetEdits.typesFor(draft).stream()
                .map(type -> new Form.Choice(type.name(), model.words.plain(UnitPalette.nameOf(type))))
                .toList();
        VBox column = StudioControls.column(StudioControls.row(
                StudioControls.labelled(StudioControls.wide(form.id(page.say("unit.id"), IdKind.UNIT, slot), 6.5)),
                StudioControls.labelled(StudioControls.wide(
                        StudioControls.growing(form.text(page.say("field.name"), slot.then("name"), "")), 8)),
                StudioControls.labelled(StudioControls.wide(
                        form.choice(
                                page.say("unit.type"),
                                () -> types,
                                () -> unit.type().name(),
                                type -> model.edit(before ->
                                        FlowsheetEdits.retype(before, unit.id(), ProcessUnit.Type.valueOf(type)))),
                        9.5)),
                page.remover(IdKind.UNIT, unit::id)));
        if (!unit.isSplitter()
                && (EnergyEdits.hasConditions(draft) || !unit.exchanges().isEmpty())) {
            EnergyFields fields = new EnergyFields(page);
            column.getChildren()
                    .add(StudioControls.styled(
                            StudioControls.row(
                                    fields.exchange(unit.id(), Quantity.HEAT),
                                    fields.exchange(unit.id(), Quantity.WORK)),
                            "compact"));
        }
        if (unit.type().has(ProcessUnit.Trait.HAS_SIDES)) {
            column.getChildren().add(sides(draft, unit.id()));
        }
        if (unit.isReactor() && TimeEdits.isOn(draft)) {
            column.getChildren().add(TimeFields.model(page, slot));
        }
        if (unit.type().has(ProcessUnit.Trait.REACTS)) {
            column.getChildren().addAll(reactions(draft, unit.id()));
        } else if (unit.isSplitter()) {
            column.getChildren().addAll(splits(draft, unit.id()));
        } else {
            column.getChildren()
                    .add(StudioControls.note(
                            model.words.plain(UnitPalette.nameOf(unit.type()).key() + ".about")));
        }
        if (unit.isReactor() && !TimeEdits.isOn(draft)) {
            // After the reactions, since few problems have a rate law.
            column.getChildren().addAll(DesignFields.of(page, unit));
        }
        return column;
    }

    private Node sides(Draft draft, String unit) {
        FlowPane chips = StudioControls.flow(StudioControls.soft(page.say("unit.side")));
        for (String stream : ExchangerSides.streamsOf(draft, unit)) {
            chips.getChildren()
                    .add(form.chip(
                            stream,
                            page.say("unit.side-of", stream),
                            () -> ExchangerSides.isOnFirst(model.draft.get(), unit, stream),
                            on -> model.edit(now -> ExchangerSides.put(now, unit, stream, on))));
        }
        return chips;
    }

    private List<Node> reactions(Draft draft, String unit) {
        JsonPath list = draft.outline().unit(unit).then("reactions");
        List<Node> nodes = new ArrayList<>();
        for (JsonPath slot : draft.items(list)) {
            Supplier<String> id = page.idAt(slot);
            TextField equation = form.at(
                    slot.then("equation"),
                    form.field(
                            page.say("reaction.equation", id.get()),
                            "N2 + 3 H2 -> 2 NH3",
                            now -> now.text(slot.then("equation")),
                            (now, typed) -> ChemistryEdits.write(now, slot, typed)));
            form.whenFinished(
                    equation, typed -> model.edit(now -> ReactionSpecies.adopt(now, slot, model.words::plain)));
            Button balance = StudioControls.button(
                    page.say("reaction.balance"),
                    Feather.SLIDERS,
                    () -> model.accept(ChemistryEdits.balance(model.draft.get(), slot, model.words::plain)));
            balance.setAccessibleText(page.say("reaction.balance-one", id.get()));
            nodes.add(StudioControls.row(
                    StudioControls.wide(form.id(page.say("reaction.id"), IdKind.REACTION, slot), 3),
                    StudioControls.growing(equation),
                    balance,
                    page.remover(IdKind.REACTION, id)));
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
                nodes.add(StudioControls.styled(
                        StudioControls.row(
                                StudioControls.soft(page.say("reaction.enthalpy")), StudioControls.growing(enthalpy)),
                        "level",
                        "compact"));
            }
        }
        Button add = StudioControls.button(page.say("reaction.add"), Feather.PLUS, () -> {
            JsonPath added = list.then(model.draft.get().items(list).size());
            model.edit(now -> ChemistryEdits.addReaction(now, unit, ""));
            model.seek(added.then("equation"));
        });
        FlowPane actions = StudioControls.styled(StudioControls.flow(form.at(list, add)), "actions");
        if (TimeEdits.isOn(draft)) {
            actions.getChildren()
                    .add(StudioControls.button(
                            model.words.plain("studiotime.unit.data"),
                            Feather.EDIT_3,
                            () -> model.part.set(LessonPart.DATA)));
            nodes.add(actions);
            return nodes;
        }
        actions.getChildren()
                .add(StudioControls.button(
                        page.say("reaction.conversion"),
                        Feather.PERCENT,
                        () -> RelationsPage.add(
                                model, Conversion.TYPE, now -> RelationEdits.add(now, Conversion.TYPE, unit))));
        nodes.add(actions);
        if (nodes.size() == 1) {
            nodes.add(StudioControls.note(page.say("reaction.none")));
        }
        return nodes;
    }

    /** One question for each outlet but the last, which takes what is left. */
    private List<Node> splits(Draft draft, String unit) {
        List<SplitRatio> ways = SplitRatio.waysFor(draft.flowsheet(), unit);
        if (ways.isEmpty()) {
            return List.of(StudioControls.note(page.say("split.unjoined")));
        }
        List<SplitRatio> asked = new ArrayList<>(
                ways.stream().filter(way -> way.relationIn(draft).isPresent()).toList());
        for (SplitRatio way : ways) {
            if (asked.size() < draft.flowsheet().outlets(unit).size() - 1
                    && asked.stream().noneMatch(other -> other.of().equals(way.of()))) {
                asked.add(way);
            }
        }
        List<Node> nodes = new ArrayList<>(List.of(StudioControls.heading(page.say("split.heading", unit))));
        IntStream.range(0, asked.size()).forEach(row -> nodes.add(split(ways, asked, row)));
        nodes.add(StudioControls.note(page.say("split.about")));
        return nodes;
    }

    private Node split(List<SplitRatio> ways, List<SplitRatio> asked, int row) {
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
        Supplier<Boolean> isShare = () -> asked.get(row).kind() == SplitRatio.Kind.SHARE;
        TextField value = form.field(
                page.say("split.value"),
                "",
                draft -> isShare.get()
                        ? PerCent.shown(asked.get(row).valueIn(draft))
                        : asked.get(row).valueIn(draft),
                (draft, typed) -> asked.get(row).state(draft, isShare.get() ? PerCent.stored(typed) : typed));
        form.watch(() -> value.setPromptText(isShare.get() ? "%" : ""));
        form.whenFinished(value, typed -> model.sayHowRead(isShare.get() ? typed : "", asked.get(row)::state));
        ComboBox<Form.Choice> way =
                form.choice(page.say("split.way"), () -> choices, () -> "" + ways.indexOf(asked.get(row)), id -> {
                    // A figure means something else under another question, so it is not carried over.
                    SplitRatio before = asked.set(row, ways.get(Integer.parseInt(id)));
                    model.edit(draft -> before.state(draft, ""));
                    form.update();
                });
        return StudioControls.level(StudioControls.growing(way), new Label("="), StudioControls.wide(value, 7));
    }
}
