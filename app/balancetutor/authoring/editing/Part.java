package balancetutor.authoring.editing;

/** The parts of a lesson that an author works on in turn. */
public enum Part {
    SPECIES,
    FLOWSHEET,
    DATA,
    RELATIONS,
    WORDING,
    PARAMETERS,
    RESULTS,
    TEXT;

    /** Where a slot can be edited. */
    static Part of(Slot slot, Draft draft) {
        return switch (slot.section()) {
            case "species" -> SPECIES;
            case "units", "streams" -> FLOWSHEET;
            case "given" -> DataTable.others(draft).contains(slot) ? RELATIONS : DATA;
            case "flowUnit" -> DATA;
            case "relations" -> RELATIONS;
            case "id", "title", "goal", "statement", "topic", "level", "source" -> WORDING;
            case "parameters" -> PARAMETERS;
            case "find", "basis", "answers", "count" -> RESULTS;
            default -> TEXT;
        };
    }
}
