package balancetutor.ui.studio.forms;

import atlantafx.base.theme.Styles;
import balancetutor.ui.kit.Tooltips;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Studio's plain controls and the boxes that hold them. Each control has a spoken name. */
public final class StudioControls {
    private StudioControls() {}

    public static Button button(String name, Feather icon, Runnable action) {
        Button button = new Button(name, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setAccessibleText(name);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button chip(String name, Feather icon, Runnable action) {
        return styled(button(name, icon, action), "chip");
    }

    public static Button icon(String name, Feather icon, Runnable action) {
        Button button = button(name, icon, action);
        button.setText("");
        Tooltips.give(button, name);
        return styled(button, Styles.FLAT, Styles.BUTTON_ICON, "quiet");
    }

    /** A menu whose items are made each time that it opens. */
    public static MenuButton menu(String name, Feather icon, Supplier<List<MenuItem>> items) {
        MenuButton menu = new MenuButton(name, new FontIcon(icon), new MenuItem());
        menu.setAccessibleText(name);
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    public static MenuItem item(String name, Runnable action) {
        MenuItem item = new MenuItem(name);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> {
            // The menu would otherwise stay open for as long as a file dialog does.
            Optional.ofNullable(item.getParentPopup()).ifPresent(ContextMenu::hide);
            action.run();
        });
        return item;
    }

    public static Label heading(String text) {
        return styled(new Label(text), "heading");
    }

    /** A small heading, over a field or a column. */
    public static Label eyebrow(String text) {
        return styled(new Label(text), "eyebrow");
    }

    public static Label soft(String text) {
        return styled(new Label(text), "soft");
    }

    /** A heading, and what it is about. */
    public static VBox about(String heading, String note) {
        return new VBox(heading(heading), note(note));
    }

    public static Label note(String text) {
        Label label = styled(new Label(text), "soft", "note");
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** The control under its spoken name. */
    public static VBox labelled(Control control) {
        return labelled(control.getAccessibleText(), control);
    }

    public static VBox labelled(String heading, Control control) {
        Label label = eyebrow(heading);
        label.setLabelFor(control);
        VBox box = styled(new VBox(label, control), "labelled");
        HBox.setHgrow(box, HBox.getHgrow(control));
        return box;
    }

    public static HBox row(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    /** A row whose nodes are centred on one line. */
    public static HBox level(Node... nodes) {
        return styled(row(nodes), "level");
    }

    /** Several controls under one small heading. */
    public static VBox under(String heading, Node controls) {
        return styled(new VBox(eyebrow(heading), controls), "labelled");
    }

    public static FlowPane chips() {
        return styled(new FlowPane(), "chips");
    }

    /** A row that wraps. */
    public static FlowPane flow(Node... nodes) {
        return styled(new FlowPane(nodes), "flow");
    }

    public static VBox column(Node... nodes) {
        return styled(new VBox(nodes), "column");
    }

    /** Two columns that share the width, the first taking this percentage. */
    public static GridPane halves(Node left, Node right, double percent) {
        GridPane grid = styled(new GridPane(), "halves");
        for (double share : new double[] {percent, 100 - percent}) {
            ColumnConstraints constraints = new ColumnConstraints();
            constraints.setPercentWidth(share);
            grid.getColumnConstraints().add(constraints);
        }
        grid.addRow(0, left, right);
        return grid;
    }

    /** JavaFX's own {@code focusWithin} stays on after a focused child has been removed, as a cell's editor is. */
    public static boolean hasKeyboard(@Nullable Node parent) {
        Node owner = parent == null || parent.getScene() == null
                ? null
                : parent.getScene().getFocusOwner();
        while (owner != null && !owner.equals(parent)) {
            owner = owner.getParent();
        }
        return owner != null;
    }

    public static Region gap() {
        return growing(new Region());
    }

    public static <T extends Region> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        node.setMaxWidth(Double.MAX_VALUE);
        return node;
    }

    public static <T extends Region> T wide(T node, double ems) {
        node.setStyle("-fx-pref-width: " + ems + "em;");
        return node;
    }

    /** Lets an area grow from its present number of rows, so that it shows all its text and never scrolls within the page. */
    public static TextArea fitted(TextArea area) {
        int least = area.getPrefRowCount();
        InvalidationListener fit = changed -> {
            Text probe = new Text("x");
            probe.setFont(area.getFont());
            double line = probe.getLayoutBounds().getHeight();
            probe.setText(area.getText());
            // Somewhat less than the width between the margins, since a spare row is better than a hidden one.
            probe.setWrappingWidth(
                    Math.max(0, area.getWidth() - 2.4 * area.getFont().getSize()));
            area.setPrefRowCount(
                    Math.max(least, (int) Math.round(probe.getLayoutBounds().getHeight() / line)));
        };
        List.of(area.textProperty(), area.widthProperty(), area.fontProperty()).forEach(each -> each.addListener(fit));
        return area;
    }

    public static <T extends Node> T styled(T node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    /**
     * Sets the style classes only if they differ. Setting even the same ones restyles the node and all inside it, which
     * is most of the cost of an edit.
     */
    public static void restyle(Node node, String... styleClasses) {
        if (!node.getStyleClass().equals(List.of(styleClasses))) {
            node.getStyleClass().setAll(styleClasses);
        }
    }
}
