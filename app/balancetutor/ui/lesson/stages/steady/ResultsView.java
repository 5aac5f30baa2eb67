package balancetutor.ui.lesson.stages.steady;

import balancetutor.message.Diagnostic;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.report.EquilibriumCard;
import balancetutor.report.ReactorTables;
import balancetutor.report.SolutionTables;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.solver.Solution;
import balancetutor.solver.route.ShortSolution;
import balancetutor.tutor.Action;
import balancetutor.tutor.Aid;
import balancetutor.tutor.Mode;
import balancetutor.tutor.stages.steady.ResultsWork;
import balancetutor.ui.export.ExportMenu;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.Callouts;
import balancetutor.ui.lesson.stages.EquilibriumPanel;
import balancetutor.ui.lesson.stages.NumberField;
import balancetutor.ui.lesson.stages.SealedView;
import balancetutor.ui.lesson.stages.StageView;
import balancetutor.ui.lesson.stages.TestMarks;
import balancetutor.ui.lesson.stages.working.ShortSolutionPane;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The stream table and the closing check, and ways to explore the solution: a Sankey diagram, sliders, the sequential method. */
public final class ResultsView extends StageView {
    private final Desk desk;
    private final ResultsWork work;
    private final StackPane page = Widgets.growing(new StackPane());
    private final Map<Boolean, NumberField> totals = new LinkedHashMap<>();
    private final List<EnthalpyPath> paths;
    private final Sentence closing;
    private final HBox check = Widgets.styled(Widgets.row(), "editor");
    private Quantity flow;
    private boolean fractions = true;

    private enum Tab {
        MARKS,
        STREAMS,
        SHORT,
        ENERGY,
        EQUILIBRIUM,
        EXPLORE,
        SEQUENTIAL
    }

    public ResultsView(Desk desk) {
        super(desk);
        this.desk = desk;
        work = model.work(ResultsWork.class);
        flow = context.problem().measures().flow();
        closing = Widgets.growing(widgets.sentence(Table.BLANK, "tone-right", "small"));
        List<Tab> tabs = new ArrayList<>(
                model.attempt().mode() == Mode.TEST ? List.of(Tab.MARKS, Tab.STREAMS) : List.of(Tab.STREAMS));
        tabs.addAll(context.routes().isPresent() ? List.of(Tab.SHORT) : List.of());
        paths = context.problem().looksUpEnthalpies() ? EnthalpyPath.allOf(context.solution()) : List.of();
        tabs.addAll(paths.isEmpty() ? List.of() : List.of(Tab.ENERGY));
        tabs.addAll(EquilibriumCard.results(context.solution()).isEmpty() ? List.of() : List.of(Tab.EQUILIBRIUM));
        tabs.addAll(context.solution().isSolved() ? List.of(Tab.EXPLORE, Tab.SEQUENTIAL) : List.of());
        tabs.removeIf(tab -> tab == Tab.EXPLORE && !model.attempt().allows(Aid.SLIDERS));
        if (work.hasCheck()) {
            for (boolean entering : List.of(true, false)) {
                Phrase name = Phrase.of(entering ? "screen.total-in" : "screen.total-out");
                totals.put(
                        entering,
                        new NumberField(
                                widgets,
                                model,
                                entering ? "total-in" : "total-out",
                                name,
                                text -> isTaken(act(new Action.EnterTotal(entering, text)))));
                check.getChildren().addAll(Widgets.firm(widgets.label(name)), totals.get(entering));
            }
        }
        check.getChildren()
                .addAll(Widgets.firm(Widgets.text(context.problem().unitName(work.flow()), "soft")), closing);
        check.setMinHeight(USE_PREF_SIZE);
        NumberField.chain(List.copyOf(totals.values()), () -> {});
        page.setMinSize(0, 0);
        if (model.isSealed()) {
            getChildren().addAll(SealedView.notice(widgets), check);
            outline(context.model().volume(Problem.GLOBAL));
            return;
        }
        ExportMenu export = new ExportMenu(desk.shell(), () -> Optional.of(context.lesson()));
        Widgets.show(export, model.attempt().allows(Aid.EXPORTS));
        getChildren()
                .addAll(
                        Widgets.row(
                                widgets.choice(
                                        tabs,
                                        tab -> Phrase.of(
                                                "screen.tab." + tab.name().toLowerCase(Locale.ROOT)),
                                        tabs.get(0),
                                        this::turnTo),
                                Widgets.spring(),
                                export),
                        page,
                        check);
        if (work.hasCheck()) {
            outline(context.model().volume(Problem.GLOBAL));
        }
        turnTo(tabs.get(0));
    }

