package balancetutor.report.export;

import balancetutor.assignments.Assignment;
import balancetutor.assignments.AssignmentReader;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The lessons for a paper, in order. The title and the instructions are those of the first assignment among them, or empty.
 *
 * @param weights by lesson id, of those that come from an assignment
 */
public record PaperContents(String title, String instructions, List<Lesson> lessons, Map<String, Double> weights) {
    /** Each source is a lesson or an assignment. */
    public static PaperContents of(List<LessonSource> sources, String language) throws InvalidLessonException {
        List<PaperContents> parts = new ArrayList<>();
        for (LessonSource source : sources) {
            parts.add(
                    AssignmentReader.recognises(source)
                            ? of(new AssignmentReader(source, language).read())
                            : new PaperContents(
                                    "", "", List.of(LessonReader.read(source, Map.of(), language)), Map.of()));
        }
        Optional<PaperContents> first =
                parts.stream().filter(part -> !part.title.isEmpty()).findFirst();
        Map<String, Double> weights = new HashMap<>();
        parts.forEach(part -> weights.putAll(part.weights));
        return new PaperContents(
                first.map(PaperContents::title).orElse(""),
                first.map(PaperContents::instructions).orElse(""),
                parts.stream().flatMap(part -> part.lessons.stream()).toList(),
                weights);
    }

    public static PaperContents of(Assignment assignment) {
        return new PaperContents(
                assignment.title(),
                assignment.instructions(),
                assignment.lessons().stream()
                        .map(lesson ->
                                lesson.withPoints(question -> assignment.terms().points(lesson, question)))
                        .toList(),
                assignment.lessons().stream().collect(Collectors.toMap(Lesson::id, assignment::weightOf)));
    }
}
