/** The sections of a lesson in time, one to a file. */
@NullMarked
package balancetutor.report.export.outline.time;

import org.jspecify.annotations.NullMarked;
