/** The one outline of a solution, for handouts, worksheets and the command line, and the sections that every kind of lesson has. */
@NullMarked
package balancetutor.report.export.outline;

import org.jspecify.annotations.NullMarked;
