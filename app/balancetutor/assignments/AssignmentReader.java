package balancetutor.assignments;

import static java.util.Objects.requireNonNull;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.json.JsonDocument;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.JsonSyntaxException;
import balancetutor.lesson.json.LineIndex;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.TeachingMethod;
import balancetutor.tutor.teaching.TeachingMethods;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an assignment, and reports all that is wrong in one run. It opens no file. */
public final class AssignmentReader {
    private static final int MOST_LESSONS = 100;
    private static final int QUOTED = 80;
    private static final Pattern KIND = Pattern.compile("\"kind\"\\s*:\\s*\"assignment\"");
    private static final List<String> KEYS = List.of(
            "kind", "format", "title", "instructions", "method", "mode", "stages", "weights", "costs", "lessons");

    private final LessonSource source;
    private final String language;
    private final LineIndex lines;
    private final List<Diagnostic> found = new ArrayList<>();
    private List<JsonNode> items = List.of();

    public AssignmentReader(LessonSource source, String language) {
        this.source = source;
        this.language = language;
        lines = new LineIndex(source.file(), source.text());
    }

    /** Whether the file looks like an assignment, however broken it may be. */
    public static boolean recognises(LessonSource source) {
        return KIND.matcher(source.text()).find();
    }

    public Assignment read() throws InvalidLessonException {
        JsonNode root = root();
        int format = Integer.parseInt(at(root, "format").text());
        boolean namesMethod = format > 1;
        List<String> keys = new ArrayList<>(KEYS);
        keys.removeIf(key -> !namesMethod && key.equals("method"));
        keys.addAll(format > 2 ? TermsReader.KEYS : List.of());
        checkKeys(root, keys);
        TeachingMethod method = namesMethod ? method(root, format) : TeachingMethods.OF_FORMAT_1;
        String title = text(root, "title", "");
        if (title.isEmpty()) {
            error(at(root, "title"), DiagnosticCode.MISSING_KEY, Phrase.of("assignment.needs-title"));
        }
        MarkingScheme scheme = new MarkingScheme(
                numbers(root.member("weights"), MarkingScheme.USUAL.weights(), Stage::code, MarkingScheme.MOST_WEIGHT),
                numbers(
                        root.member("costs"),
                        MarkingScheme.USUAL.costs(),
                        MarkingScheme.Cost::code,
                        MarkingScheme.MOST_COST));
        Mode mode = mode(root);
        List<Lesson> lessons = lessons(root, method);
        Assignment assignment = new Assignment(
                title,
                text(root, "instructions", ""),
                method,
                mode,
                stages(root, method),
                scheme,
                lessons,
                format > 2
                        ? new TermsReader(this, root).read(lessons, lessons.size() == items.size())
                        : AssignmentTerms.earlier(mode));
        if (lessons.stream().noneMatch(assignment::marksQuestions)
                && assignment.marked().stream().allMatch(stage -> scheme.weight(stage) == 0)) {
            error(
                    at(root, root.member("stages") == null ? "weights" : "stages"),
                    DiagnosticCode.INVALID_VALUE,
                    Phrase.of("assignment.no-marks"));
        } else {
            assignment.lessons().stream()
                    .filter(lesson -> !assignment.earnsMarks(lesson))
                    .forEach(lesson -> found.addAll(placed(
                            assignment.lessons().indexOf(lesson),
                            List.of(Diagnostic.warning(
                                    DiagnosticCode.NO_MARKS,
                                    about("idle-lesson", "text", lesson.title()),
                                    List.of(lesson.id()))))));
        }
        stopAtErrors();
        return assignment;
    }

    /** The warnings about the file, once it has been read. */
    public List<Diagnostic> warnings() {
        return List.copyOf(found);
    }

    /** Diagnostics about one of the lessons, with their places changed to positions in this file. */
    public List<Diagnostic> placed(int lesson, List<Diagnostic> diagnostics) {
        return lines.within(items.get(lesson), diagnostics);
    }

