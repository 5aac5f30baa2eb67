package balancetutor.report;

import static java.util.Objects.requireNonNull;

import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A reaction network's matrices as tables. */
public record NetworkTables(Network network, NetworkNames names) {
    private static final Mention UNKNOWN = new Mention.Text("?");

    /** ν: a row for each species, a column for each reaction. */
    public Table stoichiometry() {
        return table(
                network.speciesIds(),
                names::species,
                network.stoichiometry().keySet(),
                names::label,
                (species, reaction) -> names.number(
                        requireNonNull(network.stoichiometry().get(reaction)).get(species)));
    }

    /** ν on its side, with each reaction written out at the head of its row. */
    public Table byReaction() {
        Table turned = stoichiometry().transposed();
        List<Mention> heads = reactions();
        List<List<Mention>> rows = new ArrayList<>();
        for (List<Mention> row : turned.rows()) {
            List<Mention> headed = new ArrayList<>(row);
            headed.set(0, heads.get(rows.size()));
            rows.add(headed);
        }
        return new Table(turned.header(), rows);
    }

    /** A: a row for each element or kind of site, a column for each species. */
    public Table elements() {
        return table(
                network.elements().keySet(),
                element -> element,
                network.speciesIds(),
                names::species,
                (element, species) -> network.species(species).formula() == null
                        ? UNKNOWN
                        : names.number(
                                requireNonNull(network.elements().get(element)).get(species)));
    }

    /** A·ν: the atoms that each reaction would create, which are all 0 if it balances. */
    public Table product() {
        Set<String> unchecked = network.stoichiometry().keySet().stream()
                .filter(id -> network.atomCounts(id).isEmpty())
                .collect(Collectors.toSet());
        return table(
                network.elements().keySet(),
                element -> element,
                network.stoichiometry().keySet(),
                names::label,
                (element, reaction) -> unchecked.contains(reaction)
                        ? UNKNOWN
                        : names.number(requireNonNull(network.stoichiometry().get(reaction))
                                .dot(requireNonNull(network.elements().get(element)))));
    }

    /** Each conserved quantity, with what it counts where that has a name. */
    public List<Mention> conserved() {
        return network.conserved().stream()
                .map(law -> names.meaning(law.weights())
                        .<Mention>map(what -> Phrase.of("network.named")
                                .with("quantity", names.quantity(law.weights()))
                                .with("what", what))
                        .orElse(names.quantity(law.weights())))
                .toList();
    }

    public List<Mention> dependent() {
        return network.dependent().stream()
                .map(each -> names.relation(each.relation()))
                .toList();
    }

    public List<Mention> reactions() {
        return network.reactions().stream()
                .<Mention>map(each -> Phrase.of("network.labelled")
                        .with("label", names.label(each.id()))
                        .with("equation", names.equation(each)))
                .toList();
    }

    private static Table table(
            Collection<String> rows,
            UnaryOperator<String> rowName,
            Collection<String> columns,
            UnaryOperator<String> columnName,
            BiFunction<String, String, Mention> cell) {
        List<Mention> header = new ArrayList<>(List.of(Table.BLANK));
        columns.forEach(column -> header.add(new Mention.Text(columnName.apply(column))));
        List<List<Mention>> lines = new ArrayList<>();
        for (String row : rows) {
            List<Mention> line = new ArrayList<>(List.of(new Mention.Text(rowName.apply(row))));
            columns.forEach(column -> line.add(cell.apply(row, column)));
            lines.add(line);
        }
        return new Table(header, lines);
    }
}
