package balancetutor.authoring.own;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.ChemistryEdits;
import balancetutor.authoring.edits.DataTable;
import balancetutor.authoring.edits.NamedQuantities;
import balancetutor.authoring.edits.ReactionSpecies;
import balancetutor.authoring.edits.RelationOffer;
import balancetutor.authoring.edits.StreamData;
import balancetutor.authoring.edits.StreamLine;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a flowsheet of the gallery to a problem, with no window. */
class StartersTest {
    private static final Words WORDS = Words.english();
    private static final JsonPath REACTION = JsonPath.of("units", 1, "reactions", 0);

    @Test
    void everyStarterAsksForItsReactionOrItsSpeciesAndNothingElse() {
        for (Starter starter : Starter.all()) {
            Draft draft = starter.draft(WORDS::plain);
            assertThat(adviceOn(draft))
                    .as(starter.id())
                    .singleElement()
                    .asString()
                    .startsWith(draft.tree().reactions().isEmpty() ? "List the species" : "Write the reaction");
            for (String language : Words.LANGUAGES) {
                Words words = new Words(language, Locale.ROOT);
                assertThat(words.plain(starter.title())
                                + words.plain(starter.about())
                                + starter.draft(words::plain).text())
                        .doesNotContain("studio.");
                assertThat(RelationOffer.suiting(draft))
                        .noneMatch(offer -> words.plain(offer.words()).contains("relation."));
            }
        }
    }

    @Test
    void everyLessonIsAStartWithTheSameFlowsAndNoProse() throws InvalidLessonException {
        for (LessonSource source : Course.bundled()) {
            Draft start = Starter.from(source);
            Lesson own = LessonReader.read(new LessonSource(
                    "own.json",
                    new StatementWriter(start, WORDS::plain).completed().text()));
            assertThat(start.text())
                    .as(source.file())
                    .doesNotContain("\"statement\"", "\"parameters\"", "\"questions\"");
            assertThat(own.problem().given())
                    .as(source.file())
                    .hasSameSizeAs(LessonReader.read(source).problem().given());
        }
    }

    @Test
    void aReactionBringsItsSpeciesAsFarAsTheSeparator() {
        Flowsheet flowsheet = loop("propane -> propylene + H2").flowsheet();
        assertThat(flowsheet.streams().stream().map(stream -> String.join(" ", stream.species())))
                .containsExactly("C3H8", "C3H8", "C3H8 C3H6 H2", "", "");
        assertThat(loop("2A + B = 3 ethyl acetate").flowsheet().species())
                .extracting(Species::id)
                .containsExactly("A", "B", "EtOAc");
        assertThat(loop("propane ->").flowsheet().species()).isEmpty();
    }

