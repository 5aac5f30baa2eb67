package balancetutor.report.export;

import balancetutor.lesson.LessonKind;
import balancetutor.lesson.SolvedLesson;
import balancetutor.message.Phrase;
import balancetutor.process.Datum;
import balancetutor.report.answers.AskedResult;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Html;
import balancetutor.report.export.outline.ProblemSection;
import balancetutor.report.export.outline.steady.DataSection;
import balancetutor.report.export.outline.time.LawsSection;
import balancetutor.report.export.picture.Picture;
import balancetutor.report.export.picture.Png;
import balancetutor.report.export.picture.XmlText;
import balancetutor.report.time.TimeFacts;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moodle XML: a category with one cloze question for each variant, which has a numerical field for each result. */
final class MoodleQuiz {
    private static final String PICTURE = "flowsheet.png";
    private static final double PIXELS = 1.5;

    /** A relative tolerance would leave no room at all around an answer of 0. */
    private static final double AROUND_ZERO = 1e-6;

    private final Words words;
    private @Nullable Picture picture;
    private String encodedPicture = "";

    private MoodleQuiz(Words words) {
        this.words = words;
    }

    static String of(List<SolvedVariant> variants, Words words) {
        // In a category's path, one slash starts a subcategory and two stand for a slash.
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8"?>
                <quiz>
                <question type="category"><category><text>$course$/top/%s</text></category></question>
                """.formatted(
                        name(variants.get(0).title().replaceAll("^[/\\s]+", "")).replace("/", "//")));
        MoodleQuiz quiz = new MoodleQuiz(words);
        for (SolvedVariant variant : variants) {
            Export.stopIfCancelled();
            xml.append(quiz.question(variant, variants.size()));
        }
        return xml.append("</quiz>\n").toString();
    }

    /** Moodle takes whatever looks like a tag out of a name, and holds 255 characters. */
    private static String name(String text) {
        return XmlText.escape(LabelDetail.shortened(text.replace('<', '‹').replace('>', '›'), 200));
    }

    private String question(SolvedVariant variant, int count) {
        DocumentBuilder out = new DocumentBuilder(words);
        ProblemSection problem = new ProblemSection(variant.lesson(), out);

        if (picture == null || problem.needsData() || variant.solved() instanceof SolvedLesson.Simulated) {
            picture = problem.picture(false);
            encodedPicture = Base64.getEncoder().encodeToString(Png.of(picture, PIXELS));
        }
        out.markdown(variant.lesson().statement());
        int statement = out.elements().size();
        problem.species();
        problem.reactions();
        Solution solution = variant.solution();
        if (variant.lesson().kind() instanceof LessonKind.InTime inTime) {
            new LawsSection(variant.lesson(), new TimeFacts(variant.lesson(), inTime.dynamics()), out).writeGiven();
        } else {
            DataSection data = new DataSection(variant.lesson(), solution, out);
            if (problem.needsData()) {
                data.writeGiven();
            }
            data.writeProperties();
        }
        Datum basis = solution.basis();
        if (basis != null) {
            out.lead(Phrase.of("export.on-basis")
                    .with("symbol", basis.symbol())
                    .with("value", solution.problem().amount(basis.symbol(), basis.value())));
        }
        out.lead(Phrase.of("export.moodle-lead")
                .with("percent", 100 * variant.lesson().tolerance()));
        List<DocumentElement> elements = out.elements();
        String html = Html.elements(elements.subList(0, statement))
                + "<p><img src=\"@@PLUGINFILE@@/" + PICTURE + "\" alt=\""
                + XmlText.escape(words.plain("export.flowsheet")) + "\" width=\"" + Math.round(picture.width())
                + "\" style=\"max-width:100%;height:auto\"/></p>\n"
                + Html.elements(elements.subList(statement, elements.size())) + fields(variant, out);
        String number = variant.number() == 0 ? "" : " " + FileNames.padded(variant.number(), count);
        // Users' text has its brackets escaped, so it cannot end the CDATA section.
        return """
                <question type="cloze">
                <name><text>%s</text></name>
                <questiontext format="html"><text><![CDATA[%s]]></text>
                <file name="%s" path="/" encoding="base64">%s</file></questiontext>
                <generalfeedback format="html"><text></text></generalfeedback>
                <penalty>0.3333333</penalty>
                <hidden>0</hidden>
                </question>
                """.formatted(name(variant.title()) + number, html, PICTURE, encodedPicture);
    }

    private String fields(SolvedVariant variant, DocumentBuilder out) {
        StringBuilder html = new StringBuilder("<table><tbody>\n");
        for (AskedResult result : AskedResult.askedIn(variant)) {
            double value = result.in(variant).orElseThrow();
            double tolerance = Math.max(
                    value == 0 ? AROUND_ZERO : 0,
                    result.yardstick(value, variant) * variant.lesson().tolerance());
            html.append("<tr><td>")
                    .append(Html.runs(out.runs(result.name())))
                    .append("</td><td style=\"padding:0 .6em\">")
                    .append(result.heading().equals(result.name()) ? "" : Html.runs(out.runs(result.heading())))
                    .append("</td><td>{1:NUMERICAL:=")
                    .append(plain(value))
                    .append(':')
                    .append(plain(tolerance))
                    .append("} ")
                    .append(XmlText.escape(result.unit()))
                    .append("</td></tr>\n");
        }
        return html.append("</tbody></table>").toString();
    }

    /** Moodle shows the right answer as it is written here. */
    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
