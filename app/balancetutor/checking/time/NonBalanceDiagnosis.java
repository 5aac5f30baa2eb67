package balancetutor.checking.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.repairs.Repair;
import balancetutor.checking.repairs.RepairSearch;
import balancetutor.checking.repairs.UnknownCause;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Phrase;
import balancetutor.notation.TypedNumber;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.units.Constants;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Diagnoses an equation that is not a balance: it may be true only along the solution, an approximation, or a mistake.
 */
final class NonBalanceDiagnosis {
    /** What the integrator's error leaves of an equation that is true along the solution. */
    private static final double INTEGRATED = 1e-6;

    private static final double SOLVED_FORM = 5e-5;
    /** Trying every mistake on an equation with more variables written in it takes seconds. */
    private static final int MOST_DIAGNOSED = 40;

    private static final int MOST_PAIRED = 24;
    private static final double APPROXIMATE = 0.02;

    private final Simulation simulation;
    private final Dynamics dynamics;
    private final ProcessUnit unit;
    private final SampledStates samples;
    private final ValidityChecks validity;
    private final NumberRule rule;
    private final boolean steady;

    NonBalanceDiagnosis(
            Simulation simulation, ProcessUnit unit, SampledStates samples, ValidityChecks validity, NumberRule rule) {
        this.simulation = simulation;
        this.unit = unit;
        this.samples = samples;
        this.validity = validity;
        this.rule = rule;
        dynamics = simulation.dynamics();
        steady = unit.model() == ProcessUnit.Model.CSTR;
    }

    Judgement.Builder of(RoundedEquation claim, Map<Expr, TypedNumber> numerals) {
        Equation equation = claim.equation();
        boolean differential =
                !ValidityChecks.derivativesIn(equation.residual()).isEmpty();
        boolean onCurve = validity.on(
                        claim,
                        steady ? samples.curve.subList(0, 1) : samples.curve,
                        differential || steady ? INTEGRATED : SOLVED_FORM)
                .isPresent();
        if (steady && differential) {
            return onCurve
                    ? result("steady-derivative")
                    : Judgement.wrong("steady-accumulation", message("steady-accumulation"))
                            .markingTerms(termsWithDerivatives(equation));
        } else if (onCurve) {
            return result(steady ? "solved" : "integrated");
        } else if (occurrences(equation) > MOST_DIAGNOSED) {
            return other(claim, differential);
        }
        return (differential || steady ? Optional.<Judgement.Builder>empty() : withoutAccumulation(claim))
                .or(() -> differential || steady ? mutant(claim) : atOneMoment(claim))
                .or(() -> validity.with(
                                rule.read(equation, numerals, NumberRule.Slack.COARSE),
                                steady ? samples.curve : samples.conserving,
                                StatePoint::rate)
                        .map(fitted -> inexact("coarse")))
                .or(() -> celsius(equation, numerals))
                .or(() -> validity.nearly(equation, APPROXIMATE)
                        ? Optional.of(inexact("approximation"))
                        : Optional.empty())
                .or(() -> differential || steady ? repaired(claim).or(() -> twoMutants(claim)) : Optional.empty())
                .orElseGet(() -> other(claim, differential));
    }

    private Optional<Judgement.Builder> repaired(RoundedEquation claim) {
        TimeRepairGround ground = new TimeRepairGround(dynamics, unit, samples, validity, rule);
        return ground.frozenVariable(claim)
                .or(() -> new RepairSearch(ground, claim).likeliest())
                .map(Repair::judgement);
    }

