/** Flowsheets, plots and other diagrams in the window. */
@NullMarked
package balancetutor.ui.diagrams;

import org.jspecify.annotations.NullMarked;
