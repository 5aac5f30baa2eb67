package balancetutor.process;

import balancetutor.algebra.Expr;
import balancetutor.thermo.Species;

/** What one relation writes its equations with. A {@code flow} is {@link Quantity#MASS_FLOW} or the molar one. */
public interface RuleContext {
    Problem problem();

    /** The id of the relation. */
    String id();

    /** A stated figure of the equation for this subject. It keeps a name, so that the checker and the solver can vary it. */
    Expr figure(String subject, double value);

    /** The flow of a species into a unit or the plant. */
    Expr fed(String over, String species, Quantity flow);

    /** The net amount that the reactions inside a unit or the plant form. */
    Expr formed(String over, String species, Quantity flow);

    Expr usedUp(String over, String species, Quantity flow);

    /** The stated figure of a relation that has one equation. */
    default Expr figure(double value) {
        return figure(RelationRule.WHOLE, value);
    }

    default Flowsheet flowsheet() {
        return problem().flowsheet();
    }

    default Species species(String id) {
        return flowsheet().species(id);
    }
}
