package balancetutor.ui.studio;

import balancetutor.authoring.Validation;
import balancetutor.authoring.advice.Advice;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.FormatUpgrade;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Shows whether the draft solves, and advice on what to do next. Clicking a piece of advice goes to where it can be
 * acted on.
 */
final class AdvicePane extends VBox {
    private static final int SHOWN = 3;
    private static final int MOST = 50;

    private final StudioModel model;
    private final Highlighting highlighting;
    private List<Advice> advice = List.of();
    private Object shown = "";
    private boolean expanded;

    /** The draft whose full check is on show, in place of its review. */
    private @Nullable Draft checked;

    AdvicePane(StudioModel model, Highlighting highlighting) {
        this.model = model;
        this.highlighting = highlighting;
        getStyleClass().addAll("column", "advice");
        model.review.addListener((property, before, review) -> {
            if (review.draft().equals(checked)) {
                return;
            }
            Optional<Advice.Kind> worst =
                    review.advice().stream().map(Advice::kind).findFirst().filter(kind -> kind != Advice.Kind.NOTE);
            String progress;
            if (!review.isSolved()) {
                progress = "pending";
            } else if (!review.draft().text(JsonPath.of("count")).isBlank()) {
                progress = "counted";
            } else if (model.own) {
                progress = "ready";
            } else {
                progress = "solved";
            }
            String state =
                    worst.map(kind -> kind.name().toLowerCase(Locale.ROOT)).orElse(progress);
            show(state, review.advice());
        });
    }

    void showCheck(Draft draft, Validation validation) {
        if (draft.equals(model.draft.get())) {
            checked = draft;
            show(validation.passes() ? "passed" : "failed", DraftReview.of(draft, validation));
        }
    }

    private void show(String state, List<Advice> all) {
        advice = all;
        boolean inTime =
                TimeEdits.isOn(model.draft.get()) && Set.of("solved", "ready").contains(state);
        String about = (inTime ? "studiotime" : "studio") + ".state." + state + ".about";
        Object shape = List.of(
                about,
                expanded,
                all.stream()
                        .map(each -> List.of(each.kind(), each.message(), each.focus()))
                        .toList());
        if (shape.equals(shown)) {
            return;
        }
        shown = shape;
        boolean good = Set.of("solved", "counted", "ready", "passed").contains(state);
        boolean bad = Set.of("mistake", "failed").contains(state);
        FontIcon icon;
        if (good) {
            icon = StudioControls.styled(new FontIcon(Feather.CHECK_CIRCLE), "tone-right");
        } else if (bad) {
            icon = StudioControls.styled(new FontIcon(Feather.ALERT_CIRCLE), "tone-wrong");
        } else {
            icon = StudioControls.styled(new FontIcon(Feather.COMPASS), "guiding");
        }
        Label verdict = StudioControls.styled(new Label(model.words.plain("studio.state." + state), icon), "verdict");
        verdict.setWrapText(true);
        getChildren().setAll(verdict);
        if (good) {
            getChildren().add(StudioControls.note(model.words.plain(about)));
        }
        int count = Math.min(all.size(), expanded ? MOST : SHOWN);
        IntStream.range(0, count).forEach(i -> getChildren().add(card(i)));
        if (all.stream().anyMatch(each -> FormatUpgrade.settles(model.draft.get(), each.slot()))) {
            getChildren()
                    .add(StudioControls.button(
                            model.words.plain("studio.upgrade"), Feather.ARROW_UP_CIRCLE, model::upgradeFormat));
        }
        if (all.size() > SHOWN) {
            Hyperlink more =
                    new Hyperlink(model.words.plain(Phrase.of(expanded ? "studio.state.fewer" : "studio.state.more")
                            .with("count", all.size() - SHOWN)));
            more.setOnAction(event -> {
                expanded = !expanded;
                show(state, advice);
                getChildren().get(getChildren().size() - 1).requestFocus();
            });
            getChildren().add(more);
        }
    }

    private Node card(int position) {
        Advice own = advice.get(position);
        Sentence sentence = StudioControls.growing(new Sentence(own.message(), model.words, highlighting));
        HBox card = StudioControls.styled(
                new HBox(sentence),
                "card-line",
                own.kind().name().toLowerCase(Locale.ROOT),
                position == 0 ? "first" : "later");
        card.setFocusTraversable(true);
        card.setAccessibleRole(AccessibleRole.BUTTON);
        card.setAccessibleText(sentence.getAccessibleText());
        card.setOnMouseClicked(event -> model.follow(advice.get(position)));
        card.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE) {
                key.consume();
                model.follow(advice.get(position));
            }
        });
        return highlighting.link(card, own.focus());
    }
}
