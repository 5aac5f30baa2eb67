/** The edits that an author can make. Each takes a draft and returns a new one. */
@NullMarked
package balancetutor.authoring.edits;

import org.jspecify.annotations.NullMarked;
