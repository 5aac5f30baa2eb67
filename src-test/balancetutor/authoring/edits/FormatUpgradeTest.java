package balancetutor.authoring.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import balancetutor.authoring.Validation;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.JsonPath;
import balancetutor.lesson.LessonSource;
import balancetutor.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatUpgradeTest {
    /** 25 kg/h at 100 °F and 75 kg/h at 150 °F are mixed. */
    private static Draft mixer(String finds, String more) {
        return new Draft("""
                { "format": 1, "id": "mix", "title": "Mix", "flowUnit": "kg/h", "energy": "none",
                  "species": [{ "id": "A" }], "units": [{ "id": "M", "type": "mixer" }],
                  "streams": [{ "id": "1", "to": "M", "species": ["A"] }, { "id": "2", "to": "M", "species": ["A"] },
                              { "id": "3", "from": "M", "species": ["A"] }],
                  "given": { "m[1]": 25, "m[2]": 75, "T[1]": "100 °F", "T[2]": "150 °F" },
                  "find": [FINDS] MORE }
                """.replace("FINDS", finds).replace("MORE", more).replace('\'', '"'));
    }

    private static String find(String id, String expression, String unit) {
        return "{ 'id': '" + id + "', 'expression': '" + expression + "', 'unit': '" + unit + "' }";
    }

    private static String expression(EditResult upgrade, int position) {
        return upgrade.draft().text(JsonPath.of("find", position, "expression")).replace(" ", "");
    }

    private static void assertPasses(EditResult upgrade) {
        assertFalse(FormatUpgrade.isDue(upgrade.draft()));
        Validation validation =
                Validation.of(new LessonSource("mix.json", upgrade.draft().text()));
        assertTrue(validation.passes(), validation + upgrade.draft().text());
    }

    @ParameterizedTest
    @CsvSource({
        "100*m[1]/m[3], %, m[1]/m[3], 25",
        "m[1]/m[3]*1e6, ppm, m[1]/m[3], 250000",
        "100 - 100*m[1]/m[3], %, 1-m[1]/m[3], 75",
        "100*(1 - m[1]/m[3]), %, 1-m[1]/m[3], 75",
        "2*m[1]*24, kg/d, 2*m[1], 1200",
        "m[3]/1000, t/h, m[3], 0.1",
        "(T[1] - 273.15)*9/5 + 32, °F, T[1], 100",
        "2*m[1], kg/h, 2*m[1], 50",
        "m[1]/m[3], %, m[1]/m[3], 25"
    })
    void aRightFigureStays(String written, String unit, String upgraded, String answer) {
        EditResult upgrade = FormatUpgrade.of(mixer(find("r", written, unit), ", 'answers': { 'r': " + answer + " }"));
        assertEquals(upgraded, expression(upgrade, 0));
        assertEquals(unit, upgrade.draft().text(JsonPath.of("find", 0, "unit")));
        assertFalse(upgrade.trouble());
        assertPasses(upgrade);
    }

    @ParameterizedTest
    @CsvSource({"(T[1] + T[2])/2, °F, from 324.8 °F to 125 °F", "2.2*m[3], lb/h, from 220 lb/h to 220.5 lb/h"})
    void aFigureThatChangesIsTold(String written, String unit, String change) {
        EditResult upgrade = FormatUpgrade.of(mixer(find("r", written, unit), ""));
        String message = Words.english().plain(upgrade.message());
        assertTrue(upgrade.trouble() && message.contains(change), message);
    }

    @Test
    void resultsThatNameOthersKeepTheirFigures() {
        String finds = String.join(
                ",",
                find("share", "m[1]/m[3]", "%"),
                find("byHand", "100*share", "%"),
                find("twice", "2*share", ""),
                find("rest", "100 - byHand", "%"));
        EditResult upgrade = FormatUpgrade.of(
                mixer(finds, ", 'answers': { 'share': 25, 'byHand': '25 %', 'twice': 0.50, 'rest': 75 }"));
        assertFalse(upgrade.trouble(), Words.english().plain(upgrade.message()));
        assertPasses(upgrade);
    }

    @Test
    void aUnitThatIsOnlyALabelMovesThere() {
        EditResult upgrade = FormatUpgrade.of(mixer(
                find("cost", "3*m[3]", "dollars/h"),
                ", 'answers': { 'cost': '300 dollars/h' }, 'translations': { 'es': { 'find': { 'cost': 'Coste' } } }"));
        assertEquals("cost (dollars/h)", upgrade.draft().text(JsonPath.of("find", 0, "label")));
        assertEquals("Coste (dollars/h)", upgrade.draft().text(JsonPath.of("translations", "es", "find", "cost")));
        assertPasses(upgrade);
    }

    @Test
    void aFigureThatTheAnswerVouchesForStays() {
        EditResult upgrade =
                FormatUpgrade.of(mixer(find("r", "50*(m[1] + m[3])/m[3]", "%"), ", 'answers': { 'r': '62.5 %' }"));
        assertEquals("r (%)", upgrade.draft().text(JsonPath.of("find", 0, "label")));
        assertPasses(upgrade);
    }

    @Test
    void aLessonThatCannotBeReadIsLeftAlone() {
        Draft broken = mixer(find("r", "100*m[9]", "%"), "");
        EditResult upgrade = FormatUpgrade.of(broken);
        assertEquals(broken, upgrade.draft());
        assertTrue(upgrade.trouble());
    }

    @Test
    void aLessonInTimeIsUpgradedToo() {
        EditResult upgrade = FormatUpgrade.of(new Draft("""
                { "format": 1, "id": "fill", "title": "Fill", "flowUnit": "kg/min", "species": [{ "id": "A" }],
                  "units": [{ "id": "T", "type": "vessel" }], "streams": [{ "id": "1", "to": "T", "species": ["A"] }],
                  "given": { "q[1]": 10, "C[1,A]": 1 }, "time": { "duration": 50, "initial": { "V[T]": 500, "C[T,A]": 0 } },
                  "find": [{ "id": "v", "expression": "V[T]/1000", "unit": "m3" }], "answers": { "v": "1.00 m3" } }
                """));
        assertEquals("V[T]", expression(upgrade, 0));
        assertPasses(upgrade);
    }
}
