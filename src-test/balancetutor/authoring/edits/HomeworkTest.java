package balancetutor.authoring.edits;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.algebra.Symbol;
import balancetutor.assignments.Assignment;
import balancetutor.assignments.MarkingScheme;
import balancetutor.authoring.AssignmentWriter;
import balancetutor.authoring.Validation;
import balancetutor.authoring.advice.Advice;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.dynamics.Dynamics;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.entry.RelationType;
import balancetutor.process.relation.Conversion;
import balancetutor.process.relation.Excess;
import balancetutor.text.Words;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.teaching.TeachingMethods;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Textbook problems, entered as a student would. The expected figures are closed forms. */
class HomeworkTest {
    private static Draft enter(Draft draft, boolean atStart, Symbol symbol, String typed) {
        return TimeData.enter(draft, new TimeData.Way(symbol, atStart), typed);
    }

    /** 5 L/min of pure water flush 100 L of brine of 20 g/L: C = 20 exp(-t/20). */
    private static Draft flushed() {
        Draft draft = FlowsheetEdits.addUnit(Drafts.withSpecies("salt"), "tank", ProcessUnit.Type.VESSEL);
        draft = FlowsheetEdits.connect(FlowsheetEdits.connect(draft, "1", null, "tank"), "2", "tank", null);
        draft = draft.withEntry(TimeEdits.DURATION, "30 min");
        draft = enter(draft, false, Quantity.VOLUME.at("tank"), "100 L");
        draft = enter(draft, true, Quantity.CONCENTRATION.at("tank", "salt"), "20 g/L");
        return enter(draft, false, Quantity.VOLUME_FLOW_IN_TIME.at("1"), "5 L/min");
    }

    private static Draft asking(Draft draft, String expression, String unit, String at) {
        return draft.changed(tree -> {
            tree.remove(JsonPath.of("find"));
            tree.remove(JsonPath.of("answers"));
            tree.remove(JsonPath.of("translations"));
            tree.append(
                    JsonPath.of("find"),
                    JsonTree.object("id", "asked", "expression", expression, "unit", unit, "at", at));
        });
    }

    private static double result(Draft draft, String expression, String unit, String at) {
        return requireNonNull(Drafts.values(asking(draft, expression, unit, at)).get("asked"));
    }

    @Test
    void aResultInTimeComesInTheUnitThatIsAskedFor() {
        assertThat(result(flushed(), "C[tank,salt]", "", "")).isCloseTo(20 * Math.exp(-1.5), withinPercentage(1e-3));
        assertThat(result(flushed(), "C[tank,salt]", "mg/L", ""))
                .isCloseTo(2e4 * Math.exp(-1.5), withinPercentage(1e-3));
        assertThat(result(flushed(), "N[tank,salt]", "kg", "start")).isCloseTo(2, withinPercentage(1e-3));
        assertThat(result(flushed(), "C[tank,salt] - 10", "s", "zeroTime"))
                .isCloseTo(1200 * Math.log(2), withinPercentage(1e-3));
    }

