package balancetutor.ui.lesson;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.StreamMeasures;
import balancetutor.process.Subscripts;
import balancetutor.report.EquilibriumCard;
import balancetutor.report.ReactorTables;
import balancetutor.report.energy.ThermalData;
import balancetutor.report.plot.Chart;
import balancetutor.report.steam.SteamAppendix;
import balancetutor.report.vapour.PhaseCharts;
import balancetutor.report.vapour.VapourTables;
import balancetutor.solver.Solution;
import balancetutor.thermo.Species;
import balancetutor.ui.kit.MarkdownView;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.model.PosedStatement;
import balancetutor.ui.lesson.stages.EquilibriumPanel;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The statement, and a key to the species and reactions; in a lesson with energy balances, the thermal data too. */
final class ProblemPanel extends VBox {

    private Consumer<Boolean> pin = pinning -> {};
    private final ScrollPane vapours = Widgets.scrolling(new StackPane());
    private final ScrollPane steam = Widgets.scrolling(new StackPane());
    private Supplier<List<Chart>> charts = List::of;
    private ToDoubleFunction<Symbol> known = symbol -> Double.NaN;
    private final BooleanProperty enlarged = new SimpleBooleanProperty();

    ProblemPanel(Shell shell, Widgets widgets, Lesson lesson, Model model) {
        getStyleClass().addAll("sheet", "panel");
        setId("problem-panel");
        PosedStatement posed = PosedStatement.of(lesson.statement(), lesson.questions());
        VBox body = Widgets.styled(
                Widgets.column(new MarkdownView(widgets.words(), widgets.highlighting())
                        .onTheory(shell::showTheory)
                        .show(posed.body())),
                "panel-body",
                "statement");
        posed.questions().forEach(text -> body.getChildren().add(widgets.passage(text, "strong")));
        Problem problem = lesson.problem();
        if (lesson.statement().isBlank()) {
            problem.given()
                    .forEach(datum -> body.getChildren()
                            .add(widgets.sentence(Phrase.of("diagnosis.value")
                                    .with("symbol", datum.symbol())
                                    .with("value", problem.amount(datum.symbol(), datum.value())))));
            model.relations()
                    .forEach(relation -> body.getChildren().add(widgets.math(problem.shown(relation.equation()))));
        }
        body.getChildren().addAll(widgets.label("screen.species", "eyebrow"), species(widgets, problem.flowsheet()));
        NetworkNames names = new NetworkNames(Network.of(problem.flowsheet().species(), List.of()), false);
        for (Reaction reaction : problem.flowsheet().reactions()) {
            body.getChildren()
                    .add(widgets.sentence(Phrase.of("screen.reaction")
                            .with("id", reaction.id())
                            .withVolume(
                                    "volume",
                                    problem.flowsheet().reactorOf(reaction.id()).id())
                            .with(
                                    "equation",
                                    names.equation(
                                            reaction,
                                            id -> Subscripts.inReaction(id, reaction, problem.flowsheet())))));
        }
        body.getChildren().add(widgets.sentence(unitsOf(lesson), "soft"));
        ReactorTables.laws(problem)
                .forEach(law -> body.getChildren().add(body.getChildren().size() - 1, widgets.sentence(law)));
        if (!lesson.credit().isEmpty()) {
            body.getChildren().add(Widgets.paragraph(lesson.credit(), "soft", "small"));
        }
        ScrollPane scroll = Widgets.scrolling(body);
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(widgets.words().plain("screen.problem"));
        getChildren().addAll(head(widgets, lesson, model, scroll), scroll);
        if (!posed.pinned().isEmpty()) {
            Node asked = new MarkdownView(widgets.words(), widgets.highlighting())
                    .onTheory(shell::showTheory)
                    .show(posed.pinned());
            StackPane foot = Widgets.styled(new StackPane(), "question");
            foot.setMinHeight(USE_PREF_SIZE);
            getChildren().add(foot);
            pin = pinning -> {
                if (pinning != (asked.getParent() == foot) || asked.getParent() == null) {
                    Widgets.show(foot, pinning);
                    (pinning ? foot.getChildren() : body.getChildren()).add(pinning ? 0 : 1, asked);
                }
            };
            pin.accept(true);
        }
    }

