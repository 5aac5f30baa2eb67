package balancetutor.model.network;

import static java.util.Objects.requireNonNull;

import balancetutor.chemistry.Formula;
import balancetutor.chemistry.LinearCombination;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Subscripts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;

/** How a network's species, reactions and sums are written, and its findings as phrases. */
public final class NetworkNames {
    private static final Set<String> NAMED_ELEMENTS =
            Set.of("C", "H", "O", "N", "S", "P", "Cl", "Na", "K", "Ca", "Fe", "Ar");
    private static final int MOST_DECIMALS = 10_000;

    private final Network network;
    private final boolean plain;
    private final Map<String, String> labels = new HashMap<>();

    /** @param plain with ids as they are typed, and no subscripts */
    public NetworkNames(Network network, boolean plain) {
        this.network = network;
        this.plain = plain;
        Set<String> taken = new HashSet<>(network.stoichiometry().keySet());
        for (String id : network.stoichiometry().keySet()) {
            // In a sum of reactions, an id such as 2 would be read as a multiplier.
            String label = id;
            while (Character.isDigit(id.charAt(0)) && !taken.add(label)) {
                label = "r" + label;
            }
            labels.put(id, label);
        }
    }

    public String species(String id) {
        return plain ? id : Subscripts.symbolOf(network.species(id));
    }

    /** What a reaction is called in a sum of reactions. */
    public String label(String reaction) {
        return requireNonNull(labels.get(reaction), reaction);
    }

    /** A short decimal such as 0.5, in the reader's notation, or else a fraction such as 1/3. */
    public Mention number(BigFraction value) {
        String sign;
        if (LinearCombination.signOf(value) >= 0) {
            sign = "";
        } else if (plain) {
            sign = "-";
        } else {
            sign = "−";
        }
        BigFraction size = value.abs();
        if (size.getDenominator().equals(BigInteger.ONE)) {
            return new Mention.Text(sign + size.getNumerator());
        }
        return size.multiply(MOST_DECIMALS).getDenominator().equals(BigInteger.ONE)
                        && size.doubleValue() < MOST_DECIMALS
                ? joined(new Mention.Text(sign), new Mention.Amount(size.doubleValue(), "", 8))
                : new Mention.Text(sign + size.getNumerator() + "/" + size.getDenominator());
    }

    public Mention quantity(LinearCombination weights) {
        return sum(weights.over(network.speciesIds()), this::species);
    }

    public Mention reactions(LinearCombination multipliers) {
        List<String> forwardsFirst = multipliers.names().stream()
                .sorted(Comparator.comparing(id -> LinearCombination.signOf(multipliers.get(id)) < 0))
                .toList();
        return sum(multipliers.over(forwardsFirst), this::label);
    }

    /** Such as CH₄ + 2 O₂ → CO₂ + 2 H₂O. */
    public Mention equation(Reaction reaction) {
        return equation(reaction, this::species);
    }

    /** The same with other words for the species. */
    public Mention equation(Reaction reaction, UnaryOperator<String> term) {
        LinearCombination column = LinearCombination.of(reaction.coefficients());
        return joined(
                joined(
                        sum(column.over(reaction.reactants()).times(BigFraction.MINUS_ONE), term),
                        new Mention.Text(arrow(reaction.reversible(), plain))),
                sum(column.over(reaction.products()), term));
    }

    private static String arrow(boolean reversible, boolean ascii) {
        if (reversible) {
            return ascii ? " <=> " : " ⇌ ";
        }
        return ascii ? " -> " : " → ";
    }

    /** Multiples of reactions that cancel, solved for the last of them: r3 = r1 + r2. */
    public Mention relation(LinearCombination multipliers) {
        List<String> held =
                List.copyOf(multipliers.over(network.stoichiometry().keySet()).names());
        String last = held.get(held.size() - 1);
        return joined(
                new Mention.Text(label(last) + " = "),
                reactions(multipliers
                        .over(held.subList(0, held.size() - 1))
                        .times(multipliers.get(last).reciprocal().negate())));
    }

    public static Phrase element(String element) {
        if (Formula.isSite(element)) {
            return element.length() == 1
                    ? Phrase.of("network.sites")
                    : Phrase.of("network.sites-of").with("kind", element.substring(2));
        }
        return NAMED_ELEMENTS.contains(element)
                ? Phrase.of("network.element." + element)
                : Phrase.of("network.atoms-of").with("element", element);
    }

