/** Findings into words, by language, and mathematics into typeset form. */
@NullMarked
package balancetutor.text;

import org.jspecify.annotations.NullMarked;
