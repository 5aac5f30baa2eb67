package balancetutor.authoring.edits;

import static balancetutor.authoring.edits.QuestionEdits.CONCLUSION;
import static balancetutor.authoring.edits.QuestionEdits.QUESTIONS;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.QuestionEdits.AnswerKind;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.LessonQuestion.Choice;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.text.Words;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class QuestionEditsTest {
    private static final JsonPath SPANISH = JsonPath.of("translations", "es");
    private static final JsonPath WHY = QUESTIONS.then(2);
    private static final Draft BRINE = new Draft("""
            {"format": 1, "id": "brine", "title": "Brine", "flowUnit": "kg/h", "parameters": {"feed": 100},
             "species": [{"id": "S"}, {"id": "W"}], "units": [{"id": "E", "type": "separator"}],
             "streams": [{"id": "1", "to": "E", "species": ["S", "W"]}, {"id": "2", "from": "E", "species": ["W"]},
                         {"id": "3", "from": "E", "species": ["S", "W"]}],
             "given": {"m[1]": "feed", "x[1,S]": 0.1, "x[3,S]": 0.4},
             "find": [{"id": "cost", "label": "Steam cost", "expression": "2*m[2]", "unit": "$/h"}],
             "questions": [
               {"id": "a", "text": "How much water is left?", "find": "m[3,W]"},
               {"id": "b", "text": "What does it cost?", "find": "cost"}, // In dollars.
               {"id": "c", "text": "What is m[2]?", "choices": [
                 {"text": "Water.", "right": true}, {"text": "Brine.", "feedback": "See m[3]."}, {"text": "Salt."}]}
             ],
             "conclusion": "Of {feed} kg/h, {a} of water is left, for {b}.",
             "translations": {"es": {"find": {"cost": "Coste"}, "conclusion": "Quedan {a}, por {b}.", "questions": {
               "a": "¿Cuánta agua queda?", "b": {"text": "¿Cuánto cuesta?"},
               "c": {"choices": ["Agua.", "Salmuera.", "Sal."]}}}}}""");

    private static final Draft UNASKED = BRINE.without(QUESTIONS)
            .without(SPANISH.then("questions"))
            .withText(CONCLUSION, "It costs {cost}.")
            .withText(SPANISH.then("conclusion"), "Cuesta {cost}.");

    private static Lesson inSpanish(Draft draft) throws InvalidLessonException {
        return LessonReader.read(new LessonSource("", draft.text()), Map.of(), "es");
    }

    private static List<Choice> spanishChoices(Draft draft) throws InvalidLessonException {
        return ((LessonQuestion.MultipleChoice) inSpanish(draft).questions().get(2)).choices();
    }

    @Test
    void aQuestionOfEachKindIsAddedUnderTheNextFreeLetter() {
        Draft draft = QuestionEdits.add(BRINE.withFigure(JsonPath.of("parameters", "d"), "1"), AnswerKind.NUMBER);
        draft = QuestionEdits.add(QuestionEdits.add(draft, AnswerKind.CHOICE), AnswerKind.WORDS);
        assertThat(IdKind.QUESTION.idsIn(draft)).containsExactly("a", "b", "c", "e", "f", "g");
        assertThat(QuestionEdits.withFind(draft, QUESTIONS.then(3), "m2").text())
                .contains(
                        "{ \"id\": \"e\", \"text\": \"\", \"find\": \"m[2]\" }",
                        "\"choices\": [{ \"text\": \"\" }, { \"text\": \"\" }]",
                        "\"modelAnswer\": \"\"");
        assertThat(QuestionEdits.withFind(draft, QUESTIONS.then(3), "cost")
                        .text(QUESTIONS.then(3).then("find")))
                .isEqualTo("cost");
    }

    @Test
    void aMovedQuestionTakesItsCommentAlong() {
        Draft moved = QuestionEdits.move(BRINE, QUESTIONS.then(1), -1);
        assertThat(Drafts.read(moved).questions())
                .extracting(LessonQuestion::id)
                .containsExactly("b", "a", "c");
        assertThat(moved.text()).contains("\"cost\"}, // In dollars.");
        assertThat(QuestionEdits.move(BRINE, QUESTIONS.then(0), -1)).isSameAs(BRINE);
        assertThat(QuestionEdits.move(BRINE, WHY, 1)).isSameAs(BRINE);
    }

    @Test
    void translatedChoicesStayInStep() throws InvalidLessonException {
        JsonPath choices = WHY.then("choices");
        Draft draft = QuestionEdits.move(BRINE, choices.then(0), 1);
        draft = QuestionEdits.addChoice(QuestionEdits.removeChoice(draft, choices.then(2)), WHY);
        draft = QuestionEdits.withRequired(draft, choices.then(2).then("text"), "Air.");
        assertThat(spanishChoices(draft))
                .containsExactly(
                        new Choice("Salmuera.", false, "See m[3]."),
                        new Choice("Agua.", true, ""),
                        new Choice("Air.", false, ""));
    }

    @Test
    void aQuestionOfTwoKindsIsSettledOnOne() {
        Draft both = BRINE.withText(WHY.then("modelAnswer"), "Water.");
        assertThat(QuestionEdits.kindOf(both, WHY)).isEmpty();
        assertThat(Drafts.read(QuestionEdits.withKind(both, WHY, AnswerKind.WORDS))
                        .questions())
                .contains(new LessonQuestion.Open("c", "What is m[2]?", 1, "Water."));
    }

    @Test
    void renamingReachesQuestionsAndTheConclusion() throws InvalidLessonException {
        Draft draft = Renaming.rename(BRINE, IdKind.STREAM, "3", "L");
        draft = Renaming.rename(draft, IdKind.SPECIES, "W", "H2O");
        draft = Renaming.rename(draft, IdKind.FIND, "cost", "bill");
        draft = Renaming.rename(draft, IdKind.QUESTION, "a", "left");
        draft = Renaming.rename(draft, IdKind.PARAMETER, "feed", "F");
        assertThat(draft.text())
                .contains("\"find\": \"m[L,H2O]\"", "\"find\": \"bill\"", "See m[L].", "Of {F} kg/h, {left} of water");
        assertThat(inSpanish(draft).conclusion()).isEqualTo("Quedan {left}, por {b}.");
        assertThat(inSpanish(draft).questions().get(0).text()).isEqualTo("¿Cuánta agua queda?");
    }

    @Test
    void aUnitAndAReactionAreRenamedInWhatIsAsked() {
        Draft draft = new Draft("""
                {"units": [{"id": "R", "reactions": [{"id": "1"}]}], "streams": [{"id": "1"}],
                 "questions": [{"id": "R", "find": "Q[R]"}, {"id": "1", "find": "G[1,A]"}], "conclusion": "{R} {1}"}""");
        assertThat(Renaming.rename(Renaming.rename(draft, IdKind.UNIT, "R", "K"), IdKind.REACTION, "1", "main")
                        .text())
                .contains("\"R\", \"find\": \"Q[K]\"", "\"1\", \"find\": \"G[main,A]\"", "{R} {1}");
        assertThat(Renaming.rename(draft, IdKind.QUESTION, "1", "b").text()).contains("G[1,A]", "{R} {b}");
    }

    @Test
    void aQuestionAndAParameterCannotShareAName() {
        assertThat(Renaming.rename(BRINE, IdKind.QUESTION, "a", "feed")).isSameAs(BRINE);
        assertThat(Renaming.rename(BRINE, IdKind.PARAMETER, "feed", "a")).isSameAs(BRINE);
    }

    @Test
    void withNoQuestionsTheConclusionFollowsTheResults() throws InvalidLessonException {
        assertThat(Renaming.rename(UNASKED, IdKind.FIND, "cost", "bill").text())
                .contains("It costs {bill}.", "Cuesta {bill}.");
        assertThat(Removal.remove(UNASKED, IdKind.FIND, "cost").text()).doesNotContain("conclusion");
        Draft asked = QuestionEdits.add(UNASKED, AnswerKind.WORDS);
        assertThat(IdKind.QUESTION.idsIn(asked)).containsExactly("cost", "a");
        assertThat(inSpanish(Removal.remove(asked, IdKind.QUESTION, "a")).questions())
                .extracting(LessonQuestion::text)
                .containsExactly("Coste");
    }

    @Test
    void aRemovalTakesTheQuestionsThatAskForItAndSaysSo() {
        Draft draft = Removal.remove(BRINE, IdKind.STREAM, "2");
        assertThat(Drafts.read(draft).questions())
                .extracting(LessonQuestion::id)
                .containsExactly("a", "c");
        assertThat(draft.text()).doesNotContain("conclusion", "¿Cuánto cuesta?");
        assertThat(Words.english()
                        .plain(Removal.losses(BRINE, draft, IdKind.STREAM, "2").orElseThrow()))
                .contains("2 is gone", "Question b had nothing left", "closing sentence is gone");
        assertThat(IdKind.QUESTION.idsIn(Removal.remove(BRINE, IdKind.SPECIES, "W")))
                .containsExactly("b", "c");
    }

    @Test
    void aQuestionThatIsNotQuotedGoesAlone() {
        Draft draft = Removal.remove(BRINE, IdKind.QUESTION, "c");
        assertThat(Drafts.read(draft).conclusion()).isEqualTo("Of 100 kg/h, {a} of water is left, for {b}.");
        assertThat(Removal.losses(BRINE, draft, IdKind.QUESTION, "c")).isEmpty();
    }

    @Test
    void questionsWaitWhileTheLessonIsInTimeAndFollowEditsThere() throws InvalidLessonException {
        Draft inTime = TimeSwitch.turn(BRINE, true);
        assertThat(inTime.items(QUESTIONS)).isEmpty();
        assertThat(inTime.text(CONCLUSION)).isEmpty();
        assertThat(inTime.members(SPANISH)).isEmpty();
        // This question is another one than the steady lesson's "a".
        inTime = Removal.remove(QuestionEdits.add(inTime, AnswerKind.WORDS), IdKind.QUESTION, "a");
        Draft back = TimeSwitch.turn(Renaming.rename(inTime, IdKind.STREAM, "3", "L"), false);
        assertThat(back.text(QUESTIONS.then(0).then("find"))).isEqualTo("m[L,W]");
        assertThat(spanishChoices(back)).first().isEqualTo(new Choice("Agua.", true, ""));
        assertThat(inSpanish(back).conclusion()).isEqualTo("Quedan {a}, por {b}.");
        assertThat(IdKind.QUESTION.idsIn(TimeSwitch.turn(Removal.remove(inTime, IdKind.STREAM, "2"), false)))
                .containsExactly("a", "c");
    }

    @Test
    void anUpgradeKeepsAUnitThatCannotBeConvertedInTheWording() throws InvalidLessonException {
        Draft upgraded = FormatUpgrade.of(BRINE).draft();
        assertThat(upgraded.text()).contains("\"format\": 2", "What does it cost? ($/h)", "for {b} $/h.");
        assertThat(inSpanish(upgraded).questions().get(1).text()).isEqualTo("¿Cuánto cuesta? ($/h)");
        assertThat(FormatUpgrade.of(UNASKED).draft().text(CONCLUSION)).isEqualTo("It costs {cost} $/h.");
    }
}
