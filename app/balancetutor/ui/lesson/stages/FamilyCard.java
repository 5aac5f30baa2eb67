package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.method.Discards;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.ui.kit.Widgets;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A small card of chips for one stream, reaction or volume, linked to it in the drawing. */
public final class FamilyCard extends VBox {
    /** A longer row goes on below. */
    private static final int CHIPS_A_ROW = 8;

    private final Node tick = Widgets.icon(Feather.CHECK, "tone-right");

    private FamilyCard(Widgets widgets, Phrase title, Focus focus) {
        getStyleClass().addAll("family", "linked");
        getChildren()
                .addAll(
                        Widgets.row(Widgets.firm(widgets.label(title, "eyebrow")), tick),
                        Widgets.styled(new HBox(), "chips"));
        widgets.highlighting().link(this, focus);
    }

    public static FamilyCard of(Widgets widgets, Discards.Of of, String id, Flowsheet flowsheet) {
        return switch (of) {
            case STREAM -> titled(widgets, Phrase.of("screen.card-stream").withStream("id", id), flowsheet);
            case BALANCES -> titled(widgets, Phrase.of("screen.card-balances").withVolume("id", id), flowsheet);
            case REACTION ->
                new FamilyCard(
                        widgets,
                        Phrase.of("screen.card-reaction").with("id", id),
                        Focus.onUnit(flowsheet.reactorOf(id).id()));
        };
    }

    /** Linked to what the title mentions. */
    public static FamilyCard titled(Widgets widgets, Phrase title, Flowsheet flowsheet) {
        return new FamilyCard(widgets, title, Focus.on(title, flowsheet));
    }

    /** A symbol as part of a node's id. */
    public static String idOf(Symbol symbol) {
        return symbol.name() + "-" + String.join("-", symbol.indices());
    }

    public void setDone(boolean done) {
        tick.setVisible(done);
    }

    public void add(Node chip) {
        HBox last = (HBox) getChildren().get(getChildren().size() - 1);
        if (last.getChildren().size() == CHIPS_A_ROW) {
            last = Widgets.styled(new HBox(), "chips");
            getChildren().add(last);
        }
        last.getChildren().add(chip);
    }
}