    private JsonNode root() throws InvalidLessonException {
        JsonDocument document;
        try {
            document = JsonDocument.parse(source.text());
        } catch (JsonSyntaxException e) {
            throw new InvalidLessonException(List.of(Diagnostic.error(DiagnosticCode.SYNTAX, e.phrase(), List.of())
                    .at(lines.place(e.offset(), e.path()))));
        }
        JsonNode root = document.root();
        String format = at(root, "format").text();
        if (!at(root, "kind").text().equals("assignment")) {
            error(root, DiagnosticCode.NOT_AN_ASSIGNMENT, Phrase.of("assignment.not-one"));
        } else if (!format.matches("[1-9]\\d{0,8}")) {
            error(
                    at(root, "format"),
                    DiagnosticCode.INVALID_VALUE,
                    Phrase.of("assignment.bad-format").with("known", Assignment.FORMAT));
        } else if (Integer.parseInt(format) > Assignment.FORMAT) {
            error(
                    at(root, "format"),
                    DiagnosticCode.NEWER_FORMAT,
                    Phrase.of("assignment.newer-format").with("found", format).with("known", Assignment.FORMAT));
        }
        // Another format may have keys of its own, so nothing else is worth reporting.
        stopAtErrors();
        document.repeats().stream()
                .map(JsonDocument.Repeat::again)
                .limit(MOST_LESSONS)
                .filter(again -> !again.path().startsWith("$.lessons["))
                .forEach(
                        again -> error(again, DiagnosticCode.DUPLICATE_KEY, about("repeated-key", "key", again.key())));
        return root;
    }

    private void stopAtErrors() throws InvalidLessonException {
        if (found.stream().anyMatch(Diagnostic::isError)) {
            throw new InvalidLessonException(found.stream()
                    .filter(Diagnostic::isError)
                    .sorted(Comparator.comparingInt(
                            each -> requireNonNull(each.place()).line()))
                    .toList());
        }
    }

    private TeachingMethod method(JsonNode root, int format) {
        String id = text(root, "method", (format > 2 ? TeachingMethods.QUESTIONS : TeachingMethods.CURRENT).id());
        Optional<TeachingMethod> method = TeachingMethods.withId(id);
        if (root.member("method") == null && format < 3) {
            error(root, DiagnosticCode.MISSING_KEY, about("needs-method", "text", id));
        } else if (format < 3 && method.filter(TeachingMethod::marksQuestions).isPresent()) {
            error(
                    at(root, "format"),
                    DiagnosticCode.INVALID_VALUE,
                    about("needs-format", "text", id).with("known", Assignment.FORMAT));
        } else if (method.isEmpty()) {
            List<String> known =
                    TeachingMethods.ALL.stream().map(TeachingMethod::id).toList();
            error(
                    at(root, "method"),
                    DiagnosticCode.INVALID_VALUE,
                    about("bad-method", "text", id).withAny("methods", known, Mention.Text::new));
        }
        return method.orElse(TeachingMethods.CURRENT);
    }

    private Mode mode(JsonNode root) {
        String code = text(root, "mode", Mode.GUIDED.code());
        Optional<Mode> mode = Assignment.MODES.stream()
                .filter(each -> each.code().equalsIgnoreCase(code))
                .findFirst();
        if (mode.isEmpty()) {
            error(at(root, "mode"), DiagnosticCode.INVALID_VALUE, about("bad-mode", "text", code));
        }
        return mode.orElse(Mode.GUIDED);
    }

    private Set<Stage> stages(JsonNode root, TeachingMethod method) {
        List<Stage> all = method.mainStages();
        List<String> codes = all.stream().map(Stage::code).toList();
        JsonNode list = root.member("stages");
        if (list != null && method.marksQuestions()) {
            error(list, DiagnosticCode.INVALID_VALUE, about("no-stages", "text", TeachingMethods.CURRENT.id()));
        }
        if (list == null || method.marksQuestions() || !isList(list)) {
            return EnumSet.copyOf(all);
        }
        Set<Stage> stages = EnumSet.noneOf(Stage.class);
        for (JsonNode item : list.children()) {
            int index = codes.indexOf(item.text().toLowerCase(Locale.ROOT));
            if (index >= 0) {
                stages.add(all.get(index));
            } else {
                error(
                        item,
                        DiagnosticCode.INVALID_VALUE,
                        about("bad-stage", "text", item.text()).withAll("stages", codes, Mention.Text::new));
            }
        }
        return stages.isEmpty() && !list.children().isEmpty() ? EnumSet.copyOf(all) : stages;
    }

    <K> Map<K, Double> numbers(@Nullable JsonNode node, Map<K, Double> usual, Function<K, String> code, int most) {
        if (node == null) {
            return usual;
        } else if (node.kind() != JsonNode.Kind.OBJECT) {
            error(node, DiagnosticCode.WRONG_TYPE, about("needs-object", "key", node.key()));
            return usual;
        }
        Map<K, Double> numbers = new TreeMap<>(usual);
        checkKeys(node, numbers.keySet().stream().map(code).toList());
        numbers.replaceAll((name, otherwise) -> {
            JsonNode given = node.member(code.apply(name));
            OptionalDouble value = given == null ? OptionalDouble.of(otherwise) : number(given.text(), most);
            if (given != null && value.isEmpty()) {
                error(
                        given,
                        DiagnosticCode.INVALID_VALUE,
                        about("bad-number", "key", given.key()).with("most", most));
            }
            return value.orElse(otherwise);
        });
        return numbers;
    }

