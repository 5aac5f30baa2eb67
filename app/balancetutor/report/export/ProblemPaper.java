package balancetutor.report.export;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.outline.PaperOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a problem sheet or an exam: all its variants in one file, their key in a second, and perhaps their solutions in a third.
 *
 * @param solutions what the third file holds; null for none
 * @param twoSided whether each variant starts on a new leaf when it is printed on both sides
 */
public record ProblemPaper(PaperOutline outline, PaperSize size, Export.@Nullable Content solutions, boolean twoSided) {
    /** Lessons times variants. */
    public static final int MOST_PROBLEMS = 3000;

    /**
     * @param set null for one paper with the numbers that the lessons have. A fixed parameter holds in each lesson that has it.
     */
    public Export.Outcome write(Path file, List<Lesson> lessons, @Nullable ClassSet set)
            throws ExportException, InvalidLessonException {
        ExportFormat format = ExportFormat.of(file)
                .filter(ExportFormat::isDocument)
                .orElseThrow(() -> new ExportException(
                        DiagnosticCode.USAGE, Phrase.of("paper.refused.format").with("file", file.toString())));
        OutputFiles files = new OutputFiles(size);
        // Each lesson is drawn, and then each file's copy is put together and printed.
        VariantCount counted = new VariantCount(set, lessons.size() + (solutions == null ? 2 : 4));
        List<List<SolvedVariant>> copies = set == null
                ? List.of(lessons.stream().map(SolvedVariant::of).toList())
                : copies(lessons, set, files, counted);
        Words words = outline.words();
        files.print(file, format, each(copies, outline::copy, counted), twoSided, counted::step);
        Path key = FileNames.marked(file, words.plain("export.file.key"));
        Phrase saved =
                Phrase.of("export.saved-set.one").with("first", file.toString()).with("key", key.toString());
        if (solutions != null) {
            Path worked = FileNames.marked(file, words.plain("paper.file.solutions"));
            files.print(
                    worked,
                    format,
                    each(copies, copy -> outline.solutions(copy, solutions == Export.Content.STAGES), counted),
                    twoSided,
                    counted::step);
            saved = saved.then(Phrase.of("paper.saved-solutions").with("file", worked.toString()));
        }
        files.print(key, format, outline.key(copies));
        SolvedVariant worst = copies.get(0).stream()
                .filter(problem -> !problem.solution().isSolved())
                .findFirst()
                .orElse(copies.get(0).get(0));
        return files.save(worst.solution(), saved);
    }

    private static List<Document> each(
            List<List<SolvedVariant>> copies, Function<List<SolvedVariant>, Document> document, VariantCount counted) {
        List<Document> documents = new ArrayList<>();
        for (List<SolvedVariant> copy : copies) {
            documents.add(document.apply(copy));
            counted.step();
        }
        return documents;
    }

    /** Each lesson's variants are those that it has alone with the same seed. */
    private List<List<SolvedVariant>> copies(
            List<Lesson> lessons, ClassSet set, OutputFiles files, VariantCount counted)
            throws ExportException, InvalidLessonException {
        set.check();
        if (lessons.size() * set.count() > MOST_PROBLEMS) {
            throw new ExportException(
                    DiagnosticCode.USAGE,
                    Phrase.of("paper.refused.size")
                            .with("lessons", lessons.size())
                            .with("variants", set.count())
                            .with("most", MOST_PROBLEMS));
        }
        List<List<SolvedVariant>> byLesson = new ArrayList<>();
        for (Lesson lesson : lessons) {
            ClassSet own = new ClassSet(set.count(), set.seed(), ClassSet.within(lesson, set.fixed()));
            byLesson.add(own.filledFrom(own.distinct(lesson, outline.words().language(), counted)));
        }
        List<List<SolvedVariant>> copies = IntStream.range(0, set.count())
                .mapToObj(
                        i -> byLesson.stream().map(variants -> variants.get(i)).toList())
                .toList();
        int different = (int) copies.stream()
                .map(copy -> copy.stream()
                        .map(problem -> problem.lesson().parameters())
                        .toList())
                .distinct()
                .count();
        if (different < set.count()) {
            files.warn(
                    DiagnosticCode.REPEATED_VARIANTS,
                    Phrase.of("export.few-variants").with("count", different));
        }
        return copies;
    }
}
