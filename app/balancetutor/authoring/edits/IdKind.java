package balancetutor.authoring.edits;

import balancetutor.algebra.NamedFunction;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.document.JsonTree;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The kinds of thing that have an id, which other parts of a lesson refer to. */
public enum IdKind {
    SPECIES("species"),
    UNIT("units"),
    STREAM("streams"),
    REACTION("reactions"),
    PARAMETER("parameters"),
    FIND("find"),
    DEFINITION("define"),
    QUESTION("questions");

    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{Nd}_]+");

    final String section;

    IdKind(String section) {
        this.section = section;
    }

    public List<String> idsIn(Draft draft) {
        return slotsIn(draft.tree()).stream()
                .map(path -> idAt(draft.tree(), path))
                .toList();
    }

    /** Why a new thing of this kind cannot have the id, if it cannot. */
    public Optional<Phrase> objectionTo(String id, Draft draft) {
        boolean inArithmetic = isInArithmetic();
        boolean inTime = TimeEdits.isOn(draft);
        Phrase objection = null;
        if (!ID.matcher(id).matches()) {
            objection = Phrase.of("studio.id.invalid");
        } else if (id.equals(Problem.GLOBAL) || id.equals(Problem.PROCESS)) {
            objection = Phrase.of("lesson.reserved-id");
        } else if (inArithmetic
                && (Character.isDigit(id.charAt(0)) || NamedFunction.named(id).isPresent())) {
            objection = Phrase.of("studio.id.not-a-name");
        } else if (inArithmetic && inTime && id.equals(TimeSymbols.TIME.name())) {
            objection = Phrase.of("studiotime.id.time");
        } else if (rivals(inTime).stream().anyMatch(kind -> kind.idsIn(draft).contains(id))) {
            objection = Phrase.of("studio.id.taken");
        }
        return Optional.ofNullable(objection).map(phrase -> phrase.with("id", id));
    }

    /**
     * The kinds whose ids it must not share. In time, units and streams are indices of the same letters, and no expression can
     * name a result. The conclusion puts both parameters and questions in braces.
     */
    private List<IdKind> rivals(boolean inTime) {
        List<List<IdKind>> groups = inTime
                ? List.of(List.of(PARAMETER, DEFINITION), List.of(UNIT, STREAM), List.of(PARAMETER, QUESTION))
                : List.of(List.of(PARAMETER, FIND), List.of(PARAMETER, QUESTION));
        List<IdKind> rivals = new ArrayList<>(List.of(this));
        groups.stream().filter(kinds -> kinds.contains(this)).forEach(rivals::addAll);
        return rivals;
    }

    /** Whether it belongs to one kind of lesson alone, steady or in time, so that a namesake in the other is another thing. */
    boolean isOfOneKind() {
        return this == FIND || this == DEFINITION || this == QUESTION;
    }

    /** The stem itself if it will do, or else the stem and the lowest number that is free. */
    public String freeId(String stem, Draft draft) {
        Set<String> taken = new HashSet<>(idsIn(draft));
        String id = stem;
        for (int number = stem.isEmpty() ? 1 : 2;
                taken.contains(id) || objectionTo(id, draft).isPresent();
                number++) {
            id = stem + number;
        }
        return id;
    }

    /** Whether its id stands by itself in expressions, and not as an index. */
    boolean isInArithmetic() {
        return this == PARAMETER || this == FIND || this == DEFINITION;
    }

    List<JsonPath> slotsIn(JsonTree tree) {
        if (this == DEFINITION) {
            return tree.items(TimeEdits.DEFINE);
        }
        return switch (this) {
            case REACTION -> tree.reactions();
            case PARAMETER -> tree.members(JsonPath.of(section));
            default -> tree.items(section);
        };
    }

    String idAt(JsonTree tree, JsonPath path) {
        return this == PARAMETER ? path.last().toString() : tree.id(path.then("id"));
    }
}
