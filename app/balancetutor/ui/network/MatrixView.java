package balancetutor.ui.network;

import static java.util.Objects.requireNonNull;

import balancetutor.method.network.Network;
import balancetutor.process.Mention;
import balancetutor.report.Table;
import balancetutor.ui.kit.Parts;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A matrix in square brackets, with its rows and columns named and its entries tinted by sign. */
public final class MatrixView extends VBox {
    /** Past this many entries, a matrix is slow to lay out and cannot be taken in anyway. */
    private static final int MOST_ENTRIES = 1200;

    public MatrixView(Parts parts, String title, Table table) {
        getStyleClass().addAll("stack", "captioned");
        setMaxHeight(USE_PREF_SIZE);
        GridPane grid = Parts.styled(new GridPane(), "matrix");
        int columns = table.header().size();
        int rows = table.rows().size();
        for (int c = 1; c < columns; c++) {
            grid.add(cell(parts.label(table.header().get(c), "head")), c + 1, 0);
        }
        for (int r = 0; r < rows; r++) {
            List<Mention> row = table.rows().get(r);
            grid.add(cell(parts.label(row.get(0), "head", "row-head")), 0, r + 1);
            for (int c = 1; c < columns; c++) {
                String text = parts.words().plain(row.get(c));
                Label entry = cell(Parts.text(
                        text,
                        "entry",
                        text.equals("0") || text.equals("?") ? "zero" : text.startsWith("−") ? "used" : "formed"));
                entry.setAccessibleText(parts.words().plain(row.get(0)) + ", "
                        + parts.words().plain(table.header().get(c)) + ": " + text);
                grid.add(entry, c + 1, r + 1);
            }
        }
        grid.add(Parts.styled(new Region(), "bracket", "opening"), 1, 1, 1, rows);
        grid.add(Parts.styled(new Region(), "bracket", "closing"), columns + 1, 1, 1, rows);
        getChildren().addAll(Parts.firm(parts.label(title, "eyebrow")), grid);
    }

    /** The styles of the matrices, and of the lists that go with them. */
    public static String stylesheet() {
        return requireNonNull(MatrixView.class.getResource("network.css")).toExternalForm();
    }

    public static boolean fits(Network network) {
        return network.species().size()
                        * (network.reactions().size() + network.elements().size())
                <= MOST_ENTRIES;
    }

    /** Matrices side by side, going on below where they must; one that is wider than the room can be scrolled to. */
    public static ScrollPane board(Parts parts, List<Node> matrices) {
        FlowPane flow = Parts.styled(Parts.wrapping(matrices), "matrices");
        ScrollPane scroll = Parts.scrolling(flow);
        scroll.setFitToHeight(true);
        flow.prefWrapLengthProperty().bind(scroll.widthProperty());
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(parts.words().plain("network.matrices"));
        return scroll;
    }

    private static Label cell(Label label) {
        label.setMaxWidth(Double.MAX_VALUE);
        return Parts.firm(label);
    }
}
