package balancetutor.ui.studio;

import balancetutor.authoring.editing.Advice;
import balancetutor.authoring.editing.Document;
import balancetutor.authoring.editing.Draft;
import balancetutor.authoring.editing.FlowsheetEdits;
import balancetutor.authoring.editing.Named;
import balancetutor.authoring.editing.Outcome;
import balancetutor.authoring.editing.Part;
import balancetutor.authoring.editing.Removal;
import balancetutor.authoring.editing.Renaming;
import balancetutor.authoring.editing.Review;
import balancetutor.authoring.editing.Slot;
import balancetutor.authoring.editing.Statement;
import balancetutor.authoring.editing.TimeSwitch;
import balancetutor.process.Flowsheet;
import balancetutor.process.Focus;
import balancetutor.process.Phrase;
import balancetutor.text.Words;
import balancetutor.ui.kit.Unexpected;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** What every view of Studio shows: the draft, its review, and what the author has chosen. It needs no window. */
final class StudioModel {
    private static final int REVIEW_DELAY = 90;
    private static final int TYPING_PAUSE = 600;

    final Words words;

    /** Whether this is a learner's own problem. */
    final boolean own;

    final ObjectProperty<Draft> draft;

    /** Of the present draft, or for a moment of an earlier one. */
    final ObjectProperty<Review> review;

    /** One unit or one stream, or nothing. */
    final ObjectProperty<Focus> selection = new SimpleObjectProperty<>(Focus.NONE);

