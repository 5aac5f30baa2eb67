package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.checking.Judgement;
import balancetutor.checking.UnitGradient;
import balancetutor.checking.Verdict;
import balancetutor.checking.VolumeChecker;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.checking.numbers.ShownFigures;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.notation.Notation;
import balancetutor.notation.PressureVolumeWork;
import balancetutor.notation.ShownUnitsReading;
import balancetutor.notation.TemperatureDifferences;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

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
    private final ShownFigures figures;

    public EquationChecker(Solution solution, ControlVolume volume, SignConvention signs) {
        this.solution = solution;
        notation = new Notation(solution.model(), volume);
        volumeContext = new VolumeContext(solution, volume, signs);
        figures = new ShownFigures(volumeContext.variables(), volume);
    }

    /** Judges a typed equation. Of the {@code earlier} judgements in this volume, only the correct ones count. */
    @Override
    public synchronized Judgement judge(String text, List<Judgement> earlier) {
        TypedEquation typed;
        try {
            typed = notation.read(text);
        } catch (UnreadableException why) {
            return Judgement.unreadable(text, why);
        }
        List<Judgement> accepted = earlier.stream().filter(Judgement::isCorrect).toList();
        Equation equation = typed.equation();
        VerdictSearch asTyped = new VerdictSearch(volumeContext, equation, typed.numerals(), accepted);
        Judgement.Builder judgement = asTyped.assess();
        if (judgement.verdict() == Verdict.WRONG) {
            List<TypedEquation> readings = new ArrayList<>(TemperatureDifferences.asDifferences(typed));
            PressureVolumeWork.asEnergies(typed, solution.problem()).ifPresent(readings::add);
            judgement = readings.stream()
                    .map(other ->
                            new VerdictSearch(volumeContext, other.equation(), other.numerals(), accepted).assess())
                    .filter(other -> other.verdict() != Verdict.WRONG)
                    .findFirst()
                    .orElse(judgement);
        }
        judgement = inShownUnits(typed, accepted, judgement);
        boolean xForY = typed.xForY();
        if (!solution.problem().isByMass()
                && !asTyped.isShown()
                && equation.symbols().stream().anyMatch(Quantity.MASS_FRACTION::names)) {
            // Many books write x for a mole fraction.
            Equation inMoles = equation.substitute(symbol -> Quantity.MASS_FRACTION.names(symbol)
                    ? Quantity.MOLE_FRACTION.at(symbol.index(0), symbol.index(1))
                    : symbol);
            Judgement.Builder other = new VerdictSearch(volumeContext, inMoles, typed.numerals(), accepted).assess();
            boolean hasMasses =
                    equation.symbols().stream().anyMatch(Quantity.MASS_FLOW::names) || isAboutMasses(equation);
            if (judgement.verdict() == Verdict.WRONG
                    ? other.verdict() != Verdict.WRONG || !hasMasses
                    : other.verdict() == Verdict.CORRECT) {
                judgement = other;
                equation = inMoles;
                xForY = true;
            }
        }
        return (xForY ? judgement.note(Phrase.of("check.x-for-y")) : judgement)
                .build(text, equation, solution.flowsheet());
    }

    /** An equation may be in the author's units or in the working ones. A wrong one is explained in the author's, if it can be. */
    private Judgement.Builder inShownUnits(
            TypedEquation typed, List<Judgement> accepted, Judgement.Builder inWorkingUnits) {
        if (inWorkingUnits.verdict() == Verdict.CORRECT) {
            return inWorkingUnits;
        }
        Judgement.Builder shown = new ShownUnitsReading(solution.problem().units(), typed.numerals(), Quantity::kindOf)
                .of(
                        typed,
                        number -> figures.kindOf(
                                number.value(), requireNonNull(typed.numerals().get(number))))
                .map(other -> new VerdictSearch(volumeContext, other.equation(), other.numerals(), accepted).assess())
                .orElse(inWorkingUnits);
        return Mistakes.standing(shown) > Mistakes.standing(inWorkingUnits) ? shown : inWorkingUnits;
    }

    /** Whether it speaks only of the streams of a relation that compares masses, such as a solubility. */
    private boolean isAboutMasses(Equation typed) {
        Model model = solution.model();
        Set<String> streams = streamsOf(typed);
        return model.relations().stream()
                .anyMatch(relation -> model.hasTrait(relation.origin(), RelationRule.Trait.COMPARES_MASSES)
                        && streamsOf(relation.equation()).containsAll(streams));
    }

    private static Set<String> streamsOf(Equation equation) {
        return equation.symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** How many independent equations the volume has, given the data. */
    @Override
    public synchronized int needed() {
        return volumeContext.classifier().here().independence().rank();
    }

    @Override
    public int missing(List<Judgement> judgements) {
        return Math.max(
                0,
                needed()
                        - (int) judgements.stream().filter(Judgement::isCorrect).count());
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
}
