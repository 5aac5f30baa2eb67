package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.checking.Judgement;
import balancetutor.checking.mistakes.GasLawSlip;
import balancetutor.message.Phrase;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Explains a false equation by one or two {@link GasLawSlip}s, if it is true once their figures are put right. */
record GasLawSearch(VolumeContext volumeContext, TypedEquation typed) {
    private static final int MOST_SUSPECTS = 6;
    private static final double NEARLY = 0.004;

    private record Suspect(Expr.Num number, GasLawSlip slip) {}

    Optional<Judgement.Builder> find() {
        List<Suspect> suspects = suspects();
        List<List<Suspect>> choices = new ArrayList<>();
        suspects.forEach(one -> choices.add(List.of(one)));
        for (int i = 0; i < suspects.size(); i++) {
            for (int j = 0; j < i; j++) {
                choices.add(List.of(suspects.get(j), suspects.get(i)));
            }
        }
        return choices.stream().filter(this::mends).findFirst().map(GasLawSearch::judgement);
    }

    /** The streams that the equation names come first. */
    private List<Suspect> suspects() {
        Solution solution = volumeContext.variables().solution();
        if (!solution.problem().conditions().areInUse()) {
            return List.of();
        }
        Set<Stream> streams = new LinkedHashSet<>();
        typed.equation().symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .forEach(id -> streams.add(solution.flowsheet().stream(id)));
        streams.addAll(volumeContext.volume().streams());
        List<Suspect> suspects = new ArrayList<>();
        for (Stream stream : streams) {
            for (GasLawSlip slip : GasLawSlip.in(stream, solution)) {
                for (Expr node : typed.equation().residual().nodes()) {
                    if (node instanceof Expr.Num number
                            && typed.numerals().containsKey(number)
                            && slip.isQuotedBy(number.value())) {
                        suspects.add(new Suspect(number, slip));
                    }
                }
            }
        }
        return suspects.subList(0, Math.min(MOST_SUSPECTS, suspects.size()));
    }

    private boolean mends(List<Suspect> chosen) {
        Map<Expr, TypedNumber> numerals = new IdentityHashMap<>(typed.numerals());
        Map<Expr, Expr> mended = new IdentityHashMap<>();
        for (Suspect suspect : chosen) {
            Expr right = Expr.of(suspect.number.value() * suspect.slip.factor());
            numerals.put(right, Objects.requireNonNull(numerals.get(suspect.number)));
            mended.put(suspect.number, right);
        }
        Equation equation = typed.equation().map(side -> side.rewrite(node -> mended.getOrDefault(node, node)));
        return volumeContext.readingsOf(new TypedEquation(equation, numerals, typed.xForY())).stream()
                .anyMatch(reading -> reading.equation().holds(volumeContext.variables()::reference, NEARLY));
    }

    private static Judgement.Builder judgement(List<Suspect> chosen) {
        GasLawSlip first = chosen.get(0).slip;
        Judgement.Builder judgement = Judgement.wrong(first.code(), first.message())
                .marking(node -> chosen.stream().anyMatch(suspect -> suspect.number.equals(node)));
        return chosen.size() == 1
                ? judgement
                : judgement
                        .note(Phrase.of("check.second-mistake"))
                        .note(chosen.get(1).slip.message());
    }
}
