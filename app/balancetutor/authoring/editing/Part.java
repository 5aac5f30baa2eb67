package balancetutor.authoring.editing;

import balancetutor.process.Quantity;

/** The parts of a lesson that an author works on in turn. */
public enum Part {
    SPECIES,
    FLOWSHEET,
    DATA,
    RELATIONS,
    ENERGY,
    WORDING,
    PARAMETERS,
    RESULTS,
    TEXT;

    /** Where a slot can be edited. */
    static Part of(Slot slot, Draft draft) {
        return switch (slot.section()) {
            case "species" -> slot.steps().contains("thermo") ? ENERGY : SPECIES;
            case "units", "streams" -> slot.steps().contains("phase") ? ENERGY : FLOWSHEET;
            case "given" ->
                DataTable.others(draft).contains(slot)
                        ? RELATIONS
                        : Renaming.symbol(slot.last().toString())
                                        .filter(Quantity::isCondition)
                                        .isPresent()
                                ? ENERGY
                                : DATA;
            case "energy" -> ENERGY;
            case "flowUnit" -> DATA;
            case "relations" -> RELATIONS;
            case "id", "title", "goal", "statement", "topic", "level", "source" -> WORDING;
            case "parameters" -> PARAMETERS;
            case "find", "basis", "answers", "count" -> RESULTS;
            default -> TEXT;
        };
    }
}
