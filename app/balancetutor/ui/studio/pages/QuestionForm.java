package balancetutor.ui.studio.pages;

import balancetutor.authoring.advice.Advice;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.QuestionEdits;
import balancetutor.authoring.edits.QuestionEdits.AnswerKind;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.lesson.Limits;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.FormPage;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.StudioModel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The form of one question: what all kinds have, and then its number, its choices or its model answer. */
final class QuestionForm {
    private final FormPage page;
    private final StudioModel model;
    private final Form form;
    private final JsonPath question;

    QuestionForm(FormPage page, JsonPath question) {
        this.page = page;
        this.question = question;
        model = page.model;
        form = page.form;
    }

    static String nameOf(AnswerKind kind, FormPage page) {
        return page.say("questions.kind." + kind.name().toLowerCase(Locale.ROOT));
    }

    VBox build(Draft draft) {
        Optional<AnswerKind> kind = QuestionEdits.kindOf(draft, question);
        TextArea text = required(page.say("questions.text"), question.then("text"), 2);
        kind.ifPresent(known -> text.setPromptText(
                page.say("questions.text-example." + known.name().toLowerCase(Locale.ROOT))));
        return StudioControls.column(
                header(kind.map(known -> nameOf(known, page)).orElse(page.say("questions.unsettled"))),
                StudioControls.labelled(text),
                kind.map(known -> answer(draft, known)).orElseGet(this::kinds));
    }

    private Node header(String heading) {
        TextField id = form.id(page.say("questions.id"), IdKind.QUESTION, question);
        TextField points = form.figure(page.say("questions.points"), question.then("points"), "1");
        return StudioControls.level(
                StudioControls.growing(StudioControls.heading(heading)),
                Widgets.firm(StudioControls.eyebrow(page.say("field.id"))),
                StudioControls.wide(id, 5),
                Widgets.firm(StudioControls.eyebrow(page.say("questions.points"))),
                StudioControls.wide(points, 3.8),
                tools(
                        question,
                        page.say("questions.up"),
                        page.say("questions.down"),
                        page.remover(IdKind.QUESTION, page.idAt(question))));
    }

    private Node answer(Draft draft, AnswerKind kind) {
        return switch (kind) {
            case NUMBER -> number(draft);
            case CHOICE -> choices(draft);
            case WORDS -> {
                TextArea answer = required(page.say("questions.model-answer"), question.then(kind.key), 4);
                answer.setPromptText(page.say("questions.model-answer-example"));
                yield StudioControls.labelled(answer);
            }
        };
    }

    /** For a question whose JSON says of no kind, or of several. */
    private Node kinds() {
        FlowPane offers = StudioControls.chips();
        for (AnswerKind kind : AnswerKind.values()) {
            offers.getChildren().add(form.at(question, StudioControls.chip(nameOf(kind, page), Feather.PLUS, () -> {
                model.edit(draft -> QuestionEdits.withKind(draft, question, kind));
                model.seek(question.then(kind.key));
            })));
        }
        return StudioControls.column(StudioControls.note(page.say("questions.unsettled-about")), offers);
    }

    private Node number(Draft draft) {
        JsonPath slot = question.then("find");
        TextField find = form.at(
                slot,
                form.field(
                        page.say("questions.find"),
                        page.say(TimeEdits.isOn(draft) ? "questions.find-in-time" : "questions.find-example"),
                        now -> now.text(slot),
                        (now, typed) -> QuestionEdits.withFind(now, question, typed)));
        AskableMenu askable =
                new AskableMenu(page, name -> model.edit(now -> QuestionEdits.withRequired(now, slot, name)));
        MenuButton pick = StudioControls.menu(page.say("questions.pick"), Feather.LIST, askable::items);
        pick.setAccessibleText(page.say("questions.pick-spoken"));
        Label value = Widgets.firm(StudioControls.styled(new Label(), "calculated"));
        Label meaning = StudioControls.note("");
        Label finding = Widgets.paragraph("", "finding");
        finding.setMaxWidth(Double.MAX_VALUE);
        form.watch(() -> {
            DraftReview review = model.review.get();
            Mention answer = review.answers().numbers().get(page.idAt(question).get());
            value.setText(answer == null || !model.revealing.get() ? "" : "= " + model.words.plain(answer));
            meaning.setText(askable.meaningOf(model.draft.get().text(slot).strip()));
            Widgets.show(meaning, !meaning.getText().isEmpty());
            Optional<Advice> advice = review.advice().stream()
                    .filter(each -> each.slot().equals(slot) && each.kind() != Advice.Kind.NEXT)
                    .findFirst();
            finding.setText(
                    advice.map(each -> model.words.plain(each.message())).orElse(""));
            finding.getStyleClass().remove("mistake");
            advice.filter(each -> each.kind() == Advice.Kind.MISTAKE)
                    .ifPresent(any -> finding.getStyleClass().add("mistake"));
            Widgets.show(finding, advice.isPresent());
        });
        VBox field = StudioControls.under(
                page.say("questions.find"), StudioControls.level(StudioControls.wide(find, 14), pick, value));
        field.getChildren().add(meaning);
        return StudioControls.column(field, finding);
    }

