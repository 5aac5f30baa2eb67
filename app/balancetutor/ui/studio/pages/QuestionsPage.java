package balancetutor.ui.studio.pages;

import static balancetutor.authoring.edits.QuestionEdits.CONCLUSION;
import static balancetutor.authoring.edits.QuestionEdits.QUESTIONS;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.QuestionEdits;
import balancetutor.authoring.edits.QuestionEdits.AnswerKind;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.lesson.Limits;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.ItemList;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The list of questions, which ends in the closing sentence, and beside it the form of the one that is chosen. */
final class QuestionsPage extends FormPage {
    private final ItemList list;
    private final MenuButton add;
    private final HBox content;
    private JsonPath chosen = QUESTIONS.then(0);

    QuestionsPage(StudioModel model) {
        super(model);
        list = new ItemList(say("part.questions"), slot -> {
            chosen = slot;
            super.update();
        });
        add = StudioControls.menu(
                say("questions.add"),
                Feather.PLUS,
                () -> Arrays.stream(AnswerKind.values())
                        .map(kind -> StudioControls.item(QuestionForm.nameOf(kind, this), () -> add(kind)))
                        .toList());
        add.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(super.content(), Priority.ALWAYS);
        content = new HBox(StudioControls.styled(new VBox(add, list), "index", "questions"), super.content());
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void update() {
        Draft draft = model.draft.get();
        List<JsonPath> questions = draft.items(QUESTIONS);
        List<ItemList.Entry> entries = new ArrayList<>();
        for (JsonPath question : questions) {
            String text = draft.text(question.then("text")).strip().replaceAll("\\s+", " ");
            entries.add(new ItemList.Entry(
                    question, idAt(question).get() + " · " + (text.isEmpty() ? say("questions.unwritten") : text)));
        }
        entries.add(new ItemList.Entry(CONCLUSION, say("questions.conclusion")));
        if (!chosen.equals(CONCLUSION) && !questions.contains(chosen) && !questions.isEmpty()) {
            chosen = questions.get(questions.size() - 1);
        }
        add.setDisable(questions.size() >= Limits.QUESTIONS);
        list.show(entries, chosen);
        super.update();
    }

    @Override
    public void seek(JsonPath slot) {
        if (slot.equals(CONCLUSION)
                || (slot.section().equals("questions") && slot.steps().size() > 1)) {
            chosen = slot.first(2);
        }
        super.seek(slot);
    }

    @Override
    protected Object shape(Draft draft) {
        if (chosen.equals(CONCLUSION)) {
            return List.of(chosen, QuestionEdits.quotable(draft));
        } else if (draft.items(QUESTIONS).isEmpty()) {
            return IdKind.FIND.idsIn(draft);
        }
        return List.of(
                chosen,
                QuestionEdits.kindOf(draft, chosen),
                draft.items(chosen.then("choices")).size(),
                TimeEdits.isOn(draft));
    }

    @Override
    protected Region build(Draft draft) {
        if (draft.items(QUESTIONS).isEmpty() && !chosen.equals(CONCLUSION)) {
            return invitation(draft);
        }
        VBox column = chosen.equals(CONCLUSION) ? conclusion(draft) : new QuestionForm(this, chosen).build(draft);
        column.getChildren().add(translationNote(chosen));
        return column;
    }

    private void add(AnswerKind kind) {
        model.edit(draft -> QuestionEdits.add(draft, kind));
        model.seek(QUESTIONS.then(model.draft.get().items(QUESTIONS).size() - 1).then("text"));
    }

    private Region invitation(Draft draft) {
        FlowPane offers = StudioControls.chips();
        for (AnswerKind kind : AnswerKind.values()) {
            offers.getChildren()
                    .add(StudioControls.chip(QuestionForm.nameOf(kind, this), Feather.PLUS, () -> add(kind)));
        }
        List<String> results = IdKind.FIND.idsIn(draft);
        if (!results.isEmpty() && results.size() <= Limits.QUESTIONS) {
            offers.getChildren().add(StudioControls.chip(say("questions.from-results"), Feather.LIST, () -> {
                model.edit(now -> QuestionEdits.askFor(now, results));
                model.seek(QUESTIONS.then(0).then("text"));
            }));
        }
        return StudioControls.column(
                StudioControls.heading(say("questions.none")), StudioControls.note(say("questions.about")), offers);
    }

    private VBox conclusion(Draft draft) {
        TextArea sentence =
                form.prose(say("questions.conclusion"), CONCLUSION, 3, (now, typed) -> now.withText(CONCLUSION, typed));
        StudioControls.fitted(sentence);
        form.watch(() -> {
            // Until the author has placed the caret, an answer is inserted at the end.
            if (!sentence.isFocused() && sentence.getSelection().getEnd() == 0) {
                sentence.end();
            }
        });
        FlowPane numbers = StudioControls.chips();
        for (String id : QuestionEdits.quotable(draft)) {
            Button quote = StudioControls.chip("{" + id + "}", Feather.PLUS, () -> {
                sentence.replaceSelection("{" + id + "}");
                sentence.requestFocus();
            });
            quote.setAccessibleText(say("questions.quote", id));
            Tooltips.give(quote, quote.getAccessibleText());
            numbers.getChildren().add(quote);
        }
        Label shown = Widgets.paragraph("");
        Node proof = StudioControls.styled(StudioControls.under(say("wording.shown"), shown), "proof");
        form.watch(() -> {
            shown.setText(model.review.get().answers().concluded(model.words::plain));
            Widgets.show(proof, !shown.getText().isBlank());
        });
        return StudioControls.column(
                StudioControls.about(say("questions.conclusion"), say("questions.conclusion-about")),
                sentence,
                numbers,
                proof);
    }

    /** The form edits the lesson's first language, so an author who rewords is reminded of the others. */
    private Label translationNote(JsonPath slot) {
        Label note = StudioControls.note("");
        form.watch(() -> {
            List<String> languages = QuestionEdits.languagesOf(model.draft.get(), slot);
            note.setText(model.words.plain(
                    Phrase.of("studio.questions.translated").with("languages", String.join(", ", languages))));
            Widgets.show(note, !languages.isEmpty());
        });
        return note;
    }
}
