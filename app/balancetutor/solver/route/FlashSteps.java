package balancetutor.solver.route;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.relation.Raoult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The way of Rachford and Rice through a flash of three species or more: each balance with Raoult's law put in gives a mole
 * fraction of the liquid from the two flows, so that only one letter is carried. Two species need no trial at all.
 */
record FlashSteps(Problem problem, KnownComposition composition) {
    private static final double COST = 0.6;

    List<RouteEquation> all() {
        List<RouteEquation> steps = new ArrayList<>();
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Raoult rule) {
                feedOf(rule).ifPresent(feed -> rule.species(problem).forEach(id -> steps.add(step(rule, feed, id))));
            }
        }
        return steps;
    }

    private Optional<Stream> feedOf(Raoult rule) {
        Flowsheet flowsheet = problem.flowsheet();
        String drum = flowsheet.stream(rule.vapour()).from();
        if (drum == null
                || !drum.equals(flowsheet.stream(rule.liquid()).from())
                || flowsheet.unit(drum).isReactor()) {
            return Optional.empty();
        }
        List<Stream> feeds = flowsheet.inlets(drum);
        return feeds.size() == 1
                        && flowsheet.outlets(drum).size() == 2
                        && flowsheet.stream(rule.liquid()).species().size() > 2
                ? Optional.of(feeds.get(0))
                : Optional.empty();
    }

    private RouteEquation step(Raoult rule, Stream feed, String species) {
        Expr boiled = Quantity.MOLAR_FLOW
                .at(rule.vapour())
                .times(Quantity.VAPOUR_PRESSURE.at(rule.vapour(), species))
                .over(Quantity.PRESSURE.at(rule.vapour()));
        Expr fed = composition.handy(Quantity.MOLAR_FLOW.at(feed.id(), species));
        return new RouteEquation(
                new Equation(
                        Quantity.MOLE_FRACTION.at(rule.liquid(), species),
                        fed.over(Quantity.MOLAR_FLOW.at(rule.liquid()).plus(boiled))),
                Phrase.of("route.name.flash")
                        .with("species", problem.flowsheet().species(species)),
                Phrase.of("route.why.flash"),
                null,
                COST);
    }
}
