/** A document that is independent of any format, its builder, and its renderers for HTML and plain text. */
@NullMarked
package balancetutor.report.export.document;

import org.jspecify.annotations.NullMarked;
