package balancetutor.notation.paper;

import balancetutor.algebra.Symbol;
import balancetutor.basics.Texts;
import balancetutor.notation.Notation;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what a name stands for where it is said in words: "let x = mass of syrup (kg/h)". Every word must be understood. */
public record MeaningInWords(Problem problem) {
    private static final Pattern DEFINITION = Pattern.compile("(" + Notation.NAME
            + ") *+(?:=|be |is |el |la ) *+([^=]+?) *+(?:\\([^()]*+\\)|\\[[^\\[\\]]*+]|,[^,=]*+)? *+");

    private static final Set<String> FILLING =
            Set.of(("the of in a an total rate flow flowrate stream amount leaving entering fed made produced "
                            + "el la los las de del en caudal flujo corriente cantidad")
                    .split(" "));

    private static final Set<String> MASS = Set.of("mass", "weight", "kg", "lb", "masa", "masico", "masica", "peso");
    private static final Set<String> MOLES = Set.of("mole", "moles", "molar", "mol", "kmol");
    private static final Set<String> FRACTION = Set.of("fraction", "fraccion");
    private static final Map<String, Quantity> OTHERS = Map.of(
            "volume", Quantity.VOLUME_FLOW,
            "volumetric", Quantity.VOLUME_FLOW,
            "volumen", Quantity.VOLUME_FLOW,
            "temperature", Quantity.TEMPERATURE,
            "temperatura", Quantity.TEMPERATURE,
            "pressure", Quantity.PRESSURE,
            "presion", Quantity.PRESSURE);

    /** The definition with its meaning in bracket notation, or as it was if the words leave none or several. */
    public String respelt(String definition) {
        Matcher parts = DEFINITION.matcher(definition);
        if (!parts.matches()) {
            return definition;
        }
        String words = " " + Texts.folded(parts.group(2)) + " ";
        Set<Symbol> meanings = new HashSet<>();
        for (Stream stream : problem.flowsheet().streams()) {
            for (String rest :
                    without(words, List.of(stream.name(), "stream " + stream.id(), "corriente " + stream.id()))) {
                symbolOf(rest, List.of(stream.id())).ifPresent(meanings::add);
                for (String id : stream.species()) {
                    Species species = problem.flowsheet().species(id);
                    List<String> called = new ArrayList<>(species.aliases());
                    called.add(species.name());
                    without(rest, called)
                            .forEach(left ->
                                    symbolOf(left, List.of(stream.id(), id)).ifPresent(meanings::add));
                }
            }
        }
        return meanings.size() == 1
                ? parts.group(1) + " = " + meanings.iterator().next()
                : definition;
    }

    /** The words less one of these names, for each that they have. */
    private static List<String> without(String words, List<String> names) {
        return names.stream()
                .map(name -> " " + Texts.folded(name) + " ")
                .filter(name -> !name.isBlank() && words.contains(name))
                .map(name -> words.replaceFirst(Pattern.quote(name), " "))
                .toList();
    }

    private Optional<Symbol> symbolOf(String words, List<String> indices) {
        Set<String> left = new HashSet<>(Arrays.asList(words.strip().split(" +")));
        left.remove("");
        left.removeAll(FILLING);
        boolean byMass = left.removeAll(MASS);
        boolean byMoles = left.removeAll(MOLES);
        boolean isFraction = left.removeAll(FRACTION);
        boolean ofMass = byMass || (!byMoles && problem.isByMass());
        Quantity quantity = null;
        if (left.isEmpty() && isFraction) {
            quantity = ofMass ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
        } else if (left.isEmpty()) {
            quantity = ofMass ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW;
        } else if (left.size() == 1 && !isFraction && !byMass && !byMoles) {
            quantity = OTHERS.get(left.iterator().next());
        }
        return quantity == null || (byMass && byMoles) || !quantity.takes(indices.size())
                ? Optional.empty()
                : Optional.of(new Symbol(quantity.letter(), indices));
    }
}
