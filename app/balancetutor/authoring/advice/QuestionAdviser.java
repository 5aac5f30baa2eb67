package balancetutor.authoring.advice;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.QuestionEdits;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.LessonFault;
import balancetutor.message.Phrase;
import java.util.List;
import java.util.Optional;

/** Says what the reader finds in a question in terms of Studio's form, which shows no JSON keys. */
final class QuestionAdviser {
    private QuestionAdviser() {}

    /** The next step, if this place in a question has yet to be filled in. */
    static Optional<Phrase> unfinished(Draft draft, JsonPath slot) {
        boolean inChoice = slot.steps().size() == 5;
        Optional<Phrase> step = switch (slot.last().toString()) {
            case "text" ->
                Optional.of(
                        inChoice
                                ? Phrase.of("studio.next.choice")
                                        .with("number", (int) slot.parent().last() + 1)
                                : Phrase.of("studio.next.question"));
            case "find" -> Optional.of(Phrase.of("studio.next.question-find"));
            case "modelAnswer" -> Optional.of(Phrase.of("studio.next.model-answer"));
            default -> Optional.empty();
        };
        return step.map(phrase -> phrase.with("id", idAt(draft, slot)));
    }

    static Advice reworded(Draft draft, Diagnostic diagnostic, Advice advice) {
        JsonPath slot = advice.slot();
        if (advice.kind() != Advice.Kind.MISTAKE || slot.steps().size() < 2) {
            return advice;
        }
        String key = slot.steps().size() == 3 ? slot.last().toString() : "";
        DiagnosticCode code = diagnostic.code();
        Advice.Kind kind = Advice.Kind.MISTAKE;
        Phrase message;
        if (key.equals("choices") && code == DiagnosticCode.INVALID_VALUE) {
            kind = Advice.Kind.NEXT;
            message = lackIn(draft, draft.items(slot));
        } else if (key.equals("points") && code == DiagnosticCode.OUT_OF_RANGE) {
            message = new Phrase("studio.next.points", diagnostic.message().mentions());
        } else if (key.equals("find") && isNoSingleThing(draft, diagnostic, slot)) {
            message = Phrase.of(TimeEdits.isOn(draft) ? "studio.next.not-a-result" : "studio.next.not-askable")
                    .with("text", draft.text(slot));
        } else if (slot.steps().size() == 2
                && code == DiagnosticCode.INVALID_VALUE
                && QuestionEdits.kindOf(draft, slot).isEmpty()) {
            message = Phrase.of("studio.next.question-kind");
        } else {
            return advice;
        }
        return new Advice(
                kind, message.with("id", idAt(draft, slot)), advice.part(), advice.focus(), slot, advice.offset());
    }

    /** A symbol with a wrong index is not such a case: the reader's own words say more about it. */
    private static boolean isNoSingleThing(Draft draft, Diagnostic diagnostic, JsonPath slot) {
        boolean takenAsResult = TimeEdits.isOn(draft) || !draft.text(slot).contains("[");
        return takenAsResult
                ? diagnostic.code() == DiagnosticCode.UNKNOWN_REFERENCE
                : LessonFault.NOT_ONE_SYMBOL.isIn(diagnostic);
    }

    private static Phrase lackIn(Draft draft, List<JsonPath> choices) {
        if (choices.size() < 2) {
            return Phrase.of("studio.next.more-choices");
        }
        boolean anyRight = choices.stream()
                .anyMatch(choice -> draft.text(choice.then("right")).equals("true"));
        return Phrase.of(anyRight ? "studio.next.wrong-choice" : "studio.next.right-choice");
    }

    private static String idAt(Draft draft, JsonPath slot) {
        return draft.tree().id(slot.first(2).then("id"));
    }
}
