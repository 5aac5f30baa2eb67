/** The screen that shows a lesson's reaction network. */
@NullMarked
package balancetutor.ui.network;

import org.jspecify.annotations.NullMarked;
