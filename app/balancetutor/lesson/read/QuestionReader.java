package balancetutor.lesson.read;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.Limits;
import balancetutor.lesson.fields.DeclaredIds;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.JsonFields;
import balancetutor.lesson.fields.LessonKeys;
import balancetutor.lesson.fields.LessonTexts;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.LessonFault;
import balancetutor.message.Phrase;
import balancetutor.process.RequestedResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a lesson's {@code questions}, in the language in force. */
final class QuestionReader {
    private static final List<String> FORMS = List.of("find", "choices", "modelAnswer");
    private static final double MOST_POINTS = 1000;

    private final ReadContext reading;
    private final Findings findings;
    private final LessonTexts wording;
    private final List<RequestedResult> results;
    private final @Nullable SymbolReader symbols;
    private final DeclaredIds ids;
    private final Map<String, Integer> choiceCounts = new HashMap<>();

    /** @param symbols null in a lesson in time, whose questions name its results */
    QuestionReader(ReadContext reading, List<RequestedResult> results, @Nullable SymbolReader symbols) {
        this.reading = reading;
        this.results = results;
        this.symbols = symbols;
        findings = reading.findings;
        wording = reading.wording;
        ids = new DeclaredIds("question", findings);
    }

    List<LessonQuestion> read(JsonFields lesson) {
        List<LessonQuestion> questions = new ArrayList<>();
        List<JsonNode> nodes = within(lesson.get("questions"), Limits.QUESTIONS);
        for (JsonNode node : nodes) {
            Optional.ofNullable(question(reading.fields(node, LessonKeys.QUESTION)))
                    .ifPresent(questions::add);
        }
        wording.inEveryLanguage("questions").forEach(this::checkTranslation);
        if (nodes.isEmpty()) {
            results.forEach(
                    result -> questions.add(new LessonQuestion.Numeric(result.id(), result.label(), 1, result)));
        }
        questions.stream()
                .filter(LessonQuestion.Numeric.class::isInstance)
                .forEach(question -> wording.reserve(question.id()));
        return List.copyOf(questions);
    }

    private List<JsonNode> within(@Nullable JsonNode list, int limit) {
        List<JsonNode> items = JsonFields.items(list, findings);
        if (list == null || items.size() <= limit) {
            return items;
        }
        findings.errorInKey(
                list,
                DiagnosticCode.LIMIT_EXCEEDED,
                Phrase.of("question.too-many")
                        .with("key", list.key())
                        .with("found", items.size())
                        .with("limit", limit),
                list.key());
        ids.doubtAll();
        return List.of();
    }

    private @Nullable LessonQuestion question(JsonFields fields) {
        String id = ids.declare(fields.require("id"), "");
        JsonNode own = fields.require("text");
        double points = points(fields.get("points"));
        List<String> forms =
                FORMS.stream().filter(key -> fields.get(key) != null).toList();
        if (id == null) {
            return null;
        } else if (forms.size() != 1) {
            if (fields.isUnderstood()) {
                findings.error(
                        fields.node(),
                        DiagnosticCode.INVALID_VALUE,
                        Phrase.of("question.one-form").with("id", id),
                        id);
            }
            ids.doubt(id);
            return null;
        }
        JsonNode translation = wording.translated("questions", id);
        String text = wording.illustrated(worded(written(own, id), textIn(translation)), fields.node());
        JsonNode form = requireNonNull(fields.get(forms.get(0)));
        return switch (forms.get(0)) {
            case "find" ->
                result(form)
                        .map(result -> new LessonQuestion.Numeric(id, text, points, result))
                        .orElse(null);
            case "choices" ->
                new LessonQuestion.MultipleChoice(id, text, points, choices(id, form, part(translation, "choices")));
            default ->
                new LessonQuestion.Open(
                        id,
                        text,
                        points,
                        wording.illustrated(worded(written(form, id), part(translation, "modelAnswer")), form));
        };
    }

    private double points(@Nullable JsonNode node) {
        if (node == null) {
            return 1;
        }
        double points = PlainNumber.isPlain(node.text()) ? Double.parseDouble(node.text()) : Double.NaN;
        if (!(points >= 0 && points <= MOST_POINTS)) {
            findings.error(
                    node,
                    DiagnosticCode.OUT_OF_RANGE,
                    Phrase.of("question.points").with("most", MOST_POINTS),
                    "points");
        }
        return points;
    }

