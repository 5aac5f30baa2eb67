package balancetutor.report.export.picture;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Drawing;
import balancetutor.report.drawing.EnergyArrow;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.Point;
import balancetutor.report.drawing.StreamRoute;
import balancetutor.report.drawing.TimeCards;
import balancetutor.report.drawing.UnitShape;
import balancetutor.report.plot.CurvePaths;
import balancetutor.text.MathBox;
import balancetutor.text.Typesetter;
import balancetutor.text.Words;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The flowsheet as a picture, in the units of its {@link Drawing}. */
public final class FlowsheetPicture {
    private static final int PIPE = 0x39424e;
    private static final double MARGIN = 6;

    /** For what a unit holds at the start or the end, as in the window. */
    private static final double[] HELD_DASHES = {3, 5};

    private final Problem problem;
    private final Words words;
    private final @Nullable Function<Symbol, OptionalDouble> values;
    private final @Nullable TimeCards cards;
    private final Set<Symbol> given = new HashSet<>();

    /** With no {@code values}, a stream's label is its id and name alone. Values that are not given are coloured. */
    public FlowsheetPicture(Problem problem, Words words, @Nullable Function<Symbol, OptionalDouble> values) {
        this.problem = problem;
        this.words = words;
        this.values = values;
        cards = null;
        problem.given().forEach(datum -> given.add(datum.symbol()));
    }

    /** Of a lesson in time. */
    public FlowsheetPicture(Problem problem, TimeCards cards, Words words) {
        this.problem = problem;
        this.words = words;
        this.cards = cards;
        values = null;
    }

    /** With all that a label can say, as large as that needs. */
    public Picture whole() {
        if (cards != null) {
            return draw(Drawing.inTime(problem.flowsheet(), LabelDetail.FULL, cards));
        }
        return draw(Drawing.of(
                problem.flowsheet(), values == null ? LabelDetail.COMPACT : LabelDetail.FULL, this::conditions));
    }

    private List<Symbol> conditions(Stream stream) {
        return values == null
                ? List.of()
                : problem.measures().notes(stream, problem.measures().flow());
    }

    /** The most detailed drawing that is at most this large, or else the least detailed. */
    public Picture fitting(double width, double height) {
        if (cards != null) {
            Drawing drawing = Drawing.inTime(problem.flowsheet(), LabelDetail.FULL, cards);
            for (LabelDetail less : List.of(LabelDetail.BRIEF, LabelDetail.COMPACT, LabelDetail.TAG)) {
                drawing = drawing.scaleToFit(width, height) >= 1
                        ? drawing
                        : Drawing.inTime(problem.flowsheet(), less, cards);
            }
            return draw(drawing);
        }
        List<LabelDetail> details = values == null
                ? List.of(LabelDetail.COMPACT)
                : List.of(LabelDetail.FULL, LabelDetail.BRIEF, LabelDetail.COMPACT);
        for (LabelDetail detail : details) {
            for (Drawing drawing : List.of(
                    Drawing.of(problem.flowsheet(), detail, this::conditions),
                    Drawing.low(problem.flowsheet(), detail, this::conditions))) {
                if (drawing.scaleToFit(width, height) >= 1) {
                    return draw(drawing);
                }
            }
        }
        return draw(Drawing.of(problem.flowsheet(), LabelDetail.TAG));
    }

