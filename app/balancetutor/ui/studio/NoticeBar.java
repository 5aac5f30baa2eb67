package balancetutor.ui.studio;

import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.Notice;
import balancetutor.ui.studio.model.StudioModel;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The model's {@link Notice}, along the bottom of the drawing. */
final class NoticeBar extends HBox {
    NoticeBar(StudioModel model) {
        setVisible(false);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
        StackPane.setMargin(this, new Insets(8));
        model.notice.addListener((property, before, now) -> {
            setVisible(now.isPresent());
            now.ifPresent(notice -> {
                getStyleClass().setAll("notice", "raised", notice.trouble() ? "trouble" : "news");
                Label message = new Label(
                        model.words.plain(notice.message()),
                        new FontIcon(notice.trouble() ? Feather.ALERT_TRIANGLE : Feather.INFO));
                message.setWrapText(true);
                getChildren().setAll(message);
                for (Notice.Offer offer : notice.offers()) {
                    Hyperlink link = new Hyperlink(model.words.plain(offer.label()));
                    link.setMinWidth(USE_PREF_SIZE);
                    link.setOnAction(event -> offer.action().run());
                    getChildren().add(link);
                }
                getChildren()
                        .add(StudioControls.icon(
                                model.words.plain("studio.dismiss"),
                                Feather.X,
                                () -> model.notice.set(Optional.empty())));
            });
        });
    }
}
