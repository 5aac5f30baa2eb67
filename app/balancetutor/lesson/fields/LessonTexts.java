package balancetutor.lesson.fields;

import static balancetutor.lesson.fields.Findings.say;
import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Printer;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.text.markup.FormulaSpan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A lesson's own texts, in the language asked for where it has them, with parameters filled in. */
public final class LessonTexts {
    /** What stands before a group that is a label in a formula, as in {@code T_{in}}, and so is no parameter. */
    private static final Pattern BEFORE_LABEL =
            Pattern.compile("(?:_|\\\\(?:text|textrm|mathrm|ce|dot|hat|bar|tilde))$");

    private final JsonFields lesson;
    private final Findings findings;
    private final Map<String, JsonFields> translations = new LinkedHashMap<>();
    private final @Nullable JsonFields chosen;
    private final char decimalMark;
    private final NamedPictures pictures;

    /** The chosen translation's names, by section and id: {@code species/W}. */
    private final Map<String, JsonNode> names = new HashMap<>();

    private final Map<String, String> figures = new LinkedHashMap<>();

    public LessonTexts(JsonFields lesson, String language, Findings findings) {
        this.lesson = lesson;
        this.findings = findings;
        pictures = new NamedPictures(lesson.get(NamedPictures.KEY), findings);
        for (JsonNode member : lesson.members("translations")) {
            translations.put(tag(member.key()), new JsonFields(member, LessonKeys.TRANSLATION, findings));
        }
        String tag = tag(language);
        chosen = translations.getOrDefault(tag, translations.get(tag.split("-", -1)[0]));
        decimalMark = chosen == null
                ? '.'
                : DecimalFormatSymbols.getInstance(Locale.forLanguageTag(tag)).getDecimalSeparator();
        if (chosen == null) {
            return;
        }
        for (String section : LessonKeys.TRANSLATION) {
            JsonNode texts = requireNonNull(chosen).get(section);
            if (texts != null) {
                for (JsonNode text : texts.children()) {
                    names.put(section + "/" + text.key(), text);
                }
            }
        }
    }

    private static String tag(String language) {
        return language.replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /** Lets {@code {name}} stand for a parameter, as so many of the {@code unit} that it was written in. */
    public void define(String name, double value, String unit) {
        // Twelve figures hide the round-off of a stepped value, such as 0.1 + 0.2.
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-9 && Math.abs(value) < 1e15);
        String number = plain ? rounded.toPlainString() : Printer.number(rounded.doubleValue());
        // A value such as 1/7 has no short decimal, so it is shown as a fraction.
        for (int parts = 12; parts > 2 && rounded.precision() > 10 && Math.abs(value) < 1; parts--) {
            long count = Math.round(value * parts);
            number = count != 0 && Math.abs(value * parts - count) < 1e-13 ? count + "/" + parts : number;
        }
        figures.put(name, number.replace('.', decimalMark) + (unit.isEmpty() ? "" : " " + unit));
    }

    /** The title, the statement, the goal or the conclusion. */
    public String text(String key) {
        String own = filled(lesson.get(key));
        JsonNode translated = chosen == null ? null : chosen.get(key);
        if (translated != null && translated.isText()) {
            return pictures.putInto(filled(translated), translated);
        }
        return pictures.putInto(own, lesson.node());
    }

    /** What the thing with this id is called; {@code own} is its name in the lesson's first language. */
    public String name(String section, String id, @Nullable JsonNode own, String otherwise) {
        String name = filled(own);
        JsonNode translated = names.isEmpty() ? null : names.get(section + "/" + id);
        name = translated != null && translated.isText() ? filled(translated) : name;
        return name.isBlank() ? otherwise : name;
    }

    /** What the language in force has for the thing with this id. */
    public @Nullable JsonNode translated(String section, String id) {
        return names.get(section + "/" + id);
    }

    /** The members of one section, in every translation. */
    public List<JsonNode> inEveryLanguage(String section) {
        return translations.values().stream()
                .flatMap(translation -> translation.members(section).stream())
                .toList();
    }

    /** Leaves {@code {name}} as it is, for a figure that is only known once the lesson is solved. */
    public void reserve(String name) {
        figures.putIfAbsent(name, "{" + name + "}");
    }

