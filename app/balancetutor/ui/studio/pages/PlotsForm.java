package balancetutor.ui.studio.pages;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.thermo.Species;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The form for the plots of a lesson in time: their curves, their horizontal axis, and the lines drawn with them. */
final class PlotsForm {
    private final StudioModel model;
    private final Form form;
    /** Plots whose further settings are on show. */
    private final Set<JsonPath> opened = new HashSet<>();

    PlotsForm(FormPage page) {
        model = page.model;
        form = page.form;
    }

    Object shape(Draft draft) {
        return draft.items(TimeEdits.PLOTS).stream()
                .map(plot -> draft.items(plot.then("curves")).size())
                .toList();
    }

    /** A symbol that this lesson has. */
    String example() {
        Flowsheet flowsheet = model.flowsheet();
        String unit =
                flowsheet.units().isEmpty() ? "tank" : flowsheet.units().get(0).id();
        return flowsheet.species().stream()
                .map(Species::id)
                .filter(id -> !id.equals(TimeEdits.carrier(model.draft.get())))
                .map(id -> Quantity.CONCENTRATION.at(unit, id))
                .findFirst()
                .orElse(Quantity.VOLUME.at(unit))
                .toString();
    }

    VBox build(Draft draft) {
        Button add = StudioControls.button(say("add"), Feather.PLUS, () -> {
            JsonPath added = TimeEdits.PLOTS.then(
                    model.draft.get().items(TimeEdits.PLOTS).size());
            model.edit(TimeEdits::addPlot);
            model.seek(added.then("curves").then(0).then("expression"));
        });
        VBox column = StudioControls.column(
                StudioControls.level(StudioControls.growing(StudioControls.about(say("heading"), say("about"))), add));
        draft.items(TimeEdits.PLOTS)
                .forEach(
                        plot -> column.getChildren().add(StudioControls.styled(plot(draft, plot), "proof", "compact")));
        return column;
    }

    private VBox plot(Draft draft, JsonPath plot) {
        String number = " " + ((int) plot.last() + 1);
        VBox column = StudioControls.column(StudioControls.row(
                StudioControls.labelled(
                        say("title"), StudioControls.growing(form.text(say("title") + number, plot.then("title"), ""))),
                text(plot, "axis", 13),
                text(plot, "unit", 7),
                StudioControls.icon(
                        say("remove") + number,
                        Feather.TRASH_2,
                        () -> model.edit(now -> TimeEdits.removePlot(now, plot)))));
        JsonPath curves = plot.then("curves");
        GridPane grid = StudioControls.styled(new GridPane(), "entries");
        List.of("curve", "label", "over").forEach(key -> grid.addRow(0, StudioControls.eyebrow(say(key))));
        draft.items(curves)
                .forEach(curve ->
                        grid.addRow(grid.getRowCount(), curve(curve, number + "." + ((int) curve.last() + 1))));
        Node more = more(plot);
        BooleanSupplier open = () -> opened.contains(plot)
                || model.review.get().advice().stream()
                        .anyMatch(advice -> advice.slot().first(3).equals(plot)
                                && !advice.slot().first(4).equals(curves));
        form.watch(() -> Widgets.show(more, open.getAsBoolean()));
        if (draft.members(plot).stream()
                .anyMatch(key ->
                        Set.of("limit", "over", "sweep").contains(key.last().toString()))) {
            opened.add(plot);
        }
        Button addCurve = StudioControls.button(say("add-curve"), Feather.PLUS, () -> {
            JsonPath added = curves.then(model.draft.get().items(curves).size());
            model.edit(now -> TimeEdits.addCurve(now, plot));
            model.seek(added.then("expression"));
        });
        ToggleButton settings = form.chip(say("more"), say("more") + number, open, on -> {
            opened.add(plot);
            opened.removeIf(each -> !on && each.equals(plot));
            form.update();
        });
        column.getChildren()
                .addAll(
                        grid,
                        StudioControls.styled(
                                StudioControls.flow(
                                        StudioControls.styled(addCurve, "chip"),
                                        chip(plot, "steady"),
                                        chip(plot, "average"),
                                        settings),
                                "actions"),
                        more);
        return column;
    }

    private Node[] curve(JsonPath curve, String number) {
        TextField drawn = form.field(
                say("curve") + number,
                example(),
                draft -> TimeEdits.drawn(draft, curve),
                (draft, typed) -> TimeEdits.draw(draft, curve, typed));
        List.of(curve, curve.then("expression"), curve.then("find")).forEach(slot -> form.at(slot, drawn));
        GridPane.setHgrow(drawn, Priority.ALWAYS);
        List<Node> cells = new ArrayList<>(List.of(drawn));
        for (String key : List.of("label", "over")) {
            cells.add(StudioControls.wide(
                    form.at(
                            curve.then(key),
                            form.field(
                                    say(key) + number,
                                    "",
                                    draft -> draft.text(curve.then(key)),
                                    (draft, typed) -> TimeEdits.describe(draft, curve, key, typed))),
                    key.equals("label") ? 13 : 7));
        }
        cells.add(StudioControls.icon(
                say("remove-curve") + number,
                Feather.X,
                () -> model.edit(draft -> TimeEdits.removeCurve(draft, curve))));
        return cells.toArray(Node[]::new);
    }

    private Node more(JsonPath plot) {
        JsonPath limit = plot.then("limit");
        ComboBox<Form.Choice> sweep = form.choice(
                say("sweep"),
                plot.then("sweep"),
                () -> FormPage.or(
                        new Form.Choice("", say("sweep.none")),
                        IdKind.PARAMETER.idsIn(model.draft.get()).stream()
                                .map(id -> new Form.Choice(id, id))
                                .toList()));
        HBox sweeping = StudioControls.row(
                StudioControls.labelled(StudioControls.wide(sweep, 13)),
                figure(plot, "from", ""),
                figure(plot, "to", ""));
        form.watch(() -> Widgets.show(sweeping, sweep.getItems().size() > 1));
        return StudioControls.column(
                StudioControls.row(
                        figure(limit, "value", ""),
                        figure(limit, "averagedOver", "15 min"),
                        StudioControls.labelled(
                                StudioControls.wide(form.text(say("limit-label"), limit.then("label"), ""), 13))),
                StudioControls.row(text(plot, "over", 9), text(plot, "overLabel", 13), text(plot, "overUnit", 9)),
                sweeping);
    }

    private Node text(JsonPath holder, String key, double width) {
        return StudioControls.labelled(StudioControls.wide(form.text(say(key), holder.then(key), ""), width));
    }

    private Node figure(JsonPath holder, String key, String example) {
        return StudioControls.labelled(StudioControls.wide(form.figure(say(key), holder.then(key), example), 9));
    }

    private Node chip(JsonPath plot, String key) {
        return form.chip(
                say(key),
                say(key) + " " + ((int) plot.last() + 1),
                () -> model.draft.get().text(plot.then(key)).equals("true"),
                on -> model.edit(draft -> draft.withSwitch(plot.then(key), on)));
    }

    private String say(String key) {
        return model.words.plain("studiotime.plot." + key);
    }
}
