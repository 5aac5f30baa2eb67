package balancetutor.progress;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.message.Phrase;
import balancetutor.tutor.AttemptEntry;
import balancetutor.tutor.attempt.Attempt;
import balancetutor.tutor.attempt.AttemptHeader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An attempt that is being saved: each entry reaches the disk before its action returns, and so does each draft. */
public final class AttemptJournal implements AutoCloseable {
    private final Attempt attempt;
    private final @Nullable Path file;
    private final @Nullable FileChannel lock;
    private final List<Phrase> notices;
    private final Map<String, String> drafts;
    private Consumer<Phrase> onNotice;
    private Consumer<Phrase> onRecovery;
    private boolean behind;
    private boolean failing;

    /**
     * @param file null to store nothing
     * @param behind whether the file lacks something that the attempt has, or has something that it should not
     */
    AttemptJournal(
            Attempt attempt, @Nullable Path file, @Nullable FileChannel lock, boolean behind, List<Phrase> notices) {
        this.attempt = attempt;
        this.file = file;
        this.lock = lock;
        this.behind = behind;
        this.notices = new ArrayList<>(notices);
        onNotice = this.notices::add;
        onRecovery = onNotice;
        drafts = file == null ? new HashMap<>() : VersionedFile.read(draftsBeside(file));
        attempt.onEntry(this::save);
        if (behind && !attempt.entries().isEmpty()) {
            save(null);
        }
        attempt.obstacle().ifPresentOrElse(onNotice, attempt::begin);
    }

    /** An attempt that is stored nowhere. */
    public static AttemptJournal unsaved(AttemptHeader header, String language) throws InvalidLessonException {
        return new AttemptJournal(new Attempt(header, language), null, null, false, List.of());
    }

    static Path draftsBeside(Path file) {
        return file.resolveSibling(file.getFileName() + ".drafts");
    }

    public Attempt attempt() {
        return attempt;
    }

    /** Tells the listener what the learner should know about saving, or about a lesson that cannot be tutored: what has come up already, and all that comes later. */
    public void onNotice(Consumer<Phrase> listener) {
        onNotice(listener, listener);
    }

    /** The same, but the good news that saving works again goes to {@code recovery}. */
    public void onNotice(Consumer<Phrase> listener, Consumer<Phrase> recovery) {
        onNotice = listener;
        onRecovery = recovery;
        notices.stream().reduce(Phrase::then).ifPresent(listener);
        notices.clear();
    }

    /** What was typed into a field and not yet entered. */
    public String draft(String field) {
        return drafts.getOrDefault(field, "");
    }

    public void draft(String field, String text) {
        if (text.equals(draft(field))) {
            return;
        }
        drafts.put(field, text);
        drafts.values().removeIf(String::isEmpty);
        if (file != null) {
            try {
                VersionedFile.write(draftsBeside(file), drafts);
            } catch (IOException e) {
                fail(file);
                return;
            }
            if (behind) {
                save(null);
            }
        }
    }

    private void save(@Nullable AttemptEntry entry) {
        if (file == null) {
            return;
        }
        try {
            if (behind || entry == null || !Files.exists(file)) {
                StringBuilder whole = new StringBuilder(ProgressFile.firstLine(
                        attempt.sheet().context().lesson().id(), attempt.header()));
                attempt.entries().forEach(each -> whole.append(line(each)));
                AtomicFile.write(file, whole.toString());
            } else {
                Files.writeString(file, line(entry), StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
            }
            behind = false;
            if (failing) {
                failing = false;
                onRecovery.accept(Phrase.of("progress.saving-again"));
            }
        } catch (IOException e) {
            fail(file);
        }
    }

    private String line(AttemptEntry entry) {
        return ProgressFile.line(entry, attempt.sheet().stage(), attempt.isFinished());
    }

    private void fail(Path target) {
        behind = true;
        if (!failing) {
            failing = true;
            onNotice.accept(Phrase.of("progress.cannot-save").with("folder", String.valueOf(target.getParent())));
        }
    }

    @Override
    public void close() {
        if (failing) {
            save(null);
        }
        Progress.release(lock);
    }
}
