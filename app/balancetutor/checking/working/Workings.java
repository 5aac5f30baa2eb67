package balancetutor.checking.working;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The workings of one attempt that were judged last, so that an edit, an undo or a redo judges only what it must. */
public final class Workings {
    private static final int KEPT = 12;

    private final Working empty;
    private final Deque<Working> recent = new ArrayDeque<>();

    public Workings(Working empty) {
        this.empty = empty;
    }

    public synchronized Working of(List<String> texts) {
        Working nearest = nearest(texts);
        Working judged = nearest.texts().equals(texts) ? nearest : nearest.with(texts);
        recent.remove(judged);
        recent.addFirst(judged);
        if (recent.size() > KEPT) {
            recent.removeLast();
        }
        return judged;
    }

    /** How many of these lines have yet to be judged. */
    public synchronized int toJudge(List<String> texts) {
        return texts.size() - shared(nearest(texts).texts(), texts);
    }

    private Working nearest(List<String> texts) {
        return recent.stream()
                .max(Comparator.<Working>comparingInt(working -> shared(working.texts(), texts))
                        .thenComparingInt(working -> -working.lines().size()))
                .orElse(empty);
    }

    private static int shared(List<String> one, List<String> other) {
        int same = 0;
        while (same < Math.min(one.size(), other.size()) && one.get(same).equals(other.get(same))) {
            same++;
        }
        return same;
    }
}