    private void turnTo(Tab tab) {
        desk.picture().getChildren().setAll(drawing);
        drawing.alertProperty().set(model.alert());
        Widgets.show(check, tab == Tab.STREAMS && work.hasCheck());
        page.getChildren()
                .setAll(
                        switch (tab) {
                            case MARKS -> Widgets.scrolling(TestMarks.of(model, widgets));
                            case STREAMS -> Widgets.scrolling(streams());
                            case SHORT ->
                                Widgets.scrolling(new ShortSolutionPane(
                                        desk, ShortSolution.of(context.routes().orElseThrow())));
                            case ENERGY -> new EnthalpyPane(desk, paths);
                            case EQUILIBRIUM ->
                                Widgets.scrolling(Widgets.named(
                                        new EquilibriumPanel(widgets, EquilibriumCard.results(context.solution())),
                                        "equilibrium"));
                            case EXPLORE -> new WhatIfPane(desk);
                            case SEQUENTIAL -> new SequentialPane(desk);
                        });
    }

    private Node streams() {
        Solution solution = context.solution();
        VBox box = Widgets.column();
        boolean conflicting = solution.status() == Status.INCONSISTENT;
        // For conflicting data, only the cause is shown: the solver's other findings and values come from ignoring one
        // datum.
        List<Diagnostic> causes = solution.isSolved()
                ? List.of()
                : solution.diagnostics().stream()
                        .filter(each -> !conflicting
                                || each.code() == solution.diagnostics().get(0).code())
                        .toList();
        causes.forEach(cause -> box.getChildren().add(Callouts.of(widgets, cause)));
        if (conflicting || !solution.values().hasPoint()) {
            return box;
        }
        box.getChildren().addAll(Callouts.doubts(widgets, solution));
        box.getChildren().addAll(Callouts.answers(widgets, solution));
        StackPane table = new StackPane();
        Runnable fill = () -> table.getChildren()
                .setAll(Widgets.named(
                        widgets.table(EnergyTables.withConditions(
                                SolutionTables.streams(solution, flow, fractions), solution)),
                        "stream-table"));
        fill.run();
        String sharesKey = flow == Quantity.VOLUME_FLOW ? "screen.concentrations" : "screen.fractions";
        List<Quantity> kinds =
                SolutionTables.kindsOfFlow(solution).stream().sorted().toList();
        Node measure = widgets.choice(kinds, kind -> nameOf(kind), flow, kind -> {
            flow = kind;
            fill.run();
        });
        Widgets.show(measure, kinds.size() > 1);
        box.getChildren()
                .addAll(
                        table,
                        Widgets.row(
                                measure,
                                widgets.choice(
                                        List.of(true, false),
                                        shares -> Phrase.of(shares ? sharesKey : "screen.species-flows"),
                                        fractions,
                                        shares -> {
                                            fractions = shares;
                                            fill.run();
                                        })));
        if (context.flowsheet().hasVolumes()) {
            box.getChildren()
                    .addAll(
                            widgets.label("design.reactors", "eyebrow"),
                            widgets.table(ReactorTables.results(solution.problem(), solution.values()::of)));
        }
        if (context.flowsheet().exchangesEnergy()) {
            box.getChildren()
                    .addAll(
                            widgets.label("thermal.exchanges", "eyebrow"),
                            widgets.table(EnergyTables.exchanges(solution.problem(), solution.values()::of)));
        }
        if (!context.flowsheet().reactions().isEmpty()) {
            box.getChildren()
                    .addAll(
                            widgets.label(
                                    Phrase.of("screen.generations-in")
                                            .with(
                                                    "unit",
                                                    context.problem().flowUnit().toString()),
                                    "eyebrow"),
                            widgets.table(SolutionTables.generations(solution, context.signs())
                                    .transposed()));
        }
        return box;
    }

    @Override
    public void refresh() {
        totals.forEach((entering, number) -> number.show(
                work.typed(entering)
                        .map(typed -> typed.feedback().isRight()
                                ? widgets.words().figures().of(work.total(entering), 5)
                                : typed.text())
                        .orElse(""),
                work.typed(entering)
                        .map(typed -> look(typed.feedback().outcome()))
                        .orElse(null)));
        closing.show(work.hasCheck() && work.isComplete() ? work.closing() : Table.BLANK);
    }

    @Override
    public Optional<TextField> firstControl() {
        return totals.values().stream()
                .filter(number -> check.isVisible() && number.isOpen())
                .findFirst()
                .map(NumberField::field);
    }

    private static Phrase nameOf(Quantity flow) {
        return Phrase.of(
                switch (flow) {
                    case MASS_FLOW -> "screen.by-mass";
                    case MOLAR_FLOW -> "screen.by-moles";
                    default -> "screen.by-volume";
                });
    }
}
