package balancetutor.progress;

import balancetutor.method.Discards;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Composition;
import balancetutor.model.SignConvention;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.itinerary.Step;
import balancetutor.tutor.Action;
import balancetutor.tutor.Mode;
import balancetutor.tutor.Outcome;
import balancetutor.tutor.Skill;
import balancetutor.tutor.Stage;
import com.google.gson.JsonParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * The names that attempts and hand-ins are stored under. The texts are the file format and never change; the classes and
 * constants may be renamed.
 */
public final class StoredNames {
    /** @param parts the keys of the record's components, in their order */
    record ActionForm(Class<? extends Action> type, String name, List<String> parts) {}

    static final List<ActionForm> ACTIONS = List.of(
            action(Action.MarkCell.class, "MarkCell", "stream", "species", "mark"),
            action(Action.EnterDatum.class, "EnterDatum", "stream", "species", "text"),
            action(Action.MarkRestAbsent.class, "MarkRestAbsent"),
            action(Action.ChooseComposition.class, "ChooseComposition", "composition"),
            action(Action.ChooseSigns.class, "ChooseSigns", "signs"),
            action(Action.ListVariables.class, "ListVariables", "text"),
            action(Action.ListOtherStreams.class, "ListOtherStreams"),
            action(Action.Unlist.class, "Unlist", "variable"),
            action(Action.MarkKnown.class, "MarkKnown", "variable", "known"),
            action(Action.Discard.class, "Discard", "of", "id", "subject"),
            action(Action.DiscardEverywhere.class, "DiscardEverywhere", "species"),
            action(Action.DrawBoundary.class, "DrawBoundary", "volume"),
            action(Action.WriteEquation.class, "WriteEquation", "volume", "text"),
            action(Action.RewriteEquation.class, "RewriteEquation", "volume", "position", "text"),
            action(Action.RemoveEquation.class, "RemoveEquation", "volume", "position"),
            action(Action.EnterCount.class, "EnterCount", "volume", "row", "text"),
            action(Action.Interpret.class, "Interpret", "meaning"),
            action(Action.OpenStep.class, "OpenStep", "kind", "volume"),
            action(Action.TakeBlock.class, "TakeBlock", "equations", "unknowns"),
            action(Action.LeaveStep.class, "LeaveStep"),
            action(Action.Assume.class, "Assume", "flow", "text"),
            action(Action.Rescale.class, "Rescale"),
            action(Action.Conclude.class, "Conclude", "reason"),
            action(Action.EnterValue.class, "EnterValue", "line", "text"),
            action(Action.EnterTotal.class, "EnterTotal", "entering", "text"),
            action(Action.EnterRow.class, "EnterRow", "row", "text"),
            action(Action.Specify.class, "Specify", "text"),
            action(Action.Unspecify.class, "Unspecify", "position"),
            action(Action.CountNetwork.class, "CountNetwork", "topic", "text"),
            action(Action.Propose.class, "Propose", "topic", "text"),
            action(Action.Withdraw.class, "Withdraw", "topic", "position"),
            action(Action.DrawUnit.class, "DrawUnit", "id", "kind", "name"),
            action(Action.DrawStream.class, "DrawStream", "id", "from", "to", "name"),
            action(Action.EraseDrawn.class, "EraseDrawn", "id"),
            action(Action.CheckDrawing.class, "CheckDrawing", "edits"),
            action(Action.ChooseTerms.class, "ChooseTerms", "balance", "terms"),
            action(Action.NameState.class, "NameState", "text"),
            action(Action.UnnameState.class, "UnnameState", "position"),
            action(Action.SetCondition.class, "SetCondition", "quantity", "value"),
            action(Action.RemoveCondition.class, "RemoveCondition", "position"),
            action(Action.Foresee.class, "Foresee", "settles"),
            action(Action.EnterResult.class, "EnterResult", "id", "text"),
            action(Action.EnterIntegral.class, "EnterIntegral", "unit", "text"),
            action(Action.WriteLines.class, "WriteLines", "position", "replaced", "lines"),
            action(Action.MoveLine.class, "MoveLine", "from", "to"),
            action(Action.Answer.class, "Answer", "question", "text"),
            action(Action.NextStage.class, "NextStage"),
            action(Action.SkipStage.class, "SkipStage"),
            action(Action.AskHint.class, "AskHint", "where"),
            action(Action.SwitchMode.class, "SwitchMode", "mode"),
            action(Action.Undo.class, "Undo"),
            action(Action.Redo.class, "Redo"));

    private static final Map<Enum<?>, String> CONSTANTS = new HashMap<>();

