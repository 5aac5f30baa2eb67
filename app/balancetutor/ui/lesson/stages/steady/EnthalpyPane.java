package balancetutor.ui.lesson.stages.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.tutor.Outcome;
import balancetutor.ui.diagrams.EnthalpyPathView;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.StageView;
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

    private final Widgets widgets;
    private final EnthalpyPathView diagram;
    private final VBox steps = Widgets.named(Widgets.column(), "enthalpy-steps");

    /** There must be at least one path. */
    EnthalpyPane(StageView.Desk desk, List<EnthalpyPath> paths) {
        widgets = desk.widgets();
        getStyleClass().add("stack");
        diagram = new EnthalpyPathView(widgets.words());
        desk.picture().getChildren().setAll(diagram);
        HBox head = Widgets.row(Widgets.growing(widgets.sentence(Phrase.of("thermal.path-about"), "soft", "small")));
        if (paths.size() > 1) {
            head.getChildren().add(0, chooser(paths));
        }
        head.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(head, Widgets.scrolling(steps));
        show(paths.get(0));
    }

    private Node chooser(List<EnthalpyPath> paths) {
        Map<String, EnthalpyPath> byVolume = new LinkedHashMap<>();
        paths.forEach(path -> byVolume.put(path.volume().id(), path));
        List<String> ids = List.copyOf(byVolume.keySet());
        Consumer<String> choose = id -> show(requireNonNull(byVolume.get(id)));
        if (ids.size() <= SIDE_BY_SIDE) {
            return widgets.choice(ids, Mention.OfVolume::new, ids.get(0), choose);
        }
        MenuButton menu = Widgets.firm(new MenuButton(ids.get(0)));
        menu.setMnemonicParsing(false);
        ids.forEach(id -> menu.getItems().add(widgets.item(new Mention.OfVolume(id), () -> {
            menu.setText(id);
            choose.accept(id);
        })));
        return menu;
    }

    private void show(EnthalpyPath path) {
        diagram.show(path);
        steps.getChildren().setAll(widgets.table(path.table()));
        path.note().ifPresent(note -> steps.getChildren().add(widgets.sentence(note, "soft", "small")));
        if (path.gap() == 0) {
            steps.getChildren()
                    .add(Widgets.row(
                            VerdictStyle.of(Outcome.RIGHT).icon(),
                            widgets.label("thermal.path-closes", "tone-right", "small")));
        }
    }
}
