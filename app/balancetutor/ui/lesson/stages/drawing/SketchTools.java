package balancetutor.ui.lesson.stages.drawing;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.ManualLayout;
import balancetutor.report.drawing.UnitAppearance;
import balancetutor.report.drawing.UnitShape;
import balancetutor.text.Words;
import balancetutor.tutor.stages.drawing.Sketch;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The buttons that add units, and the controls of the unit or stream that is selected. */
final class SketchTools {
    private final SketchEditor editor;
    private final Widgets widgets;
    private final Words words;
    private final Runnable toBoard;
    private final HBox selected = Widgets.named(Widgets.styled(Widgets.row(), "selected-part"), "selected-part");
    private final TextField name;
    private final List<Runnable> updates = new ArrayList<>();

    /** The id of the part whose name is in the field. */
    private String named = "";

    /** @param toBoard gives the keyboard back to the drawing */
    SketchTools(SketchEditor editor, Widgets widgets, Runnable toBoard) {
        this.editor = editor;
        this.widgets = widgets;
        this.toBoard = toBoard;
        words = widgets.words();
        name = Widgets.named(widgets.field(Phrase.of("draw.its-name")), "part-name");
        name.setPromptText(words.plain("draw.its-name"));
        name.setPrefColumnCount(11);
        name.setOnAction(event -> {
            takeName();
            toBoard.run();
        });
        name.focusedProperty().addListener((property, before, now) -> {
            if (!now && name.getScene() != null) {
                takeName();
            }
        });
    }

    /** In the order of Studio's palette. */
    static List<UnitAppearance> appearances(SketchEditor editor) {
        return Arrays.stream(UnitAppearance.values())
                .filter(each -> editor.palette().contains(each.type()))
                .toList();
    }

    static String caption(ProcessUnit unit, Words words) {
        return unit.name().isEmpty() ? words.plain(kind(unit.type())) : unit.name();
    }

    /** An end of a stream, in words. Null is the outside. */
    static String place(@Nullable String unit, Flowsheet drawn, Words words) {
        return unit == null
                ? words.plain("draw.outside")
                : unit + " " + LabelDetail.shortened(caption(drawn.unit(unit), words), 14);
    }

    private static Phrase kind(ProcessUnit.Type type) {
        return Phrase.of("studio.type." + type.key());
    }

    List<Button> palette() {
        return appearances(editor).stream().map(this::piece).toList();
    }

    private Button piece(UnitAppearance appearance) {
        ProcessUnit.Type type = appearance.type();
        UnitShape body = ManualLayout.sample(type);
        Group icon = new Group(path(body.outline(), "shell"), path(body.fittings(), "fittings"));
        icon.getStyleClass().addAll(body.styleClasses());
        icon.setScaleX(appearance.body().iconHeight() / body.box().height());
        icon.setScaleY(icon.getScaleX());
        Button button = Widgets.named(widgets.button(kind(type), () -> editor.add(type), "piece"), "add-" + type.key());
        button.setGraphic(new Group(icon));
        button.setAccessibleText(words.plain(kind(type).key() + ".add"));
        return Tooltips.give(button, words.plain(kind(type).key() + ".about") + " (" + appearance.key() + ")");
    }

    private static SVGPath path(String data, String styleClass) {
        SVGPath path = Widgets.styled(new SVGPath(), styleClass);
        path.setContent(data);
        return path;
    }

    Node selectedPart() {
        return selected;
    }

    void rename() {
        if (name.getScene() != null) {
            name.requestFocus();
            name.selectAll();
        }
    }

    private void takeName() {
        editor.rename(named, name.getText());
    }

