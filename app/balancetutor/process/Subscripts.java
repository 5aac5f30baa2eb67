package balancetutor.process;

import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.thermo.Species;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts subscripts into chemical formulas: CO2 becomes CO₂. */
public final class Subscripts {
    private static final Pattern ATOM_COUNT = Pattern.compile("(?<=[\\p{L})\\]])\\d++(?!\\.\\d++(?!H2O))");

    private Subscripts() {}

    /** A formula with its counts of atoms lowered. Decimal counts stay on the line, for want of a lowered point. */
    public static String inFormula(String formula) {
        return ATOM_COUNT
                .matcher(formula)
                .replaceAll(count -> count.group()
                        .chars()
                        .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                        .collect(Collectors.joining()));
    }

    /** The id, with subscripts where it is the species' formula or, like {@code CO2_S}, starts with it. */
    public static String symbolOf(Species species) {
        Formula formula = species.formula();
        String stem = species.id().replaceFirst("_.*", "");
        return formula != null
                        && formula.text()
                                .replaceFirst("\\*++(_.*)?$|\\((s|l|g|aq)\\)$", "")
                                .equals(stem)
                ? inFormula(stem) + species.id().substring(stem.length())
                : species.id();
    }

    /**
     * What stands for a species in a reaction. An id such as N or W would be read as an atom, so this is its formula, or its name
     * if it has none or shares it with an isomer. Only the A, B, C and D of a textbook's made-up reaction stay as they are.
     */
    public static String inReaction(String id, Reaction reaction, Flowsheet flowsheet) {
        // A draft's reaction may name what is not declared yet.
        if (!flowsheet.hasSpecies(id)) {
            return id;
        }
        Species species = flowsheet.species(id);
        Formula formula = species.formula();
        if (formula == null) {
            boolean madeUp = reaction.species().stream()
                    .allMatch(each -> each.matches("[A-D]")
                            && (!flowsheet.hasSpecies(each)
                                    || flowsheet.species(each).formula() == null));
            return madeUp ? id : species.name();
        }
        boolean shared = flowsheet.species().stream()
                .anyMatch(other -> !other.id().equals(id)
                        && other.formula() != null
                        && other.formula().text().equals(formula.text()));
        return shared && !formula.text().equals(id) ? species.name() : inFormula(formula.text());
    }
}
