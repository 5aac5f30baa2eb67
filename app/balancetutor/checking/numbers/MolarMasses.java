package balancetutor.checking.numbers;

import balancetutor.chemistry.AtomicWeights;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.model.Model;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.thermo.Species;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** The molar masses that a learner may use: the lesson's, the periodic table's or whole numbers, alone or folded together. */
public final class MolarMasses {
    private static final int MOST_PAIRED = 12;

    private final Flowsheet flowsheet;
    private final NumberCatalogue catalogue;

    private MolarMasses(Flowsheet flowsheet, NumberCatalogue catalogue) {
        this.flowsheet = flowsheet;
        this.catalogue = catalogue;
    }

    public static void addTo(
            NumberCatalogue catalogue, Flowsheet flowsheet, Collection<String> species, List<Reaction> reactions) {
        MolarMasses masses = new MolarMasses(flowsheet, catalogue);
        List<Species> weighed = masses.weighed(species);
        weighed.forEach(each -> masses.add(each, 1));
        if (weighed.size() <= MOST_PAIRED) {
            for (Species above : weighed) {
                weighed.forEach(below -> masses.addRatio(above, below, 1));
            }
        }
        reactions.stream().limit(MOST_PAIRED).forEach(masses::add);
    }

    /** How far the lesson's own molar masses are from conserving mass, as a share of a term. */
    public static double looseness(Model model) {
        Flowsheet flowsheet = model.flowsheet();
        double misfit = 0;
        for (Reaction reaction : flowsheet.reactions()) {
            if (model.stoichiometry().hasMolarMasses(reaction)) {
                Species last = flowsheet.species(
                        reaction.species().get(reaction.species().size() - 1));
                misfit = Math.max(
                        misfit,
                        Math.abs(model.stoichiometry().massMisfit(reaction)
                                / (reaction.coefficient(last.id()) * mass(last))));
            }
        }
        if (flowsheet.units().stream().anyMatch(ProcessUnit::isBalancedByElements)) {
            for (Species species : flowsheet.species()) {
                misfit =
                        Math.max(misfit, species.formula() == null ? 0 : Math.abs(tabled(species) / mass(species) - 1));
            }
        }
        return misfit >= 1e-12 ? Math.min(0.01, misfit) : 0;
    }

    private List<Species> weighed(Collection<String> ids) {
        return ids.stream()
                .map(flowsheet::species)
                .filter(species -> species.molarMass() != null)
                .toList();
    }

    private void add(Reaction reaction) {
        List<Species> weighed = weighed(reaction.species());
        for (Species species : weighed) {
            double coefficient = reaction.coefficient(species.id());
            add(species, Math.abs(coefficient));
            weighed.forEach(
                    other -> addRatio(species, other, Math.abs(coefficient / reaction.coefficient(other.id()))));
        }
    }

    private void add(Species species, double times) {
        for (double known : List.of(mass(species), tabled(species), Math.rint(mass(species)))) {
            add(times * known, times * mass(species));
        }
        Formula formula = species.formula();
        if (formula == null) {
            return;
        }
        formula.atoms().forEach((element, atoms) -> {
            double weight = AtomicWeights.of(element).orElse(0);
            for (double count : List.of(1.0, atoms)) {
                // A lesson with whole molar masses has whole atomic weights too.
                add(
                        count * Math.rint(weight),
                        count * (mass(species) == Math.rint(mass(species)) ? Math.rint(weight) : weight));
                add(count * weight, count * Math.rint(weight));
            }
        });
    }

    private void addRatio(Species above, Species below, double times) {
        double inLesson = times * mass(above) / mass(below);
        add(times * tabled(above) / tabled(below), inLesson);
        add(times * Math.rint(mass(above)) / Math.rint(mass(below)), inLesson);
    }

    private void add(double known, double inLesson) {
        if (Math.abs(known / inLesson - 1) <= 2 * TypedNumber.MOST_ROUNDING) {
            catalogue.add(KnownNumber.weight(known, inLesson));
        }
    }

    private static double mass(Species species) {
        return Objects.requireNonNullElse(species.molarMass(), Double.NaN);
    }

    private static double tabled(Species species) {
        return species.formula() == null || species.formula().holdsSites()
                ? mass(species)
                : species.formula().molarMass();
    }
}