    private Node head(Widgets widgets, Lesson lesson, Model model, ScrollPane statement) {
        boolean tabbed = lesson.kind() instanceof LessonKind.InTime
                || model.problem().looksUpEnthalpies()
                || !new VapourTables(model.problem()).isEmpty()
                || !model.equilibria().rules().isEmpty();
        Button size =
                Widgets.firm(widgets.tool("screen.enlarge", Feather.MAXIMIZE_2, () -> enlarged.set(!enlarged.get())));
        enlarged.addListener((property, before, now) -> {
            size.setGraphic(Widgets.icon(now ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
            Widgets.explained(size, widgets.words().plain(now ? "screen.shrink" : "screen.enlarge"));
        });
        HBox head = Widgets.row(
                tabbed ? tabs(widgets, lesson, model, statement) : widgets.label("screen.problem", "eyebrow"),
                Widgets.spring(),
                size);
        return tabbed ? Widgets.styled(head, "panel-tabs") : Widgets.styled(head, "panel-head", "with-button");
    }

    /** Whether the learner has asked for all the height that the panel can have. */
    BooleanProperty enlargedProperty() {
        return enlarged;
    }

    private static Phrase unitsOf(Lesson lesson) {
        LessonUnits units = lesson.problem().units();
        StreamMeasures measures = lesson.problem().measures();
        if (measures.areByVolume()) {
            return Phrase.of("screen.flows-of-water")
                    .with("volume", units.name(QuantityKind.VOLUME_FLOW))
                    .with("unit", units.name(QuantityKind.MASS_FLOW))
                    .withAll(
                            "concentration",
                            lesson.problem().flowsheet().species().stream()
                                    .map(Species::id)
                                    .filter(measures::lists)
                                    .map(id -> units.name(measures.share(id).kind()))
                                    .distinct()
                                    .toList(),
                            Mention.Text::new);
        }
        String key = lesson.problem().flowUnit().isRate() ? "screen.flows-in" : "screen.amounts-in";
        return lesson.kind() instanceof LessonKind.InTime
                ? Phrase.of("time-view.units")
                        .with("amount", units.name(QuantityKind.MATTER))
                        .with("volume", units.name(Quantity.VOLUME.kindInTime()))
                        .with("time", units.name(QuantityKind.TIME))
                : Phrase.of(key).with("unit", lesson.problem().flowUnit().toString());
    }

    /** Turns between the statement and the thermal data, which are made when they are first asked for. */
    private Node tabs(Widgets widgets, Lesson lesson, Model model, ScrollPane statement) {
        Map<String, String> titles = new LinkedHashMap<>(Map.of("problem", "thermal.problem"));
        if (lesson.kind() instanceof LessonKind.InTime) {
            titles.put("constants", "time-view.laws-tab");
        } else if (model.problem().looksUpEnthalpies() && !SteamAppendix.isEnoughFor(model.problem())) {
            titles.put("thermal", "thermal.data");
        }
        if (!new VapourTables(model.problem()).isEmpty()) {
            titles.put("vapours", "vapour.tab");
        }
        if (SteamAppendix.isNeededBy(model.problem())) {
            titles.put("steam", "steam.table.title");
        }
        if (!model.equilibria().rules().isEmpty()) {
            titles.put("constants", "equilibrium.tab");
        }
        ScrollPane constants = Widgets.scrolling(
                lesson.kind() instanceof LessonKind.InTime inTime
                        ? new LawsPanel(widgets, lesson, inTime.dynamics())
                        : Widgets.named(
                                Widgets.styled(
                                        new EquilibriumPanel(widgets, EquilibriumCard.data(model)),
                                        "panel-body",
                                        "statement"),
                                "constants"));
        constants.setFocusTraversable(constants.getContent() instanceof LawsPanel);
        constants.setAccessibleText(widgets.words().plain(titles.getOrDefault("constants", "equilibrium.tab")));
        ScrollPane thermal = Widgets.scrolling(new StackPane());
        SegmentedButton choice = widgets.choice(
                List.copyOf(titles.keySet()), tab -> Phrase.of(requireNonNull(titles.get(tab))), "problem", tab -> {
                    if (tab.equals("vapours") && !(vapours.getContent() instanceof VapourPanel)) {
                        vapours.setContent(new VapourPanel(widgets, model.problem()));
                        showStates();
                    } else if (tab.equals("thermal") && !(thermal.getContent() instanceof ThermalPanel)) {
                        thermal.setContent(new ThermalPanel(widgets, new ThermalData(model)));
                    } else if (tab.equals("steam") && !(steam.getContent() instanceof SteamPanel)) {
                        steam.setContent(new SteamPanel(widgets, model));
                        showStates();
                    }
                    getChildren()
                            .set(
                                    1,
                                    switch (tab) {
                                        case "thermal" -> thermal;
                                        case "steam" -> steam;
                                        case "constants" -> constants;
                                        case "vapours" -> vapours;
                                        default -> statement;
                                    });
                    getChildren().stream()
                            .skip(2)
                            .forEach(foot -> Widgets.show(
                                    foot,
                                    tab.equals("problem")
                                            && !((Pane) foot).getChildren().isEmpty()));
                });
        return choice;
    }

    /** @param values of the symbols that are given or found so far; any other is not a number */
    void setKnown(Solution solution, ToDoubleFunction<Symbol> values) {
        known = values;
        charts = () -> new PhaseCharts(solution, symbol -> !Double.isNaN(values.applyAsDouble(symbol))).all();
        showStates();
    }

    /** The diagrams and the tables are worked out only once their tab has been opened. */
    private void showStates() {
        if (vapours.getContent() instanceof VapourPanel panel) {
            panel.show(charts.get());
        }
        if (steam.getContent() instanceof SteamPanel panel) {
            panel.show(known);
        }
    }

    /** With large text a pinned question would crowd the statement out, so it scrolls with the rest. */
    void setNarrow(boolean narrow) {
        pin.accept(!narrow);
    }

    private static Node species(Widgets widgets, Flowsheet flowsheet) {
        GridPane grid = Widgets.styled(new GridPane(), "key");
        for (Species species : flowsheet.species()) {
            Formula formula = species.formula();
            Label name = Widgets.paragraph(
                    formula == null || formula.text().equals(species.id())
                            ? species.name()
                            : species.name() + ", " + Subscripts.inFormula(formula.text()));
            // A species that is its own name, such as air, is said once.
            name.setVisible(!name.getText().equals(Subscripts.symbolOf(species)));
            GridPane.setHgrow(name, Priority.ALWAYS);
            Double molarMass = species.molarMass();
            grid.addRow(
                    grid.getRowCount(),
                    Widgets.firm(Widgets.text(Subscripts.symbolOf(species), "strong")),
                    name,
                    Widgets.firm(Widgets.text(
                            molarMass == null ? "" : widgets.words().figures().of(molarMass, 5) + " g/mol", "soft")));
        }
        return grid;
    }
}
