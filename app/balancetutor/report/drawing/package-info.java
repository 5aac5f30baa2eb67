/** The geometry of flowsheet and Sankey drawings, for the window and for exports alike. */
@NullMarked
package balancetutor.report.drawing;

import org.jspecify.annotations.NullMarked;
