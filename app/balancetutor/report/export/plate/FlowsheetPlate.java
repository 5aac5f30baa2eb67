package balancetutor.report.export.plate;

import balancetutor.algebra.Symbol;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import balancetutor.report.drawing.Arrow;
import balancetutor.report.drawing.Body;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Detail;
import balancetutor.report.drawing.Drawing;
import balancetutor.report.drawing.Point;
import balancetutor.report.drawing.Route;
import balancetutor.report.drawing.TimeCards;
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
public final class FlowsheetPlate {
    private static final int PIPE = 0x39424e;
    private static final double MARGIN = 6;

    private final Problem problem;
    private final Words words;
    private final @Nullable Function<Symbol, OptionalDouble> values;
    private final @Nullable TimeCards cards;
    private final Set<Symbol> given = new HashSet<>();

    /** With no {@code values}, a stream's label is its id and name alone. Values that are not given are coloured. */
    public FlowsheetPlate(Problem problem, Words words, @Nullable Function<Symbol, OptionalDouble> values) {
        this.problem = problem;
        this.words = words;
        this.values = values;
        cards = null;
        problem.given().forEach(datum -> given.add(datum.symbol()));
    }

    /** Of a lesson in time. */
    public FlowsheetPlate(Problem problem, TimeCards cards, Words words) {
        this.problem = problem;
        this.words = words;
        this.cards = cards;
        values = null;
    }

    /** With all that a label can say, as large as that needs. */
    public Plate whole() {
        if (cards != null) {
            return draw(Drawing.inTime(problem.flowsheet(), Detail.FULL, cards));
        }
        return draw(Drawing.of(problem.flowsheet(), values == null ? Detail.COMPACT : Detail.FULL, this::conditions));
    }

    private List<Symbol> conditions(Stream stream) {
        return values == null ? List.of() : problem.conditions().of(stream);
    }

    /** The most detailed drawing that is at most this large, or else the least detailed. */
    public Plate fitting(double width, double height) {
        if (cards != null) {
            Drawing drawing = Drawing.inTime(problem.flowsheet(), Detail.FULL, cards);
            for (Detail less : List.of(Detail.BRIEF, Detail.COMPACT, Detail.TAG)) {
                drawing = drawing.scaleToFit(width, height) >= 1
                        ? drawing
                        : Drawing.inTime(problem.flowsheet(), less, cards);
            }
            return draw(drawing);
        }
        for (Detail detail :
                values == null ? List.of(Detail.COMPACT) : List.of(Detail.FULL, Detail.BRIEF, Detail.COMPACT)) {
            for (Drawing drawing : List.of(
                    Drawing.of(problem.flowsheet(), detail, this::conditions),
                    Drawing.low(problem.flowsheet(), detail, this::conditions))) {
                if (drawing.scaleToFit(width, height) >= 1) {
                    return draw(drawing);
                }
            }
        }
        return draw(Drawing.of(problem.flowsheet(), Detail.TAG));
    }

