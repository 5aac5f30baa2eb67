/** What every checker shares: its interface, and the judgement that it gives. */
@NullMarked
package balancetutor.checking;

import org.jspecify.annotations.NullMarked;
