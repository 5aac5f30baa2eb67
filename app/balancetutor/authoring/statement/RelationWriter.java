package balancetutor.authoring.statement;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftRelation;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.SymbolScanner;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.EquationNames;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.entry.Field;
import balancetutor.process.entry.FieldKind;
import balancetutor.process.entry.RelationType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Words a relation from its fields, for a statement or for a list. */
final class RelationWriter {
    private final StatementWriter statement;
    private final Draft draft;
    private final DraftRelation relation;
    private final RelationType type;
    private final Function<Mention, String> words;

    RelationWriter(StatementWriter statement, Draft draft, DraftRelation relation, Function<Mention, String> words) {
        this.statement = statement;
        this.draft = draft;
        this.relation = relation;
        this.type = relation.type();
        this.words = words;
    }

    /** Its title, with the species or the expressions that it is about: "Recovery of ethanol". */
    Mention name() {
        String species = relation.textOf(FieldKind.SPECIES);
        Phrase about = Phrase.of("studio.say.about").with("relation", type.title());
        if (!species.isEmpty()) {
            return about.with("subject", statement.species(species));
        } else if (relation.textOf(FieldKind.EXPRESSION).isEmpty()) {
            return type.title();
        }
        return about.with(
                "subject",
                type.fields().stream()
                        .filter(field -> field.kind() == FieldKind.EXPRESSION)
                        .map(relation::text)
                        .collect(Collectors.joining(" / ")));
    }

    /** The author's own wording, if there is one. */
    Mention sentences() {
        String own = draft.text(relation.path().then("text"));
        return own.isBlank() ? fromFields() : new Mention.Text(own);
    }

    Mention fromFields() {
        Phrase first = type.statement(relation);
        for (Field field : type.fields()) {
            first = first.with(field.key(), mention(field));
        }
        Phrase all = first;
        for (Field field : type.fields()) {
            if (field.presence() == Field.Presence.EXTRA && relation.has(field)) {
                all = all.then(new Phrase(type.statement(field).key(), first.mentions()));
            }
        }
        return all;
    }

    private Mention mention(Field field) {
        JsonPath slot = relation.slot(field);
        String text = relation.text(field);
        return switch (field.kind()) {
            case VOLUME -> text.equals(Problem.GLOBAL) ? Phrase.of("studio.say.plant") : new Mention.Text(text);
            case STREAM, REACTOR, OUTLET, PRESSURE_UNIT -> new Mention.Text(text);
            case SPECIES -> statement.species(text);
            case SPECIES_LIST -> several(relation.idsIn(field), statement::species);
            case REACTIONS, OWN_REACTIONS, TWO_STREAMS -> several(relation.idsIn(field), Mention.Text::new);
            case CHOICE, BASIS ->
                type.option(
                        field,
                        field.options().contains(text) ? text : field.options().get(0));
            case STANDARD_STATE ->
                text.equals(Field.FRACTIONS)
                        ? Phrase.of("studio.say.in-fractions")
                        : Phrase.of("studio.say.in-pressures").with("unit", text);
            case NUMBER, SHARE -> new Mention.Text(statement.value(slot, ""));
            case MASS_RATIO ->
                draft.members(slot).isEmpty()
                        ? new Mention.Text(statement.value(slot, "kg/kg"))
                        : several(
                                draft.members(slot),
                                point -> new Mention.Text(statement.value(point, "kg/kg") + " (" + point.last() + ")"));
            case PRESSURE -> new Mention.Text(statement.value(slot, ""));
            case FLOW -> {
                boolean byMass = relation.textOf(FieldKind.BASIS).equals(Field.MASS);
                Quantity flow = byMass ? Quantity.MASS_FLOW : Quantity.MOLAR_FLOW;
                yield new Mention.Text(statement.value(slot, statement.unitOf(flow.at(""))));
            }
            case SHARES -> several(draft.members(slot), this::share);
            case EXPRESSION, EQUATION ->
                SymbolScanner.parse(text)
                        .filter(statement::isKnown)
                        .<Mention>map(symbol ->
                                Phrase.of("name.the").with("name", EquationNames.of(symbol, draft.flowsheet())))
                        .orElse(new Mention.Text("`" + statement.placeheld(text) + "`"));
            case CONSTANTS ->
                draft.members(slot).isEmpty()
                        ? constant(field.key(), slot)
                        : several(draft.members(slot), each -> constant(field.key() + "[" + each.last() + "]", each));
        };
    }

    private Mention share(JsonPath slot) {
        return new Mention.Text(statement.value(slot, "") + " "
                + words.apply(statement.species(slot.last().toString())));
    }

    private Mention constant(String symbol, JsonPath slot) {
        return new Mention.Text(
                "`" + symbol + " = " + statement.placeheld(draft.text(slot).strip()) + "`");
    }

    private static <T> Mention several(List<T> items, Function<T, Mention> mention) {
        return new Mention.Several(items.stream().map(mention).toList(), false);
    }
}
