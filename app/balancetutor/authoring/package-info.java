/** Validates lessons, warns their authors of weak points, and writes assignments. */
@NullMarked
package balancetutor.authoring;

import org.jspecify.annotations.NullMarked;