    public Map<String, String> notes() {
        Map<String, String> notes = new LinkedHashMap<>();
        stages("notes").forEach((stage, note) -> notes.put(stage, pictures.putInto(filled(note), note)));
        return Collections.unmodifiableMap(notes);
    }

    public Map<String, List<String>> hints() {
        Map<String, List<String>> hints = new LinkedHashMap<>();
        stages("hints")
                .forEach((stage, list) -> hints.put(
                        stage,
                        textsIn(list).stream()
                                .map(hint -> pictures.putInto(filled(hint), hint))
                                .toList()));
        return Collections.unmodifiableMap(hints);
    }

    /** Checks every translation, so that a lesson is valid in all its languages or in none. */
    public void checkTranslations(Map<String, DeclaredIds> sections) {
        for (JsonFields translation : translations.values()) {
            for (String key : List.of("title", "statement", "goal", "conclusion")) {
                translation.text(key);
            }
            sections.forEach((section, known) -> {
                for (JsonNode text : translation.members(section)) {
                    known.check(text.key(), text, text.keyStart());
                    JsonFields.textOf(text, findings);
                }
            });
            if (translation != chosen) {
                stagesOf(translation, "notes");
                stagesOf(translation, "hints");
            }
        }
    }

    private Map<String, JsonNode> stages(String key) {
        Map<String, JsonNode> stages = stagesOf(lesson, key);
        if (chosen != null) {
            stages.putAll(stagesOf(chosen, key));
        }
        return stages;
    }

    /** The well-formed entries of {@code notes} or {@code hints}. */
    private Map<String, JsonNode> stagesOf(JsonFields owner, String key) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        JsonNode node = owner.get(key);
        JsonFields stages = node == null ? null : new JsonFields(node, Lesson.STAGES, findings);
        for (String stage : Lesson.STAGES) {
            JsonNode entry = stages == null ? null : stages.get(stage);
            if (entry != null) {
                int before = findings.errors();
                List<JsonNode> own = key.equals("hints") ? textsIn(entry) : List.of(entry);
                for (JsonNode text : own) {
                    JsonFields.textOf(text, findings);
                }
                if (findings.errors() == before) {
                    entries.put(stage, entry);
                }
            }
        }
        return entries;
    }

    /** The texts of a list, or a single text, since a lone hint needs no brackets. */
    private List<JsonNode> textsIn(JsonNode list) {
        return list.isText() ? List.of(list) : JsonFields.items(list, findings);
    }

    /** Markdown from this node, with the pictures that it names. */
    public String illustrated(String text, JsonNode at) {
        return pictures.putInto(text, at);
    }

    /** The node's text with the parameters filled in; empty if there is none. */
    public String filled(@Nullable JsonNode node) {
        String text = JsonFields.textOf(node, findings);
        if (node == null || text == null) {
            return "";
        } else if (figures.isEmpty()) {
            return text;
        }
        StringBuilder filled = new StringBuilder();
        int done = 0;
        boolean warned = false;
        Deque<FormulaSpan> formulas = new ArrayDeque<>(FormulaSpan.in(text));
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
            int close = open + 1;
            while (close < text.length()
                    && (Character.isLetterOrDigit(text.charAt(close)) || text.charAt(close) == '_')) {
                close++;
            }
            String name = text.startsWith("}", close) ? text.substring(open + 1, close) : "";
            while (!formulas.isEmpty() && formulas.getFirst().end() <= open) {
                formulas.removeFirst();
            }
            if (!formulas.isEmpty() && formulas.getFirst().start() < open) {
                String figure = figures.get(name);
                // A question's id is reserved, and has no figure to put in.
                if (figure != null
                        && !figure.startsWith("{")
                        && !BEFORE_LABEL
                                .matcher(text)
                                .region(Math.max(0, open - 8), open)
                                .find()) {
                    // The braces stay, since they may be a command's too.
                    filled.append(text, done, open)
                            .append("{\\text{")
                            .append(figure.replace('-', '−'))
                            .append("}}");
                    done = close + 1;
                }
            } else if (figures.containsKey(name)) {
                filled.append(text, done, open).append(figures.get(name));
                done = close + 1;
            } else if (!warned && name.length() > 1 && Character.isLetter(name.charAt(0))) {

                warned = true;
                findings.warn(node, DiagnosticCode.UNKNOWN_PLACEHOLDER, say("unknown-placeholder", "name", name), name);
            }
        }
        return filled.append(text, done, text.length()).toString();
    }
}
