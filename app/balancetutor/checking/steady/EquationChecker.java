package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.checking.Judgement;
import balancetutor.checking.UnitGradient;
import balancetutor.checking.VolumeChecker;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.message.Phrase;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.notation.Notation;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.steady.SteadySymbolTable;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import java.util.List;
import java.util.function.Supplier;

/**
 * Judges the equations that a learner writes for one control volume. The same input always gets the same answer. Keep one
 * for as long as the volume is worked on: it remembers its sample points.
 *
 * <p>For {@code Process}, the equations are the lesson's relations that count in no single unit.
 */
public final class EquationChecker implements VolumeChecker {
    private final Solution solution;
    private final Notation notation;
    private final VolumeContext volumeContext;

    public EquationChecker(Solution solution, ControlVolume volume, SignConvention signs) {
        this.solution = solution;
        notation = SteadySymbolTable.notation(solution.model(), volume);
        volumeContext = new VolumeContext(solution, volume, signs);
    }

    @Override
    public Notation notation() {
        return notation;
    }

    @Override
    public synchronized Judgement judge(String input, TypedEquation typed, List<Judgement> accepted) {
        VerdictSearch.Conclusion conclusion = new VerdictSearch(volumeContext, typed, accepted).conclude();
        Judgement.Builder judgement = conclusion.judgement();
        conclusion.reading().notes().forEach(judgement::note);
        if (typed.xForY()) {
            judgement.note(Phrase.of("check.x-for-y"));
        }
        return judgement.build(input, conclusion.reading().shown(), solution.flowsheet());
    }

    /** How many independent equations the volume has, given the data. */
    @Override
    public synchronized int needed() {
        return volumeContext.classifier().here().independence().rank();
    }

    /** None is missing once the accepted ones fix all that the volume can give, as atom balances do without extents. */
    @Override
    public synchronized int missing(List<Judgement> judgements) {
        List<UnitGradient> accepted = judgements.stream()
                .filter(Judgement::isCorrect)
                .map(Judgement::direction)
                .toList();
        return accepted.size() >= needed()
                        || volumeContext.classifier().here().independence().fixesStreams(accepted)
                ? 0
                : needed() - accepted.size();
    }

    /** Whether one of the engine's own equations would be judged correct after these. */
    public synchronized boolean adds(ProcessEquation derived, List<Judgement> earlier) {
        ImplicationCheck here = volumeContext.classifier().here();
        List<UnitGradient> accepted = earlier.stream()
                .filter(Judgement::isCorrect)
                .map(Judgement::direction)
                .toList();
        Equation written = MistakeCandidate.frozen(derived.equation()
                .substitute(symbol -> SymbolFamily.MATERIAL.lacks(symbol)
                        ? symbol
                        : volumeContext.variables().definitions().of(symbol)));
        return here.of(RoundedEquation.exactly(written)).orElse(null) instanceof Classification.Follows follows
                && follows.shown()
                && here.independence().sources(follows.direction(), accepted).isEmpty();
    }

    /** A right equation as a known mistake leaves it, in the checker's terms. */
    public record Spoilt(String mistake, Supplier<Phrase> message, Equation equation) {}

    /** What the likely mistakes make of one of the volume's equations, the likeliest first. */
    public synchronized List<Spoilt> spoilt(Origin origin) {
        List<MistakeCandidate> mutations = origin.kind() == Origin.Kind.ENERGY_BALANCE
                ? volumeContext
                        .energyDiagnosis()
                        .map(EnergyMistakeDiagnosis::mutations)
                        .orElse(List.of())
                : volumeContext.diagnosis().mutationsOf(origin);
        return mutations.stream()
                .filter(each ->
                        !each.mistake().fitsByChance() && !each.mistake().code().equals("foreign-stream"))
                .map(each -> new Spoilt(
                        each.mistake().code(),
                        each.mutation().message(),
                        MistakeCandidate.frozen(each.mutation().equation())))
                .toList();
    }
}
