package balancetutor.tutor;

import org.jspecify.annotations.Nullable;

/**
 * An action as it is stored, with its verdict.
 *
 * @param byTutor whether the tutor did it for the learner
 * @param continues whether it is undone together with the entry before
 */
public record AttemptEntry(
        Stage stage,
        Action action,
        Outcome outcome,
        @Nullable String mistake,
        Skill skill,
        boolean byTutor,
        boolean continues) {}
