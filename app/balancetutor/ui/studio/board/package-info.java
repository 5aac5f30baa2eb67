/** The drawing that an author works on. */
@NullMarked
package balancetutor.ui.studio.board;

import org.jspecify.annotations.NullMarked;
