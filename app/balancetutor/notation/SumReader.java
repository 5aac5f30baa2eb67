package balancetutor.notation;

import balancetutor.algebra.Parser;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.LinearCombination;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.thermo.Species;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads a sum of multiples of species or of reactions, exactly: {@code CO + 2 O2}, {@code (n[A] + n[B])/2}, {@code r3 = r1 + r2}. */
public final class SumReader {
    /** Text that is no such sum, and why. */
    public static final class Unreadable extends Exception {
        private static final long serialVersionUID = 1;

        private final transient Phrase phrase;

        Unreadable(Phrase phrase) {
            super(phrase.key(), null, false, false);
            this.phrase = phrase;
        }

        public Phrase phrase() {
            return phrase;
        }
    }

    private static final int MOST_CHARACTERS = 600;

    /** The name of the term that has no name. */
    private static final String CONSTANT = "";

    private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)?|\\.\\d++");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}_]++(\\[[^\\]]*+\\])?|.", Pattern.DOTALL);
    private static final Pattern IS_CONSTANT = Pattern.compile("(?i)=\\s*+(const\\p{L}*+|cte)\\.?\\s*+$");
    private static final List<String> SPECIES_FORMS = List.of(
            "n[%s]",
            "n(%s)",
            "n_%s",
            "n%s",
            "[%s]",
            "θ[%s]",
            "θ(%s)",
            "θ_%s",
            "θ%s",
            "theta[%s]",
            "theta(%s)",
            "theta_%s",
            "C[%s]",
            "c[%s]");

    /** Each way of writing a name, and the ids that it may mean. */
    private final Map<String, Set<String>> spellings;

    private final Phrase known;
    private final String text;
    private int at;
    private int depth;

    private SumReader(Map<String, Set<String>> spellings, Phrase known, String typed) throws Unreadable {
        this.spellings = spellings;
        this.known = known;
        if (typed.length() > MOST_CHARACTERS) {
            throw new Unreadable(Phrase.of("network.too-long").with("limit", MOST_CHARACTERS));
        }
        text = plain(typed);
    }

    /** A sum of amounts of species, by id or formula; names change with the language. It may be set equal to a number or to "const". */
    public static LinearCombination quantity(String typed, Network network) throws Unreadable {
        Map<String, Set<String>> spellings = new HashMap<>();
        for (Species species : network.species()) {
            Formula formula = species.formula();
            if (formula != null) {
                learn(spellings, formula.text(), species.id());
                learn(spellings, "n[" + formula.text() + "]", species.id());
            }
            SPECIES_FORMS.forEach(form -> learn(spellings, form.replace("%s", species.id()), species.id()));
        }
        network.speciesIds().forEach(id -> spellings.put(plain(id), Set.of(id)));
        Phrase known = Phrase.of("network.known-species").withAll("names", network.speciesIds(), Mention.Text::new);
        SumReader reader =
                new SumReader(spellings, known, IS_CONSTANT.matcher(typed).replaceFirst(""));
        LinearCombination sum = reader.sum();
        if (reader.take("=") && !isConstant(reader.sum())) {
            throw new Unreadable(Phrase.of("network.one-side"));
        }
        reader.expectEnd();
        LinearCombination weights = sum.over(network.speciesIds());
        if (weights.isZero()) {
            throw new Unreadable(Phrase.of("network.no-species").then(known));
        }
        return weights;
    }

    /** An equation between sums of reactions, as the multiples that it says add up to nothing. */
    public static LinearCombination relation(String typed, Network network) throws Unreadable {
        NetworkNames names = new NetworkNames(network, true);
        Set<String> ids = network.stoichiometry().keySet();
        Map<String, Set<String>> spellings = new HashMap<>();
        ids.forEach(id -> List.of("r%s", "r_%s", "r[%s]", "r(%s)", "r %s")
                .forEach(form -> learn(spellings, form.replace("%s", id), id)));
        ids.forEach(id -> spellings.put(plain(names.label(id)), Set.of(id)));
        Phrase known =
                Phrase.of("network.known-reactions").withAll("names", ids, id -> new Mention.Text(names.label(id)));
        SumReader reader = new SumReader(spellings, known, typed);
        LinearCombination left = reader.sum();
        if (!reader.take("=")) {
            reader.expectEnd();
            throw new Unreadable(Phrase.of("network.no-equals").then(known));
        }
        LinearCombination right = reader.sum();
        reader.expectEnd();
        LinearCombination relation = left.plus(right, BigFraction.MINUS_ONE);
        if (left.names().contains(CONSTANT) || right.names().contains(CONSTANT)) {
            throw new Unreadable(Phrase.of("network.bare-number").then(known));
        } else if (relation.isZero()) {
            throw new Unreadable(Phrase.of("network.says-nothing"));
        }
        return relation;
    }

    private static void learn(Map<String, Set<String>> spellings, String name, String id) {
        if (!name.isBlank()) {
            spellings.computeIfAbsent(plain(name), unused -> new TreeSet<>()).add(id);
        }
    }

    /** With plain digits for subscripts, and one spelling of each sign. */
    private static String plain(String typed) {
        String spaced = typed.replaceAll("[¼-¾⅓-⅞]", "($0)");
        return Normalizer.normalize(spaced, Normalizer.Form.NFKC)
                .replaceAll("[−–]", "-")
                .replaceAll("[·×⋅]", "*")
                .replace('⁄', '/')
                .replaceAll("\\s++", " ")
                .replace("[ ", "[")
                .replace(" ]", "]")
                .strip();
    }

    private static boolean isConstant(LinearCombination sum) {
        return sum.names().stream().allMatch(CONSTANT::equals);
    }

    private LinearCombination sum() throws Unreadable {
        LinearCombination sum = LinearCombination.ZERO;
        boolean negative = false;
        do {
            negative ^= take("-");
            take("+");
            sum = sum.plus(product(), negative ? BigFraction.MINUS_ONE : BigFraction.ONE);
            negative = take("-");
        } while (negative || take("+"));
        return sum;
    }

    private LinearCombination product() throws Unreadable {
        LinearCombination product = operand();
        while (true) {
            if (take("/")) {
                LinearCombination divisor = operand();
                if (!isConstant(divisor) || divisor.isZero()) {
                    throw new Unreadable(Phrase.of("network.not-linear"));
                }
                product = product.times(divisor.get(CONSTANT).reciprocal());
            } else if (take("*")
                    || (isConstant(product) && (text.startsWith("(", at) || nameHere() != null || startsWord()))) {
                LinearCombination factor = take("-") ? operand().times(BigFraction.MINUS_ONE) : operand();
                if (!isConstant(product) && !isConstant(factor)) {
                    throw new Unreadable(Phrase.of("network.not-linear"));
                }
                product =
                        isConstant(factor) ? product.times(factor.get(CONSTANT)) : factor.times(product.get(CONSTANT));
            } else {
                return product;
            }
        }
    }

    private boolean startsWord() {
        return at < text.length() && Character.isLetter(text.charAt(at));
    }

    private LinearCombination operand() throws Unreadable {
        skipSpace();
        String name = nameHere();
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (name != null) {
            Set<String> ids = meanings(name);
            if (ids.size() > 1) {
                throw new Unreadable(
                        Phrase.of("network.ambiguous").with("text", name).withAny("names", ids, Mention.Text::new));
            }
            at += name.length();
            return LinearCombination.of(ids.iterator().next());
        } else if (number.lookingAt() && !THOUSANDS.matcher(number.group()).matches()) {
            at = number.end();
            return LinearCombination.of(CONSTANT)
                    .times(LinearCombination.fraction(
                            new BigDecimal(number.group().replace(',', '.'))));
        } else if (depth < Parser.MAX_DEPTH && take("(")) {
            depth++;
            LinearCombination inner = sum();
            depth--;
            if (!take(")")) {
                throw at == text.length() ? new Unreadable(Phrase.of("network.unclosed")) : stuck();
            }
            return inner;
        }
        throw stuck();
    }

    /** The longest name that is written here, in any case. */
    private @Nullable String nameHere() {
        int longest = 0;
        for (String name : spellings.keySet()) {
            if (name.length() > longest
                    && text.regionMatches(ignoresCase(name), at, name, 0, name.length())
                    && endsAt(name, at + name.length())
                    && !NUMBER.matcher(name).matches()) {
                longest = name.length();
            }
        }
        return longest == 0 ? null : text.substring(at, at + longest);
    }

    /** NO2 must not be taken for nO2, the amount of oxygen. */
    private static boolean ignoresCase(String name) {
        return !(name.length() > 1 && name.charAt(0) == 'n' && Character.isLetterOrDigit(name.charAt(1)));
    }

    /** A closing star is a site only where no factor follows, for {@code CO* 2} is a product. */
    private boolean endsAt(String name, int end) {
        String after = name.endsWith("*") ? text.substring(end).strip() : text.substring(end);
        return after.isEmpty() || !(Character.isLetterOrDigit(after.charAt(0)) || "_[(".indexOf(after.charAt(0)) >= 0);
    }

    /** The case matters only where it tells names apart, as with CO and Co. */
    private Set<String> meanings(String name) {
        Set<String> loose = new TreeSet<>();
        spellings.forEach((spelling, ids) -> loose.addAll(spelling.equalsIgnoreCase(name) ? ids : Set.of()));
        return spellings.getOrDefault(name, loose);
    }

    private Unreadable stuck() {
        Matcher word = WORD.matcher(text).region(at, text.length());
        if (!word.lookingAt()) {
            return new Unreadable(Phrase.of("network.cut-short").then(known));
        }
        boolean misplaced = nameHere() != null || !startsWord();
        Phrase what =
                Phrase.of(misplaced ? "network.misplaced" : "network.unknown").with("text", word.group());
        return new Unreadable(misplaced ? what : what.then(known));
    }

    private void expectEnd() throws Unreadable {
        skipSpace();
        if (at < text.length()) {
            throw stuck();
        }
    }

    private boolean take(String sign) {
        skipSpace();
        // After a number, a star with nothing to multiply is the free site.
        boolean found = text.startsWith(sign, at) && !(sign.equals("*") && nameHere() != null);
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpace() {
        at += text.startsWith(" ", at) ? 1 : 0;
    }
}
