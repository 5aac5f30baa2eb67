package balancetutor.ui.diagrams;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.TimeCards;
import balancetutor.text.MathBox;
import balancetutor.text.Speech;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import balancetutor.ui.kit.DrawnMath;
import balancetutor.ui.kit.Fonts;
import balancetutor.ui.kit.MathPainter;
import balancetutor.ui.kit.SymbolState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A stream's label, as large as its text, with its top left corner at the origin. */
final class StreamCard extends Group {
    private static final double BASELINE = 11.5;

    private final Source source;
    private final double room;
    private final Map<Node, Symbol> symbols = new LinkedHashMap<>();
    private final Rectangle background = new Rectangle();
    private double widest;
    private int lines;

    /**
     * Where labels get their symbols and values. If {@code problem} is null, no stream has a temperature or a pressure.
     * Only a lesson in time has {@code cards}.
     */
    record Source(
            Quantity flow,
            Quantity fraction,
            Function<Symbol, SymbolState> states,
            Words words,
            @Nullable Problem problem,
            @Nullable TimeCards cards) {
        private boolean isByVolume() {
            return problem != null
                    && flow == Quantity.VOLUME_FLOW
                    && problem.measures().areByVolume();
        }

        List<String> species(Stream stream) {
            return isByVolume() ? requireNonNull(problem).measures().listed(stream) : stream.species();
        }

        boolean isHeld(Stream stream) {
            return problem != null && problem.conditions().energy().isHeld(stream);
        }

        List<Symbol> conditions(Stream stream) {
            return problem == null ? List.of() : problem.measures().notes(stream, flow);
        }

        /** The species' flow or its fraction: whichever the learner works with, but a fraction that is given before an unknown flow. */
        Symbol partOf(Stream stream, String species) {
            if (isByVolume()) {
                return requireNonNull(problem).measures().share(stream, species);
            }
            Symbol share = (problem == null ? fraction : problem.fraction()).at(stream.id(), species);
            Symbol part = flow.at(stream.id(), species);
            SymbolState state = states.apply(part);
            SymbolState other = states.apply(share);
            if (fraction == flow) {
                return other.kind() == SymbolState.Kind.KNOWN && Double.isNaN(state.value()) ? share : part;
            }
            boolean leads = state.kind() == SymbolState.Kind.FOUND
                    && other.kind() == SymbolState.Kind.UNKNOWN
                    && other.name().isEmpty();
            return leads || !state.name().isEmpty() ? part : share;
        }

        String figure(Symbol symbol, double value) {
            return problem == null ? words.figures().of(value) : LabelDetail.figure(symbol, value, problem, words);
        }

        /** The unit that a label prints, which it does after all but the flows and the shares that it lists. */
        String unitAfter(Symbol symbol, double value, LabelDetail detail) {
            return problem != null && isNote(symbol, problem) && !Double.isNaN(value)
                    ? detail.afterValue(symbol, value, problem, words)
                    : "";
        }

        private boolean isNote(Symbol symbol, Problem known) {
            String stream = Quantity.streamOf(symbol);
            return stream == null
                    || conditions(known.flowsheet().stream(stream)).contains(symbol);
        }

        String spoken(TimeCards.Entry entry) {
            Speech speech = new Speech(words);
            Expr given = entry.given();
            if (given == null) {
                return speech.of(entry.symbol());
            }
            return (speech.of(new Equation(entry.symbol(), given)) + " "
                            + (given instanceof Expr.Num ? entry.unit() : ""))
                    .strip();
        }

        /** The stream's name and ends, then its variables, in words. */
        String spoken(Stream stream) {
            Phrase phrase = Shapes.spoken(stream, (stream.id() + " " + stream.name()).strip());
            StringJoiner text = new StringJoiner(". ").add(words.plain(phrase));
            if (cards != null) {
                cards.on(stream.id(), LabelDetail.FULL).forEach(entry -> text.add(spoken(entry)));
                return text.toString();
            }
            List<Symbol> all = new ArrayList<>(List.of(flow.at(stream.id())));
            species(stream).forEach(species -> all.add(partOf(stream, species)));
            all.addAll(conditions(stream));
            for (Symbol symbol : all) {
                SymbolState state = states.apply(symbol);
                if (state.kind() != SymbolState.Kind.HIDDEN) {
                    text.add(state.spoken(symbol, words));
                }
            }
            return text.toString();
        }
    }

