package balancetutor.ui.lesson.stages;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.FlowUnit;
import balancetutor.method.Names;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.solver.itinerary.Step;
import balancetutor.tutor.Action;
import balancetutor.tutor.Setting;
import balancetutor.tutor.stages.ItineraryWork;
import balancetutor.ui.kit.FlowsheetView;
import balancetutor.ui.kit.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Between steps of the itinerary: pick a volume and what to do with it, or take one of the rarer steps. */
final class StepChooser extends VBox {
    private final UnitPicker picker;
    private final Button solve;
    private final Button partial;
    private final Button together;

    StepChooser(Parts parts, Setting setting, ItineraryWork work, FlowsheetView drawing, Consumer<Action> act) {
        getStyleClass().addAll("stack", "airy");
        solve = parts.button("screen.solve", () -> open(Step.Kind.SOLVE, act), Styles.ACCENT);
        partial = parts.button("screen.partial", () -> open(Step.Kind.PARTIAL, act));
        together = parts.button("screen.together", () -> open(Step.Kind.SIMULTANEOUS, act));
        picker = new UnitPicker(parts, setting.flowsheet(), drawing, this::enable);
        picker.pick(
                setting.flowsheet().units().size() == 1
                        ? Set.of(setting.flowsheet().units().get(0).id())
                        : Set.of());
        drawing.onUnit(picker::toggle);
        drawing.onEnclose(picker::pick);
        Parts.show(together, setting.flowsheet().units().size() > 1);

        HBox basis = basis(parts, setting, work, act);
        Parts.show(basis, false);
        List<Node> rarer = new ArrayList<>();
        rarer.add(
                work.route().isOnTrial()
                        ? parts.button("screen.rescale", () -> act.accept(new Action.Rescale()), Styles.FLAT)
                        : parts.button("screen.basis", () -> Parts.show(basis, !basis.isVisible()), Styles.FLAT));
        rarer.add(new ConclusionMenu(parts, act));
        getChildren()
                .addAll(
                        Parts.column(
                                parts.sentence(Phrase.of("screen.pick-volume").with("count", work.unknownsLeft())),
                                picker),
                        Parts.wrapping(List.of(solve, partial, together)),
                        Parts.column(Parts.wrapping(rarer), basis));
    }

    private static HBox basis(Parts parts, Setting setting, ItineraryWork work, Consumer<Action> act) {
        List<Symbol> flows = work.route().unknowns(setting.model().volume(Problem.PROCESS)).stream()
                .filter(symbol -> Quantity.streamOf(symbol) != null && Quantity.isFlow(symbol))
                .toList();
        MenuButton which = Parts.firm(Parts.named(new MenuButton(), "basis-flow"));
        TextField value =
                Parts.named(Parts.styled(parts.field(Phrase.of("screen.basis-value")), "short"), "basis-value");
        value.setText(Printer.number(Problem.ROUND_FLOW));
        Label unit = Parts.firm(Parts.text("", "soft"));
        Consumer<Symbol> choose = flow -> {
            which.setUserData(flow);
            which.setGraphic(parts.math(flow));
            which.setAccessibleText(parts.spoken(Names.of(flow, setting.flowsheet())));
            unit.setText(setting.problem().unitOf(flow).map(FlowUnit::toString).orElse(""));
        };
        for (Symbol flow : flows) {
            MenuItem item = parts.item(Names.of(flow, setting.flowsheet()), () -> choose.accept(flow));
            item.setId("basis-" + FamilyCard.idOf(flow));
            which.getItems().add(item);
        }
        which.setAccessibleText(parts.words().plain("screen.basis"));
        flows.stream().findFirst().ifPresent(choose);
        Runnable assume = () -> {
            if (which.getUserData() instanceof Symbol flow) {
                act.accept(new Action.Assume(flow, value.getText()));
            }
        };
        value.setOnAction(event -> assume.run());
        return Parts.row(which, Parts.text("="), value, unit, parts.button("screen.assume", assume));
    }

    private void enable() {
        solve.setDisable(picker.count() == 0);
        partial.setDisable(picker.count() == 0);
        together.setDisable(picker.count() < 2);
    }

    private void open(Step.Kind kind, Consumer<Action> act) {
        act.accept(new Action.OpenStep(kind, kind == Step.Kind.SIMULTANEOUS ? picker.units() : picker.volume()));
    }

    /** After a volume that could not be solved, the next pick starts from nothing. */
    void clear() {
        picker.pick(Set.of());
    }

    Node first() {
        return solve.isDisabled() ? picker.getChildren().get(0) : solve;
    }
}
