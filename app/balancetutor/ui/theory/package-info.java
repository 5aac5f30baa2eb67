/** The screen that shows the theory pages and the glossary. */
@NullMarked
package balancetutor.ui.theory;

import org.jspecify.annotations.NullMarked;
