package balancetutor.report.export;

import balancetutor.dynamics.Simulation;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.progress.AtomicFile;
import balancetutor.report.answers.AskedResult;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Html;
import balancetutor.report.export.outline.Outline;
import balancetutor.report.export.outline.ProblemSection;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.report.export.pdf.Pdf;
import balancetutor.report.export.picture.DrawingWithPlots;
import balancetutor.report.export.picture.FlowsheetPicture;
import balancetutor.report.export.picture.Picture;
import balancetutor.report.export.picture.Png;
import balancetutor.report.export.picture.Svg;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Writes a lesson to a file, in the format that its extension names.
 *
 * @param worksheet whether to leave out everything that a learner should work out
 */
public record Export(Path file, boolean worksheet, Words words, PaperSize paper) {
    public Export {
        words = words.withTrueMinus();
    }

    /**
     * What was written. Spreadsheets and questions need values, so a lesson with no solution gives none of those files.
     *
     * @param files with the answer key last, if there is one
     * @param solution of the lesson, or of the first variant
     */
    public record Outcome(List<Path> files, Solution solution, List<Diagnostic> warnings) {
        public Phrase summary() {
            if (files.isEmpty()) {
                return Phrase.of("export.nothing-written");
            }
            String last = files.get(files.size() - 1).toString();
            Phrase saved = files.size() == 1
                    ? Phrase.of("export.saved").with("file", last)
                    : Phrase.of("export.saved-set")
                            .with("count", files.size() - 1)
                            .with("first", files.get(0).toString())
                            .with("key", last);
            return solution.isSolved() ? saved : saved.then(Phrase.of("export.unsolved"));
        }
    }

    /** The lesson with the numbers that it has. */
    public Outcome write(Lesson lesson) throws ExportException {
        ExportFormat format = format();
        SolvedVariant only = SolvedVariant.of(lesson);
        return save(
                canShow(only, format) ? Map.of(file, about(lesson).content(only, format)) : Map.of(), only, List.of());
    }

    /** A numbered file for each variant and an answer key; for Moodle, one file with a question for each. */
    public Outcome write(Lesson lesson, ClassSet set) throws ExportException, InvalidLessonException {
        ExportFormat format = format();
        if (set.count() < 1 || set.count() > ClassSet.MOST) {
            throw new ExportException(
                    DiagnosticCode.USAGE, Phrase.of("export.refused.count").with("most", ClassSet.MOST));
        } else if (format.isPicture()) {
            throw new ExportException(DiagnosticCode.USAGE, Phrase.of("export.refused.picture-variants"));
        }
        List<SolvedVariant> distinct = set.distinct(lesson, words.language());
        List<SolvedVariant> variants = format == ExportFormat.XML ? distinct : set.filledFrom(distinct);
        SolvedVariant first = variants.get(0);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        if (!canShow(first, format)) {
            return save(files, first, List.of());
        } else if (format == ExportFormat.XML) {
            files.put(file, utf8(MoodleQuiz.of(variants, words)));
        } else {
            for (SolvedVariant variant : variants) {
                stopIfCancelled();
                files.put(
                        FileNames.marked(file, FileNames.padded(variant.number(), set.count())),
                        about(lesson).content(variant, format));
            }
            AnswerKey key = new AnswerKey(variants, words);
            files.put(
                    FileNames.marked(file, words.plain("export.file.key")),
                    format == ExportFormat.CSV || format == ExportFormat.XLSX
                            ? spreadsheet(List.of(key.sheet()), format)
                            : handout(key.document(), format));
        }
        Phrase repeats = Phrase.of(format == ExportFormat.XML ? "export.few-questions" : "export.few-variants")
                .with("count", distinct.size());
        return save(
                files,
                first,
                distinct.size() < set.count()
                        ? List.of(Diagnostic.warning(DiagnosticCode.REPEATED_VARIANTS, repeats, List.of()))
                        : List.of());
    }

