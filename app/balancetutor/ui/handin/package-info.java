/** Handing work in, and the look that the classroom's pages share. */
@NullMarked
package balancetutor.ui.handin;

import org.jspecify.annotations.NullMarked;
