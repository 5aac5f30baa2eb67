/** The pages under the drawing, one for each part of a lesson. */
@NullMarked
package balancetutor.ui.studio.pages;

import org.jspecify.annotations.NullMarked;
