package balancetutor.ui.studio;

import static java.util.Objects.requireNonNull;

import balancetutor.authoring.advice.DraftReview;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Model;
import balancetutor.process.Focus;
import balancetutor.text.Words;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The live degrees-of-freedom table. Of a large plant it shows the units around the chosen one. */
final class FreedomGrid extends VBox {
    private static final int MOST_UNITS = 3;

    private final StudioModel model;
    private final Highlighting highlighting;
    private int first;
    private List<FreedomColumn> columns = List.of();
    private Object shown = "";

    /** The latest review that has a count. It stays in view while the draft has an error. */
    private DraftReview review;

    FreedomGrid(StudioModel model, Highlighting highlighting) {
        this.model = model;
        this.highlighting = highlighting;
        getStyleClass().addAll("column", "freedom");
        review = model.review.get();
        model.document.addListener((property, before, now) -> {
            review = model.review.get();
            update();
        });
        model.review.addListener((property, before, now) -> {
            boolean slip = now.counted() == null && now.advice().stream().anyMatch(advice -> advice.offset() >= 0);
            review = slip ? review : now;
            update();
        });
        model.selection.addListener((property, before, now) -> {
            int at = units().stream()
                    .map(column -> Focus.onUnit(column.volume().id()))
                    .toList()
                    .indexOf(now);
            first = at < 0 ? first : Math.min(at, Math.max(first, at - MOST_UNITS + 1));
            update();
        });
        update();
    }

    private List<FreedomColumn> units() {
        return review.freedom().stream()
                .filter(column ->
                        !column.volume().isGlobal() && !column.volume().isProcess())
                .toList();
    }

    private void update() {
        Words words = model.words;
        List<FreedomColumn> units = units();
        first = Math.max(0, Math.min(first, units.size() - MOST_UNITS));
        columns = new ArrayList<>(units.subList(first, Math.min(units.size(), first + MOST_UNITS)));
        review.freedom().stream()
                .filter(column -> column.volume().isGlobal() || column.volume().isProcess())
                .forEach(columns::add);
        Object shape = List.of(
                isProvisional(),
                review.equals(model.review.get()),
                review.counted() != null && review.counted().flowsheet().hasVolumes(),
                units.size() > MOST_UNITS,
                columns.stream()
                        .map(column -> List.of(
                                column.volume().id(),
                                column.rows(),
                                column.rows().stream().map(column::count).toList()))
                        .toList());
        if (shape.equals(shown)) {
            return;
        }
        shown = shape;
        HBox heading = StudioControls.styled(
                StudioControls.row(StudioControls.heading(words.plain("table.dof")), StudioControls.gap()),
                "level",
                "tight");
        if (units.size() > MOST_UNITS) {
            heading.getChildren()
                    .addAll(
                            pager("earlier", Feather.CHEVRON_LEFT, -MOST_UNITS),
                            pager("later", Feather.CHEVRON_RIGHT, MOST_UNITS));
        }
        Model counted = review.counted();
        getChildren()
                .setAll(
                        heading,
                        counted == null ? StudioControls.note(words.plain("studio.freedom.none")) : grid(counted));
        if (counted != null && isProvisional()) {
            getChildren().get(1).getStyleClass().add("provisional");
            getChildren()
                    .add(StudioControls.note(words.plain(
                            review.equals(model.review.get())
                                    ? "studio.freedom.partial"
                                    : "studio.freedom.earlier-count")));
        }
    }

    private boolean isProvisional() {
        return model.review.get().solution() == null;
    }

    private Button pager(String key, Feather icon, int by) {
        Button button = StudioControls.icon(model.words.plain("studio.freedom." + key), icon, () -> {
            first += by;
            update();
            requireNonNull(lookup("#" + key)).requestFocus();
        });
        button.setId(key);
        return button;
    }

    private GridPane grid(Model counted) {
        Words words = model.words;
        GridPane grid = new GridPane();
        for (FreedomColumn.Row row : columns.get(0).rows()) {
            Label name = cell(
                    words.plain(
                            row == FreedomColumn.Row.DOF
                                    ? "studio.freedom.left"
                                    : row.label(counted.flowsheet().hasVolumes())),
                    row == FreedomColumn.Row.DOF ? "sum" : "soft");
            name.getStyleClass().add("row-name");
            name.setMinWidth(Region.USE_PREF_SIZE);
            grid.add(name, 0, columns.get(0).rows().indexOf(row) + 1);
        }
        for (int i = 0; i < columns.size(); i++) {
            int position = i;
            FreedomColumn column = columns.get(i);
            Mention volume = new Mention.OfVolume(column.volume().id());
            Label heading = highlighting.link(cell(words.plain(volume), "column-name"), volume);
            heading.setMinWidth(
                    column.volume().isGlobal() || column.volume().isProcess()
                            ? Region.USE_PREF_SIZE
                            : Region.USE_COMPUTED_SIZE);
            grid.add(heading, i + 1, 0);
            for (FreedomColumn.Row row : columns.get(0).rows()) {
                int count = column.count(row);
                Label cell =
                        cell(Integer.toString(count).replace('-', '−'), row != FreedomColumn.Row.DOF ? "count" : "sum");
                cell.setMinWidth(Region.USE_PREF_SIZE);
                if (row == FreedomColumn.Row.DOF && count == 0 && !isProvisional()) {
                    cell.getStyleClass().add("tone-right");
                }
                cell.setAccessibleText(words.plain(Phrase.of("studio.freedom.cell")
                        .with("row", Phrase.of(row.label(counted.flowsheet().hasVolumes())))
                        .with("volume", volume)
                        .with("number", count)));
                cell.setOnMouseEntered(event -> explain(cell, columns.get(position), row));
                cell.setOnMouseExited(event -> highlighting.focusProperty().set(Focus.NONE));
                grid.add(cell, i + 1, columns.get(0).rows().indexOf(row) + 1);
            }
        }
        return grid;
    }

    /** What a count stands for is worked out only when it is pointed at: a large plant's lists are long. */
    private void explain(Label cell, FreedomColumn column, FreedomColumn.Row row) {
        Model counted = requireNonNull(review.counted());
        Mention things = new Mention.Several(column.counted(row, counted), false);
        String list = model.words.plain(things);
        Tooltips.give(cell, list);
        highlighting
                .focusProperty()
                .set(Focus.on(
                        list.isEmpty() ? new Mention.OfVolume(column.volume().id()) : things, counted.flowsheet()));
    }

    private static Label cell(String text, String styleClass) {
        Label label = StudioControls.styled(new Label(text), "linked", styleClass);
        label.setMaxWidth(Double.MAX_VALUE);
        GridPane.setHgrow(label, Priority.ALWAYS);
        return label;
    }
}
