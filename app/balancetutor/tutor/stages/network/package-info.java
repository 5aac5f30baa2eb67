/** The stage about a reaction network. */
@NullMarked
package balancetutor.tutor.stages.network;

import org.jspecify.annotations.NullMarked;
