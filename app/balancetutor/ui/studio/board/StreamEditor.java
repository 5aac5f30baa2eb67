package balancetutor.ui.studio.board;

import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.edits.StreamData;
import balancetutor.authoring.edits.StreamLine;
import balancetutor.message.Phrase;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;

/** The line on the drawing in which a stream's data are typed. It says how they are read before they are taken. */
final class StreamEditor extends VBox {
    private final StudioModel model;
    private final Runnable leave;
    private final TextField line = new TextField();
    private final Label reading = StudioControls.note("");

    /** Empty while it is closed. */
    private String stream = "";

    /** @param leave takes the keyboard back */
    StreamEditor(StudioModel model, Runnable leave) {
        this.model = model;
        this.leave = leave;
        getStyleClass().addAll("stream-editor", "raised");
        setVisible(false);
        line.setId("stream-line");
        line.setAccessibleText(model.words.plain("studio.line.about"));
        reading.setId("stream-reading");
        line.setPromptText(model.words.plain("studio.line.example"));
        getChildren().addAll(line, reading);
        line.textProperty().addListener((property, before, now) -> preview());
        line.focusedProperty().addListener((property, before, now) -> {
            // The line stays open while another window is in front, as when a figure is looked up.
            if (!now && !StudioControls.hasKeyboard(this)) {
                finish();
            }
        });
        line.setOnAction(event -> {
            if (!isOpen() || !read().trouble()) {
                leave.run();
            }
        });
        // The board around it would take these keys and clicks as its own commands.
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
            }
            if (key.getCode() != KeyCode.TAB) {
                key.consume();
            }
        });
        addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        model.draft.addListener((property, before, now) -> close());
    }

    String stream() {
        return stream;
    }

    void open(String id) {
        finish();
        stream = id;
        line.setAccessibleText(model.words.plain(Phrase.of("studio.line.of").with("id", id)));
        line.setText(StreamData.of(model.draft.get(), id).line());
        preview();
        setVisible(true);
        applyCss();
        line.requestFocus();
        line.selectAll();
    }

    /** Takes the line, or says why it cannot. */
    void finish() {
        if (!isOpen()) {
            return;
        }
        EditResult outcome = read();
        boolean changed =
                !line.getText().equals(StreamData.of(model.draft.get(), stream).line());
        stream = "";
        setVisible(false);
        if (changed && outcome.trouble()) {
            model.say(Phrase.of("studio.line.not-taken").then(outcome.message()), true);
        } else if (changed) {
            model.edit(before -> outcome.draft());
        }
    }

    private void close() {
        boolean typing = isOpen() && StudioControls.hasKeyboard(this);
        stream = "";
        if (typing) {
            leave.run();
        }
        setVisible(false);
    }

    private boolean isOpen() {
        return !stream.isEmpty();
    }

    private EditResult read() {
        return StreamLine.read(model.draft.get(), stream, line.getText(), model.words::plain);
    }

    private void preview() {
        if (isOpen()) {
            EditResult outcome = read();
            boolean untouched = line.getText()
                    .equals(StreamData.of(model.draft.get(), stream).line());
            reading.setText(model.words.plain(untouched ? Phrase.of("studio.line.about") : outcome.message()));
            reading.pseudoClassStateChanged(PseudoClass.getPseudoClass("trouble"), outcome.trouble() && !untouched);
            line.setAccessibleHelp(reading.getText());
        }
    }
}
