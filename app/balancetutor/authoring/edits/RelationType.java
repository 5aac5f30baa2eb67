package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.message.Phrase;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The types of relation, and what the form of each asks for. */
public enum RelationType {
    CONVERSION("conversion", ask("over", Input.VOLUME), mayAsk("species", Input.SPECIES), ask("value", Input.SHARE)),
    YIELD(
            "yield",
            ask("over", Input.VOLUME),
            ask("product", Input.SPECIES),
            ask("reactant", Input.SPECIES),
            ask("per", Input.PER),
            ask("value", Input.SHARE),
            mayAsk("ideal", Input.FIGURE)),
    SELECTIVITY(
            "selectivity",
            ask("over", Input.VOLUME),
            ask("product", Input.SPECIES),
            ask("byproduct", Input.SPECIES),
            ask("value", Input.FIGURE)),
    EXCESS(
            "excess",
            ask("over", Input.VOLUME),
            ask("species", Input.SPECIES),
            ask("value", Input.SHARE),
            mayAsk("stream", Input.STREAM),
            mayAsk("reactions", Input.REACTIONS)),
    RECOVERY(
            "recovery",
            ask("species", Input.SPECIES),
            ask("from", Input.STREAM),
            ask("to", Input.STREAM),
            ask("value", Input.SHARE)),
    RATIO("ratio", ask("of", Input.EXPRESSION), ask("to", Input.EXPRESSION), ask("value", Input.FIGURE)),
    ANALYSIS(
            "analysis",
            ask("stream", Input.STREAM),
            ask("by", Input.BY),
            mayAsk("without", Input.SPECIES_LIST),
            mayAsk("total", Input.FIGURE),
            mayAsk("shares", Input.SHARES)),
    SAME_COMPOSITION("sameComposition", ask("streams", Input.TWO_STREAMS)),
    EQUILIBRIUM(
            "equilibrium",
            ask("over", Input.REACTOR),
            mayAsk("stream", Input.OUTLET),
            mayAsk("reactions", Input.OWN_REACTIONS),
            mayAsk("K", Input.CONSTANTS),
            mayAsk("in", Input.STANDARD)),
    EQUATION("equation", ask("equation", Input.EQUATION));

    public enum Input {
        VOLUME,
        SPECIES,
        STREAM,
        FIGURE,
        SHARE,
        EXPRESSION,
        EQUATION,
        PER,
        BY,
        REACTIONS,
        SPECIES_LIST,
        SHARES,
        TWO_STREAMS,
        REACTOR,
        OUTLET,
        OWN_REACTIONS,
        CONSTANTS,
        STANDARD
    }

    public record Question(String key, Input input, boolean optional) {}

    private final String key;
    private final List<Question> questions;

    RelationType(String key, Question... questions) {
        this.key = key;
        this.questions = List.of(questions);
    }

    public static Optional<RelationType> of(Draft draft, JsonPath relation) {
        String type = draft.text(relation.then("type")).strip();
        return Arrays.stream(values()).filter(each -> each.key.equals(type)).findFirst();
    }

    /** The spelling in lesson files. */
    public String key() {
        return key;
    }

    public List<Question> questions() {
        return questions;
    }

    public Phrase title() {
        return Phrase.of("studio.relation." + key);
    }

    /** What the form calls one of its questions. */
    public Phrase label(String question) {
        return Phrase.of("studio.relation." + key + "." + question);
    }

    private static Question ask(String key, Input input) {
        return new Question(key, input, false);
    }

    private static Question mayAsk(String key, Input input) {
        return new Question(key, input, true);
    }
}
