package balancetutor.checking.working;

import balancetutor.chemistry.Formula;
import balancetutor.model.balance.Origin;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.thermo.Species;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the words before a colon say of a line.
 *
 * @param subjects the species and elements that they name, and an empty one for the total
 * @param volumes the ids of the volumes that they name
 */
record LineLabel(Set<String> subjects, Set<String> volumes) {
    static final LineLabel NONE = new LineLabel(Set.of(), Set.of());

    /** In each of the tutor's languages, since a label is the learner's own. */
    private static final Map<String, String> SUBJECTS = Map.of(
            "total",
            "",
            "carbon|carbono",
            "C",
            "hydrogen|hidrógeno",
            "H",
            "oxygen|oxígeno",
            "O",
            "nitrogen|nitrógeno",
            "N",
            "sulfur|sulphur|azufre",
            "S",
            "chlorine|cloro",
            "Cl");

    private static final String WHOLE = "overall|global";

    static LineLabel of(String words, Flowsheet flowsheet) {
        Set<String> subjects = new HashSet<>();
        String rest = words;
        List<Species> longestFirst = flowsheet.species().stream()
                .sorted(Comparator.comparingInt(species -> -species.name().length()))
                .toList();
        for (Species species : longestFirst) {
            Formula formula = species.formula();
            Pattern named = word("(?i:" + Pattern.quote(species.name()) + ")|" + Pattern.quote(species.id())
                    + (formula == null ? "" : "|" + Pattern.quote(formula.text())));
            if (named.matcher(rest).find()) {
                subjects.add(species.id());
                // Carbon dioxide is not carbon, but oxygen may be the element or the gas.
                rest = species.name().contains(" ") ? named.matcher(rest).replaceAll("") : rest;
            }
        }
        for (Map.Entry<String, String> subject : SUBJECTS.entrySet()) {
            String symbol = subject.getValue();
            if (word("(?i:" + subject.getKey() + ")" + (symbol.isEmpty() ? "" : "|" + symbol))
                    .matcher(rest)
                    .find()) {
                subjects.add(symbol);
            }
        }
        Set<String> volumes = new HashSet<>();
        for (ProcessUnit unit : flowsheet.units()) {
            String name = unit.name().isBlank() ? unit.type().key() : unit.name();
            if (word("(?i:" + Pattern.quote(name) + ")"
                            + (subjects.contains(unit.id()) ? "" : "|" + Pattern.quote(unit.id())))
                    .matcher(words)
                    .find()) {
                volumes.add(unit.id());
            }
        }
        if (word("(?i:" + WHOLE + ")").matcher(words).find()) {
            volumes.add(Problem.GLOBAL);
        }
        return new LineLabel(subjects, volumes);
    }

    private static Pattern word(String alternatives) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])(?:" + alternatives + ")(?![\\p{L}\\p{N}])", Pattern.UNICODE_CASE);
    }

    /** A heading on a line of its own goes for the lines below it, where they say nothing else. */
    LineLabel under(LineLabel heading) {
        return volumes.isEmpty() ? new LineLabel(subjects, heading.volumes) : this;
    }

    /** Whether it names what the equation is a balance of. */
    boolean names(Plant.Right right) {
        Origin origin = right.named().origin();
        return origin.isBalance() && origin.kind() != Origin.Kind.ENERGY_BALANCE && subjects.contains(origin.subject());
    }

    /** How well it fits an equation: 0 if not at all. */
    int fit(Plant.Right right) {
        return (names(right) ? 2 : 0) + (volumes.contains(right.volume().id()) ? 1 : 0);
    }

    /** Whether it names one balance, and the equation is another. */
    boolean contradicts(Plant.Right right) {
        Origin origin = right.named().origin();
        return !subjects.isEmpty()
                && origin.isBalance()
                && origin.kind() != Origin.Kind.ENERGY_BALANCE
                && !subjects.contains(origin.subject());
    }
}
