/** What the stages of several kinds of lesson share. */
@NullMarked
package balancetutor.tutor.stages;

import org.jspecify.annotations.NullMarked;
