package balancetutor.ui.theory;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonReader;
import balancetutor.lesson.LessonSource;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.text.Theory;
import balancetutor.ui.kit.FlowsheetView;
import balancetutor.ui.kit.Linking;
import balancetutor.ui.kit.MarkdownView;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.SymbolState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A list of pages beside the one that is being read. */
public final class TheoryScreen implements Screen {
    public static final String HELP = "help";

    private static final List<String> KEYS = List.of(
            "move", "enter", "hint", "continue", "undo", "marks", "complete", "drawing", "zoom", "back", "help");

    private final Shell shell;
    private final Parts parts;
    private final Map<String, Button> index = new LinkedHashMap<>();
    private final StackPane page = Parts.styled(new StackPane(), "reading");
    private final ScrollPane scroll = Parts.scrolling(Parts.styled(new StackPane(page), "margins"));
    private final HBox root;

    public TheoryScreen(Shell shell, String first) {
        this.shell = shell;
        parts = new Parts(shell.words(), new Linking());
        for (String id : Theory.PAGES) {
            index.put(
                    id, parts.button(new Mention.Text(Theory.title(id, shell.words())), () -> turnTo(id), "nav-item"));
        }
        index.put(HELP, parts.button(Phrase.of("window.help"), () -> turnTo(HELP), "nav-item"));
        index.values().forEach(button -> {
            button.setMinWidth(0);
            button.setWrapText(true);
        });
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(title());
        ScrollPane contents = Parts.styled(
                Parts.scrolling(Parts.styled(new VBox(index.values().toArray(Node[]::new)), "nav")), "contents");
        HBox.setHgrow(contents, Priority.NEVER);
        root = new HBox(contents, scroll);
        turnTo(first);
    }

    public void turnTo(String id) {
        String shown = index.containsKey(id) ? id : Theory.PAGES.get(0);
        index.forEach((each, button) -> button.pseudoClassStateChanged(Parts.CURRENT, each.equals(shown)));
        page.getChildren()
                .setAll(Theory.page(shown, shell.words())
                        .<Node>map(text -> new MarkdownView(shell.words(), parts.linking())
                                .onTheory(this::turnTo)
                                .onFlowsheet(this::figure)
                                .show(text))
                        .orElseGet(this::help));
        scroll.setVvalue(0);
    }

    private Node figure(String json) {
        try {
            Lesson lesson = LessonReader.read(new LessonSource("figure", json));
            Problem problem = lesson.problem();
            FlowsheetView view = new FlowsheetView(lesson, shell.words(), parts.linking());
            view.setStates(symbol -> problem.given().stream()
                    .filter(datum -> datum.symbol().equals(symbol))
                    .findFirst()
                    .map(datum -> SymbolState.known(datum.value()))
                    .orElse(SymbolState.PLAIN));
            return Parts.styled(view, "figure-drawing");
        } catch (InvalidLessonException e) {
            throw new IllegalStateException("A theory page has a broken drawing", e);
        }
    }

    private Node help() {
        GridPane keys = Parts.styled(new GridPane(), "keys");
        for (String key : KEYS) {
            keys.addRow(
                    keys.getRowCount(),
                    Parts.firm(parts.label("window.key." + key, "key-cap")),
                    Parts.paragraph(shell.words().plain("window.key." + key + ".does")));
        }
        VBox box = Parts.column(
                parts.label("window.help", "display"),
                parts.sentence(Phrase.of("window.help-method")),
                parts.sentence(Phrase.of("window.help-drawing")),
                parts.sentence(Phrase.of("window.help-typing")),
                parts.label("window.help-keys", "heading"),
                keys,
                parts.sentence(
                        Phrase.of("window.help-saved")
                                .with("folder", shell.home().folder().toString()),
                        "soft"));
        return Parts.styled(box, "airy");
    }

    @Override
    public String title() {
        return shell.words().plain("window.theory");
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public void shown() {
        scroll.requestFocus();
    }

    @Override
    public void onKey(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            shell.back();
        }
    }
}
