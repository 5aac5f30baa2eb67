package balancetutor.process.entry;

/** A relation's fields as they stand in a file or a draft, before anything is checked. */
public interface WrittenFields {
    /** Whether the field is filled in. An empty text or list is not. */
    boolean has(Field field);

    /** Empty unless the field is one text. */
    String text(Field field);
}
