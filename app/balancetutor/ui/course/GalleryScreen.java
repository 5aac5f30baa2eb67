package balancetutor.ui.course;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.LessonDocument;
import balancetutor.authoring.document.OwnProblems;
import balancetutor.authoring.own.Starter;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.Silhouette;
import balancetutor.ui.diagrams.FlowsheetThumbnail;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.overview.CourseModel;
import balancetutor.ui.scratch.EquationsScreen;
import balancetutor.ui.studio.StudioScreen;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Where an own problem begins: a usual flowsheet, a lesson, an empty drawing, or a problem from before. */
public final class GalleryScreen implements Screen {
    private static final int RECENT = 4;

    private final Shell shell;
    private final Widgets widgets;
    private final VBox recent = Widgets.column();
    private final List<Button> starters = new ArrayList<>();
    private final ScrollPane root;

    public GalleryScreen(Shell shell) {
        this.shell = shell;
        widgets = new Widgets(shell.words(), new Highlighting());
        for (Starter starter : Starter.all()) {
            Draft draft = starter.draft(shell.words()::plain);
            starters.add(tile(
                    starter.id(),
                    new FlowsheetThumbnail(Silhouette.of(draft.flowsheet())),
                    starter.title(),
                    starter.about(),
                    () -> begin(draft)));
        }
        starters.add(tile(
                "blank",
                Widgets.icon(Feather.EDIT_3, "soft"),
                Phrase.of("studio.starter.blank"),
                Phrase.of("studio.starter.blank.about"),
                () -> begin(Draft.blank(""))));
        starters.add(tile(
                "equations",
                Widgets.icon(Feather.HASH, "soft"),
                Phrase.of("scratch.title"),
                Phrase.of("scratch.about"),
                () -> shell.push(EquationsScreen.maker())));
        VBox usual = Widgets.column(
                Widgets.row(
                        widgets.label("studio.gallery.usual", "heading"),
                        widgets.label("studio.gallery.usual.about", "soft", "small"),
                        Widgets.spring(),
                        lessons()),
                Widgets.styled(Widgets.wrapping(starters), "cards"));
        root = Widgets.scrolling(Widgets.styled(Widgets.column(recent, usual), "topics", "gallery"));
    }

    private Button tile(String id, Node picture, Phrase title, Phrase about, Runnable open) {
        Label note = widgets.label(about, "soft", "small", "card-note");
        note.setWrapText(true);
        Button tile = new Button();
        tile.getStyleClass().setAll("lesson-card");
        tile.setId("start-" + id);
        tile.setGraphic(Widgets.styled(
                new VBox(
                        Widgets.styled(new StackPane(picture), "card-picture"),
                        widgets.label(title, "card-title"),
                        note),
                "card-face"));
        tile.setAccessibleText(widgets.spoken(title) + ". " + widgets.spoken(about));
        tile.setOnAction(event -> open.run());
        return tile;
    }

    private MenuButton lessons() {
        MenuButton menu = Widgets.firm(Widgets.named(
                new MenuButton(shell.words().plain("studio.gallery.lesson"), Widgets.icon(Feather.COPY)),
                "start-lesson"));
        menu.getItems()
                .setAll(CourseScreen.lessonMenus(
                        widgets, CourseModel.bundled(shell.words().language()), lesson -> begin(Starter.from(lesson))));
        return menu;
    }

    private void begin(Draft start) {
        shell.push(StudioScreen.ownProblem(new OwnProblems(shell.home()).begin(start)));
    }

    @Override
    public String title() {
        return shell.words().plain("studio.own.title");
    }

    @Override
    public Node content() {
        return root;
    }

    @Override
    public void shown() {
        List<Button> problems = new ArrayList<>();
        for (Path file : new OwnProblems(shell.home()).files()) {
            LessonDocument.textOf(file)
                    .filter(any -> problems.size() < RECENT)
                    .map(Draft::new)
                    .ifPresent(draft -> {
                        String title = new StatementWriter(draft, shell.words()::plain).title();
                        problems.add(Widgets.named(
                                widgets.button(
                                        new Mention.Text(LabelDetail.shortened(title, 60)),
                                        () -> shell.push(StudioScreen.ownProblem(new LessonDocument(draft, file)))),
                                "resume-" + problems.size()));
                    });
        }
        recent.getChildren().setAll(widgets.label("studio.gallery.recent", "heading"), Widgets.wrapping(problems));
        Widgets.show(recent, !problems.isEmpty());
        // What a scroll pane holds cannot take the keyboard until the pane has its skin.
        root.applyCss();
        (problems.isEmpty() ? starters : problems).get(0).requestFocus();
    }
}
