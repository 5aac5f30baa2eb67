package balancetutor.ui.course;

import atlantafx.base.theme.Styles;
import balancetutor.message.Mention;
import balancetutor.ui.kit.Widgets;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.feather.Feather;

/** Jumps to a topic, for a course that is many screens long. */
final class TopicMenu extends MenuButton {
    /** @param topics has a child for each topic in view, with the topic's name as its user data */
    TopicMenu(Widgets widgets, Pane topics) {
        super("", Widgets.icon(Feather.LIST));
        Widgets.explained(this, widgets.words().plain("course.topics"));
        Widgets.firm(Widgets.named(Widgets.styled(this, Styles.FLAT, "tool"), "topic-menu"));
        Runnable fill = () -> getItems()
                .setAll(topics.getChildren().stream()
                        .filter(topic -> topic.getUserData() instanceof String)
                        .map(topic -> widgets.item(new Mention.Text((String) topic.getUserData()), () -> goTo(topic)))
                        .toList());
        setOnShowing(event -> fill.run());
    }

    /** Brings part of the course to the top, and puts the keyboard on its first lesson. */
    static void goTo(Node topic) {
        for (Node around = topic; around != null; around = around.getParent()) {
            if (around instanceof ScrollPane pane) {
                double room = pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight();
                pane.setVvalue(room <= 0 ? 0 : Math.min(1, topic.getLayoutY() / room));
            }
        }
        Optional.ofNullable(topic.lookup(".lesson-card")).ifPresent(Node::requestFocus);
    }
}
