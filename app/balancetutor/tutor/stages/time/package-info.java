/** The learner's work in each stage of a lesson in time. */
@NullMarked
package balancetutor.tutor.stages.time;

import org.jspecify.annotations.NullMarked;
