/** The first screen: the lessons, and how the learner is getting on. */
@NullMarked
package balancetutor.ui.course;

import org.jspecify.annotations.NullMarked;
