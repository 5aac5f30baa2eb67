package balancetutor.ui.lesson.stages.time;

import balancetutor.checking.Judgement;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.tutor.stages.time.BalancesWork;
import balancetutor.ui.lesson.stages.SymbolPalette;
import balancetutor.ui.lesson.stages.WritingView;
import java.util.List;
import java.util.Set;

/** The balances of a lesson in time, unit by unit. */
public final class BalancesView extends WritingView {
    private final BalancesWork work;
    private final Dynamics dynamics;

    public BalancesView(Desk desk) {
        super(desk, desk.model().context().timeNotation());
        work = model.work(BalancesWork.class);
        dynamics = context.dynamics();
        getStyleClass().add("in-time");
        editor.explain(symbol -> DynamicNames.of(symbol, dynamics));
        drawing.onUnit(id ->
                work.units().stream().map(ProcessUnit::id).filter(id::equals).forEach(this::turnTo));
        resume();
    }

    @Override
    protected List<Place> places() {
        return work.units().stream()
                .map(unit -> new Place(
                        unit.id(), new Mention.OfVolume(unit.id()), work.needed(unit), work.missing(unit), true))
                .toList();
    }

    @Override
    protected List<Judgement> written(String id) {
        return work.written(dynamics.flowsheet().unit(id));
    }

    @Override
    protected SymbolPalette enter(String id) {
        drawing.boundaryProperty().set(Set.of(id));
        return SymbolPalette.of(context, dynamics.flowsheet().unit(id));
    }

    @Override
    protected Phrase howToBegin(String id) {
        return Phrase.of("time-view.no-balances").withVolume("volume", id).then(Phrase.of("time-notation.help"));
    }
}
