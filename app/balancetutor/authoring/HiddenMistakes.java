package balancetutor.authoring;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.steady.Coincidences;
import balancetutor.checking.steady.Coincidences.Coincidence;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Warns where a lesson's numbers let a wrong equation give the right answer, so that the mistake would go unnoticed. */
final class HiddenMistakes {
    /** A large plant is not worked by hand, so its first units are enough. */
    private static final int MOST_UNITS = 12;

    private static final int MOST_STREAMS = 40;
    private static final int MOST_WARNINGS = 3;

    private HiddenMistakes() {}

    static List<Diagnostic> in(Solution solution) {
        if (!solution.isSolved()) {
            return List.of();
        }
        Coincidences coincidences = new Coincidences(solution);
        List<Diagnostic> warnings = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        for (ControlVolume volume : volumesOf(solution.model())) {
            Optional<Equation> equal = coincidences.equalFlowsIn(volume);
            if (equal.isPresent() && seen.add(equal.get().symbols())) {
                warnings.add(warning(
                        Phrase.of("validation.equal-flows")
                                .with("first", equal.get().left())
                                .with("second", equal.get().right()),
                        equal.get()));
            }
            if (equal.isPresent()) {
                continue;
            }
            for (Coincidence hidden : coincidences.in(volume)) {
                if (seen.add(hidden.mistake())) {
                    Phrase message = Phrase.of("validation.hidden-mistake")
                            .with("equation", hidden.equation())
                            .with("name", hidden.name())
                            .with("mistake", Mistakes.title(hidden.mistake()));
                    warnings.add(warning(message, hidden.equation()));
                }
            }
        }
        return warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()));
    }

    private static List<ControlVolume> volumesOf(Model model) {
        List<ProcessUnit> units = model.flowsheet().units();
        List<ControlVolume> volumes = new ArrayList<>(units.stream()
                .limit(MOST_UNITS)
                .map(unit -> model.volume(unit.id()))
                .toList());
        if (units.size() > 1 && units.size() <= MOST_UNITS) {
            volumes.add(model.volume(Problem.GLOBAL));
        }
        volumes.removeIf(volume -> volume.streams().stream()
                        .mapToInt(stream -> stream.species().size())
                        .sum()
                > 4 * MOST_STREAMS);
        return volumes;
    }

    private static Diagnostic warning(Phrase message, Equation wrong) {
        return Diagnostic.warning(
                DiagnosticCode.HIDDEN_MISTAKE,
                message,
                wrong.symbols().stream().map(Symbol::toString).toList());
    }
}
