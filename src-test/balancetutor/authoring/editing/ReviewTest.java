package balancetutor.authoring.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.lesson.Course;
import balancetutor.lesson.LessonSource;
import balancetutor.method.FreedomColumn;
import balancetutor.process.Focus;
import balancetutor.process.Unit;
import balancetutor.report.drawing.Sketch;
import balancetutor.text.Words;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReviewTest {
    private final Words words = Words.english();

    @Test
    void whatIsNotDrawnYetIsANextStepAndNoMistake() {
        Draft draft = Draft.blank("t");
        assertThat(keys(draft)).containsExactly("studio.next.species", "studio.next.unit");
        draft = FlowsheetEdits.addUnit(Drafts.withSpecies("A"), "T", Unit.Type.SPLITTER);
        assertThat(keys(draft)).containsExactly("studio.next.inlet");
        draft = FlowsheetEdits.connect(draft, "1", null, "T");
        assertThat(keys(draft)).containsExactly("studio.next.outlet", "studio.next.carry");
        assertThat(Review.of(draft).advice().get(1).focus()).isEqualTo(Focus.onStream("1"));
    }

    @Test
    void theCountFollowsTheDataAndGoesOnWhileSomethingIsUnfinished() {
        // Five flows and fractions, less two balances.
        Draft draft = Drafts.evaporator();
        assertThat(left(draft)).isEqualTo(3);
        draft = draft.withFigure(Slot.of("given", "m[1]"), "500").withFigure(Slot.of("given", "x[1,salt]"), "4 %");
        assertThat(left(FlowsheetEdits.addUnit(Relations.add(draft, RelationType.RATIO, null), "M", Unit.Type.MIXER)))
                .isEqualTo(1);
        Review solved = Review.of(draft.withFigure(Slot.of("given", "x[3,salt]"), "25 %"));
        assertThat(solved.isSolved()).isTrue();
        assertThat(solved.valueOf(Symbol.of("m", "2")).orElseThrow()).isCloseTo(420, within(1e-9));
    }

    @Test
    void eachNewRelationAsksForOneThingAtATime() {
        Draft lesson = Drafts.bundled("recycle-and-purge");
        for (RelationType type : RelationType.values()) {
            assertThat(Review.of(Relations.add(lesson, type, null)).advice())
                    .as(type.key())
                    .singleElement()
                    .satisfies(advice -> {
                        assertThat(advice.kind()).isEqualTo(Advice.Kind.NEXT);
                        // An equilibrium's form may stay empty; it is the outlet's state that is then missing.
                        assertThat(words.plain(advice.message()))
                                .startsWith(
                                        type == RelationType.EQUILIBRIUM
                                                ? "The data are one short"
                                                : words.plain(type.title()) + ": fill in");
                    });
            type.questions()
                    .forEach(question ->
                            assertThat(words.plain(type.label(question.key()))).isNotBlank());
        }
    }

    @Test
    void aMistakePointsAtItsCellItsStreamAndItsText() {
        Slot slot = Slot.of("given", "m[3]");
        Draft draft =
                new Draft(Drafts.evaporator().withFigure(slot, "-5").text().replace("\n", "\r\n"));
        Advice advice = Review.of(draft).advice().get(0);
        assertThat(List.of(advice.kind(), advice.part(), advice.focus(), advice.slot()))
                .containsExactly(Advice.Kind.MISTAKE, Part.DATA, Focus.onStream("3"), slot);
        assertThat(draft.text().substring(advice.offset())).startsWith("-5");
    }

    @Test
    void aDamagedLessonIsAlwaysReviewedDrawnAndPutIntoWords() {
        Random random = new Random(2);
        List<JsonElement> junk =
                List.of(Tree.figure("-1"), Tree.figure(""), Tree.figure("m[9,9,9]"), new JsonArray(), new JsonObject());
        for (LessonSource source : Course.bundled()) {
            Draft draft =
                    new Draft(source.text()).without(Slot.of("translations")).without(Slot.of("statement"));
            for (int step = 0; step < 12; step++) {
                Slot slot = draft.slotAt(random.nextInt(draft.text().length()));
                if (!slot.steps().isEmpty()) {
                    draft = random.nextBoolean()
                            ? draft.without(slot)
                            : draft.changed(tree -> tree.put(
                                    slot, junk.get(random.nextInt(junk.size())).deepCopy()));
                }
                Review review = Review.of(draft);
                assertThat(review.solution() != null
                                || review.run() != null
                                || !review.advice().isEmpty())
                        .as(draft.text())
                        .isTrue();
                review.advice()
                        .forEach(advice ->
                                assertThat(words.plain(advice.message())).isNotBlank());
                assertThat(new Statement(draft, words::plain).text()).contains("Find");
                assertThat(Sketch.of(draft.flowsheet(), Sketch.centres(draft.flowsheet(), Map.of()))
                                .bodies())
                        .hasSameSizeAs(draft.flowsheet().units());
            }
        }
        assertThat(keys(new Draft("{ \"id\": "))).containsExactly("json.cut-short");
    }

    private static List<String> keys(Draft draft) {
        return Review.of(draft).advice().stream()
                .map(advice -> advice.message().key())
                .toList();
    }

    private static int left(Draft draft) {
        return Review.of(draft).freedom().get(0).count(FreedomColumn.Row.DOF);
    }
}
