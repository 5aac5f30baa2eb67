package balancetutor.cli;

import balancetutor.chemistry.LinearCombination;
import balancetutor.chemistry.Reaction;
import balancetutor.model.network.Network;
import balancetutor.process.Flowsheet;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/** The reaction network in {@code solve}'s JSON object. A lesson with no reactions, or too many, has none. */
final class NetworkJson {
    private NetworkJson() {}

    static void write(Flowsheet flowsheet, JsonWriter json) throws IOException {
        if (!Network.isShownFor(flowsheet)) {
            return;
        }
        Network network = Network.of(flowsheet);
        json.name("network").beginObject();
        matrix(network.stoichiometry(), json.name("stoichiometry"));
        matrix(network.elements(), json.name("elements"));
        SolutionJson.strings(
                network.reactions().stream()
                        .filter(Reaction::reversible)
                        .map(Reaction::id)
                        .toList(),
                json.name("reversible"));
        json.name("balanced").beginObject();
        for (Reaction reaction : network.reactions()) {
            List<Network.AtomCount> counts = network.atomCounts(reaction.id());
            json.name(reaction.id())
                    .jsonValue(
                            counts.isEmpty()
                                    ? "null"
                                    : Boolean.toString(counts.stream().allMatch(Network.AtomCount::isBalanced)));
        }
        json.endObject().name("rank").value(network.rank());
        SolutionJson.strings(network.independent(), json.name("independent"));
        json.name("dependent").beginObject();
        for (Network.Dependent each : network.dependent()) {
            vector(each.multipliers(), json.name(each.reaction()));
        }
        json.endObject().name("conserved").beginArray();
        for (Network.Conserved law : network.conserved()) {
            vector(law.weights(), json.beginObject().name("weights"));
            SolutionJson.strings(law.elements(), json.name("elements"));
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static void matrix(Map<String, LinearCombination> rows, JsonWriter json) throws IOException {
        json.beginObject();
        for (Map.Entry<String, LinearCombination> row : rows.entrySet()) {
            vector(row.getValue(), json.name(row.getKey()));
        }
        json.endObject();
    }

    private static void vector(LinearCombination vector, JsonWriter json) throws IOException {
        json.beginObject();
        for (Map.Entry<String, BigFraction> term : vector.terms().entrySet()) {
            BigFraction value = term.getValue();
            json.name(term.getKey())
                    .value(new BigDecimal(value.getNumerator())
                            .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL64));
        }
        json.endObject();
    }
}
