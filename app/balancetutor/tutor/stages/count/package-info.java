/** The stages of a lesson in counting. */
@NullMarked
package balancetutor.tutor.stages.count;

import org.jspecify.annotations.NullMarked;
