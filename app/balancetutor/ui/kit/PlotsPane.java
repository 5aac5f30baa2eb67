package balancetutor.ui.kit;

import balancetutor.process.Mention;
import balancetutor.report.plot.Plot;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** One of several plots, under the choice of them and above its notes. */
public final class PlotsPane extends VBox {
    /** Titles longer than this together are listed in a menu, and not side by side. */
    private static final int SIDE_BY_SIDE = 72;

    private final Parts parts;
    private final LinePlot chart;
    private final HBox head = Parts.row();
    private final HBox tools = Parts.firm(Parts.row());
    private final VBox notes = Parts.named(Parts.styled(new VBox(), "plot-notes"), "plot-notes");
    private List<String> titles = List.of();
    private int chosen;
    private IntConsumer listener = position -> {};

    public PlotsPane(Parts parts) {
        this.parts = parts;
        chart = Parts.growing(Parts.named(new LinePlot(parts.words()), "plot"));
        chart.setPrefHeight(0);
        head.setMinHeight(USE_PREF_SIZE);
        notes.setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("plots");
        setMinSize(0, 0);
        getChildren().addAll(head, chart, notes);
    }

    /** Shows plots that are all worked out, and keeps to the one that was chosen. */
    public PlotsPane show(List<Plot> plots) {
        offer(plots.stream().map(Plot::title).toList(), position -> draw(plots.get(position)));
        Parts.show(chart, !plots.isEmpty());
        notes.getChildren().clear();
        if (!plots.isEmpty()) {
            draw(plots.get(chosen));
        }
        return this;
    }

    /** Offers plots by their titles; whoever is told of a choice is to {@link #draw} it. */
    public void offer(List<String> others, IntConsumer choose) {
        listener = choose;
        if (others.equals(titles)) {
            return;
        }
        titles = List.copyOf(others);
        chosen = chosen < titles.size() ? chosen : 0;
        head.getChildren().setAll(chooser(), Parts.spring(), tools);
    }

    private Node chooser() {
        List<Integer> positions = IntStream.range(0, titles.size()).boxed().toList();
        if (titles.size() < 2) {
            return Parts.text(String.join("", titles), "strong");
        } else if (String.join("    ", titles).length() <= SIDE_BY_SIDE) {
            HBox choice =
                    parts.choice(positions, position -> new Mention.Text(titles.get(position)), chosen, this::choose);
            choice.setMinWidth(0);
            choice.getChildren().forEach(button -> ((Region) button).setMinWidth(0));
            return choice;
        }
        MenuButton menu = Parts.named(new MenuButton(titles.get(chosen)), "choose-plot");
        menu.setMnemonicParsing(false);
        positions.forEach(position -> menu.getItems().add(parts.item(new Mention.Text(titles.get(position)), () -> {
            menu.setText(titles.get(position));
            choose(position);
        })));
        return menu;
    }

    private void choose(int position) {
        chosen = position;
        listener.accept(position);
    }

    public int chosen() {
        return chosen;
    }

    /** The room at the end of the top row. */
    public List<Node> tools() {
        return tools.getChildren();
    }

    public LinePlot chart() {
        return chart;
    }

    public void draw(Plot plot) {
        chart.show(plot).setOpacity(1);
        say(plot.notes());
    }

    /** Dims the plot, which no longer holds, and says why. */
    public void doubt(String why) {
        chart.setOpacity(0.3);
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
                    .add(Parts.styled(
                            Parts.row(Parts.icon(sign, tone), Parts.paragraph(note.text(), "small")), "callout", tone));
        }
    }
}
