package balancetutor.ui.lesson;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Symbol;
import balancetutor.basics.Resources;
import balancetutor.model.Composition;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.report.Table;
import balancetutor.solver.Solution;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Stage;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.stages.steady.DataWork;
import balancetutor.tutor.stages.steady.FigureWork;
import balancetutor.ui.diagrams.FlowsheetView;
import balancetutor.ui.kit.Highlighting;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.LessonModel;
import balancetutor.ui.lesson.stages.NetworkView;
import balancetutor.ui.lesson.stages.SealedView;
import balancetutor.ui.lesson.stages.StageView;
import balancetutor.ui.lesson.stages.count.CountView;
import balancetutor.ui.lesson.stages.count.CountedView;
import balancetutor.ui.lesson.stages.count.SpecifyView;
import balancetutor.ui.lesson.stages.drawing.DrawView;
import balancetutor.ui.lesson.stages.steady.CalculateView;
import balancetutor.ui.lesson.stages.steady.DataView;
import balancetutor.ui.lesson.stages.steady.DiscardView;
import balancetutor.ui.lesson.stages.steady.EquationsView;
import balancetutor.ui.lesson.stages.steady.FiguresView;
import balancetutor.ui.lesson.stages.steady.FreedomView;
import balancetutor.ui.lesson.stages.steady.ItineraryView;
import balancetutor.ui.lesson.stages.steady.ResultsView;
import balancetutor.ui.lesson.stages.steady.VariablesView;
import balancetutor.ui.lesson.stages.time.BalancesView;
import balancetutor.ui.lesson.stages.time.CurvesView;
import balancetutor.ui.lesson.stages.time.InitialView;
import balancetutor.ui.lesson.stages.time.StatesView;
import balancetutor.ui.lesson.stages.time.SteadyView;
import balancetutor.ui.lesson.stages.time.TermsView;
import balancetutor.ui.lesson.stages.time.ValuesView;
import balancetutor.ui.lesson.stages.working.QuestionsView;
import balancetutor.ui.lesson.stages.working.WorkingView;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The lesson screen's layout, kept in step with its model. */
final class Workspace extends HBox {
    /** The width, in heights of the heading, that has room for the names of the stages. */
    private static final int ROOMY = 64;

    /** How much of the height the picture has: a plot, or a flowsheet being drawn, needs more. */
    private static final double DRAWING_SHARE = 0.4;

    private static final double PLOT_SHARE = 0.63;

    /** With large text, the written equations and the tutor's answer come before the drawing and the statement. */
    private static final double NARROW_DRAWING_SHARE = 0.3;

    private static final double WORKING_SHARE = 0.32;

    private static final double STATEMENT_SHARE = 0.54;
    private static final double NARROW_STATEMENT_SHARE = 0.45;

    /** JavaFX forgets a stylesheet when its last node goes, and would parse it again for every lesson. This node stays. */
    private static final Region STYLED = styled();

    private final Shell shell;
    private final LessonModel model;
    private final Widgets widgets;
    private final FlowsheetView drawing;
    private final StackPane picture;
    private final StageList stages;
    private final TutorPanel tutor;
    private final Label heading = Widgets.firm(Widgets.text("", "heading"));
    private final Sentence task;
    private final Button goOn;
    private final VBox desk;
    private final SplitPane middle;
    private final BooleanProperty narrow = new SimpleBooleanProperty();
    private boolean wasUnfinished;
    private double pictureShare = DRAWING_SHARE;
    private final ProblemPanel statement;
    private @Nullable StageView view;
    private List<Object> viewOf = List.of();
    /** The kinds of total and of part that the drawing labels its streams with. */
    private List<Quantity> drawn = List.of();

