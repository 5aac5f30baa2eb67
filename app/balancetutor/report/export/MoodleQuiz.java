package balancetutor.report.export;

import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.answers.AskedResult;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Html;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.outline.PosedProblem;
import balancetutor.report.export.outline.ProblemSection;
import balancetutor.report.export.outline.ShortOutline;
import balancetutor.report.export.picture.Picture;
import balancetutor.report.export.picture.Png;
import balancetutor.report.export.picture.XmlText;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Moodle XML: a category with one cloze question for each variant, which has a field for each of the lesson's numbers and choices.
 * A cloze question cannot hold an essay, so each question in words has a category of its own below that.
 */
final class MoodleQuiz {
    private static final String PICTURE = "flowsheet.png";
    private static final double PIXELS = 1.5;

    /** A relative tolerance would leave no room at all around an answer of 0. */
    private static final double AROUND_ZERO = 1e-6;

    /** Points count to so many decimals. */
    private static final int DECIMALS = 2;

    private final Words words;
    private final List<SolvedVariant> variants;
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
    private @Nullable Picture picture;
    private String encodedPicture = "";

    private MoodleQuiz(List<SolvedVariant> variants, Words words) {
        this.variants = variants;
        this.words = words;
    }

    /** @param written is run after each variant */
    static String of(List<SolvedVariant> variants, Words words, Runnable written) {
        MoodleQuiz quiz =
                new MoodleQuiz(variants, words.about(variants.get(0).lesson().problem()));
        quiz.category("");
        for (SolvedVariant variant : variants) {
            quiz.cloze(variant);
            written.run();
        }
        PosedQuestion.in(variants.get(0)).stream()
                .filter(PosedQuestion::isInWords)
                .forEach(quiz::essays);
        return quiz.xml.append("</quiz>\n").toString();
    }

    private void category(String below) {
        // In a category's path, one slash starts a subcategory and two stand for a slash.
        String title = name(variants.get(0).title().replaceAll("^[/\\s]+|[/\\s]+$", ""))
                .replace("/", "//");
        xml.append("<question type=\"category\"><category><text>$course$/top/%s</text></category></question>\n"
                .formatted(title + below));
    }

    /** Moodle takes whatever looks like a tag out of a name, and holds 255 characters. */
    private static String name(String text) {
        return XmlText.escape(LabelDetail.shortened(text.replace('<', '‹').replace('>', '›'), 200));
    }

    private String nameOf(SolvedVariant variant) {
        return name(variant.title())
                + (variant.number() == 0 ? "" : " " + FileNames.padded(variant.number(), variants.size()));
    }

    private void cloze(SolvedVariant variant) {

        List<PosedQuestion> asked = PosedQuestion.in(variant).stream()
                .filter(question -> !question.isInWords())
                .toList();
        if (asked.isEmpty()) {
            return;
        }
        DocumentBuilder out = new DocumentBuilder(words);
        StringBuilder html = new StringBuilder(problem(variant));
        if (asked.stream().anyMatch(question -> question.number() != null)) {
            html.append("<p>").append(Html.runs(out.runs("paper.moodle.lead"))).append("</p>\n");
        }
        // A field's weight is a whole number, so points such as 2.5 are all multiplied up.
        int shift = asked.stream()
                .mapToInt(question -> Math.max(0, points(question).scale()))
                .max()
                .orElse(0);
        for (PosedQuestion question : asked) {
            Inline worth = new PosedProblem(variant, out).worth(question.points());
            html.append(lettered(question.marker(), question.text(), List.of(worth)))
                    .append("<div>")
                    .append(field(
                            question, points(question).movePointRight(shift).intValue(), variant))
                    .append("</div>\n");
        }
        ShortOutline solution = new ShortOutline(variant, out);
        out.subsection(Phrase.of("export.short-solution"));
        solution.steps();
        // The model answers stay out of it, since the essays may still be open.
        question(
                "cloze",
                nameOf(variant),
                html.toString(),
                Html.elements(out.elements()),
                "<penalty>0.3333333</penalty>");
    }

    private String lettered(String marker, Mention question, List<Inline> end) {
        String html = Html.elements(new DocumentBuilder(words).passage(DocumentElement.Role.BODY, question, end));
        String opening = "<p class=\"body\">";
        return html.startsWith(opening)
                ? "<p>" + marker + " " + html.substring(opening.length())
                : "<p>" + marker + "</p>\n" + html;
    }

    private static BigDecimal points(PosedQuestion question) {
        return BigDecimal.valueOf(question.points())
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }

