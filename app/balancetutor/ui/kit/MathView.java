package balancetutor.ui.kit;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.solver.route.BoardLine;
import balancetutor.text.MathBox;
import balancetutor.text.Speech;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;

/**
 * A typeset expression or equation. It takes its size from the CSS font size and its colour from {@code -ink}, lines up on
 * its baseline in an {@code HBox} or a {@code TextFlow}, wraps between terms when it is given less than its preferred
 * width, and shrinks if one term is still too wide. Each symbol is linked. The setters return the view, for chaining.
 */
public final class MathView extends Region {
    /** Drawn once at this size and then scaled. A serif face needs more points than Inter to look as large. */
    private static final double SIZE = Theme.EM * 1.24;

    private static final double LEADING = 5;

    private final Words words;
    private final Highlighting highlighting;
    private final Function<Typesetter, List<MathBox>> content;
    private final Text probe = Fonts.probe();
    private final Group sheet = new Group();
    private final Scale scale = new Scale();
    private final Set<Expr> marked = Collections.newSetFromMap(new IdentityHashMap<>());
    private Function<Symbol, SymbolState> states = symbol -> SymbolState.PLAIN;
    private List<DrawnMath> pieces = List.of();

    public MathView(Expr expr, Words words, Highlighting highlighting) {
        this(typesetter -> typesetter.pieces(expr), new Speech(words).of(expr), words, highlighting);
    }

    public MathView(Equation equation, Words words, Highlighting highlighting) {
        this(typesetter -> typesetter.pieces(equation), new Speech(words).of(equation), words, highlighting);
    }

    /** A line of a working: runs of equal terms. */
    public MathView(List<List<Expr>> chains, Words words, Highlighting highlighting) {
        this(
                typesetter -> typesetter.pieces(chains),
                chains.stream()
                        .map(chain -> new Speech(words).of(BoardLine.said(chain)))
                        .collect(Collectors.joining("; ")),
                words,
                highlighting);
    }

    MathView(Function<Typesetter, List<MathBox>> content, String spoken, Words words, Highlighting highlighting) {
        this.content = content;
        this.words = words;
        this.highlighting = highlighting;
        getStyleClass().add("math");
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleText(spoken);
        sheet.setManaged(false);
        sheet.getTransforms().add(scale);
        getChildren().addAll(probe, sheet);
        probe.fontProperty().addListener((property, before, now) -> requestLayout());
        refresh();
    }

    /** A chemical formula, with its counts as subscripts. */
    public static MathView formula(String formula, Words words) {
        return new MathView(typesetter -> List.of(Typesetter.formula(formula)), formula, words, new Highlighting());
    }

    /** Shows these parts of the expression as the mistake. They are told by identity, not by equality. */
    public MathView mark(Collection<? extends Expr> mistakes) {
        marked.clear();
        marked.addAll(mistakes);
        refresh();
        return this;
    }

    /** Styles each symbol by its state. */
    public MathView states(Function<Symbol, SymbolState> source) {
        states = source;
        refresh();
        return this;
    }

    /** Asks for the symbols' states again. */
    public void refresh() {
        MathPainter painter = new MathPainter(false, this::decorate);
        pieces = content.apply(new Typesetter(words, marked::contains)).stream()
                .map(box -> painter.draw(box, SIZE))
                .toList();
        sheet.getChildren().setAll(pieces.stream().map(DrawnMath::node).toList());
        requestLayout();
    }

    private void decorate(Expr source, Group part) {
        if (source instanceof Symbol symbol) {
            SymbolState state = states.apply(symbol);
            part.getStyleClass().addAll("symbol", state.word());
            highlighting.link(part, new Mention.OfExpr(symbol));
            if (state.kind() != SymbolState.Kind.PLAIN && state.kind() != SymbolState.Kind.HIDDEN) {
                MathPainter.rule(part, "state-line", state.kind() == SymbolState.Kind.DISCARDED);
            }
        }
        if (marked.contains(source)) {
            part.getStyleClass().add("mistake");
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    public double getBaselineOffset() {
        return snappedTopInset()
                + Math.round(lines(getWidth() > 0 ? getWidth() : -1).get(0).ascent() * em());
    }

    @Override
    protected double computeMinWidth(double height) {
        return Math.min(computePrefWidth(height), 6 * Theme.EM * em());
    }

    @Override
    protected double computePrefWidth(double height) {
        return snappedLeftInset() + Math.ceil(lines(-1).get(0).width() * em()) + snappedRightInset();
    }

    @Override
    protected double computeMaxWidth(double height) {
        return computePrefWidth(height);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computeMaxHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        double height = -LEADING;
        for (Line line : lines(width)) {
            height += line.ascent() + line.descent() + LEADING;
        }
        return snappedTopInset() + Math.ceil(height * em()) + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        List<Line> lines = lines(getWidth());
        double y = -lines.get(0).ascent();
        double widest = 1;
        for (Line line : lines) {
            double x = line.indent();
            y += line.ascent();
            for (DrawnMath piece : line.pieces()) {
                piece.at(x, Math.round(y));
                x += piece.width();
            }
            y += line.descent() + LEADING;
            widest = Math.max(widest, x);
        }
        scale.setX(Math.max(0.1, Math.min(em(), (getWidth() - snappedLeftInset() - snappedRightInset()) / widest)));
        scale.setY(scale.getX());
        sheet.setLayoutX(snappedLeftInset());
        sheet.setLayoutY(getBaselineOffset());
    }

    private List<Line> lines(double width) {
        double room =
                width < 0 ? Double.POSITIVE_INFINITY : (width - snappedLeftInset() - snappedRightInset() + 0.5) / em();
        List<Line> lines = new ArrayList<>();
        int next = 0;
        while (next < pieces.size()) {
            int first = next;
            double indent = first == 0 ? 0 : SIZE;
            double used = indent;
            double ascent = 0;
            double descent = 0;
            do {
                DrawnMath piece = pieces.get(next++);
                used += piece.width();
                ascent = Math.max(ascent, piece.ascent());
                descent = Math.max(descent, piece.descent());
            } while (next < pieces.size() && used + pieces.get(next).width() <= room);
            lines.add(new Line(pieces.subList(first, next), indent, used, ascent, descent));
        }
        return lines;
    }

    private double em() {
        return probe.getFont().getSize() / Theme.EM;
    }

    private record Line(List<DrawnMath> pieces, double indent, double width, double ascent, double descent) {}
}
