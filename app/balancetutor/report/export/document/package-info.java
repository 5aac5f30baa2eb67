/** A document that belongs to no format, how one is built from phrases, tables and Markdown, and its forms as HTML and as plain text. */
@NullMarked
package balancetutor.report.export.document;

import org.jspecify.annotations.NullMarked;
