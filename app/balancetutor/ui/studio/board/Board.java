package balancetutor.ui.studio.board;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.advice.Advice;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.UnitPosition;
import balancetutor.authoring.edits.EnergyEdits;
import balancetutor.authoring.edits.FlowsheetEdits;
import balancetutor.authoring.edits.StreamData;
import balancetutor.authoring.edits.TimeEdits;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.ProcessUnit;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Drawing;
import balancetutor.report.drawing.LabelDetail;
import balancetutor.report.drawing.ManualLayout;
import balancetutor.report.drawing.Point;
import balancetutor.report.drawing.StreamRoute;
import balancetutor.report.drawing.TimeCards;
import balancetutor.report.drawing.UnitShape;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.Notice;
import balancetutor.ui.studio.model.StudioModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/**
 * The flowsheet that an author edits. It draws the draft, and zooms and pans; {@link BoardGestures} handles the pointer
 * and the keyboard.
 */
public final class Board extends Region {
    static final double GRID = 20;
    static final double ZOOM_STEP = 1.25;

    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass ALERT = PseudoClass.getPseudoClass("alert");
    private static final PseudoClass WANTED = PseudoClass.getPseudoClass("wanted");
    private static final PseudoClass DISTANT = PseudoClass.getPseudoClass("distant");
    private static final PseudoClass KEYBOARD = PseudoClass.getPseudoClass("keyboard");

    /** Below this scale text cannot be read, and none is made. */
    private static final double LETTERED = 0.35;

    private static final int MOST_DATA = 4;

    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 2.5;

    /** What follows the pointer during a gesture, in the drawing's own coordinates. */
    final Group overlay = new Group();

    private final StudioModel model;
    private final Highlighting highlighting;
    private final Group streams = new Group();
    private final Group units = new Group();
    private final ManualLayout layout = new ManualLayout();
    private final Affine view = new Affine();
    private final Label hint = new Label();
    private final StreamEditor editor;

    /** The focus ring. It is a node of its own, since a pseudo-class on the board would restyle every item. */
    private final Region ring = StudioControls.styled(new Region(), "ring");

    private final Map<Focus, BoardItem> items = new LinkedHashMap<>();
    private Map<String, Point> centres = Map.of();
    private Box bounds = new Box(0, 0, 0, 0);
    private Object drawn = List.of();

    /** Until the author zooms or pans, the view keeps the whole drawing in sight. */
    private boolean following = true;

    public Board(StudioModel model, Highlighting highlighting) {
        this.model = model;
        this.highlighting = highlighting;
        getStyleClass().add("board");
        setFocusTraversable(true);
        setAccessibleText(model.words.plain("studio.board"));
        setAccessibleHelp(model.words.plain("studio.board.keys"));
        Group stage = StudioControls.styled(new Group(streams, units, overlay), "flowsheet");
        stage.setManaged(false);
        stage.getTransforms().add(view);
        overlay.setMouseTransparent(true);
        hint.getStyleClass().addAll("soft", "board-hint");
        hint.setWrapText(true);
        hint.setMouseTransparent(true);
        ring.setMouseTransparent(true);
        focusVisibleProperty().addListener((property, before, now) -> ring.pseudoClassStateChanged(KEYBOARD, now));
        focusedProperty()
                .addListener((property, before, now) -> ring.pseudoClassStateChanged(KEYBOARD, isFocusVisible()));
        editor = new StreamEditor(model, this::requestFocus);
        getChildren().addAll(ring, hint, stage, editor);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        layoutBoundsProperty().addListener((property, before, now) -> {
            if (following) {
                fit();
            } else {
                shift((now.getWidth() - before.getWidth()) / 2, (now.getHeight() - before.getHeight()) / 2);
            }
        });
        model.draft.addListener((property, before, now) -> {
            redraw();
            keepInSight();
        });
        hoverProperty().addListener((property, before, now) -> keepInSight());
        model.document.addListener((property, before, now) -> {
            draw(now.draft());
            fit();
        });
        model.review.addListener((property, before, now) -> restyle());
        model.selection.addListener((property, before, now) -> restyle());
        highlighting.focusProperty().addListener((property, before, now) -> restyle());
        redraw();
    }

