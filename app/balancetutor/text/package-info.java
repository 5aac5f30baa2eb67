/** Turns messages into text in the user's language, and mathematics into typeset or spoken form. */
@NullMarked
package balancetutor.text;

import org.jspecify.annotations.NullMarked;