    private Picture draw(Drawing drawing) {
        Picture.Builder picture = new Picture.Builder();
        List<Box> inked = new ArrayList<>();
        for (StreamRoute route : drawing.routes()) {
            boolean held = problem.conditions().energy().isHeld(route.stream());
            String path = held ? CurvePaths.line(route.points(), HELD_DASHES) : route.path();
            picture.shape(PathData.read(path), Colours.NONE, PIPE, 1.5)
                    .shape(PathData.read(route.arrowhead()), PIPE, Colours.NONE, 0);
            route.segments().forEach(segment -> inked.add(segment.grown(4)));
        }
        for (UnitShape body : drawing.bodies()) {
            picture.shape(
                    PathData.read(body.outline()), body.appearance().tint().onPaper(), PIPE, 1.4);
            if (!body.liquid().isEmpty()) {
                picture.shape(
                                PathData.read(body.liquid()),
                                body.unit().reactions().isEmpty() ? 0xd9e9f8 : 0xfae3c4,
                                Colours.NONE,
                                0)
                        .shape(PathData.read(body.outline()), Colours.NONE, PIPE, 1.4);
            }
            picture.shape(PathData.read(body.fittings()), Colours.NONE, Colours.SOFT, 0.9);
            caption(body, drawing.detail(), picture);
            inked.add(body.box());
        }
        for (StreamRoute route : drawing.routes()) {
            Picture card = card(route.stream(), drawing.detail(), route.label().width());
            // The card may be smaller than its room; it keeps to the side where its stream is.
            Box room = route.label();
            Point anchor = route.anchor();
            double x = Math.max(room.left(), Math.min(room.right() - card.width(), anchor.x() - card.width() / 2));
            double y = Math.max(room.top(), Math.min(room.bottom() - card.height(), anchor.y() - card.height() / 2));
            Box place = new Box(x, y, x + card.width(), y + card.height());
            Point edge = place.nearest(anchor);
            picture.line(anchor.x(), anchor.y(), edge.x(), edge.y(), Colours.RULE, 0.8)
                    .add(card, x, y);
            inked.add(place);
        }
        for (EnergyArrow arrow : drawing.arrows()) {
            int colour = arrow.isHeat() ? Colours.WARM : PIPE;
            Symbol symbol = arrow.symbol();
            Picture unscaled;
            if (cards != null) {
                unscaled = entry(cards.entry(symbol), drawing.detail());
            } else if (values == null || drawing.detail() == LabelDetail.TAG) {
                unscaled = MathPicture.of(new Typesetter(words).set(symbol), LabelDetail.TEXT + 1, Colours.INK);
            } else {
                unscaled = condition(symbol, drawing.detail(), values);
            }
            Picture label = unscaled.within(arrow.route().label().width());
            Point start = arrow.labelStart(label.width());
            picture.shape(PathData.read(arrow.path()), Colours.NONE, colour, 1.3)
                    .shape(PathData.read(arrow.route().arrowhead()), colour, Colours.NONE, 0)
                    .add(label, start.x(), start.y());
            inked.add(new Box(
                    start.x(), start.y() - label.ascent(), start.x() + label.width(), start.y() + label.descent()));
        }
        Box bounds = Box.around(inked).grown(MARGIN);
        return new Picture.Builder()
                .add(picture.build(0, 0, 0), -bounds.left(), -bounds.top())
                .build(bounds.width(), 0, bounds.height());
    }

    private void caption(UnitShape body, LabelDetail detail, Picture.Builder picture) {
        List<String> lines = detail.caption(body.unit(), problem.flowsheet());
        List<Picture> card = entries(body.unit().id(), detail);
        card.replaceAll(line -> line.within(body.box().width() - 14));
        Point centre =
                new Point(body.captionCentre().x(), body.captionCentre().y() - card.size() * LabelDetail.LINE / 2);
        double left =
                centre.x() - card.stream().mapToDouble(Picture::width).max().orElse(0) / 2;
        for (int i = 0; i < card.size(); i++) {
            picture.add(
                    card.get(i),
                    left,
                    centre.y() + lines.size() * (LabelDetail.LINE - 2) / 2 + 12.5 + i * LabelDetail.LINE);
        }
        for (int i = 0; i < lines.size(); i++) {
            Picture line = Picture.text(
                            lines.get(i),
                            i == 0 ? Typeface.BOLD : Typeface.SANS,
                            i == 0 ? LabelDetail.TEXT : LabelDetail.SMALL_TEXT - 0.5,
                            Colours.INK)
                    .within(body.box().width() - 8);
            picture.add(
                    line,
                    centre.x() - line.width() / 2,
                    centre.y() + (i - (lines.size() - 1) / 2.0) * (LabelDetail.LINE - 2) + 4);
        }
    }

    private List<Picture> entries(String id, LabelDetail detail) {
        List<Picture> lines = new ArrayList<>();
        if (cards != null) {
            cards.on(id, detail).forEach(entry -> lines.add(entry(entry, detail)));
        }
        return lines;
    }

    private Picture entry(TimeCards.Entry entry, LabelDetail detail) {
        MathBox symbol = new Typesetter(words).set(entry.symbol());
        return MathPicture.of(
                new MathBox.Row(List.of(symbol, new MathBox.Row(entry.value(detail, words.figures())))),
                LabelDetail.TEXT + 1,
                Colours.INK);
    }

    private Picture card(Stream stream, LabelDetail detail, double room) {
        List<Picture> lines = new ArrayList<>(List.of(heading(stream, detail)));
        lines.addAll(entries(stream.id(), detail));
        if (values != null && detail != LabelDetail.TAG) {
            lines.addAll(variables(stream, detail, values));
        }
        double padding = lines.size() == 1 ? 0 : LabelDetail.PADDING;
        lines.replaceAll(line -> line.within(room - 2 * padding));
        double width = lines.stream().mapToDouble(Picture::width).max().orElseThrow() + 2 * padding;
        double height = lines.size() * LabelDetail.LINE + (padding > 0 ? 7 : 0);
        Picture.Builder card = new Picture.Builder();
        if (padding > 0) {
            card.shape(new RoundRectangle2D.Double(0, 0, width, height, 8, 8), Colours.PAPER, Colours.RULE, 0.8);
        }
        for (int i = 0; i < lines.size(); i++) {
            card.add(lines.get(i), padding, (padding > 0 ? 14.5 : 11.5) + i * LabelDetail.LINE);
        }
        return card.build(width, 0, height);
    }

