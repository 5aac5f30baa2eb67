package balancetutor.chemistry;

import balancetutor.algebra.Parser;
import balancetutor.chemistry.ChemicalNotationException.Fault;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a reaction's equation into net coefficients. */
final class ReactionParser {
    private static final Pattern ARROW = Pattern.compile("(<=>|<->|[⇌⇄↔])|--?>|=>|[=→⟶]");
    private static final Pattern SPACED = Pattern.compile("(.*?[^\\s*])[\\s*]++([^\\s*]++)");
    private static final Pattern COEFFICIENT = Pattern.compile("(\\d++(?:[.,]\\d++)?|\\.\\d++)(?: ?/ ?(\\d++))?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private record Term(double coefficient, String species) {}

    private ReactionParser() {}

    static Reaction parse(String id, String written, Predicate<String> isSpecies) throws ChemicalNotationException {
        if (written.length() > Parser.MAX_LENGTH) {
            throw new ChemicalNotationException(Fault.TOO_LONG, "");
        }
        String text = written.replace('\u00a0', ' ').replace("½", "1/2 ");
        Matcher arrow = ARROW.matcher(text);
        if (!arrow.find()) {
            throw new ChemicalNotationException(Fault.NO_ARROW, text);
        }
        boolean reversible = arrow.group(1) != null;
        String[] sides = {text.substring(0, arrow.start()), text.substring(arrow.end())};
        if (arrow.find()) {
            throw new ChemicalNotationException(Fault.SEVERAL_ARROWS, text);
        }
        Map<String, Double> net = new LinkedHashMap<>();
        for (int side = 0; side < 2; side++) {
            for (String piece : sides[side].split("\\+", -1)) {
                if (piece.isBlank()) {
                    throw new ChemicalNotationException(Fault.MISSING_TERM, text);
                }
                Term term = term(piece.strip(), isSpecies);
                double signed = side == 0 ? -term.coefficient() : term.coefficient();
                double sum = net.getOrDefault(term.species(), 0.0) + signed;
                net.put(term.species(), Math.abs(sum) <= 1e-13 * term.coefficient() ? 0 : sum);
            }
        }
        net.values().removeAll(Set.of(0.0));
        if (net.isEmpty() || Collections.min(net.values()) > 0 || Collections.max(net.values()) < 0) {
            throw new ChemicalNotationException(Fault.NO_CHANGE, text);
        }
        return new Reaction(id, Collections.unmodifiableMap(net), reversible);
    }

    private static Term term(String text, Predicate<String> isSpecies) throws ChemicalNotationException {
        if (isSpecies.test(text)) {
            return new Term(1, text);
        }
        Matcher spaced = SPACED.matcher(text);
        if (spaced.matches()) {
            double coefficient = coefficient(spaced.group(1));
            if (Double.isNaN(coefficient)) {
                throw new ChemicalNotationException(Fault.BAD_TERM, text);
            }
            return new Term(coefficient, spaced.group(2));
        }
        // Ids may start with digits, so each place where the number could end is tried.
        Term known = null;
        Term longest = new Term(1, text);
        for (int end = 1; end < text.length() && "0123456789.,/()".indexOf(text.charAt(end - 1)) >= 0; end++) {
            double coefficient = coefficient(text.substring(0, end));
            if (!Double.isNaN(coefficient)) {
                longest = new Term(coefficient, text.substring(end));
                if (isSpecies.test(longest.species())) {
                    if (known != null) {
                        throw new ChemicalNotationException(Fault.AMBIGUOUS_TERM, text);
                    }
                    known = longest;
                }
            }
        }
        return known != null ? known : longest;
    }

    /** The coefficient that the text gives. NaN unless it is a number above zero. */
    private static double coefficient(String text) {
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = COEFFICIENT.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
        if (!parts.matches() || THOUSANDS.matcher(parts.group(1)).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(parts.group(1).replace(',', '.'))
                / (parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2)));
        return value > 0 && Double.isFinite(value) ? value : Double.NaN;
    }
}
