package balancetutor.ui.lesson.stages;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.report.Table;
import balancetutor.tutor.Action;
import balancetutor.tutor.Feedback;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.checking.Judgement;
import balancetutor.tutor.checking.Verdict;
import balancetutor.tutor.notation.Spelling;
import balancetutor.ui.kit.Parts;
import balancetutor.ui.kit.Sentence;
import balancetutor.ui.kit.SymbolState;
import balancetutor.ui.lesson.Look;
import balancetutor.ui.lesson.StageView;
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
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A stage in which equations are typed for one place at a time, and listed with their verdicts. */
abstract class WritingView extends StageView {
    private static final String BEING_EDITED = "editing";

    /** The checker files these under results, since they count no more than one does; to a learner they are something else. */
    private static final Set<String> INEXACT = Set.of("time-check.approximation", "time-check.coarse");

    final VBox rows = Parts.named(Parts.styled(new VBox(), "equations"), "equations");
    final ScrollPane scroll = Parts.scrolling(rows);
    final EquationEditor editor;
    private int editing = -1;
    private boolean turning;

    WritingView(Desk desk, Spelling notation) {
        super(desk);
        editor = new EquationEditor(parts, notation, model.showsVerdicts(), this::submit);
        editor.field().textProperty().addListener((property, before, now) -> {
            if (!turning) {
                model.draft("equation " + place(), now);
            }
        });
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

    /** The id of the volume or the unit in view. */
    abstract String place();

    abstract List<Judgement> written();

    /** Brings the tabs and the rows up to date. */
    abstract void list();

    /** Turns to the first place, and goes on with the equation that was being edited there. */
    final void resume(Runnable turn) {
        String stored = model.draft(BEING_EDITED);
        turn.run();
        mark(
                editable
                                && stored.matches("\\d{1,4}")
                                && Integer.parseInt(stored) < written().size()
                        ? Integer.parseInt(stored)
                        : -1);
    }

    /** Sets the editor to the place that has come into view. */
    final void workOn(Spelling notation, List<Symbol> symbols, List<Symbol> others) {
        mark(-1);
        turning = true;
        editor.workOn(notation, symbols, others, model.draft("equation " + place()));
        turning = false;
        list();
        firstControl().filter(field -> model.attempt().mode() != Mode.WORKED).ifPresent(field -> {
            field.requestFocus();
            field.end();
        });
    }

    final void listWritten() {
        List<Judgement> written = written();
        Function<Symbol, SymbolState> states = model.states();
        update(
                rows,
                IntStream.range(0, written.size()).boxed().toList(),
                position -> List.of(place(), written.get(position), position == editing),
                position -> row(position, written.get(position), states));
    }

    /** The tab of a place, with how many of the equations that it needs are written; none is counted if that is negative. */
    final Node tab(String id, Mention name, int have, int needed, Runnable turn) {
        HBox face = Parts.row(parts.label(name, "strong"));
        if (have >= 0) {
            face.getChildren()
                    .add(
                            have == needed
                                    ? Parts.icon(Feather.CHECK, "tone-right")
                                    : Parts.text(have + "/" + needed, "soft"));
        }
        Button tab = parts.chip(
                face,
                have >= 0
                        ? Phrase.of("screen.tab-count")
                                .with("volume", name)
                                .with("count", have)
                                .with("all", needed)
                        : name,
                turn);
        tab.getStyleClass().add("wide");
        tab.pseudoClassStateChanged(Parts.CURRENT, id.equals(place()));
        return Parts.named(tab, "volume-" + id);
    }

    final void offerNext(Mention name, Runnable turn) {
        rows.getChildren()
                .add(Parts.styled(
                        Parts.row(Parts.named(
                                parts.button(Phrase.of("screen.on-to").with("volume", name), turn, "quiet-button"),
                                "next-volume")),
                        "placeholder"));
    }

    final void revealLatest() {
        revealSoon(
                scroll,
                rows.getChildren()
                        .get(
                                editing >= 0 && editing < written().size()
                                        ? editing
                                        : rows.getChildren().size() - 1));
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
                        ? new Action.RewriteEquation(place(), editing, text)
                        : new Action.WriteEquation(place(), text));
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
                        : verdict == Verdict.WRONG
                                        && judgement.mistake() != null
                                        && !judgement.mistake().equals("other")
                                ? Phrase.of("mistake." + judgement.mistake() + ".title")
                                : Phrase.of("screen.verdict."
                                        + (INEXACT.contains(judgement.message().key()) ? "inexact" : verdict.code()));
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
                                        act(new Action.RemoveEquation(place(), position));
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
