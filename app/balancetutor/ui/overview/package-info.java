/** The view model of the course: a learner's progress, and what to do next. */
@NullMarked
package balancetutor.ui.overview;

import org.jspecify.annotations.NullMarked;
