package balancetutor.tutor.stages.network;

import balancetutor.chemistry.ChemicalNotationException;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.LinearCombination;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.thermo.Species;
import balancetutor.tutor.Feedback;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;

/** Judges what a learner says about a reaction network, and names the mistake behind a wrong answer. */
public final class NetworkChecker {
    /** A sum that misses by less than this share of its terms has rounded coefficients. */
    private static final double ROUNDED = 0.005;

    private final Network network;
    private final NetworkNames names;

    public NetworkChecker(Network network) {
        this.network = network;
        names = new NetworkNames(network, false);
    }

    public Feedback rank(int said) {
        int reactions = network.reactions().size();
        if (said == network.rank()) {
            return Feedback.right(names.rank());
        } else if (said == reactions) {
            return wrong("every-reaction-independent", Phrase.of("network.rank.all"));
        } else if (said > reactions) {
            return wrong(
                    "wrong-rank",
                    Phrase.of(
                                    network.reactions().stream().anyMatch(Reaction::reversible)
                                            ? "network.rank.reverse"
                                            : "network.rank.above")
                            .with("reactions", reactions));
        }
        return wrong("wrong-rank", Phrase.of(said < network.rank() ? "network.rank.low" : "network.rank.high"));
    }

    public Feedback conservedCount(int said) {
        int species = network.species().size();
        if (said == species - network.rank()) {
            return Feedback.right(names.conservedCount());
        } else if (said == species - network.reactions().size()) {
            return wrong("every-reaction-independent", Phrase.of("network.count.reactions"));
        }
        long elements = network.elements().keySet().stream()
                .filter(element -> !Formula.isSite(element))
                .count();
        boolean sites = elements < network.elements().size();
        if (said > 0 && said == elements) {
            return wrong("elements-for-conserved", Phrase.of(sites ? "network.count.sites" : "network.count.elements"));
        }
        return wrong(
                "wrong-conserved-count",
                Phrase.of(
                        said
                                        == network.speciesIds().stream()
                                                        .filter(network::reacts)
                                                        .count()
                                                - network.rank()
                                ? "network.count.inerts"
                                : "network.count.other"));
    }

    /** Whether this sum of amounts is conserved. */
    public Feedback quantity(LinearCombination weights) {
        Phrase finding = names.conservation(weights);
        LinearCombination changes = network.changesOf(weights);
        if (changes.isZero()) {
            return Feedback.right(finding);
        } else if (isRounded(weights, network.stoichiometry().values())) {
            return Feedback.refused(Phrase.of("network.rounded"));
        }
        for (Network.Conserved law : network.conserved()) {
            LinearCombination whole = law.weights();
            List<String> missing = whole.names().stream()
                    .filter(id -> !weights.names().contains(id))
                    .toList();
            if (missing.size() == 1
                    && weights.names().size() > 1
                    && weights.isMultipleOf(whole.over(weights.names()))
                    && whole.names().containsAll(weights.names())) {
                Formula formula = network.species(missing.get(0)).formula();
                return wrong(
                        "species-left-out",
                        finding.then(Phrase.of(
                                formula != null && formula.isFreeSite() ? "network.free-site" : "network.left-out")));
            } else if (whole.names().equals(weights.names())
                    && isPlainSum(weights)
                    && !law.elements().isEmpty()) {
                return wrong(
                        "molecules-for-atoms",
                        finding.then(Phrase.of("network.weigh")
                                .with(
                                        "what",
                                        NetworkNames.element(law.elements().get(0)))));
            }
        }
        if (isPlainSum(weights)
                && network.speciesIds().stream().filter(network::reacts).allMatch(weights.names()::contains)) {
            return wrong("molecules-for-atoms", finding.then(Phrase.of("network.total-moles")));
        } else if (network.stoichiometry().values().stream()
                .anyMatch(column -> sizes(weights).isMultipleOf(sizes(column)) && !isPlainSum(weights))) {
            return wrong("reaction-for-quantity", finding.then(Phrase.of("network.coefficients")));
        }
        return wrong("not-conserved", finding);
    }