    /** The label of a heat or a work. It has no background, and its origin is on its baseline. */
    StreamCard(Symbol exchange, LabelDetail detail, double width, Source source) {
        this.source = source;
        room = width;
        getStyleClass().add("stream-card");
        SymbolState state = source.states().apply(exchange);
        DrawnMath line;
        if (source.cards() != null) {
            line = entry(source.cards().entry(exchange), detail);
        } else if (detail == LabelDetail.TAG) {
            line = part(exchange, state, typeset(exchange), List.of(), true);
        } else {
            line = variable(exchange, null, "=", detail);
        }
        if (line != null) {
            Group holder = new Group(line.node());
            background.setWidth(Shapes.squeeze(holder, line.width(), room));
            getChildren().add(holder);
        }
    }

    /** The variables of a vessel or an ideal reactor, with no background. */
    StreamCard(List<TimeCards.Entry> entries, LabelDetail detail, double width, Source source) {
        this.source = source;
        room = width;
        getStyleClass().add("stream-card");
        entries.forEach(entry -> add(entry(entry, detail), 0));
        background.setWidth(widest);
        background.setHeight(lines * LabelDetail.LINE);
    }

    /** With unbounded {@code width}, the card leaves nothing out. */
    StreamCard(Stream stream, LabelDetail detail, double width, Source source) {
        this.source = source;
        boolean whole = Double.isInfinite(width);
        double padding = detail == LabelDetail.TAG ? 0 : LabelDetail.PADDING;
        room = width - 2 * padding;
        getStyleClass().add("stream-card");
        background.getStyleClass().add("plate");
        background.setVisible(detail != LabelDetail.TAG);
        getChildren().add(background);
        String title;
        if (detail == LabelDetail.TAG) {
            title = "";
        } else if (whole) {
            title = (LabelDetail.shortened(stream.name(), 60) + " " + LabelDetail.phases(stream)).strip();
        } else {
            title = detail.heading(stream);
        }
        add(heading(stream, title), padding);
        if (source.cards() != null) {
            source.cards().on(stream.id(), detail).forEach(entry -> add(entry(entry, detail), padding));
        } else if (detail != LabelDetail.TAG) {
            Symbol flow = source.flow().at(stream.id());
            boolean spelt = detail == LabelDetail.FULL;
            add(
                    variable(
                            flow,
                            spelt || stream.id().length() <= 2 ? null : new MathBox.Glyphs(flow.name(), true),
                            "=",
                            detail),
                    padding);
            List<String> present = source.species(stream);
            int listed = Math.min(present.size(), whole ? 2 * LabelDetail.LISTED : LabelDetail.LISTED);
            if (detail == LabelDetail.COMPACT) {
                LabelDetail.speciesRows(stream).forEach(row -> add(speciesRow(stream, row), padding));
            } else {
                for (String species : present.subList(0, listed)) {
                    Symbol part = source.partOf(stream, species);
                    // A bare species stands for the drawing's own kind of symbol, so one of the other kind is spelt
                    // out.
                    boolean asSymbol = spelt || !source.fraction().names(part);
                    add(
                            variable(
                                    part,
                                    asSymbol ? null : new MathBox.Glyphs(species, false),
                                    asSymbol ? "=" : "",
                                    detail),
                            padding);
                }
            }
            if (listed < present.size()) {
                add(
                        text(
                                source.words().plain(Phrase.of("common.more").with("count", present.size() - listed)),
                                Fonts.ITALIC,
                                "soft-ink",
                                0),
                        padding);
            }
            source.conditions(stream).forEach(condition -> add(variable(condition, null, "=", detail), padding));
        } else if (!source.states().apply(source.flow().at(stream.id())).name().isEmpty()) {
            Symbol flow = source.flow().at(stream.id());
            SymbolState state = source.states().apply(flow);
            add(part(flow, state, nameOf(flow, state, null), List.of(), true), padding);
        }
        background.setWidth(widest + 2 * padding);
        int margins = lines == 1 ? 6 : 7;
        background.setHeight(lines * LabelDetail.LINE + (detail == LabelDetail.TAG ? 0 : margins));
    }

    double width() {
        return background.getWidth();
    }

    double height() {
        return background.getHeight();
    }

    /** The nodes that stand for variables, in reading order. */
    Map<Node, Symbol> symbols() {
        return symbols;
    }

    private void add(@Nullable DrawnMath line, double padding) {
        if (line != null) {
            Group holder = new Group(line.node());
            widest = Math.max(widest, Shapes.squeeze(holder, line.width(), room));
            holder.setLayoutX(padding);
            holder.setLayoutY((padding > 0 ? 3 : 0) + BASELINE + lines++ * LabelDetail.LINE - (lines > 1 ? 0.5 : 0));
            getChildren().add(holder);
        }
    }

