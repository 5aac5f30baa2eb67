package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.MistakeContext;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.Origin;
import balancetutor.process.Flowsheet;
import balancetutor.solver.Solution;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds mistakes that happen to give a true equation, only because of the numbers that a lesson has. */
public final class Coincidences {
    private final CheckedVariables variables;

    /** A wrong equation that happens to hold. {@code name} is that of the right equation which it is a mutation of. */
    public record Coincidence(String mistake, Equation equation, Phrase name) {}

    public Coincidences(Solution solution) {
        variables = new CheckedVariables(solution);
    }

    /** The first coincidence in this volume for each mistake. */
    public List<Coincidence> in(ControlVolume volume) {
        EquationClassifier classifier = new EquationClassifier(variables, volume, 0);
        MistakeContext context = new MistakeContext(
                variables.solution().model(), volume, classifier.here().singles());
        Map<String, Coincidence> found = new LinkedHashMap<>();
        for (MistakeCandidate mistakeCandidate : MistakeCandidate.allIn(context, variables.definitions())) {
            Equation wrong = mistakeCandidate.mutation().equation();
            NamedEquation right = requireNonNull(mistakeCandidate.right());
            if (!found.containsKey(mistakeCandidate.mistake().code())
                    && isTempting(mistakeCandidate, right)
                    && isAccident(wrong, classifier)) {
                found.put(
                        mistakeCandidate.mistake().code(),
                        new Coincidence(mistakeCandidate.mistake().code(), wrong, right.name()));
            }
        }
        return List.copyOf(found.values());
    }

    /** An equation between two of the volume's flows that are equal only by coincidence. */
    public Optional<Equation> equalFlowsIn(ControlVolume volume) {
        List<Symbol> flows = volume.streams().stream()
                .map(variables.definitions()::total)
                .sorted(Comparator.comparingDouble(variables::reference))
                .toList();
        List<Equation> equal = IntStream.range(1, flows.size())
                .mapToObj(i -> new Equation(flows.get(i - 1), flows.get(i)))
                .filter(pair -> pair.holds(variables::reference, 1e-12))
                .toList();
        if (equal.isEmpty()) {
            return Optional.empty();
        }
        EquationClassifier classifier = new EquationClassifier(variables, volume, 0);
        return equal.stream().filter(pair -> isAccident(pair, classifier)).findFirst();
    }

    /**
     * Whether a learner might well make this mistake. Not counted: a clash of units, which is caught anyway; one
     * fraction out of many; and element balances in a lesson worked by species.
     */
    private boolean isTempting(MistakeCandidate mistakeCandidate, NamedEquation right) {
        Flowsheet flowsheet = variables.solution().flowsheet();
        String place = mistakeCandidate.mutation().place();
        return !mistakeCandidate.mistake().code().equals(Mistakes.DIMENSION)
                && !(mistakeCandidate.mistake().fitsByChance()
                        && flowsheet.hasStream(place)
                        && flowsheet.stream(place).species().size() > 3)
                && !(right.is(Origin.Kind.ELEMENT_BALANCE)
                        && !flowsheet.reactions().isEmpty());
    }

    private boolean isAccident(Equation wrong, EquationClassifier classifier) {
        return wrong.holds(variables::reference, 1e-12)
                && wrong.residual().magnitude(variables::reference) > 0
                && !classifier.holdsByStructure(wrong);
    }
}
