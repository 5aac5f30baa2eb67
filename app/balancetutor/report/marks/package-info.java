/** A class's marks as tables, a summary and a grade book. */
@NullMarked
package balancetutor.report.marks;

import org.jspecify.annotations.NullMarked;
