package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Vessels;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Unit;
import balancetutor.report.drawing.TimeCards;
import balancetutor.tutor.Action;
import balancetutor.tutor.Move;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.notation.time.TimeNotation;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.ui.kit.Parts;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;

/** A tab for each unit of a lesson in time, the laws that it is given, its balances with their verdicts, and the editor. */
public final class BalancesView extends WritingView {
    private static final String UNIT_IN_VIEW = "volume";

    private final BalancesWork work;
    private final Dynamics dynamics;
    private final FlowPane tabs = Parts.wrapping(List.of());
    private Unit unit;

    public BalancesView(Desk desk) {
        super(desk, desk.model().setting().timeNotation());
        work = model.work(BalancesWork.class);
        dynamics = setting.dynamics();
        unit = work.units().stream()
                .filter(each -> each.id().equals(model.draft(UNIT_IN_VIEW)))
                .findFirst()
                .orElse(work.units().get(0));
        getChildren().addAll(tabs, scroll);
        drawing.onUnit(
                id -> work.units().stream().filter(each -> each.id().equals(id)).forEach(this::turnTo));
        if (editable) {
            getChildren().add(editor);
            drawing.onSymbol(editor::insert);
        }
        resume(() -> turnTo(unit));
    }

    @Override
    String place() {
        return unit.id();
    }

    @Override
    List<Judgement> written() {
        return work.written(unit);
    }

    private void turnTo(Unit other) {
        unit = other;
        model.draft(UNIT_IN_VIEW, other.id());
        model.lookAt(other.id());
        drawing.boundaryProperty().set(Set.of(other.id()));
        TimeNotation notation = setting.timeNotation(other);
        List<Symbol> own = notation.completions("").stream()
                .filter(symbol -> !symbol.indices().isEmpty())
                .toList();
        workOn(notation, own, List.copyOf(TimeCards.of(dynamics).names()));
        // Offered for a stirred tank too: its absence would say that nothing accumulates.
        editor.offerDerivative(Vessels.along(other));
    }

    @Override
    protected void refresh() {
        Optional<Move> move =
                model.attempt().shown().or(model.attempt()::hinted).filter(any -> editable);
        if (move.isPresent()
                && move.get().actions().get(0) instanceof Action.WriteEquation write
                && !write.volume().equals(unit.id())) {
            turnTo(dynamics.flowsheet().unit(write.volume()));
        }
        list();
    }

    @Override
    void list() {
        update(tabs, work.units(), each -> List.of(each, each.equals(unit), work.missing(each)), this::tab);
        listWritten();
        if (written().isEmpty()) {
            rows.getChildren()
                    .add(parts.sentence(
                            Phrase.of("time-view.no-balances")
                                    .withVolume("volume", unit.id())
                                    .then(Phrase.of("time-notation.help")),
                            "soft",
                            "placeholder"));
        } else if (editable && model.showsVerdicts() && work.missing(unit) == 0) {
            work.units().stream()
                    .filter(each -> work.missing(each) > 0)
                    .findFirst()
                    .ifPresent(next -> offerNext(new Mention.OfVolume(next.id()), () -> turnTo(next)));
        }
        revealLatest();
    }

    private Node tab(Unit each) {
        int needed = work.needed(each);
        return tab(
                each.id(),
                new Mention.OfVolume(each.id()),
                model.showsVerdicts() ? needed - work.missing(each) : -1,
                needed,
                () -> turnTo(each));
    }
}
