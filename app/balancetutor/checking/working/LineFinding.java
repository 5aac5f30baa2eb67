package balancetutor.checking.working;

import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a line, or on one of its links, and why.
 *
 * @param volume the id of the control volume that it is an equation of
 * @param name of that equation; for a wrong line, of the one that it was meant to be
 * @param marked the nodes at fault, by identity
 * @param cause the number of the wrong line that a carried one rests on; otherwise 0
 * @param offers lines that would give its unknown names a meaning, for the learner to accept
 */
public record LineFinding(
        LineVerdict verdict,
        Phrase message,
        @Nullable String volume,
        @Nullable Phrase name,
        @Nullable String mistake,
        Set<Expr> marked,
        int cause,
        List<String> offers) {

    static LineFinding of(LineVerdict verdict, Phrase message) {
        return new LineFinding(verdict, message, null, null, null, Set.of(), 0, List.of());
    }

    static LineFinding wrong(String mistake, Phrase message, Collection<Expr> marked) {
        Set<Expr> nodes = Collections.newSetFromMap(new IdentityHashMap<>());
        nodes.addAll(marked);
        return new LineFinding(LineVerdict.WRONG, message, null, null, mistake, nodes, 0, List.of());
    }

    static LineFinding carriedFrom(int line) {
        Phrase message = Phrase.of("working.carried").with("line", line);
        return new LineFinding(LineVerdict.CARRIED, message, null, null, null, Set.of(), line, List.of());
    }

    LineFinding about(@Nullable String itsVolume, @Nullable Phrase itsName) {
        return new LineFinding(verdict, message, itsVolume, itsName, mistake, marked, cause, offers);
    }

    LineFinding saying(Phrase other) {
        return new LineFinding(verdict, other, volume, name, mistake, marked, cause, offers);
    }

    LineFinding noting(Phrase note) {
        return saying(message.then(note));
    }

    /** With lines that the learner may put above this one. */
    LineFinding offering(List<String> lines) {
        if (lines.isEmpty()) {
            return this;
        }
        Phrase proposal = Phrase.of("working.proposal")
                .withAll("lines", lines, line -> Phrase.of("notation.quoted").with("text", line));
        return new LineFinding(verdict, message.then(proposal), volume, name, mistake, marked, cause, lines);
    }
}
