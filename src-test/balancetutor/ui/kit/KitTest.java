package balancetutor.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Quantity;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.Plants;
import balancetutor.report.plot.Plot;
import balancetutor.text.Words;
import balancetutor.ui.diagrams.FlowsheetView;
import balancetutor.ui.diagrams.LinePlot;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.testfx.framework.junit5.ApplicationTest;

class KitTest extends ApplicationTest {
    private final Words words = Words.english();
    private final Flowsheet plant = Plants.of(">M M>R R>S S> S>M");
    private final Highlighting highlighting = new Highlighting(plant);
    private final List<Object> reported = new ArrayList<>();
    private final VBox root = new VBox();
    private Theme theme;
    private FlowsheetView view;

    @Override
    public void start(Stage stage) {
        view = new FlowsheetView(plant, Quantity.MASS_FLOW, Quantity.MASS_FRACTION, words, highlighting);
        view.setStates(symbol -> SymbolState.UNKNOWN);
        view.onSymbol(reported::add);
        view.onUnit(reported::add);
        view.onEnclose(reported::add);
        root.getChildren().add(view);
        Scene scene = new Scene(root, 790, 700);
        theme = new Theme();
        theme.apply(scene);
        stage.setScene(scene);
        stage.show();
    }

    @Test
    void theDrawingAndAnEquationLightEachOther() {
        interact(() -> root.getChildren()
                .add(new MathView(Symbol.of("m", "1").plus(Symbol.of("m", "2")), words, highlighting)));
        Node first = spoken("m sub 1 is unknown");
        moveTo(first);
        assertThat(root.lookupAll(".math .symbol"))
                .extracting(node -> node.getPseudoClassStates().contains(Highlighting.LIT))
                .containsExactlyInAnyOrder(true, false);
        moveTo(root.lookupAll(".math .symbol").stream()
                .filter(node -> !node.getPseudoClassStates().contains(Highlighting.LIT))
                .findFirst()
                .orElseThrow());
        assertThat(root.lookupAll(".stream").stream()
                        .filter(node -> node.getPseudoClassStates().contains(Highlighting.LIT)))
                .singleElement()
                .matches(node -> node.getAccessibleText().startsWith("Stream 2, from M to R"));
    }

    @Test
    void clicksAndADraggedRectangleAreReported() {
        clickOn(spoken("x sub 5, B is unknown"));
        clickOn(spoken("Reactor R."));
        Bounds mixer = bounds(spoken("Mixer M.")).query();
        Bounds reactor = bounds(spoken("Reactor R.")).query();
        drag(mixer.getMinX() - 5, mixer.getMinY() - 5).dropTo(reactor.getMaxX() + 5, reactor.getMaxY() + 5);
        assertThat(reported).containsExactly(Symbol.of("x", "5", "B"), "R", Set.of("M", "R"));
    }

    @Test
    void theKeyboardReachesVariablesAndUnitsAcrossARefresh() {
        interact(view::requestFocus);
        type(KeyCode.RIGHT, KeyCode.DOWN);
        interact(() -> view.setStates(symbol -> SymbolState.found(12.5)));
        assertThat(root.getScene().getFocusOwner().getAccessibleText()).isEqualTo("m sub 1 was found to be 12.5");
        type(KeyCode.ENTER, KeyCode.RIGHT, KeyCode.SPACE);
        assertThat(reported).containsExactly(Symbol.of("m", "1"), "M");
    }

    @Test
    void labelsSayLessInASmallPaneAndMoreOnZooming() {
        interact(() -> {
            view.setMaxSize(300, 100);
            root.layout();
            assertThat(view.detail()).isEqualTo(LabelDetail.TAG);
            view.zoom(3);
            assertThat(view.detail()).isEqualTo(LabelDetail.FULL);
        });
    }