    static {
        constants(Mode.class, value -> value.code().toUpperCase(Locale.ROOT));
        constants(Stage.class, value -> value.code().toUpperCase(Locale.ROOT));
        constants(Composition.class, value -> switch (value) {
            case FRACTIONS -> "FRACTIONS";
            case SPECIES_FLOWS -> "SPECIES_FLOWS";
        });
        constants(CountRow.class, value -> switch (value) {
            case BALANCES -> "BALANCES";
            case COMPOSITIONS -> "COMPOSITIONS";
            case ENERGY -> "ENERGY";
            case EQUALITIES -> "EQUALITIES";
            case GIVEN -> "GIVEN";
            case HEAT_AND_WORK -> "HEAT_AND_WORK";
            case LEFT -> "LEFT";
            case RELATIONS -> "RELATIONS";
            case STREAM_VARIABLES -> "STREAM_VARIABLES";
        });
        constants(Step.Kind.class, value -> switch (value) {
            case BASIS -> "BASIS";
            case PARTIAL -> "PARTIAL";
            case RESCALE -> "RESCALE";
            case SIMULTANEOUS -> "SIMULTANEOUS";
            case SOLVE -> "SOLVE";
        });
        constants(Action.Mark.class, value -> switch (value) {
            case ABSENT -> "ABSENT";
            case KNOWN -> "KNOWN";
            case UNKNOWN -> "UNKNOWN";
        });
        constants(Action.Meaning.class, value -> switch (value) {
            case EXACT -> "EXACT";
            case LACKS_DATA -> "LACKS_DATA";
            case NEEDS_BASIS -> "NEEDS_BASIS";
            case TOO_MANY -> "TOO_MANY";
        });
        constants(Discards.Of.class, value -> switch (value) {
            case BALANCES -> "BALANCES";
            case REACTION -> "REACTION";
            case STREAM -> "STREAM";
        });
        constants(Outcome.class, value -> switch (value) {
            case CARRIED -> "CARRIED";
            case NEUTRAL -> "NEUTRAL";
            case RIGHT -> "RIGHT";
            case VOID -> "VOID";
            case WRONG -> "WRONG";
        });
        constants(Action.Reason.class, value -> switch (value) {
            case CONFLICT -> "CONFLICT";
            case LACKS_DATA -> "LACKS_DATA";
            case NEGATIVE_FLOW -> "NEGATIVE_FLOW";
            case NO_WAY_OUT -> "NO_WAY_OUT";
        });
        constants(FreedomColumn.Row.class, value -> switch (value) {
            case BALANCES -> "BALANCES";
            case DOF -> "DOF";
            case KNOWN_CONDITIONS -> "KNOWN_CONDITIONS";
            case KNOWN_FLOWS -> "KNOWN_FLOWS";
            case KNOWN_FRACTIONS -> "KNOWN_FRACTIONS";
            case UNKNOWNS -> "UNKNOWNS";
            case RELATIONS -> "RELATIONS";
            case VARIABLES -> "VARIABLES";
        });
        constants(SignConvention.class, value -> switch (value) {
            case MAGNITUDES -> "MAGNITUDES";
            case SIGNED -> "SIGNED";
        });
        constants(Skill.class, value -> switch (value) {
            case BALANCES -> "BALANCES";
            case CALCULATE -> "CALCULATE";
            case DATA -> "DATA";
            case DISCARD -> "DISCARD";
            case FREEDOM -> "FREEDOM";
            case GENERATION -> "GENERATION";
            case ITINERARY -> "ITINERARY";
            case SIMULTANEOUS -> "SIMULTANEOUS";
            case RELATIONS -> "RELATIONS";
            case VARIABLES -> "VARIABLES";
        });
        constants(Action.Term.class, value -> switch (value) {
            case ACCUMULATION -> "ACCUMULATION";
            case GENERATION -> "GENERATION";
            case HEAT -> "HEAT";
            case IN -> "IN";
            case OUT -> "OUT";
        });
        constants(Action.Topic.class, value -> switch (value) {
            case CONSERVED -> "CONSERVED";
            case REACTIONS -> "REACTIONS";
        });
    }

    private StoredNames() {}

    private static ActionForm action(Class<? extends Action> type, String name, String... parts) {
        return new ActionForm(type, name, List.of(parts));
    }

    private static <E extends Enum<E>> void constants(Class<E> type, Function<E, String> name) {
        for (E constant : type.getEnumConstants()) {
            CONSTANTS.put(constant, name.apply(constant));
        }
    }

    public static String of(Enum<?> constant) {
        return Objects.requireNonNull(CONSTANTS.get(constant), "This kind of constant has no stored names");
    }

    /** The constant that is stored under the name. */
    static <E> E constant(Class<E> type, String name) {
        for (E constant : type.getEnumConstants()) {
            if (of((Enum<?>) constant).equals(name)) {
                return constant;
            }
        }
        throw new JsonParseException("No such name: " + name);
    }
}
