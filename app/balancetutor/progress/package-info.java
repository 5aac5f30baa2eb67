/** The learner's stored work. */
@NullMarked
package balancetutor.progress;

import org.jspecify.annotations.NullMarked;