    @Test
    void mathematicsMarksByIdentityWrapsAndFollowsTheZoom() throws SyntaxException {
        Equation equation = BracketNotation.equation("m[1] + m[1] + m[2] = m[3] + m[4]");
        interact(() -> {
            MathView math = new MathView(equation, words, highlighting)
                    .mark(List.of(equation.left().operands().get(1)));
            root.getChildren().add(math);
            root.applyCss();
            double width = math.prefWidth(-1);
            assertThat(math.lookupAll(".mistake")).hasSize(1);
            assertThat(math.prefHeight(width / 2)).isGreaterThan(2 * math.prefHeight(width));
            theme.zoomProperty().set(1.5);
            root.applyCss();
            assertThat(math.prefWidth(-1)).isCloseTo(1.5 * width, within(2.0));
        });
    }

    @Test
    void markdownFollowsOnlyTheoryLinksAndKeepsHtmlAsText() {
        interact(() -> {
            MarkdownView page = new MarkdownView(words, highlighting)
                    .onTheory(reported::add)
                    .onFlowsheet(Label::new)
                    .show("""
                    <b>Mind</b> `m[1]`, `file`, [purge](theory:purge), [web](https://example.org) ![sketch](a.png)

                    `in = out`

                    ```flowsheet
                    jam
                    ```
                    """);
            assertThat(page.lookupAll(".math"))
                    .extracting(Node::getAccessibleText)
                    .containsExactlyInAnyOrder("m sub 1", "in equals out");
            assertThat(page.lookupAll(".sentence > .ink"))
                    .extracting(node -> ((Text) node).getText())
                    .contains("<b>", "file", "web", "sketch");
            assertThat(((Label) page.getChildren().get(2)).getText()).isEqualTo("jam");
            page.lookupAll(".hyperlink").forEach(link -> ((Hyperlink) link).fire());

            GridPane table = (GridPane) page.show("| | Rate |\n| --- | --- |\n| **A** | −2 |")
                    .getChildren()
                    .get(0);
            assertThat(table.getRowCount()).isEqualTo(2);
            assertThat(table.getChildren())
                    .extracting(cell -> ((TextFlow) cell)
                            .getChildren().stream()
                                    .map(part -> ((Text) part).getText())
                                    .collect(Collectors.joining()))
                    .containsExactly("", "Rate", "A", "−2");
        });
        assertThat(reported).containsExactly("purge");
    }

    @Test
    void aPlotReadsOutByKeyboardAndLeavesOutWhatALogAxisCannotShow() {
        interact(() -> {
            LinePlot plot = new LinePlot(words)
                    .show(Plot.logarithmic(
                            "t",
                            "m",
                            List.of(new Plot.Curve(
                                    "salt", new double[] {0, 1, 2}, new double[] {0, 10, 1000}, false))));
            root.getChildren().add(plot);
            root.applyCss();
            root.layout();
            plot.requestFocus();
        });
        type(KeyCode.RIGHT);
        assertThat(root.lookup(".plot").getAccessibleHelp()).isEqualTo("t: 0");
        type(KeyCode.RIGHT);
        assertThat(root.lookup(".plot").getAccessibleHelp()).isEqualTo("t: 1. salt: 10");
    }

    @Test
    void iconsFollowTheZoomAndThenKeepTheirSize() {
        interact(() -> {
            FontIcon icon = new FontIcon(Feather.CHECK);
            root.getChildren().add(new Button("", icon));
            theme.zoomProperty().set(2);
            for (int pass = 0; pass < 5; pass++) {
                root.applyCss();
                root.layout();
            }
            assertThat(icon.getIconSize()).isEqualTo(32);
        });
    }

    @Test
    void aDiscardedNodeIsNotKeptAlive() {
        WeakReference<Node> discarded = new WeakReference<>(highlighting.link(new Region(), Focus.onStream("1")));
        for (int i = 0; i < 5 && discarded.get() != null; i++) {
            System.gc();
        }
        assertThat(discarded.get()).isNull();
    }

    private Node spoken(String words) {
        return lookup((Node node) -> words.equals(node.getAccessibleText())).query();
    }
}
