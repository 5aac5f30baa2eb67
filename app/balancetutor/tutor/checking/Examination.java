package balancetutor.tutor.checking;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Origin;
import balancetutor.method.SignConvention;
import balancetutor.process.Datum;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.tutor.checking.mistakes.Mistakes;
import balancetutor.tutor.notation.Dimensions;
import balancetutor.tutor.notation.Numeral;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The way of one typed equation to its verdict. */
final class Examination {
    private final Bench bench;
    private final Equation typed;
    private final Map<Expr, Numeral> numerals;
    private final List<Judgement> accepted;
    private final Problem problem;
    private final Claim claim;
    private final Finding finding;

    Examination(Bench bench, Equation typed, Map<Expr, Numeral> numerals, List<Judgement> accepted) {
        this.bench = bench;
        this.typed = typed;
        this.numerals = numerals;
        this.accepted = accepted;
        problem = bench.variables().solution().problem();
        claim = bench.claim(bench.traces().replacedIn(inMagnitudes(typed, bench.signs())), numerals, false);
        Finding found = bench.whereabouts().of(claim);
        // The slack for a lesson's rounded molar masses is too wide for an energy balance.
        if (found.isEnergyBalance() && claim.looseness() > 0) {
            found = bench.whereabouts().of(bench.asEnergy(claim, numerals, false));
        } else if (claim.isThermal() && (found instanceof Finding.Result || found instanceof Finding.Elsewhere)) {
            found = bench.whereabouts()
                    .here()
                    .of(generous())
                    .filter(Finding::isEnergyBalance)
                    .orElse(found);
        }
        finding = found instanceof Finding.False && !claim.isBare()
                ? withPressureRestored().orElse(found)
                : found;
    }

    private Optional<Finding> withPressureRestored() {
        return bench.withPressureRestored(claim)
                .flatMap(restored -> bench.whereabouts().here().of(restored))
                .filter(Finding::isEnergyBalance);
    }

    private Equation inMagnitudes(Equation equation, SignConvention signs) {
        return signs == SignConvention.MAGNITUDES
                ? equation
                : equation.substitute(
                        symbol -> signs.signOf(symbol, problem.flowsheet()) < 0 ? symbol.negated() : symbol);
    }

    private Claim generous() {
        return bench.claim(inMagnitudes(typed, bench.signs()), numerals, true);
    }

    boolean isShown() {
        return isShown(finding);
    }

    private static boolean isShown(Finding finding) {
        return finding instanceof Finding.Follows follows && follows.shown();
    }

    Reply reply() {
        Optional<Dimensions.Clash> clash = Dimensions.definiteClash(typed, numerals, problem);
        if (clash.isPresent()
                && (finding instanceof Finding.False || !(claim.isThermal() || mayHideAFactor(clash.get())))) {
            return bench.explanations().clash(clash.get());
        } else if (finding instanceof Finding.False) {
            return refusal();
        }
        // What is true only thanks to slack at one point may be a mistake that happens to be small.
        boolean doubtful = finding instanceof Finding.Result result
                ? !result.exact()
                : finding instanceof Finding.Follows follows && !follows.exact();
        List<Suspect> suspects = doubtful && !claim.isBare() ? bench.diagnosis().byMutation(claim) : List.of();
        return suspects.isEmpty() ? toTrue(finding) : toMistake(suspects);
    }

    /** A flow or ratio of 1 leaves no trace as a number, nor do two atoms over hydrogen's 2 g/mol; an author's equation may clash too. */
    private boolean mayHideAFactor(Dimensions.Clash clash) {
        Datum basis = bench.variables().solution().basis();
        boolean massForMoles = clash.ofOdd().amount() != clash.ofUsual().amount()
                && clash.ofOdd().mass() != clash.ofUsual().mass();
        return problem.given().stream().anyMatch(datum -> datum.value() == 1 && Quantity.isExtensive(datum.symbol()))
                || (basis != null && basis.value() == 1)
                || (massForMoles
                        && problem.flowsheet().species().stream()
                                .anyMatch(species -> species.molarMass() != null && species.molarMass() < 2.1))
                || problem.flowsheet().streams().stream().anyMatch(stream -> Objects.equals(stream.density(), 1.0))
                || bench.whereabouts().here().basis().stream()
                        .anyMatch(right -> right.is(Origin.Kind.RELATION)
                                && Dimensions.likelyClash(right.equation(), Map.of(), problem)
                                        .isPresent());
    }