    /** Waits for the pointer to leave, since what it is about to click must stay where it is. */
    private void keepInSight() {
        if (following && !isHover() && !sight().union(bounds).equals(sight())) {
            fit();
        }
    }

    /** Opens the line for a stream's data beside its label. In time, data are laws, which have a page of their own. */
    void typeOn(String stream) {
        if (!TimeEdits.isOn(model.draft.get()) && model.flowsheet().hasStream(stream)) {
            editor.open(stream);
            requestLayout();
        }
    }

    /** Takes the line that is being typed, if one is. */
    public void finishTyping() {
        if (StudioControls.hasKeyboard(editor)) {
            requestFocus();
        }
        editor.finish();
    }

    /** Units first, in the order of the lesson, and then streams. */
    public List<BoardItem> figures() {
        return List.copyOf(items.values());
    }

    Point centreOf(String unit) {
        return centres.getOrDefault(unit, new Point(0, 0));
    }

    Point fromScene(double x, double y) {
        Point2D local = sceneToLocal(x, y);
        return toDrawing(local.getX(), local.getY());
    }

    Optional<String> unitAt(Point point) {
        return items.values().stream()
                .filter(item -> item.box().grown(12).contains(point))
                .flatMap(item -> item.focus.units().stream())
                .findFirst();
    }

    /** Shows a unit somewhere else, while it is being dragged. */
    void hold(String unit, Point at) {
        if (!snapped(unit, at).equals(centres.get(unit))) {
            draw(model.flowsheet(), with(unit, at));
        }
    }

    /** Moves a unit. The others are pinned where they are, so that nothing else jumps. */
    void place(String unit, Point at, @Nullable Object gesture) {
        Map<String, UnitPosition> positions = positions(with(unit, at));
        model.type(gesture, draft -> FlowsheetEdits.place(draft, positions));
    }

    /** Adds a unit at a point, or else in the first free place to the right of the chosen or the last one. */
    void add(ProcessUnit.Type type, @Nullable Point at) {
        boolean steady = !TimeEdits.isOn(model.draft.get());
        if (!FlowsheetEdits.mayAdd(model.draft.get(), type)) {
            model.say(Phrase.of("studiotime.only-vessels"), true);
            return;
        }
        String id = FlowsheetEdits.nextUnit(model.draft.get(), type, model.words::plain);
        Map<String, UnitPosition> positions = positions(with(id, at != null ? at : freePlace()));
        model.edit(draft -> FlowsheetEdits.place(FlowsheetEdits.addUnit(draft, id, type), positions));
        if (model.flowsheet().hasUnit(id)) {
            model.select(Focus.onUnit(id));
            reveal(Focus.onUnit(id));
        }
        if (steady
                && TimeEdits.isOn(model.draft.get())
                && model.flowsheet().units().size() > 1) {
            model.say(Phrase.of("studiotime.switch.on"), false, Notice.offer("studio.undo", model::undo));
        }
    }

    void arrange() {
        model.edit(FlowsheetEdits::arrange);
        fit();
    }

    void fit() {
        following = true;
        double scale = items.isEmpty()
                ? 1
                : Math.max(
                        SMALLEST, Math.min(1.1, Math.min(getWidth() / bounds.width(), getHeight() / bounds.height())));
        setView(
                scale,
                getWidth() / 2 - bounds.centre().x() * scale,
                getHeight() / 2 - bounds.centre().y() * scale);
    }

    public void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    public void zoom(double factor, double x, double y) {
        following = false;
        Point held = toDrawing(x, y);
        double scale = Math.max(SMALLEST, Math.min(LARGEST, view.getMxx() * factor));
        setView(scale, x - held.x() * scale, y - held.y() * scale);
    }

    void pan(double dx, double dy) {
        following = false;
        shift(dx, dy);
    }

    /** Brings a unit or a stream into sight, if it is not. */
    public void reveal(Focus focus) {
        BoardItem item = items.get(focus);
        boolean hidden = item != null && !sight().union(item.box()).equals(sight());
        if (hidden && following) {
            fit();
        } else if (item != null && hidden) {
            Point middle = sight().centre();
            pan(
                    (middle.x() - item.box().centre().x()) * view.getMxx(),
                    (middle.y() - item.box().centre().y()) * view.getMxx());
        }
    }

