package balancetutor.ui.lesson.stages;

import balancetutor.process.Diagnostic;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Status;
import balancetutor.report.EquilibriumCard;
import balancetutor.report.ReactorTables;
import balancetutor.report.SolutionTables;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.energy.EnthalpyPath;
import balancetutor.solver.Solution;
import balancetutor.tutor.Action;
import balancetutor.tutor.Mode;
import balancetutor.tutor.stages.ResultsWork;
import balancetutor.ui.export.ExportMenu;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.lesson.EquilibriumPanel;
import balancetutor.ui.lesson.StageView;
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
    private final StackPane page = Parts.growing(new StackPane());
    private final Map<Boolean, NumberField> totals = new LinkedHashMap<>();
    private final List<EnthalpyPath> paths;
    private final Sentence closing;
    private final HBox check = Parts.styled(Parts.row(), "editor");
    private Quantity flow;
    private boolean fractions = true;

    private enum Tab {
        MARKS,
        STREAMS,
        ENERGY,
        EQUILIBRIUM,
        EXPLORE,
        SEQUENTIAL
    }

    public ResultsView(Desk desk) {
        super(desk);
        this.desk = desk;
        work = model.work(ResultsWork.class);
        flow = work.flow();
        closing = Parts.growing(parts.sentence(Table.BLANK, "tone-right", "small"));
        List<Tab> tabs = new ArrayList<>(
                model.attempt().mode() == Mode.TEST ? List.of(Tab.MARKS, Tab.STREAMS) : List.of(Tab.STREAMS));
        paths = setting.problem().hasEnergyBalances() ? EnthalpyPath.allOf(setting.solution()) : List.of();
        tabs.addAll(paths.isEmpty() ? List.of() : List.of(Tab.ENERGY));
        tabs.addAll(EquilibriumCard.results(setting.solution()).isEmpty() ? List.of() : List.of(Tab.EQUILIBRIUM));
        tabs.addAll(setting.solution().isSolved() ? List.of(Tab.EXPLORE, Tab.SEQUENTIAL) : List.of());
        for (boolean entering : work.hasCheck() ? List.of(true, false) : List.<Boolean>of()) {
            Phrase name = Phrase.of(entering ? "screen.total-in" : "screen.total-out");
            totals.put(
                    entering,
                    new NumberField(
                            parts,
                            model,
                            entering ? "total-in" : "total-out",
                            name,
                            text -> isTaken(act(new Action.EnterTotal(entering, text)))));
            check.getChildren().addAll(Parts.firm(parts.label(name)), totals.get(entering));
        }
        check.getChildren()
                .addAll(
                        Parts.firm(Parts.text(
                                setting.problem()
                                        .unitOf(work.flow().at(""))
                                        .orElseThrow()
                                        .toString(),
                                "soft")),
                        closing);
        check.setMinHeight(USE_PREF_SIZE);
        NumberField.chain(List.copyOf(totals.values()), () -> {});
        page.setMinSize(0, 0);
        getChildren()
                .addAll(
                        Parts.row(
                                parts.choice(
                                        tabs,
                                        tab -> Phrase.of(
                                                "screen.tab." + tab.name().toLowerCase(Locale.ROOT)),
                                        tabs.get(0),
                                        this::turnTo),
                                Parts.spring(),
                                new ExportMenu(desk.shell(), () -> Optional.of(setting.lesson()))),
                        page,
                        check);
        if (work.hasCheck()) {
            outline(setting.model().volume(Problem.GLOBAL));
        }
        turnTo(tabs.get(0));
    }

    private void turnTo(Tab tab) {
        desk.picture().getChildren().setAll(drawing);
        drawing.alertProperty().set(model.alert());
        Parts.show(check, tab == Tab.STREAMS && work.hasCheck());
        page.getChildren()
                .setAll(
                        switch (tab) {
                            case MARKS -> Parts.scrolling(TestMarks.of(model, parts));
                            case STREAMS -> Parts.scrolling(streams());
                            case ENERGY -> new EnthalpyPane(desk, paths);
                            case EQUILIBRIUM ->
                                Parts.scrolling(Parts.named(
                                        new EquilibriumPanel(parts, EquilibriumCard.results(setting.solution())),
                                        "equilibrium"));
                            case EXPLORE -> new WhatIfPane(desk);
                            case SEQUENTIAL -> new SequentialPane(desk);
                        });
    }

    private Node streams() {
        Solution solution = setting.solution();
        VBox box = Parts.column();
        boolean conflicting = solution.status() == Status.INCONSISTENT;
        // What else the solver says of conflicting data, and the values that it reaches, rest on setting one aside.
        List<Diagnostic> causes = solution.isSolved()
                ? List.of()
                : solution.diagnostics().stream()
                        .filter(each -> !conflicting
                                || each.code()
                                        .equals(solution.diagnostics().get(0).code()))
                        .toList();
        causes.forEach(cause -> box.getChildren().add(Callouts.of(parts, cause)));
        if (conflicting || !solution.values().hasPoint()) {
            return box;
        }
        box.getChildren().addAll(Callouts.doubts(parts, solution));
        box.getChildren().addAll(Callouts.answers(parts, solution));
        StackPane table = new StackPane();
        Runnable fill = () -> table.getChildren()
                .setAll(Parts.named(
                        parts.table(EnergyTables.withConditions(
                                SolutionTables.streams(solution, flow, fractions), solution)),
                        "stream-table"));
        fill.run();
        List<Quantity> kinds = List.of(Quantity.MASS_FLOW, Quantity.MOLAR_FLOW).stream()
                .filter(kind -> SolutionTables.hasStreams(solution, kind))
                .toList();
        box.getChildren()
                .addAll(
                        table,
                        Parts.row(
                                parts.choice(
                                        kinds,
                                        kind -> Phrase.of(
                                                kind == Quantity.MASS_FLOW ? "screen.by-mass" : "screen.by-moles"),
                                        flow,
                                        kind -> {
                                            flow = kind;
                                            fill.run();
                                        }),
                                parts.choice(
                                        List.of(true, false),
                                        shares -> Phrase.of(shares ? "screen.fractions" : "screen.species-flows"),
                                        fractions,
                                        shares -> {
                                            fractions = shares;
                                            fill.run();
                                        })));
        if (setting.flowsheet().hasVolumes()) {
            box.getChildren()
                    .addAll(
                            parts.label("design.reactors", "eyebrow"),
                            parts.table(ReactorTables.results(solution.problem(), solution.values()::of)));
        }
        if (setting.flowsheet().exchangesEnergy()) {
            box.getChildren()
                    .addAll(
                            parts.label("thermal.exchanges", "eyebrow"),
                            parts.table(EnergyTables.exchanges(solution.problem(), solution.values()::of)));
        }
        if (!setting.flowsheet().reactions().isEmpty()) {
            box.getChildren()
                    .addAll(
                            parts.label(
                                    Phrase.of("screen.generations-in")
                                            .with(
                                                    "unit",
                                                    setting.problem().flowUnit().toString()),
                                    "eyebrow"),
                            parts.table(SolutionTables.generations(solution, setting.signs())
                                    .transposed()));
        }
        return box;
    }

    @Override
    protected void refresh() {
        totals.forEach((entering, number) -> number.show(
                work.typed(entering)
                        .map(typed -> typed.feedback().isRight()
                                ? parts.words().figures().of(work.total(entering), 5)
                                : typed.text())
                        .orElse(""),
                work.typed(entering)
                        .map(typed -> look(typed.feedback().outcome()))
                        .orElse(null)));
        closing.show(work.hasCheck() && work.isComplete() ? Phrase.of("screen.closes") : Table.BLANK);
    }

    @Override
    protected Optional<TextField> firstControl() {
        return totals.values().stream()
                .filter(number -> check.isVisible() && number.isOpen())
                .findFirst()
                .map(NumberField::field);
    }
}
