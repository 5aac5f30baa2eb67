/** Reaction networks in exact arithmetic: their matrices, independent reactions and conserved quantities. */
@NullMarked
package balancetutor.model.network;

import org.jspecify.annotations.NullMarked;
