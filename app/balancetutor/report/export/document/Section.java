package balancetutor.report.export.document;

/** One section of a lesson's outline. It adds itself to the {@link DocumentBuilder} that it was made with. */
public interface Section {
    /** As it stands in a solution. */
    void write();

    /** As it stands in a worksheet: nothing in it, not even the amount of room, may depend on the answer. */
    default void writeBlank() {}
}
