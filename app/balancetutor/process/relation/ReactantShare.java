package balancetutor.process.relation;

/** A relation that says what share of a reactant is used up in a unit or the plant. Mistakes about conversion ask this. */
public interface ReactantShare {
    String over();

    /** Known once the problem has been solved, if the lesson only speaks of the limiting reactant. */
    String reactant();

    double value();
}
