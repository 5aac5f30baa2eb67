package balancetutor.lesson.fields;

import static balancetutor.lesson.fields.Findings.say;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Limits;
import balancetutor.lesson.json.JsonDocument;
import balancetutor.lesson.json.JsonNode;
import balancetutor.lesson.json.JsonSyntaxException;
import balancetutor.lesson.json.LineIndex;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens a lesson's text as far as its top object, and refuses one that is no lesson, is too new or is past a limit. */
public final class LessonFile {
    private final LessonSource source;
    private final Findings findings;
    private final int newestFormat;

    public LessonFile(LessonSource source, Findings findings, int newestFormat) {
        this.source = source;
        this.findings = findings;
        this.newestFormat = newestFormat;
    }

    public JsonFields root() throws InvalidLessonException {
        JsonDocument document = parse();
        JsonNode root = document.root();
        if (root.kind() != JsonNode.Kind.OBJECT || root.children().stream().noneMatch(LessonFile::isCoreKey)) {
            findings.error(root, DiagnosticCode.NOT_A_LESSON, say("not-a-lesson"));
            throw invalid();
        }
        JsonNode format = root.member("format");
        if (format != null && PlainNumber.isPlain(format.text()) && Double.parseDouble(format.text()) > newestFormat) {
            // A newer format may have keys of its own, so nothing else is worth reporting.
            findings.error(
                    format,
                    DiagnosticCode.NEWER_FORMAT,
                    say("newer-format", "found", format.text()).with("known", newestFormat),
                    format.text());
            throw invalid();
        }
        checkCount(root.member("species"), Limits.SPECIES);
        checkCount(root.member("units"), Limits.UNITS);
        checkCount(root.member("streams"), Limits.STREAMS);
        if (findings.errors() == 0) {
            checkLengths(root);
        }
        if (findings.errors() > 0) {
            throw invalid();
        }
        for (JsonDocument.Repeat repeat : document.repeats()) {
            String key = repeat.again().key();
            Phrase message = say("duplicate-key", "key", key).with("line", findings.lineOf(repeat.first()));
            findings.errorInKey(repeat.again(), DiagnosticCode.DUPLICATE_KEY, message, key);
        }
        return new JsonFields(root, LessonKeys.LESSON, findings);
    }

    private static boolean isCoreKey(JsonNode member) {
        return Set.of("format", "title", "flowunit", "species", "units", "streams")
                .contains(member.key().toLowerCase(Locale.ROOT));
    }

    private JsonDocument parse() throws InvalidLessonException {
        if (source.text().length() > Limits.BYTES) {
            throw LessonSource.tooLarge(source.file());
        }
        try {
            return JsonDocument.parse(source.text());
        } catch (JsonSyntaxException e) {
            DiagnosticCode code = e.fault() == JsonSyntaxException.Fault.TOO_DEEP
                    ? DiagnosticCode.LIMIT_EXCEEDED
                    : DiagnosticCode.SYNTAX;
            Diagnostic.Place place = new LineIndex(source.file(), source.text()).place(e.offset(), e.path());
            throw new InvalidLessonException(
                    List.of(Diagnostic.error(code, e.phrase(), List.of()).at(place)));
        }
    }

    private void checkCount(@Nullable JsonNode list, int limit) {
        if (list != null && list.children().size() > limit) {
            Phrase message = say("too-many-" + list.key())
                    .with("found", list.children().size())
                    .with("limit", limit);
            findings.errorInKey(list, DiagnosticCode.LIMIT_EXCEEDED, message, list.key());
        }
    }

    private void checkLengths(JsonNode node) {
        int limit = Limits.itemsUnder(node.key());
        if (node.children().size() > limit) {
            findings.errorInKey(
                    node,
                    DiagnosticCode.LIMIT_EXCEEDED,
                    say("too-many-items", "path", node.path())
                            .with("found", node.children().size())
                            .with("limit", limit),
                    node.key());
        } else {
            node.children().forEach(this::checkLengths);
        }
    }

    private InvalidLessonException invalid() {
        return new InvalidLessonException(findings.inOrder());
    }
}
