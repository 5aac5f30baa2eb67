package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Stream;
import java.util.List;
import java.util.function.Function;

/** Takes the species of a finished reaction into the lesson, and sends its reactants down from the feed. */
public final class ReactionSpecies {
    private ReactionSpecies() {}

    /** Changes nothing while the reaction cannot be read. */
    public static Draft adopt(Draft draft, JsonPath reaction, Function<Phrase, String> names) {
        String unit = draft.tree().id(reaction.first(2).then("id"));
        String equation = draft.text(reaction.then("equation"));
        if (!draft.flowsheet().hasUnit(unit) || !equation.matches(".*\\p{L}.*[>=→⟶⇌⇄↔].*\\p{L}.*")) {
            return draft;
        }
        Draft known = draft;
        for (String name : ChemistryEdits.newNamesIn(draft, equation)) {
            known = ChemistryEdits.addSpecies(known, name, names);
        }
        if (!known.equals(draft)) {
            // Written afresh, so that products which have only now become species reach the outlet.
            known = ChemistryEdits.write(ChemistryEdits.write(known, reaction, ""), reaction, equation);
        }
        String id = draft.tree().id(reaction.then("id"));
        if (known.flowsheet().unit(unit).reactions().stream()
                .noneMatch(each -> each.id().equals(id))) {
            return draft;
        }
        return TimeEdits.isOn(known)
                ? known
                : fed(known, unit, known.flowsheet().reaction(id));
    }

    /** With several feeds that could bring a reactant, which one does is the author's to say. */
    private static Draft fed(Draft draft, String unit, Reaction reaction) {
        Flowsheet flowsheet = draft.flowsheet();
        List<Stream> feeds = flowsheet.streams().stream()
                .filter(stream -> stream.from() == null && SplitRatio.returns(flowsheet, stream, unit))
                .toList();
        List<String> lacking = reaction.reactants().stream()
                .filter(species -> feeds.stream().noneMatch(feed -> feed.carries(species)))
                .filter(species -> flowsheet.reactions().stream()
                        .noneMatch(other -> other.products().contains(species)))
                .toList();
        List<Stream> open = feeds.stream()
                .filter(feed -> feeds.size() == 1 || feed.species().isEmpty())
                .toList();
        return open.size() == 1 ? FlowsheetEdits.spread(draft, open.get(0).id(), lacking) : draft;
    }
}
