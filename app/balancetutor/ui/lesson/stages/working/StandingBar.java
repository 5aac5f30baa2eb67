package balancetutor.ui.lesson.stages.working;

import balancetutor.algebra.Symbol;
import balancetutor.checking.working.Names;
import balancetutor.checking.working.Working;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.tutor.stages.steady.StatedVariables;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** What the problem asks, which of it the sheet has found, and how many degrees of freedom are left. */
final class StandingBar extends FlowPane {
    /** A problem that asks for every stream would fill the desk. */
    private static final int MOST_LISTED = 8;

    private final Widgets widgets;
    private final LessonModel model;
    private @Nullable List<RequestedResult> openAtFirst;

    StandingBar(Widgets widgets, LessonModel model) {
        this.widgets = widgets;
        this.model = model;
        setId("standing");
        getStyleClass().addAll("wrapping", "standing");
        setPrefWrapLength(0);
    }

    void show(Working working) {
        List<RequestedResult> open = model.showsVerdicts() ? working.open() : working.asked();
        List<RequestedResult> listed = working.asked().size() <= MOST_LISTED ? working.asked() : open;
        getChildren().clear();
        if (!listed.isEmpty()) {
            getChildren().add(widgets.label("sheet.asked", "eyebrow"));
        }
        for (RequestedResult result : listed.subList(0, Math.min(MOST_LISTED, listed.size()))) {
            getChildren()
                    .add(chip(result, !open.contains(result) && !isLeftToWorkOut(result, working), working.names()));
        }
        if (listed.size() > MOST_LISTED) {
            getChildren()
                    .add(widgets.label(
                            Phrase.of("common.more").with("count", listed.size() - MOST_LISTED), "soft", "small"));
        }
        if (model.showsVerdicts() && !working.isComplete()) {
            int freedom = working.freedom();
            getChildren()
                    .add(Widgets.named(
                            widgets.label(
                                    Phrase.of(freedom == 0 ? "sheet.fixed" : "sheet.freedom")
                                            .with("count", freedom),
                                    "soft",
                                    "small"),
                            "freedom-left"));
        }
    }

    /**
     * What the data of one stream give needs no balance, so the sheet is complete without it. But it is not found until a line
     * gives it, unless it is a fraction that is plain to see.
     */
    private boolean isLeftToWorkOut(RequestedResult result, Working working) {
        if (openAtFirst == null) {
            openAtFirst = working.with(List.of()).open();
        }
        return !openAtFirst.contains(result)
                && working.written(result.expression())
                        .filter(value -> value.slip() == 0)
                        .isEmpty()
                && !(result.expression() instanceof Symbol symbol
                        && Quantity.isFraction(symbol)
                        && new StatedVariables(model.context()).isPlain(symbol));
    }

    private Node chip(RequestedResult result, boolean found, Names names) {
        Node face = result.label().isEmpty()
                ? widgets.math(names.shown(result.expression()))
                : Widgets.text(result.label(), "small");
        HBox chip = Widgets.styled(Widgets.row(face), "asked");
        if (found) {
            chip.getChildren().add(0, Widgets.icon(Feather.CHECK, "tone-right"));
            chip.getStyleClass().add("found");
        }
        chip.setAccessibleText(widgets.spoken(
                Phrase.of(found ? "sheet.is-found" : "sheet.is-open").with("result", result.title())));
        return widgets.highlighting().link(chip, new Mention.OfExpr(result.expression()));
    }
}
