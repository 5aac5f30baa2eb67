/** The parts that screens are made of: theme, typeset mathematics and linked text. */
@NullMarked
package balancetutor.ui.kit;

import org.jspecify.annotations.NullMarked;
