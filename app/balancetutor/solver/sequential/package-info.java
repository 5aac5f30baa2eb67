/** The sequential-modular method: unit by unit from the feeds, with recycles torn and iterated. */
@NullMarked
package balancetutor.solver.sequential;

import org.jspecify.annotations.NullMarked;
