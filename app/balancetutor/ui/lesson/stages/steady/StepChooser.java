package balancetutor.ui.lesson.stages.steady;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Printer;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.solver.itinerary.Step;
import balancetutor.tutor.Action;
import balancetutor.tutor.AttemptContext;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.ui.diagrams.FlowsheetView;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.ConclusionMenu;
import balancetutor.ui.lesson.stages.FamilyCard;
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

    StepChooser(
            Widgets widgets, AttemptContext context, ItineraryWork work, FlowsheetView drawing, Consumer<Action> act) {
        getStyleClass().addAll("stack", "airy");
        solve = widgets.button("screen.solve", () -> open(Step.Kind.SOLVE, act), Styles.ACCENT);
        partial = widgets.button("screen.partial", () -> open(Step.Kind.PARTIAL, act));
        together = widgets.button("screen.together", () -> open(Step.Kind.SIMULTANEOUS, act));
        picker = new UnitPicker(widgets, context.flowsheet(), drawing, this::enable);
        picker.pick(
                context.flowsheet().units().size() == 1
                        ? Set.of(context.flowsheet().units().get(0).id())
                        : Set.of());
        drawing.onUnit(picker::toggle);
        drawing.onEnclose(picker::pick);
        Widgets.show(together, context.flowsheet().units().size() > 1);

        HBox basis = basis(widgets, context, work, act);
        Widgets.show(basis, false);
        List<Node> rarer = new ArrayList<>();
        rarer.add(
                work.route().isOnTrial()
                        ? widgets.button("screen.rescale", () -> act.accept(new Action.Rescale()), Styles.FLAT)
                        : widgets.button("screen.basis", () -> Widgets.show(basis, !basis.isVisible()), Styles.FLAT));
        rarer.add(new ConclusionMenu(widgets, act));
        getChildren()
                .addAll(
                        Widgets.column(
                                widgets.sentence(Phrase.of("screen.pick-volume").with("count", work.unknownsLeft())),
                                picker),
                        Widgets.wrapping(List.of(solve, partial, together)),
                        Widgets.column(Widgets.wrapping(rarer), basis));
    }

    private static HBox basis(Widgets widgets, AttemptContext context, ItineraryWork work, Consumer<Action> act) {
        List<Symbol> flows = work.route().unknowns(context.model().volume(Problem.PROCESS)).stream()
                .filter(symbol -> Quantity.streamOf(symbol) != null && Quantity.isFlow(symbol))
                .toList();
        MenuButton which = Widgets.firm(Widgets.named(new MenuButton(), "basis-flow"));
        TextField value =
                Widgets.named(Widgets.styled(widgets.field(Phrase.of("screen.basis-value")), "short"), "basis-value");
        value.setText(Printer.number(Problem.ROUND_FLOW));
        Label unit = Widgets.firm(Widgets.text("", "soft"));
        Consumer<Symbol> choose = flow -> {
            which.setUserData(flow);
            which.setGraphic(widgets.math(flow));
            which.setAccessibleText(widgets.spoken(EquationNames.of(flow, context.flowsheet())));
            unit.setText(context.problem().unitName(flow));
        };
        for (Symbol flow : flows) {
            MenuItem item = widgets.item(EquationNames.of(flow, context.flowsheet()), () -> choose.accept(flow));
            item.setId("basis-" + FamilyCard.idOf(flow));
            which.getItems().add(item);
        }
        which.setAccessibleText(widgets.words().plain("screen.basis"));
        flows.stream().findFirst().ifPresent(choose);
        Runnable assume = () -> {
            if (which.getUserData() instanceof Symbol flow) {
                act.accept(new Action.Assume(flow, value.getText()));
            }
        };
        value.setOnAction(event -> assume.run());
        return Widgets.row(which, Widgets.text("="), value, unit, widgets.button("screen.assume", assume));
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
