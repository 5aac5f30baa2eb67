package balancetutor.ui.lesson.stages;

import balancetutor.report.EquilibriumCard;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import javafx.scene.layout.VBox;

/** Tables about a lesson's equilibria, one under another. */
public final class EquilibriumPanel extends VBox {
    public EquilibriumPanel(Widgets widgets, List<EquilibriumCard> cards) {
        getStyleClass().add("stack");
        for (EquilibriumCard card : cards) {
            getChildren()
                    .addAll(
                            widgets.sentence(card.title(), "strong"),
                            widgets.sentence(card.lead(), "soft"),
                            widgets.table(card.table()));
        }
    }
}
