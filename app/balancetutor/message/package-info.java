/** Messages as values, independent of language: phrases, what they mention, and diagnostics. */
@NullMarked
package balancetutor.message;

import org.jspecify.annotations.NullMarked;
