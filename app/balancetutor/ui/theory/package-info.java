/** The theory pages, the glossary and the help on keys. */
@NullMarked
package balancetutor.ui.theory;

import org.jspecify.annotations.NullMarked;