    final ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.SPECIES);

    /** The place that the author has asked to be shown. */
    final ObjectProperty<Optional<Slot>> sought = new SimpleObjectProperty<>(Optional.empty());

    final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the count and the calculated values are shown. A learner may rather find them out. */
    final ObjectProperty<Boolean> revealing;

    final ObjectProperty<Document> document;

    private final Executor ui;
    private final Latest reviewer = new Latest("studio-review", REVIEW_DELAY);

    /** @param ui runs work on the thread that owns the model */
    StudioModel(Words words, boolean own, Executor ui) {
        this.words = words;
        this.own = own;
        this.ui = ui;
        Draft blank = Draft.blank("lesson");
        document = new SimpleObjectProperty<>(new Document(blank, null));
        draft = new SimpleObjectProperty<>(blank);
        review = new SimpleObjectProperty<>(Review.pending(blank));
        revealing = new SimpleObjectProperty<>(!own);
    }

    void show(Document other) {
        selection.set(Focus.NONE);
        notice.set(Optional.empty());
        review.set(Review.pending(other.draft()));
        part.set(
                !other.draft().isEditable()
                        ? Part.TEXT
                        : firstPart(other.draft().flowsheet()));
        document.set(other);
        refresh();
    }

    Flowsheet flowsheet() {
        return draft.get().flowsheet();
    }

    Statement statement() {
        return new Statement(draft.get(), words::plain);
    }

    void edit(UnaryOperator<Draft> edit) {
        type(null, edit);
    }

    /** Edits in a row from the same {@code source} are undone together. */
    void type(@Nullable Object source, UnaryOperator<Draft> edit) {
        Draft next = edit.apply(draft.get());
        if (!next.text().equals(draft.get().text())) {
            notice.set(Optional.empty());
            document.get().change(restated(draft.get(), next), source);
            refresh(source != null);
        }
    }

    void turnTime(boolean on) {
        edit(before -> TimeSwitch.turn(before, on));
        say(Phrase.of(on ? "studiotime.switch.on" : "studiotime.switch.off"), false);
    }

    void accept(Outcome outcome) {
        edit(before -> outcome.draft());
        say(outcome.message(), outcome.trouble());
    }

    void say(Phrase message, boolean trouble, Notice.Offer... offers) {
        notice.set(Optional.of(Notice.of(message, trouble, offers)));
    }

    void undo() {
        notice.set(Optional.empty());
        document.get().undo();
        refresh();
    }

    void redo() {
        notice.set(Optional.empty());
        document.get().redo();
        refresh();
    }

    void rename(Named kind, String old, String id) {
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

    /** Says so if data went with the thing. */
    void remove(Named kind, String id) {
        int before = Removal.factsIn(draft.get()) - (kind == Named.FIND || kind == Named.DEFINITION ? 1 : 0);
        edit(present -> Removal.remove(present, kind, id));
        int lost = before - Removal.factsIn(draft.get());
        if (lost > 0) {
            say(
                    Phrase.of("studio.removed").with("id", id).with("count", lost),
                    false,
                    Notice.offer("studio.undo", this::undo));
        }
    }

    void removeSelection() {
        Focus doomed = selection.get();
        doomed.units().forEach(id -> remove(Named.UNIT, id));
        doomed.streams().forEach(id -> remove(Named.STREAM, id));
    }

    /** Adds a stream, and returns its id. */
    String connect(@Nullable String from, @Nullable String to) {
        String id = Named.STREAM.freeId("", draft.get());
        edit(before -> FlowsheetEdits.connect(before, id, from, to));
        return id;
    }

    /** Chooses something in the drawing, and turns to its details unless the page at hand shows it too. */
    void select(Focus focus) {
        selection.set(focus);
        boolean shown = part.get() == Part.TEXT
                || (part.get() == Part.DATA && focus.units().isEmpty());
        if (!focus.isEmpty() && !shown) {
            part.set(Part.FLOWSHEET);
        }
    }

    /** Turns to where a piece of advice can be acted on. */
    void follow(Advice advice) {
        if (part.get() != Part.TEXT || advice.offset() < 0) {
            part.set(advice.part());
        }
        if (advice.part() == Part.FLOWSHEET) {
            selection.set(
                    advice.focus().units().size() + advice.focus().streams().size() == 1 ? advice.focus() : Focus.NONE);
        }
        seek(advice.slot());
    }

    void seek(Slot slot) {
        sought.set(Optional.empty());
        sought.set(Optional.of(slot));
    }

    /** Brings the views up to date with the document, and has the draft reviewed. */
    void refresh() {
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
            Review made = reviewOf(now);
            // Half of a word is no mistake yet, so bad news waits for a pause in the typing.
            boolean wait = typing && made.advice().stream().anyMatch(advice -> advice.kind() == Advice.Kind.MISTAKE);
            (wait ? CompletableFuture.delayedExecutor(TYPING_PAUSE, TimeUnit.MILLISECONDS, ui) : ui).execute(() -> {
                if (now.equals(draft.get())) {
                    review.set(made);
                }
            });
        });
    }

    void close() {
        reviewer.stop();
    }

    /** If the solver fails, the author must not be left looking at the verdict on an earlier draft. */
    private Review reviewOf(Draft draft) {
        try {
            return own ? Review.of(draft) : Review.of(draft).forHandingOut();
        } catch (RuntimeException | StackOverflowError e) {
            Unexpected.report(e);
            Advice failure = new Advice(
                    Advice.Kind.MISTAKE, Phrase.of("studio.review.failed"), Part.TEXT, Focus.NONE, Slot.of(), -1);
            return new Review(draft, List.of(failure), null, null, List.of(), Optional.empty(), null);
        }
    }

    private static Part firstPart(Flowsheet flowsheet) {
        if (flowsheet.species().isEmpty()) {
            return Part.SPECIES;
        }
        return flowsheet.streams().isEmpty()
                        || flowsheet.streams().stream()
                                .anyMatch(stream -> stream.species().isEmpty())
                ? Part.FLOWSHEET
                : Part.DATA;
    }

    /** A statement that was written from the data follows them, until the author rewords it. */
    private Draft restated(Draft before, Draft after) {
        Slot slot = Slot.of("statement");
        String statement = before.text(slot);
        return part.get() != Part.TEXT
                        && Statement.mayBeWritten(statement)
                        && statement.equals(after.text(slot))
                        && statement.equals(statement().text())
                ? after.withText(slot, new Statement(after, words::plain).text())
                : after;
    }

    private static Focus focusOn(Named kind, String id) {
        return kind == Named.UNIT ? Focus.onUnit(id) : kind == Named.STREAM ? Focus.onStream(id) : Focus.NONE;
    }
}
