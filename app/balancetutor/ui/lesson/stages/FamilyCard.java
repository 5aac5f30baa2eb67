package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Symbol;
import balancetutor.method.Discards;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Phrase;
import balancetutor.ui.kit.Parts;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A small card of chips for one stream, reaction or volume, linked to it in the drawing. */
final class FamilyCard extends VBox {
    /** A longer row goes on below. */
    private static final int CHIPS_A_ROW = 8;

    private final Node tick = Parts.icon(Feather.CHECK, "tone-right");

    private FamilyCard(Parts parts, Phrase title, Focus focus) {
        getStyleClass().addAll("family", "linked");
        getChildren()
                .addAll(Parts.row(Parts.firm(parts.label(title, "eyebrow")), tick), Parts.styled(new HBox(), "chips"));
        parts.linking().link(this, focus);
    }

    static FamilyCard of(Parts parts, Discards.Of of, String id, Flowsheet flowsheet) {
        return switch (of) {
            case STREAM -> titled(parts, Phrase.of("screen.card-stream").withStream("id", id), flowsheet);
            case BALANCES -> titled(parts, Phrase.of("screen.card-balances").withVolume("id", id), flowsheet);
            case REACTION ->
                new FamilyCard(
                        parts,
                        Phrase.of("screen.card-reaction").with("id", id),
                        Focus.onUnit(flowsheet.reactorOf(id).id()));
        };
    }

    /** Linked to what the title mentions. */
    static FamilyCard titled(Parts parts, Phrase title, Flowsheet flowsheet) {
        return new FamilyCard(parts, title, Focus.on(title, flowsheet));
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