    private String field(PosedQuestion question, int weight, SolvedVariant variant) {
        AskedResult number = question.number();
        if (number == null) {
            return question.choices().stream()
                    .map(choice -> (choice.right() ? "=" : "%0%")
                            + inField(choice.text())
                            + (choice.feedback().isBlank() ? "" : "#" + inField(choice.feedback())))
                    .collect(Collectors.joining("~", "{" + weight + ":MULTICHOICE_V:", "}"));
        }
        double value = number.in(variant).orElseThrow();
        double margin = Math.max(value == 0 ? AROUND_ZERO : 0, number.margin(variant));
        return "{%s:NUMERICAL:=%s:%s} %s".formatted(weight, plain(value), plain(margin), XmlText.escape(number.unit()));
    }

    /** Moodle decodes a choice once before it shows it as HTML, so it is escaped twice, along with the signs that part choices. */
    private String inField(String markdown) {
        return Html.runs(new DocumentBuilder(words).runs(new Mention.Marked(markdown)))
                .replaceAll("\\s+", " ")
                .replaceAll("(?<!&)#", "&#35;")
                .replace("~", "&#126;")
                .replace("&", "&amp;");
    }

    /** One essay for each different wording. A student may get it with any variant, so it has a statement only if it needs its own. */
    private void essays(PosedQuestion first) {
        Map<List<Mention>, SolvedVariant> wordings = new LinkedHashMap<>();
        for (SolvedVariant variant : variants) {
            PosedQuestion.in(variant).stream()
                    .filter(question -> question.letter().equals(first.letter()))
                    .forEach(question -> wordings.putIfAbsent(List.of(question.text(), question.answer()), variant));
        }
        category("/" + first.marker());
        DocumentBuilder out = new DocumentBuilder(words);
        boolean standsAlone = variants.size() == 1
                || wordings.size() > 1
                || PosedQuestion.in(variants.get(0)).stream().allMatch(PosedQuestion::isInWords);
        wordings.forEach((wording, variant) -> {
            String about = standsAlone
                    ? problem(variant)
                    : "<p>" + Html.runs(out.runs(Phrase.of("paper.moodle.about").with("title", variant.title())))
                            + "</p>\n" + drawing(variant);
            String model = Html.elements(out.passage(DocumentElement.Role.BODY, wording.get(1), List.of()));
            question(
                    "essay",
                    (wordings.size() > 1 ? nameOf(variant) : name(variant.title())) + " " + first.marker(),
                    about + lettered(first.marker(), wording.get(0), List.of()),
                    model,
                    """
                    <defaultgrade>%s</defaultgrade>
                    <responseformat>editor</responseformat>
                    <responsefieldlines>10</responsefieldlines>
                    <graderinfo format="html"><text><![CDATA[%s]]></text></graderinfo>""".formatted(plain(first.points()), model));
        });
    }

    private String problem(SolvedVariant variant) {
        DocumentBuilder statement = new DocumentBuilder(words);
        statement.markdown(variant.lesson().statement());
        DocumentBuilder data = new DocumentBuilder(words);
        PosedProblem posed = new PosedProblem(variant, data);
        posed.data();
        posed.tables();
        return Html.elements(statement.elements()) + drawing(variant) + Html.elements(data.elements());
    }

    private String drawing(SolvedVariant variant) {
        ProblemSection problem = new ProblemSection(variant.lesson(), new DocumentBuilder(words));
        if (picture == null || problem.needsData() || variant.solved() instanceof SolvedLesson.Simulated) {
            picture = problem.picture(false);
            encodedPicture = Base64.getEncoder().encodeToString(Png.of(picture, PIXELS));
        }
        return "<p><img src=\"@@PLUGINFILE@@/%s\" alt=\"%s\" width=\"%s\" style=\"max-width:100%%;height:auto\"/></p>\n"
                .formatted(PICTURE, XmlText.escape(words.plain("export.flowsheet")), Math.round(picture.width()));
    }

    /** Users' text has its brackets escaped, so it cannot end a CDATA section. */
    private void question(String type, String name, String html, String feedback, String settings) {
        xml.append("""
                <question type="%s">
                <name><text>%s</text></name>
                <questiontext format="html"><text><![CDATA[%s]]></text>
                <file name="%s" path="/" encoding="base64">%s</file></questiontext>
                <generalfeedback format="html"><text><![CDATA[%s]]></text></generalfeedback>
                %s
                <hidden>0</hidden>
                </question>
                """.formatted(type, name, html, PICTURE, encodedPicture, feedback, settings));
    }

    /** Moodle shows the right answer as it is written here. */
    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