    private Picture heading(Stream stream, LabelDetail detail) {
        double width = LabelDetail.badgeWidth(stream);
        Picture id = Picture.text(
                        LabelDetail.shortened(stream.id(), 16),
                        Typeface.BOLD,
                        LabelDetail.SMALL_TEXT - 0.5,
                        Colours.PAPER)
                .within(width - 4);
        Picture badge = new Picture.Builder()
                .shape(new RoundRectangle2D.Double(0, -11, width, 14, 14, 14), PIPE, Colours.NONE, 0)
                .add(id, (width - id.width()) / 2, -0.2)
                .build(width, 11, 3);
        String name = detail == LabelDetail.TAG ? "" : detail.heading(stream);
        return name.isEmpty()
                ? badge
                : Picture.row(List.of(
                        badge,
                        Picture.space(4),
                        Picture.text(name, Typeface.SANS, LabelDetail.SMALL_TEXT, Colours.SOFT)));
    }

    private List<Picture> variables(Stream stream, LabelDetail detail, Function<Symbol, OptionalDouble> known) {
        Typesetter typesetter = new Typesetter(words);
        Symbol flow = problem.measures().flow().at(stream.id());
        List<String> present = problem.measures().listed(stream);
        boolean spelt = detail == LabelDetail.FULL;
        List<Picture> lines = new ArrayList<>();
        lines.add(variable(
                spelt || stream.id().length() <= 2 ? typesetter.set(flow) : new MathBox.Glyphs(flow.name(), true),
                "=",
                shown(flow, known),
                given.contains(flow)));
        List<String> listed = present.subList(0, Math.min(LabelDetail.LISTED, present.size()));
        if (detail == LabelDetail.COMPACT) {
            LabelDetail.speciesRows(stream)
                    .forEach(row -> lines.add(
                            Picture.text(String.join(", ", row), Typeface.MATH, LabelDetail.TEXT, Colours.INK)));
        } else {
            for (String species : listed) {
                Symbol fraction = problem.measures().share(stream, species);
                lines.add(variable(
                        spelt ? typesetter.set(fraction) : new MathBox.Glyphs(species, false),
                        spelt ? "=" : "",
                        stream.isPure() && Quantity.isFraction(fraction)
                                ? OptionalDouble.of(1)
                                : shown(fraction, known),
                        stream.isPure() || given.contains(fraction)));
            }
        }
        if (listed.size() < present.size()) {
            lines.add(Picture.text(
                    words.plain(Phrase.of("common.more").with("count", present.size() - listed.size())),
                    Typeface.ITALIC,
                    LabelDetail.SMALL_TEXT,
                    Colours.SOFT));
        }
        conditions(stream).forEach(symbol -> lines.add(condition(symbol, detail, known)));
        return lines;
    }

    /** One of a stream's notes, a heat or a work, with its unit. */
    private Picture condition(Symbol symbol, LabelDetail detail, Function<Symbol, OptionalDouble> known) {
        OptionalDouble value = known.apply(symbol);
        String unit = value.isEmpty() ? "" : detail.afterValue(symbol, value.getAsDouble(), problem, words);
        MathBox figure = Typesetter.number(
                value.isEmpty() ? "?" : LabelDetail.figure(symbol, value.getAsDouble(), problem, words));
        return MathPicture.of(
                new MathBox.Row(List.of(
                        new Typesetter(words).set(symbol),
                        new MathBox.Sign("=", 0.24),
                        figure,
                        new MathBox.Glyphs(unit, false))),
                LabelDetail.TEXT + 1,
                given.contains(symbol) ? Colours.INK : Colours.ACCENT);
    }

    private Picture variable(MathBox name, String sign, OptionalDouble value, boolean isGiven) {
        MathBox figure = Typesetter.number(value.isPresent() ? words.figures().of(value.getAsDouble()) : "?");
        return MathPicture.of(
                new MathBox.Row(List.of(name, new MathBox.Sign(sign, 0.24), figure)),
                LabelDetail.TEXT + 1,
                isGiven ? Colours.INK : Colours.ACCENT);
    }

    private OptionalDouble shown(Symbol symbol, Function<Symbol, OptionalDouble> known) {
        return known.apply(symbol).stream()
                .map(value -> problem.shown(symbol, value))
                .findFirst();
    }
}
