/** A lesson while it is being written: its text, the edits that keep it whole, undo, and what to do next. */
@NullMarked
package balancetutor.authoring.editing;

import org.jspecify.annotations.NullMarked;
