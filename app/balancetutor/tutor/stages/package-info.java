/** The eight stages: what each asks, how it judges, and what it hints. */
@NullMarked
package balancetutor.tutor.stages;

import org.jspecify.annotations.NullMarked;