    private Optional<RequestedResult> result(JsonNode node) {
        String name = JsonFields.textOf(node, findings);
        if (name == null) {
            return Optional.empty();
        } else if (symbols == null || name.indexOf('[') < 0) {
            String id = reading.finds.resolve(node);
            return results.stream().filter(result -> result.id().equals(id)).findFirst();
        }
        Expr meaning = symbols.expression(node);
        if (meaning instanceof Symbol symbol) {
            return Optional.of(RequestedResult.of(symbol));
        } else if (meaning != null) {
            findings.error(
                    node,
                    DiagnosticCode.INVALID_SYMBOL,
                    LessonFault.NOT_ONE_SYMBOL.phrase().with("text", name),
                    name);
        }
        return Optional.empty();
    }

    private List<LessonQuestion.Choice> choices(String id, JsonNode list, @Nullable JsonNode translations) {
        int errors = findings.errors();
        List<LessonQuestion.Choice> choices = new ArrayList<>();
        for (JsonNode node : within(list, Limits.CHOICES)) {
            JsonFields fields = reading.fields(node, LessonKeys.CHOICE);
            JsonNode translation =
                    translations == null || translations.children().size() <= choices.size()
                            ? null
                            : translations.children().get(choices.size());
            JsonNode right = fields.get("right");
            if (right != null && right.kind() != JsonNode.Kind.BOOLEAN) {
                findings.error(right, DiagnosticCode.WRONG_TYPE, Phrase.of("question.not-a-switch"), right.path());
            }
            choices.add(new LessonQuestion.Choice(
                    worded(written(fields.require("text"), id), textIn(translation)),
                    right != null && right.text().equals("true"),
                    worded(fields.get("feedback"), part(translation, "feedback"))));
        }
        if (findings.errors() > errors) {
            ids.doubt(id);
        } else if (choices.stream().map(LessonQuestion.Choice::right).distinct().count() < 2) {
            findings.error(
                    list,
                    DiagnosticCode.INVALID_VALUE,
                    Phrase.of("question.right-and-wrong").with("id", id),
                    id);
        }
        choiceCounts.put(id, choices.size());
        return List.copyOf(choices);
    }

    /** The same node. A blank one is an error, for a learner would be shown nothing. */
    private @Nullable JsonNode written(@Nullable JsonNode node, String id) {
        if (node != null && node.isText() && node.text().isBlank()) {
            findings.error(
                    node,
                    DiagnosticCode.INVALID_VALUE,
                    Phrase.of("question.blank").with("id", id).with("key", node.key()),
                    id);
        }
        return node;
    }

    /** A translation is a text alone, or an object with the same keys as what it translates. */
    private static @Nullable JsonNode textIn(@Nullable JsonNode translation) {
        return translation != null && translation.isText() ? translation : part(translation, "text");
    }

    private static @Nullable JsonNode part(@Nullable JsonNode translation, String key) {
        return translation == null || translation.kind() != JsonNode.Kind.OBJECT ? null : translation.member(key);
    }

    private String worded(@Nullable JsonNode own, @Nullable JsonNode translated) {
        String text = wording.filled(own);
        return translated != null && translated.isText() ? wording.filled(translated) : text;
    }

    private void checkTranslation(JsonNode translation) {
        if (!ids.check(translation.key(), translation, translation.keyStart()) || translation.isText()) {
            return;
        }
        JsonFields fields = reading.fields(translation, LessonKeys.QUESTION_TRANSLATION);
        fields.text("text");
        fields.text("modelAnswer");
        List<JsonNode> choices = fields.items("choices");
        int count = choiceCounts.getOrDefault(translation.key(), 0);
        if (!choices.isEmpty() && choices.size() != count && ids.isSound(translation.key())) {
            findings.error(
                    translation,
                    DiagnosticCode.INVALID_VALUE,
                    Phrase.of("question.other-choices")
                            .with("id", translation.key())
                            .with("found", choices.size())
                            .with("own", count),
                    translation.key());
        }
        for (JsonNode choice : choices) {
            if (!choice.isText()) {
                LessonKeys.CHOICE_TRANSLATION.forEach(reading.fields(choice, LessonKeys.CHOICE_TRANSLATION)::text);
            }
        }
    }
}
