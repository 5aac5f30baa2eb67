package balancetutor.ui.lesson.stages;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Letter;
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
import java.util.LinkedHashSet;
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
        getStyleClass().add("in-time");
        editor.explain(symbol -> DynamicNames.of(symbol, dynamics));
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
        Set<Symbol> others = new LinkedHashSet<>();
        other.reactions().forEach(reaction -> others.add(Letter.RATE.at(reaction.id())));
        others.addAll(TimeCards.of(dynamics).names());
        List<Symbol> own = notation.completions("").stream()
                .filter(symbol -> !others.contains(symbol) && isHandy(symbol))
                .toList();
        own.stream().filter(BalancesView::isOfEnergy).forEach(others::add);
        for (String species :
                dynamics.vessels().hasEnergyBalance(other) ? dynamics.vessels().speciesOf(other) : List.<String>of()) {
            others.add(Letter.HEAT_CAPACITY.at(species));
            if (dynamics.description().isGas()) {
                others.add(Letter.ISOCHORIC_HEAT_CAPACITY.at(species));
            }
        }
        workOn(notation, own.stream().filter(symbol -> !others.contains(symbol)).toList(), List.copyOf(others));
        // Offered for a stirred tank too: its absence would say that nothing accumulates.
        editor.offerDerivative(Vessels.along(other));
    }

    /** Whether balances are often written with it. The rest can be typed, and are offered as completions. */
    private boolean isHandy(Symbol symbol) {
        Letter letter = Letter.of(symbol);
        if (letter == null || dynamics.description().given().containsKey(symbol)) {
            return letter != null;
        }
        boolean gas = dynamics.description().isGas();
        boolean ofSpecies = symbol.indices().size() == 2;
        return switch (letter) {
            case CONCENTRATION -> ofSpecies && !gas;
            case VOLUME_FLOW -> !gas;
            case HOLDUP -> ofSpecies || gas;
            case MOLAR_FLOW, MASS_FLOW ->
                letter == dynamics.measures().flow()
                        && (gas ? !ofSpecies : ofSpecies && symbol.index(0).equals(unit.id()));
            case MOLE_FRACTION, MASS_FRACTION ->
                gas
                        && letter == dynamics.measures().fraction()
                        && symbol.index(0).equals(unit.id());
            case VOLUME, TEMPERATURE, PRESSURE, HEAT, WORK, INTERNAL_ENERGY, REACTION_ENTHALPY -> true;
            case ENTHALPY_FLOW -> !ofSpecies;
            default -> false;
        };
    }

    private static boolean isOfEnergy(Symbol symbol) {
        return requireNonNull(Letter.of(symbol)).compareTo(Letter.HEAT) >= 0;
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
