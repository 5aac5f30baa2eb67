package balancetutor.ui.lesson.stages.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import balancetutor.process.Quantity;
import balancetutor.process.relation.DesignEquations;
import balancetutor.report.Table;
import balancetutor.report.energy.EnergyTables;
import balancetutor.report.steam.SteamAppendix;
import balancetutor.solver.itinerary.Block;
import balancetutor.solver.itinerary.Step;
import balancetutor.solver.itinerary.WorkingEquation;
import balancetutor.solver.route.BoardLine;
import balancetutor.tutor.Action;
import balancetutor.tutor.Aid;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.CalculationLine;
import balancetutor.tutor.stages.steady.CalculateWork;
import balancetutor.tutor.stages.steady.ItineraryWork;
import balancetutor.ui.kit.MathView;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.ConclusionMenu;
import balancetutor.ui.lesson.stages.NumberField;
import balancetutor.ui.lesson.stages.StageView;
import balancetutor.ui.lesson.stages.working.ShortSolutionPane;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The learner's itinerary as a calculation sheet: each equation beside a field for what it gives. */
public final class CalculateView extends StageView {
    private final CalculateWork work;
    private final Map<CalculationLine, NumberField> fields = new IdentityHashMap<>();
    private final List<NumberField> order = new ArrayList<>();
    private final Map<CalculationLine, Label> following = new IdentityHashMap<>();
    private final List<MathView> equations = new ArrayList<>();
    private final Map<Sentence, Block> notes = new HashMap<>();
    private final Map<CalculationLine, Label> temperatures = new IdentityHashMap<>();
    private final Sentence conclusion;
    private final ConclusionMenu cannot;
    private final ScrollPane scroll;
    private final Desk desk;
    /** Under each block: the algebra for the value that the tutor is hinting at or has just found. */
    private final Map<Block, StackPane> boards = new IdentityHashMap<>();

    public CalculateView(Desk desk) {
        super(desk);
        this.desk = desk;
        work = model.work(CalculateWork.class);
        VBox sheet = Widgets.styled(new VBox(), "calculation");
        VBox entries = new VBox();
        CalculationLine before = null;
        for (CalculationLine line : work.lines()) {
            if (before == null || before.step() != line.step()) {
                sheet.getChildren()
                        .add(widgets.sentence(
                                line.step().kind() == Step.Kind.RESCALE
                                        ? Phrase.of("screen.rescale-step")
                                        : line.step().title(context.problem()),
                                "strong",
                                "step-title"));
            }
            if (line.step().kind() != Step.Kind.BASIS) {
                if (before == null || line.block() == null || before.block() != line.block()) {
                    entries = Widgets.firm(Widgets.styled(new VBox(), "entries"));
                    sheet.getChildren()
                            .add(Widgets.styled(Widgets.row(Widgets.growing(working(line)), entries), "equation-row"));
                    if (line.block() != null) {
                        StackPane board = Widgets.styled(new StackPane(), "block-algebra");
                        boards.put(line.block(), board);
                        sheet.getChildren().add(board);
                    }
                }
                entries.getChildren().add(entry(line));
            }
            before = line;
        }
        conclusion = widgets.sentence(
                work.lines().isEmpty() ? Phrase.of("screen.nothing-to-calculate") : Table.BLANK, "soft", "placeholder");
        cannot = new ConclusionMenu(widgets, this::act);
        sheet.getChildren().addAll(conclusion, cannot);
        NumberField.chain(order, () -> {});
        scroll = Widgets.scrolling(sheet);
        getChildren().add(scroll);
    }

