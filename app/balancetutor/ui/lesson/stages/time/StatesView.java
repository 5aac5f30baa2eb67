package balancetutor.ui.lesson.stages.time;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.time.StatesWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.FamilyCard;
import balancetutor.ui.lesson.stages.StageView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The quantities that the balances will be solved for: picked from a mixed set, clicked in the drawing, or typed. */
public final class StatesView extends StageView {
    private final StatesWork work;
    private final TextField field;
    private final FlowPane picks = Widgets.named(Widgets.styled(Widgets.wrapping(List.of()), "picks"), "picks");
    private final Map<Symbol, Button> candidates = new LinkedHashMap<>();

    public StatesView(Desk desk) {
        super(desk);
        work = model.work(StatesWork.class);
        Phrase name = Phrase.of("time-view.state-field");
        field = Widgets.growing(drafted("state", name, name, this::submit));
        getChildren().add(picks);
        if (editable) {
            work.candidates().forEach(symbol -> candidates.put(symbol, candidate(symbol)));
            getChildren()
                    .addAll(
                            Widgets.scrolling(Widgets.styled(Widgets.wrapping(candidates.values()), "candidates")),
                            Widgets.row(field, widgets.button("screen.add", this::submit)));
            drawing.onSymbol(this::pick);
        }
    }

    private Button candidate(Symbol symbol) {
        Mention name = DynamicNames.of(symbol, context.dynamics());
        Button chip = widgets.chip(
                Widgets.row(Widgets.firm(widgets.math(symbol)), widgets.label(name, "soft", "small")),
                new Mention.Several(List.of(new Mention.OfExpr(symbol), name), false),
                () -> pick(symbol));
        return Widgets.named(chip, "state-" + FamilyCard.idOf(symbol));
    }

    private void pick(Symbol symbol) {
        int position = positionOf(symbol);
        act(position < 0 ? new Action.NameState(symbol.toString()) : new Action.UnnameState(position));
    }

    private int positionOf(Symbol symbol) {
        return work.picks().stream().map(StatesWork.Pick::quantity).toList().indexOf(symbol);
    }

    private void submit() {
        if (!field.getText().isBlank() && isTaken(act(new Action.NameState(field.getText())))) {
            field.clear();
        }
    }

    @Override
    public void refresh() {
        candidates.forEach((symbol, chip) -> chip.pseudoClassStateChanged(Widgets.CURRENT, positionOf(symbol) >= 0));
        picks.getChildren().setAll(widgets.label("time-view.states", "strong"));
        for (int i = 0; i < work.picks().size(); i++) {
            int position = i;
            StatesWork.Pick pick = work.picks().get(i);
            HBox item = Widgets.styled(
                    Widgets.row(look(pick.outcome()).icon(), Widgets.firm(widgets.math(pick.quantity()))), "pick");
            if (editable) {
                item.getChildren()
                        .add(Widgets.named(
                                widgets.tool(
                                        "time-view.remove", Feather.X, () -> act(new Action.UnnameState(position))),
                                "remove-" + i));
            }
            picks.getChildren().add(item);
        }
        for (int i = 0; model.showsVerdicts() && i < work.missing(); i++) {
            Label gap = Widgets.text("?", "gap", "soft");
            gap.setAccessibleText(widgets.words().plain("screen.empty"));
            picks.getChildren().add(gap);
        }
    }

    @Override
    public Optional<TextField> firstControl() {
        return Optional.of(field).filter(shown -> editable);
    }
}
