package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Lessons in time, as Studio's forms write them. */
class TimeEditsTest {
    private final Words words = Words.english();

    /** 100 L of brine at 2 mol/L, with 5 L/min of water in and 8 L/min out. */
    private static Draft tank() {
        Draft draft = FlowsheetEdits.addUnit(Drafts.withSpecies("salt", "water"), "tank", ProcessUnit.Type.VESSEL);
        draft = FlowsheetEdits.connect(FlowsheetEdits.connect(draft, "1", null, "tank"), "2", "tank", null);
        draft = enter(enter(draft, "V[tank]", true, "100"), "C[tank,salt]", true, "2 M");
        draft = enter(enter(draft, "q[1]", false, "5"), "q[2]", false, "5 + extra");
        draft = TimeEdits.define(draft, "extra")
                .withFigure(TimeEdits.DEFINE.then(0).then("expression"), "3");
        draft = RelationEdits.addFind(draft.withFigure(TimeEdits.DURATION, "20 min"));
        return draft.withText(JsonPath.of("find", 0, "id"), "left")
                .withText(JsonPath.of("find", 0, "expression"), "C[tank,salt]");
    }

    @Test
    void aTankBuiltByItsQuestionsFollowsTheClosedForm() {
        // C = C0 (V/V0)^(5/3), with V = 100 − 3t.
        assertThat(DraftReview.of(tank()).resultInTime("left").orElseThrow())
                .isCloseTo(2 * Math.pow(0.4, 5.0 / 3), within(1e-6));
        assertThat(DraftReview.of(tank().withText(JsonPath.of("find", 0, "at"), "10 min"))
                        .resultInTime("left")
                        .orElseThrow())
                .isCloseTo(2 * Math.pow(0.7, 5.0 / 3), within(1e-6));
        assertThat(DraftReview.of(tank()).isSolved()).isTrue();
    }

    @Test
    void whatIsNotWrittenYetIsANextStepInTheWordsOfTheForms() {
        Draft draft = FlowsheetEdits.addUnit(Drafts.withSpecies("A", "B"), "tank", ProcessUnit.Type.VESSEL);
        assertThat(advice(draft)).hasSize(3).first().asString().startsWith("NEXT FLOWSHEET Nothing happens in");
        draft = ChemistryEdits.addReaction(draft, "tank", "A -> B");
        assertThat(advice(draft))
                .containsExactly(
                        "NEXT FLOWSHEET Write the rate of reaction 1, under its equation.",
                        "NEXT DATA Fill in “Constant volume (tank)” on the Data page.",
                        "NEXT DATA Say how long the run lasts, on the Data page.");
        draft = enter(draft, "V[tank]", false, "2")
                .withFigure(TimeEdits.DURATION, "5")
                .withText(JsonPath.of("units", 0, "reactions", 0, "rate"), "k*C[tank,A]");
        assertThat(advice(draft)).singleElement().asString().startsWith("NEXT RELATIONS A law uses k.");
        assertThat(advice(TimeEdits.define(draft, "k")))
                .containsExactly("NEXT RELATIONS Write the value or the expression of k.");
        assertThat(advice(enter(tank(), "q[2]", false, "")))
                .singleElement()
                .asString()
                .startsWith("NEXT DATA")
                .doesNotContain("\"");
    }

    @Test
    void switchingThereAndBackChangesNoLesson() {
        for (LessonSource source : Course.bundled()) {
            Draft original = new Draft(source.text());
            boolean on = TimeEdits.isOn(original);
            Draft other = TimeSwitch.turn(original, !on);
            assertThat(TimeEdits.isOn(other)).isEqualTo(!on);
            assertThat(advice(other)).as(source.file()).noneMatch(each -> each.contains(" TEXT "));
            assertThat(TimeSwitch.turn(other, on)
                            .without(JsonPath.of("metadata"))
                            .tree()
                            .root)
                    .as(source.file())
                    .isEqualTo(original.without(JsonPath.of("metadata")).tree().root);
        }
    }

    @Test
    void whatIsSetAsideFollowsRenamingAndRemoving() {
        Draft steady = Renaming.rename(
                Renaming.rename(TimeSwitch.turn(tank(), false), IdKind.UNIT, "tank", "T"), IdKind.SPECIES, "salt", "S");
        assertThat(Drafts.values(TimeSwitch.turn(steady, true)).get("C[T,S]"))
                .isCloseTo(2 * Math.pow(0.4, 5.0 / 3), within(1e-6));
        // With no feed, the brine keeps its strength.
        Draft unfed = TimeSwitch.turn(Removal.remove(steady, IdKind.STREAM, "1"), true)
                .withFigure(TimeEdits.DURATION, "10");
        assertThat(Drafts.values(unfed).get("left")).isCloseTo(2, within(1e-6));
    }

