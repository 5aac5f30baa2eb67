package balancetutor.process;

import balancetutor.algebra.Expr;

/** A further result that the problem asks for. */
public record Find(String id, String label, Expr expression) {}
