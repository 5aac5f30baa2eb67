/** Breaks a document into lines and pages, and writes them as PDF. */
@NullMarked
package balancetutor.report.export.pdf;

import org.jspecify.annotations.NullMarked;
