/** Setting an assignment, working through one, handing in, and marking. */
@NullMarked
package balancetutor.ui.classroom;

import org.jspecify.annotations.NullMarked;
