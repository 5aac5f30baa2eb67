/** The edits that an author can make, each from one draft to the next. */
@NullMarked
package balancetutor.authoring.edits;

import org.jspecify.annotations.NullMarked;
