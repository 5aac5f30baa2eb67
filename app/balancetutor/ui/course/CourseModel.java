package balancetutor.ui.course;

import balancetutor.lesson.Course;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonReader;
import balancetutor.lesson.LessonSource;
import balancetutor.process.Diagnostic;
import balancetutor.progress.Progress;
import balancetutor.progress.Progress.Summary;
import balancetutor.progress.SelfStudy;
import balancetutor.tutor.Mastery;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Skill;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;

/** What the course screen shows, with no window: lessons by topic, where each stands, and what to do next. */
public final class CourseModel {
    /** The bundled course by language. It cannot change, so it is read once. */
    private static final Map<String, CourseModel> BUNDLED = new ConcurrentHashMap<>();

    private static final Set<String> BEGUN = ConcurrentHashMap.newKeySet();

    private final List<Lesson> lessons = new ArrayList<>();
    private final Map<String, List<Diagnostic>> broken = new LinkedHashMap<>();
    private List<Summary> summaries = List.of();
    private Mastery mastery = new Mastery(List.of());

    /** A lesson to practise, and the skill that it is for. */
    public record Practice(Lesson lesson, Skill skill) {}

    public static CourseModel bundled(String language) {
        BEGUN.add(language);
        CourseModel read = BUNDLED.computeIfAbsent(language, CourseModel::read);
        CourseModel course = new CourseModel();
        course.lessons.addAll(read.lessons);
        course.broken.putAll(read.broken);
        return course;
    }

    /** Whether the bundled course in this language has been read, or is being read and will be there in a moment. */
    static boolean isAtHand(String language) {
        return BEGUN.contains(language);
    }

    /** Begins to read the bundled course. If that fails, it fails again for whoever asks for the course. */
    public static void readAhead(Supplier<String> language) {
        Thread reader = new Thread(new FutureTask<>(() -> bundled(language.get())), "course");
        reader.setDaemon(true);
        reader.start();
    }

    private static CourseModel read(String language) {
        CourseModel course = new CourseModel();
        Course.bundled()
                .forEach(source -> course.add(source.file(), () -> LessonReader.read(source, Map.of(), language)));
        return course;
    }

    public static CourseModel of(Path folder, String language) {
        CourseModel course = new CourseModel();
        Course.filesIn(folder)
                .forEach(file -> course.add(
                        file.toString(), () -> LessonReader.read(LessonSource.read(file), Map.of(), language)));
        return course;
    }

    private interface Reading {
        Lesson read() throws InvalidLessonException;
    }

    private void add(String file, Reading reading) {
        try {
            lessons.add(reading.read());
            lessons.sort(Comparator.comparingInt(Lesson::order));
        } catch (InvalidLessonException invalid) {
            broken.put(file, invalid.diagnostics());
        }
    }

    public void catchUp(Progress progress) {
        summaries = progress.summaries();
        mastery = Progress.mastery(summaries);
    }

    public List<Lesson> lessons() {
        return Collections.unmodifiableList(lessons);
    }

    /** The files that are no lessons. */
    public Set<String> broken() {
        return broken.keySet();
    }

    public Mastery mastery() {
        return mastery;
    }

    /** The lessons with every word of the query, by topic. Case and accents do not matter. */
    public Map<String, List<Lesson>> byTopic(String query, Function<String, String> topicName) {
        Map<String, List<Lesson>> topics = new LinkedHashMap<>();
        for (Lesson lesson : lessons) {
            String text = query.isBlank()
                    ? ""
                    : folded(String.join(
                            " ",
                            lesson.id(),
                            lesson.title(),
                            lesson.goal(),
                            lesson.statement(),
                            topicName.apply(lesson.topic())));
            if (Arrays.stream(folded(query).split("\\s+", -1)).allMatch(text::contains)) {
                topics.computeIfAbsent(lesson.topic(), topic -> new ArrayList<>())
                        .add(lesson);
            }
        }
        return topics;
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** A test can be handed in blank, so it finishes no lesson. */
    public boolean isFinished(Lesson lesson) {
        return summaries.stream()
                .anyMatch(summary ->
                        summary.lesson().equals(lesson.id()) && summary.finished() && summary.mode() != Mode.TEST);
    }

    /** The latest attempt under way at the lesson. */
    public Optional<Summary> underWay(Lesson lesson) {
        return summaries.stream()
                .filter(summary -> SelfStudy.isOwn(summary) && summary.lesson().equals(lesson.id()))
                .reduce((older, newer) -> newer)
                .filter(summary -> !summary.finished());
    }

    /** The lesson that was left unfinished last. */
    public Optional<Lesson> toContinue() {
        return lessons.stream()
                .filter(lesson -> underWay(lesson).isPresent())
                .max(Comparator.comparingLong(
                        lesson -> underWay(lesson).orElseThrow().modified()));
    }

    /** The first lesson that has not been finished. */
    public Optional<Lesson> toStart() {
        return lessons.stream().filter(lesson -> !isFinished(lesson)).findFirst();
    }

    /** For the weakest skill, the finished lesson that calls for it and has lain longest. */
    public Optional<Practice> toPractise() {
        return mastery.weakest()
                .flatMap(skill -> lessons.stream()
                        .filter(lesson -> isFinished(lesson) && Skill.in(lesson).contains(skill))
                        .min(Comparator.comparingLong(this::lastTouched))
                        .map(lesson -> new Practice(lesson, skill)));
    }

    private long lastTouched(Lesson lesson) {
        return summaries.stream()
                .filter(summary -> summary.lesson().equals(lesson.id()))
                .mapToLong(Summary::modified)
                .max()
                .orElse(0);
    }
}