    private Node choices(Draft draft) {
        JsonPath list = question.then("choices");
        List<JsonPath> choices = draft.items(list);
        Button add = form.at(list, StudioControls.button(page.say("questions.choice-add"), Feather.PLUS, () -> {
            model.edit(now -> QuestionEdits.addChoice(now, question));
            model.seek(list.then(choices.size()).then("text"));
        }));
        add.setDisable(choices.size() >= Limits.CHOICES);
        VBox rows = StudioControls.column();
        choices.forEach(choice -> rows.getChildren().add(choice(choice)));
        if (choices.size() > 1) {
            // Advice on the list as a whole is then about which choice is right.
            form.controlOf(choices.get(0).then("right")).ifPresent(first -> form.at(list, first));
        }
        rows.getChildren().add(add);
        return StudioControls.under(page.say("questions.choices"), rows);
    }

    private Node choice(JsonPath choice) {
        JsonPath right = choice.then("right");
        JsonPath feedback = choice.then("feedback");
        ToggleButton mark = form.at(
                right,
                form.chip(
                        page.say("questions.right"),
                        say("right-spoken", choice),
                        () -> model.draft.get().text(right).equals("true"),
                        on -> model.edit(draft -> draft.withSwitch(right, on))));
        TextArea text = StudioControls.wide(required(say("choice", choice), choice.then("text"), 1), 10);
        text.setPromptText(text.getAccessibleText());
        TextArea reply = StudioControls.fitted(
                form.prose(say("feedback", choice), feedback, 1, (draft, typed) -> draft.withText(feedback, typed)));
        reply.getStyleClass().add("feedback");
        reply.setPromptText(page.say("questions.feedback-example"));
        Button remove = StudioControls.icon(say("choice-remove", choice), Feather.TRASH_2, () -> {
            model.edit(draft -> QuestionEdits.removeChoice(draft, choice));
            model.seek(
                    choice.parent().then(Math.max(0, (int) choice.last() - 1)).then("text"));
        });
        return StudioControls.styled(
                new VBox(
                        StudioControls.level(
                                StudioControls.growing(text),
                                Widgets.firm(mark),
                                tools(choice, say("choice-up", choice), say("choice-down", choice), remove)),
                        reply),
                "labelled",
                "choice-entry");
    }

    private Node tools(JsonPath item, String up, String down, Button remove) {
        return Widgets.firm(StudioControls.styled(
                StudioControls.level(mover(item, -1, up), mover(item, 1, down), remove), "tight"));
    }

    /** The keyboard follows the item, so that the same key moves it again; at the end of the list, back. */
    private Button mover(JsonPath item, int by, String name) {
        int to = (int) item.last() + by;

        Button button = StudioControls.icon(name, by < 0 ? Feather.ARROW_UP : Feather.ARROW_DOWN, () -> {
            model.edit(draft -> QuestionEdits.move(draft, item, by));
            model.seek(moverOf(item.parent().then(to), isIn(item.parent(), to + by) ? by : -by));
        });
        form.watch(() -> button.setDisable(!isIn(item.parent(), to)));
        return form.at(moverOf(item, by), button);
    }

    /** A button has no place in the file, so it is sought under a key that no lesson has. */
    private static JsonPath moverOf(JsonPath item, int by) {
        return item.then(by < 0 ? "↑" : "↓");
    }

    private boolean isIn(JsonPath list, int position) {
        return position >= 0 && position < model.draft.get().items(list).size();
    }

    private TextArea required(String name, JsonPath slot, int rows) {
        return StudioControls.fitted(
                form.prose(name, slot, rows, (draft, typed) -> QuestionEdits.withRequired(draft, slot, typed)));
    }

    private String say(String key, JsonPath choice) {
        return model.words.plain(Phrase.of("studio.questions." + key).with("number", (int) choice.last() + 1));
    }
}
