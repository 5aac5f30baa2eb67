package balancetutor.ui.lesson.stages.steady;

import balancetutor.message.Mention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.ui.diagrams.FlowsheetView;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.Widgets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** Chips that pick units, in step with clicks on the drawing and boundaries dragged on it. */
final class UnitPicker extends FlowPane {
    private final Flowsheet flowsheet;
    private final FlowsheetView drawing;
    private final Map<String, ToggleButton> chips = new LinkedHashMap<>();
    private final Runnable changed;
    private Set<String> picked = Set.of();

    UnitPicker(Widgets widgets, Flowsheet flowsheet, FlowsheetView drawing, Runnable changed) {
        this.flowsheet = flowsheet;
        this.drawing = drawing;
        this.changed = changed;
        getStyleClass().add("wrapping");
        for (ProcessUnit unit : flowsheet.units()) {
            Tooltips.give(add(widgets, unit.id(), () -> toggle(unit.id())), unit.name());
        }
        if (flowsheet.units().size() > 1) {
            add(
                    widgets,
                    Problem.GLOBAL,
                    () -> pick(
                            isEverything()
                                    ? Set.of()
                                    : flowsheet.units().stream()
                                            .map(ProcessUnit::id)
                                            .collect(Collectors.toSet())));
        }
    }

    private ToggleButton add(Widgets widgets, String id, Runnable action) {
        ToggleButton chip = Widgets.named(Widgets.styled(new ToggleButton(id), "chip", "wide"), "pick-" + id);
        chip.setMnemonicParsing(false);
        chip.setOnAction(event -> action.run());
        chips.put(id, widgets.explainVolume(chip, id));
        getChildren().add(widgets.highlighting().link(chip, new Mention.OfVolume(id)));
        return chip;
    }

    void toggle(String unit) {
        Set<String> units = new HashSet<>(picked);
        if (!units.remove(unit)) {
            units.add(unit);
        }
        pick(units);
    }

    void pick(Set<String> units) {
        picked = Set.copyOf(units);
        chips.forEach((id, chip) -> chip.setSelected(picked.contains(id) || isEverything()));
        drawing.selectionProperty().set(picked);
        drawing.boundaryProperty().set(picked);
        changed.run();
    }

    private boolean isEverything() {
        return picked.size() == flowsheet.units().size();
    }

    int count() {
        return picked.size();
    }

    /** The id of the volume around the units, of which there must be some. */
    String volume() {
        return ControlVolume.around(flowsheet, picked).id();
    }

    /** The units' own ids, even if they are all there are. */
    String units() {
        return ControlVolume.idOf(flowsheet, picked);
    }
}
