package balancetutor.model.material;

import balancetutor.algebra.Expr;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.family.Shorthand;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.relation.ReactantShare;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** X for a conversion and rho for a density. */
record MaterialShorthands(Problem problem, ControlVolume volume) {
    private static final String CONVERSION = "X f χ conv";

    List<Shorthand> all() {
        List<Shorthand> shorthands = new ArrayList<>();
        Map<String, Double> stated = new LinkedHashMap<>();
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof ReactantShare share && isOver(share)) {
                stated.putIfAbsent(share.reactant(), share.value());
            }
        }
        Set<String> reactants = new LinkedHashSet<>(stated.keySet());
        volume.reactions().forEach(reaction -> reactants.addAll(reaction.reactants()));
        reactants.removeIf(species -> carried(volume.inlets(), species).isNumber(0));
        for (String species : reactants) {
            Expr fed = carried(volume.inlets(), species);
            Double figure = stated.get(species);
            List<Shorthand> conversion = figure == null
                    ? Shorthand.of(
                            CONVERSION,
                            List.of(fed.minus(carried(volume.outlets(), species))
                                    .over(fed)))
                    : Shorthand.ofNumber(CONVERSION, figure, QuantityKind.PURE);
            shorthands.addAll(
                    Shorthand.ofSpecies(conversion, problem.flowsheet().species(species)));
            // With no species it is the one whose conversion is stated, or the only reactant.
            if (stated.size() == 1 ? figure != null : reactants.size() == 1) {
                shorthands.addAll(conversion);
            }
        }
        List<Stream> dense = volume.streams().stream()
                .filter(stream -> stream.density() != null)
                .toList();
        for (Stream stream : dense) {
            String texts = "rho# ρ#".replace("#", stream.id().replace("_", ""));
            boolean shared = dense.stream().allMatch(other -> Objects.equals(other.density(), stream.density()));
            shorthands.addAll(Shorthand.ofNumber(
                    shared ? texts + " rho ρ" : texts, Objects.requireNonNull(stream.density()), QuantityKind.DENSITY));
        }
        return shorthands;
    }

    /** A plant of one unit is that unit. */
    private boolean isOver(ReactantShare share) {
        return share.over().equals(volume.id()) || problem.flowsheet().units().size() == 1;
    }

    private Expr carried(List<Stream> streams, String species) {
        Quantity flow = problem.flow();
        return Expr.sum(streams.stream()
                .filter(stream -> stream.carries(species))
                .map(stream -> flow.at(stream.id(), species))
                .toList());
    }
}
