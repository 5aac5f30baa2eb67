package balancetutor.ui.lesson.stages.count;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Stream;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import balancetutor.tutor.Action;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.count.SpecifyWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.FamilyCard;
import balancetutor.ui.lesson.stages.StageView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;

/** Choosing what to specify: a chip for each variable, a field for anything else, and the choice so far. */
public final class SpecifyView extends StageView {
    private final SpecifyWork work;
    private final Map<Symbol, Button> chips = new LinkedHashMap<>();
    private final FlowPane picks = Widgets.named(Widgets.wrapping(List.of()), "picks");
    private final Label progress = Widgets.firm(Widgets.named(Widgets.text("", "strong"), "chosen"));
    private final TextField field;

    public SpecifyView(Desk desk) {
        super(desk);
        work = model.work(SpecifyWork.class);
        FullCount count = context.count();
        GridPane grid = Widgets.styled(new GridPane(), "freedom-grid");
        for (Stream stream : count.flowsheet().streams()) {
            addRow(grid, Phrase.of("count.stream").withStream("stream", stream.id()), count.variables(stream));
        }
        if (!count.heatAndWork().isEmpty()) {
            addRow(grid, Phrase.of("count.exchanges"), count.heatAndWork());
        }
        field = Widgets.growing(drafted("specify", Phrase.of("count.type"), Phrase.of("count.type"), this::submit));
        HBox typing = Widgets.row(field, widgets.button("count.add", this::submit));
        Widgets.show(typing, editable);
        drawing.onSymbol(this::toggle);
        // The choice grows below the chips, so that none moves from under the pointer.
        getChildren()
                .addAll(
                        Widgets.scrolling(grid),
                        Widgets.styled(Widgets.row(progress, Widgets.growing(picks)), "editor"),
                        typing);
    }

    private void addRow(GridPane grid, Phrase owner, List<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            chips.put(
                    symbol,
                    Widgets.named(
                            widgets.chip(widgets.math(symbol), new Mention.OfExpr(symbol), () -> toggle(symbol)),
                            "pick-" + FamilyCard.idOf(symbol)));
        }
        FlowPane row = Widgets.wrapping(symbols.stream().map(chips::get).toList());
        GridPane.setHgrow(row, Priority.ALWAYS);
        grid.addRow(
                grid.getRowCount(),
                widgets.highlighting().link(Widgets.firm(widgets.label(owner, "row-name")), owner),
                row);
    }

    private int positionOf(Expr value) {
        return work.picks().stream().map(SpecifyWork.Pick::value).toList().indexOf(value);
    }

    private void toggle(Expr value) {
        int position = positionOf(value);
        act(position < 0 ? new Action.Specify(value.toString()) : new Action.Unspecify(position));
    }

    private void submit() {
        if (!field.getText().isBlank() && isTaken(act(new Action.Specify(field.getText())))) {
            field.clear();
        } else {
            field.selectAll();
        }
    }

    @Override
    public void refresh() {
        progress.setText(widgets.words()
                .plain(Phrase.of(model.showsVerdicts() ? "count.chosen-of" : "count.chosen")
                        .with("number", work.picks().size())
                        .with("all", context.count().of(CountRow.LEFT))));
        chips.forEach((symbol, chip) -> chip.pseudoClassStateChanged(Widgets.CURRENT, positionOf(symbol) >= 0));
        update(picks, work.picks(), pick -> pick, this::pick);
    }

    private Node pick(SpecifyWork.Pick pick) {
        Outcome outcome = pick.free() ? Outcome.RIGHT : Outcome.WRONG;
        Node mark = editable ? Widgets.icon(Feather.X, "soft") : look(outcome).icon();
        Button chip = widgets.chip(
                Widgets.styled(new HBox(widgets.math(pick.value()), mark), "chips"),
                Phrase.of("count.remove").with("value", pick.value()),
                () -> toggle(pick.value()));
        chip.pseudoClassStateChanged(Widgets.CURRENT, true);
        return chip;
    }

    @Override
    public Optional<? extends Node> firstControl() {
        return editable ? Optional.of(field) : chips.values().stream().findFirst();
    }
}