    /** Gives the keyboard to a unit or a stream, so that a screen reader speaks it. */
    void turnTo(BoardItem item) {
        model.select(item.focus);
        reveal(item.focus);
        item.requestFocus();
    }

    /** Takes the keyboard's focus and shows the ring, which JavaFX does by itself only after Tab. */
    public void takeKeyboard() {
        requestFocus();
        ring.pseudoClassStateChanged(KEYBOARD, true);
    }

    void redraw() {
        draw(model.draft.get());
    }

    @Override
    protected void layoutChildren() {
        ring.resize(getWidth(), getHeight());
        layoutInArea(hint, getWidth() * 0.2, 0, getWidth() * 0.6, getHeight(), 0, HPos.CENTER, VPos.CENTER);
        BoardItem typedOn = items.get(Focus.onStream(editor.stream()));
        if (typedOn != null) {
            Point2D above =
                    view.transform(typedOn.box().centre().x(), typedOn.box().top());
            double below = view.transform(0, typedOn.box().bottom()).getY() + 4;
            double width = Math.min(editor.prefWidth(-1), getWidth() - 8);
            double height = editor.prefHeight(width);
            double top = below + height <= getHeight() ? below : Math.max(0, above.getY() - height - 4);
            editor.resizeRelocate(
                    Math.round(Math.max(4, Math.min(getWidth() - width - 4, above.getX() - width / 2))),
                    Math.round(top),
                    width,
                    height);
        }
    }

    private void draw(Draft draft) {
        hint.setText(model.words.plain(draft.isEditable() ? "studio.board.empty" : "studio.board.broken"));
        // While the text is being typed it is often broken for a moment; the last drawing stays, dimmed.
        setDisable(!draft.isEditable());
        if (draft.isEditable() || !model.document.get().canUndo()) {
            Map<String, Point> placed = new HashMap<>();
            draft.outline()
                    .positions()
                    .forEach((id, position) -> placed.put(id, new Point(position.across(), position.down())));
            highlighting.setFlowsheet(draft.flowsheet());
            draw(draft.flowsheet(), ManualLayout.centres(draft.flowsheet(), placed));
        }
        hint.setVisible(items.isEmpty());
    }

    private void draw(Flowsheet flowsheet, Map<String, Point> at) {
        boolean gas =
                TimeEdits.isGas(model.draft.get()) || TimeCards.isAir(TimeEdits.carrier(model.draft.get()), flowsheet);
        Map<String, List<Symbol>> exchanges = EnergyEdits.exchangesIn(model.draft.get());
        Map<String, List<String>> data = dataIn(model.draft.get());
        Object shape = List.of(flowsheet.species(), flowsheet.units(), flowsheet.streams(), at, gas, exchanges, data);
        if (shape.equals(drawn)) {
            return;
        }
        drawn = shape;
        centres = at;
        Drawing drawing = layout.redraw(flowsheet, at, data);
        bounds = drawing.bounds();
        Map<Focus, BoardItem> old = new HashMap<>(items);
        items.clear();
        for (UnitShape body : drawing.bodies()) {
            BoardItem item = figure(Focus.onUnit(body.unit().id()), old, units);
            item.show(new UnitShape(body.unit(), body.box(), body.leftwards(), gas), flowsheet, model.words);
            item.showExchanges(exchanges.getOrDefault(body.unit().id(), List.of()));
        }
        for (StreamRoute route : drawing.routes()) {
            figure(Focus.onStream(route.stream().id()), old, streams)
                    .show(route, data.getOrDefault(route.stream().id(), List.of()), model.words);
        }
        if (old.values().stream().anyMatch(Node::isFocused)) {
            requestFocus();
        }
        units.getChildren().removeAll(new HashSet<>(old.values()));
        streams.getChildren().removeAll(new HashSet<>(old.values()));
        restyle();
        detailWhatIsInSight();
    }

    private static Map<String, List<String>> dataIn(Draft draft) {
        Map<String, List<String>> data = new HashMap<>();
        if (!TimeEdits.isOn(draft)) {
            StreamData.allIn(draft).forEach((stream, own) -> {
                List<String> figures = own.figures().stream()
                        .map(figure -> LabelDetail.shortened(figure, 24))
                        .toList();
                List<String> lines = new ArrayList<>(figures.subList(0, Math.min(MOST_DATA, figures.size())));
                if (figures.size() > MOST_DATA) {
                    lines.set(MOST_DATA - 1, "…");
                }
                data.put(stream, lines);
            });
        }
        return data;
    }

