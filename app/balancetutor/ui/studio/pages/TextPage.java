package balancetutor.ui.studio.pages;

import balancetutor.authoring.advice.Advice;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.advice.LessonPart;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.message.Phrase;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.forms.StudioPage;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;

/** The lesson as JSON, highlighted, with each finding underlined where it is and told below. */
final class TextPage implements StudioPage {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<string>\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?)(?<key>(?=\\s*+:))?|(?<comment>//[^\\n]*+|/\\*(?s:.*?)(?:\\*/|\\z))|(?<literal>[-+.\\w]++)|\\S");

    private final StudioModel model;
    private final CodeArea code = new CodeArea();
    private final Sentence finding;
    private final HBox footer;
    private final VBox content;
    private @Nullable DraftReview marked;
    private NavigableMap<Integer, Advice> findings = new TreeMap<>();
    private boolean updating;

    /** @param leave where Escape takes the keyboard, since Tab indents */
    TextPage(StudioModel model, Highlighting highlighting, Runnable leave) {
        this.model = model;
        finding = new Sentence(model.words, highlighting);
        footer = StudioControls.styled(new HBox(StudioControls.growing(finding)), "finding");
        footer.setMinHeight(Region.USE_PREF_SIZE);
        code.setAccessibleText(model.words.plain("studio.text"));
        code.setAccessibleHelp(model.words.plain("studio.text.keys"));
        code.setUndoManager(null);
        code.setWrapText(true);
        code.setParagraphGraphicFactory(
                line -> StudioControls.styled(new Label(Integer.toString(line + 1)), "line-number"));
        code.textProperty().addListener((property, before, now) -> {
            if (!updating) {
                model.type(this, draft -> new Draft(draft.text().contains("\r\n") ? now.replace("\n", "\r\n") : now));
            }
        });
        code.caretPositionProperty().addListener((property, before, now) -> tell());
        code.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE || (key.getCode() == KeyCode.TAB && key.isShiftDown())) {
                leave.run();
            } else if (key.getCode() == KeyCode.TAB) {
                code.replaceSelection("  ");
            } else if (key.getCode() == KeyCode.ENTER) {
                code.replaceSelection("\n"
                        + code.getText(code.getCurrentParagraph())
                                .substring(0, code.getCaretColumn())
                                .replaceAll("\\S.*", ""));
            } else {
                return;
            }
            key.consume();
        });
        model.selection.addListener((property, before, now) -> {
            if (model.part.get() == LessonPart.TEXT) {
                Draft draft = model.draft.get();
                now.units().forEach(id -> show(draft.offsetOf(draft.outline().unit(id))));
                now.streams().forEach(id -> show(draft.offsetOf(draft.outline().stream(id))));
            }
        });
        VirtualizedScrollPane<CodeArea> scroll = new VirtualizedScrollPane<>(code);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        content = StudioControls.styled(new VBox(scroll, footer), "text-page");
    }

    @Override
    public Node content() {
        return content;
    }

    @Override
    public void update() {
        String text = model.draft.get().text().replace("\r\n", "\n").replace('\r', '\n');
        String old = code.getText();
        if (!text.equals(old)) {
            // Only the stretch that differs is replaced, so that the view stays where it is.
            int start = Math.max(0, Arrays.mismatch(text.toCharArray(), old.toCharArray()));
            int end = 0;
            while (end < Math.min(text.length(), old.length()) - start
                    && text.charAt(text.length() - 1 - end) == old.charAt(old.length() - 1 - end)) {
                end++;
            }
            updating = true;
            code.replaceText(start, old.length() - end, text.substring(start, text.length() - end));
            code.moveTo(start);
            if (old.isEmpty()) {
                code.showParagraphAtTop(0);
            }
            updating = false;
            marked = null;
        }
        DraftReview review = model.review.get();
        if (marked == null || (!review.equals(marked) && review.draft().equals(model.draft.get()))) {
            marked = review;
            findings = new TreeMap<>();
            if (review.draft().equals(model.draft.get())) {
                review.advice().stream()
                        .filter(advice -> advice.offset() >= 0)
                        .forEach(advice -> findings.putIfAbsent(shown(advice.offset()), advice));
            }
            highlight(text);
            tell();
        }
    }

    @Override
    public void seek(JsonPath path) {
        update();
        code.requestFocus();
        show(model.review.get().advice().stream()
                .filter(advice -> advice.slot().equals(path) && advice.offset() >= 0)
                .mapToInt(Advice::offset)
                .findFirst()
                .orElse(model.draft.get().offsetOf(path)));
    }

    private void show(int offset) {
        code.moveTo(shown(offset));
        code.showParagraphAtCenter(code.getCurrentParagraph());
    }

    /** Converts an offset in the draft to one in the editor, whose line endings are always one character. */
    private int shown(int offset) {
        String text = model.draft.get().text();
        return Math.min(
                code.getLength(),
                text.substring(0, Math.min(offset, text.length()))
                        .replace("\r\n", "\n")
                        .length());
    }

    /** Shows the diagnostic on the caret's line, or else the first one. */
    private void tell() {
        int lineStart = code.getCaretPosition() - code.getCaretColumn();
        Map.Entry<Integer, Advice> near = findings.ceilingEntry(lineStart);
        Map.Entry<Integer, Advice> told =
                near != null && near.getKey() <= lineStart + code.getParagraphLength(code.getCurrentParagraph())
                        ? near
                        : findings.firstEntry();
        footer.setVisible(told != null);
        footer.setManaged(told != null);
        if (told != null) {
            int line = (int) code.getText(0, Math.min(told.getKey(), code.getLength()))
                            .chars()
                            .filter(c -> c == '\n')
                            .count()
                    + 1;
            finding.show(Phrase.of("studio.text.finding")
                    .with("line", line)
                    .with("message", told.getValue().message()));
            footer.getStyleClass()
                    .setAll("finding", told.getValue().kind().name().toLowerCase(Locale.ROOT));
        }
    }

    private void highlight(String text) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        Matcher token = TOKEN.matcher(text);
        int at = 0;
        while (token.find()) {
            List<String> styles = new ArrayList<>();
            List.of("key", "string", "comment", "literal").stream()
                    .filter(kind -> token.group(kind) != null)
                    .findFirst()
                    .ifPresent(kind -> styles.add("json-" + kind));
            // Something that is missing is marked on the token before the gap.
            Map.Entry<Integer, Advice> found = findings.ceilingEntry(token.start());
            if (found != null
                    && (found.getKey() < token.end()
                            || (found.getKey() == token.end()
                                    && (token.end() == text.length()
                                            || Character.isWhitespace(text.charAt(token.end())))))) {
                styles.add(found.getValue().kind() == Advice.Kind.MISTAKE ? "json-mistake" : "json-note");
            }
            spans.add(List.of(), token.start() - at).add(styles, token.end() - token.start());
            at = token.end();
        }
        code.setStyleSpans(0, spans.add(List.of(), text.length() - at).create());
    }
}
