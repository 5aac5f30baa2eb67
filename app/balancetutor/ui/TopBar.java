package balancetutor.ui;

import atlantafx.base.theme.Styles;
import balancetutor.message.Phrase;
import balancetutor.text.Words;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Screen;
import balancetutor.ui.kit.Theme;
import balancetutor.ui.kit.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/**
 * The bar at the top of the window: the back button, the screen's title and tools, and the controls for theme, text
 * size, language and help.
 */
final class TopBar extends HBox {
    static final double ZOOM_STEP = 0.1;

    private final Frame frame;
    private final Widgets widgets;

    /** How many of the children, from the left, belong to the screen in view. */
    private int ofScreen;

    TopBar(Frame frame) {
        this.frame = frame;
        getStyleClass().addAll("line", "top-bar");
        widgets = new Widgets(frame.words(), new Highlighting());
        Theme theme = frame.theme();

        MenuButton view = Widgets.firm(Widgets.named(
                Widgets.styled(
                        Widgets.explained(
                                new MenuButton("", Widgets.icon(Feather.TYPE)),
                                frame.words().plain("window.view")),
                        Styles.FLAT,
                        "tool"),
                "view"));
        view.getItems()
                .addAll(
                        widgets.item(Phrase.of("window.larger"), () -> frame.zoomBy(ZOOM_STEP)),
                        widgets.item(Phrase.of("window.smaller"), () -> frame.zoomBy(-ZOOM_STEP)),
                        widgets.item(
                                Phrase.of("window.usual-size"),
                                () -> theme.zoomProperty().set(1)),
                        new SeparatorMenuItem());
        for (String language : Words.LANGUAGES) {
            RadioMenuItem item = new RadioMenuItem(new Words(language, Locale.ROOT).plain("window.language-name"));
            item.setId("language-" + language);
            item.setSelected(language.equals(frame.words().language()));
            item.setOnAction(event -> frame.speak(language));
            view.getItems().add(item);
        }
        getChildren()
                .addAll(
                        view,
                        widgets.tool(
                                "window.theme",
                                Feather.MOON,
                                () -> theme.darkProperty()
                                        .set(!theme.darkProperty().get())),
                        widgets.tool("window.help", Feather.HELP_CIRCLE, frame::toggleHelp));
    }

    void show(Screen screen, boolean hasBack) {
        Node corner = hasBack
                ? widgets.button("window.back", Feather.CHEVRON_LEFT, frame::back, Styles.FLAT)
                : Widgets.styled(new StackPane(Widgets.icon(Feather.GIT_MERGE)), "emblem");
        Label title = Widgets.named(Widgets.text(screen.title(), "screen-title"), "title");
        title.setMinWidth(0);
        List<Node> own =
                new ArrayList<>(List.of(corner, hasBack ? title : Widgets.wholeOrUnseen(title), Widgets.spring()));
        own.addAll(screen.tools());
        getChildren().remove(0, ofScreen);
        getChildren().addAll(0, own);
        ofScreen = own.size();
    }
}
