package balancetutor.ui.overview;

import balancetutor.assignments.AssignmentReader;
import balancetutor.assignments.LessonFingerprint;
import balancetutor.basics.Daemons;
import balancetutor.basics.Texts;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.course.CourseFile;
import balancetutor.lesson.course.CourseFile.Entry;
import balancetutor.lesson.course.CourseFile.Kind;
import balancetutor.lesson.course.CourseReader;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.progress.Progress;
import balancetutor.progress.Progress.Summary;
import balancetutor.progress.SelfStudy;
import balancetutor.progress.Shelf;
import balancetutor.progress.UserFolder;
import balancetutor.text.Theory;
import balancetutor.text.Words;
import balancetutor.tutor.Mastery;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Skill;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.teaching.TeachingMethods;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The course screen's view model: lessons by topic, the learner's progress in each, and what to do next. It needs no
 * window.
 */
public final class CourseModel {
    /** The bundled course by language. It cannot change, so it is read once. */
    private static final Map<String, List<LessonListing>> BUNDLED = new ConcurrentHashMap<>();

    /** The course of the shelf that was read last, so that it can be read while the window is still opening. */
    private static final Map<String, CourseModel> LAST_KEPT = new HashMap<>();

    private final List<LessonListing> listings = new ArrayList<>();
    private final Map<String, List<Diagnostic>> broken = new LinkedHashMap<>();
    private @Nullable CourseFile file;
    /** Of the course's own lessons, by id. */
    private Map<String, String> marks = Map.of();

    private final Map<String, OffsetDateTime> dueDates = new HashMap<>();
    /** Only the attempts that can be at this course's lessons. */
    private List<Summary> summaries = List.of();

    private Mastery mastery = new Mastery(List.of());

    /** A lesson to practise, and the skill that it is for. */
    public record Practice(LessonListing lesson, Skill skill) {}

    /** A topic, or a section of an instructor's course, which may have pages and assignments too. */
    public record Chapter(String title, List<Entry> pages, List<LessonListing> lessons, List<Entry> assignments) {}

    public static CourseModel bundled(String language) {
        CourseModel course = new CourseModel();
        course.listings.addAll(BUNDLED.computeIfAbsent(language, Catalogue::read));
        return course;
    }

    /** Starts to read the first screen's course in the background. A failure is ignored here, and recurs for whoever asks for it. */
    public static void readAhead(UserFolder home, Supplier<String> language) {
        Runnable read = () -> {
            CourseModel course = new Shelf(home)
                    .shown()
                    .map(item -> kept(home, item, language.get()))
                    .orElseGet(() -> bundled(language.get()));
            // The card of a lesson under way needs it whole, and the first lesson to be read is by far the slowest.
            if (new Progress(home).hasBeenUsed()) {
                course.listings.stream().findFirst().ifPresent(LessonListing::whole);
            }
        };
        Daemons.named("course").newThread(new FutureTask<>(read, true)).start();
    }

    public static CourseModel of(Path folder, String language) {
        CourseModel course = new CourseModel();
        for (Path file : Course.filesIn(folder)) {
            try {
                course.listings.add(new LessonListing(LessonReader.read(LessonSource.read(file), Map.of(), language)));
            } catch (InvalidLessonException invalid) {
                course.broken.put(file.toString(), invalid.diagnostics());
            }
        }
        course.listings.sort(Comparator.comparingInt(LessonListing::order));
        return course;
    }

    /** An instructor's course. Only its own lessons are read now. */
    public static CourseModel of(CourseFile file, String language) throws InvalidLessonException {
        CourseModel course = new CourseModel();
        course.file = file;
        List<LessonListing> bundled = bundled(language).listings;
        for (Entry lesson : file.all(Kind.LESSON)) {
            course.listings.add(
                    lesson.isBundled()
                            ? bundled.stream()
                                    .filter(each -> each.id().equals(lesson.id()))
                                    .findFirst()
                                    .orElseThrow()
                            : new LessonListing(LessonReader.read(lesson.source(), Map.of(), language)));
        }
        for (Entry task : file.all(Kind.ASSIGNMENT)) {
            AssignmentReader.dueOf(task.source()).ifPresent(due -> course.dueDates.put(task.id(), due));
        }
        return course;
    }