    /** The controls are made anew only for another part, so that none is replaced while it is being pressed. */
    void refresh() {
        String id = editor.unit()
                .map(ProcessUnit::id)
                .or(() -> editor.stream().map(Stream::id))
                .orElse("");
        if (!id.equals(named)) {
            named = id;
            name.setText(editor.unit()
                    .map(ProcessUnit::name)
                    .or(() -> editor.stream().map(Stream::name))
                    .orElse(""));
            updates.clear();
            selected.getChildren().clear();
            editor.unit().ifPresent(unit -> offer("draw.selected.unit", ofUnit(id)));
            editor.stream().ifPresent(stream -> offer("draw.selected.stream", ofStream(id)));
        }
        updates.forEach(Runnable::run);
    }

    private void offer(String title, List<Node> controls) {
        selected.getChildren()
                .addAll(Widgets.firm(widgets.label(Phrase.of(title).with("id", named), "strong")), name);
        selected.getChildren().addAll(controls);
        selected.getChildren().addAll(Widgets.spring(), widgets.tool("draw.remove", Feather.TRASH_2, () -> {
            editor.erase();
            toBoard.run();
        }));
    }

    private List<Node> ofUnit(String id) {
        MenuButton kind = menu("part-kind");
        appearances(editor)
                .forEach(each -> kind.getItems()
                        .add(item(kind, each.type().key(), kind(each.type()), () -> editor.retype(each.type()))));
        MenuButton join = menu("part-join");
        join.setText(words.plain("draw.join"));
        updates.add(() -> {
            Phrase now = kind(editor.drawn().unit(id).type());
            kind.setText(words.plain(now));
            kind.setAccessibleText(
                    words.plain(Phrase.of("draw.its-kind").with("id", id).with("kind", now)));
            offerPlaces(join, false, to -> editor.connect(id, to));
            join.getItems().removeIf(item -> item.getId().equals(join.getId() + "-" + id));
            join.setDisable(join.getItems().isEmpty());
        });
        return List.of(
                kind,
                adder("draw.add-feed", () -> editor.connect("", id)),
                adder("draw.add-product", () -> editor.connect(id, "")),
                join);
    }

    private Button adder(String key, Runnable add) {
        Button button = widgets.button(key, Feather.PLUS, add);
        button.setAccessibleText(words.plain(key + ".about"));
        return Tooltips.give(button, button.getAccessibleText());
    }

    private List<Node> ofStream(String id) {
        MenuButton from = menu("part-from");
        MenuButton to = menu("part-to");
        Button reverse = widgets.tool(
                "draw.reverse",
                Feather.REPEAT,
                () -> editor.stream()
                        .ifPresent(stream -> editor.reconnect(Sketch.end(stream.to()), Sketch.end(stream.from()))));
        updates.add(() -> {
            Stream stream = editor.drawn().stream(id);
            from.setText(
                    words.plain(Phrase.of("draw.from").with("place", place(stream.from(), editor.drawn(), words))));
            to.setText(words.plain(Phrase.of("draw.to").with("place", place(stream.to(), editor.drawn(), words))));
            offerPlaces(from, stream.to() != null, unit -> editor.reconnect(unit, Sketch.end(stream.to())));
            offerPlaces(to, stream.from() != null, unit -> editor.reconnect(Sketch.end(stream.from()), unit));
        });
        return List.of(from, to, reverse);
    }

    private static MenuButton menu(String id) {
        MenuButton menu = Widgets.named(new MenuButton(), id);
        menu.setMnemonicParsing(false);
        return menu;
    }

    private void offerPlaces(MenuButton menu, boolean outside, Consumer<String> choose) {
        List<MenuItem> items = new ArrayList<>();
        for (ProcessUnit unit : editor.drawn().units()) {
            Mention says = new Mention.Text(place(unit.id(), editor.drawn(), words));
            items.add(item(menu, unit.id(), says, () -> choose.accept(unit.id())));
        }
        if (outside) {
            items.add(item(menu, "outside", Phrase.of("draw.outside"), () -> choose.accept("")));
        }
        menu.getItems().setAll(items);
    }

    private MenuItem item(MenuButton menu, String code, Mention says, Runnable choose) {
        MenuItem item = widgets.item(says, choose);
        item.setId(menu.getId() + "-" + code);
        return item;
    }
}