    /** A weight or a cost, with a decimal point or comma. */
    public static OptionalDouble number(String text, int most) {
        String plain = text.strip().replace(',', '.');
        return plain.matches("\\d{1,9}\\.?|\\d{0,9}\\.\\d{1,30}") && Double.parseDouble(plain) <= most
                ? OptionalDouble.of(Double.parseDouble(plain))
                : OptionalDouble.empty();
    }

    private List<Lesson> lessons(JsonNode root, TeachingMethod method) {
        JsonNode list = root.member("lessons");
        if (list != null && !isList(list)) {
            return List.of();
        } else if (list == null || list.children().isEmpty()) {
            error(at(root, "lessons"), DiagnosticCode.MISSING_KEY, Phrase.of("assignment.needs-lessons"));
            return List.of();
        } else if (list.children().size() > MOST_LESSONS) {
            error(
                    list,
                    DiagnosticCode.LIMIT_EXCEEDED,
                    Phrase.of("assignment.too-many").with("most", MOST_LESSONS));
            return List.of();
        }
        items = list.children();
        Map<String, Lesson> lessons = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            JsonNode item = items.get(i);
            Optional<LessonSource> own = item.kind() == JsonNode.Kind.OBJECT
                    ? Optional.of(new LessonSource(source.file(), source.text().substring(item.start(), item.end())))
                    : Course.bundled(item.text());
            if (own.isEmpty()) {
                error(item, DiagnosticCode.UNKNOWN_REFERENCE, about("not-bundled", "text", item.text()));
                continue;
            }
            try {
                Lesson lesson = method.read(own.get(), Map.of(), language);
                if (lessons.putIfAbsent(lesson.id(), lesson) != null) {
                    error(item, DiagnosticCode.DUPLICATE_ID, about("same-lesson", "text", lesson.id()));
                } else if (!Assignment.varies(lesson)) {
                    found.addAll(placed(
                            i,
                            List.of(Diagnostic.warning(
                                    DiagnosticCode.SAME_NUMBERS,
                                    about("same-numbers", "text", lesson.id()),
                                    List.of(lesson.id())))));
                }
            } catch (InvalidLessonException e) {
                found.addAll(placed(i, e.diagnostics()));
            }
        }
        return List.copyOf(lessons.values());
    }

    boolean isList(JsonNode node) {
        if (node.kind() != JsonNode.Kind.ARRAY) {
            error(node, DiagnosticCode.WRONG_TYPE, about("needs-list", "key", node.key()));
        }
        return node.kind() == JsonNode.Kind.ARRAY;
    }

    String text(JsonNode object, String key, String otherwise) {
        JsonNode node = object.member(key);
        if (node != null && !node.isText()) {
            error(node, DiagnosticCode.WRONG_TYPE, about("needs-text", "key", key));
        }
        return node == null || !node.isText() ? otherwise : node.text().strip();
    }

    void checkKeys(JsonNode object, List<String> keys) {
        for (JsonNode member : object.children()) {
            if (!keys.contains(member.key())) {
                error(
                        member,
                        member.keyStart(),
                        DiagnosticCode.UNKNOWN_KEY,
                        about("unknown-key", "key", member.key()).withAny("keys", keys, Mention.Text::new));
            }
        }
    }

    /** The member, or the object that lacks it. */
    private static JsonNode at(JsonNode object, String key) {
        return Objects.requireNonNullElse(object.member(key), object);
    }

    static Phrase about(String key, String slot, String text) {
        return Phrase.of("assignment." + key).with(slot, quoted(text));
    }

    /** A user's text, shortened and without control characters, to quote in a message. */
    public static String quoted(String text) {
        return (text.length() > QUOTED ? text.substring(0, QUOTED) + "…" : text).replaceAll("\\p{Cc}", " ");
    }

    void error(JsonNode node, DiagnosticCode code, Phrase message) {
        error(node, node.start(), code, message);
    }

    private void error(JsonNode node, int offset, DiagnosticCode code, Phrase message) {
        if (found.size() < 2 * MOST_LESSONS) {
            found.add(Diagnostic.error(code, message, List.of(node.path())).at(lines.place(offset, node.path())));
        }
    }

    /** Found without reading the lessons, for a list. Empty too if it cannot be read, of which {@link #read} tells. */
    public static Optional<OffsetDateTime> dueOf(LessonSource source) {
        try {
            return Optional.ofNullable(JsonDocument.parse(source.text()).root().member("due"))
                    .map(TermsReader::timeIn);
        } catch (JsonSyntaxException | DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }
}
