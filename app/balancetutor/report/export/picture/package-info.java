/** Set type and line work that any medium can show: the flowsheet, mathematics, and their SVG and PNG forms. */
@NullMarked
package balancetutor.report.export.picture;

import org.jspecify.annotations.NullMarked;
