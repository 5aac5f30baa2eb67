package balancetutor.solver.sequential;

/** Is told each pass in turn, and makes the guess for the next. */
interface TearUpdate {
    double[] next(double[] guessed, double[] calculated);
}
