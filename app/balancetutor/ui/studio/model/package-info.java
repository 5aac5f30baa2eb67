/** What every view of Studio shows, with no window. */
@NullMarked
package balancetutor.ui.studio.model;

import org.jspecify.annotations.NullMarked;
