package balancetutor.ui.kit;

import balancetutor.message.Mention;
import balancetutor.text.MathBox;
import balancetutor.text.SentencePart;
import balancetutor.text.Speech;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/**
 * A phrase as wrapping text with its mathematics typeset. Pointing at it lights all that it mentions, and pointing at one
 * symbol lights that alone. Its colour is {@code -ink}; the classes {@code soft}, {@code tone-right}, {@code tone-wrong} and {@code
 * tone-notice} change that.
 */
public final class Sentence extends TextFlow {
    private static final Pattern BEFORE_UNIT = Pattern.compile(
            "(?<=\\d) (?=%|°|\\d{3}\\b|([mk]?g|[mk]?mol|lb|t|m?L|[cm]?m[²³]?|K|bar|atm|[kM]?(Pa|J|W)|ppm|s|min|h|lbm|lbmol|psi[ag]?|mmHg|torr|Btu|k?cal|ft[²³]?|gal|hp)\\b)"
                    + "|(?<=\\b([Ss]tream|[Cc]orriente)) (?=\\d)");

    private static final Pattern DIVISOR =
            Pattern.compile("(?<=\\p{L}/\\()[\\p{L}°²³·]{1,6}(?: [\\p{L}°²³·]{1,6}){1,3}(?=\\))");

    private final Words words;
    private final Highlighting highlighting;

    /** An empty sentence, to be filled by {@link #show}. */
    public Sentence(Words words, Highlighting highlighting) {
        this.words = words;
        this.highlighting = highlighting;
        getStyleClass().add("sentence");
        setAccessibleRole(AccessibleRole.TEXT);
    }

    public Sentence(Mention mention, Words words, Highlighting highlighting) {
        this(words, highlighting);
        show(mention);
    }

    /** Replaces what the sentence says. */
    public void show(Mention mention) {
        List<Node> nodes = new ArrayList<>();
        for (SentencePart piece : words.pieces(mention)) {
            if (piece instanceof SentencePart.Term || piece instanceof SentencePart.Statement) {
                nodes.addAll(inline(piece, words, highlighting));
            } else if (piece instanceof SentencePart.Formula set) {
                nodes.addAll(inline(set.formula().pieces(), set.unstyled(), words, highlighting));
            } else {
                Text text = new Text(unbroken(piece.unstyled()));
                text.getStyleClass().add("ink");
                if (piece instanceof SentencePart.Stressed stressed) {
                    text.getStyleClass().add(stressed.strong() ? "strong" : "emphasis");
                }
                nodes.add(text);
            }
        }
        getChildren().setAll(nodes);
        setAccessibleText(new Speech(words).of(mention));
        highlighting.link(this, mention);
    }

    /** Makes a heading of a name. A formula or an id such as nC4 at its start keeps its case. */
    public Sentence capitalised() {
        if (!getChildren().isEmpty()
                && getChildren().get(0) instanceof Text first
                && first.getText().matches("(?s)\\p{Ll}{2}.*")) {
            first.setText(Character.toUpperCase(first.getText().charAt(0))
                    + first.getText().substring(1));
        }
        return this;
    }

    /** Keeps each figure on one line with its unit, and each stream with its number. */
    public static String unbroken(String prose) {
        return DIVISOR.matcher(BEFORE_UNIT.matcher(prose).replaceAll("\u00a0"))
                .replaceAll(units -> units.group().replace(' ', '\u00a0'));
    }

    /** A term or a statement as one node for each of its pieces, so that a flow of text can break between them. */
    static List<Node> inline(SentencePart math, Words words, Highlighting highlighting) {
        Typesetter typesetter = new Typesetter(words);
        Speech speech = new Speech(words);
        List<MathBox> boxes;
        String spoken;
        if (math instanceof SentencePart.Statement statement) {
            boxes = typesetter.pieces(statement.equation());
            spoken = speech.of(statement.equation());
        } else {
            boxes = typesetter.pieces(((SentencePart.Term) math).expr());
            spoken = speech.of(((SentencePart.Term) math).expr());
        }
        return inline(boxes, spoken, words, highlighting);
    }

    static List<Node> inline(List<MathBox> boxes, String spoken, Words words, Highlighting highlighting) {
        List<Node> nodes = new ArrayList<>();
        for (MathBox box : boxes) {
            nodes.add(new MathView(unused -> List.of(box), nodes.isEmpty() ? spoken : "", words, highlighting));
        }
        return nodes;
    }
}
