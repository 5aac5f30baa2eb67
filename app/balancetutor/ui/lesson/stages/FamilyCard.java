package balancetutor.ui.lesson.stages;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.method.Discards;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.ui.kit.Parts;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A small card of chips for one stream, reaction or volume, linked to it in the drawing. */
final class FamilyCard extends VBox {
    private final Node tick = Parts.icon(Feather.CHECK, "tone-right");
    private final HBox chips = Parts.styled(new HBox(), "chips");

    /** A longer row goes on below. */
    private static final int CHIPS_A_ROW = 8;

    FamilyCard(Parts parts, Phrase title, Flowsheet flowsheet) {
        getStyleClass().addAll("family", "linked");
        getChildren().addAll(Parts.row(Parts.firm(parts.label(title, "eyebrow")), tick), chips);
        boolean ofReaction = title.mentions().get("id") instanceof Mention.Text;
        parts.linking()
                .link(
                        this,
                        ofReaction
                                ? Focus.onUnit(flowsheet
                                        .reactorOf(parts.words()
                                                .plain(requireNonNull(
                                                        title.mentions().get("id"))))
                                        .id())
                                : Focus.on(title, flowsheet));
    }

    static Phrase titleOf(Discards.Of of, String id) {
        return switch (of) {
            case STREAM -> Phrase.of("screen.card-stream").withStream("id", id);
            case REACTION -> Phrase.of("screen.card-reaction").with("id", id);
            case BALANCES -> Phrase.of("screen.card-balances").withVolume("id", id);
        };
    }

    /** A symbol as part of a node's id. */
    static String idOf(Symbol symbol) {
        return symbol.name() + "-" + String.join("-", symbol.indices());
    }

    void setDone(boolean done) {
        tick.setVisible(done);
    }

    void add(Node chip) {
        HBox last = (HBox) getChildren().get(getChildren().size() - 1);
        if (last.getChildren().size() == CHIPS_A_ROW) {
            last = Parts.styled(new HBox(), "chips");
            getChildren().add(last);
        }
        last.getChildren().add(chip);
    }
}