    /** Whether these multiples of the reactions add up to nothing. */
    public Feedback relation(LinearCombination multipliers) {
        LinearCombination rest = network.sumOf(multipliers);
        if (rest.isZero()) {
            return Feedback.right(Phrase.of("network.relation.right").with("relation", names.relation(multipliers)));
        } else if (isRounded(
                multipliers,
                network.speciesIds().stream()
                        .map(id -> network.changesOf(LinearCombination.of(id)))
                        .toList())) {
            return Feedback.refused(Phrase.of("network.rounded"));
        }
        Phrase finding = Phrase.of("network.relation.wrong")
                .withAll("species", rest.names(), id -> new Mention.Text(names.species(id)));
        for (String reaction : multipliers.names()) {
            if (network.sumOf(multipliers.plus(
                            LinearCombination.of(reaction),
                            multipliers.get(reaction).multiply(-2)))
                    .isZero()) {
                return wrong(
                        "reaction-direction",
                        finding.then(Phrase.of("network.relation.sign").with("reaction", names.label(reaction))));
            }
        }
        return wrong("wrong-reaction-sum", finding);
    }

    /**
     * Whether a typed reaction balances. It may name the network's species, or any formula.
     *
     * @param withSum whether to say, too, which of the network's reactions add up to it
     */
    public Feedback reaction(String typed, boolean withSum) {
        Map<String, Species> species = new LinkedHashMap<>();
        network.species().forEach(each -> species.put(each.id(), each));
        Reaction reaction;
        try {
            Reaction written = Reaction.parse(
                    "tried",
                    Normalizer.normalize(typed.replace("½", "1/2 "), Normalizer.Form.NFKC),
                    name -> known(name).isPresent());
            Map<String, Double> net = new LinkedHashMap<>();
            for (String name : written.species()) {
                Optional<Species> known = known(name.strip());
                Species each =
                        known.isPresent() ? known.get() : new Species(name.strip(), name, Formula.parse(name), null);
                species.putIfAbsent(each.id(), each);
                net.merge(each.id(), written.coefficient(name), Double::sum);
            }
            net.values().removeIf(coefficient -> coefficient == 0);
            reaction = new Reaction(written.id(), net, written.reversible());
        } catch (ChemicalNotationException e) {
            return Feedback.refused(
                    e.fault() == ChemicalNotationException.Fault.UNKNOWN_ELEMENT
                            ? Phrase.of("network.no-element").with("text", e.text())
                            : Phrase.of(e.key()).with("text", e.text()));
        }
        if (reaction.species().isEmpty()) {
            return Feedback.refused(Phrase.of("network.says-nothing"));
        }
        Network alone = Network.of(List.copyOf(species.values()), List.of(reaction));
        NetworkNames own = new NetworkNames(alone, false);
        Optional<Phrase> fault = own.imbalance(reaction);
        if (fault.isPresent()) {
            return wrong("unbalanced-reaction", fault.get());
        }
        boolean checked = !alone.atomCounts(reaction.id()).isEmpty();
        Phrase finding = Phrase.of(checked ? "network.tried.balanced" : "network.tried.unchecked")
                .with("equation", own.equation(reaction));
        if (withSum) {
            finding = finding.then(network.express(LinearCombination.of(reaction.coefficients()))
                    .map(sum -> Phrase.of("network.tried.sum").with("sum", names.reactions(sum)))
                    .orElse(Phrase.of("network.tried.new")));
        }
        return checked ? Feedback.right(finding) : Feedback.neutral(finding);
    }

    /** The species with this id, or else the only one with this formula. */
    private Optional<Species> known(String name) {
        List<Species> alike = network.species().stream()
                .filter(each -> each.formula() != null && each.formula().text().equals(name))
                .toList();
        return network.species().stream()
                .filter(each -> each.id().equals(name))
                .findFirst()
                .or(() -> alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty());
    }

    private static boolean isRounded(LinearCombination sum, Collection<LinearCombination> against) {
        return !sum.isWhole()
                && against.stream()
                        .allMatch(each -> Math.abs(each.dot(sum).doubleValue())
                                <= ROUNDED * sizes(each).dot(sizes(sum)).doubleValue());
    }

    private static boolean isPlainSum(LinearCombination sum) {
        return Set.copyOf(sum.terms().values()).size() == 1;
    }

    private static LinearCombination sizes(LinearCombination sum) {
        Map<String, BigFraction> sizes = new LinkedHashMap<>(sum.terms());
        sizes.replaceAll((name, value) -> value.abs());
        return new LinearCombination(sizes);
    }

    private static Feedback wrong(String mistake, Phrase message) {
        return Feedback.wrong(mistake, message);
    }
}
