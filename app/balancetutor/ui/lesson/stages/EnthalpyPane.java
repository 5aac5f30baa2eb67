package balancetutor.ui.lesson.stages;

import static java.util.Objects.requireNonNull;

import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.tutor.Outcome;
import balancetutor.ui.kit.EnthalpyPathView;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.lesson.Look;
import balancetutor.ui.lesson.StageView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The enthalpy path of a volume of the learner's choice: its diagram in the drawing's place, and its steps as a table. */
final class EnthalpyPane extends VBox {
    /** More volumes than this are offered in a menu. */
    private static final int SIDE_BY_SIDE = 5;

    private final Parts parts;
    private final EnthalpyPathView diagram;
    private final VBox steps = Parts.named(Parts.column(), "enthalpy-steps");

    /** There must be at least one path. */
    EnthalpyPane(StageView.Desk desk, List<EnthalpyPath> paths) {
        parts = desk.parts();
        getStyleClass().add("stack");
        diagram = new EnthalpyPathView(parts.words());
        desk.picture().getChildren().setAll(diagram);
        HBox head = Parts.row(Parts.growing(parts.sentence(Phrase.of("thermal.path-about"), "soft", "small")));
        if (paths.size() > 1) {
            head.getChildren().add(0, chooser(paths));
        }
        head.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(head, Parts.scrolling(steps));
        show(paths.get(0));
    }

    private Node chooser(List<EnthalpyPath> paths) {
        Map<String, EnthalpyPath> byVolume = new LinkedHashMap<>();
        paths.forEach(path -> byVolume.put(path.volume().id(), path));
        List<String> ids = List.copyOf(byVolume.keySet());
        Consumer<String> choose = id -> show(requireNonNull(byVolume.get(id)));
        if (ids.size() <= SIDE_BY_SIDE) {
            return parts.choice(ids, Mention.OfVolume::new, ids.get(0), choose);
        }
        MenuButton menu = Parts.firm(new MenuButton(ids.get(0)));
        menu.setMnemonicParsing(false);
        ids.forEach(id -> menu.getItems().add(parts.item(new Mention.OfVolume(id), () -> {
            menu.setText(id);
            choose.accept(id);
        })));
        return menu;
    }

    private void show(EnthalpyPath path) {
        diagram.show(path);
        steps.getChildren().setAll(parts.table(path.table()));
        path.note().ifPresent(note -> steps.getChildren().add(parts.sentence(note, "soft", "small")));
        if (path.gap() == 0) {
            steps.getChildren()
                    .add(Parts.row(
                            Look.of(Outcome.RIGHT).icon(), parts.label("thermal.path-closes", "tone-right", "small")));
        }
    }
}
