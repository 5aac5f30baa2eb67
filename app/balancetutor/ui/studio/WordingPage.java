package balancetutor.ui.studio;

import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.Slot;
import balancetutor.authoring.editing.Statement;
import balancetutor.ui.kit.Linking;
import balancetutor.ui.kit.MarkdownView;
import balancetutor.ui.kit.Parts;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The title, the goal and the statement, with the statement as learners will read it. */
final class WordingPage extends FormPage {
    private static final Slot ID = Slot.of("id");
    private static final Slot TITLE = Slot.of("title");
    private static final Slot NETWORK_STAGE = Slot.of("networkStage");
    private static final Slot STATEMENT = Slot.of("statement");

    private final Linking linking;

    WordingPage(StudioModel model, Linking linking) {
        super(model);
        this.linking = linking;
    }

    @Override
    Object shape(Draft draft) {
        return "";
    }

    @Override
    Region build(Draft draft) {
        TextField title = form.at(TITLE, form.field(say("wording.title"), "", now -> now.text(TITLE), this::entitled));
        TextArea statement = form.at(
                STATEMENT,
                form.bind(
                        new TextArea(),
                        say("wording.statement"),
                        now -> now.text(STATEMENT),
                        (now, typed) -> now.withText(STATEMENT, typed)));
        statement.setWrapText(true);
        statement.setPrefRowCount(7);
        statement.setPromptText(say(model.own ? "wording.own-prompt" : "wording.prompt"));
        // A statement has no use for tabs, and the key must lead out of the field.
        statement.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
                key.consume();
                statement.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, key.isShiftDown(), true, false, false));
            }
        });
        MarkdownView shown = new MarkdownView(model.words, linking);
        form.watch(() -> {
            title.setPromptText(model.own ? model.statement().title() : "");
            String text = model.own
                            && !model.flowsheet().units().isEmpty()
                            && model.draft.get().text(STATEMENT).isBlank()
                    ? model.statement().text()
                    : model.review.get().statement().orElse(model.draft.get().text(STATEMENT));
            if (!text.equals(shown.getUserData())) {
                shown.setUserData(text);
                shown.show(text);
            }
        });
        VBox left = Controls.column(Controls.labelled(title), Controls.labelled(statement));
        if (!model.own) {
            left.getChildren()
                    .add(
                            1,
                            Controls.labelled(
                                    form.text(say("wording.goal"), Slot.of("goal"), say("wording.goal-example"))));
            left.getChildren()
                    .addAll(
                            Controls.styled(
                                    Controls.flow(Controls.button(
                                            say("wording.write"),
                                            Feather.EDIT_3,
                                            () -> model.edit(now -> now.withText(
                                                    STATEMENT, model.statement().text())))),
                                    "actions"),
                            Controls.row(
                                    Controls.labelled(
                                            Controls.wide(Controls.growing(form.text(say("wording.id"), ID, "")), 9)),
                                    Controls.labelled(
                                            Controls.wide(form.text(say("wording.topic"), Slot.of("topic"), ""), 10)),
                                    Controls.labelled(Controls.wide(
                                            form.figure(say("wording.level"), Slot.of("level"), "1"), 5))),
                            Controls.labelled(form.text(say("wording.source"), Slot.of("source"), "")));
        }
        left.getChildren().add(networkSwitch());
        return Controls.halves(
                left,
                Controls.styled(
                        Controls.column(
                                Controls.eyebrow(say(model.own ? "wording.own-shown" : "wording.shown")), shown),
                        "proof"),
                52);
    }

    /** Offered once there are reactions, and for as long as it is on. */
    private Node networkSwitch() {
        BooleanSupplier on = () -> model.draft.get().text(NETWORK_STAGE).equals("true");
        String name = model.words.plain("network.studio.stage");
        ToggleButton chip = form.at(
                NETWORK_STAGE,
                form.chip(name, name, on, chosen -> model.edit(draft -> draft.withSwitch(NETWORK_STAGE, chosen))));
        chip.setId("network-stage");
        VBox box = Controls.column(chip, Controls.note(model.words.plain("network.studio.stage.about")));
        form.watch(() -> Parts.show(
                box, on.getAsBoolean() || !model.flowsheet().reactions().isEmpty()));
        return box;
    }

    /** Until a lesson is first saved its id follows its title, unless the author has chosen one. */
    private Draft entitled(Draft draft, String title) {
        Draft changed = draft.withText(TITLE, title);
        return model.document.get().file().isEmpty() && draft.text(ID).equals(Statement.idFor(draft.text(TITLE)))
                ? changed.withText(ID, Statement.idFor(title))
                : changed;
    }
}
