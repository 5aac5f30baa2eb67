package balancetutor.ui.lesson.stages;

import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Unit;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.stages.time.BalancesWork;
import java.util.List;
import java.util.Set;

/** The balances of a lesson in time, unit by unit. */
public final class BalancesView extends WritingView {
    private final BalancesWork work;
    private final Dynamics dynamics;

    public BalancesView(Desk desk) {
        super(desk, desk.model().setting().timeNotation());
        work = model.work(BalancesWork.class);
        dynamics = setting.dynamics();
        getStyleClass().add("in-time");
        editor.explain(symbol -> DynamicNames.of(symbol, dynamics));
        drawing.onUnit(
                id -> work.units().stream().map(Unit::id).filter(id::equals).forEach(this::turnTo));
        resume();
    }

    @Override
    List<Place> places() {
        return work.units().stream()
                .map(unit -> new Place(
                        unit.id(), new Mention.OfVolume(unit.id()), work.needed(unit), work.missing(unit), true))
                .toList();
    }

    @Override
    List<Judgement> written(String id) {
        return work.written(dynamics.flowsheet().unit(id));
    }

    @Override
    Palette enter(String id) {
        drawing.boundaryProperty().set(Set.of(id));
        return Palette.of(setting, dynamics.flowsheet().unit(id));
    }

    @Override
    Phrase howToBegin(String id) {
        return Phrase.of("time-view.no-balances").withVolume("volume", id).then(Phrase.of("time-notation.help"));
    }
}
