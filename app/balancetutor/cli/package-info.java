/** The command line. */
@NullMarked
package balancetutor.cli;

import org.jspecify.annotations.NullMarked;
