/** A lesson file being edited: drafts, JSON paths, and writing that keeps the author's layout. */
@NullMarked
package balancetutor.authoring.document;

import org.jspecify.annotations.NullMarked;
