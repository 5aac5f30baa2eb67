/** The entry point. */
@NullMarked
package balancetutor;

import org.jspecify.annotations.NullMarked;
