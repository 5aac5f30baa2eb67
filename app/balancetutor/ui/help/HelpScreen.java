package balancetutor.ui.help;

import balancetutor.message.Phrase;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The help that F1 opens: the keys, what to type, how a lesson works, and a button that replays the tour. */
public final class HelpScreen implements Screen {
    /** Headings, each with its lines: a name, and the examples that its words explain. */
    private static final List<List<String>> TYPING = List.of(
            List.of("material", "flow;m1;n1", "fraction;x2N;y2N", "reaction;G1N;xi1"),
            List.of("numbers", "arithmetic;0.9*92", "unit;15 %;2.4 t/d", "comma;0.25;0,25"),
            List.of(
                    "energy",
                    "state;T1;P1",
                    "heat;Q;W",
                    "stream;H1",
                    "species;h3CO2;dh3CO2",
                    "data;Cp_CO2;Hf_CO2",
                    "heats;dHr;dHv"),
            List.of("time", "derivative;dV/dt;d(V*C)/dt", "contents;V;q1"));

    private final Shell shell;
    private final Widgets widgets;
    private final KeyList keys;
    private final Map<String, Button> index = new LinkedHashMap<>();
    private final VBox page =
            Widgets.named(Widgets.styled(Widgets.column(), "reading", "airy", "help-page"), "help-page");
    private final ScrollPane scroll = Widgets.scrolling(Widgets.styled(new StackPane(page), "margins"));
    private final HBox root;

    /** @param authoring whether to open at Studio's keys */
    public HelpScreen(Shell shell, boolean authoring, Runnable tour) {
        this.shell = shell;
        widgets = new Widgets(shell.words(), new Highlighting());
        keys = KeyList.onThisComputer(shell.words());
        for (String id : List.of("keys", "studio", "typing", "lessons")) {
            index.put(
                    id, Widgets.named(widgets.button("guide.page." + id, () -> turnTo(id), "nav-item"), "help-" + id));
        }
        VBox contents = Widgets.firm(Widgets.styled(new VBox(index.values().toArray(Node[]::new)), "nav"));
        contents.getChildren()
                .addAll(
                        new Separator(),
                        Widgets.named(widgets.button("guide.tour", Feather.COMPASS, tour, "nav-item"), "take-tour"));
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(title());
        root = new HBox(contents, scroll);
        turnTo(authoring ? "studio" : "keys");
    }

    private void turnTo(String id) {
        index.forEach((each, button) -> button.pseudoClassStateChanged(Widgets.CURRENT, each.equals(id)));
        page.getChildren().setAll(widgets.label("guide.page." + id, "display"));
        switch (id) {
            case "keys" -> listKeys(KeyList.LEARNING);
            case "studio" -> listKeys(KeyList.AUTHORING);
            case "typing" -> listTyping();
            default -> explainLessons();
        }
        scroll.setVvalue(0);
    }

    private void listKeys(List<KeyList.Group> groups) {
        if (keys.mac()) {
            page.getChildren().add(widgets.sentence(Phrase.of("keys.mac-note"), "soft"));
        }
        List<VBox> sections = new ArrayList<>();
        for (KeyList.Group group : groups) {
            String key = "keys." + group.name();
            sections.add(section(key, group.uses().stream().map(use -> line(keys.caps(use), key + "." + use.name()))));
        }
        lay(sections);
    }

    private void listTyping() {
        page.getChildren().add(widgets.sentence(Phrase.of("guide.typing.lead")));
        lay(TYPING.stream()
                .map(lines -> section(
                        "guide.typing." + lines.get(0),
                        lines.stream()
                                .skip(1)
                                .map(line -> List.of(line.split(";", -1)))
                                .map(line -> line(line.subList(1, line.size()), "guide.typing." + line.get(0)))))
                .toList());
    }

    private void explainLessons() {
        lay(Stream.of("stages", "modes", "hints", "drawing", "saved")
                .map(name -> section(
                        "guide.lessons." + name,
                        Stream.of(widgets.sentence(Phrase.of("guide.lessons." + name + ".says")
                                .with("folder", shell.home().folder().toString())))))
                .toList());
    }

    /** In two columns where there is room, so that most of a page is seen without scrolling. */
    private void lay(List<VBox> sections) {
        page.getChildren().add(Widgets.styled(Widgets.wrapping(sections), "help-sections"));
    }

    private VBox section(String heading, Stream<Node> lines) {
        VBox section = Widgets.styled(new VBox(widgets.label(heading, "heading")), "help-section");
        lines.forEach(section.getChildren()::add);
        return section;
    }

    private Node line(List<String> caps, String does) {
        Node pressed = Widgets.styled(
                Widgets.wrapping(caps.stream()
                        .map(cap -> Widgets.text(cap, "key-cap", "small"))
                        .toList()),
                "tight",
                "caps");
        return Widgets.styled(Widgets.row(pressed, Widgets.growing(widgets.sentence(Phrase.of(does)))), "top");
    }

    @Override
    public String title() {
        return shell.words().plain("window.help");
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
            key.consume();
        }
    }
}
