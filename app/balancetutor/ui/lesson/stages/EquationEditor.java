package balancetutor.ui.lesson.stages;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.notation.Notation;
import balancetutor.notation.UnreadableException;
import balancetutor.report.Table;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.IndexRange;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;

/**
 * The line on which an equation is typed. Beside it stands the equation as it is being read; below it, the symbols that the
 * word at the caret could become, or else all of the volume's.
 */
public final class EquationEditor extends VBox {
    private static final int MOST_SYMBOLS = 24;

    /** Up to this many buttons share one row, which leaves more height for the equations. */
    private static final int ONE_ROW = 10;

    private static final Pattern WORD_AT_END = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*$");

    private final Widgets widgets;
    private final TextField field;
    private final StackPane preview = Widgets.named(Widgets.styled(new StackPane(), "preview"), "preview");
    private final HBox offers = Widgets.styled(new HBox(), "chips");
    private final HBox otherOffers = Widgets.styled(new HBox(), "chips");
    private final GridPane offerRows = Widgets.styled(new GridPane(), "offers");
    private final HBox foot = Widgets.row();
    private final Consumer<String> submit;
    private Notation notation;
    private Function<Symbol, Mention> names = symbol -> Table.BLANK;
    private List<Symbol> palette = List.of();
    private List<Symbol> completions = List.of();
    private List<Symbol> offered = List.of();
    private Function<String, List<List<Expr>>> reader = text -> List.of();
    private @Nullable Consumer<List<String>> pasted;

    /** A text field would run several pasted lines together. */
    private final class LineField extends TextField {
        @Override
        public void paste() {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            List<String> lines = text.lines()
                    .filter(line -> !line.isBlank())
                    .map(line -> line.replace('\t', ' ').strip())
                    .toList();
            if (pasted != null && lines.size() > 1) {
                pasted.accept(lines);
            } else {
                super.paste();
            }
        }
    }

