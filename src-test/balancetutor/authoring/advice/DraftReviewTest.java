package balancetutor.authoring.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.authoring.edits.Drafts;
import balancetutor.authoring.edits.FlowsheetEdits;
import balancetutor.authoring.edits.RelationEdits;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.method.FreedomColumn;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.process.entry.RelationType;
import balancetutor.process.entry.RelationTypes;
import balancetutor.process.relation.Equilibrium;
import balancetutor.process.relation.Ratio;
import balancetutor.report.drawing.ManualLayout;
import balancetutor.text.Words;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DraftReviewTest {
    private final Words words = Words.english();

    @Test
    void whatIsNotDrawnYetIsANextStepAndNoMistake() {
        Draft draft = Draft.blank("t");
        assertThat(keys(draft)).containsExactly("studio.next.species", "studio.next.unit");
        draft = FlowsheetEdits.addUnit(Drafts.withSpecies("A"), "T", ProcessUnit.Type.SPLITTER);
        assertThat(keys(draft)).containsExactly("studio.next.inlet");
        draft = FlowsheetEdits.connect(draft, "1", null, "T");
        assertThat(keys(draft)).containsExactly("studio.next.outlet", "studio.next.carry");
        assertThat(DraftReview.of(draft).advice().get(1).focus()).isEqualTo(Focus.onStream("1"));
    }

    @Test
    void theCountFollowsTheDataAndGoesOnWhileSomethingIsUnfinished() {
        // Five flows and fractions, less two balances.
        Draft draft = Drafts.evaporator();
        assertThat(left(draft)).isEqualTo(3);
        draft = draft.withFigure(JsonPath.of("given", "m[1]"), "500")
                .withFigure(JsonPath.of("given", "x[1,salt]"), "4 %");
        assertThat(left(FlowsheetEdits.addUnit(
                        RelationEdits.add(draft, Ratio.TYPE, null), "M", ProcessUnit.Type.MIXER)))
                .isEqualTo(1);
        DraftReview solved = DraftReview.of(draft.withFigure(JsonPath.of("given", "x[3,salt]"), "25 %"));
        assertThat(solved.isSolved()).isTrue();
        assertThat(solved.valueOf(Symbol.of("m", "2")).orElseThrow()).isCloseTo(420, within(1e-9));
    }

    @Test
    void eachNewRelationAsksForOneThingAtATime() {
        Draft lesson = Drafts.bundled("recycle-and-purge");
        for (RelationType type : RelationTypes.all()) {
            assertThat(DraftReview.of(RelationEdits.add(lesson, type, null)).advice())
                    .as(type.key())
                    .singleElement()
                    .satisfies(advice -> {
                        assertThat(advice.kind()).isEqualTo(Advice.Kind.NEXT);
                        // An equilibrium's form may stay empty; it is the outlet's state that is then missing.
                        assertThat(words.plain(advice.message()))
                                .startsWith(
                                        type == Equilibrium.TYPE
                                                ? "The data are one short"
                                                : words.plain(type.title()) + ": fill in");
                    });
            type.fields()
                    .forEach(field -> assertThat(words.plain(type.label(field))).isNotBlank());
        }
    }

    @Test
    void aMistakePointsAtItsCellItsStreamAndItsText() {
        JsonPath slot = JsonPath.of("given", "m[3]");
        Draft draft =
                new Draft(Drafts.evaporator().withFigure(slot, "-5").text().replace("\n", "\r\n"));
        Advice advice = DraftReview.of(draft).advice().get(0);
        assertThat(List.of(advice.kind(), advice.part(), advice.focus(), advice.slot()))
                .containsExactly(Advice.Kind.MISTAKE, LessonPart.DATA, Focus.onStream("3"), slot);
        assertThat(draft.text().substring(advice.offset())).startsWith("-5");
    }

    @Test
    void aDamagedLessonIsAlwaysReviewedDrawnAndPutIntoWords() {
        Random random = new Random(2);
        List<JsonElement> junk = List.of(
                JsonTree.figure("-1"),
                JsonTree.figure(""),
                JsonTree.figure("m[9,9,9]"),
                new JsonArray(),
                new JsonObject());
        for (LessonSource source : Course.bundled()) {
            Draft draft = new Draft(source.text())
                    .without(JsonPath.of("translations"))
                    .without(JsonPath.of("statement"));
            for (int step = 0; step < 12; step++) {
                JsonPath slot = draft.slotAt(random.nextInt(draft.text().length()));
                if (!slot.steps().isEmpty()) {
                    draft = random.nextBoolean()
                            ? draft.without(slot)
                            : draft.changed(tree -> tree.put(
                                    slot, junk.get(random.nextInt(junk.size())).deepCopy()));
                }
                DraftReview review = DraftReview.of(draft);
                assertThat(review.solution() != null
                                || review.run() != null
                                || !review.advice().isEmpty())
                        .as(draft.text())
                        .isTrue();
                review.advice()
                        .forEach(advice ->
                                assertThat(words.plain(advice.message())).isNotBlank());
                assertThat(new StatementWriter(draft, words::plain).text()).contains("Find");
                assertThat(ManualLayout.of(draft.flowsheet(), ManualLayout.centres(draft.flowsheet(), Map.of()))
                                .bodies())
                        .hasSameSizeAs(draft.flowsheet().units());
            }
        }
        assertThat(keys(new Draft("{ \"id\": "))).containsExactly("json.cut-short");
    }

    private static List<String> keys(Draft draft) {
        return DraftReview.of(draft).advice().stream()
                .map(advice -> advice.message().key())
                .toList();
    }

    private static int left(Draft draft) {
        return DraftReview.of(draft).freedom().get(0).count(FreedomColumn.Row.DOF);
    }
}
