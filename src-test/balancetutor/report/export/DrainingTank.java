package balancetutor.report.export;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;

/** A tank of 100 L with 0.2 kg/L of salt takes in 5 L/min of water, and drains faster. */
public final class DrainingTank {
    private static final String TANK = """
{"format": 1, "id": "tank", "title": "Tank", "statement": "A tank is drained at {drain} L/min.", "flowUnit": "kg/min",
 "parameters": {"drain": {"value": %s, "min": 6, "max": 9, "step": 0.5}},
 "species": [{"id": "S", "name": "salt"}, {"id": "W", "name": "water"}], "units": [{"id": "tank", "type": "vessel"}],
 "streams": [{"id": "1", "to": "tank", "species": ["W"]}, {"id": "2", "from": "tank", "species": ["S", "W"]}],
 "given": {"q[1]": 5, "q[2]": "drain"},
 "time": {"duration": "%s min", "carrier": "W", "initial": {"V[tank]": 100, "C[tank,S]": 0.2},
          "define": [{"id": "loss", "label": "Net loss", "expression": "1.37*(drain - 5)", "unit": "L/min"}]},
 "find": [%s]}
""";
    public static final String LEFT = "{\"id\": \"left\", \"label\": \"Salt left\", \"expression\": \"C[tank,S]\"}";

    private DrainingTank() {}

    public static String text(double drain, int minutes, String finds) {
        return TANK.formatted(drain, minutes, finds);
    }

    public static Lesson tank(double drain, int minutes, String finds) throws Exception {
        return LessonReader.read(new LessonSource("tank.json", text(drain, minutes, finds)));
    }

    /** By hand, from V dC/dt = −5 C with V = 100 − (drain − 5) t. */
    static double concentration(double drain, double minutes) {
        return 0.2 * Math.pow(1 - (drain - 5) * minutes / 100, 5 / (drain - 5));
    }
}
