/** Reviews a draft, and says what to do next and where. */
@NullMarked
package balancetutor.authoring.advice;

import org.jspecify.annotations.NullMarked;
