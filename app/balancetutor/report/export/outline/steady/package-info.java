/** The sections of a lesson at steady state, one to a file. */
@NullMarked
package balancetutor.report.export.outline.steady;

import org.jspecify.annotations.NullMarked;
