package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.Origin;
import balancetutor.notation.Dimensions;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides the verdict on one typed equation: classifies it, and if it is false, looks for the mistake. */
final class VerdictSearch {
    private final VolumeContext volumeContext;
    private final Equation typed;
    private final Map<Expr, TypedNumber> numerals;
    private final List<Judgement> accepted;
    private final Problem problem;
    private final RoundedEquation claim;
    private final Classification classification;

    VerdictSearch(
            VolumeContext volumeContext, Equation typed, Map<Expr, TypedNumber> numerals, List<Judgement> accepted) {
        this.volumeContext = volumeContext;
        this.typed = typed;
        this.numerals = numerals;
        this.accepted = accepted;
        problem = volumeContext.variables().solution().problem();
        claim = volumeContext.claim(
                volumeContext.traces().replacedIn(inMagnitudes(typed, volumeContext.signs())), numerals, false);
        Classification found = volumeContext.classifier().of(claim);
        // The slack for a lesson's rounded molar masses is too wide for an energy balance.
        if (found.isEnergyBalance() && claim.looseness() > 0) {
            found = volumeContext.classifier().of(volumeContext.asEnergy(claim, numerals, false));
        } else if (!claim.isMaterial()
                && (found instanceof Classification.Result || found instanceof Classification.Elsewhere)) {
            found = volumeContext
                    .classifier()
                    .here()
                    .of(generous())
                    .filter(Classification::isEnergyBalance)
                    .orElse(found);
        }
        classification = found instanceof Classification.False && !claim.isBare()
                ? withPressureRestored().orElse(found)
                : found;
    }

    private Optional<Classification> withPressureRestored() {
        return volumeContext
                .withPressureRestored(claim)
                .flatMap(restored -> volumeContext.classifier().here().of(restored))
                .filter(Classification::isEnergyBalance);
    }

    private Equation inMagnitudes(Equation equation, SignConvention signs) {
        if (signs == SignConvention.MAGNITUDES) {
            return equation;
        }
        return equation.substitute(symbol -> signs.signOf(symbol, problem.flowsheet()) < 0 ? symbol.negated() : symbol);
    }

    private RoundedEquation generous() {
        return volumeContext.claim(inMagnitudes(typed, volumeContext.signs()), numerals, true);
    }

    boolean isShown() {
        return isShown(classification);
    }

    private static boolean isShown(Classification classification) {
        return classification instanceof Classification.Follows follows && follows.shown();
    }

    Judgement.Builder assess() {
        Optional<Dimensions.Clash> clash = Dimensions.definiteClash(typed, numerals, problem);
        if (clash.isPresent()
                && (classification instanceof Classification.False
                        || !(!claim.isMaterial() || mayHideAFactor(clash.get())))) {
            return volumeContext.explanations().clash(clash.get());
        } else if (classification instanceof Classification.False) {
            return refusal();
        }
        // An equation that holds only within rounding, and at one point, may be a mistake that happens to be small.
        boolean doubtful = classification instanceof Classification.Result result
                ? !result.exact()
                : classification instanceof Classification.Follows follows && !follows.exact();
        List<MistakeCandidate> mistakeCandidates =
                doubtful && !claim.isBare() ? volumeContext.diagnosis().byMutation(claim) : List.of();
        return mistakeCandidates.isEmpty() ? toTrue(classification) : toMistake(mistakeCandidates);
    }

    /**
     * Whether a clash of dimensions may come from an unwritten factor of 1: a flow or a ratio of 1, or two atoms over
     * hydrogen's 2 g/mol. An author's own equation may clash too.
     */
    private boolean mayHideAFactor(Dimensions.Clash clash) {
        Datum basis = volumeContext.variables().solution().basis();
        boolean massForMoles = clash.ofOdd().amount() != clash.ofUsual().amount()
                && clash.ofOdd().mass() != clash.ofUsual().mass();
        return problem.given().stream().anyMatch(datum -> datum.value() == 1 && Quantity.isExtensive(datum.symbol()))
                || (basis != null && basis.value() == 1)
                || (massForMoles
                        && problem.flowsheet().species().stream()
                                .anyMatch(species -> species.molarMass() != null && species.molarMass() < 2.1))
                || problem.flowsheet().streams().stream().anyMatch(stream -> Objects.equals(stream.density(), 1.0))
                || volumeContext.classifier().here().basis().stream()
                        .anyMatch(right -> right.is(Origin.Kind.RELATION)
                                && Dimensions.likelyClash(right.equation(), Map.of(), problem)
                                        .isPresent());
    }

