package balancetutor.ui.lesson.stages;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Definitions;
import balancetutor.method.Names;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.tutor.Action;
import balancetutor.tutor.Move;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.notation.Notation;
import balancetutor.tutor.stages.EquationsWork;
import balancetutor.ui.kit.Parts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A tab for each control volume, its equations with their verdicts, and the editor. */
public final class EquationsView extends WritingView {
    private static final String VOLUME_IN_VIEW = "volume";

    private final EquationsWork work;
    private final FlowPane tabs = Parts.wrapping(List.of());
    private final UnitPicker picker;
    private final HBox grouping;
    private ControlVolume volume;

    public EquationsView(Desk desk) {
        super(desk, desk.model().setting().notation());
        work = model.work(EquationsWork.class);
        volume = work.volumes().stream()
                .filter(each -> each.id().equals(model.draft(VOLUME_IN_VIEW)))
                .findFirst()
                .orElse(work.volumes().get(0));
        picker = Parts.growing(new UnitPicker(parts, setting.flowsheet(), drawing, () -> {}));
        grouping = Parts.styled(
                Parts.row(
                        Parts.firm(parts.label("screen.pick-units")),
                        picker,
                        parts.button("screen.draw", this::drawPicked, Styles.ACCENT)),
                "callout");
        Parts.show(grouping, false);
        getChildren().addAll(tabs, grouping, scroll);
        drawing.onUnit(unit -> {
            if (grouping.isVisible()) {
                picker.toggle(unit);
            } else {
                turnTo(setting.model().volume(unit));
            }
        });
        if (editable) {
            getChildren().add(editor);
            drawing.onSymbol(editor::insert);
            drawing.onEnclose(units ->
                    draw(ControlVolume.around(setting.flowsheet(), units).id()));
        }
        resume(() -> turnTo(volume));
    }

    private void drawPicked() {
        if (picker.count() > 0) {
            draw(picker.volume());
        }
    }

    private void draw(String id) {
        if (act(new Action.DrawBoundary(id)).outcome() != Outcome.VOID) {
            turnTo(setting.model().volume(id));
        }
    }

    private void turnTo(ControlVolume other) {
        volume = other;
        model.draft(VOLUME_IN_VIEW, other.id());
        model.lookAt(other.id());
        Parts.show(grouping, false);
        picker.pick(Set.of());
        outline(other);
        Definitions definitions = setting.formulation().definitions();
        List<Symbol> symbols = new ArrayList<>();
        other.streams().forEach(stream -> symbols.addAll(definitions.variables(stream)));
        other.reactions().forEach(reaction -> symbols.addAll(definitions.variables(reaction)));
        symbols.removeIf(
                symbol -> setting.formulation().dependencyOfDiscarded(symbol).isPresent()
                        && !setting.model().isDatum(symbol));
        symbols.addAll(thermalSymbols(other));
        workOn(
                setting.notation(other),
                symbols.stream().filter(symbol -> !Quantity.isThermal(symbol)).toList(),
                symbols.stream().filter(Quantity::isThermal).toList());
    }

    @Override
    String place() {
        return volume.id();
    }

    @Override
    List<Judgement> written() {
        return work.written(volume);
    }

    /** What an energy balance of the volume is written with: the variables first, then each stream's enthalpies. Then any K. */
    private List<Symbol> thermalSymbols(ControlVolume around) {
        Set<Symbol> symbols = new LinkedHashSet<>(around.unitVariables());
        around.streams()
                .forEach(stream -> symbols.addAll(setting.problem().conditions().of(stream)));
        setting.model()
                .energy()
                .of(around)
                .ifPresent(balance -> balance.terms()
                        .forEach(term -> term.amount().symbols().stream()
                                .filter(Quantity::isThermal)
                                .forEach(symbols::add)));
        setting.model()
                .relationsOf(around)
                .forEach(relation -> relation.equation().symbols().stream()
                        .filter(symbol -> Quantity.isOfEquilibrium(symbol) || Quantity.isKinetic(symbol))
                        .forEach(symbols::add));
        return List.copyOf(symbols);
    }

    @Override
    protected void refresh() {
        Optional<Move> move =
                model.attempt().shown().or(model.attempt()::hinted).filter(any -> editable);
        if (move.isPresent()
                && move.get().actions().get(0) instanceof Action.WriteEquation write
                && !write.volume().equals(volume.id())) {
            turnTo(setting.model().volume(write.volume()));
        }
        list();
    }

    @Override
    void list() {
        update(tabs, work.volumes(), each -> List.of(each, each == volume, work.missing(each)), this::tab);
        if (editable && setting.flowsheet().units().size() > 2) {
            tabs.getChildren()
                    .add(parts.button(
                            "screen.group",
                            Feather.PLUS,
                            () -> {
                                Parts.show(grouping, !grouping.isVisible());
                                picker.pick(Set.of());
                            },
                            Styles.FLAT,
                            "small"));
        }
        listWritten();
        if (written().isEmpty()) {
            rows.getChildren()
                    .add(parts.sentence(
                            Phrase.of(volume.isProcess() ? "screen.no-links" : "screen.no-equations")
                                    .withVolume("volume", volume.id())
                                    .then(howToType()),
                            "soft",
                            "placeholder"));
        } else if (editable && model.showsVerdicts() && work.missing(volume) == 0 && !work.isComplete()) {
            work.volumes().stream()
                    .filter(each -> (each.isUnit() || each.isProcess()) && work.missing(each) > 0)
                    .findFirst()
                    .ifPresent(next -> offerNext(nameOf(next), () -> turnTo(next)));
        }
        revealLatest();
    }

    private Phrase howToType() {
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

    private static Mention nameOf(ControlVolume each) {
        return each.isProcess() ? Phrase.of("screen.links") : new Mention.OfVolume(each.id());
    }

    private Node tab(ControlVolume each) {
        int needed = work.needed(each);
        int have = needed - work.missing(each);
        boolean counted = model.showsVerdicts() && (each.isUnit() || each.isProcess() || have > 0);
        return tab(each.id(), nameOf(each), counted ? have : -1, needed, () -> turnTo(each));
    }
}
