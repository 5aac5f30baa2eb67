package balancetutor.ui.studio;

import balancetutor.authoring.advice.DraftReview.Run;
import balancetutor.dynamics.Dynamics;
import balancetutor.report.plot.Plot;
import balancetutor.report.plot.Plots;
import balancetutor.ui.diagrams.LinePlot;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.MathView;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.studio.forms.Form;
import balancetutor.ui.studio.forms.StudioControls;
import balancetutor.ui.studio.model.LatestOnlyExecutor;
import balancetutor.ui.studio.model.StudioModel;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A live preview of a lesson in time: the curves and the balances that the tutor derives from the draft. */
final class TimePreview extends VBox {
    private static final int MOST_BALANCES = 12;

    private final StudioModel model;
    private final Highlighting highlighting;
    private final VBox derived = StudioControls.column();
    private final VBox balances = StudioControls.column();
    private final VBox remarks = StudioControls.column();
    private final ComboBox<Form.Choice> chooser = new ComboBox<>();
    private final LinePlot chart;
    /** Plots in the background, since a sweep solves the lesson many times. */
    private final LatestOnlyExecutor plotter = new LatestOnlyExecutor("studio-plot", 0);

    private final Label note = StudioControls.note("");
    /** The latest run. It stays in view while the draft has an error. */
    private @Nullable Run run;

    TimePreview(StudioModel model, Highlighting highlighting) {
        this.model = model;
        this.highlighting = highlighting;
        getStyleClass().add("time-preview");
        chart = new LinePlot(model.words);
        chooser.setAccessibleText(model.words.plain("studiotime.plot.heading"));
        chooser.setMaxWidth(Double.MAX_VALUE);
        chooser.valueProperty().addListener((property, before, now) -> plot());
        derived.getChildren().addAll(chooser, chart, remarks, balances);
        getChildren().addAll(note, derived);
        model.document.addListener((property, before, now) -> {
            run = null;
            update();
        });
        model.review.addListener((property, before, now) -> update());
        update();
    }

    void close() {
        plotter.stop();
    }

    private void update() {
        Run latest = model.review.get().run();
        if (latest != null && !latest.equals(run)) {
            run = latest;
            show(latest);
        }
        Widgets.show(derived, run != null);
        Widgets.show(note, latest == null);
        note.setText(model.words.plain(run == null ? "studiotime.preview.none" : "studiotime.preview.earlier"));
        StudioControls.restyle(derived, "column", latest == null ? "provisional" : "current");
    }

    private void show(Run shown) {
        Dynamics dynamics = shown.simulation().dynamics();
        List<String> titles = new Plots(shown.lesson(), shown.simulation(), model.words).titles();
        List<Form.Choice> choices = IntStream.range(0, titles.size())
                .mapToObj(i -> new Form.Choice("" + i, titles.get(i)))
                .toList();
        if (!choices.equals(chooser.getItems())) {
            int chosen = chooser.getSelectionModel().getSelectedIndex();
            chooser.getItems().setAll(choices);
            chooser.setValue(choices.isEmpty() ? null : choices.get(Math.max(0, Math.min(chosen, choices.size() - 1))));
        }
        List.of(chooser, chart, remarks).forEach(part -> Widgets.show(part, !choices.isEmpty()));
        plot();
        balances.getChildren().setAll(StudioControls.heading(model.words.plain("studiotime.preview.balances")));
        dynamics.flowsheet().units().stream()
                .flatMap(unit -> dynamics.holdupsOf(unit).stream())
                .limit(MOST_BALANCES)
                .forEach(transientBalance -> balances.getChildren()
                        .add(new MathView(transientBalance.equation(), model.words, highlighting)));
    }

    private void plot() {
        Run shown = run;
        int chosen = chooser.getItems().indexOf(chooser.getValue());
        if (shown == null || chosen < 0) {
            return;
        }
        plotter.request(() -> {
            Plot plot = new Plots(shown.lesson(), shown.simulation(), model.words).plot(chosen);
            Platform.runLater(() -> {
                chart.show(plot);
                // Why a run stopped is among the advice already.
                List<Plot.Note> notes = shown.simulation().stop().isEmpty() ? plot.notes() : List.of();
                remarks.getChildren()
                        .setAll(notes.stream()
                                .map(each -> StudioControls.note(each.text()))
                                .toList());
                Widgets.show(remarks, !notes.isEmpty());
            });
        });
    }
}
