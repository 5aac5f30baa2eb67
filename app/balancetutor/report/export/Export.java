package balancetutor.report.export;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.outline.Outline;
import balancetutor.report.export.outline.ProblemSection;
import balancetutor.report.export.outline.ShortOutline;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.report.export.picture.DrawingWithPlots;
import balancetutor.report.export.picture.FlowsheetPicture;
import balancetutor.report.export.picture.Picture;
import balancetutor.report.export.picture.Png;
import balancetutor.report.export.picture.Svg;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Writes a lesson to a file, in the format that its extension names.
 */
public record Export(Path file, Content content, Words words, PaperSize paper) {
    /** How much is worked out. */
    public enum Content {
        /** Nothing that a learner should work out. */
        WORKSHEET,
        /** All values; in a handout, the short solution. */
        SOLUTION,
        /** The same, but a handout goes through every stage of the method. */
        STAGES
    }

    public Export {
        words = words.withTrueMinus();
    }

    /**
     * What was written. Spreadsheets and questions need values, so a lesson with no solution gives none of those files.
     *
     * @param files with the answer key last, if there is one
     * @param solution of the lesson, or of the first variant
     */
    public record Outcome(List<Path> files, Solution solution, List<Diagnostic> warnings, Phrase saved) {
        public Phrase summary() {
            if (files.isEmpty()) {
                return Phrase.of("export.nothing-written");
            }
            return solution.isSolved() ? saved : saved.then(Phrase.of("export.unsolved"));
        }
    }

    /** The lesson with the numbers that it has. */
    public Outcome write(Lesson lesson) throws ExportException {
        ExportFormat format = format();
        SolvedVariant only = SolvedVariant.of(lesson);
        OutputFiles files = new OutputFiles(paper);
        if (canShow(only, format)) {
            about(lesson).add(file, only, format, files);
        }
        return files.save(only.solution(), Phrase.of("export.saved").with("file", file.toString()));
    }

    /** A numbered file for each variant and an answer key; for Moodle, one file with a question for each. */
    public Outcome write(Lesson lesson, ClassSet set) throws ExportException, InvalidLessonException {
        ExportFormat format = format();
        set.check();
        if (format.isPicture()) {
            throw new ExportException(DiagnosticCode.USAGE, Phrase.of("export.refused.picture-variants"));
        }
        VariantCount counted = new VariantCount(set, 2);
        List<SolvedVariant> distinct = set.distinct(lesson, words.language(), counted);
        List<SolvedVariant> variants = format == ExportFormat.XML ? distinct : set.filledFrom(distinct);
        SolvedVariant first = variants.get(0);
        OutputFiles files = new OutputFiles(paper);
        Phrase saved = Phrase.of("export.saved").with("file", file.toString());
        if (!canShow(first, format)) {
            return files.save(first.solution(), saved);
        } else if (format == ExportFormat.XML) {
            files.put(file, MoodleQuiz.of(variants, words, counted::step));
            counted.steps(set.count() - variants.size());
        } else {
            for (SolvedVariant variant : variants) {
                about(lesson).add(numbered(variant, set), variant, format, files);
                counted.step();
            }
            AnswerKey key = new AnswerKey(variants, words);
            Path keyFile = FileNames.marked(file, words.plain("export.file.key"));
            if (format.isDocument()) {
                files.print(keyFile, format, key.document());
            } else {
                files.put(keyFile, spreadsheet(List.of(key.sheet()), format));
            }
            saved = Phrase.of("export.saved-set")
                    .with("count", variants.size())
                    .with("first", numbered(first, set).toString())
                    .with("key", keyFile.toString());
        }
        if (distinct.size() < set.count()) {
            files.warn(
                    DiagnosticCode.REPEATED_VARIANTS,
                    Phrase.of(format == ExportFormat.XML ? "export.few-questions" : "export.few-variants")
                            .with("count", distinct.size()));
        }
        return files.save(first.solution(), saved);
    }

