/** The short route that a teacher takes through a solved problem: one equation at a time, with an unknown carried as a letter. */
@NullMarked
package balancetutor.solver.route;

import org.jspecify.annotations.NullMarked;
