/** Judges a learner's own solution line by line, in their names and their order. */
@NullMarked
package balancetutor.checking.working;

import org.jspecify.annotations.NullMarked;
