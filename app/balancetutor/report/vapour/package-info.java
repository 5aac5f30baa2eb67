/** The appendix of a lesson on phases: vapour pressures, a psychrometric chart, and diagrams of two liquids. */
@NullMarked
package balancetutor.report.vapour;

import org.jspecify.annotations.NullMarked;
