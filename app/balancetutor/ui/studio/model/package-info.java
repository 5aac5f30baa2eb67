/** Studio's view model, which needs no window. */
@NullMarked
package balancetutor.ui.studio.model;

import org.jspecify.annotations.NullMarked;
