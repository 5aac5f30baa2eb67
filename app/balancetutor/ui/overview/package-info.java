/** The course as a learner stands in it, with no window. */
@NullMarked
package balancetutor.ui.overview;

import org.jspecify.annotations.NullMarked;
