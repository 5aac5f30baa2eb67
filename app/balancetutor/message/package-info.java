/** Things to say, as values with no words yet: phrases, what they mention, and diagnostics. */
@NullMarked
package balancetutor.message;

import org.jspecify.annotations.NullMarked;
