/** Validating lessons. */
@NullMarked
package balancetutor.authoring;

import org.jspecify.annotations.NullMarked;