    private Reply toTrue(Finding found) {
        if (found instanceof Finding.Identity identity) {
            return new Reply(Verdict.REDUNDANT, bench.explanations().identity(identity.claim()));
        } else if (found instanceof Finding.Elsewhere elsewhere) {
            String key = elsewhere.volume().equals(Problem.PROCESS)
                    ? "check.elsewhere-process"
                    : elsewhere.name() == null ? "check.elsewhere" : "check.elsewhere-named";
            Phrase message = bench.explanations().here(key).withVolume("other", elsewhere.volume());
            return new Reply(
                            Verdict.ELSEWHERE,
                            elsewhere.name() == null ? message : message.with("name", elsewhere.name()))
                    .named(elsewhere.name(), null)
                    .belongingTo(elsewhere.volume());
        }
        return found instanceof Finding.Follows follows ? toConsequence(follows) : result("check.result");
    }

    private Reply toConsequence(Finding.Follows follows) {
        if (follows.isEnergyBalance() && !bench.showsEnergy(claim)) {
            return result("check.result");
        }
        Optional<List<Integer>> sources = !follows.shown()
                        && follows.direction().slopes().isEmpty()
                ? Optional.empty()
                : bench.whereabouts()
                        .here()
                        .independence()
                        .sources(
                                follows.direction(),
                                accepted.stream().map(Judgement::direction).toList());
        Phrase name = follows.shown() ? bench.explanations().nameOf(follows) : null;
        Origin origin = follows.single() == null ? null : follows.single().origin();
        Judgement sameBalance = accepted.stream()
                .filter(each -> follows.isEnergyBalance() && Objects.equals(each.origin(), origin))
                .findFirst()
                .orElse(null);
        if (sameBalance != null) {
            return new Reply(
                            Verdict.REDUNDANT,
                            bench.explanations()
                                    .here("check.energy-again")
                                    .with("equation", requireNonNull(sameBalance.equation())))
                    .named(name, origin);
        } else if (sources.isPresent()) {
            List<Integer> used = sources.get();
            Phrase message = Phrase.of(used.isEmpty() ? "check.data" : "check.redundant")
                    .with("count", used.size())
                    .withAll(
                            "equations",
                            used,
                            position -> new Mention.OfEquation(
                                    requireNonNull(accepted.get(position).equation())));
            return new Reply(Verdict.REDUNDANT, message).named(name, origin);
        } else if (name == null) {
            return result("check.result");
        }
        Reply reply = new Reply(Verdict.CORRECT, Phrase.of("check.correct").with("name", name))
                .named(name, origin)
                .along(follows.direction());
        return follows.coarse() ? reply.note(Phrase.of("check.coarse")) : reply;
    }

    /** It is false as typed: right by the other signs or with more slack, a known mistake, or just false. */
    private Reply refusal() {
        Optional<Reply> otherSigns = byOtherSigns();
        if (otherSigns.isPresent()) {
            return otherSigns.get();
        }
        Claim generous = generous();
        Finding rounded = generous.hasMoreSlackThan(claim) ? bench.whereabouts().of(generous) : finding;
        OwnBasis ownBasis = new OwnBasis(bench.variables(), claim.equation());
        if (claim.isBare() && !(rounded instanceof Finding.False)) {
            return toTrue(rounded);
        } else if (claim.isBare() ? ownBasis.fits() : ownBasis.isStated()) {
            return result("check.own-basis");
        }
        List<Suspect> suspects = claim.isThermal() ? energyMistakes(generous) : List.of();
        if (suspects.isEmpty() && claim.isThermal() && rounded.isEnergyBalance()) {
            return toTrue(rounded);
        } else if (suspects.isEmpty()) {
            suspects = bench.diagnosis().of(typed, claim, equation -> inMagnitudes(equation, bench.signs()));
        }
        Claim widest = generous;
        if (suspects.isEmpty()
                && !claim.isThermal()
                && !claim.isBare()
                && bench.whereabouts().here().energy().isPresent()) {
            // With every enthalpy put in as a number, nothing in its symbols says that it is an energy balance.
            widest = bench.asEnergy(generous, numerals, true);
            Optional<Finding> energy = bench.whereabouts()
                    .here()
                    .of(widest)
                    .filter(found -> found.isEnergyBalance() || (found instanceof Finding.Follows && !isShown(found)));
            if (energy.isPresent()) {
                return toTrue(energy.get());
            }
            suspects = bench.energyMistakes(widest);
        }
        if (!suspects.isEmpty()) {
            return toMistake(suspects);
        } else if (hasForm(rounded)) {
            return toTrue(rounded);
        }
        return withOneDatumRounded(widest).orElseGet(() -> withoutKnownMistake(ownBasis));
    }

