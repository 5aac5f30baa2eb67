/** Vector pictures for the exports (the flowsheet, plots and mathematics), and their SVG and PNG writers. */
@NullMarked
package balancetutor.report.export.picture;

import org.jspecify.annotations.NullMarked;
