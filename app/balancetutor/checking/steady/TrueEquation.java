package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.QuantityKind;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Says what a true equation is worth beside those that are accepted already. */
record TrueEquation(VolumeContext volumeContext, RoundedEquation claim, List<Judgement> accepted) {
    Judgement.Builder of(Classification found) {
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
        if (follows.isEnergyBalance() && !showsEnergy()) {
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

    static Judgement.Builder result(String key) {
        return Judgement.of(Verdict.RESULT, Phrase.of(key));
    }

    /** Whether a symbol or a number shows that it is about energy, and not a result that an energy balance helped to find. */
    private boolean showsEnergy() {
        // Enthalpies from a reference state of the learner's own are in no table, but there is one beside each stream.
        long streams = claim.equation().symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        return !claim.isMaterial()
                || (streams >= Math.max(2, volumeContext.volume().streams().size() - 1)
                        && claim.count(Expr.Num.class) >= 3)
                || claim.equation().residual().nodes().stream().anyMatch(this::quotesEnergy);
    }

    private boolean quotesEnergy(Expr node) {
        TypedNumber numeral = claim.numeralOf(node);
        return numeral != null
                && node instanceof Expr.Num number
                && volumeContext
                        .classifier()
                        .here()
                        .rule()
                        .catalogue()
                        .quotedBy(number.value(), NumberRule.reach(number.value(), numeral))
                        .stream()
                        .anyMatch(known -> known.isThermalProperty()
                                || known.kind() == QuantityKind.ENERGY_FLOW
                                || known.kind() == QuantityKind.TEMPERATURE_DIFFERENCE);
    }
}