    @Test
    void aResultWithNoUnitHasTheLessonsAndOneOfAnotherKindIsRefused() {
        Dynamics dynamics = Drafts.read(asking(flushed(), "C[tank,salt]", "", ""))
                .solve()
                .simulation()
                .dynamics();
        assertThat(dynamics.unitOf(dynamics.description().sought().get(0))).isEqualTo("g/L");
        assertThat(Validation.of(new LessonSource(
                                "",
                                asking(flushed(), "C[tank,salt]", "mol/L", "").text()))
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(DiagnosticCode.WRONG_UNIT);
    }

    @Test
    void aSteadyResultComesInTheUnitThatIsAskedFor() {
        Draft vaporiser = new Draft("""
                {"format": 1, "id": "v", "title": "v", "flowUnit": "kg/h", "energy": "ideal",
                 "species": [{"id": "M", "formula": "CH3OH", "thermo": {"gas": {"cp": "1.6 kJ/kg K"},
                   "liquid": {"cp": "2.53 kJ/kg K"}, "latentHeat": "1100 kJ/kg", "boilingPoint": "64.7 °C"}}],
                 "units": [{"id": "H", "type": "heater"}],
                 "streams": [{"id": "1", "to": "H", "species": ["M"], "phase": "liquid"},
                   {"id": "2", "from": "H", "species": ["M"], "phase": "gas"}],
                 "given": {"m[1]": 500, "T[1]": "20 °C", "T[2]": "120 °C"}}""");
        assertThat(result(vaporiser, "Q[H]", "kW", ""))
                .isCloseTo(500 * (2.53 * 44.7 + 1100 + 1.6 * 55.3) / 3600, within(1e-6));
        assertThat(result(vaporiser, "T[2]", "°F", "")).isCloseTo(248, within(1e-6));
        assertThat(result(vaporiser, "T[2] - T[1]", "°C", "")).isCloseTo(100, within(1e-6));
        assertThat(result(vaporiser, "m[2]", "t/h", "")).isCloseTo(0.5, within(1e-9));
        assertThat(result(vaporiser, "x[2,M]", "%", "")).isCloseTo(100, within(1e-9));
        assertThat(result(vaporiser, "Q[H]/3600", "kW", "")).isCloseTo(180.77375, within(1e-6));
    }

    @Test
    void aLawMayBeTypedAsATextbookPrintsIt() {
        Draft draft = FlowsheetEdits.addUnit(Drafts.withSpecies("A", "B"), "tank", ProcessUnit.Type.VESSEL);
        Draft drained = FlowsheetEdits.connect(draft, "1", "tank", null);
        Map.of(
                        "k CA²",
                        "k*C[tank,A]^2",
                        "0.5 C_A C_B",
                        "0.5*C[tank,A]*C[tank,B]",
                        "k0 e^(-E/RT)",
                        "k0*exp(-E/(R*T[tank]))",
                        "kCA",
                        "k*C[tank,A]",
                        "k[A][B]",
                        "k*C[tank,A]*C[tank,B]",
                        "k0 exp(-E/(R T)) CA",
                        "k0*exp(-E/(R*T[tank]))*C[tank,A]",
                        "vmax CA/(Km + CA)",
                        "vmax*C[tank,A]/(Km + C[tank,A])",
                        "1e-3 * C[tank,A] - CA0",
                        "1e-3 * C[tank,A] - CA0",
                        "0.05 L/mol",
                        "0.05 L/mol")
                .forEach((typed, spelt) ->
                        assertThat(LawNotation.spelt(drained, "tank", typed)).isEqualTo(spelt));
        Map.of(
                        "c sqrt(V)", "c*sqrt(V[tank])",
                        "0.1 V L/h", "0.1*V[tank] L/h",
                        "2 + 0.1 t", "2 + 0.1*t",
                        "5 m³/h", "5 m³/h",
                        "5 pints/min", "5 pints/min")
                .forEach((typed, spelt) -> assertThat(
                                LawNotation.spelt(drained, Quantity.VOLUME_FLOW_IN_TIME.at("1"), typed))
                        .isEqualTo(spelt));
    }

    @Test
    void theBundledLawsAreLeftAsTheyAre() {
        for (String id : List.of(
                "toluene-spill", "methane-room", "catalyst-batch", "ideal-reactors", "draining-tank", "ventilation")) {
            Draft draft = Drafts.bundled(id);
            TimeEdits.expressions(draft.tree()).stream()
                    .map(draft::text)
                    .forEach(
                            law -> assertThat(LawNotation.spelt(draft, "", law)).isEqualTo(law));
            TimeData.stated(draft, TimeData.GIVEN)
                    .forEach((symbol, slot) -> assertThat(LawNotation.spelt(draft, symbol, draft.text(slot)))
                            .isEqualTo(draft.text(slot)));
        }
    }

    @Test
    void theFirstFlowChoosesTheLessonsUnitAndNoLaterOneDoes() {
        DataTable flows = new DataTable(Quantity.MASS_FLOW, false);
        Draft byMoles = flows.type(Drafts.evaporator(), "1", DataTable.TOTAL, "100 kmol/h");
        assertThat(byMoles.outline().flowUnit()).hasToString("kmol/h");
        assertThat(DataTable.given(byMoles)).containsOnlyKeys(Quantity.MOLAR_FLOW.at("1"));
        Draft second = flows.type(
                flows.type(Drafts.evaporator(), "1", DataTable.TOTAL, "100"), "2", DataTable.TOTAL, "2 mol/s");
        assertThat(second.outline().flowUnit()).hasToString("kg/h");
    }

    /** Benzene and hydrogen in 1 make cyclohexane in R; S returns some of both in 5, which is 22.74 mol % benzene. */
    private static Draft cyclohexaneLoop() {
        Draft draft = Drafts.withSpecies("benzene", "hydrogen", "cyclohexane");
        draft = FlowsheetEdits.addUnit(
                FlowsheetEdits.addUnit(draft, "R", ProcessUnit.Type.REACTOR), "S", ProcessUnit.Type.SEPARATOR);
        draft = FlowsheetEdits.connect(FlowsheetEdits.connect(draft, "1", null, "R"), "3", "R", "S");
        draft = FlowsheetEdits.connect(FlowsheetEdits.connect(draft, "4", "S", null), "5", "S", "R");
        draft = ChemistryEdits.addReaction(draft, "R", "Benzene + 3 hydrogen -> cyclohexane");
        for (String stream : List.of("1", "4", "5")) {
            draft = FlowsheetEdits.spread(draft, stream, List.of("C6H6", "H2"));
        }
        return FlowsheetEdits.carry(draft, "4", "C6H12", true);
    }

    private static Draft relating(Draft draft, RelationType type, @Nullable String unit, String species, String value) {
        JsonPath added =
                JsonPath.of("relations", draft.items(JsonPath.of("relations")).size());
        return RelationEdits.add(draft, type, unit)
                .withText(added.then("species"), species)
                .withFigure(added.then("value"), value);
    }

    private static List<String> adviceOn(Draft draft) {
        return DraftReview.of(draft).advice().stream()
                .map(each -> Words.english().plain(each.message()))
                .toList();
    }

    @Test
    void aLoopIsEnteredInTheTextbooksWordsWithNoChoiceOfUnitOrOfVolume() {
        assertThat(adviceOn(cyclohexaneLoop())).singleElement().asString().contains("drawing", "Relations");
        Draft draft = new DataTable(Quantity.MASS_FLOW, true).type(cyclohexaneLoop(), "5", "C6H6", "22.74 mol%");
        draft = relating(draft, Conversion.TYPE, null, "C6H6", "20 %");
        draft = relating(draft, Conversion.TYPE, null, "C6H6", "95 %");
        draft = relating(draft, Excess.TYPE, null, "H2", "20 %");
        // For 100 of benzene and 360 of hydrogen, 95 reacts, so 475 enters the reactor and 375 is recycled.
        assertThat(result(draft, "n[5]/n[1]", "", "")).isCloseTo(375 / 0.2274 / 460, within(1e-9));
        assertThat(adviceOn(new DataTable(Quantity.MOLAR_FLOW, true).type(draft, "1", "H2", "9 wt%")))
                .singleElement()
                .asString()
                .contains("Show by mass");
    }

    @Test
    void conversionsThatAgreeOnlyWhereNothingIsFedAreAMistake() {
        Draft draft = new DataTable(Quantity.MASS_FLOW, true).type(cyclohexaneLoop(), "5", "C6H6", "22.74 mol%");
        draft = relating(relating(draft, Conversion.TYPE, "R", "C6H6", "20 %"), Conversion.TYPE, "R", "C6H6", "95 %");
        assertThat(DraftReview.of(draft).isSolved()).isFalse();
        assertThat(DraftReview.of(draft).advice().get(0).kind()).isEqualTo(Advice.Kind.MISTAKE);
    }

    @Test
    void aReactionNamesIsomersByNameAndNeverByTheirFormula() {
        Draft draft = FlowsheetEdits.addUnit(
                Drafts.withSpecies("1-butene", "cis-2-butene", "CO"), "R", ProcessUnit.Type.REACTOR);
        for (int i = 0; i < 2; i++) {
            draft = draft.withText(JsonPath.of("species", i, "formula"), "C4H8");
        }
        List<String> ids = IdKind.SPECIES.idsIn(draft);
        JsonPath reaction = JsonPath.of("units", 0, "reactions", 0);
        assertThat(ChemistryEdits.addReaction(draft, "R", "2 1-butene + Co-->cis-2-butene")
                        .text(reaction.then("equation")))
                .isEqualTo("2 " + ids.get(0) + " + Co-->" + ids.get(1));
        EditResult vague = ChemistryEdits.balance(
                ChemistryEdits.addReaction(draft, "R", "C4H8 -> C2H4"), reaction, Words.english()::plain);
        assertThat(vague.message().key()).isEqualTo("studio.balance.isomers");
    }

    @Test
    void aSteadyReactorNeedsNoDuration() {
        Draft draft = FlowsheetEdits.addUnit(
                TimeSwitch.turn(Drafts.withSpecies("A", "B"), true), "R", ProcessUnit.Type.REACTOR);
        JsonPath reactions = draft.outline().unit("R").then("reactions");
        draft = draft.changed(
                tree -> tree.append(reactions, JsonTree.object("id", "r", "equation", "A -> B", "rate", "0.3*C[R,A]")));
        draft = FlowsheetEdits.connect(FlowsheetEdits.connect(draft, "1", null, "R"), "2", "R", null);
        draft = enter(draft, false, Quantity.VOLUME.at("R"), "20");
        draft = enter(draft, false, Quantity.VOLUME_FLOW_IN_TIME.at("1"), "2");
        draft = enter(draft, false, Quantity.CONCENTRATION.at("1", "A"), "2");
        assertThat(DraftReview.of(draft).advice()).isEmpty();
        assertThat(result(draft, "C[2,A]", "", "")).isCloseTo(2 / (1 + 0.3 * 10), within(1e-6));
    }

    @Test
    void anAssignmentLeavesOutWhatWasSetAside() {
        Draft turned = TimeSwitch.turn(TimeSwitch.turn(flushed(), false), true);
        assertThat(turned.text()).contains("setAside");
        Assignment assignment = new Assignment(
                "Test",
                "",
                TeachingMethods.CURRENT,
                Mode.TEST,
                Set.of(Stage.DATA),
                MarkingScheme.USUAL,
                List.of(Drafts.read(turned)));
        assertThat(AssignmentWriter.write(assignment)).contains("C[tank,salt]").doesNotContain("setAside", "metadata");
    }
}