    /** A course on the shelf. If its copy cannot be read, it has no lessons and lists that copy as broken. */
    public static synchronized CourseModel kept(UserFolder home, Shelf.Item item, String language) {
        String key = item.version() + " " + language;
        LAST_KEPT.keySet().retainAll(Set.of(key));
        return LAST_KEPT.computeIfAbsent(key, unread -> {
            CourseModel course = read(item, language);
            course.file().ifPresent(new Shelf(home)::claimLessons);
            return course;
        });
    }

    private static CourseModel read(Shelf.Item item, String language) {
        try {
            return of(new CourseReader(LessonSource.read(item.file())).read(), language);
        } catch (InvalidLessonException invalid) {
            CourseModel course = new CourseModel();
            course.broken.put(item.file().toString(), invalid.diagnostics());
            return course;
        }
    }

    /** Empty for the bundled course and for a folder. */
    public Optional<CourseFile> file() {
        return Optional.ofNullable(file);
    }

    /** A lesson that has not been begun starts in the course's method, if it can be worked so. */
    public SelfStudy study(LessonListing listing, Progress progress) {
        boolean begun = summaries.stream()
                .anyMatch(
                        summary -> SelfStudy.isOwn(summary) && summary.lesson().equals(listing.id()));
        TeachingMethod method = file().flatMap(course -> TeachingMethods.withId(course.method()))
                .filter(any -> !begun && listing.whole().kind() instanceof LessonKind.Steady)
                .filter(way -> way.suits(listing.whole(), listing.whole().solution()))
                .orElse(null);
        return new SelfStudy(progress, listing.source(), method, marks.getOrDefault(listing.id(), ""));
    }

    /** The chapters in order, each with only what has every word of the query. Those left empty are left out. */
    public List<Chapter> chapters(String query, Words words) {
        List<Chapter> chapters = new ArrayList<>();
        if (file == null) {
            byTopic(query, topic -> topicName(words, topic))
                    .forEach((topic, lessons) ->
                            chapters.add(new Chapter(topicName(words, topic), List.of(), lessons, List.of())));
            return chapters;
        }
        int first = 0;
        for (CourseFile.Section section : file.sections()) {
            String title = section.title().isEmpty() ? topicName(words, "") : section.title();
            int end = first + section.all(Kind.LESSON).size();
            Chapter chapter = new Chapter(
                    title,
                    section.all(Kind.PAGE).stream()
                            .filter(page ->
                                    has(query, () -> String.join(" ", title, titleOf(page, words), page.text())))
                            .toList(),
                    listings.subList(first, end).stream()
                            .filter(lesson -> has(query, lesson, title))
                            .toList(),
                    section.all(Kind.ASSIGNMENT).stream()
                            .filter(task -> has(query, () -> title + " " + task.title()))
                            .toList());
            first = end;
            if (chapter.pages().size()
                            + chapter.lessons().size()
                            + chapter.assignments().size()
                    > 0) {
                chapters.add(chapter);
            }
        }
        return chapters;
    }

    /** What an entry of a course is called, in the language in use if it is bundled. */
    public static String titleOf(Entry entry, Words words) {
        if (!entry.isBundled()) {
            return entry.title();
        }
        return entry.kind() == Kind.PAGE
                ? Theory.title(entry.id(), words)
                : bundled(words.language()).listings.stream()
                        .filter(each -> each.id().equals(entry.id()))
                        .findFirst()
                        .orElseThrow()
                        .title();
    }

    private static String topicName(Words words, String topic) {
        if (Course.TOPICS.contains(topic) || topic.isEmpty()) {
            return words.plain("course.topic." + (topic.isEmpty() ? "none" : topic));
        }
        return topic;
    }

    public void catchUp(Progress progress) {
        marks = file == null ? Map.of() : progress.owners().marksOf(file);
        List<Summary> all = progress.summaries();
        mastery = Progress.mastery(all);
        summaries = all.stream().filter(this::isOfThisCourse).toList();
    }