    Workspace(Shell shell, LessonModel model) {
        this.shell = shell;
        this.model = model;
        Problem problem = model.context().problem();
        widgets = new Widgets(shell.words().about(problem), new Highlighting(problem.flowsheet()));
        getStyleClass().add("workspace");
        getStylesheets().addAll(STYLED.getStylesheets());
        drawing = new FlowsheetView(model.context().lesson(), widgets.words(), widgets.highlighting());
        picture = Widgets.styled(new StackPane(drawing), "sheet", "picture");
        stages = new StageList(model, widgets);
        tutor = new TutorPanel(shell, widgets, model);
        task = Widgets.growing(widgets.sentence(Table.BLANK, "soft", "task"));
        goOn = widgets.button("screen.go-on", Feather.ARROW_RIGHT, model::goOn);
        goOn.setContentDisplay(ContentDisplay.RIGHT);
        desk = Widgets.styled(new VBox(Widgets.styled(Widgets.row(heading, task, goOn), "desk-head")), "sheet", "desk");
        middle = Widgets.growing(split(picture, desk, DRAWING_SHARE));
        statement = new ProblemPanel(
                shell, widgets, model.context().lesson(), model.context().model());
        SplitPane side = Widgets.styled(split(statement, tutor, STATEMENT_SHARE), "side-column");
        side.minWidthProperty().bind(side.prefWidthProperty());
        side.prefWidthProperty().bind(widthProperty().multiply(0.265));
        middle.setPrefWidth(0);
        Runnable shareSide = () -> {
            double usual = narrow.get() ? NARROW_STATEMENT_SHARE : STATEMENT_SHARE;
            side.setDividerPositions(statement.enlargedProperty().get() ? 1 : usual);
        };
        statement.enlargedProperty().addListener((property, before, now) -> shareSide.run());
        narrow.addListener((property, before, now) -> {
            stages.setNarrow(now);
            Platform.runLater(() -> {
                statement.setNarrow(now);
                shareSide.run();
                shareHeight(view);
            });
        });
        InvalidationListener fit = changed ->
                narrow.set(getWidth() > 0 && getWidth() / heading.getFont().getSize() < ROOMY);
        widthProperty().addListener(fit);
        heading.fontProperty().addListener(fit);
        getChildren().addAll(stages, middle, side);
        setMinSize(0, 0);
    }

    private void shareHeight(@Nullable StageView with) {
        boolean crowded = narrow.get() && (with instanceof EquationsView || with instanceof BalancesView);
        double share;
        if (with instanceof CurvesView || with instanceof DrawView) {
            share = PLOT_SHARE;
        } else if (with instanceof WorkingView) {
            share = WORKING_SHARE;
        } else if (crowded) {
            share = NARROW_DRAWING_SHARE;
        } else {
            share = DRAWING_SHARE;
        }
        // Otherwise the divider stays where the learner has put it.
        if (share != pictureShare) {
            pictureShare = share;
            middle.setDividerPositions(share);
        }
    }

    private static Region styled() {
        Region region = new Region();
        region.getStylesheets().add(Resources.url(Workspace.class, "lesson.css"));
        new Scene(region).getRoot().applyCss();
        return region;
    }

    private static SplitPane split(Region upper, Region lower, double share) {
        upper.setMinSize(0, 60);
        lower.setMinSize(0, 140);
        SplitPane pane = Widgets.styled(new SplitPane(upper, lower), "quiet");
        pane.setOrientation(Orientation.VERTICAL);
        pane.setDividerPositions(share);
        return pane;
    }

    void refresh() {
        Attempt attempt = model.attempt();
        Stage stage = model.viewed();
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        List<Object> wanted = List.of(attempt.sheet(), stage, model.isEditable());
        boolean fresh = view == null || !wanted.equals(viewOf);
        if (view == null || fresh) {
            view = replaceView(stage);
            viewOf = wanted;
        }
        // The data are stated in fractions, whatever the variables are to be.
        Composition composition =
                stage == Stage.DATA ? Composition.FRACTIONS : model.context().composition();
        Problem problem = model.context().problem();
        List<Quantity> labels = List.of(
                model.attempt().sheet().stages().contains(Stage.WORKING)
                        ? problem.measures().flow()
                        : problem.flow(),
                composition == Composition.FRACTIONS ? problem.fraction() : problem.flow());
        boolean isAsMade = drawn.isEmpty() && labels.equals(List.of(problem.flow(), problem.fraction()));
        if (!isAsMade && !drawn.equals(labels)) {
            drawn = labels;
            drawing.show(problem.flowsheet(), labels.get(0), labels.get(1));
        }
        Function<Symbol, SymbolState> states = model.states();
        drawing.setStates(states);
        Solution solution = model.context().solution();
        statement.setKnown(
                solution,
                symbol -> Double.isNaN(states.apply(symbol).value())
                        ? Double.NaN
                        : solution.values().of(symbol).orElse(Double.NaN));
        drawing.alertProperty().set(model.alert());
        heading.setText(widgets.words().plain("stage." + stage.code()));
        task.show(model.about("task"));
        boolean unfinished = model.isEditable()
                && attempt.showsVerdicts()
                && !attempt.sheet().work().isComplete();
        boolean ready = model.isEditable() && attempt.canAdvance() && !unfinished;
        boolean becameReady = ready && (goOn.isDisabled() || wasUnfinished);
        wasUnfinished = unfinished;
        goOn.setDisable(model.isEditable() && !model.canGoOn());
        String key;
        if (unfinished && model.isConfirming()) {
            key = model.isLastBeforeClosing() || attempt.canSkip() ? "screen.confirm" : "assignment.go-on-unfinished";
        } else if (unfinished && attempt.canSkip()) {
            key = "assignment.skip";
        } else if (attempt.showsVerdicts()
                || !model.isEditable()
                || (attempt.header().fills(stage) && !model.isLastBeforeClosing())) {
            key = "screen.go-on";
        } else if (model.isConfirming()) {
            key = "screen.confirm";
        } else if (model.isLastBeforeClosing()) {
            key = "screen.hand-in";
        } else {
            key = "screen.close-stage";
        }
        goOn.setText(widgets.words().plain(key));
        goOn.getStyleClass().remove(Styles.ACCENT);
        goOn.getStyleClass()
                .addAll(
                        model.isConfirming() || (ready && attempt.showsVerdicts() && attempt.mode() != Mode.WORKED)
                                ? List.of(Styles.ACCENT)
                                : List.of());
        Widgets.show(goOn, !stage.isClosing());
        stages.refresh();
        view.refresh();
        tutor.refresh();
        placeFocus(view, focused, fresh, becameReady && attempt.showsVerdicts());
    }

