package balancetutor.tutor.checking;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Symbol;
import balancetutor.method.ControlVolume;
import balancetutor.method.Origin;
import balancetutor.process.Flowsheet;
import balancetutor.process.Phrase;
import balancetutor.solver.Solution;
import balancetutor.tutor.checking.mistakes.Derived;
import balancetutor.tutor.checking.mistakes.Mistakes;
import balancetutor.tutor.checking.mistakes.Setting;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds mistakes that happen to give a true equation, only because of the numbers that a lesson has. */
public final class Coincidences {
    private final Variables variables;

    /** A wrong equation that holds. The {@code name} is of the right equation that it spoils. */
    public record Coincidence(String mistake, Equation equation, Phrase name) {}

    public Coincidences(Solution solution) {
        variables = new Variables(solution);
    }

    /** The first for each mistake. */
    public List<Coincidence> in(ControlVolume volume) {
        Whereabouts whereabouts = new Whereabouts(variables, volume, 0);
        Setting setting = new Setting(
                variables.solution().model(), volume, whereabouts.here().singles());
        Map<String, Coincidence> found = new LinkedHashMap<>();
        for (Suspect suspect : Suspect.allIn(setting, variables.definitions())) {
            Equation wrong = suspect.slip().equation();
            Derived right = requireNonNull(suspect.right());
            if (!found.containsKey(suspect.mistake().code())
                    && isTempting(suspect, right)
                    && isAccident(wrong, whereabouts)) {
                found.put(
                        suspect.mistake().code(),
                        new Coincidence(suspect.mistake().code(), wrong, right.name()));
            }
        }
        return List.copyOf(found.values());
    }

    /** Two of the volume's streams that have the same flow and need not, as an equation. */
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
        Whereabouts whereabouts = new Whereabouts(variables, volume, 0);
        return equal.stream().filter(pair -> isAccident(pair, whereabouts)).findFirst();
    }

    /** Not a clash of units, which shows anyway; nor one fraction out of many, or elements in a lesson worked by species. */
    private boolean isTempting(Suspect suspect, Derived right) {
        Flowsheet flowsheet = variables.solution().flowsheet();
        String place = suspect.slip().place();
        return !suspect.mistake().code().equals(Mistakes.DIMENSION)
                && !(suspect.mistake().fitsByChance()
                        && flowsheet.hasStream(place)
                        && flowsheet.stream(place).species().size() > 3)
                && !(right.is(Origin.Kind.ELEMENT_BALANCE)
                        && !flowsheet.reactions().isEmpty());
    }

    private boolean isAccident(Equation wrong, Whereabouts whereabouts) {
        return wrong.holds(variables::reference, 1e-12)
                && wrong.residual().magnitude(variables::reference) > 0
                && !whereabouts.holdsByStructure(wrong);
    }
}
