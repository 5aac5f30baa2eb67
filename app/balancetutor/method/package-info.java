/** The choices of the taught method: which variables, what to discard, and the degrees-of-freedom table. */
@NullMarked
package balancetutor.method;

import org.jspecify.annotations.NullMarked;
