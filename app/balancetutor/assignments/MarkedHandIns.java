package balancetutor.assignments;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Limits;
import balancetutor.message.Phrase;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;

/** The marks of a class's hand-ins, and the files that could not be marked. A bad file never stops the others. */
public record MarkedHandIns(List<StudentMark> marks, List<Problem> problems) {
    /** A file that was not marked, or whose mark needs a look. */
    public record Problem(String file, HandInFault fault, Phrase cause) {}

    /**
     * The files at or below these paths, each once, except hidden ones and the grade books that marking writes. Any
     * extension is taken, so that a student who sent the wrong file is noticed.
     *
     * @param own the instructor's files, which may well lie among the hand-ins
     */
    public static List<Path> filesIn(List<Path> paths, List<String> own) {
        Map<Path, Path> files = new TreeMap<>();
        paths.forEach(path -> collect(path, files));
        own.forEach(
                name -> files.remove(new File(name).toPath().toAbsolutePath().normalize()));
        return List.copyOf(files.values());
    }

    private static void collect(Path path, Map<Path, Path> files) {
        File[] inside = path.toFile().listFiles();
        if (inside == null) {
            files.putIfAbsent(path.toAbsolutePath().normalize(), path);
            return;
        }
        for (File file : inside) {
            String name = file.getName().toLowerCase(Locale.ROOT);
            boolean wanted =
                    file.isDirectory() ? !Files.isSymbolicLink(file.toPath()) : file.isFile() && !name.endsWith(".csv");
            if (wanted && !name.startsWith(".")) {
                collect(file.toPath(), files);
            }
        }
    }

    /**
     * Marks on every core. Interrupt the thread to stop it.
     *
     * @param progress hears how many files are done
     */
    public static MarkedHandIns mark(List<Path> files, Marker marker, IntConsumer progress)
            throws InterruptedException {
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), work -> {
                    Thread thread = new Thread(work, "marking");
                    thread.setDaemon(true);
                    return thread;
                });
        List<StudentMark> marks = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        try {
            List<Future<StudentMark>> results = files.stream()
                    .map(file -> workers.submit(() -> mark(file, marker)))
                    .toList();
            for (int i = 0; i < files.size(); i++) {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                try {
                    marks.add(results.get(i).get());
                } catch (ExecutionException failure) {
                    UnmarkableException why = failure.getCause() instanceof UnmarkableException known
                            ? known
                            : new UnmarkableException(HandInFault.DAMAGED);
                    problems.add(new Problem(files.get(i).toString(), why.fault(), why.phrase()));
                }
                progress.accept(i + 1);
            }
        } finally {
            workers.shutdownNow();
        }
        return sorted(marks, problems);
    }

    private static StudentMark mark(Path file, Marker marker) throws UnmarkableException {
        LessonSource source;
        try {
            source = LessonSource.read(file);
        } catch (InvalidLessonException e) {
            throw new UnmarkableException(HandInFault.UNREADABLE).with("most", Limits.MEGABYTES);
        }
        return marker.mark(file.toString(), HandInJson.read(source));
    }

    /** Sorts by name, and keeps only the latest of a student's files for one piece of work. */
    private static MarkedHandIns sorted(List<StudentMark> marks, List<Problem> problems) {
        marks.sort(Comparator.comparing(StudentMark::saved).reversed());
        Map<String, StudentMark> latest = new TreeMap<>();
        for (StudentMark mark : marks) {
            String name = mark.student().name();
            String work =
                    mark.assignment().isEmpty() ? "\n" + mark.lessons().get(0).id() : mark.assignment();
            StudentMark later = latest.putIfAbsent(mark.student().key() + "\n" + work, mark);
            int misfits = mark.lessons().stream().mapToInt(LessonMark::misfits).sum();
            if (later != null) {
                problems.add(new Problem(
                        mark.file(),
                        HandInFault.DUPLICATE,
                        HandInFault.DUPLICATE
                                .phrase()
                                .with("name", name)
                                .with("file", new File(later.file()).getName())));
            } else if (misfits > 0) {
                problems.add(new Problem(
                        mark.file(),
                        HandInFault.MISFIT,
                        HandInFault.MISFIT.phrase().with("name", name).with("count", misfits)));
            }
        }
        problems.sort(Comparator.comparing(Problem::file));
        return new MarkedHandIns(List.copyOf(latest.values()), List.copyOf(problems));
    }
}