    /** Two mistakes in one balance, each in a term of its own. */
    private Optional<Judgement.Builder> twoMutants(RoundedEquation claim) {
        List<TransientMistakes.Mutant> mutants = TransientMistakes.of(dynamics, unit).stream()
                .filter(mutant -> mutant.meant() != null && mutant.term() != null)
                .limit(MOST_PAIRED)
                .toList();
        for (int i = 0; i < mutants.size(); i++) {
            for (TransientMistakes.Mutant second : mutants.subList(i + 1, mutants.size())) {
                TransientMistakes.Mutant first = mutants.get(i);
                if (Objects.equals(first.meant(), second.meant()) && !Objects.equals(first.term(), second.term())) {
                    TransientMistakes.Mutant both = first.and(second, dynamics.holdupsOf(unit));
                    if (fits(claim, both, 2) && fits(claim, both, samples.conserving.size())) {
                        return Optional.of(Judgement.wrong(both.code(), both.message()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean fits(RoundedEquation claim, TransientMistakes.Mutant mutant, int points) {
        return (steady
                        ? validity.combining(claim, spoilt(mutant), samples.free.subList(0, Math.max(4, points)))
                        : validity.with(
                                claim, samples.conserving.subList(0, points), validity.ratesBy(mutant.balances())))
                .isPresent();
    }

    private Phrase message(String key) {
        return Phrase.of("time-check." + key).withVolume("volume", unit.id());
    }

    private Judgement.Builder inexact(String key) {
        return Judgement.of(Verdict.INEXACT, message(key));
    }

    private Judgement.Builder result(String key) {
        return Judgement.of(Verdict.RESULT, message(key));
    }

    private static List<Expr> termsWithDerivatives(Equation equation) {
        return ValidityChecks.terms(equation).stream()
                .filter(term -> !ValidityChecks.derivativesIn(term).isEmpty())
                .toList();
    }

    private Optional<Judgement.Builder> withoutAccumulation(RoundedEquation claim) {
        List<TransientBalance> transientBalances = dynamics.holdupsOf(unit);
        if (!Vessels.isVessel(unit)
                || transientBalances.stream()
                        .noneMatch(transientBalance -> validity.combining(
                                        claim, List.of(transientBalance.net()), samples.conserving)
                                .isPresent())) {
            return Optional.empty();
        }
        List<TransientProblem.Sought> sought = dynamics.description().sought();
        boolean asked =
                !sought.isEmpty() && sought.stream().allMatch(each -> each.moment() == TransientProblem.Moment.STEADY);
        return Optional.of(
                asked || (occurrences(claim.equation()) == 1 && atRest(claim) && hasLoneSide(claim.equation()))
                        ? result("at-rest")
                        : Judgement.wrong("missing-accumulation", message("missing-accumulation")));
    }

    /** Whether it is solved for something of the unit's own. */
    private boolean hasLoneSide(Equation equation) {
        return List.of(equation.left(), equation.right()).stream()
                .anyMatch(side -> side instanceof Symbol symbol
                        && !dynamics.basesOf(symbol).isEmpty()
                        && (symbol.indices().isEmpty() || symbol.index(0).equals(unit.id())));
    }

    /** How many times a varying quantity occurs in the equation. */
    long occurrences(Equation equation) {
        return equation.residual().nodes().stream()
                .filter(node ->
                        node instanceof Symbol && !dynamics.basesOf(node).isEmpty())
                .count();
    }

    private boolean atRest(RoundedEquation claim) {
        Expr residual = claim.equation().residual();
        return Vessels.isVessel(unit)
                && simulation
                        .steady()
                        // Where all has run out, any multiple of one amount equals any other.
                        .filter(rest -> occurrences(claim.equation()) == 1
                                || residual.magnitude(rest::value)
                                        > INTEGRATED * residual.magnitude(samples.curve.get(0)::value))
                        .flatMap(rest -> validity.on(claim, List.of(rest), SOLVED_FORM))
                        .isPresent();
    }

    private Optional<Judgement.Builder> atOneMoment(RoundedEquation claim) {
        if (occurrences(claim.equation()) == 1
                && validity.on(claim, List.of(simulation.at(0)), INTEGRATED).isPresent()) {
            return Optional.of(result("at-start"));
        } else if (validity.on(claim, List.of(simulation.at(1)), INTEGRATED).isPresent()) {
            return Optional.of(result("at-end"));
        }
        return hasLoneSide(claim.equation()) && atRest(claim) ? Optional.of(result("at-rest")) : Optional.empty();
    }

    Optional<Judgement.Builder> mutant(RoundedEquation claim) {
        Equation equation = claim.equation();
        // In a stirred tank, two mistakes may lead to the same root; the one with the learner's number of terms is
        // likelier.
        int typed = termCount(equation.residual());
        // A mistake in the total balance also shows in a concentration, but is unlikely to be what is wrong with a
        // species' balance.
        boolean ofSpecies = equation.residual().symbols().stream()
                .anyMatch(symbol -> symbol.indices().size() == 2);
        return TransientMistakes.of(dynamics, unit).stream()
                .sorted(Comparator.comparingInt(mutant -> unlikelihood(ofSpecies, mutant, typed)))
                .filter(mutant -> fits(claim, mutant, samples.conserving.size()))
                .findFirst()
                .map(mutant -> Judgement.wrong(mutant.code(), mutant.message())
                        .named(mutant.meant() == null ? null : TimeChecker.nameOf(mutant.meant(), dynamics))
                        .markingTerms(
                                ValidityChecks.derivativesIn(mutant.culprit()).isEmpty()
                                        ? ValidityChecks.terms(equation).stream()
                                                .filter(term -> isLike(term, mutant.culprit()))
                                                .toList()
                                        : termsWithDerivatives(equation)));
    }

    /** A sort key that puts the likelier mistakes first. */
    private int unlikelihood(boolean ofSpecies, TransientMistakes.Mutant mutant, int typed) {
        if (!steady) {
            if (ofSpecies && mutant.meant() != null && mutant.meant().subject() == TransientBalance.Subject.VOLUME) {
                return 1;
            }
            return 0;
        }
        if (mutant.meant() == null) {
            return Integer.MAX_VALUE;
        }
        return Math.abs(typed - termCount(spoilt(mutant).get(0)));
    }

    private List<Expr> spoilt(TransientMistakes.Mutant mutant) {
        List<Expr> nets = mutant.balances().stream().map(Equation::right).toList();
        return mutant.meant() == null
                ? nets
                : List.of(nets.get(dynamics.holdupsOf(unit).indexOf(mutant.meant())));
    }

    /** How many terms there are once the brackets are multiplied out. */
    private static int termCount(Expr expr) {
        IntStream parts = expr.operands().stream().mapToInt(NonBalanceDiagnosis::termCount);
        if (expr instanceof Expr.Sum) {
            return parts.sum();
        }
        return expr.isNumber(0) ? 0 : parts.max().orElse(1);
    }

    /** Whether a typed term is the culprit but for a constant factor. */
    private boolean isLike(Expr term, Expr culprit) {
        DoubleSummaryStatistics ratios = samples.conserving.stream()
                .mapToDouble(point -> Math.abs(point.value(term) / point.value(culprit)))
                .summaryStatistics();
        return ValidityChecks.derivativesIn(term).isEmpty()
                && Double.isFinite(ratios.getMax())
                && ratios.getMin() > (1 - 1e-6) * ratios.getMax();
    }

    /** Tries the numbers that could be temperatures in °C as kelvins: each alone, all that the lesson states, and all that stand beside a T. */
    private Optional<Judgement.Builder> celsius(Equation equation, Map<Expr, TypedNumber> numerals) {
        if (dynamics.units().differ(QuantityKind.TEMPERATURE_DIFFERENCE)) {
            return Optional.empty();
        }
        List<Expr> bare = equation.residual().nodes().stream()
                .filter(node -> numerals.containsKey(node) && numerals.get(node).offset() == 0)
                .toList();
        List<Double> stated = new ArrayList<>();
        List<Symbol> temperatures =
                new ArrayList<>(dynamics.description().given().keySet());
        temperatures.addAll(dynamics.initial().keySet());
        temperatures.stream()
                .filter(Quantity.TEMPERATURE::names)
                .forEach(symbol -> stated.add(simulation.at(0).value(symbol) - Constants.ZERO_CELSIUS));
        stated.addAll(stated.isEmpty() ? List.of() : List.of(25.0));
        List<List<Expr>> choices = new ArrayList<>(
                bare.stream().limit(stated.isEmpty() ? 0 : 12).map(List::of).toList());
        choices.add(bare.stream()
                .filter(node ->
                        stated.stream().anyMatch(degrees -> Math.abs(degrees - ((Expr.Num) node).value()) < 0.5))
                .toList());
        List<Expr> beside = new ArrayList<>();
        equation.residual().walk(node -> {
            List<Expr> terms =
                    node instanceof Expr.Sum ? ValidityChecks.terms(new Equation(node, Expr.ZERO)) : List.of();
            if (terms.stream().anyMatch(term -> term instanceof Symbol symbol && Quantity.TEMPERATURE.names(symbol))) {
                terms.stream()
                        .filter(term -> numerals.containsKey(term) && bare.contains(term))
                        .forEach(beside::add);
            }
        });
        choices.add(beside);
        for (List<Expr> choice : choices) {
            Equation mended =
                    equation.map(side -> side.rewrite(node -> choice.stream().anyMatch(each -> each == node)
                            ? Expr.of(((Expr.Num) node).value() + Constants.ZERO_CELSIUS)
                            : node));
            if (!choice.isEmpty()
                    && validity.with(
                                    rule.read(mended, numerals, NumberRule.Slack.QUOTED),
                                    steady ? samples.curve : samples.conserving,
                                    StatePoint::rate)
                            .isPresent()) {
                return Optional.of(Judgement.wrong(
                                "celsius-for-kelvin",
                                message(dynamics.units().differ(QuantityKind.TEMPERATURE) ? "absolute" : "celsius"))
                        .markingTerms(choice));
            }
        }
        return Optional.empty();
    }

    private Judgement.Builder other(RoundedEquation claim, boolean differential) {
        StatePoint point = samples.curve.get(0);
        double left = point.value(claim.equation().left());
        double right = point.value(claim.equation().right());
        Phrase message =
                Double.isFinite(left - right) ? UnknownCause.of(left, right, steady, claim) : message("no-value");
        String advice;
        if (steady) {
            advice = "advice-steady";
        } else if (differential) {
            advice = "advice";
        } else {
            advice = "advice-derivative";
        }
        return Judgement.wrong("other", message.then(message(advice)));
    }
}
