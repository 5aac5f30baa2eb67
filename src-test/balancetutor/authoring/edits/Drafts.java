package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.dynamics.Simulation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.process.ProcessUnit;
import balancetutor.text.Words;
import java.util.List;
import java.util.Map;

/** Drafts to edit, and what they solve to. */
public final class Drafts {
    private Drafts() {}

    public static Draft bundled(String id) {
        return new Draft(Course.bundled(id).orElseThrow().text());
    }

    static Lesson read(Draft draft) {
        try {
            return LessonReader.read(new LessonSource("draft.json", draft.text()));
        } catch (InvalidLessonException e) {
            throw new AssertionError(e.getMessage() + "\n" + draft.text(), e);
        }
    }

    public static Map<String, Double> values(Draft draft) {
        Lesson lesson = read(draft);
        return lesson.solve()
                .match(
                        solution -> solution.values().all(),
                        count -> count.material().values().all(),
                        Simulation::values);
    }

    public static Draft withSpecies(String... species) {
        Draft draft = Draft.blank("test");
        for (String each : species) {
            draft = ChemistryEdits.addSpecies(draft, each, Words.english()::plain);
        }
        return draft;
    }

    /** Stream 1, brine, enters S; water leaves in 2 and brine in 3. Nothing is given. */
    public static Draft evaporator() {
        Draft draft = FlowsheetEdits.addUnit(withSpecies("salt", "water"), "S", ProcessUnit.Type.SEPARATOR);
        draft = FlowsheetEdits.connect(
                FlowsheetEdits.connect(FlowsheetEdits.connect(draft, "1", null, "S"), "2", "S", null), "3", "S", null);
        draft = draft.withText(draft.outline().stream("1").then("name"), "feed");
        for (String stream : List.of("1", "3")) {
            draft = FlowsheetEdits.spread(draft, stream, List.of("salt", "H2O"));
        }
        return FlowsheetEdits.carry(draft, "2", "H2O", true);
    }
}
