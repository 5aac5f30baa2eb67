/** Expressions: parse, evaluate, differentiate, print. Knows no chemistry. */
@NullMarked
package balancetutor.algebra;

import org.jspecify.annotations.NullMarked;
