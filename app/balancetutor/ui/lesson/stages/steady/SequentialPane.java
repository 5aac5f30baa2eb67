package balancetutor.ui.lesson.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.process.Focus;
import balancetutor.process.Quantity;
import balancetutor.report.Table;
import balancetutor.report.plot.Plot;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.Pass;
import balancetutor.solver.sequential.SequentialMethod;
import balancetutor.solver.sequential.SequentialRun;
import balancetutor.ui.diagrams.LinePlot;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.Callouts;
import balancetutor.ui.lesson.stages.StageView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/**
 * The sequential-modular method on the same problem: the tear streams, each pass, and how fast each acceleration
 * converges.
 */
final class SequentialPane extends StackPane {
    /** Of a longer run, the first passes and the last are listed. */
    private static final int MOST_PASSES = 60;

    private static final double SMALLEST_ERROR = 1e-14;

    private final StageView.Desk desk;
    private final Widgets widgets;

    SequentialPane(StageView.Desk desk) {
        this.desk = desk;
        widgets = desk.widgets();
        Model model = desk.model().context().model();
        desk.shell()
                .inBackground(
                        Phrase.of("screen.sequential-running"),
                        () -> Arrays.stream(Acceleration.values())
                                .map(acceleration -> SequentialMethod.run(model, acceleration))
                                .toList(),
                        this::show);
    }

    private void show(List<SequentialRun> runs) {
        SequentialRun first = runs.get(0);
        List<String> order = first.sections().stream()
                .flatMap(section -> section.units().stream())
                .toList();
        List<String> tears = first.sections().stream()
                .flatMap(section -> section.tears().stream())
                .toList();
        VBox text = Widgets.named(Widgets.column(), "sequential");
        if (first.iterations() == 0) {
            text.getChildren().add(widgets.sentence(Phrase.of("screen.sequential-about")));
            first.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .forEach(diagnostic -> text.getChildren().add(Callouts.notice(widgets, diagnostic.message())));
        } else {
            text.getChildren()
                    .add(widgets.sentence(Phrase.of(tears.isEmpty() ? "screen.no-tears" : "screen.tears")
                            .withAll("units", order, Mention.OfVolume::new)
                            .withAll("streams", tears, Mention.OfStream::new)
                            .with("count", tears.size())));
        }
        if (first.iterations() == 0 || tears.isEmpty()) {
            getChildren().setAll(Widgets.scrolling(text));
            return;
        }
        StackPane passes = new StackPane();
        Consumer<Acceleration> list =
                acceleration -> passes.getChildren().setAll(passes(runs.get(acceleration.ordinal())));
        text.getChildren()
                .addAll(
                        Widgets.row(widgets.choice(
                                List.of(Acceleration.values()), SequentialPane::nameOf, first.acceleration(), list)),
                        passes);
        list.accept(first.acceleration());
        LinePlot plot = new LinePlot(widgets.words())
                .show(Plot.logarithmic(
                        widgets.words().plain("screen.pass"),
                        widgets.words().plain("screen.error"),
                        runs.stream().map(this::series).toList()));
        plot.setMinSize(0, 0);
        ScrollPane left = Widgets.scrolling(text);
        // A column of temperatures takes its room from the plot.
        left.setPrefWidth(desk.model().context().problem().hasEnergyBalances() ? 120 : 0);
        StackPane right = new StackPane(plot);
        right.setPrefWidth(0);
        right.setMinSize(0, 0);
        getChildren().setAll(Widgets.styled(new HBox(left, Widgets.growing(right)), "itinerary"));
        if (getScene() != null) {
            desk.drawing().alertProperty().set(new Focus(Set.copyOf(tears), Set.of()));
        }
    }

    private static Phrase nameOf(Acceleration acceleration) {
        return Phrase.of("screen.acceleration." + acceleration.code());
    }

    /** The passes of the loop that needs the most. */
    private static List<Pass> slowest(SequentialRun run) {
        return run.passes().stream().collect(Collectors.groupingBy(Pass::loop)).values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private Plot.Curve series(SequentialRun run) {
        List<Pass> passes = slowest(run).stream().limit(MOST_PASSES).toList();
        return new Plot.Curve(
                widgets.words().plain(nameOf(run.acceleration())),
                passes.stream().mapToDouble(Pass::number).toArray(),
                passes.stream()
                        .mapToDouble(pass -> Math.max(pass.error(), SMALLEST_ERROR))
                        .toArray(),
                false);
    }

    private Node passes(SequentialRun run) {
        List<Pass> passes = slowest(run);
        List<Mention> header = new ArrayList<>(List.of(Phrase.of("screen.pass")));
        passes.stream()
                .limit(1)
                .flatMap(pass -> pass.flows().stream())
                .forEach(flow -> header.add(new Mention.OfExpr(flow)));
        header.add(Phrase.of("screen.error"));
        List<List<Mention>> rows = new ArrayList<>();
        for (Pass pass : passes) {
            if (pass.number() < MOST_PASSES || pass.number() == passes.size()) {
                List<Mention> cells = new ArrayList<>(List.of(new Mention.Count(pass.number())));
                for (int i = 0; i < pass.flows().size(); i++) {
                    Symbol symbol = pass.flows().get(i);
                    Mention.Amount amount = desk.model()
                            .context()
                            .problem()
                            .amount(symbol, pass.calculated().get(i));
                    cells.add(Quantity.mayBeCondition(symbol) ? amount : amount.bare());
                }
                cells.add(new Mention.Text(widgets.words().figures().of(pass.error(), 2)));
                rows.add(cells);
            }
        }
        return Widgets.column(
                widgets.sentence(
                        Phrase.of(run.status() == Status.SOLVED ? "screen.converged" : "screen.not-converged")
                                .with("count", run.iterations()),
                        "soft"),
                widgets.table(new Table(header, rows)));
    }
}
