package balancetutor.process.entry;

import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The species that enter a unit or the plant, and those that its reactions can use up and form.
 *
 * @param byElements whether it holds a reactor with no stated reactions, which can use up or form anything
 */
public record ReactingVolume(Set<String> fed, Set<String> used, Set<String> formed, boolean byElements) {
    public static ReactingVolume of(Flowsheet flowsheet, String over) {
        Set<String> fed = new LinkedHashSet<>();
        Set<String> used = new HashSet<>();
        Set<String> formed = new HashSet<>();
        boolean byElements = false;
        for (Stream inlet : flowsheet.inlets(over)) {
            fed.addAll(inlet.species());
        }
        for (ProcessUnit unit : flowsheet.unitsOf(over)) {
            byElements |= unit.isBalancedByElements();
            for (Reaction reaction : unit.reactions()) {
                for (Map.Entry<String, Double> term : reaction.coefficients().entrySet()) {
                    if (term.getValue() < 0 || reaction.reversible()) {
                        used.add(term.getKey());
                    }
                    if (term.getValue() > 0 || reaction.reversible()) {
                        formed.add(term.getKey());
                    }
                }
            }
        }
        return new ReactingVolume(fed, used, formed, byElements);
    }
}
