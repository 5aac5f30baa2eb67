/** The known mistakes. Each says how it would change a right equation, and how a learner's equation would be mended. */
@NullMarked
package balancetutor.checking.mistakes;

import org.jspecify.annotations.NullMarked;
