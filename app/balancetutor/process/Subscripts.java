package balancetutor.process;

import balancetutor.chemistry.Formula;
import balancetutor.thermo.Species;
import java.util.Arrays;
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

    /** A line of a reaction that is written in ids with spaces between its terms, with subscripts put in. */
    public static String inReaction(String line, Flowsheet flowsheet) {
        return Arrays.stream(line.split(" ", -1))
                .map(word -> flowsheet.hasSpecies(word) ? symbolOf(flowsheet.species(word)) : word)
                .collect(Collectors.joining(" "));
    }
}
