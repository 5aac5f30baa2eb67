package balancetutor.solver.route;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Phrase;
import balancetutor.process.Datum;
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
 * fraction of the liquid from the two flows, so that only one letter is carried. Two species need no trial at all,
 * unless the temperature or the pressure is open too, as in an adiabatic flash: that is then the one letter, and the lever rule
 * gives the flows.
 */
record FlashSteps(Problem problem, KnownComposition composition) {
    private static final double COST = 0.6;

    List<RouteEquation> all() {
        List<RouteEquation> steps = new ArrayList<>();
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Raoult rule) {
                feedOf(rule).ifPresent(feed -> steps.addAll(steps(rule, feed)));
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
        return feeds.size() == 1 && flowsheet.outlets(drum).size() == 2 ? Optional.of(feeds.get(0)) : Optional.empty();
    }

    private List<RouteEquation> steps(Raoult rule, Stream feed) {
        if (problem.flowsheet().stream(rule.liquid()).species().size() > 2) {
            return rule.species(problem).stream()
                    .map(id -> step(rule, feed, id))
                    .toList();
        }
        boolean isAtGivenState = isGiven(Quantity.TEMPERATURE, rule) && isGiven(Quantity.PRESSURE, rule);
        return isAtGivenState || rule.species(problem).size() != 2
                ? List.of()
                : List.of(lever(rule, feed, rule.species(problem).get(0)));
    }

    private boolean isGiven(Quantity condition, Raoult rule) {
        return problem.given().stream()
                .map(Datum::symbol)
                .anyMatch(symbol ->
                        symbol.equals(condition.at(rule.vapour())) || symbol.equals(condition.at(rule.liquid())));
    }

    private RouteEquation lever(Raoult rule, Stream feed, String species) {
        Expr fed = composition.handy(Quantity.MOLE_FRACTION.at(feed.id(), species));
        Expr liquid = Quantity.MOLE_FRACTION.at(rule.liquid(), species);
        Expr vapour = Quantity.MOLE_FRACTION.at(rule.vapour(), species);
        return new RouteEquation(
                new Equation(
                        Quantity.MOLAR_FLOW.at(rule.vapour()),
                        Quantity.MOLAR_FLOW
                                .at(feed.id())
                                .times(fed.minus(liquid))
                                .over(vapour.minus(liquid))),
                Phrase.of("route.name.lever"),
                Phrase.of("route.why.lever").with("species", problem.flowsheet().species(species)),
                null,
                COST);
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
