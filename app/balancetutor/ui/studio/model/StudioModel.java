package balancetutor.ui.studio.model;

import balancetutor.authoring.QuestionAnswers;
import balancetutor.authoring.advice.Advice;
import balancetutor.authoring.advice.DraftReview;
import balancetutor.authoring.advice.LessonPart;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.EditResult;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.LessonDocument;
import balancetutor.authoring.edits.FlowsheetEdits;
import balancetutor.authoring.edits.FormatUpgrade;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.PerCent;
import balancetutor.authoring.edits.Removal;
import balancetutor.authoring.edits.Renaming;
import balancetutor.authoring.edits.TimeSwitch;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.lesson.fields.DigitSeparators;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.text.Words;
import balancetutor.ui.kit.ErrorReporter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Studio's view model: the draft, its review, and what the author has selected. It needs no window. */
public final class StudioModel {
    private static final int REVIEW_DELAY = 90;
    private static final int TYPING_PAUSE = 600;

    public final Words words;

    /** Whether this is a learner's own problem. */
    public final boolean own;

    public final ObjectProperty<Draft> draft;

    /** The review of the present draft, or briefly of an earlier one while the new review is being worked out. */
    public final ObjectProperty<DraftReview> review;

    /** One unit or one stream, or nothing. */
    public final ObjectProperty<Focus> selection = new SimpleObjectProperty<>(Focus.NONE);

    public final ObjectProperty<LessonPart> part = new SimpleObjectProperty<>(LessonPart.SPECIES);

    /** The place that the author has asked to be shown. */
    public final ObjectProperty<Optional<JsonPath>> sought = new SimpleObjectProperty<>(Optional.empty());

    public final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the count and the calculated values are shown. A learner may rather find them out. */
    public final ObjectProperty<Boolean> revealing;

    public final ObjectProperty<LessonDocument> document;

    private final Executor ui;
    private final LatestOnlyExecutor reviewer = new LatestOnlyExecutor("studio-review", REVIEW_DELAY);

    /** @param ui runs work on the thread that owns the model */
    public StudioModel(Words words, boolean own, Executor ui) {
        this.words = words;
        this.own = own;
        this.ui = ui;
        Draft blank = Draft.blank("lesson");
        document = new SimpleObjectProperty<>(new LessonDocument(blank, null));
        draft = new SimpleObjectProperty<>(blank);
        review = new SimpleObjectProperty<>(DraftReview.pending(blank));
        revealing = new SimpleObjectProperty<>(!own);
    }

    public void show(LessonDocument other) {
        selection.set(Focus.NONE);
        notice.set(Optional.empty());
        review.set(DraftReview.pending(other.draft()));
        part.set(
                !other.draft().isEditable()
                        ? LessonPart.TEXT
                        : firstPart(other.draft().flowsheet()));
        document.set(other);
        refresh();
    }

    public Flowsheet flowsheet() {
        return draft.get().flowsheet();
    }

    public StatementWriter statement() {
        return new StatementWriter(draft.get(), words::plain);
    }

    public void edit(UnaryOperator<Draft> edit) {
        type(null, edit);
    }

    /** Edits in a row from the same {@code source} are undone together. */
    public void type(@Nullable Object source, UnaryOperator<Draft> edit) {
        Draft next = edit.apply(draft.get());
        if (!next.text().equals(draft.get().text())) {
            notice.set(Optional.empty());
            document.get().change(restated(draft.get(), next), source);
            refresh(source != null);
        }
    }

    public void turnTime(boolean on) {
        edit(before -> TimeSwitch.turn(before, on));
        say(Phrase.of(on ? "studiotime.switch.on" : "studiotime.switch.off"), false);
    }

    public void accept(EditResult outcome) {
        edit(before -> outcome.draft());
        say(outcome.message(), outcome.trouble());
    }

    public void upgradeFormat() {
        EditResult outcome = FormatUpgrade.of(draft.get());
        if (outcome.draft().equals(draft.get())) {
            say(outcome.message(), outcome.trouble());
        } else {
            edit(before -> outcome.draft());
            say(outcome.message(), outcome.trouble(), Notice.offer("studio.undo", this::undo));
        }
    }

    public void say(Phrase message, boolean trouble, Notice.Offer... offers) {
        notice.set(Optional.of(Notice.of(message, trouble, offers)));
    }

    /** After a bare share below 1: says that it was read in per cent, and offers to {@code write} it as a fraction. */
    public void sayHowRead(String typed, BiFunction<Draft, String, Draft> write) {
        if (PerCent.looksLikeFraction(typed)) {
            String fraction = PerCent.shown(Objects.requireNonNullElse(DigitSeparators.plain(typed.strip()), typed));
            say(
                    Phrase.of("studio.share.read").with("typed", typed.strip()).with("share", PerCent.stored(typed)),
                    false,
                    new Notice.Offer(
                            Phrase.of("studio.share.meant").with("share", fraction),
                            () -> edit(before -> write.apply(before, fraction))));
        }
    }

    public void undo() {
        notice.set(Optional.empty());
        document.get().undo();
        refresh();
    }

    public void redo() {
        notice.set(Optional.empty());
        document.get().redo();
        refresh();
    }