    private Plate draw(Drawing drawing) {
        Plate.Builder picture = new Plate.Builder();
        List<Box> inked = new ArrayList<>();
        for (Route route : drawing.routes()) {
            picture.shape(PathData.read(route.path()), Colours.NONE, PIPE, 1.5)
                    .shape(PathData.read(route.arrowhead()), PIPE, Colours.NONE, 0);
            route.segments().forEach(segment -> inked.add(segment.grown(4)));
        }
        for (Body body : drawing.bodies()) {
            picture.shape(PathData.read(body.outline()), tint(body.unit()), PIPE, 1.4);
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
        for (Route route : drawing.routes()) {
            Plate card = card(route.stream(), drawing.detail(), route.label().width());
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
        for (Arrow arrow : drawing.arrows()) {
            int colour = arrow.isHeat() ? Colours.WARM : PIPE;
            Symbol symbol = arrow.symbol();
            Plate label = (cards != null
                            ? entry(cards.entry(symbol), drawing.detail())
                            : values == null || drawing.detail() == Detail.TAG
                                    ? MathPlate.of(
                                            new Typesetter(words.figures()).set(symbol), Detail.TEXT + 1, Colours.INK)
                                    : condition(symbol, drawing.detail(), values))
                    .within(arrow.route().label().width());
            Point start = arrow.labelStart(label.width());
            picture.shape(PathData.read(arrow.path()), Colours.NONE, colour, 1.3)
                    .shape(PathData.read(arrow.route().arrowhead()), colour, Colours.NONE, 0)
                    .add(label, start.x(), start.y());
            inked.add(new Box(
                    start.x(), start.y() - label.ascent(), start.x() + label.width(), start.y() + label.descent()));
        }
        Box bounds = Box.around(inked).grown(MARGIN);
        return new Plate.Builder()
                .add(picture.build(0, 0, 0), -bounds.left(), -bounds.top())
                .build(bounds.width(), 0, bounds.height());
    }

    private static int tint(Unit unit) {
        return switch (unit.type()) {
            case REACTOR -> 0xfdf1e0;
            case SEPARATOR -> 0xe6f0fa;
            case HEATER -> 0xfce8e5;
            default -> 0xf2f4f6;
        };
    }

    private void caption(Body body, Detail detail, Plate.Builder picture) {
        List<String> lines = detail.caption(body.unit(), problem.flowsheet());
        List<Plate> card = entries(body.unit().id(), detail);
        card.replaceAll(line -> line.within(body.box().width() - 14));
        Point centre = new Point(body.captionCentre().x(), body.captionCentre().y() - card.size() * Detail.LINE / 2);
        double left = centre.x() - card.stream().mapToDouble(Plate::width).max().orElse(0) / 2;
        for (int i = 0; i < card.size(); i++) {
            picture.add(card.get(i), left, centre.y() + lines.size() * (Detail.LINE - 2) / 2 + 12.5 + i * Detail.LINE);
        }
        for (int i = 0; i < lines.size(); i++) {
            Plate line = Plate.text(
                            lines.get(i),
                            i == 0 ? Face.BOLD : Face.SANS,
                            i == 0 ? Detail.TEXT : Detail.SMALL_TEXT - 0.5,
                            Colours.INK)
                    .within(body.box().width() - 8);
            picture.add(
                    line,
                    centre.x() - line.width() / 2,
                    centre.y() + (i - (lines.size() - 1) / 2.0) * (Detail.LINE - 2) + 4);
        }
    }

    private List<Plate> entries(String id, Detail detail) {
        List<Plate> lines = new ArrayList<>();
        if (cards != null) {
            cards.on(id, detail).forEach(entry -> lines.add(entry(entry, detail)));
        }
        return lines;
    }

    private Plate entry(TimeCards.Entry entry, Detail detail) {
        MathBox symbol = new Typesetter(words.figures()).set(entry.symbol());
        return MathPlate.of(
                new MathBox.Row(List.of(symbol, new MathBox.Row(entry.value(detail, words.figures())))),
                Detail.TEXT + 1,
                Colours.INK);
    }

    private Plate card(Stream stream, Detail detail, double room) {
        List<Plate> lines = new ArrayList<>(List.of(heading(stream, detail)));
        lines.addAll(entries(stream.id(), detail));
        if (values != null && detail != Detail.TAG) {
            lines.addAll(variables(stream, detail, values));
        }
        double padding = lines.size() == 1 ? 0 : Detail.PADDING;
        lines.replaceAll(line -> line.within(room - 2 * padding));
        double width = lines.stream().mapToDouble(Plate::width).max().orElseThrow() + 2 * padding;
        double height = lines.size() * Detail.LINE + (padding > 0 ? 7 : 0);
        Plate.Builder card = new Plate.Builder();
        if (padding > 0) {
            card.shape(new RoundRectangle2D.Double(0, 0, width, height, 8, 8), Colours.PAPER, Colours.RULE, 0.8);
        }
        for (int i = 0; i < lines.size(); i++) {
            card.add(lines.get(i), padding, (padding > 0 ? 14.5 : 11.5) + i * Detail.LINE);
        }
        return card.build(width, 0, height);
    }

    private Plate heading(Stream stream, Detail detail) {
        double width = Detail.badgeWidth(stream);
        Plate id = Plate.text(Detail.shortened(stream.id(), 16), Face.BOLD, Detail.SMALL_TEXT - 0.5, Colours.PAPER)
                .within(width - 4);
        Plate badge = new Plate.Builder()
                .shape(new RoundRectangle2D.Double(0, -11, width, 14, 14, 14), PIPE, Colours.NONE, 0)
                .add(id, (width - id.width()) / 2, -0.2)
                .build(width, 11, 3);
        String name = detail == Detail.TAG ? "" : detail.heading(stream);
        return name.isEmpty()
                ? badge
                : Plate.row(
                        List.of(badge, Plate.space(4), Plate.text(name, Face.SANS, Detail.SMALL_TEXT, Colours.SOFT)));
    }

    private List<Plate> variables(Stream stream, Detail detail, Function<Symbol, OptionalDouble> known) {
        Typesetter typesetter = new Typesetter(words.figures());
        Symbol flow = problem.flow().at(stream.id());
        boolean spelt = detail == Detail.FULL;
        List<Plate> lines = new ArrayList<>();
        lines.add(variable(
                spelt || stream.id().length() <= 2 ? typesetter.set(flow) : new MathBox.Glyphs(flow.name(), true),
                "=",
                known.apply(flow),
                given.contains(flow)));
        List<String> listed = stream.species()
                .subList(0, Math.min(Detail.LISTED, stream.species().size()));
        if (detail == Detail.COMPACT) {
            Detail.speciesRows(stream)
                    .forEach(row -> lines.add(Plate.text(String.join(", ", row), Face.MATH, Detail.TEXT, Colours.INK)));
        } else {
            for (String species : listed) {
                Symbol fraction = problem.fraction().at(stream.id(), species);
                lines.add(variable(
                        spelt ? typesetter.set(fraction) : new MathBox.Glyphs(species, false),
                        spelt ? "=" : "",
                        stream.isPure() ? OptionalDouble.of(1) : known.apply(fraction),
                        stream.isPure() || given.contains(fraction)));
            }
        }
        if (listed.size() < stream.species().size()) {
            lines.add(Plate.text(
                    words.plain(Phrase.of("common.more")
                            .with("count", stream.species().size() - listed.size())),
                    Face.ITALIC,
                    Detail.SMALL_TEXT,
                    Colours.SOFT));
        }
        conditions(stream).forEach(symbol -> lines.add(condition(symbol, detail, known)));
        return lines;
    }

    /** A temperature, a pressure, a heat or a work, with its unit. */
    private Plate condition(Symbol symbol, Detail detail, Function<Symbol, OptionalDouble> known) {
        OptionalDouble value = known.apply(symbol);
        String unit =
                value.isEmpty() ? "" : detail.afterValue(symbol, value.getAsDouble(), problem.unitName(symbol), words);
        MathBox figure = Typesetter.number(value.isEmpty() ? "?" : Detail.figure(symbol, value.getAsDouble(), words));
        return MathPlate.of(
                new MathBox.Row(List.of(
                        new Typesetter(words.figures()).set(symbol),
                        new MathBox.Sign("=", 0.24),
                        figure,
                        new MathBox.Glyphs(unit, false))),
                Detail.TEXT + 1,
                given.contains(symbol) ? Colours.INK : Colours.ACCENT);
    }

    private Plate variable(MathBox name, String sign, OptionalDouble value, boolean isGiven) {
        MathBox figure = Typesetter.number(value.isPresent() ? words.figures().of(value.getAsDouble()) : "?");
        return MathPlate.of(
                new MathBox.Row(List.of(name, new MathBox.Sign(sign, 0.24), figure)),
                Detail.TEXT + 1,
                isGiven ? Colours.INK : Colours.ACCENT);
    }
}