    private Path numbered(SolvedVariant variant, ClassSet set) {
        return FileNames.marked(file, FileNames.padded(variant.number(), set.count()));
    }

    private boolean worksheet() {
        return content == Content.WORKSHEET;
    }

    private Export about(Lesson lesson) {
        return new Export(file, content, words.about(lesson.problem()), paper);
    }

    private ExportFormat format() throws ExportException {
        ExportFormat format = ExportFormat.of(file)
                .orElseThrow(() -> new ExportException(
                        DiagnosticCode.UNKNOWN_FORMAT,
                        Phrase.of("export.refused.format")
                                .with("file", file.toString())
                                .withAny(
                                        "formats",
                                        List.of(ExportFormat.values()),
                                        each -> new Mention.Text("." + each.extension()))));
        if (worksheet() && format == ExportFormat.XML) {
            throw new ExportException(DiagnosticCode.USAGE, Phrase.of("export.refused.moodle-worksheet"));
        }
        return format;
    }

    private boolean canShow(SolvedVariant variant, ExportFormat format) throws ExportException {
        if (format == ExportFormat.XML && variant.solved() instanceof SolvedLesson.Counted) {
            throw new ExportException(DiagnosticCode.USAGE, Phrase.of("count.no-moodle"));
        }
        if (format == ExportFormat.XML
                && variant.solution().isSolved()
                && PosedQuestion.in(variant).isEmpty()) {
            throw new ExportException(DiagnosticCode.USAGE, Phrase.of("export.refused.nothing-to-ask"));
        }
        return variant.solution().isSolved() || worksheet() || format.isPicture() || format.isDocument();
    }

    private void add(Path to, SolvedVariant variant, ExportFormat format, OutputFiles files) {
        switch (format) {
            case PDF, HTML, TEX -> files.print(to, format, handout(variant));
            case CSV, XLSX -> files.put(to, spreadsheet(sheets(variant, format), format));
            case SVG -> files.put(to, Svg.of(picture(variant), variant.title()));
            case PNG -> files.put(to, Png.of(picture(variant), 3));
            case XML -> files.put(to, MoodleQuiz.of(List.of(variant), words, () -> {}));
        }
    }

    private List<DataSheet> sheets(SolvedVariant variant, ExportFormat format) {
        return variant.solved()
                .match(
                        solution -> DataSheet.of(solution, worksheet()),
                        count -> List.of(DataSheet.of(count, worksheet())),
                        run -> sheets(variant, run, format));
    }

    private List<DataSheet> sheets(SolvedVariant variant, Simulation run, ExportFormat format) {
        List<DataSheet> sheets = TimeSheets.of(variant, run, worksheet(), words);
        return format == ExportFormat.XLSX
                ? sheets
                : List.of(new DataSheet(
                        "transient.curves",
                        TimeSheets.sideBySide(
                                sheets.stream().map(DataSheet::table).toList())));
    }

    private Document handout(SolvedVariant variant) {
        return switch (content) {
            case WORKSHEET -> Outline.worksheet(variant, words);
            case SOLUTION -> ShortOutline.handout(variant, words);
            case STAGES -> Outline.handout(variant, words);
        };
    }

    private byte[] spreadsheet(List<DataSheet> sheets, ExportFormat format) {
        return format == ExportFormat.XLSX
                ? Xlsx.of(sheets, words)
                : Csv.of(sheets.get(0).table().allRows(), words);
    }

    private Picture picture(SolvedVariant variant) {
        Supplier<Picture> asPosed = () -> new ProblemSection(variant.lesson(), new DocumentBuilder(words))
                .drawing(!worksheet())
                .whole();
        return variant.solved()
                .match(
                        solution -> worksheet() || !solution.isSolved()
                                ? asPosed.get()
                                : new FlowsheetPicture(variant.lesson().problem(), words, solution.values()::of)
                                        .whole(),
                        count -> asPosed.get(),
                        run -> DrawingWithPlots.of(
                                asPosed.get(), worksheet() ? List.of() : variant.plots(words), words));
    }

    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