    public void rename(IdKind kind, String old, String id) {
        Optional<Phrase> objection = kind.objectionTo(id, draft.get());
        if (id.equals(old) || objection.isPresent()) {
            objection.filter(phrase -> !id.equals(old)).ifPresent(phrase -> say(phrase, true));
            return;
        }
        boolean selected = selection.get().equals(focusOn(kind, old));
        edit(before -> Renaming.rename(before, kind, old, id));
        if (selected) {
            selection.set(focusOn(kind, id));
        }
    }

    /** Removes an item, and shows a notice if data, questions or the conclusion were removed with it. */
    public void remove(IdKind kind, String id) {
        Draft before = draft.get();
        edit(present -> Removal.remove(present, kind, id));
        Removal.losses(before, draft.get(), kind, id)
                .ifPresent(message -> say(message, false, Notice.offer("studio.undo", this::undo)));
    }

    public void removeSelection() {
        Focus doomed = selection.get();
        doomed.units().forEach(id -> remove(IdKind.UNIT, id));
        doomed.streams().forEach(id -> remove(IdKind.STREAM, id));
    }

    /** Adds a stream, and returns its id. */
    public String connect(@Nullable String from, @Nullable String to) {
        String id = IdKind.STREAM.freeId("", draft.get());
        edit(before -> FlowsheetEdits.connect(before, id, from, to));
        return id;
    }

    /** Chooses something in the drawing, and turns to its details unless the page at hand shows it too. */
    public void select(Focus focus) {
        selection.set(focus);
        boolean shown = part.get() == LessonPart.TEXT
                || (part.get() == LessonPart.DATA && focus.units().isEmpty());
        if (!focus.isEmpty() && !shown) {
            part.set(LessonPart.FLOWSHEET);
        }
    }

    /** Turns to where a piece of advice can be acted on. */
    public void follow(Advice advice) {
        if (part.get() != LessonPart.TEXT || advice.offset() < 0) {
            part.set(advice.part());
        }
        if (advice.part() == LessonPart.FLOWSHEET) {
            selection.set(
                    advice.focus().units().size() + advice.focus().streams().size() == 1 ? advice.focus() : Focus.NONE);
        }
        seek(advice.slot());
    }

    public void seek(JsonPath slot) {
        sought.set(Optional.empty());
        sought.set(Optional.of(slot));
    }

    /** Brings the views up to date with the document, and has the draft reviewed. */
    public void refresh() {
        refresh(false);
    }

    private void refresh(boolean typing) {
        Draft now = document.get().draft();
        Focus chosen = selection.get();
        if (!chosen.units().stream().allMatch(now.flowsheet()::hasUnit)
                || !chosen.streams().stream().allMatch(now.flowsheet()::hasStream)) {
            selection.set(Focus.NONE);
        }
        draft.set(now);
        reviewer.request(() -> {
            DraftReview made = reviewOf(now);
            // A half-typed word is no mistake yet, so errors wait for a pause in the typing.
            boolean wait = typing && made.advice().stream().anyMatch(advice -> advice.kind() == Advice.Kind.MISTAKE);
            (wait ? CompletableFuture.delayedExecutor(TYPING_PAUSE, TimeUnit.MILLISECONDS, ui) : ui).execute(() -> {
                if (now.equals(draft.get())) {
                    review.set(made);
                }
            });
        });
    }

    public void close() {
        reviewer.stop();
    }

    /** If the solver fails, the author must not be left looking at the verdict on an earlier draft. */
    private DraftReview reviewOf(Draft draft) {
        try {
            return own ? DraftReview.of(draft) : DraftReview.of(draft).forHandingOut();
        } catch (RuntimeException | StackOverflowError e) {
            ErrorReporter.report(e);
            Advice failure = new Advice(
                    Advice.Kind.MISTAKE,
                    Phrase.of("studio.review.failed"),
                    LessonPart.TEXT,
                    Focus.NONE,
                    JsonPath.of(),
                    -1);
            return new DraftReview(
                    draft, List.of(failure), null, null, List.of(), Optional.empty(), null, QuestionAnswers.NONE);
        }
    }

    private static LessonPart firstPart(Flowsheet flowsheet) {
        if (flowsheet.species().isEmpty()) {
            return LessonPart.SPECIES;
        }
        return flowsheet.streams().isEmpty()
                        || flowsheet.streams().stream()
                                .anyMatch(stream -> stream.species().isEmpty())
                ? LessonPart.FLOWSHEET
                : LessonPart.DATA;
    }

    /**
     * Regenerates the statement after an edit, if it was generated from the data and the author has not reworded it.
     */
    private Draft restated(Draft before, Draft after) {
        JsonPath slot = JsonPath.of("statement");
        String statement = before.text(slot);
        return part.get() != LessonPart.TEXT
                        && StatementWriter.mayBeWritten(statement)
                        && statement.equals(after.text(slot))
                        && statement.equals(statement().text())
                ? after.withText(slot, new StatementWriter(after, words::plain).text())
                : after;
    }

    private static Focus focusOn(IdKind kind, String id) {
        return switch (kind) {
            case UNIT -> Focus.onUnit(id);
            case STREAM -> Focus.onStream(id);
            default -> Focus.NONE;
        };
    }
}
