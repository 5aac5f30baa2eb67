/** The window: a package for each screen, and the shell that shows one at a time. */
@NullMarked
package balancetutor.ui;

import org.jspecify.annotations.NullMarked;