    /** An assignment's attempt bears no course's mark, so it counts for an own lesson only if it is at the same problem. */
    private boolean isOfThisCourse(Summary summary) {
        if (SelfStudy.isOwnTrack(summary)) {
            return summary.mark().equals(marks.getOrDefault(summary.lesson(), ""));
        }
        return !marks.containsKey(summary.lesson())
                || listings.stream()
                        .anyMatch(lesson -> lesson.id().equals(summary.lesson())
                                && LessonFingerprint.isSame(lesson.source(), summary.source()));
    }

    public Optional<OffsetDateTime> dueOf(Entry assignment) {
        return Optional.ofNullable(dueDates.get(assignment.id()));
    }

    public List<LessonListing> listings() {
        return Collections.unmodifiableList(listings);
    }

    /** Reads every lesson whole, which takes a moment. */
    public Map<String, List<Lesson>> lessonsByTopic() {
        return listings.stream()
                .map(LessonListing::whole)
                .collect(Collectors.groupingBy(Lesson::topic, LinkedHashMap::new, Collectors.toList()));
    }

    /** The files that could not be read as lessons. */
    public Set<String> broken() {
        return broken.keySet();
    }

    public Mastery mastery() {
        return mastery;
    }

    /** The lessons with every word of the query, by topic. Case and accents do not matter. */
    public Map<String, List<LessonListing>> byTopic(String query, Function<String, String> topicName) {
        Map<String, List<LessonListing>> topics = new LinkedHashMap<>();
        for (LessonListing lesson : listings) {
            if (has(query, lesson, topicName.apply(lesson.topic()))) {
                topics.computeIfAbsent(lesson.topic(), topic -> new ArrayList<>())
                        .add(lesson);
            }
        }
        return topics;
    }

    /** Whether a search finds the lesson, which stands under this heading. */
    public static boolean has(String query, LessonListing lesson, String chapter) {
        return has(query, () -> String.join(" ", lesson.id(), lesson.title(), lesson.goal(), lesson.words(), chapter));
    }

    /** The text is asked for only if there is a query, since a page must be read to give it. */
    private static boolean has(String query, Supplier<String> text) {
        return query.isBlank()
                || Arrays.stream(Texts.folded(query).split("\\s+", -1)).allMatch(Texts.folded(text.get())::contains);
    }

    /** Whether the learner has finished the lesson. A test does not count, since it can be handed in blank. */
    public boolean isFinished(LessonListing lesson) {
        return summaries.stream()
                .anyMatch(summary ->
                        summary.lesson().equals(lesson.id()) && summary.finished() && summary.mode() != Mode.TEST);
    }

    /** The latest attempt under way at the lesson. */
    public Optional<Summary> underWay(LessonListing lesson) {
        return summaries.stream()
                .filter(summary -> SelfStudy.isOwn(summary) && summary.lesson().equals(lesson.id()))
                .reduce((older, newer) -> newer)
                .filter(summary -> !summary.finished());
    }

    /** The lesson that was left unfinished last. */
    public Optional<LessonListing> toContinue() {
        return listings.stream()
                .filter(lesson -> underWay(lesson).isPresent())
                .max(Comparator.comparingLong(
                        lesson -> underWay(lesson).orElseThrow().modified()));
    }

    /** The first lesson that has not been finished. */
    public Optional<LessonListing> toStart() {
        return listings.stream().filter(lesson -> !isFinished(lesson)).findFirst();
    }

    /** What to practise: of the finished lessons that use the weakest skill, the one that was worked longest ago. */
    public Optional<Practice> toPractise() {
        return mastery.weakest()
                .flatMap(skill -> listings.stream()
                        .filter(this::isFinished)
                        .sorted(Comparator.comparingLong(this::lastTouched))
                        .filter(listing -> Skill.in(listing.whole(), TeachingMethods.CURRENT)
                                .contains(skill))
                        .findFirst()
                        .map(lesson -> new Practice(lesson, skill)));
    }

    private long lastTouched(LessonListing lesson) {
        return summaries.stream()
                .filter(summary -> summary.lesson().equals(lesson.id()))
                .mapToLong(Summary::modified)
                .max()
                .orElse(0);
    }
}
