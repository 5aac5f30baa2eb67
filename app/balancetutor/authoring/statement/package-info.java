/** Writes a problem's statement from its flowsheet and data. */
@NullMarked
package balancetutor.authoring.statement;

import org.jspecify.annotations.NullMarked;
