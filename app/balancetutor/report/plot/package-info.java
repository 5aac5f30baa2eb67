/** Plots for any medium: what they show, worked out from a lesson in time, and where each line and word goes. */
@NullMarked
package balancetutor.report.plot;

import org.jspecify.annotations.NullMarked;
