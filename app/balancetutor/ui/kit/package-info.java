/** The parts that screens are made of: theme, typeset mathematics, linked text, the flowsheet and the charts. */
@NullMarked
package balancetutor.ui.kit;

import org.jspecify.annotations.NullMarked;
