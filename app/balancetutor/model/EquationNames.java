package balancetutor.model;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.thermo.water.SteamTables;
import java.util.List;
import java.util.Set;

/** What equations and symbols are called. The names have no article: "nitrobenzene balance on R1". */
public final class EquationNames {
    private EquationNames() {}

    public static Phrase of(Origin origin, Model model) {
        Flowsheet flowsheet = model.flowsheet();
        String owner = origin.owner();
        return switch (origin.kind()) {
            case TOTAL_BALANCE -> Phrase.of("name.total-balance").withVolume("volume", owner);
            case SPECIES_BALANCE ->
                Phrase.of("name.species-balance")
                        .withVolume("volume", owner)
                        .with("species", flowsheet.species(origin.subject()));
            case ELEMENT_BALANCE ->
                Phrase.of("name.element-balance")
                        .withVolume("volume", owner)
                        .with("element", element(origin.subject()));
            case STOICHIOMETRY ->
                Phrase.of("name.stoichiometry")
                        .with("reaction", owner)
                        .with("species", flowsheet.species(origin.subject()));
            case EQUAL_COMPOSITION ->
                Phrase.of("name.equal-composition")
                        .withStream("stream", owner)
                        .with("species", flowsheet.species(origin.subject()));
            case ENERGY_BALANCE ->
                Phrase.of(
                                model.problem().conditions().energy().isMechanical()
                                        ? "name.mechanical-balance"
                                        : "name.energy-balance")
                        .withVolume("volume", owner);
            case EQUAL_CONDITION -> equalCondition(origin, flowsheet);
            case RELATION -> of(model.relation(owner), origin.subject(), model);
            case DATUM -> Phrase.of("name.datum").with("symbol", symbolOf(origin));
            case OWN -> Phrase.of("name.own").withVolume("volume", owner).with("number", origin.subject());
            case STREAM_SUM -> Phrase.of("name.stream-sum").withStream("stream", owner);
            case REACTION_SUM -> Phrase.of("name.reaction-sum").with("reaction", owner);
            case DEPENDENT_REACTION -> Phrase.of("name.dependent-reaction").with("reaction", owner);
        };
    }

    private static Phrase equalCondition(Origin origin, Flowsheet flowsheet) {
        String[] parts = origin.subject().split(",", -1);
        Phrase name = parts.length == 1
                ? Phrase.of("name.equal-" + parts[0])
                : Phrase.of("name.equal-species-enthalpy").with("species", flowsheet.species(parts[1]));
        return name.withStream("stream", origin.owner());
    }

    /** The symbol that a datum gives. */
    public static Symbol symbolOf(Origin datum) {
        String text = datum.owner();
        int open = text.indexOf('[');
        return Symbol.of(
                text.substring(0, open),
                text.substring(open + 1, text.length() - 1).split(",", -1));
    }

    private static Mention element(String symbol) {
        return Set.of("C", "H", "O", "N", "S", "Cl").contains(symbol)
                ? Phrase.of("name.element." + symbol)
                : new Mention.Text(symbol);
    }

    /** A relation's name; {@code subject} picks one equation of a relation with several, or is empty. */
    public static Phrase of(Relation relation, String subject, Model model) {
        return relation.rule().name(subject, model.relationEquations().contextOf(relation));
    }

    /** What a symbol stands for: "mass fraction of nitrobenzene in stream 2". */
    public static Phrase of(Symbol symbol, Flowsheet flowsheet) {
        String species = Quantity.speciesOf(symbol);
        String stream = Quantity.streamOf(symbol);
        // A stated enthalpy has whatever zero its author gave it.
        boolean stated = stream != null
                && Quantity.ENTHALPY.names(symbol)
                && flowsheet.hasStream(stream)
                && flowsheet.stream(stream).species().stream()
                        .anyMatch(id -> flowsheet.species(id).thermo() == null);
        Phrase name = Phrase.of("name.symbol." + (stated ? "stated" : symbol.name())
                + symbol.indices().size());
        if (stream != null && Quantity.ENTHALPY.names(symbol) && flowsheet.hasStream(stream)) {
            List<String> about = species == null ? flowsheet.stream(stream).species() : List.of(species);
            if (about.size() == 1
                    && SteamTables.describe(flowsheet.species(about.get(0)))
                    && (species == null || flowsheet.hasTableZero(species))) {
                name = Phrase.of(species == null ? "steam.enthalpy" : "steam.enthalpy-of");
            }
        }
        name = species == null ? name : name.with("species", flowsheet.species(species));
        if (Quantity.unitOf(symbol) != null) {
            return name.withVolume("volume", symbol.index(0));
        }
        return stream == null ? name.with("reaction", symbol.index(0)) : name.withStream("stream", stream);
    }
}