    /** What a conserved sum counts: elements or sites, one species that does not react, or nothing with a name. */
    public Optional<Mention> meaning(LinearCombination weights) {
        List<String> elements = network.elementsCountedBy(weights);
        if (!elements.isEmpty()) {
            return Optional.of(new Mention.Several(
                    elements.stream().<Mention>map(NetworkNames::element).toList(), false));
        }
        return weights.names().size() == 1 ? Optional.of(Phrase.of("network.inert")) : Optional.empty();
    }

    /** Whether a sum is conserved, and else which reaction changes it first. */
    public Phrase conservation(LinearCombination weights) {
        LinearCombination changes = network.changesOf(weights);
        if (changes.isZero()) {
            Phrase yes = Phrase.of("network.is-conserved").with("quantity", quantity(weights));
            List<String> elements = network.elementsCountedBy(weights);
            return elements.isEmpty()
                    ? yes
                    : yes.then(Phrase.of("network.it-counts").withAll("what", elements, NetworkNames::element));
        }
        Reaction first = network.reactions().stream()
                .filter(each -> changes.names().contains(each.id()))
                .findFirst()
                .orElseThrow();
        BigFraction change = changes.get(first.id());
        return Phrase.of(LinearCombination.signOf(change) > 0 ? "network.raised" : "network.lowered")
                .with("quantity", quantity(weights))
                .with("reaction", label(first.id()))
                .with("equation", equation(first))
                .with("change", number(change.abs()));
    }

    /** The elements that a reaction fails on; empty if it balances, or if that cannot be told. */
    public Optional<Phrase> imbalance(Reaction reaction) {
        List<Network.AtomCount> failing = network.atomCounts(reaction.id()).stream()
                .filter(count -> !count.isBalanced())
                .toList();
        return failing.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrase.of("network.fails")
                        .with("equation", equation(reaction))
                        .withAll(
                                "counts",
                                failing,
                                count -> Phrase.of("network.fails-on")
                                        .with("element", element(count.element()))
                                        .with("left", number(count.left()))
                                        .with("right", number(count.right()))));
    }

    /** The check A·ν = 0 for all the reactions. */
    public List<Phrase> balance() {
        return isBalanced() ? List.of(Phrase.of("network.balanced")) : objections();
    }

    /** Whether every reaction can be checked, and passes. */
    public boolean isBalanced() {
        return objections().isEmpty();
    }

    private List<Phrase> objections() {
        List<Phrase> findings = new ArrayList<>();
        network.reactions().forEach(reaction -> imbalance(reaction).ifPresent(findings::add));
        List<String> unchecked = network.stoichiometry().keySet().stream()
                .filter(id -> network.atomCounts(id).isEmpty())
                .toList();
        if (!unchecked.isEmpty()) {
            findings.add(
                    Phrase.of("network.unchecked").withAll("reactions", unchecked, id -> new Mention.Text(label(id))));
        }
        return findings;
    }

    public Phrase rank() {
        return Phrase.of(network.dependent().isEmpty() ? "network.full-rank" : "network.rank")
                .with("count", network.reactions().size())
                .with("rank", network.rank());
    }

    public Phrase conservedCount() {
        return Phrase.of("network.conserved-count")
                .with("species", network.species().size())
                .with("rank", network.rank())
                .with("count", network.species().size() - network.rank());
    }

    private Mention sum(LinearCombination sum, UnaryOperator<String> name) {
        Mention text = new Mention.Text(sum.isZero() ? "0" : "");
        boolean first = true;
        for (Map.Entry<String, BigFraction> term : sum.terms().entrySet()) {
            String minus = plain ? "-" : "−";
            boolean negative = LinearCombination.signOf(term.getValue()) < 0;
            String sign = negative ? minus : "+";
            String leadingSign = negative ? minus : "";
            Mention next = new Mention.Text(first ? leadingSign : " " + sign + " ");
            if (!term.getValue().abs().equals(BigFraction.ONE)) {
                next = joined(joined(next, number(term.getValue().abs())), new Mention.Text(plain ? " " : "\u00a0"));
            }
            text = joined(text, joined(next, new Mention.Text(name.apply(term.getKey()))));
            first = false;
        }
        return text;
    }

    private static Mention joined(Mention first, Mention second) {
        return first instanceof Mention.Text left && second instanceof Mention.Text right
                ? new Mention.Text(left.text() + right.text())
                : Phrase.of("network.joined").with("first", first).with("second", second);
    }
}