    private Node working(CalculationLine line) {
        VBox box = Widgets.styled(new VBox(), "working");
        box.setMinWidth(0);
        Block block = line.block();
        if (block == null) {
            box.getChildren()
                    .add(widgets.sentence(
                            Phrase.of(
                                            line.symbol().equals(CalculationLine.FACTOR)
                                                    ? "screen.factor"
                                                    : "screen.times-factor")
                                    .with("symbol", line.symbol())
                                    .with("factor", CalculationLine.FACTOR),
                            "soft"));
        } else {
            for (WorkingEquation equation : block.equations()) {
                equations.add(widgets.math(context.shown(equation.wording())));
                box.getChildren().add(equations.get(equations.size() - 1));
            }
            boolean ofEnergy = block.equations().stream()
                    .anyMatch(equation -> equation.origin().kind() == Origin.Kind.ENERGY_BALANCE);
            if (ofEnergy && context.problem().conditions().hasMotion()) {
                box.getChildren().add(widgets.sentence(EnergyTables.motionKey(context.problem()), "soft", "small"));
            }
            if (ofEnergy && context.problem().looksUpEnthalpies()) {
                Sentence note = widgets.sentence(Table.BLANK, "soft", "small");
                notes.put(note, block);
                box.getChildren().add(note);
            }
            block.equations().forEach(equation -> meanRate(equation.origin()).ifPresent(box.getChildren()::add));
        }
        return box;
    }

    /** The mean rate in a plug-flow reactor. Most can only be integrated numerically, so the tutor supplies it. */
    private Optional<Node> meanRate(Origin origin) {
        Symbol mean = Quantity.MEAN_RATE.at(origin.subject());
        return context.model()
                .designOf(origin)
                .filter(DesignEquations::plugFlow)
                .map(tube -> widgets.sentence(
                        Phrase.of("design.integrated")
                                .withVolume("volume", tube.reactor())
                                .with("symbol", mean)
                                .with(
                                        "value",
                                        context.amount(
                                                        mean,
                                                        context.solution()
                                                                .values()
                                                                .at(mean))
                                                .withFigures(5)),
                        "soft",
                        "small"));
    }

    /** What an equation of state gives, which nobody works out by hand, once all that it depends on is known. */
    private Mention realGases(Block block, Function<Symbol, SymbolState> states) {
        Map<Symbol, Mention> found = new LinkedHashMap<>();
        for (WorkingEquation equation : block.equations()) {
            equation.equation()
                    .map(side -> side.rewrite(node -> {
                        if (node instanceof Expr.Apply apply
                                && (Quantity.DEPARTURE.names(apply.label())
                                        || Quantity.COMPRESSIBILITY.names(apply.label()))
                                && apply.symbols().stream()
                                        .noneMatch(symbol -> Double.isNaN(
                                                states.apply(symbol).value()))) {
                            double value = apply.evaluate(
                                    symbol -> states.apply(symbol).value());
                            found.put(
                                    apply.label(),
                                    Phrase.of("thermal.equals")
                                            .with("symbol", apply.label())
                                            .with(
                                                    "value",
                                                    context.amount(apply.label(), value)
                                                            .withFigures(5)));
                        }
                        return node;
                    }));
        }
        return found.isEmpty()
                ? Table.BLANK
                : Phrase.of("thermal.by-equation-of-state").withAll("values", found.values(), value -> value);
    }

    private Node entry(CalculationLine line) {
        Symbol symbol = line.symbol();
        Node value;
        if (line.asked()) {
            NumberField number =
                    new NumberField(widgets, model, "value-" + line.number(), new Mention.OfExpr(symbol), text -> {
                        Feedback feedback = act(new Action.EnterValue(line.number(), text));
                        return isTaken(feedback) || feedback.outcome() == Outcome.CARRIED;
                    });
            number.field().focusedProperty().addListener((property, was, now) -> {
                if (now) {
                    outline(context.model().volume(line.step().volume()));
                    Platform.runLater(() -> revealRowOf(number));
                }
            });
            fields.put(line, number);
            order.add(number);
            value = number;
        } else {
            following.put(line, Widgets.text("", "follows"));
            value = following.get(line);
        }
        Label unit = Widgets.text(context.problem().unitName(symbol), "soft", "unit-name");
        if (Quantity.TEMPERATURE.names(symbol)
                && EnergyTables.showsKelvins(context.problem().units())) {
            temperatures.put(line, unit);
        }
        return Widgets.styled(Widgets.row(Widgets.firm(widgets.math(symbol)), Widgets.text("="), value, unit), "entry");
    }

