package balancetutor.dynamics.closed;

import balancetutor.algebra.Equation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method makes of a balance, before it is verified. The time in it is {@link ExponentialSum#ELAPSED}.
 *
 * @param method the end of the key of the sentence that names it
 * @param solution solved for the variable if it can be, and else for the time
 * @param inTime the variable as a sum of exponentials, if it is one
 * @param lasts the elapsed time at which the variable comes to rest for good; infinite if it never does
 */
record SolvedBalance(
        String method,
        List<IntegrationLine> lines,
        Equation solution,
        @Nullable ExponentialSum inTime,
        double lasts) {
    SolvedBalance(String method, List<IntegrationLine> lines, @Nullable ExponentialSum inTime) {
        this(method, lines, lines.get(lines.size() - 1).equation(), inTime, Double.POSITIVE_INFINITY);
    }
}
