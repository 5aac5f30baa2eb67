/** What the steam tables say of a stream, as expressions in its temperature, pressure and quality. */
@NullMarked
package balancetutor.model.steam;

import org.jspecify.annotations.NullMarked;