    public EquationEditor(Widgets widgets, Notation notation, boolean checks, Consumer<String> submit) {
        this.widgets = widgets;
        this.notation = notation;
        this.submit = submit;
        getStyleClass().addAll("stack", "editor");
        field = Widgets.named(Widgets.growing(new LineField()), "equation");
        field.setAccessibleText(widgets.words().plain("screen.equation-field"));
        field.setPromptText(widgets.words().plain("screen.equation-prompt"));
        field.setOnAction(event -> submit());
        field.textProperty().addListener((property, before, now) -> read(false));
        field.caretPositionProperty().addListener((property, before, now) -> offer());
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isShiftDown() && !completions.isEmpty()) {
                insert(completions.get(0));
                key.consume();
            }
        });
        Button check = Widgets.named(
                widgets.button(checks ? "screen.check" : "screen.add", this::submit, Styles.ACCENT), "check");
        offerRows.addColumn(0, offers, otherOffers);
        ScrollPane strip = Widgets.styled(new ScrollPane(offerRows), "bare", "strip");
        strip.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        strip.setMinHeight(USE_PREF_SIZE);
        field.setPrefWidth(0);
        preview.prefWidthProperty().bind(widthProperty().multiply(0.45));
        preview.setMinWidth(0);
        strip.setMinWidth(0);
        foot.getChildren().add(Widgets.growing(strip));
        getChildren().addAll(Widgets.row(field, check, preview), foot);
        setMinHeight(USE_PREF_SIZE);
    }

    /**
     * For a working, whose lines may be names, and may be pasted many at a time.
     *
     * @param read gives the terms of a line, or none if it cannot
     */
    public void takeLines(Function<String, List<List<Expr>>> read, Consumer<List<String>> paste) {
        reader = read;
        pasted = paste;
    }

    /** Puts controls at the end of the row of symbols. */
    public void addTools(Region... tools) {
        Arrays.stream(tools).map(Widgets::firm).forEach(foot.getChildren()::add);
    }

    /** Has each button also say what its symbol stands for. */
    public void explain(Function<Symbol, Mention> naming) {
        names = naming;
    }

    public TextField field() {
        return field;
    }

    public void workOn(SymbolPalette offer, String text) {
        notation = offer.notation();
        palette = offer.symbols();
        List<Symbol> others = offer.others();
        otherOffers
                .getChildren()
                .setAll(others.stream().limit(MOST_SYMBOLS).map(this::chip).toList());
        if (offer.along() != null) {
            otherOffers.getChildren().add(0, derivative(offer.along()));
        }
        Widgets.show(otherOffers, !otherOffers.getChildren().isEmpty());
        boolean oneRow = palette.size() + others.size() <= ONE_ROW;
        GridPane.setConstraints(otherOffers, oneRow ? 1 : 0, oneRow ? 0 : 1);
        field.setText(text);
        field.end();
        read(false);
    }

    /** Puts a symbol at the caret, in place of the start of its name, and with a sign between it and a symbol before. */
    public void insert(Symbol symbol) {
        int end = field.getSelection().getEnd();
        int start = completions.contains(symbol) && field.getSelection().getLength() == 0
                ? end - wordAtCaret().length()
                : field.getSelection().getStart();
        String before = field.getText().substring(0, start).stripTrailing();
        boolean adjoins = !before.isEmpty()
                && (Character.isLetterOrDigit(before.charAt(before.length() - 1))
                        || before.endsWith("]")
                        || before.endsWith(")"));
        String text = (adjoins ? "*" : "") + notation.spell(symbol);
        field.replaceText(start, end, text);
        field.requestFocus();
        field.positionCaret(start + text.length());
    }

    /** A button that takes the derivative of what is selected, or of what comes next. */
    private Button derivative(Symbol along) {
        Button chip = widgets.chip(
                Widgets.text("d( )/d" + along.name()),
                Phrase.of("time-view.derivative").with("along", along),
                () -> {
                    IndexRange range = field.getSelection();
                    String inner = field.getSelectedText();
                    String text = "d(" + inner + ")/d" + notation.spell(along);
                    field.replaceText(range, text);
                    field.requestFocus();
                    field.positionCaret(range.getStart() + (inner.isEmpty() ? 2 : text.length()));
                });
        chip.setFocusTraversable(false);
        return Widgets.named(chip, "derivative");
    }

    private String wordAtCaret() {
        Matcher word = WORD_AT_END.matcher(field.getText()
                .substring(
                        Math.max(0, Math.min(field.getCaretPosition(), field.getLength()) - 40),
                        Math.min(field.getCaretPosition(), field.getLength())));
        return word.find() ? word.group() : "";
    }

    private void submit() {
        String text = field.getText();
        if (!text.isBlank()) {
            submit.accept(text);
            read(field.getText().equals(text));
        }
    }

    /** A half-typed equation is no error yet: its fault is only pointed out once it has been submitted, or is behind the caret. */
    private void read(boolean submitted) {
        String text = field.getText();
        offer();
        try {
            preview.getChildren()
                    .setAll(
                            text.isBlank()
                                    ? widgets.label("screen.preview", "soft", "small")
                                    : widgets.math(termsOf(text)));
        } catch (UnreadableException fault) {
            Optional<Node> partly = submitted ? Optional.empty() : soFar(text);
            preview.getChildren().setAll(partly.orElseGet(() -> underlined(text, fault.span())));
            if (submitted && !fault.readings().isEmpty()) {
                offered = List.of();
                offers.getChildren().setAll(widgets.label("screen.did-you-mean", "soft"));
                fault.readings()
                        .forEach(reading -> offers.getChildren()
                                .add(widgets.button(
                                        new Mention.Text(reading),
                                        () -> {
                                            field.setText(reading);
                                            field.requestFocus();
                                            field.end();
                                        },
                                        "chip")));
            }
        }
    }

    private List<List<Expr>> termsOf(String text) throws UnreadableException {
        List<List<Expr>> terms = reader.apply(text);
        return terms.isEmpty() ? notation.equations(text).terms() : terms;
    }

    /** The text up to its last whole term, with its open brackets closed, typeset. */
    private Optional<Node> soFar(String text) {
        for (String start : List.of(text, WORD_AT_END.matcher(text).replaceFirst(""))) {
            String whole = start.replaceFirst("[-+*/^=(\\s−·×÷]+$", "");
            long open = whole.chars().filter(c -> c == '(').count()
                    - whole.chars().filter(c -> c == ')').count();
            String closed = whole + ")".repeat((int) Math.max(0, open));
            try {
                return Optional.of(Widgets.styled(
                        closed.contains("=")
                                ? widgets.math(notation.equation(closed))
                                : widgets.math(notation.expression(closed)),
                        "soft"));
            } catch (UnreadableException notYet) {
                if (completions.isEmpty()) {
                    break;
                }
            }
        }
        return completions.isEmpty() ? Optional.empty() : Optional.of(Widgets.text(text, "soft"));
    }

    private static Node underlined(String text, Span span) {
        int start = Math.min(span.start(), text.length());
        int end = Math.min(Math.max(span.end(), start), text.length());
        Text fault = Widgets.styled(
                new Text(start == end ? " ␣" : text.substring(start, Math.min(end, start + 40))), "fault");
        fault.setUnderline(true);
        return Widgets.styled(
                new TextFlow(
                        Widgets.styled(new Text(text.substring(Math.max(0, start - 40), start)), "ink"),
                        fault,
                        Widgets.styled(new Text(text.substring(end, Math.min(text.length(), end + 30))), "ink")),
                "as-typed");
    }

    private void offer() {
        String word = wordAtCaret();
        List<Symbol> found = word.isEmpty() ? List.of() : notation.completions(word);
        completions = isWhole(word) ? List.of() : found;
        List<Symbol> wanted = (completions.isEmpty() ? palette : completions)
                .stream().limit(MOST_SYMBOLS).toList();
        if (!wanted.equals(offered)) {
            offered = wanted;
            offers.getChildren().setAll(wanted.stream().map(this::chip).toList());
            if (!completions.isEmpty()) {
                offers.getChildren().add(0, widgets.label("screen.tab", "key-cap", "small"));
            }
        }
    }

    private boolean isWhole(String word) {
        try {
            return !word.isEmpty() && !notation.expression(word).symbols().isEmpty();
        } catch (UnreadableException partial) {
            return false;
        }
    }

    private Button chip(Symbol symbol) {
        Button chip = widgets.chip(widgets.math(symbol), new Mention.OfExpr(symbol), () -> insert(symbol));
        // The keyboard has completion, and the field must keep its caret.
        chip.setFocusTraversable(false);
        String name = widgets.words().plain(names.apply(symbol));
        Tooltips.give(chip, notation.spell(symbol) + (name.isBlank() || name.equals(symbol.name()) ? "" : ": " + name));
        return Widgets.named(chip, "symbol-" + FamilyCard.idOf(symbol));
    }
}