    private static DrawnMath heading(Stream stream, String name) {
        double width = LabelDetail.badgeWidth(stream);
        Rectangle badge = new Rectangle(0, -BASELINE + 0.5, width, LabelDetail.LINE - 1);
        badge.getStyleClass().add("badge");
        Text id = Fonts.fixed(
                LabelDetail.shortened(stream.id(), 16), Fonts.BOLD, LabelDetail.SMALL_TEXT - 0.5, "badge-text");
        id.setLayoutX((width - Shapes.squeeze(id, id.getLayoutBounds().getWidth(), width - 4)) / 2);
        DrawnMath tag = new DrawnMath(new Group(badge, id), width, 0, 0);
        return name.isEmpty() ? tag : DrawnMath.row(List.of(tag, text(name, Fonts.SANS, "soft-ink", 4)));
    }

    private @Nullable DrawnMath speciesRow(Stream stream, List<String> species) {
        List<DrawnMath> items = new ArrayList<>();
        for (String id : species) {
            Symbol symbol = source.partOf(stream, id);
            SymbolState state = source.states().apply(symbol);
            if (state.kind() != SymbolState.Kind.HIDDEN
                    && source.species(stream).contains(id)) {
                if (!items.isEmpty()) {
                    items.add(new DrawnMath(new Group(), 6, 0, 0));
                }
                items.add(part(symbol, state, nameOf(symbol, state, new MathBox.Glyphs(id, false)), List.of(), true));
            }
        }
        return items.isEmpty() ? null : DrawnMath.row(items);
    }

    /** A symbol, or a shorter name for it, and what is known of its value. */
    private @Nullable DrawnMath variable(Symbol symbol, @Nullable MathBox shortName, String sign, LabelDetail detail) {
        SymbolState state = source.states().apply(symbol);
        if (state.kind() == SymbolState.Kind.HIDDEN) {
            return null;
        }
        MathBox name = nameOf(symbol, state, shortName);
        List<MathBox> value = new ArrayList<>();
        if (state.kind() == SymbolState.Kind.UNKNOWN || !Double.isNaN(state.value())) {
            value.add(new MathBox.Sign(state.name().isEmpty() ? sign : "=", 0.24));
            value.add(
                    Double.isNaN(state.value())
                            ? new MathBox.Glyphs("?", false)
                            : Typesetter.number(source.figure(symbol, state.value())));
        }
        String unit = source.unitAfter(symbol, state.value(), detail);
        if (!unit.isEmpty()) {
            value.add(new MathBox.Glyphs(unit, false));
        }
        return part(symbol, state, name, value, value.isEmpty());
    }

    private @Nullable DrawnMath entry(TimeCards.Entry entry, LabelDetail detail) {
        Symbol symbol = entry.symbol();
        SymbolState state = source.states().apply(symbol);
        if (state.kind() == SymbolState.Kind.HIDDEN) {
            return null;
        }
        DrawnMath line = part(
                symbol,
                state,
                typeset(symbol),
                entry.value(detail, source.words().figures()),
                false);
        symbols.forEach((node, its) -> {
            if (its.equals(symbol)) {
                node.setAccessibleText(source.spoken(entry));
            }
        });
        return line;
    }

    private MathBox nameOf(Symbol symbol, SymbolState state, @Nullable MathBox shortName) {
        if (state.name().isEmpty()) {
            return shortName != null ? shortName : typeset(symbol);
        }
        MathBox own = typeset(Symbol.of(state.name()));
        String species = Quantity.speciesOf(symbol);
        return species == null ? own : new MathBox.Row(List.of(new MathBox.Glyphs(species + " ", false), own));
    }

    private MathBox typeset(Symbol symbol) {
        return ((MathBox.Part) new Typesetter(source.words()).set(symbol)).content();
    }

    private DrawnMath part(Symbol symbol, SymbolState state, MathBox name, List<MathBox> value, boolean ruled) {
        MathPainter painter = new MathPainter(true, (expr, part) -> {
            part.getStyleClass().addAll("symbol", state.word());
            part.setAccessibleRole(AccessibleRole.BUTTON);
            part.setAccessibleText(state.spoken(symbol, source.words()));
            if (ruled && state.kind() != SymbolState.Kind.PLAIN) {
                MathPainter.rule(part, "state-line", state.kind() == SymbolState.Kind.DISCARDED);
            }
            symbols.put(part, symbol);
        });
        return painter.draw(
                new MathBox.Part(symbol, new MathBox.Row(List.of(name, new MathBox.Row(value)))),
                LabelDetail.TEXT - 0.5);
    }

    private static DrawnMath text(String words, String face, String styleClass, double indent) {
        Text text = Fonts.fixed(words, face, LabelDetail.SMALL_TEXT, styleClass);
        text.setX(indent);
        return new DrawnMath(text, indent + text.getLayoutBounds().getWidth(), 0, 0);
    }
}
