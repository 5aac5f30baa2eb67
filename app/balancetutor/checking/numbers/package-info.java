/** What a typed number may stand for, and the fit of rounded numbers to an equation. */
@NullMarked
package balancetutor.checking.numbers;

import org.jspecify.annotations.NullMarked;