    @Test
    void aSpeciesTakenOutOfTheRecycleLeavesTheMixedFeed() {
        Draft draft = say(say(loop("A -> B"), "5", "A, B"), "5", "A");
        assertThat(draft.flowsheet().stream("2").species()).containsExactly("A");
        assertThat(draft.flowsheet().stream("3").species()).containsExactly("A", "B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 kg/h, 20 % salt, water            | kg/h   | 100 kg/h, 20 wt% salt, water
            100 lb/h with 0.555% salt and water   | lb/h   | 100 lb/h, 0.555 wt% salt, water
            40 % benzene; rest toluene; 2 kmol/s  | kmol/s | 2 kmol/s, 40 mol% benzene, toluene
            5 mol, 12,5 wt % salt, water          | mol    | 5 mol, 12,5 wt % salt, water
            salt: 3 kg, water 7 kg                | kg     | 3 kg salt, 7 kg water
            100 mol of propane                    | mol    | 100 mol, propane
            250, 0.2 kg/kg salt, water, 25 C      | kg/h   | 250 kg/h, 25 °C, 0.2 kg/kg salt, water
            10 L/h, 1,3-butadiene                 | kg/h   | 10 L/h, 1,3-butadiene
            """)
    void aLineIsReadBackWithItsUnits(String typed, String unit, String read) {
        Draft draft = say(starter("separator"), "1", typed);
        assertThat(draft.text(JsonPath.of("flowUnit"))).isEqualTo(unit);
        assertThat(StreamData.of(draft, "1").line()).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.2 salt, water       | needs a unit
            100 kgg               | needs a unit
            20 %                  | of what?
            5 L/h water           | of the whole stream
            60 RH                 | a figure and its unit
            dew point 40          | a figure and its unit
            5 kg, 6 kg            | a second time
            1,500 kg              | cannot be read
            20 % salt 80 % water  | one species
            %                     | cannot be read
            """)
    void aLineThatWouldTakeAGuessIsRefused(String typed, String reason) {
        Draft draft = starter("separator");
        EditResult outcome = StreamLine.read(draft, "1", typed, WORDS::plain);
        assertThat(outcome.draft()).isSameAs(draft);
        assertThat(WORDS.plain(outcome.message())).contains(reason);
    }

    @Test
    void sharesThatFallShortLeaveTheOtherSpeciesIn() {
        Draft brine = say(starter("separator"), "1", "salt, water");
        assertThat(StreamData.of(say(brine, "1", "4 % salt"), "1").line()).isEqualTo("4 wt% salt, water");
        assertThat(StreamData.of(say(brine, "1", "100 % salt"), "1").line()).isEqualTo("100 wt% salt");
    }

    @Test
    void theLineOfEveryBundledStreamSaysTheSameWhenItIsReadAgain() {
        for (LessonSource source : Course.bundled()) {
            Draft draft = new Draft(source.text());
            StreamData.allIn(TimeEdits.isOn(draft) ? Draft.blank("") : draft)
                    .forEach((stream, data) -> assertThat(
                                    say(draft, stream, data.line()).text())
                            .as("%s: %s", source.file(), data.line())
                            .isEqualTo(draft.text()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n[R,propylene]                        | n[5,C3H6]
            y[Fresh Feed, propane]                | y[1,C3H8]
            R/F                                   | n[5]/n[1]
            recycle = 9 fresh feed                | n[5] = 9*n[1]
            propylene in the product/H2 in 3      | n[4,C3H6]/n[3,H2]
            2*stream 4 + 5                        | 2*n[4] + 5
            n5/n1                                 | n[5]/n[1]
            V[R]                                  | V[R]
            Z/F                                   | Z/n[1]
            """)
    void expressionsTakeNames(String typed, String spelt) {
        assertThat(NamedQuantities.spelt(loop("C3H8 -> C3H6 + H2"), typed)).isEqualTo(spelt);
    }

    @Test
    void anInitialThatTwoStreamsShareIsNotGuessed() {
        assertThat(NamedQuantities.spelt(starter("purge"), "R/P")).isEqualTo("n[7]/P");
    }

    @ParameterizedTest
    @CsvSource({"95, 95 %", "0.555, 0.555 %", "1, 1 %", "1/3, 1/3 %", "5 ppm, 5 ppm", "perPass, perPass"})
    void aBareShareInATableIsInPerCent(String typed, String stored) {
        Draft draft = new DataTable(Quantity.MOLAR_FLOW, true).type(loop("A -> B"), "3", "B", typed);
        assertThat(draft.text(JsonPath.of("given", "y[3,B]"))).isEqualTo(stored);
    }

    @Test
    void theAdviceAsksForAReactionThatIsMissing() {
        Draft draft = say(say(say(starter("recycle").without(REACTION), "1", "100 mol A"), "4", "A"), "5", "A");
        assertThat(adviceOn(draft).get(0)).startsWith("R has no reaction yet.");
    }

    @Test
    void theAdviceQuotesNoBasisThatNobodyTyped() {
        Draft draft = say(say(starter("separator"), "1", "10 % salt, water"), "2", "water");
        assertThat(adviceOn(say(draft, "3", "40 % salt, water")))
                .singleElement()
                .asString()
                .startsWith("No flow is given")
                .doesNotContain("100");
        // Boiling water off cannot make the brine weaker.
        assertThat(adviceOn(say(draft, "3", "5 % salt, water")))
                .singleElement()
                .asString()
                .startsWith("The data cannot all hold")
                .doesNotContain("kg");
    }

    /** A quarter of the 90 mol of ethane that burn give two moles of CO each. */
    @Test
    void theShareThatGoesOneWayAllowsForTheCoefficients() {
        Draft draft = starter("burner");
        for (String equation : List.of("2 C2H6 + 7 O2 -> 4 CO2 + 6 H2O", "2 C2H6 + 5 O2 -> 4 CO + 6 H2O")) {
            draft = ChemistryEdits.addReaction(draft, "B", equation);
            List<JsonPath> reactions = draft.tree().reactions();
            draft = ReactionSpecies.adopt(draft, reactions.get(reactions.size() - 1), WORDS::plain);
        }
        draft = say(say(draft.without(draft.tree().reactions().get(0)), "1", "100 mol"), "2", "2500 mol, 21 % O2, N2");
        draft = offered(offered(draft, "Conversion of ethane", "90 %"), "forms carbon monoxide", "25 %");
        assertThat(DraftReview.of(draft)
                        .valueOf(Quantity.MOLAR_FLOW.at("3", "CO"))
                        .orElseThrow())
                .isCloseTo(45, within(1e-6));
    }

    private static Draft offered(Draft draft, String words, String value) {
        JsonPath slot =
                JsonPath.of("relations", draft.items(JsonPath.of("relations")).size(), "value");
        return RelationOffer.suiting(draft).stream()
                .filter(offer -> WORDS.plain(offer.words()).contains(words))
                .findFirst()
                .orElseThrow()
                .addTo(draft)
                .withFigure(slot, value);
    }

    private static Draft starter(String id) {
        return Starter.all().stream()
                .filter(starter -> starter.id().equals(id))
                .findFirst()
                .orElseThrow()
                .draft(WORDS::plain);
    }

    private static Draft loop(String reaction) {
        return ReactionSpecies.adopt(
                ChemistryEdits.write(starter("recycle"), REACTION, reaction), REACTION, WORDS::plain);
    }

    private static Draft say(Draft draft, String stream, String line) {
        EditResult outcome = StreamLine.read(draft, stream, line, WORDS::plain);
        assertThat(outcome.trouble()).as(WORDS.plain(outcome.message())).isFalse();
        return outcome.draft();
    }

    private static List<String> adviceOn(Draft draft) {
        return DraftReview.of(draft).advice().stream()
                .map(advice -> WORDS.plain(advice.message()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1000 lb/h, 100 F, 14.7 psia, 60% RH       | 1000 lb/h, 100 °F, 14.7 psia, RH 60 %, water, dry air
            5 kg/h humid air, relative humidity = 0.6 | 5 kg/h, RH 0.6, water, dry air
            5 lb/h dry air with a dew point of 40 F   | Tdew 40 °F, 5 lb/h dry air, water
            dry bulb 92 F, 75 °F wet bulb, P = 1 atm  | 92 °F, Twet 75 °F, 1 atm, water, dry air
            nitrogen, acetone, punto de rocío 5 C     | Tdew 5 °C, nitrogen, acetone
            humidity 0.01 lb water/lb dry air         | Y 0.01 lb water/lb dry air, water, dry air
            20 % Y, 30 % de humedad, solids           | 20 wt% Y, 30 wt% humedad, solids
            """)
    void aHumidityIsAConditionAndNoSpecies(String typed, String read) {
        assertThat(StreamData.of(say(starter("separator"), "1", typed), "1").items())
                .containsExactlyInAnyOrder(read.split(", "));
    }

    /** By hand, with 0.9503 and 0.1217 psia from a steam table: 975.5 lb/h of dry air go from 0.02511 to 0.00519. */
    @Test
    void anAirDryerIsThreeLines() throws InvalidLessonException {
        Draft draft = say(starter("separator"), "1", "1000 lb/h, 100 F, 14.7 psia, 60% RH");
        draft = say(say(draft, "2", "14.7 psia, dew point 40 F"), "3", "water");
        Lesson lesson = LessonReader.read(new LessonSource(
                "own.json", new StatementWriter(draft, WORDS::plain).completed().text()));
        assertThat(Solver.solve(lesson.problem()).values().at(Symbol.of("m", "3")))
                .isCloseTo(19.43, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"2000 ft3/min, lb/min", "50 gpm, lb/min", "300 cfm, lb/min", "4 L/s, kg/s"})
    void aFirstFlowByVolumeSetsTheUnitOfTheMasses(String flow, String unit) {
        assertThat(say(starter("separator"), "1", flow + ", water").outline().flowUnit())
                .hasToString(unit);
    }

    @Test
    void aPhaseBesideASpeciesMakesNoNewSpecies() {
        Draft draft = say(starter("separator"), "1", "5 % water vapour, natural gas");
        draft = say(draft, "3", "liquid water");
        assertThat(draft.flowsheet().species()).extracting(Species::name).containsExactly("water", "natural gas");
        assertThat(draft.flowsheet().stream("1").phase()).isEmpty();
        assertThat(draft.flowsheet().stream("3").phase()).contains(Phase.LIQUID);
    }

    @Test
    void theFractionsThatAHumidityStatesAreNotAsked() throws InvalidLessonException {
        Draft draft = say(starter("separator"), "1", "1000 lb/h, 90 F, 1 atm, 70 % RH");
        draft = say(say(draft, "2", "saturated, 55 F, 1 atm"), "3", "liquid water");
        Lesson own = LessonReader.read(new LessonSource(
                "own.json", new StatementWriter(draft, WORDS::plain).completed().text()));
        assertThat(own.askedOf(own.solution()))
                .extracting(result -> result.expression().toString())
                .containsExactly("m[2]", "m[3]");
    }
}