    @Test
    void removingTakesAlongTheLawsAndCurvesThatRestOnIt() {
        JsonPath plot = TimeEdits.PLOTS.then(0);
        Draft draft = TimeEdits.addCurve(TimeEdits.addPlot(tank()), plot);
        draft = TimeEdits.draw(
                TimeEdits.draw(draft, plot.then("curves").then(0), "left"),
                plot.then("curves").then(1),
                "extra*V[tank]");
        assertThat(Renaming.rename(draft, IdKind.FIND, "left", "c").text()).contains("\"find\": \"c\"");
        assertThat(Renaming.rename(
                                draft.withText(JsonPath.of("statement"), "An extra `2*extra`."),
                                IdKind.DEFINITION,
                                "extra",
                                "d")
                        .text())
                .contains("5 + d", "d*V[tank]", "An extra `2*d`.");
        assertThat(Removal.remove(draft, IdKind.DEFINITION, "extra").text())
                .doesNotContain("extra", "q[2]")
                .contains("q[1]", "\"find\": \"left\"");
        assertThat(Removal.remove(draft, IdKind.SPECIES, "salt").text())
                .doesNotContain("salt", "left")
                .contains("extra*V[tank]");
        assertThat(Removal.remove(draft, IdKind.UNIT, "tank").text()).doesNotContain("tank", "plots");
        assertThat(List.of("t", "extra", "exp"))
                .allMatch(id -> IdKind.DEFINITION.objectionTo(id, tank()).isPresent());
        assertThat(IdKind.STREAM.objectionTo("tank", draft)).isPresent();
    }

    @Test
    void everyFigureCanVaryAndTheStatementTellsIt() {
        Draft draft = tank();
        while (!ParameterEdits.fixedFigures(draft).isEmpty()) {
            draft = ParameterEdits.vary(
                    draft, ParameterEdits.fixedFigures(draft).get(0), "");
        }
        assertThat(IdKind.PARAMETER.idsIn(draft)).hasSize(5).contains("extra");
        assertThat(Drafts.values(draft).get("left")).isCloseTo(2 * Math.pow(0.4, 5.0 / 3), within(1e-6));
        assertThat(Drafts.read(new StatementWriter(draft, words::plain).completed())
                        .statement())
                .contains(
                        "Volume at the start (tank): 100 L.",
                        "`q[2] = 5 + extra` L/min",
                        "`extra` = 3",
                        "follow them for 20 min");
    }

    @Test
    void aFeedThatIsAnAmountAloneBringsNoSolvent() {
        Draft dosed = TimeData.move(enter(tank(), "q[2]", false, "0"), way("q[1]", false), way("n[1]", false));
        dosed = FlowsheetEdits.carry(dosed, "1", "salt", true);
        // 5 mol/min for 20 min, on top of 200 mol in 100 L.
        assertThat(Drafts.values(dosed).get("left")).isCloseTo(3, within(1e-6));
        assertThat(TimeData.move(dosed, way("n[1]", false), way("q[1]", false)).flowsheet().stream("1")
                        .species())
                .contains("H2O");
        assertThat(advice(enter(enter(tank(), "C[1,salt]", false, "1"), "C[tank,salt]", true, "200 g/L")))
                .singleElement()
                .asString()
                .contains("Lesson in");
    }

    @Test
    void aHeatedTankIsLedToItsEnergyBalance() {
        Draft draft = FlowsheetEdits.addUnit(Drafts.withSpecies("water"), "tank", ProcessUnit.Type.VESSEL);
        draft = EnergyEdits.exchange(draft.withFigure(TimeEdits.DURATION, "2 min"), "tank", Quantity.HEAT, true);
        draft = enter(enter(draft, "V[tank]", false, "1"), "T[tank]", true, "20 C");
        assertThat(advice(draft)).containsExactly("NEXT DATA Fill in “Heat that enters (tank)” on the Data page.");
        draft = enter(draft, "Q[tank]", false, "1 kW");
        assertThat(advice(draft)).containsExactly("NEXT DATA C[tank,H2O] is needed. Fill it in on the Data page.");
        // 120 kJ into 1 kg of water, at 4.18 kJ/(kg K).
        assertThat(Drafts.values(enter(draft, "C[tank,H2O]", false, "55.5")).get("T[tank]"))
                .isCloseTo(293.15 + 120 / 4.18, within(0.2));
    }

    private static TimeData.Way way(String symbol, boolean atStart) {
        return new TimeData.Way(SymbolScanner.parseInTime(symbol).orElseThrow(), atStart);
    }

    private List<String> advice(Draft draft) {
        return DraftReview.of(draft).advice().stream()
                .map(each -> each.kind() + " " + each.part() + " " + words.plain(each.message()))
                .toList();
    }

    private static Draft enter(Draft draft, String symbol, boolean atStart, String typed) {
        return TimeData.enter(draft, way(symbol, atStart), typed);
    }
}