    @Override
    public void refresh() {
        showAlgebra();
        fields.forEach((line, number) -> {
            Optional<CalculateWork.Typed> typed = work.typed(line);
            boolean settled = model.showsVerdicts() && work.isSettled(line);
            // A right value is shown to five figures, whatever was typed, so that rounding does not build up.
            number.show(
                    settled
                            ? figure(line)
                            : typed.map(CalculateWork.Typed::text).orElse(""),
                    settled
                            ? look(Outcome.RIGHT)
                            : typed.map(each -> look(each.feedback().outcome())).orElse(null));
            if (model.tutorsAction(Action.EnterValue.class)
                    .filter(enter -> enter.line() == line.number())
                    .isPresent()) {
                outline(context.model().volume(line.step().volume()));
                Platform.runLater(() -> revealRowOf(number));
            }
        });
        following.forEach((line, label) -> label.setText(
                model.showsVerdicts() && work.isSettled(line)
                        ? widgets.words().plain(new Mention.Amount(context.shown(line.symbol(), line.value()), "", 5))
                        : "…"));
        temperatures.forEach((line, unit) -> unit.setText("K"
                + (model.showsVerdicts() && work.isSettled(line)
                        ? " (" + widgets.words().plain(EnergyTables.celsius(line.value())) + ")"
                        : "")));
        Function<Symbol, SymbolState> states = model.states();
        equations.forEach(equation -> equation.states(states));
        notes.forEach((note, block) ->
                note.show(Phrase.of(SteamAppendix.isEnoughFor(context.problem()) ? "steam.where" : "thermal.where")
                        .with("more", realGases(block, states))));
        Widgets.show(
                cannot,
                editable
                        && !model.work(ItineraryWork.class).isConcluded()
                        && !(model.showsVerdicts() && work.isComplete()));
        work.reason().ifPresent(reason -> conclusion.show(ConclusionMenu.stated(reason)));
    }

    private void showAlgebra() {
        boards.values().forEach(board -> Widgets.show(board, false));
        model.tutorsAction(Action.EnterValue.class)
                .filter(any -> editable
                        && model.attempt().hintsGiven() != 1
                        && model.attempt().allows(Aid.SOLUTIONS))
                .map(enter -> work.lines().get(enter.line()))
                .ifPresent(line -> {
                    StackPane board = boards.get(line.block());
                    List<BoardLine> algebra = work.algebraTo(line);
                    if (board != null && !algebra.isEmpty()) {
                        Node heading = widgets.sentence(
                                Phrase.of("calculate.hint-route").with("symbol", line.symbol()), "strong");
                        board.getChildren().setAll(Widgets.column(heading, new ShortSolutionPane(desk, algebra)));
                        Widgets.show(board, true);
                    }
                });
    }

    /** A field is no use without the whole of its equation, which may take several lines. */
    private void revealRowOf(NumberField number) {
        Node row = number;
        while (row != null && !row.getStyleClass().contains("equation-row")) {
            row = row.getParent();
        }
        if (row != null && row.getScene() != null) {
            Widgets.reveal(scroll, number);
            if (row.getLayoutBounds().getHeight() < scroll.getViewportBounds().getHeight()) {
                Widgets.reveal(scroll, row);
            }
        }
    }

    private String figure(CalculationLine line) {
        return widgets.words().figures().of(context.shown(line.symbol(), line.value()), 5);
    }

    @Override
    public Optional<TextField> firstControl() {
        return order.stream().filter(NumberField::isOpen).findFirst().map(NumberField::field);
    }
}
