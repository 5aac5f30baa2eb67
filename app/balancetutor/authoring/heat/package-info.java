/** Edits to what few lessons say of energy: stated enthalpies, tables, solutions, contents and walls. */
@NullMarked
package balancetutor.authoring.heat;

import org.jspecify.annotations.NullMarked;
