package balancetutor.model.material;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.List;
import java.util.Map;

/** How much of each species a reaction forms or uses up, in the lesson's terms. */
public final class Stoichiometry {
    private final Problem problem;
    private final Flowsheet flowsheet;

    public Stoichiometry(Problem problem) {
        this.problem = problem;
        this.flowsheet = problem.flowsheet();
    }

    /** Whether the reaction's extent has a meaning: in a mass lesson, {@code A -> B} may come with no molar masses. */
    public boolean hasExtent(Reaction reaction) {
        return !problem.isByMass() || hasMolarMasses(reaction);
    }

    public boolean hasMolarMasses(Reaction reaction) {
        return reaction.coefficients().keySet().stream()
                .allMatch(species -> flowsheet.species(species).molarMass() != null);
    }

    /** The generation of a species, as a magnitude in the lesson's flow unit, per unit of extent. */
    public Expr perExtent(Reaction reaction, String species) {
        double coefficient = Math.abs(reaction.coefficient(species));
        if (!problem.isByMass() || coefficient == 0) {
            return Expr.of(coefficient);
        } else if (!hasMolarMasses(reaction)) {
            return Expr.ONE;
        }
        double misfit = massMisfit(reaction);
        List<String> products = reaction.products();
        return misfit != 0 && !products.isEmpty() && species.equals(products.get(products.size() - 1))
                ? Expr.of(coefficient * molarMass(species) - misfit)
                : Expr.of(coefficient).times(Quantity.MOLAR_MASS.at(species));
    }

    /** Mass formed less mass used up, by the lesson's rounded molar masses. The last product takes this up. */
    public double massMisfit(Reaction reaction) {
        double misfit = 0;
        double size = 0;
        for (Map.Entry<String, Double> term : reaction.coefficients().entrySet()) {
            misfit += term.getValue() * molarMass(term.getKey());
            size += Math.abs(term.getValue()) * molarMass(term.getKey());
        }
        return Math.abs(misfit) > 1e-13 * size ? misfit : 0;
    }

    /** The generation as a magnitude, in the lesson's reaction variables and flow unit. */
    public Expr generation(Reaction reaction, String species) {
        return problem.usesExtents()
                ? perExtent(reaction, species).times(Quantity.EXTENT.at(reaction.id()))
                : Quantity.GENERATION.at(reaction.id(), species);
    }

    /** The same as a flow of this kind, mass or molar. */
    public Expr generation(Reaction reaction, String species, Quantity flow) {
        if (flow == problem.flow()) {
            return generation(reaction, species);
        }
        Symbol molarMass = Quantity.MOLAR_MASS.at(species);
        if (!problem.isByMass()) {
            return molarMass.times(generation(reaction, species));
        }
        return problem.usesExtents() && perExtent(reaction, species).symbols().contains(molarMass)
                ? Expr.of(Math.abs(reaction.coefficient(species))).times(Quantity.EXTENT.at(reaction.id()))
                : generation(reaction, species).over(molarMass);
    }

    /** The equation that the generations of two species are in stoichiometric proportion. */
    public ProcessEquation proportion(Reaction reaction, String species, String reference) {
        return new ProcessEquation(
                new Origin(Origin.Kind.STOICHIOMETRY, reaction.id(), species),
                new Equation(extentFrom(reaction, species), extentFrom(reaction, reference)));
    }

    /** The extent, by way of one species' generation. */
    public Expr extentFrom(Reaction reaction, String species) {
        return Quantity.GENERATION.at(reaction.id(), species).over(perExtent(reaction, species));
    }

    private double molarMass(String species) {
        Double molarMass = flowsheet.species(species).molarMass();
        return molarMass == null ? Double.NaN : molarMass;
    }
}
