package balancetutor.ui.lesson.stages;

import balancetutor.lesson.Parameter;
import balancetutor.lesson.course.Variants;
import balancetutor.ui.kit.ErrorReporter;
import balancetutor.ui.kit.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A slider for each of a lesson's parameters that has a range. What follows from them is worked out off the UI thread. */
public final class ParameterSliders<T> extends GridPane {
    private final Map<Slider, Double> usual = new LinkedHashMap<>();
    private final Map<String, Double> moved = new LinkedHashMap<>();
    private final BooleanProperty untouched = new SimpleBooleanProperty(true);
    private final Function<Map<String, Double>, Optional<T>> work;
    private final Consumer<Optional<T>> show;
    private boolean working;
    private boolean stale;

    /**
     * @param work is given the parameters that differ from the lesson's own, and returns empty if they make no
     *     sense
     */
    public ParameterSliders(
            Widgets widgets,
            List<Parameter> parameters,
            Function<Map<String, Double>, Optional<T>> work,
            Consumer<Optional<T>> show) {
        this.work = work;
        this.show = show;
        getStyleClass().add("sliders");
        for (Parameter parameter : parameters) {
            Double min = parameter.min();
            Double max = parameter.max();
            if (min != null && max != null && max > min) {
                add(widgets, parameter, min, max);
            }
        }
        if (usual.isEmpty()) {
            Node none = Widgets.paragraph(widgets.words().plain("screen.no-parameters"), "soft");
            add(none, 0, 0);
        }
    }

    private void add(Widgets widgets, Parameter parameter, double min, double max) {
        double step = Variants.stepOf(parameter);
        double own = parameter.value();
        Slider slider =
                Widgets.named(new Slider(Math.min(min, own), Math.max(max, own), own), "slider-" + parameter.name());
        slider.setBlockIncrement(step);
        slider.setAccessibleText(parameter.label());
        Label figure = Widgets.text(figure(widgets, own), "strong", "slider-figure");
        slider.valueProperty().addListener((property, before, now) -> {
            // The lesson's own value may lie between steps, so the slider snaps back to it.
            boolean back = Math.abs(now.doubleValue() - own) < step / 2;
            double value =
                    back ? own : Math.min(slider.getMax(), min + step * Math.round((now.doubleValue() - min) / step));
            if (value != moved.getOrDefault(parameter.name(), own)) {
                figure.setText(figure(widgets, value));
                figure.pseudoClassStateChanged(Widgets.CURRENT, !back);
                moved.compute(parameter.name(), (name, old) -> back ? null : value);
                untouched.set(moved.isEmpty());
                ask();
            }
        });
        usual.put(slider, own);
        setHgrow(slider, Priority.ALWAYS);
        addRow(
                getRowCount(),
                Widgets.paragraph(parameter.label(), "slider-name"),
                slider,
                Widgets.firm(new StackPane(Widgets.styled(new Region(), "slider-room"), figure)));
        StackPane.setAlignment(figure, Pos.CENTER_RIGHT);
    }

    /** The value as text. A large one gets five figures, as a temperature in kelvins needs. */
    private static String figure(Widgets widgets, double value) {
        return widgets.words().figures().of(value, Math.abs(value) >= 100 ? 5 : 4);
    }

    public Optional<Slider> first() {
        return usual.keySet().stream().findFirst();
    }

    public ReadOnlyBooleanProperty untouchedProperty() {
        return untouched;
    }

    public void reset() {
        usual.forEach(Slider::setValue);
    }

    /** Whether the sliders have moved on since what is being shown was asked for. */
    public boolean isStale() {
        return stale;
    }

    /** One piece of work at a time; if the sliders have moved on meanwhile, the next starts at once, from where they are then. */
    public void ask() {
        stale = working;
        if (working) {
            return;
        }
        working = true;
        Map<String, Double> asked = Map.copyOf(moved);
        CompletableFuture.supplyAsync(() -> work.apply(asked))
                .exceptionally(failure -> {
                    ErrorReporter.report(failure);
                    return Optional.empty();
                })
                .thenAcceptAsync(
                        result -> {
                            working = false;
                            boolean again = stale;
                            ErrorReporter.reporting(() -> show.accept(result)).run();
                            if (again && !working) {
                                ask();
                            }
                        },
                        Platform::runLater);
    }
}
