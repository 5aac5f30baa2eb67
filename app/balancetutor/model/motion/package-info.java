/** Velocities, heights and friction: kinetic and potential energy, and Bernoulli's equation. */
@NullMarked
package balancetutor.model.motion;

import org.jspecify.annotations.NullMarked;
