package balancetutor.ui.lesson.stages.time;

import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.closed.ClosedForm;
import balancetutor.dynamics.closed.ClosedForms;
import balancetutor.dynamics.closed.IntegrationLine;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.time.TimeTables;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Integrations as on a board: for each balance its lines, side by side while there is room, and then the closed form in figures. */
final class IntegrationBoard extends StackPane {
    private final Widgets widgets;
    private final Dynamics dynamics;
    private final VBox sheet = Widgets.styled(Widgets.column(), "integration-sheet");

    IntegrationBoard(Widgets widgets, Dynamics dynamics) {
        this.widgets = widgets;
        this.dynamics = dynamics;
        setId("integration");
        setMinSize(0, 0);
        ScrollPane scroll = Widgets.scrolling(sheet);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(widgets.words().plain("integration.title"));
        getChildren().add(scroll);
    }

    /** All of a lesson's integrations, in place of what was there. A slider changes the figures, and leaves the board scrolled as it is. */
    void showAll(ClosedForms closed) {
        sheet.getChildren().clear();
        List<ClosedForm> main = closed.main();
        main.forEach(this::add);
        List<ClosedForm> rest =
                closed.all().stream().filter(form -> !main.contains(form)).toList();
        if (main.isEmpty() || !rest.isEmpty()) {
            say(Phrase.of(main.isEmpty() ? "integration.none" : "integration.others"));
        }
        rest.forEach(this::state);
        for (TransientProblem.Sought sought :
                closed.run().dynamics().description().sought()) {
            closed.workingOf(sought).ifPresent(working -> add(TimeTables.labelOf(sought.find()), working.lines()));
        }
    }

    /** The whole integration of a balance. */
    void add(ClosedForm form) {
        add(form.title(), form.lines());
        sheet.getChildren().add(widgets.sentence(form.result().caption(), "soft", "small"));
        state(form);
    }

    /** As far as the integrals, which are left for the learner. */
    void begin(ClosedForm form) {
        int setUp = (int)
                form.lines().stream().takeWhile(line -> !line.hasIntegral()).count();
        add(form.title(), form.lines().stream().limit(setUp + 1L).toList());
    }

    void add(Mention heading, List<IntegrationLine> lines) {
        if (!lines.isEmpty()) {
            say(heading);
            sheet.getChildren().add(steps(lines));
        }
    }

    private void say(Mention heading) {
        sheet.getChildren().add(widgets.sentence(heading, "integration-heading"));
    }

    /** The closed form alone. */
    void state(ClosedForm form) {
        FlowPane line = Widgets.styled(Widgets.wrapping(List.of()), "closed-form");
        line.getChildren()
                .addAll(
                        fitted(widgets.math(form.result().equation()), line),
                        fitted(widgets.sentence(form.validity(dynamics), "soft", "small"), line));
        sheet.getChildren().add(line);
    }

    private Node steps(List<IntegrationLine> lines) {
        FlowPane steps = Widgets.styled(Widgets.wrapping(List.of()), "integration-steps");
        for (IntegrationLine line : lines) {
            Phrase caption = Phrase.of("integration.numbered")
                    .with("number", steps.getChildren().size() + 1)
                    .with("caption", line.caption());
            StackPane math = Widgets.growing(new StackPane(widgets.math(line.equation())));
            math.setAlignment(Pos.CENTER_LEFT);
            VBox step = Widgets.styled(
                    new VBox(widgets.sentence(lines.size() == 1 ? line.caption() : caption, "soft", "small"), math),
                    "integration-step");
            steps.getChildren().add(fitted(step, steps));
        }
        return steps;
    }

    /** A wrapping pane gives each child the width that it asks for, even if that is more than it has. */
    private static Node fitted(Region content, FlowPane pane) {
        StackPane holder = new StackPane(content) {
            @Override
            public @Nullable Orientation getContentBias() {
                return null;
            }

            @Override
            protected double computePrefWidth(double height) {
                double room = pane.getWidth() - pane.snappedLeftInset() - pane.snappedRightInset();
                return Math.min(content.prefWidth(-1), room > 0 ? room : Double.MAX_VALUE);
            }

            @Override
            protected double computePrefHeight(double width) {
                return content.prefHeight(computePrefWidth(-1));
            }

            @Override
            protected double computeMinHeight(double width) {
                return computePrefHeight(width);
            }
        };
        holder.setMaxHeight(USE_PREF_SIZE);
        pane.widthProperty().addListener(changed -> Platform.runLater(holder::requestLayout));
        return holder;
    }
}
