/** Help with the window itself: the keys, what to type, and the tour for a first visit. */
@NullMarked
package balancetutor.ui.help;

import org.jspecify.annotations.NullMarked;
