package balancetutor.ui.lesson.stages;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Names;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.notation.Notation;
import balancetutor.tutor.stages.EquationsWork;
import balancetutor.ui.kit.Parts;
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
        super(desk, desk.model().setting().notation());
        work = model.work(EquationsWork.class);
        picker = Parts.growing(new UnitPicker(parts, setting.flowsheet(), drawing, () -> {}));
        grouping = Parts.styled(
                Parts.row(
                        Parts.firm(parts.label("screen.pick-units")),
                        picker,
                        parts.button("screen.draw", this::drawPicked, Styles.ACCENT)),
                "callout");
        getChildren().add(1, grouping);
        drawing.onUnit(unit -> {
            if (grouping.isVisible()) {
                picker.toggle(unit);
            } else {
                turnTo(setting.model().volume(unit).id());
            }
        });
        if (editable) {
            drawing.onEnclose(units ->
                    draw(ControlVolume.around(setting.flowsheet(), units).id()));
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
            turnTo(setting.model().volume(id).id());
        }
    }

    private void offerGrouping(boolean offered) {
        Parts.show(grouping, offered);
        picker.pick(Set.of());
    }

    @Override
    List<Place> places() {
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
    List<Node> afterTabs() {
        return editable && setting.flowsheet().units().size() > 2
                ? List.of(parts.button(
                        "screen.group", Feather.PLUS, () -> offerGrouping(!grouping.isVisible()), Styles.FLAT, "small"))
                : List.of();
    }

    @Override
    List<Judgement> written(String id) {
        return work.written(setting.model().volume(id));
    }

    @Override
    Palette enter(String id) {
        ControlVolume volume = setting.model().volume(id);
        offerGrouping(false);
        outline(volume);
        return Palette.of(setting, volume);
    }

    @Override
    Phrase howToBegin(String id) {
        ControlVolume volume = setting.model().volume(id);
        return Phrase.of(volume.isProcess() ? "screen.no-links" : "screen.no-equations")
                .withVolume("volume", id)
                .then(howToType(volume));
    }

    private Phrase howToType(ControlVolume volume) {
        Stream stream = volume.streams().stream()
                .max(Comparator.comparingInt(each -> each.species().size()))
                .orElse(setting.flowsheet().streams().get(0));
        Symbol total = setting.problem().flow().at(stream.id());
        Symbol fraction =
                setting.problem().fraction().at(stream.id(), stream.species().get(0));
        Notation notation = setting.notation(volume);
        Phrase how = Phrase.of("screen.how-to-type")
                .with("typed", notation.spell(total) + "*" + notation.spell(fraction))
                .with("read", total.times(fraction));
        Symbol enthalpy =
                Quantity.ENTHALPY_CHANGE.at(stream.id(), stream.species().get(0));
        return setting.model().energy().of(volume).isEmpty()
                ? how
                : how.then(Phrase.of("thermal.how-to-type")
                        .with("typed", notation.spell(enthalpy))
                        .with("read", enthalpy)
                        .with("name", Names.of(enthalpy, setting.flowsheet())));
    }
}
