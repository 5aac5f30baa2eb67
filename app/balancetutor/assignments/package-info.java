/** Assignments, hand-ins, and marking by replay. */
@NullMarked
package balancetutor.assignments;

import org.jspecify.annotations.NullMarked;
