/** The data, the balances and the results of a lesson in time as tables, for any medium. */
@NullMarked
package balancetutor.report.time;

import org.jspecify.annotations.NullMarked;
