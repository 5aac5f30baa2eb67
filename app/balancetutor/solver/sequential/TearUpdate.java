package balancetutor.solver.sequential;

/** A method of convergence: it is given each pass in turn, and returns the tear streams' next guess. */
interface TearUpdate {
    double[] next(double[] guessed, double[] calculated);
}
