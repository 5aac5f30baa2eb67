/** A handout that belongs to no medium, its text from Markdown, and its form as HTML. */
@NullMarked
package balancetutor.report.export.document;

import org.jspecify.annotations.NullMarked;
