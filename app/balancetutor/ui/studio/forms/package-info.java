/** Controls that show a part of the draft and edit it. */
@NullMarked
package balancetutor.ui.studio.forms;

import org.jspecify.annotations.NullMarked;
