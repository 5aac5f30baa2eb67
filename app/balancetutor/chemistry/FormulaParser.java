package balancetutor.chemistry;

import balancetutor.algebra.Parser;
import balancetutor.chemistry.ChemicalNotationException.Fault;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts the atoms of a formula by recursive descent. */
final class FormulaParser {
    private static final Pattern PHASE = Pattern.compile("\\((s|l|g|aq)\\)$");

    /** Two numbers that only a space, or a change from subscript to plain digits, keeps apart: {@code CuSO4 5H2O}. */
    private static final Pattern UNJOINED = Pattern.compile("[\\d₀-₉][\\s\\p{Z}]++\\d|[₀-₉]\\d");

    /** A closing star for each surface site that is held, and the name of their kind if there are several kinds. */
    private static final Pattern SITES = Pattern.compile("(?<!\\*)(\\*++)(_[\\p{L}\\p{Nd}]++)?$");

    private static final String JOINERS = "·•⋅∙*";

    private final String text;
    private int at;

    private FormulaParser(String text) {
        this.text = text;
    }

    static Formula parse(String written) throws ChemicalNotationException {
        if (written.length() > Parser.MAX_LENGTH) {
            throw new ChemicalNotationException(Fault.TOO_LONG, "");
        }
        Matcher sites = SITES.matcher(written.strip());
        if (!sites.find()) {
            return molecule(written);
        }
        String held = written.strip().substring(0, sites.start());
        Formula molecule = held.isEmpty() ? new Formula("", Map.of(), 0) : molecule(held);
        Map<String, Double> atoms = new LinkedHashMap<>(molecule.atoms());
        atoms.put("*" + Objects.requireNonNullElse(sites.group(2), ""), (double)
                sites.group(1).length());
        return new Formula(written.strip(), Collections.unmodifiableMap(atoms), molecule.molarMass());
    }

    private static Formula molecule(String written) throws ChemicalNotationException {
        Map<String, Double> atoms = new FormulaParser(plain(written)).parts();
        double mass = 0;
        for (Map.Entry<String, Double> entry : atoms.entrySet()) {
            mass += entry.getValue() * AtomicWeights.of(entry.getKey()).orElseThrow();
        }
        if (!(mass > 0 && Double.isFinite(mass))) {
            throw new ChemicalNotationException(Fault.BAD_COUNT, written);
        }
        return new Formula(written.strip(), Collections.unmodifiableMap(atoms), mass);
    }

    private static String plain(String written) throws ChemicalNotationException {
        if (UNJOINED.matcher(written).find()) {
            throw new ChemicalNotationException(Fault.UNJOINED_PARTS, written.strip());
        }
        StringBuilder plain = new StringBuilder();
        for (char c : written.toCharArray()) {
            if (JOINERS.indexOf(c) >= 0) {
                plain.append('·');
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                plain.append(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
            }
        }
        return AdductPoints.marked(PHASE.matcher(plain).replaceFirst(""));
    }

    private Map<String, Double> parts() throws ChemicalNotationException {
        Map<String, Double> atoms = new LinkedHashMap<>();
        while (true) {
            double times = count();
            add(atoms, group(0), times);
            if (at == text.length()) {
                return atoms;
            } else if (text.charAt(at++) != '·') {
                throw new ChemicalNotationException(Fault.UNMATCHED_BRACKET, text.substring(at - 1, at));
            }
        }
    }

    private Map<String, Double> group(int depth) throws ChemicalNotationException {
        if (depth > Parser.MAX_DEPTH) {
            throw new ChemicalNotationException(Fault.TOO_DEEP, "");
        }
        Map<String, Double> atoms = new LinkedHashMap<>();
        while (at < text.length() && ")]·".indexOf(text.charAt(at)) < 0) {
            Map<String, Double> piece = "([".indexOf(text.charAt(at)) >= 0 ? bracketed(depth) : Map.of(element(), 1.0);
            add(atoms, piece, count());
        }
        if (atoms.isEmpty()) {
            throw new ChemicalNotationException(Fault.NO_ATOMS, text);
        }
        return atoms;
    }

    private Map<String, Double> bracketed(int depth) throws ChemicalNotationException {
        char opening = text.charAt(at++);
        Map<String, Double> atoms = group(depth + 1);
        if (at == text.length() || text.charAt(at++) != (opening == '(' ? ')' : ']')) {
            throw new ChemicalNotationException(Fault.UNMATCHED_BRACKET, String.valueOf(opening));
        }
        return atoms;
    }

    private String element() throws ChemicalNotationException {
        int start = at;
        if (!Character.isLetter(text.charAt(at++))) {
            throw new ChemicalNotationException(Fault.STRAY_CHARACTER, Character.toString(text.codePointAt(start)));
        }
        while (at < text.length() && Character.isLowerCase(text.charAt(at))) {
            at++;
        }
        String element = text.substring(start, at);
        if (AtomicWeights.of(element).isEmpty()) {
            throw new ChemicalNotationException(Fault.UNKNOWN_ELEMENT, element);
        }
        return element;
    }

    private double count() throws ChemicalNotationException {
        int start = at;
        while (at < text.length() && "0123456789.".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        String digits = text.substring(start, at);
        if (digits.isEmpty()) {
            return 1;
        }
        // A leading zero is nearly always the letter O mistyped, as in C02.
        if (!Character.isDigit(digits.charAt(0))
                || digits.endsWith(".")
                || digits.indexOf('.') != digits.lastIndexOf('.')
                || (digits.startsWith("0") && !digits.startsWith("0."))
                || Double.parseDouble(digits) == 0) {
            throw new ChemicalNotationException(Fault.BAD_COUNT, digits);
        }
        return Double.parseDouble(digits);
    }

    private static void add(Map<String, Double> atoms, Map<String, Double> more, double times) {
        for (Map.Entry<String, Double> entry : more.entrySet()) {
            atoms.put(entry.getKey(), atoms.getOrDefault(entry.getKey(), 0.0) + times * entry.getValue());
        }
    }
}