    private void detailWhatIsInSight() {
        if (view.getMxx() >= LETTERED) {
            Box near = sight().grown(ManualLayout.PITCH);
            items.values().stream().filter(item -> item.box().overlaps(near)).forEach(BoardItem::detail);
        }
    }

    private BoardItem figure(Focus focus, Map<Focus, BoardItem> old, Group layer) {
        BoardItem item = old.remove(focus);
        if (item == null) {
            item = new BoardItem(focus);
            item.hoverProperty()
                    .addListener((property, before, now) ->
                            highlighting.focusProperty().set(now ? focus : Focus.NONE));
            layer.getChildren().add(item);
        }
        items.put(focus, item);
        return item;
    }

    /** The first piece of advice is always marked in the drawing; the others are when they are pointed at. */
    private void restyle() {
        Optional<Advice> first = model.review.get().advice().stream().findFirst();
        Focus wrong = first.filter(advice -> advice.kind() == Advice.Kind.MISTAKE)
                .map(Advice::focus)
                .orElse(Focus.NONE);
        Focus wanted = first.filter(advice -> advice.kind() == Advice.Kind.NEXT)
                .map(Advice::focus)
                .orElse(Focus.NONE);
        items.forEach((focus, item) -> {
            boolean lit = focus.overlaps(highlighting.focusProperty().get());
            boolean selected = focus.equals(model.selection.get());
            if (lit || selected) {
                item.detail();
            }
            item.pseudoClassStateChanged(Highlighting.LIT, lit);
            item.pseudoClassStateChanged(SELECTED, selected);
            item.pseudoClassStateChanged(ALERT, focus.overlaps(wrong));
            item.pseudoClassStateChanged(WANTED, focus.overlaps(wanted));
        });
    }

    private Point freePlace() {
        List<ProcessUnit> all = model.flowsheet().units();
        if (all.isEmpty()) {
            return sight().centre();
        }
        Point at = centreOf(model.selection.get().units().stream()
                .findFirst()
                .orElse(all.get(all.size() - 1).id()));
        while (isTaken(at)) {
            at = new Point(at.x() + ManualLayout.PITCH, at.y());
        }
        return at;
    }

    private boolean isTaken(Point at) {
        return centres.values().stream().anyMatch(centre -> centre.distanceTo(at) < ManualLayout.PITCH / 2);
    }

    private Map<String, Point> with(String unit, Point at) {
        Map<String, Point> moved = new HashMap<>(centres);
        moved.put(unit, snapped(unit, at));
        return moved;
    }

    /** On the grid, and in line with another unit if it nearly is, so that streams run straight. */
    private Point snapped(String unit, Point at) {
        double y = centres.entrySet().stream()
                .filter(other -> !other.getKey().equals(unit)
                        && Math.abs(other.getValue().y() - at.y()) < GRID)
                .mapToDouble(other -> other.getValue().y())
                .min()
                .orElse(Math.round(at.y() / GRID) * GRID);
        return new Point(Math.round(at.x() / GRID) * GRID, y);
    }

    private static Map<String, UnitPosition> positions(Map<String, Point> points) {
        Map<String, UnitPosition> positions = new HashMap<>();
        points.forEach((id, point) -> positions.put(id, new UnitPosition((int) point.x(), (int) point.y())));
        return positions;
    }

    private Box sight() {
        return Box.between(toDrawing(-1, -1), toDrawing(getWidth() + 1, getHeight() + 1));
    }

    private Point toDrawing(double x, double y) {
        return new Point((x - view.getTx()) / view.getMxx(), (y - view.getTy()) / view.getMxx());
    }

    private void shift(double dx, double dy) {
        setView(view.getMxx(), view.getTx() + dx, view.getTy() + dy);
    }

    private void setView(double scale, double x, double y) {
        view.setToTransform(scale, 0, Math.round(x), 0, scale, Math.round(y));
        pseudoClassStateChanged(DISTANT, scale < LETTERED);
        requestLayout();
        detailWhatIsInSight();
    }
}
