package balancetutor.report.export;

import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.progress.AtomicFile;
import balancetutor.report.export.document.Document;
import balancetutor.report.export.document.Html;
import balancetutor.report.export.latex.LatexFile;
import balancetutor.report.export.pdf.PaperSize;
import balancetutor.report.export.pdf.Pdf;
import balancetutor.solver.Solution;
import balancetutor.text.markup.EmbeddedPicture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The files of one export, which are all made before any is written, and what should be said about them. */
final class OutputFiles {
    /** A warning shows so many of the characters. */
    private static final int SHOWN = 8;

    private final PaperSize paper;
    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Set<Integer> unprintable = new LinkedHashSet<>();
    private final Map<EmbeddedPicture, String> pictures = new HashMap<>();
    private boolean isLatex;

    OutputFiles(PaperSize paper) {
        this.paper = paper;
    }

    void put(Path file, byte[] content) {
        files.put(file, content);
    }

    void put(Path file, String text) {
        put(file, text.getBytes(StandardCharsets.UTF_8));
    }

    void warn(DiagnosticCode code, Phrase message) {
        warnings.add(Diagnostic.warning(code, message, List.of()));
    }

    void print(Path file, ExportFormat format, Document document) {
        print(file, format, List.of(document), false, () -> {});
    }

    /** The documents one after another in a file. {@code printed} is run once for each. */
    void print(Path file, ExportFormat format, List<Document> documents, boolean twoSided, Runnable printed) {
        isLatex = format == ExportFormat.TEX;
        if (format == ExportFormat.PDF) {
            put(file, Pdf.of(documents, paper, twoSided, unprintable::add, printed));
            return;
        }
        put(
                file,
                isLatex
                        ? LatexFile.of(documents, paper, twoSided, unprintable::add, picture -> beside(file, picture))
                        : Html.page(documents, twoSided));
        documents.forEach(each -> printed.run());
    }

    /** LaTeX cannot hold a picture, so that goes in a file of its own, named after its content. */
    private String beside(Path file, EmbeddedPicture picture) {
        return pictures.computeIfAbsent(picture, any -> {
            byte[] bytes = picture.bytes();
            String name =
                    "picture-" + UUID.nameUUIDFromBytes(bytes).toString().substring(0, 8) + "." + picture.format();
            put(file.resolveSibling(name), bytes);
            return name;
        });
    }

    private List<Diagnostic> warnings() {
        List<Diagnostic> all = new ArrayList<>(warnings);
        if (!unprintable.isEmpty()) {
            List<String> codes = unprintable.stream().map("U+%04X"::formatted).toList();
            String shown = unprintable.stream()
                    .limit(SHOWN)
                    .map(each -> Character.toString(each) + " (U+%04X)".formatted(each))
                    .collect(Collectors.joining(", ", "", unprintable.size() > SHOWN ? ", …" : ""));
            all.add(Diagnostic.warning(
                    DiagnosticCode.UNPRINTABLE_CHARACTERS,
                    Phrase.of(isLatex ? "paper.unprintable.latex" : "paper.unprintable.pdf")
                            .with("characters", shown),
                    codes));
        }
        return all;
    }

    /** Writes the files. Every path is checked first, so that a failure does not leave half a set. */
    Export.Outcome save(Solution solution, Phrase saved) throws ExportException {
        Export.stopIfCancelled();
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
        return new Export.Outcome(List.copyOf(files.keySet()), solution, warnings(), saved);
    }

    private static ExportException unwritable(Path path, String why) {
        return new ExportException(
                DiagnosticCode.UNWRITABLE_FILE,
                Phrase.of("export.refused." + why).with("file", path.toString()));
    }
}
