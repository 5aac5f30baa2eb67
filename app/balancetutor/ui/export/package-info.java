/** The menu that exports a lesson from any screen. */
@NullMarked
package balancetutor.ui.export;

import org.jspecify.annotations.NullMarked;
