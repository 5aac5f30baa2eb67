/** Small changes that would make a false equation right, in any kind of lesson: a number, a factor, a symbol or a term. */
@NullMarked
package balancetutor.checking.repairs;

import org.jspecify.annotations.NullMarked;