    private static boolean hasForm(Finding found) {
        return found instanceof Finding.Identity || found instanceof Finding.Elsewhere || isShown(found);
    }

    private Optional<Reply> byOtherSigns() {
        Predicate<Expr> usedUp =
                node -> node instanceof Symbol symbol && SignConvention.SIGNED.signOf(symbol, problem.flowsheet()) < 0;
        return typed.symbols().stream()
                .filter(usedUp)
                .findFirst()
                .flatMap(first -> bench.whereabouts()
                        .here()
                        .of(claim.with(inMagnitudes(typed, bench.signs().other())))
                        .filter(Examination::isShown)
                        .map(other -> Reply.wrong(
                                        Mistakes.GENERATION_SIGN,
                                        Phrase.of("mistake.generation-sign."
                                                        + bench.signs().name().toLowerCase(Locale.ROOT))
                                                .with(
                                                        "species",
                                                        problem.flowsheet().species(first.index(1)))
                                                .with("symbol", first),
                                        usedUp)
                                .named(bench.explanations().nameOf((Finding.Follows) other), null)
                                .rightByOtherSigns()));
    }

    /**
     * One rounded number can equal a datum by chance, but a small error beside that datum looks just the same. So such an
     * equation is neither accepted nor called wrong.
     */
    private Optional<Reply> withOneDatumRounded(Claim widest) {
        return bench.rounding().withOneDatumRounded(widest, numerals).entrySet().stream()
                .filter(each -> claim.isBare()
                        ? bench.whereabouts().isTrue(each.getValue())
                        : hasForm(bench.whereabouts().of(each.getValue())))
                .findFirst()
                .map(each -> claim.isBare()
                        ? result("check.result")
                        : new Reply(
                                Verdict.RESULT,
                                Phrase.of("check.datum-rounded").with("number", Expr.of(each.getKey()))));
    }

    private Reply withoutKnownMistake(OwnBasis ownBasis) {
        Variables variables = bench.variables();
        if (variables.solution().isSolved() && claim.equation().holds(variables::reference, variables.disagreement())) {
            // Data that repeat each other, rounded, leave no one set of true values.
            return result("check.result");
        } else if (ownBasis.fits()) {
            return result("check.own-basis");
        }
        return Dimensions.likelyClash(typed, numerals, problem)
                .filter(clash -> !claim.isThermal())
                .map(bench.explanations()::clash)
                .orElseGet(() -> bench.explanations().unexplained(claim.equation()));
    }

    private static Reply result(String key) {
        return new Reply(Verdict.RESULT, Phrase.of(key));
    }

    /** A mistake that needs generous rounding to fit is no better than the right balance, if that fits too. */
    private List<Suspect> energyMistakes(Claim generous) {
        List<Suspect> suspects = bench.energyMistakes(claim);
        return suspects.isEmpty()
                        && generous.hasMoreSlackThan(claim)
                        && bench.whereabouts().here().of(generous).isEmpty()
                ? bench.energyMistakes(generous)
                : suspects;
    }

    private Reply toMistake(List<Suspect> suspects) {
        Suspect first = suspects.get(0);
        Predicate<Expr> marks = node ->
                suspects.stream().anyMatch(suspect -> suspect.slip().marks().test(node));
        Reply reply = Reply.wrong(first.mistake().code(), first.slip().message().get(), marks)
                .named(first.right() == null ? null : first.right().name(), null);
        return suspects.size() == 1
                ? reply
                : reply.note(Phrase.of("check.second-mistake"))
                        .note(suspects.get(1).slip().message().get());
    }
}