    /** Puts the keyboard where the work is. */
    void focusWork() {
        if (view != null) {
            placeFocus(view, null, true, false);
        }
    }

    private StageView replaceView(Stage stage) {
        drawing.onSymbol(null);
        drawing.onEnclose(null);
        drawing.onStream(model::lookAt);
        drawing.onUnit(unit -> {});
        drawing.boundaryProperty().set(Set.of());
        drawing.selectionProperty().set(Set.of());
        picture.getChildren().setAll(drawing);
        StageView.Desk on = new StageView.Desk(shell, model, widgets, drawing, picture);
        StageView made = model.isSealed() && !model.hasOpenCheck() ? new SealedView(on) : viewOf(stage, on);
        shareHeight(made);
        desk.getChildren().remove(view);
        desk.getChildren().add(Widgets.growing(made));
        return made;
    }

    private StageView viewOf(Stage stage, StageView.Desk on) {
        return switch (stage) {
            case DATA -> model.work(DataWork.class) instanceof FigureWork ? new FiguresView(on) : new DataView(on);
            case VARIABLES -> new VariablesView(on);
            case DISCARD -> new DiscardView(on);
            case EQUATIONS -> new EquationsView(on);
            case FREEDOM -> new FreedomView(on);
            case ITINERARY -> new ItineraryView(on);
            case CALCULATE -> new CalculateView(on);
            case RESULTS -> new ResultsView(on);
            case WORKING -> new WorkingView(on);
            case QUESTIONS -> new QuestionsView(on);
            case NETWORK -> new NetworkView(on);
            case DRAW -> new DrawView(on);
            case COUNT -> new CountView(on);
            case SPECIFY -> new SpecifyView(on);
            case COUNTED -> new CountedView(on);
            case TERMS -> new TermsView(on);
            case STATES -> new StatesView(on);
            case BALANCES -> new BalancesView(on);
            case INITIAL -> new InitialView(on);
            case STEADY -> new SteadyView(on);
            case VALUES -> new ValuesView(on);
            case CURVES -> new CurvesView(on);
        };
    }

    /** Moves the keyboard's focus to a sensible control when the one that had it has been rebuilt or removed. */
    private void placeFocus(StageView current, @Nullable Node before, boolean fresh, boolean becameReady) {
        boolean gone = before == null
                || before.getScene() == null
                || before.isDisabled()
                || !before.isVisible()
                || (fresh && (before == goOn || before == drawing));
        if (model.attempt().mode() == Mode.WORKED
                && model.isEditable()
                && !tutor.forward().isDisabled()) {
            if (gone) {
                tutor.forward().requestFocus();
            }
        } else if (becameReady
                || (gone
                        && fresh
                        && !goOn.isDisabled()
                        && !wasUnfinished
                        && (model.showsVerdicts() || model.attempt().header().fills(model.viewed()))
                        && !model.viewed().isClosing())) {
            goOn.requestFocus();
        } else if (model.attempt().shown().isPresent() && before instanceof TextField && !gone) {
            // The tutor has just filled in what the keyboard was on.
            current.firstControl().ifPresent(Node::requestFocus);
        } else if (gone) {
            current.applyCss();
            Optional<Node> same = before == null || fresh
                    ? Optional.empty()
                    : withId(current, before.getId()).filter(node -> !node.isDisabled());
            same.or(current::firstControl).orElse(drawing).requestFocus();
        }
    }

    private static Optional<Node> withId(Node node, @Nullable String id) {
        if (id == null || id.equals(node.getId())) {
            return id == null ? Optional.empty() : Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> withId(child, id).stream())
                        .findFirst()
                : Optional.empty();
    }
}
