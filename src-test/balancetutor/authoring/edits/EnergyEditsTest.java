package balancetutor.authoring.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import balancetutor.authoring.Validation;
import balancetutor.authoring.advice.Advice;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.advice.LessonPart;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.lesson.LessonSource;
import balancetutor.message.Diagnostic;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.text.Words;
import balancetutor.thermo.Phase;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnergyEditsTest {
    private static final JsonPath THERMO = JsonPath.of("species", 0, "thermo");
    private static final JsonPath FIND = JsonPath.of("find", 0);

    /** 2 kg/s of oil at 4 kJ/(kg K) from 20 to 70 °C take 400 kW; with 160 kW they would leave at 40 °C. */
    private static Draft heater() {
        Draft draft = FlowsheetEdits.addUnit(
                DataTable.withFlowUnit(Drafts.withSpecies("oil"), "kg/s"), "H", ProcessUnit.Type.HEATER);
        draft = FlowsheetEdits.connect(FlowsheetEdits.connect(draft, "1", null, "H"), "2", "H", null);
        draft = EnergyEdits.exchange(FlowsheetEdits.carry(draft, "1", "oil", true), "H", Quantity.HEAT, true);
        draft = ThermoEdits.set(
                EnergyEdits.fillPhases(draft, Phase.LIQUID),
                THERMO.then("liquid").then("cp"),
                "4 kJ/(kg K)");
        draft = EnergyEdits.give(
                EnergyEdits.give(draft, Quantity.TEMPERATURE.at("1"), "20 C"), Quantity.TEMPERATURE.at("2"), "70c");
        return RelationEdits.addFind(draft.withFigure(JsonPath.of("given", "m[1]"), "2"))
                .withText(FIND.then("expression"), "T[2]")
                .withFigure(FIND.then("suppose").then("Q[H]"), "160 kW")
                .withListed(FIND.then("without"), "T[2]", true);
    }

    private static void assertSolves(Draft draft, String duty) {
        Map<String, Double> values = Drafts.values(draft);
        assertThat(values.get(duty)).isCloseTo(400, within(1e-6));
        assertThat(values.get("result")).isCloseTo(313.15, within(1e-6));
    }

    @Test
    void renamingFollowsIntoDutiesPhasesAndOtherCases() {
        Draft draft = EnergyEdits.withPhase(heater(), "2", EnergyEdits.BY_SPECIES);
        draft = Renaming.rename(draft, IdKind.UNIT, "H", "E1");
        draft = Renaming.rename(draft, IdKind.STREAM, "2", "hot");
        draft = Renaming.rename(draft, IdKind.SPECIES, "oil", "fat");
        assertSolves(draft, "Q[E1]");
        assertThat(draft.text()).doesNotContain("[H]", "[2]", "oil");
    }

    @Test
    void aParameterIsFollowedIntoThermalDataAndSuppositions() {
        Draft draft = heater().withFigure(JsonPath.of("parameters", "K"), "4")
                .withFigure(FIND.then("suppose").then("Q[H]"), "40*K kW");
        draft = Renaming.rename(
                ThermoEdits.set(draft, THERMO.then("liquid").then("cp"), "K kJ/(kg K)"), IdKind.PARAMETER, "K", "c");
        assertSolves(draft, "Q[H]");
        assertSolves(Removal.remove(draft, IdKind.PARAMETER, "c"), "Q[H]");
    }

    @Test
    void whatIsRemovedLeavesNoReference() {
        Draft draft = EnergyEdits.withPhase(heater(), "2", EnergyEdits.BY_SPECIES);
        assertThat(Removal.remove(draft, IdKind.UNIT, "H").text()).doesNotContain("Q[", "T[", "suppose");
        assertThat(Removal.remove(draft, IdKind.SPECIES, "oil").text()).doesNotContain("oil");
        assertThat(FlowsheetEdits.carry(draft, "2", "oil", false).members(JsonPath.of("streams", 1, "phase")))
                .isEmpty();
    }

    @Test
    void switchingEnergyOffAndOnLosesNothing() {
        Draft off = EnergyEdits.treat(heater(), "");
        assertThat(Drafts.read(off).problem().hasEnergyBalances()).isFalse();
        assertThat(Drafts.values(off)).containsEntry("m[2]", 2.0);
        Advice open = DraftReview.of(off).advice().get(0);
        assertThat(open.part()).isEqualTo(LessonPart.ENERGY);
        assertThat(Words.english().plain(open.message())).contains("Without energy balances");
        assertThat(DraftReview.of(EnergyEdits.exchange(off.without(FIND), "H", Quantity.HEAT, false))
                        .isSolved())
                .isTrue();
        assertThat(EnergyEdits.treat(off, "ideal").text()).isEqualTo(heater().text());
        assertThat(EnergyEdits.treat(EnergyEdits.treat(Drafts.evaporator(), "ideal"), "")
                        .text())
                .isEqualTo(Drafts.evaporator().text());
    }

    @Test
    void aHeaterKeepsItsHeatUnderAnotherType() {
        assertSolves(FlowsheetEdits.retype(heater(), "H", ProcessUnit.Type.OTHER), "Q[H]");
    }

    /** The integral of 3.1 + 0.02 t from 20 to 70 °C is 155 + 45 = 200 kJ/kg, as with the constant. */
    @Test
    void aHeatCapacityBecomesAPolynomialAndAConstantAgain() {
        JsonPath cp = THERMO.then("liquid").then("cp");
        Draft polynomial = ThermoEdits.withPolynomial(heater(), cp, true);
        assertThat(ThermoEdits.withPolynomial(polynomial, cp, false).text()).isEqualTo(heater().text());
        polynomial = ThermoEdits.set(
                ThermoEdits.set(polynomial, cp.then("coefficients"), "3.1; 0.02"), cp.then("temperature"), "°C");
        polynomial = ThermoEdits.set(ThermoEdits.set(polynomial, cp.then("from"), "0 C"), cp.then("to"), "100 C");
        assertThat(Drafts.values(polynomial).get("Q[H]")).isCloseTo(400, within(1e-6));
    }

    @Test
    void adviceLeadsToTheMissingDataAndPhases() {
        Draft bare = ThermoEdits.set(heater(), THERMO.then("liquid").then("cp"), "");
        assertThat(bare.text()).doesNotContain("thermo");
        assertThat(DraftReview.of(bare).advice())
                .extracting(Advice::kind, Advice::part, Advice::slot)
                .containsExactly(tuple(Advice.Kind.NEXT, LessonPart.ENERGY, THERMO));
        JsonPath cp = THERMO.then("liquid").then("cp");
        assertThat(DraftReview.of(ThermoEdits.withPolynomial(bare, cp, true)).advice())
                .extracting(Advice::kind, Advice::slot)
                .containsExactly(tuple(Advice.Kind.NEXT, cp.then("coefficients")));
        Draft water = EnergyEdits.withPhase(ThermoEdits.set(bare, THERMO.then("substance"), "water"), "2", "");
        assertThat(water.text(THERMO)).isEqualTo("water");
        assertThat(DraftReview.of(water).advice())
                .extracting(Advice::kind, Advice::part, Advice::slot)
                .containsExactly(tuple(Advice.Kind.NEXT, LessonPart.ENERGY, JsonPath.of("streams", 1, "phase")));
    }

    @Test
    void theWrittenStatementTellsEveryCondition() {
        StatementWriter statement = new StatementWriter(heater(), Words.english()::plain);
        assertThat(statement.text())
                .contains(
                        "Heater H",
                        "are liquids",
                        "H exchanges heat",
                        "temperature of stream 2 is 70 °C",
                        "were 160 kW");
        Draft written = statement.completed();
        assertThat(Validation.of(new LessonSource("", written.text())).diagnostics())
                .isEmpty();
        Draft vague =
                written.withText(JsonPath.of("statement"), statement.text().replace("70 °C", "high"));
        assertThat(Validation.of(new LessonSource("", vague.text())).diagnostics())
                .extracting(Diagnostic::printedCode)
                .containsExactly("unstated-data");
    }
}
