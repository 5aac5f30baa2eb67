package balancetutor.model.balance;

import balancetutor.algebra.Equation;

/** An equation and where it comes from. The table counts these, the solver solves them, and the hints describe them. */
public record ProcessEquation(Origin origin, Equation equation) {}
