package balancetutor.solver.sequential;

/** Is told each pass in turn, and makes the guess for the next. */
interface Guesser {
    double[] next(double[] guessed, double[] calculated);
}
