package balancetutor.ui.lesson.stages.steady;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.Notation;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.tutor.Action;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.stages.steady.EquationsWork;
import balancetutor.ui.kit.Widgets;
import balancetutor.ui.lesson.stages.SymbolPalette;
import balancetutor.ui.lesson.stages.WritingView;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The equations of a steady lesson, by control volume; the learner may draw further volumes. */
public final class EquationsView extends WritingView {
    private final EquationsWork work;
    private final UnitPicker picker;
    private final HBox grouping;

    public EquationsView(Desk desk) {
        super(desk, desk.model().context().notation());
        work = model.work(EquationsWork.class);
        picker = Widgets.growing(new UnitPicker(widgets, context.flowsheet(), drawing, () -> {}));
        grouping = Widgets.styled(
                Widgets.row(
                        Widgets.firm(widgets.label("screen.pick-units")),
                        picker,
                        widgets.button("screen.draw", this::drawPicked, Styles.ACCENT)),
                "callout");
        getChildren().add(1, grouping);
        drawing.onUnit(unit -> {
            if (grouping.isVisible()) {
                picker.toggle(unit);
            } else {
                turnTo(context.model().volume(unit).id());
            }
        });
        if (editable) {
            drawing.onEnclose(units ->
                    draw(ControlVolume.around(context.flowsheet(), units).id()));
        }
        resume();
    }

    private void drawPicked() {
        if (picker.count() > 0) {
            draw(picker.volume());
        }
    }

    private void draw(String id) {
        if (act(new Action.DrawBoundary(id)).outcome() != Outcome.VOID) {
            turnTo(context.model().volume(id).id());
        }
    }

    private void offerGrouping(boolean offered) {
        Widgets.show(grouping, offered);
        picker.pick(Set.of());
    }

    @Override
    protected List<Place> places() {
        return work.volumes().stream()
                .map(volume -> new Place(
                        volume.id(),
                        volume.isProcess() ? Phrase.of("screen.links") : new Mention.OfVolume(volume.id()),
                        work.needed(volume),
                        work.missing(volume),
                        volume.isUnit() || volume.isProcess()))
                .toList();
    }

    @Override
    protected List<Node> afterTabs() {
        return editable && context.flowsheet().units().size() > 2
                ? List.of(widgets.button(
                        "screen.group", Feather.PLUS, () -> offerGrouping(!grouping.isVisible()), Styles.FLAT, "small"))
                : List.of();
    }

    @Override
    protected List<Judgement> written(String id) {
        return work.written(context.model().volume(id));
    }

    @Override
    protected SymbolPalette enter(String id) {
        ControlVolume volume = context.model().volume(id);
        offerGrouping(false);
        outline(volume);
        return SymbolPalette.of(context, volume);
    }

    @Override
    protected Phrase howToBegin(String id) {
        ControlVolume volume = context.model().volume(id);
        Phrase how = Phrase.of(volume.isProcess() ? "screen.no-links" : "screen.no-equations")
                .withVolume("volume", id)
                .then(howToType(volume));
        return volume.isGlobal() ? Phrase.of("common.about-global").then(how) : how;
    }

    private Phrase howToType(ControlVolume volume) {
        Stream stream = volume.streams().stream()
                .max(Comparator.comparingInt(each -> each.species().size()))
                .orElse(context.flowsheet().streams().get(0));
        Symbol total = context.problem().flow().at(stream.id());
        Symbol fraction =
                context.problem().fraction().at(stream.id(), stream.species().get(0));
        Notation notation = context.notation(volume);
        Phrase how = Phrase.of("screen.how-to-type")
                .with("typed", notation.spell(total) + "*" + notation.spell(fraction))
                .with("read", total.times(fraction));
        Symbol usual = Quantity.ENTHALPY_CHANGE.at(stream.id(), stream.species().get(0));
        // The first symbol that the balance has for a stream's energy, where that is not the usual one.
        List<Symbol> used = context.model().energy().of(volume).stream()
                .flatMap(balance -> balance.equation().equation().symbols().stream())
                .filter(symbol -> SymbolFamily.MATERIAL.lacks(symbol) && Quantity.streamOf(symbol) != null)
                .toList();
        Symbol enthalpy = used.isEmpty() || used.contains(usual) ? usual : used.get(0);
        return used.isEmpty()
                ? how
                : how.then(Phrase.of("thermal.how-to-type")
                        .with("typed", notation.spell(enthalpy))
                        .with("read", enthalpy)
                        .with("name", EquationNames.of(enthalpy, context.flowsheet())));
    }
}
