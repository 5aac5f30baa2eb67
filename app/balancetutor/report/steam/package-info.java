/** The steam tables of a textbook's appendix, in a lesson's units. */
@NullMarked
package balancetutor.report.steam;

import org.jspecify.annotations.NullMarked;
