/** Respells what people write on paper around their equations, for a second reading of a line that did not stand. */
@NullMarked
package balancetutor.notation.paper;

import org.jspecify.annotations.NullMarked;
