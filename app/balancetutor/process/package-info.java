/** The problem as immutable values, and the findings that point at its parts. */
@NullMarked
package balancetutor.process;

import org.jspecify.annotations.NullMarked;
