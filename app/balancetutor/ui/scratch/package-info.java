/** The screen for equations that belong to no lesson. */
@NullMarked
package balancetutor.ui.scratch;

import org.jspecify.annotations.NullMarked;
