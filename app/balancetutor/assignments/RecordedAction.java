package balancetutor.assignments;

import balancetutor.tutor.Action;

/**
 * An action in a hand-in, with no verdict.
 *
 * @param byTutor whether the tutor did it; this can be trusted, since claiming it only costs marks
 * @param continues whether it is undone together with the one before
 */
public record RecordedAction(Action action, boolean byTutor, boolean continues) {}
