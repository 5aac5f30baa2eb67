package balancetutor.authoring;

import balancetutor.assignments.LessonFingerprint;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.fields.NamedPictures;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.text.MarkdownSyntax;
import balancetutor.text.TexFormula;
import balancetutor.text.markup.EmbeddedPicture;
import balancetutor.text.markup.FormulaNode;
import balancetutor.text.markup.ParagraphBreaks;
import balancetutor.text.markup.PictureNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Image;

/** Warns of each picture that will not be shown and each formula that will not be typeset, in every language of a file. */
public final class MarkupCheck extends AbstractVisitor {
    private static final Set<String> MARKDOWN = Set.of("statement", "notes", "hints", "questions");

    private static final Pattern CHOICE = Pattern.compile("questions.*\\bchoices\\b");

    private final JsonNode text;
    private final Findings findings;

    private MarkupCheck(JsonNode text, Findings findings) {
        this.text = text;
        this.findings = findings;
    }

    /** @param lesson one that has been read without error */
    public static List<Diagnostic> in(Lesson lesson) {
        JsonNode root = LessonFingerprint.tree(lesson);
        List<JsonNode> owners = new ArrayList<>(List.of(root));
        Optional.ofNullable(root.member("translations")).ifPresent(all -> owners.addAll(all.children()));
        return in(
                lesson.source(),
                root,
                owners.stream()
                        .flatMap(owner -> owner.children().stream())
                        .filter(member -> MARKDOWN.contains(member.key()))
                        .toList());
    }

    /** @param texts Markdown, or lists and objects of it, which may show the pictures that the {@code root} names */
    static List<Diagnostic> in(LessonSource source, JsonNode root, List<JsonNode> texts) {
        Findings findings = new Findings(source);
        NamedPictures pictures = new NamedPictures(root.member(NamedPictures.KEY), new Findings(source));
        Deque<JsonNode> left = new ArrayDeque<>(texts);
        while (!left.isEmpty()) {
            JsonNode node = left.removeFirst();
            left.addAll(node.children());
            if (node.text().contains("![") || node.text().contains("$")) {
                MarkdownSyntax.parse(pictures.putInto(node.text(), node)).accept(new MarkupCheck(node, findings));
            }
        }
        return findings.inOrder();
    }

    /** The parser has made a block of every picture that can be shown, so this one cannot. */
    @Override
    public void visit(Image image) {
        String address = image.getDestination();
        Phrase why = Phrase.of("markup.misplaced").with("most", ParagraphBreaks.MOST_PICTURES);
        try {
            EmbeddedPicture.at(address);
        } catch (EmbeddedPicture.Unusable unusable) {
            why = address.startsWith(NamedPictures.SCHEME) ? Phrase.of("markup.no-such-picture") : unusable.reason();
        }
        notShown(address.startsWith("data:") ? ParagraphBreaks.wordsOf(image) : address, why);
    }

    @Override
    public void visit(CustomBlock block) {
        if (block instanceof PictureNode shown && CHOICE.matcher(text.path()).find()) {
            notShown(shown.description(), Phrase.of("markup.in-a-choice"));
        } else if (block instanceof PictureNode shown && !shown.picture().isWhole()) {
            notShown(shown.description(), Phrase.of("markup.not-a-picture"));
        }
        visitChildren(block);
    }

    private void notShown(String name, Phrase why) {
        findings.warn(
                text,
                DiagnosticCode.PICTURE_NOT_SHOWN,
                Findings.phrase("markup.not-shown", "name", name).then(why),
                text.path());
    }

    @Override
    public void visit(CustomNode node) {
        if (node instanceof FormulaNode formula) {
            try {
                TexFormula.of(formula.tex());
            } catch (TexFormula.Unreadable unreadable) {
                Phrase message = Findings.phrase(
                        "markup.not-typeset",
                        "formula",
                        formula.tex(),
                        "part",
                        String.valueOf(unreadable.getMessage()));
                findings.warn(text, DiagnosticCode.FORMULA_NOT_TYPESET, message, text.path());
            }
        }
        visitChildren(node);
    }
}
