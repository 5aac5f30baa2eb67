package balancetutor.ui.lesson.stages;

import atlantafx.base.theme.Styles;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Definitions;
import balancetutor.method.Names;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.report.Table;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Move;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.checking.Verdict;
import balancetutor.tutor.notation.Notation;
import balancetutor.tutor.stages.EquationsWork;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.lesson.Look;
import balancetutor.ui.lesson.StageView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A tab for each control volume, its equations with their verdicts, and the editor. */
public final class EquationsView extends StageView {
    private static final String VOLUME_IN_VIEW = "volume";
    private static final String BEING_EDITED = "editing";

    private final EquationsWork work;
    private final FlowPane tabs = Parts.wrapping(List.of());
    private final VBox rows = Parts.named(Parts.styled(new VBox(), "equations"), "equations");
    private final ScrollPane scroll = Parts.scrolling(rows);
    private final EquationEditor editor;
    private final UnitPicker picker;
    private final HBox grouping;
    private ControlVolume volume;
    private int editing = -1;
    private boolean turning;

    public EquationsView(Desk desk) {
        super(desk);
        work = model.work(EquationsWork.class);
        volume = work.volumes().stream()
                .filter(each -> each.id().equals(model.draft(VOLUME_IN_VIEW)))
                .findFirst()
                .orElse(work.volumes().get(0));
        editor = new EquationEditor(parts, setting.notation(volume), model.showsVerdicts(), this::submit);
        editor.field().textProperty().addListener((property, before, now) -> {
            if (!turning) {
                model.draft("equation " + volume.id(), now);
            }
        });
        editor.field().addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && editing >= 0) {
                edit(-1);
            } else if (key.getCode() == KeyCode.UP
                    && editor.field().getText().isEmpty()
                    && !work.written(volume).isEmpty()) {
                edit(work.written(volume).size() - 1);
                key.consume();
            }
        });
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
        String stored = model.draft(BEING_EDITED);
        turnTo(volume);
        mark(
                editable
                                && stored.matches("\\d{1,4}")
                                && Integer.parseInt(stored)
                                        < work.written(volume).size()
                        ? Integer.parseInt(stored)
                        : -1);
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
        mark(-1);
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
        turning = true;
        editor.workOn(setting.notation(other), symbols, model.draft("equation " + other.id()));
        turning = false;
        list();
        firstControl().filter(field -> model.attempt().mode() != Mode.WORKED).ifPresent(field -> {
            field.requestFocus();
            field.end();
        });
    }

    /** What an energy balance of the volume is written with: the variables first, then each stream's enthalpies. Then any K. */
    private List<Symbol> thermalSymbols(ControlVolume around) {
        Set<Symbol> symbols = new LinkedHashSet<>(around.exchanges());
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
                        .filter(Quantity::isOfEquilibrium)
                        .forEach(symbols::add));
        return List.copyOf(symbols);
    }

    private void mark(int position) {
        editing = position;
        model.draft(BEING_EDITED, position < 0 ? "" : Integer.toString(position));
    }

    private void edit(int position) {
        mark(position);
        editor.field()
                .setText(position < 0 ? "" : work.written(volume).get(position).input());
        list();
        editor.field().requestFocus();
        editor.field().end();
    }

    /** A wrong equation stays in the editor, so that mending it replaces it. */
    private void submit(String text) {
        int position = editing >= 0 ? editing : work.written(volume).size();
        Feedback feedback = act(
                editing >= 0
                        ? new Action.RewriteEquation(volume.id(), editing, text)
                        : new Action.WriteEquation(volume.id(), text));
        if (feedback.outcome() == Outcome.WRONG && model.showsVerdicts()) {
            mark(position);
        } else if (feedback.outcome() != Outcome.VOID) {
            mark(-1);
            editor.field().clear();
        }
        list();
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

    private void list() {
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
        List<Judgement> written = work.written(volume);
        Function<Symbol, SymbolState> states = model.states();
        update(
                rows,
                IntStream.range(0, written.size()).boxed().toList(),
                position -> List.of(volume, written.get(position), position == editing),
                position -> row(position, written.get(position), states));
        if (written.isEmpty()) {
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
                    .ifPresent(next -> rows.getChildren()
                            .add(Parts.styled(
                                    Parts.row(Parts.named(
                                            parts.button(
                                                    Phrase.of("screen.on-to").with("volume", nameOf(next)),
                                                    () -> turnTo(next),
                                                    "quiet-button"),
                                            "next-volume")),
                                    "placeholder")));
        }
        revealSoon(
                scroll,
                rows.getChildren()
                        .get(
                                editing >= 0 && editing < written.size()
                                        ? editing
                                        : rows.getChildren().size() - 1));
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
        HBox face = Parts.row(parts.label(nameOf(each), "strong"));
        if (counted) {
            face.getChildren()
                    .add(
                            have == needed
                                    ? Parts.icon(Feather.CHECK, "tone-right")
                                    : Parts.text(have + "/" + needed, "soft"));
        }
        Button tab = parts.chip(
                face,
                counted
                        ? Phrase.of("screen.tab-count")
                                .with("volume", nameOf(each))
                                .with("count", have)
                                .with("all", needed)
                        : nameOf(each),
                () -> turnTo(each));
        tab.getStyleClass().add("wide");
        tab.pseudoClassStateChanged(Parts.CURRENT, each == volume);
        return Parts.named(tab, "volume-" + each.id());
    }

    private Node row(int position, Judgement judgement, Function<Symbol, SymbolState> states) {
        Verdict verdict = judgement.verdict();
        Look look = look(
                verdict == Verdict.CORRECT
                        ? Outcome.RIGHT
                        : verdict == Verdict.WRONG ? Outcome.WRONG : Outcome.NEUTRAL);
        Equation equation = judgement.equation();
        Region written = equation == null
                ? Parts.text(judgement.input())
                : parts.math(equation).states(states).mark(model.showsVerdicts() ? judgement.marked() : Set.of());
        Mention says = !model.showsVerdicts()
                ? Table.BLANK
                : verdict == Verdict.CORRECT && judgement.name() != null
                        ? judgement.name()
                        : verdict == Verdict.WRONG && judgement.mistake() != null
                                ? Phrase.of("mistake." + judgement.mistake() + ".title")
                                : Phrase.of("screen.verdict." + verdict.code());
        Sentence remark = parts.sentence(says, "remark", verdict == Verdict.CORRECT ? "soft" : look.tone());
        HBox row = Parts.styled(Parts.row(look.icon(), written, Parts.spring(), remark), "equation-row", "linked");
        row.pseudoClassStateChanged(Parts.CURRENT, position == editing);
        row.setAccessibleText(parts.spoken(Phrase.of(look.key())));
        if (model.showsVerdicts()) {
            Tooltip reason = new Tooltip(parts.words().plain(judgement.message()));
            reason.setWrapText(true);
            reason.setMaxWidth(420);
            Tooltip.install(remark, reason);
        }
        if (editable) {
            if (model.showsVerdicts() && judgement.rightByOtherSigns()) {
                row.getChildren()
                        .add(parts.button(
                                "screen.switch-signs",
                                () -> {
                                    edit(-1);
                                    act(new Action.ChooseSigns(setting.signs().other()));
                                },
                                "quiet-button"));
            }
            row.getChildren()
                    .addAll(
                            Parts.named(
                                    parts.tool(
                                            "screen.edit",
                                            Feather.EDIT_2,
                                            () -> edit(position == editing ? -1 : position)),
                                    "edit-" + position),
                            Parts.named(
                                    parts.tool("screen.remove", Feather.TRASH_2, () -> {
                                        if (editing >= 0) {
                                            edit(-1);
                                        }
                                        act(new Action.RemoveEquation(volume.id(), position));
                                    }),
                                    "remove-" + position));
        }
        return equation == null ? row : parts.linking().link(row, new Mention.OfEquation(equation));
    }

    @Override
    protected Optional<TextField> firstControl() {
        return Optional.of(editor.field()).filter(field -> editable);
    }
}
