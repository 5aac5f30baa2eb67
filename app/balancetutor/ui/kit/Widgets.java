package balancetutor.ui.kit;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.report.VolumeTitles;
import balancetutor.text.MarkdownLine;
import balancetutor.text.Speech;
import balancetutor.text.Words;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls that screens are put together from, each with its words and its spoken name. Styles are in {@code parts.css}. */
public record Widgets(Words words, Highlighting highlighting) {
    public static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }

    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Keeps its full width in a crowded row. */
    public static <T extends Region> T firm(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** Hides the label when its row is too crowded to show all of it, since a cut-off label is worse than none. */
    public static Label wholeOrUnseen(Label label) {
        label.widthProperty()
                .addListener((property, before, width) ->
                        label.setOpacity(width.doubleValue() + 1 >= label.prefWidth(-1) ? 1 : 0));
        return label;
    }

    public static Region spring() {
        return growing(new Region());
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "line");
    }

    public static VBox column(Node... children) {
        return styled(new VBox(children), "stack");
    }

    public static FlowPane wrapping(Collection<? extends Node> children) {
        return styled(new FlowPane(children.toArray(Node[]::new)), "wrapping");
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static FontIcon icon(Ikon ikon, String... classes) {
        return styled(new FontIcon(ikon), classes);
    }

    /** Scrolls up and down, and follows the keyboard's focus. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = styled(new ScrollPane(content), "bare");
        pane.setFitToWidth(true);
        content.focusWithinProperty()
                .addListener((property, before, now) -> Platform.runLater(() -> followFocus(pane)));
        pane.addEventFilter(KeyEvent.KEY_PRESSED, key -> Platform.runLater(() -> followFocus(pane)));
        return growing(pane);
    }

    private static void followFocus(ScrollPane pane) {
        Node owner = pane.getScene() == null ? null : pane.getScene().getFocusOwner();
        if (owner != null
                && pane.getContent().isFocusWithin()
                && (owner.isFocusVisible() || owner instanceof TextField)) {
            reveal(pane, owner);
        }
    }

    /** Scrolls as little as brings a node of the pane into view. */
    public static void reveal(ScrollPane pane, Node node) {
        if (pane.getWidth() == 0 && pane.getScene() != null) {
            // Until the pane has its size, its text wraps after every word.
            pane.getScene().getRoot().applyCss();
            pane.getScene().getRoot().layout();
        }
        pane.applyCss();
        pane.layout();
        Bounds all = pane.getContent().getLayoutBounds();
        Bounds part = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        Bounds view = pane.getViewportBounds();
        if (part != null) {
            pane.setVvalue(within(pane.getVvalue(), part.getMinY(), part.getMaxY(), view.getHeight(), all.getHeight()));
            pane.setHvalue(within(pane.getHvalue(), part.getMinX(), part.getMaxX(), view.getWidth(), all.getWidth()));
        }
    }

    /** The same, once the node has been laid out. */
    public static void revealSoon(ScrollPane pane, Node node) {
        Platform.runLater(() -> {
            if (node.getScene() != null) {
                reveal(pane, node);
            }
        });
    }

    private static double within(double value, double from, double to, double view, double whole) {
        double margin = 14;
        double room = whole - view;
        return room <= 0
                ? value
                : Math.max(0, Math.min(1, Math.min(from - margin, Math.max(value * room, to + margin - view)) / room));
    }

    public Label label(String key, String... classes) {
        return text(words.plain(key), classes);
    }

    public Label label(Mention mention, String... classes) {
        Label label = text(words.plain(mention), classes);
        return mention instanceof Mention.OfVolume volume ? explainVolume(label, volume.id()) : label;
    }

    /** Gives a tooltip to what stands for Global or Process. */
    public <T extends Node> T explainVolume(T node, String id) {
        VolumeTitles.explanation(id).ifPresent(about -> Tooltips.give(node, words.plain(about)));
        return node;
    }

    /** Text as it is, on one line. */
    public static Label text(String text, String... classes) {
        Label label = styled(new Label(text), classes);
        label.setMnemonicParsing(false);
        return label;
    }

    public static Label paragraph(String text, String... classes) {
        Label label = text(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public Sentence sentence(Mention mention, String... classes) {
        return styled(new Sentence(mention, words, highlighting), classes);
    }

    /** An author's Markdown of any length, such as a question. */
    public Region passage(String markdown, String... classes) {
        return MarkdownLine.holds(markdown)
                ? sentence(new Mention.Marked(markdown), classes)
                : styled(new MarkdownView(words, highlighting).show(markdown), classes);
    }

    public MathView math(Expr expr) {
        return new MathView(expr, words, highlighting);
    }

    public MathView math(List<List<Expr>> chains) {
        return new MathView(chains, words, highlighting);
    }

    public MathView math(Equation equation) {
        return new MathView(equation, words, highlighting);
    }

    /** A button whose id is the last part of its message key. */
    public Button button(String key, Runnable action, String... classes) {
        return named(button(Phrase.of(key), action, classes), key.substring(key.lastIndexOf('.') + 1));
    }

    public Button button(Mention says, Runnable action, String... classes) {
        Button button = firm(styled(new Button(words.plain(says)), classes));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public Button button(String key, Ikon ikon, Runnable action, String... classes) {
        Button button = button(key, action, classes);
        button.setGraphic(icon(ikon));
        return button;
    }

    /** An icon alone; the words are its tooltip and its spoken name. */
    public Button tool(String key, Ikon ikon, Runnable action) {
        Button button = button(key, ikon, action, Styles.FLAT, "tool");
        return explained(button, button.getText());
    }

    public static <T extends Labeled> T explained(T control, String name) {
        control.setText("");
        control.setAccessibleText(name);
        return Tooltips.give(control, name);
    }

    /** A small button that shows any node. */
    public Button chip(Node face, Mention spoken, Runnable action) {
        Button chip = firm(styled(new Button("", face), "chip"));
        chip.setAccessibleText(spoken(spoken));
        chip.setOnAction(event -> action.run());
        return highlighting.link(chip, spoken);
    }

    public String spoken(Mention mention) {
        return new Speech(words).of(mention);
    }

    /** One of a few choices, side by side. */
    public <T> SegmentedButton choice(List<T> options, Function<T, Mention> says, T chosen, Consumer<T> choose) {
        SegmentedButton bar = firm(new SegmentedButton());
        for (T option : options) {
            ToggleButton button = firm(named(
                    new ToggleButton(words.plain(says.apply(option))),
                    "choose-" + option.toString().toLowerCase(Locale.ROOT)));
            button.setMnemonicParsing(false);

            button.setSelected(option.equals(chosen));
            button.setUserData(option);
            button.setOnAction(event -> {
                button.setSelected(true);
                choose.accept(option);
            });
            // The arrow keys move the selection within a group, and fire no action.
            button.setOnKeyReleased(key -> {
                if (key.getCode().isArrowKey() && button.isSelected()) {
                    choose.accept(option);
                }
            });
            bar.getButtons().add(button);
        }
        return bar;
    }

    public MenuItem item(Mention says, Runnable action) {
        MenuItem item = new MenuItem(words.plain(says));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public TextField field(Mention spoken) {
        TextField field = new TextField();
        field.setAccessibleText(spoken(spoken));
        return highlighting.link(field, spoken);
    }

    /** A table whose cells light up their row's and column's streams and units. */
    public GridPane table(Table table) {
        GridPane grid = styled(new GridPane(), "figures");
        for (int r = -1; r < table.rows().size(); r++) {
            List<Mention> cells = r < 0 ? table.header() : table.rows().get(r);
            for (int c = 0; c < cells.size(); c++) {
                String stripe;
                if (r < 0) {
                    stripe = "head";
                } else if (r % 2 == 0) {
                    stripe = "even";
                } else {
                    stripe = "odd";
                }
                Label cell = firm(label(
                        cells.get(c) instanceof Mention.OfExpr ? Table.BLANK : cells.get(c),
                        "linked",
                        "figure",
                        stripe,
                        c == 0 ? "first" : "other"));
                cell.setGraphic(cells.get(c) instanceof Mention.OfExpr symbol ? math(symbol.expr()) : null);
                cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
                cell.setAccessibleRole(AccessibleRole.TEXT);
                cell.setAccessibleText(
                        r < 0 || c == 0
                                ? spoken(cells.get(c))
                                : words.plain(new Mention.Several(
                                                List.of(
                                                        cells.get(0),
                                                        table.header().get(c)),
                                                false)) + ": " + cell.getText());
                GridPane.setHgrow(cell, Priority.ALWAYS);
                grid.add(
                        highlighting.link(
                                cell, new Mention.Several(List.of(table.header().get(c), cells.get(0)), false)),
                        c,
                        r + 1);
            }
        }
        return grid;
    }
}
