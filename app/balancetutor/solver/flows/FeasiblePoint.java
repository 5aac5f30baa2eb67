package balancetutor.solver.flows;

import balancetutor.algebra.Expr;

/** A point at which the balances hold, and how much of it the data fix. */
interface FeasiblePoint {
    /** The value here, fixed or not. */
    double evaluate(Expr expr);

    boolean fixes(Expr expr);

    boolean fixesEverything();
}
