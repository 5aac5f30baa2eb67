/** Assignments, hand-ins, and marking by replay. */
@NullMarked
package balancetutor.authoring.assignments;

import org.jspecify.annotations.NullMarked;
