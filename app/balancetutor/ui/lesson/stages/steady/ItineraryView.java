package balancetutor.ui.lesson.stages.steady;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.Step;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.ConclusionMenu;
import balancetutor.ui.lesson.stages.StageView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The plan so far, beside the choice of the next step or of the next equation. */
public final class ItineraryView extends StageView {
    private final ItineraryWork work;
    private final VBox plan = Widgets.named(Widgets.column(), "plan");
    private final ScrollPane planScroll = Widgets.styled(Widgets.scrolling(plan), "plan");
    private final StackPane chooser = Widgets.growing(new StackPane());
    private final HBox both = Widgets.growing(Widgets.styled(new HBox(), "itinerary"));
    private List<Object> shownFor = List.of();

    public ItineraryView(Desk desk) {
        super(desk);
        work = model.work(ItineraryWork.class);
        chooser.setMinSize(0, 0);
        chooser.setPrefWidth(0);
        both.setMinHeight(0);
        getChildren().add(both);
    }

    @Override
    public void refresh() {
        List<Step> steps = work.steps();
        boolean choosing = editable
                && !(work.isComplete() && (model.showsVerdicts() || work.route().isFinished()));
        plan.getChildren().setAll(widgets.label("screen.plan", "eyebrow"));
        IntStream.range(0, steps.size()).forEach(i -> plan.getChildren().add(step(i + 1, steps.get(i), !choosing)));
        work.reason()
                .ifPresent(reason -> plan.getChildren().add(widgets.sentence(ConclusionMenu.stated(reason), "strong")));
        if (plan.getChildren().size() == 1) {
            plan.getChildren().add(widgets.sentence(Phrase.of("screen.plan-empty"), "soft"));
        }
        HBox.setHgrow(planScroll, choosing ? Priority.NEVER : Priority.ALWAYS);
        Widgets.revealSoon(planScroll, plan.getChildren().get(plan.getChildren().size() - 1));

        // A wrong pick changes nothing, and the learner's selection stays for them to mend.
        List<Object> state = List.of(steps.size(), work.unknownsLeft(), work.openVolume(), choosing);
        if (state.equals(shownFor)) {
            if (chooser.getUserData() instanceof StepChooser open
                    && model.lastAction()
                            .filter(Action.OpenStep.class::isInstance)
                            .isPresent()
                    && context.flowsheet().units().size() > 1) {
                open.clear();
            }
            return;
        }
        shownFor = state;
        drawing.onUnit(unit -> {});
        drawing.onEnclose(null);
        drawing.selectionProperty().set(Set.of());
        drawing.boundaryProperty().set(Set.of());
        work.openVolume().ifPresent(this::outline);
        Node made;
        if (!choosing) {
            made = null;
        } else if (work.openVolume().isPresent()) {
            made = new BlockChooser(widgets, model, this::act);
        } else {
            made = new StepChooser(widgets, context, work, drawing, this::act);
        }
        chooser.setUserData(made);
        if (made == null) {
            chooser.getChildren().clear();
        } else {
            chooser.getChildren().setAll(List.of(made instanceof StepChooser ? Widgets.scrolling(made) : made));
        }
        both.getChildren().setAll(choosing ? List.of(chooser, planScroll) : List.of(planScroll));
    }

    /** In brief, the order of the unknowns; in full, with the equation that gives each. */
    private Node step(int number, Step step, boolean full) {
        VBox text = Widgets.growing(new VBox(widgets.sentence(
                step.kind() == Step.Kind.RESCALE ? Phrase.of("screen.rescale-step") : step.title(context.problem()),
                "strong")));
        List<Node> blocks = new ArrayList<>();
        if (step.kind() != Step.Kind.BASIS) {
            for (Block block : step.blocks()) {
                Phrase found = Phrase.of(full ? "screen.found-from" : "screen.found")
                        .withAll("unknowns", block.unknowns(), Mention.OfExpr::new)
                        .withAll(
                                "names",
                                block.equations(),
                                equation -> EquationNames.of(equation.origin(), context.model()));
                if (full || !block.dependent()) {
                    String style;
                    if (work.isFlawed(block) && model.showsVerdicts()) {
                        style = "tone-wrong";
                    } else if (block.dependent()) {
                        style = "soft";
                    } else {
                        style = "plain-ink";
                    }
                    blocks.add(widgets.sentence(found, style, full ? "found-line" : "found-chip"));
                }
            }
        }
        text.getChildren()
                .add(full ? new VBox(blocks.toArray(Node[]::new)) : Widgets.styled(Widgets.wrapping(blocks), "tight"));
        return Widgets.styled(
                Widgets.row(
                        Widgets.styled(
                                new StackPane(Widgets.text(Integer.toString(number))), "stage-mark", "hint-mark"),
                        text),
                "top");
    }

    @Override
    public Optional<? extends Node> firstControl() {
        if (chooser.getUserData() instanceof BlockChooser block) {
            return block.first();
        }
        if (chooser.getUserData() instanceof StepChooser step) {
            return Optional.of(step.first());
        }
        return Optional.empty();
    }
}
