package balancetutor.solver.itinerary;

import balancetutor.algebra.Symbol;
import java.util.List;

/** Equations that are solved together for as many unknowns. A {@code dependent} one gives a discarded variable by difference. */
public record Block(List<Symbol> unknowns, List<WorkingEquation> equations, boolean dependent) {}
