package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.notation.Notation;
import balancetutor.report.Table;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.kit.Tooltips;
import balancetutor.ui.kit.VerdictStyle;
import balancetutor.ui.kit.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A stage in which equations are typed for one place at a time, and listed with their verdicts. */
public abstract class WritingView extends StageView {
    private static final String IN_VIEW = "volume";
    private static final String BEING_EDITED = "editing";

    private final FlowPane tabs = Widgets.wrapping(List.of());
    private final VBox rows = Widgets.named(Widgets.styled(new VBox(), "equations"), "equations");
    private final ScrollPane scroll = Widgets.scrolling(rows);
    public final EquationEditor editor;
    private int editing = -1;
    private String place = "";

    /**
     * A control volume, or a unit in time, with the number of equations that it needs and lacks.
     *
     * @param required false for a volume around several units, which the learner may do without
     */
    public record Place(String id, Mention name, int needed, int missing, boolean required) {}

    public WritingView(Desk desk, Notation notation) {
        super(desk);
        editor = new EquationEditor(widgets, notation, model.showsVerdicts(), this::submit);
        editor.field().textProperty().addListener((property, before, now) -> model.draft(draftKey(), now));
        getChildren().addAll(tabs, scroll);
        if (editable) {
            getChildren().add(editor);
            drawing.onSymbol(editor::insert);
        }
        editor.field().addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && editing >= 0) {
                edit(-1);
            } else if (key.getCode() == KeyCode.UP
                    && editor.field().getText().isEmpty()
                    && !written().isEmpty()) {
                edit(written().size() - 1);
                key.consume();
            }
        });
    }

    /** The volumes or units that equations are written for. There is at least one. */
    protected abstract List<Place> places();

    protected abstract List<Judgement> written(String id);

    /** Outlines the place in the drawing, and says what its equations are written with. */
    protected abstract SymbolPalette enter(String id);

    /** The hint that is shown in place of the equations while there are none. */
    protected abstract Phrase howToBegin(String id);

    protected List<Node> afterTabs() {
        return List.of();
    }

    private List<Judgement> written() {
        return written(place);
    }

    /** Turns to the place that was last in view, and goes on with the equation that was being edited there. */
    protected final void resume() {
        String edited = model.draft(BEING_EDITED);
        List<String> ids = places().stream().map(Place::id).toList();
        turnTo(ids.get(Math.max(0, ids.indexOf(model.draft(IN_VIEW)))));
        if (editable
                && edited.matches("\\d{1,4}")
                && Integer.parseInt(edited) < written().size()) {
            mark(Integer.parseInt(edited));
        }
    }

    protected final void turnTo(String id) {
        place = id;
        model.draft(IN_VIEW, id);
        model.lookAt(id);
        mark(-1);
        editor.workOn(enter(id), model.draft(draftKey()));
        list();
        firstControl().filter(field -> model.attempt().mode() != Mode.WORKED).ifPresent(field -> {
            field.requestFocus();
            field.end();
        });
    }

    private String draftKey() {
        return "equation " + place;
    }

    @Override
    public final void refresh() {
        model.tutorsAction(Action.WriteEquation.class)
                .map(Action.WriteEquation::volume)
                .filter(id -> editable && !id.equals(place))
                .ifPresentOrElse(this::turnTo, this::list);
    }

    @Override
    protected final void enterWhatIsTyped() {
        editor.field().fireEvent(new ActionEvent());
    }

    private void list() {
        List<Place> places = places();
        update(tabs, places, each -> List.of(each, each.id().equals(place)), this::tab);
        tabs.getChildren().addAll(afterTabs());
        List<Judgement> written = written();
        Function<Symbol, SymbolState> states = model.states();
        update(
                rows,
                IntStream.range(0, written.size()).boxed().toList(),
                position -> List.of(place, written.get(position), position == editing),
                position -> row(position, written.get(position), states));
        if (written.isEmpty()) {
            rows.getChildren().add(widgets.sentence(howToBegin(place), "soft", "placeholder"));
        } else if (editable && model.showsVerdicts() && !model.attempt().canAdvance()) {
            offerNext(places.stream().filter(each -> each.missing() > 0).toList());
        }
        Widgets.revealSoon(
                scroll,
                rows.getChildren()
                        .get(
                                editing >= 0 && editing < written.size()
                                        ? editing
                                        : rows.getChildren().size() - 1));
    }

    private Node tab(Place each) {
        int have = each.needed() - each.missing();
        HBox face = Widgets.row(widgets.label(each.name(), "strong"));
        Mention spoken = each.name();
        if (model.showsVerdicts() && (each.required() || have > 0)) {
            face.getChildren()
                    .add(
                            each.missing() == 0
                                    ? Widgets.icon(Feather.CHECK, "tone-right")
                                    : Widgets.text(have + "/" + each.needed(), "soft"));
            spoken = Phrase.of("screen.tab-count")
                    .with("volume", each.name())
                    .with("count", have)
                    .with("all", each.needed());
        }
        Button tab = Widgets.styled(widgets.chip(face, spoken, () -> turnTo(each.id())), "wide");
        tab.pseudoClassStateChanged(Widgets.CURRENT, each.id().equals(place));
        return Widgets.named(tab, "volume-" + each.id());
    }

    /** Once the place in view is finished, offers to go to the next unfinished one. */
    private void offerNext(List<Place> unfinished) {
        if (unfinished.stream().noneMatch(each -> each.id().equals(place))) {
            unfinished.stream().filter(Place::required).findFirst().ifPresent(next -> {
                Button onward = widgets.button(
                        Phrase.of("screen.on-to").with("volume", next.name()), () -> turnTo(next.id()), "quiet-button");
                rows.getChildren()
                        .add(Widgets.styled(Widgets.row(Widgets.named(onward, "next-volume")), "placeholder"));
            });
        }
    }

    private void mark(int position) {
        editing = position;
        model.draft(BEING_EDITED, position < 0 ? "" : Integer.toString(position));
    }

    private void edit(int position) {
        mark(position);
        editor.field().setText(position < 0 ? "" : written().get(position).input());
        list();
        editor.field().requestFocus();
        editor.field().end();
    }

    /** A wrong equation stays in the editor, so that mending it replaces it. */
    private void submit(String text) {
        int position = editing >= 0 ? editing : written().size();
        Feedback feedback = act(
                editing >= 0
                        ? new Action.RewriteEquation(place, editing, text)
                        : new Action.WriteEquation(place, text));
        if (feedback.outcome() == Outcome.WRONG && model.showsVerdicts()) {
            mark(position);
        } else if (feedback.outcome() != Outcome.VOID) {
            mark(-1);
            editor.field().clear();
        }
        list();
    }

    private Node row(int position, Judgement judgement, Function<Symbol, SymbolState> states) {
        Verdict verdict = judgement.verdict();
        Outcome outcome = switch (verdict) {
            case CORRECT -> Outcome.RIGHT;
            case WRONG -> Outcome.WRONG;
            default -> Outcome.NEUTRAL;
        };
        VerdictStyle look = look(outcome);
        Equation equation = judgement.equation();
        Region written;
        if (equation == null) {
            written = Widgets.text(judgement.input());
        } else {
            written = widgets.math(equation).states(states).mark(model.showsVerdicts() ? judgement.marked() : Set.of());
        }
        Mention says = captionOf(verdict, judgement);
        Sentence remark = widgets.sentence(says, "remark", verdict == Verdict.CORRECT ? "soft" : look.tone());
        HBox row =
                Widgets.styled(Widgets.row(look.icon(), written, Widgets.spring(), remark), "equation-row", "linked");
        row.pseudoClassStateChanged(Widgets.CURRENT, position == editing);
        row.setAccessibleText(widgets.spoken(Phrase.of(look.key())));
        if (model.showsVerdicts()) {
            Tooltips.give(remark, widgets.words().plain(judgement.message()));
        }
        if (editable) {
            if (model.showsVerdicts() && judgement.rightByOtherSigns()) {
                row.getChildren()
                        .add(widgets.button(
                                "screen.switch-signs",
                                () -> {
                                    edit(-1);
                                    act(new Action.ChooseSigns(context.signs().other()));
                                },
                                "quiet-button"));
            }
            row.getChildren()
                    .addAll(
                            Widgets.named(
                                    widgets.tool(
                                            "screen.edit",
                                            Feather.EDIT_2,
                                            () -> edit(position == editing ? -1 : position)),
                                    "edit-" + position),
                            Widgets.named(
                                    widgets.tool("screen.remove", Feather.TRASH_2, () -> {
                                        if (editing >= 0) {
                                            edit(-1);
                                        }
                                        act(new Action.RemoveEquation(place, position));
                                    }),
                                    "remove-" + position));
        }
        return equation == null ? row : widgets.highlighting().link(row, new Mention.OfEquation(equation));
    }

    private Mention captionOf(Verdict verdict, Judgement judgement) {
        if (!model.showsVerdicts()) {
            return Table.BLANK;
        }
        if (verdict == Verdict.CORRECT && judgement.name() != null) {
            return judgement.name();
        }
        if (verdict == Verdict.WRONG
                && judgement.mistake() != null
                && !judgement.mistake().equals("other")) {
            return Phrase.of("mistake." + judgement.mistake() + ".title");
        }
        return Phrase.of("screen.verdict." + verdict.word());
    }

    @Override
    public Optional<TextField> firstControl() {
        return Optional.of(editor.field()).filter(field -> editable);
    }
}
