package balancetutor.assignments;

import balancetutor.tutor.Action;

/**
 * An action in a hand-in, with no verdict.
 *
 * @param byTutor admits that the tutor did it, which can only cost marks
 * @param continues whether it is undone together with the one before
 */
public record RecordedAction(Action action, boolean byTutor, boolean continues) {}
