package balancetutor.ui.diagrams;

import balancetutor.message.Mention;
import balancetutor.report.plot.Plot;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Shows one of several plots, with a chooser above it and its notes below. */
public final class PlotsPane extends VBox {

    private final Widgets widgets;
    private final LinePlot chart;
    private final HBox head = Widgets.row();
    private final HBox tabs = Widgets.row();
    private final MenuButton menu = Widgets.named(new MenuButton(), "choose-plot");
    private final HBox tools = Widgets.firm(Widgets.row());
    private final VBox notes = Widgets.named(Widgets.styled(new VBox(), "plot-notes"), "plot-notes");
    private List<String> titles = List.of();
    private int chosen;
    private IntConsumer listener = position -> {};

    public PlotsPane(Widgets widgets) {
        this.widgets = widgets;
        chart = Widgets.growing(Widgets.named(new LinePlot(widgets.words()), "plot"));
        chart.setPrefHeight(0);
        head.setMinHeight(USE_PREF_SIZE);
        notes.setMinHeight(USE_PREF_SIZE);
        menu.setMnemonicParsing(false);
        head.getChildren().addAll(tabs, menu, Widgets.spring(), tools);
        head.setMinWidth(0);
        getStyleClass().add("plots");
        setMinSize(0, 0);
        getChildren().addAll(head, chart, notes);
    }

    /** Shows plots that are all worked out, and keeps to the one that was chosen. */
    public PlotsPane show(List<Plot> plots) {
        offer(plots.stream().map(Plot::title).toList(), position -> draw(plots.get(position)));
        Widgets.show(chart, !plots.isEmpty());
        notes.getChildren().clear();
        if (!plots.isEmpty()) {
            draw(plots.get(chosen));
        }
        return this;
    }

    /**
     * Offers plots by their titles. {@code choose} is given the position of the chosen one, and must {@link #draw} it.
     */
    public void offer(List<String> others, IntConsumer choose) {
        listener = choose;
        if (others.equals(titles)) {
            return;
        }
        titles = List.copyOf(others);
        chosen = chosen < titles.size() ? chosen : 0;
        List<Integer> positions = IntStream.range(0, titles.size()).boxed().toList();
        SegmentedButton bar =
                widgets.choice(positions, position -> new Mention.Text(titles.get(position)), chosen, this::choose);
        tabs.getChildren().setAll(titles.size() < 2 ? Widgets.text(String.join("", titles), "strong") : bar);
        menu.setText(titles.isEmpty() ? "" : titles.get(chosen));
        menu.getItems()
                .setAll(positions.stream()
                        .map(position -> widgets.item(
                                new Mention.Text(titles.get(position)),
                                () -> bar.getButtons().get(position).fire()))
                        .toList());
    }

    private void choose(int position) {
        chosen = position;
        menu.setText(titles.get(position));
        listener.accept(position);
    }

    /** The titles stand side by side where they fit, and else in a menu. */
    @Override
    protected void layoutChildren() {
        double room =
                getWidth() - snappedLeftInset() - snappedRightInset() - tools.prefWidth(-1) - 2 * head.getSpacing();
        boolean fit = titles.size() < 2 || tabs.prefWidth(-1) <= room;
        Widgets.show(tabs, fit);
        Widgets.show(menu, !fit);
        super.layoutChildren();
    }

    public int chosen() {
        return chosen;
    }

    /** The controls at the end of the top row, to which callers may add. */
    public List<Node> tools() {
        return tools.getChildren();
    }

    public LinePlot chart() {
        return chart;
    }

    /** Shows something else in the chart's place, until a plot is drawn. */
    public void cover(Region other) {
        other.setPrefHeight(0);
        other.setOpacity(1);
        if (getChildren().get(1) != other) {
            getChildren().set(1, Widgets.growing(other));
        }
        say(List.of());
    }

    public void draw(Plot plot) {
        if (getChildren().get(1) != chart) {
            getChildren().set(1, chart);
        }
        chart.show(plot).setOpacity(1);
        say(plot.notes());
    }

    /** Dims the plot because it is out of date, and says why. */
    public void doubt(String why) {
        getChildren().get(1).setOpacity(0.3);
        say(List.of(new Plot.Note(why, Plot.Tone.NOTICE)));
    }

    private void say(List<Plot.Note> said) {
        notes.getChildren().clear();
        for (Plot.Note note : said) {
            String tone = "tone-" + note.tone().name().toLowerCase(Locale.ROOT);
            Ikon sign = switch (note.tone()) {
                case RIGHT -> Feather.CHECK_CIRCLE;
                case WRONG -> Feather.ALERT_TRIANGLE;
                case NOTICE -> Feather.INFO;
            };
            notes.getChildren()
                    .add(Widgets.styled(
                            Widgets.row(Widgets.icon(sign, tone), Widgets.paragraph(note.text(), "small")),
                            "callout",
                            tone));
        }
    }
}
