package balancetutor.process.entry;

/** What an id in a relation stands for. */
public enum Referent {
    SPECIES,
    UNIT,
    REACTION,
    STREAM
}
