package balancetutor.dynamics.closed;

import balancetutor.algebra.DefiniteIntegral;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;

/** One line of an integration: what is done, and the equation that it gives. */
public record IntegrationLine(Phrase caption, Equation equation) {
    static IntegrationLine of(String step, Expr left, Expr right) {
        return new IntegrationLine(Phrase.of("integration.step." + step), new Equation(left, right));
    }

    /** Whether it sets up the integrals. A hint shows the lines as far as that. */
    public boolean hasIntegral() {
        return equation.residual().nodes().stream().anyMatch(node -> DefiniteIntegral.in(node) != null);
    }
}
