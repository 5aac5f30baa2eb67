package balancetutor.authoring.document;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.progress.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A lesson being edited: its undo history, its file, and the handling of changes that another program makes to that
 * file.
 */
public final class LessonDocument {
    private static final int MOST_UNDOS = 200;

    private final Deque<Draft> earlier = new ArrayDeque<>();
    private final Deque<Draft> later = new ArrayDeque<>();
    private Draft draft;
    private @Nullable Path file;
    private String saved;
    private @Nullable String rival;
    private @Nullable Object run;

    public enum Change {
        NONE,
        RELOADED,
        CONFLICT
    }

    /** A document that starts from {@code draft}, with no unsaved changes. */
    public LessonDocument(Draft draft, @Nullable Path file) {
        this.draft = draft;
        this.file = file;
        saved = draft.text();
    }

    public static LessonDocument open(Path file) throws InvalidLessonException {
        return new LessonDocument(new Draft(LessonSource.read(file).text()), file);
    }

    /** The text of a file; empty while it is missing or unreadable, as it is in the middle of some editors' saving. */
    public static Optional<String> textOf(Path file) {
        try {
            return Optional.of(LessonSource.read(file).text());
        } catch (InvalidLessonException e) {
            return Optional.empty();
        }
    }

    public Draft draft() {
        return draft;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The text as it was opened or last saved. */
    public String saved() {
        return saved;
    }

    public boolean isDirty() {
        return !draft.text().equals(saved);
    }

    /**
     * @param typing consecutive edits with the same object here are undone together; null for an undo step of its
     *     own
     */
    public void change(Draft next, @Nullable Object typing) {
        if (next.text().equals(draft.text())) {
            return;
        }
        if (typing == null || !typing.equals(run)) {
            earlier.push(draft);
            if (earlier.size() > MOST_UNDOS) {
                earlier.removeLast();
            }
        }
        later.clear();
        draft = next;
        run = typing;
    }

    public boolean canUndo() {
        return !earlier.isEmpty();
    }

    public boolean canRedo() {
        return !later.isEmpty();
    }

    public void undo() {
        step(earlier, later);
    }

    public void redo() {
        step(later, earlier);
    }

    /** Saves, unless that would overwrite another program's change that the author has not yet accepted or rejected. */
    public Change saveTo(Path target) throws IOException {
        Optional<String> there = textOf(target);
        if (target.equals(file) && there.isPresent()) {
            Change change = notice(there.get());
            if (hasConflict() || change == Change.RELOADED) {
                return hasConflict() ? Change.CONFLICT : change;
            }
        }
        // A file that already has this text is not rewritten, so it keeps its encoding and its date.
        if (!there.equals(Optional.of(draft.text()))) {
            AtomicFile.write(target, draft.text());
        }
        file = target;
        saved = draft.text();
        rival = null;
        run = null;
        return Change.NONE;
    }

    /** Takes note of what the file holds now. It is loaded at once unless that would lose unsaved work. */
    public Change notice(String onDisk) {
        if (onDisk.equals(saved) || onDisk.equals(draft.text())) {
            saved = onDisk;
            rival = null;
            return Change.NONE;
        } else if (onDisk.equals(rival)) {
            return Change.NONE;
        }
        rival = onDisk;
        if (isDirty()) {
            return Change.CONFLICT;
        }
        settle(true);
        return Change.RELOADED;
    }

    public boolean hasConflict() {
        return rival != null;
    }

    /** Resolves a conflict with the file on disk. Either way, one Undo brings back the other version. */
    public void settle(boolean takeTheirs) {
        if (rival != null) {
            Draft mine = draft;
            saved = rival;
            rival = null;
            change(new Draft(saved), null);
            change(takeTheirs ? draft : mine, null);
        }
    }

    /** Goes on from unsaved work, which began from {@code base}. */
    public void resume(String base, String text) {
        String onDisk = saved;
        change(new Draft(text), null);
        if (file != null) {
            saved = base;
            notice(onDisk);
        }
    }

    private void step(Deque<Draft> from, Deque<Draft> to) {
        if (!from.isEmpty()) {
            to.push(draft);
            draft = from.pop();
            run = null;
        }
    }
}
