package balancetutor.ui.lesson;

import balancetutor.report.EquilibriumCard;
import balancetutor.ui.kit.Parts;
import java.util.List;
import javafx.scene.layout.VBox;

/** Tables about a lesson's equilibria, one under another. */
public final class EquilibriumPanel extends VBox {
    public EquilibriumPanel(Parts parts, List<EquilibriumCard> cards) {
        getStyleClass().add("stack");
        for (EquilibriumCard card : cards) {
            getChildren()
                    .addAll(
                            parts.sentence(card.title(), "strong"),
                            parts.sentence(card.lead(), "soft"),
                            parts.table(card.table()));
        }
    }
}
