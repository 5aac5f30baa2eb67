/** Judges a learner's equations by where they hold, never by how they look. */
@NullMarked
package balancetutor.tutor.checking;

import org.jspecify.annotations.NullMarked;
