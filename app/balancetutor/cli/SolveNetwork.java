package balancetutor.cli;

import balancetutor.chemistry.LinearCombination;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Mention;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.process.Flowsheet;
import balancetutor.report.NetworkTables;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;

/** The reaction network in {@code solve}'s text and JSON. A lesson with no reactions, or too many, has neither. */
final class SolveNetwork {
    private SolveNetwork() {}

    static void print(Flowsheet flowsheet, Console console) {
        if (!Network.isShownFor(flowsheet)) {
            return;
        }
        Network network = Network.of(flowsheet);
        NetworkNames names = new NetworkNames(network, true);
        NetworkTables tables = new NetworkTables(network, names);
        console.out().println(console.words().plain("network.title"));
        list(tables.reactions(), "  ", console);
        console.out().println();
        TextTable.print(tables.stoichiometry().transposed(), true, console);
        if (!network.elements().isEmpty()) {
            TextTable.print(tables.elements(), true, console);
        }
        list(names.balance(), "  ", console);
        list(List.of(names.rank()), "  ", console);
        list(tables.dependent(), "    ", console);
        list(List.of(names.conservedCount()), "  ", console);
        list(tables.conserved(), "    ", console);
        console.out().println();
    }

    private static void list(List<? extends Mention> lines, String indent, Console console) {
        lines.forEach(line -> console.out().println(indent + console.words().plain(line)));
    }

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
