package balancetutor.ui.export;

import balancetutor.assignments.Assignment;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Phrase;
import balancetutor.report.export.ClassSet;
import balancetutor.report.export.Export;
import balancetutor.report.export.ExportFormat;
import balancetutor.report.export.PaperContents;
import balancetutor.report.export.ProblemPaper;
import balancetutor.report.export.outline.PaperOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.text.Words;
import balancetutor.tutor.Mode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sheet or exam that is being put together. It needs no window. */
public final class PaperDraft {
    /** In the order that they were chosen, which is that of the problems. */
    private final Map<String, Lesson> chosen = new LinkedHashMap<>();

    private final Map<String, Lesson> own = new LinkedHashMap<>();

    private final Map<String, Double> weights = new HashMap<>();

    String heading = "";
    String title = "";
    String instructions = "";
    String variants = "1";
    String seed = "1";
    boolean exam;
    boolean twoSided;
    Export.@Nullable Content solutions;
    ExportFormat format = ExportFormat.PDF;
    PaperSize size = PaperSize.usual();

    public void choose(Lesson lesson, boolean wanted) {
        chosen.compute(lesson.id(), (id, before) -> wanted ? lesson : null);
    }

    /** Its number on the paper, or 0. */
    public int numberOf(Lesson lesson) {
        return List.copyOf(chosen.keySet()).indexOf(lesson.id()) + 1;
    }

    public int count() {
        return chosen.size();
    }

    /** Those that came from files. */
    public List<Lesson> own() {
        return List.copyOf(own.values());
    }

    /** Chooses a lesson, or all those of an assignment, whose title and instructions fill the fields that are empty. */
    public void add(LessonSource source, String language) throws InvalidLessonException {
        add(PaperContents.of(List.of(source), language));
    }

    /** Makes it the paper of this assignment alone, and an exam if that is a test. How it is printed stays as it was. */
    public void turnTo(Assignment assignment) {
        chosen.clear();
        own.clear();
        weights.clear();
        title = "";
        instructions = "";
        exam = assignment.mode() == Mode.TEST;
        add(PaperContents.of(assignment));
    }

    private void add(PaperContents contents) {
        for (Lesson lesson : contents.lessons()) {
            own.put(lesson.id(), lesson);
            weights.compute(lesson.id(), (id, before) -> contents.weights().get(id));
            choose(lesson, true);
        }
        title = title.isBlank() ? contents.title() : title;
        instructions = instructions.isBlank() ? contents.instructions() : instructions;
    }

    private Map<String, Double> weightsOfChosen() {
        Map<String, Double> own = new HashMap<>(weights);
        own.keySet().retainAll(chosen.keySet());
        return own;
    }

    Optional<Phrase> trouble() {
        if (chosen.isEmpty()) {
            return Optional.of(Phrase.of("paper.form.no-lessons"));
        } else if (VariantsForm.whole(variants) < 1 || VariantsForm.whole(variants) > ClassSet.MOST) {
            return Optional.of(Phrase.of("export.refused.count").with("most", ClassSet.MOST));
        }
        return Optional.of(Phrase.of("export.form.bad-seed")).filter(any -> VariantsForm.whole(seed) < 0);
    }

    /** Writes it as it is now, whatever is changed meanwhile. A single variant keeps the lessons' own numbers. */
    ExportJob writing(Path file, Words words) {
        ProblemPaper paper = new ProblemPaper(
                new PaperOutline(heading, title, instructions, exam, weightsOfChosen(), words),
                size,
                solutions,
                twoSided);
        List<Lesson> asChosen = List.copyOf(chosen.values());
        int count = (int) VariantsForm.whole(variants);
        ClassSet set = count == 1 ? null : new ClassSet(count, VariantsForm.whole(seed), Map.of());
        return () -> {
            // The language may have changed since they were chosen.
            List<Lesson> lessons = new ArrayList<>();
            for (Lesson lesson : asChosen) {
                lessons.add(LessonReader.read(lesson.source(), Map.of(), words.language())
                        .withPointsOf(lesson));
            }
            return paper.write(file, lessons, set);
        };
    }
}