    private Judgement.Builder toTrue(Classification found) {
        if (found instanceof Classification.Identity identity) {
            return Judgement.of(Verdict.REDUNDANT, volumeContext.explanations().identity(identity.claim()));
        } else if (found instanceof Classification.Elsewhere elsewhere) {
            String key = keyOf(elsewhere);
            Phrase message = volumeContext.explanations().here(key).withVolume("other", elsewhere.volume());
            return Judgement.of(
                            Verdict.ELSEWHERE,
                            elsewhere.name() == null ? message : message.with("name", elsewhere.name()))
                    .named(elsewhere.name(), null)
                    .belongingTo(elsewhere.volume());
        }
        return found instanceof Classification.Follows follows ? toConsequence(follows) : result("check.result");
    }

    private static String keyOf(Classification.Elsewhere elsewhere) {
        if (elsewhere.volume().equals(Problem.PROCESS)) {
            return "check.elsewhere-process";
        }
        return elsewhere.name() == null ? "check.elsewhere" : "check.elsewhere-named";
    }

    private Judgement.Builder toConsequence(Classification.Follows follows) {
        if (follows.isEnergyBalance() && !volumeContext.showsEnergy(claim)) {
            return result("check.result");
        }
        Optional<List<Integer>> sources = !follows.shown()
                        && follows.direction().slopes().isEmpty()
                ? Optional.empty()
                : volumeContext
                        .classifier()
                        .here()
                        .independence()
                        .sources(
                                follows.direction(),
                                accepted.stream().map(Judgement::direction).toList());
        Phrase name = follows.shown() ? volumeContext.explanations().nameOf(follows) : null;
        Origin origin = follows.single() == null ? null : follows.single().origin();
        Judgement sameBalance = accepted.stream()
                .filter(each -> follows.isEnergyBalance() && Objects.equals(each.origin(), origin))
                .findFirst()
                .orElse(null);
        if (sameBalance != null) {
            return Judgement.of(
                            Verdict.REDUNDANT,
                            volumeContext
                                    .explanations()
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
            return Judgement.of(Verdict.REDUNDANT, message).named(name, origin);
        } else if (name == null) {
            return result("check.result");
        }
        Judgement.Builder judgement = Judgement.of(
                        Verdict.CORRECT, Phrase.of("check.correct").with("name", name))
                .named(name, origin)
                .along(follows.direction());
        return follows.coarse() ? judgement.note(Phrase.of("check.coarse")) : judgement;
    }

    /**
     * The reply to an equation that is false as typed. It may be right by the other sign convention or with coarser
     * rounding, be a known mistake, or be simply false.
     */
    private Judgement.Builder refusal() {
        Optional<Judgement.Builder> otherSigns = byOtherSigns();
        if (otherSigns.isPresent()) {
            return otherSigns.get();
        }
        RoundedEquation generous = generous();
        Classification rounded =
                generous.hasMoreSlackThan(claim) ? volumeContext.classifier().of(generous) : classification;
        OwnBasis ownBasis = new OwnBasis(volumeContext.variables(), claim.equation());
        if (claim.isBare() && !(rounded instanceof Classification.False)) {
            return toTrue(rounded);
        } else if (claim.isBare() ? ownBasis.fits() : ownBasis.isStated()) {
            return result("check.own-basis");
        }
        List<MistakeCandidate> mistakeCandidates = !claim.isMaterial() ? energyMistakes(generous) : List.of();
        if (mistakeCandidates.isEmpty() && !claim.isMaterial() && rounded.isEnergyBalance()) {
            return toTrue(rounded);
        } else if (mistakeCandidates.isEmpty()) {
            mistakeCandidates = volumeContext
                    .diagnosis()
                    .of(typed, claim, equation -> inMagnitudes(equation, volumeContext.signs()));
        }
        RoundedEquation widest = generous;
        if (mistakeCandidates.isEmpty()
                && claim.isMaterial()
                && !claim.isBare()
                && volumeContext.classifier().here().energy().isPresent()) {
            // With every enthalpy put in as a number, nothing in its symbols says that it is an energy balance.
            widest = volumeContext.asEnergy(generous, numerals, true);
            Optional<Classification> energy = volumeContext
                    .classifier()
                    .here()
                    .of(widest)
                    .filter(found ->
                            found.isEnergyBalance() || (found instanceof Classification.Follows && !isShown(found)));
            if (energy.isPresent()) {
                return toTrue(energy.get());
            }
            mistakeCandidates = volumeContext.energyMistakes(widest);
        }
        if (!mistakeCandidates.isEmpty()) {
            return toMistake(mistakeCandidates);
        } else if (hasForm(rounded)) {
            return toTrue(rounded);
        }
        return withOneDatumRounded(widest).orElseGet(() -> withoutKnownMistake(ownBasis));
    }

    private static boolean hasForm(Classification found) {
        return found instanceof Classification.Identity || found instanceof Classification.Elsewhere || isShown(found);
    }

    private Optional<Judgement.Builder> byOtherSigns() {
        Predicate<Expr> usedUp =
                node -> node instanceof Symbol symbol && SignConvention.SIGNED.signOf(symbol, problem.flowsheet()) < 0;
        return typed.symbols().stream()
                .filter(usedUp)
                .findFirst()
                .flatMap(first -> volumeContext
                        .classifier()
                        .here()
                        .of(claim.with(inMagnitudes(typed, volumeContext.signs().other())))
                        .filter(VerdictSearch::isShown)
                        .map(other -> Judgement.wrong(
                                        Mistakes.GENERATION_SIGN,
                                        Phrase.of("mistake.generation-sign."
                                                        + volumeContext
                                                                .signs()
                                                                .name()
                                                                .toLowerCase(Locale.ROOT))
                                                .with(
                                                        "species",
                                                        problem.flowsheet().species(first.index(1)))
                                                .with("symbol", first))
                                .marking(usedUp)
                                .named(volumeContext.explanations().nameOf((Classification.Follows) other), null)
                                .rightByOtherSigns()));
    }

    /**
     * The reply to an equation that holds only if a number equal to a datum is taken as rounded. That may be chance, or
     * a small error beside that datum, so it is neither accepted nor called wrong.
     */
    private Optional<Judgement.Builder> withOneDatumRounded(RoundedEquation widest) {
        return volumeContext.rounding().withOneDatumRounded(widest, numerals).entrySet().stream()
                .filter(each -> claim.isBare()
                        ? volumeContext.classifier().isTrue(each.getValue())
                        : hasForm(volumeContext.classifier().of(each.getValue())))
                .findFirst()
                .map(each -> claim.isBare()
                        ? result("check.result")
                        : Judgement.of(
                                Verdict.RESULT,
                                Phrase.of("check.datum-rounded").with("number", Expr.of(each.getKey()))));
    }

    private Judgement.Builder withoutKnownMistake(OwnBasis ownBasis) {
        CheckedVariables variables = volumeContext.variables();
        if (variables.solution().isSolved() && claim.equation().holds(variables::reference, variables.disagreement())) {
            // Data that repeat each other, rounded, leave no one set of true values.
            return result("check.result");
        } else if (ownBasis.fits()) {
            return result("check.own-basis");
        }
        return Dimensions.likelyClash(typed, numerals, problem)
                .filter(clash -> claim.isMaterial())
                .map(volumeContext.explanations()::clash)
                .orElseGet(() -> volumeContext.explanations().unexplained(claim.equation()));
    }

    private static Judgement.Builder result(String key) {
        return Judgement.of(Verdict.RESULT, Phrase.of(key));
    }

    /** A mistake that needs generous rounding to fit is no better than the right balance, if that fits too. */
    private List<MistakeCandidate> energyMistakes(RoundedEquation generous) {
        List<MistakeCandidate> mistakeCandidates = volumeContext.energyMistakes(claim);
        return mistakeCandidates.isEmpty()
                        && generous.hasMoreSlackThan(claim)
                        && volumeContext.classifier().here().of(generous).isEmpty()
                ? volumeContext.energyMistakes(generous)
                : mistakeCandidates;
    }

    private Judgement.Builder toMistake(List<MistakeCandidate> mistakeCandidates) {
        MistakeCandidate first = mistakeCandidates.get(0);
        Predicate<Expr> marks = node -> mistakeCandidates.stream()
                .anyMatch(
                        mistakeCandidate -> mistakeCandidate.mutation().marks().test(node));
        Judgement.Builder judgement = Judgement.wrong(
                        first.mistake().code(), first.mutation().message().get())
                .marking(marks)
                .named(first.right() == null ? null : first.right().name(), null);
        return mistakeCandidates.size() == 1
                ? judgement
                : judgement
                        .note(Phrase.of("check.second-mistake"))
                        .note(mistakeCandidates.get(1).mutation().message().get());
    }
}
