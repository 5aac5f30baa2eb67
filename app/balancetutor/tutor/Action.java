package balancetutor.tutor;

import balancetutor.algebra.Symbol;
import balancetutor.method.Discards;
import balancetutor.method.FreedomColumn;
import balancetutor.model.Composition;
import balancetutor.model.SignConvention;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.itinerary.Step;
import java.util.List;
import java.util.Locale;

/** Something that the learner does. Each is stored under the names that {@code progress.StoredNames} gives it. */
public sealed interface Action {
    default boolean leavesStage() {
        return this instanceof NextStage || this instanceof SkipStage;
    }

    /** What a cell of the data table says. */
    enum Mark {
        ABSENT,
        KNOWN,
        UNKNOWN
    }

    /** What the degrees of freedom of the whole process mean, such as that data are missing. */
    enum Meaning {
        EXACT,
        NEEDS_BASIS,
        LACKS_DATA,
        TOO_MANY
    }

    /** Why a problem cannot be solved. */
    enum Reason {
        LACKS_DATA,
        CONFLICT,
        NO_WAY_OUT,
        NEGATIVE_FLOW
    }

    /** An empty {@code species} is the stream's total flow. */
    record MarkCell(String stream, String species, Mark mark) implements Action {}

    /** What a cell of the data table holds: a figure, {@link #UNKNOWN} or {@link #ABSENT}. */
    record EnterDatum(String stream, String species, String text) implements Action {
        public static final String UNKNOWN = "?";
        public static final String ABSENT = "-";
    }

    record MarkRestAbsent() implements Action {}

    record ChooseComposition(Composition composition) implements Action {}

    record ChooseSigns(SignConvention signs) implements Action {}

    record ListVariables(String text) implements Action {}

    record ListOtherStreams() implements Action {}

    record Unlist(Symbol variable) implements Action {}

    record MarkKnown(Symbol variable, boolean known) implements Action {}

    /** The {@code subject} is a species, or {@link Discards#TOTAL}. */
    record Discard(Discards.Of of, String id, String subject) implements Action {}

    record DiscardEverywhere(String species) implements Action {}

    record DrawBoundary(String volume) implements Action {}

    record WriteEquation(String volume, String text) implements Action {}

    record RewriteEquation(String volume, int position, String text) implements Action {}

    record RemoveEquation(String volume, int position) implements Action {}

    record EnterCount(String volume, FreedomColumn.Row row, String text) implements Action {}

    record Interpret(Meaning meaning) implements Action {}

    /** Starts a step of kind solve, partial or simultaneous. */
    record OpenStep(Step.Kind kind, String volume) implements Action {}

    /** Equations by {@link Origin#key}. For several, no {@code unknowns} means all that they hold. */
    record TakeBlock(List<String> equations, List<Symbol> unknowns) implements Action {}

    record LeaveStep() implements Action {}

    record Assume(Symbol flow, String text) implements Action {}

    record Rescale() implements Action {}

    record Conclude(Reason reason) implements Action {}

    record EnterValue(int line, String text) implements Action {}

    record EnterTotal(boolean entering, String text) implements Action {}

    record EnterRow(CountRow row, String text) implements Action {}

    /** Chooses a variable, or an expression such as a ratio, as one of the values to be given. */
    record Specify(String text) implements Action {}

    record Unspecify(int position) implements Action {}

    /** The two questions about a reaction network, each answered by a count and by a list. */
    enum Topic {
        REACTIONS,
        CONSERVED
    }

    record CountNetwork(Topic topic, String text) implements Action {}

    /** One reaction as a sum of others, or a conserved sum of amounts. */
    record Propose(Topic topic, String text) implements Action {}

    record Withdraw(Topic topic, int position) implements Action {}

    /** Adds a unit to the learner's own drawing, or changes it. The {@code kind} is spelt as in a lesson file. */
    record DrawUnit(String id, String kind, String name) implements Action {}

    /** The same for a stream. An empty end is the outside. */
    record DrawStream(String id, String from, String to, String name) implements Action {}

    record EraseDrawn(String id) implements Action {}

    /** Has the drawing judged as it is after so many edits, which tells one miss from the next when marking. */
    record CheckDrawing(int edits) implements Action {}

    /** The terms of a balance in time. Heat, which takes in work, is for energy alone. */
    enum Term {
        ACCUMULATION,
        IN,
        OUT,
        GENERATION,
        HEAT;

        /** The spelling in message keys. */
        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Says which terms a balance has. The balance is named by {@code TransientBalance.key()}. */
    record ChooseTerms(String balance, List<Term> terms) implements Action {}

    record NameState(String text) implements Action {}

    record UnnameState(int position) implements Action {}

    /** A quantity's value at the start, or at the inlet. */
    record SetCondition(String quantity, String value) implements Action {}

    record RemoveCondition(int position) implements Action {}

    /** Says whether there is a steady state. */
    record Foresee(boolean settles) implements Action {}

    record EnterResult(String id, String text) implements Action {}

    /** Has an integrated form of one of a unit's balances checked. It is optional, so it counts for neither marks nor mastery. */
    record EnterIntegral(String unit, String text) implements Action {}

    /** Puts lines on a working in place of so many from a position, which counts from 0: it adds, edits, pastes or removes. */
    record WriteLines(int position, int replaced, List<String> lines) implements Action {}

    record MoveLine(int from, int to) implements Action {}

    /** The {@code text} is a number, the position of a choice from 1, or the learner's own words. */
    record Answer(String question, String text) implements Action {}

    record NextStage() implements Action {}

    /** Goes on from a stage that is not complete, for good. */
    record SkipStage() implements Action {}

    record AskHint(String where) implements Action {}

    record SwitchMode(Mode mode) implements Action {}

    record Undo() implements Action {}

    record Redo() implements Action {}
}
