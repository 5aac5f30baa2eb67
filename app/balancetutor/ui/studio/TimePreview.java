package balancetutor.ui.studio;

import balancetutor.authoring.editing.Review;
import balancetutor.dynamics.Dynamics;
import balancetutor.ui.kit.Linking;
import balancetutor.ui.kit.MathView;
import balancetutor.ui.kit.Parts;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** What the tutor derives from a lesson in time: its curves and its balances, as they stand. */
final class TimePreview extends VBox {
    private static final int MOST_BALANCES = 12;

    private final StudioModel model;
    private final Linking linking;
    private final VBox derived = Controls.column();
    private final Label note = Controls.note("");
    /** The latest run, which stays in view while a slip is being mended. */
    private Review.@Nullable Run run;

    TimePreview(StudioModel model, Linking linking) {
        this.model = model;
        this.linking = linking;
        getStyleClass().add("time-preview");
        getChildren().addAll(note, derived);
        model.document.addListener((property, before, now) -> {
            run = null;
            update();
        });
        model.review.addListener((property, before, now) -> update());
        update();
    }

    private void update() {
        Review.Run latest = model.review.get().run();
        if (latest != null && !latest.equals(run)) {
            run = latest;
            show(latest);
        }
        Parts.show(derived, run != null);
        Parts.show(note, latest == null);
        note.setText(model.words.plain(run == null ? "studiotime.preview.none" : "studiotime.preview.earlier"));
        derived.getStyleClass().remove("provisional");
        derived.getStyleClass().addAll(latest == null ? List.of("provisional") : List.of());
    }

    private void show(Review.Run shown) {
        Dynamics dynamics = shown.simulation().dynamics();
        derived.getChildren().setAll(Controls.heading(model.words.plain("studiotime.preview.balances")));
        dynamics.flowsheet().units().stream()
                .flatMap(unit -> dynamics.holdupsOf(unit).stream())
                .limit(MOST_BALANCES)
                .forEach(holdup -> derived.getChildren().add(new MathView(holdup.equation(), model.words, linking)));
    }
}
