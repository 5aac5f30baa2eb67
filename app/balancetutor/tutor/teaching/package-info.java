/** The teaching methods, in every version that a stored file may name. */
@NullMarked
package balancetutor.tutor.teaching;

import org.jspecify.annotations.NullMarked;
