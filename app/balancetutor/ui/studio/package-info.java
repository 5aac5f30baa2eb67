/** Studio, where instructors write lessons and learners enter problems of their own. */
@NullMarked
package balancetutor.ui.studio;

import org.jspecify.annotations.NullMarked;
