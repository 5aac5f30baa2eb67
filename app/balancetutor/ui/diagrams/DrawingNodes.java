package balancetutor.ui.diagrams;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import balancetutor.report.drawing.Boundary;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Drawing;
import balancetutor.report.drawing.EnergyArrow;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.Point;
import balancetutor.report.drawing.Silhouette;
import balancetutor.report.drawing.StreamRoute;
import balancetutor.report.drawing.UnitShape;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.Line;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;

/** The nodes of one {@link Drawing}. Text is made only as it comes into view, so that a large plant opens quickly. */
final class DrawingNodes extends Group {
    final Drawing drawing;

    /** Units and streams in the order of flow, which is the keyboard's order. */
    final List<Item> items = new ArrayList<>();

    private final SVGPath boundary = Shapes.path("", "boundary");
    private final Words words;
    private final Flowsheet flowsheet;

    /** @param isHeld whether a stream is a unit's contents, and no flow */
    DrawingNodes(Flowsheet flowsheet, Drawing drawing, Words words, Predicate<Stream> isHeld) {
        this.drawing = drawing;
        this.words = words;
        this.flowsheet = flowsheet;
        boundary.setFillRule(FillRule.EVEN_ODD);
        boundary.setMouseTransparent(true);
        Map<String, Item> streams = new HashMap<>();
        List<Node> nodes = new ArrayList<>(List.of(boundary));
        for (StreamRoute route : drawing.routes()) {
            String path = route.path();
            Group node = new Group(
                    Shapes.path(path, "glow"), Shapes.path(path, "pipe"), Shapes.path(route.arrowhead(), "arrowhead"));
            node.getStyleClass().add("stream");
            if (isHeld.test(route.stream())) {
                node.getStyleClass().add("held");
            }
            streams.put(
                    route.stream().id(),
                    new Item(node, Focus.onStream(route.stream().id()), route.label(), route, null));
            nodes.add(node);
        }
        Map<String, List<EnergyArrow>> arrows = drawing.arrows().stream()
                .collect(Collectors.groupingBy(arrow -> arrow.symbol().index(0)));
        for (UnitShape body : drawing.bodies()) {
            String id = body.unit().id();
            flowsheet.inlets(id).stream()
                    .filter(inlet -> inlet.from() == null)
                    .forEach(feed -> items.add(requireNonNull(streams.get(feed.id()))));
            Group node = Shapes.equipment(Silhouette.Equipment.of(body));
            items.add(new Item(node, Focus.onUnit(id), body.box(), null, body));
            nodes.add(node);
            for (EnergyArrow arrow : arrows.getOrDefault(id, List.of())) {
                Group shaft = new Group(
                        Shapes.path(arrow.path(), "pipe"),
                        Shapes.path(arrow.route().arrowhead(), "arrowhead"));
                shaft.getStyleClass().addAll("exchange", arrow.isHeat() ? "heat" : "work");
                Item item = new Item(shaft, Focus.onUnit(id), arrow.route().label(), null, body);
                item.arrow = arrow;
                items.add(item);
                nodes.add(shaft);
            }
            flowsheet.outlets(id).forEach(outlet -> items.add(requireNonNull(streams.get(outlet.id()))));
        }
        getChildren().setAll(nodes);
        setManaged(false);
    }

    void enclose(Set<String> units) {
        boundary.setContent(
                units.isEmpty() ? "" : Boundary.around(units, drawing).path());
    }

    /** Creates an item's text, unless it has it already. */
    void letter(Item item, StreamCard.Source source) {
        if (item.text != null) {
            return;
        }
        item.node.setAccessibleRole(AccessibleRole.BUTTON);
        if (item.arrow != null) {
            Symbol symbol = item.arrow.symbol();
            StreamCard card = new StreamCard(symbol, drawing.detail(), item.box.width(), source);
            Point start = item.arrow.labelStart(card.width());
            card.setLayoutX(start.x());
            card.setLayoutY(start.y());
            item.node.setAccessibleText(source.states().apply(symbol).spoken(symbol, words));
            item.symbols = card.symbols();
            item.text = card;
        } else if (item.route != null) {
            item.node.setAccessibleText(source.spoken(item.route.stream()));
            item.text = label(item, item.route, source);
        } else {
            UnitShape body = requireNonNull(item.body);
            ProcessUnit unit = body.unit();
            String about = (unit.id() + " " + unit.name()).strip();
            item.node.setAccessibleText(
                    (words.plain(Phrase.of("kit.unit." + unit.type().key()).with("unit", about)) + " "
                                    + String.join(" ", LabelDetail.FULL.reactions(unit, flowsheet)))
                            .strip());
            item.text = caption(item, body, source);
        }
        item.node.getChildren().add(item.text);
    }

    /** In a lesson in time, the unit's own variables stand below it. */
    private Group caption(Item item, UnitShape body, StreamCard.Source source) {
        if (source.cards() == null) {
            return Shapes.caption(body, drawing.detail(), flowsheet, 0);
        }
        StreamCard card = new StreamCard(
                source.cards().on(body.unit().id(), drawing.detail()),
                drawing.detail(),
                body.box().width() - 14,
                source);
        Group caption = Shapes.caption(body, drawing.detail(), flowsheet, card.height());
        card.setLayoutX(body.captionCentre().x() - card.width() / 2);
        card.setLayoutY(body.captionCentre().y()
                + (drawing.detail().caption(body.unit(), flowsheet).size() * (LabelDetail.LINE - 2) - card.height()) / 2
                + 1);
        caption.getChildren().add(card);
        item.symbols = card.symbols();
        return caption;
    }

    /** Removes the labels that show variables, so that they are created again. */
    void forgetLabels(boolean lettersUnits) {
        for (Item item : items) {
            if ((item.route != null || item.arrow != null || lettersUnits) && item.text != null) {
                item.node.getChildren().remove(item.text);
                item.text = null;
                item.symbols = Map.of();
            }
        }
    }

    private Group label(Item item, StreamRoute route, StreamCard.Source source) {
        Box room = route.label();
        StreamCard card = new StreamCard(route.stream(), drawing.detail(), room.width(), source);
        // The card may be smaller than its room; it keeps to the side where its stream is.
        Point anchor = route.anchor();
        double x = Math.max(room.left(), Math.min(room.right() - card.width(), anchor.x() - card.width() / 2));
        double y = Math.max(room.top(), Math.min(room.bottom() - card.height(), anchor.y() - card.height() / 2));
        card.setLayoutX(x);
        card.setLayoutY(y);
        item.symbols = card.symbols();
        Point edge = new Box(x, y, x + card.width(), y + card.height()).nearest(anchor);
        Line tie = new Line(anchor.x(), anchor.y(), edge.x(), edge.y());
        tie.getStyleClass().add("tie");
        tie.setVisible(anchor.distanceTo(edge) > 4);
        return new Group(tie, card);
    }

    /**
     * One thing in the drawing: a stream with its route, a unit with its shape, or a unit's heat or work with its
     * arrow.
     */
    static final class Item {
        final Group node;
        final Focus focus;
        final Box box;
        final @Nullable StreamRoute route;
        final @Nullable UnitShape body;
        Map<Node, Symbol> symbols = Map.of();
        private @Nullable EnergyArrow arrow;
        private @Nullable Group text;

        Item(Group node, Focus focus, Box box, @Nullable StreamRoute route, @Nullable UnitShape body) {
            this.node = node;
            this.focus = focus;
            this.box = box;
            this.route = route;
            this.body = body;
        }
    }
}