    private Export about(Lesson lesson) {
        return new Export(file, worksheet, words.about(lesson.problem()), paper);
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
        if (worksheet && format == ExportFormat.XML) {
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
                && AskedResult.askedIn(variant).isEmpty()) {
            throw new ExportException(DiagnosticCode.USAGE, Phrase.of("export.refused.nothing-to-ask"));
        }
        return variant.solution().isSolved()
                || worksheet
                || format.isPicture()
                || format == ExportFormat.PDF
                || format == ExportFormat.HTML;
    }

    private byte[] content(SolvedVariant variant, ExportFormat format) {
        return switch (format) {
            case PDF, HTML ->
                handout(worksheet ? Outline.worksheet(variant, words) : Outline.handout(variant, words), format);
            case CSV, XLSX -> spreadsheet(sheets(variant, format), format);
            case SVG -> utf8(Svg.of(picture(variant), variant.title()));
            case PNG -> Png.of(picture(variant), 3);
            case XML -> utf8(MoodleQuiz.of(List.of(variant), words));
        };
    }

    private List<DataSheet> sheets(SolvedVariant variant, ExportFormat format) {
        return variant.solved()
                .match(
                        solution -> DataSheet.of(solution, worksheet),
                        count -> List.of(DataSheet.of(count, worksheet)),
                        run -> sheets(variant, run, format));
    }

    private List<DataSheet> sheets(SolvedVariant variant, Simulation run, ExportFormat format) {
        List<DataSheet> sheets = TimeSheets.of(variant, run, worksheet, words);
        return format == ExportFormat.XLSX
                ? sheets
                : List.of(new DataSheet(
                        "transient.curves",
                        TimeSheets.sideBySide(
                                sheets.stream().map(DataSheet::table).toList())));
    }

    private byte[] handout(Document document, ExportFormat format) {
        return format == ExportFormat.PDF ? Pdf.of(document, paper) : utf8(Html.page(document));
    }

    private byte[] spreadsheet(List<DataSheet> sheets, ExportFormat format) {
        return format == ExportFormat.XLSX
                ? Xlsx.of(sheets, words)
                : Csv.of(sheets.get(0).table().allRows(), words);
    }

    private Picture picture(SolvedVariant variant) {
        Supplier<Picture> asPosed = () -> new ProblemSection(variant.lesson(), new DocumentBuilder(words))
                .drawing(!worksheet)
                .whole();
        return variant.solved()
                .match(
                        solution -> worksheet || !solution.isSolved()
                                ? asPosed.get()
                                : new FlowsheetPicture(variant.lesson().problem(), words, solution.values()::of)
                                        .whole(),
                        count -> asPosed.get(),
                        run -> DrawingWithPlots.of(asPosed.get(), worksheet ? List.of() : variant.plots(words), words));
    }

    /** Writes the files. Every path is checked first, so that a failure does not leave half a set. */
    private static Outcome save(Map<Path, byte[]> files, SolvedVariant first, List<Diagnostic> warnings)
            throws ExportException {
        stopIfCancelled();
        for (Path path : files.keySet()) {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw unwritable(path, "not-a-file");
            } else if (Files.exists(path) && !Files.isWritable(path)) {
                throw unwritable(path, "denied");
            }
        }
        for (Map.Entry<Path, byte[]> each : files.entrySet()) {
            try {
                AtomicFile.write(each.getKey(), each.getValue());
            } catch (AccessDeniedException e) {
                throw unwritable(each.getKey(), "denied");
            } catch (FileAlreadyExistsException e) {
                throw unwritable(each.getKey(), "not-a-folder");
            } catch (IOException e) {
                String why = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
                throw new ExportException(
                        DiagnosticCode.UNWRITABLE_FILE,
                        Phrase.of(why == null ? "export.refused.denied" : "export.refused.failed")
                                .with("file", each.getKey().toString())
                                .with("reason", String.valueOf(why)));
            }
        }
        return new Outcome(List.copyOf(files.keySet()), first.solution(), warnings);
    }

    private static ExportException unwritable(Path path, String why) {
        return new ExportException(
                DiagnosticCode.UNWRITABLE_FILE,
                Phrase.of("export.refused." + why).with("file", path.toString()));
    }

    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
