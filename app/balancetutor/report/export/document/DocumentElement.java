package balancetutor.report.export.document;

import balancetutor.report.export.picture.Picture;
import java.util.List;

/** One block of a document: a heading, a paragraph, a list item, a table, a figure or room to write. */
public sealed interface DocumentElement
        permits DocumentElement.Heading,
                DocumentElement.Paragraph,
                DocumentElement.Item,
                DocumentElement.Figure,
                DocumentElement.Room,
                DocumentTable {
    /** A section at level 1, a part of one at level 2. */
    record Heading(int level, List<Inline> runs) implements DocumentElement {}

    record Paragraph(Role role, List<Inline> runs) implements DocumentElement {}

    enum Role {
        BODY,
        /** Introduces what follows, and stays on its page. */
        LEAD,
        /** Small print. */
        NOTE,
        CENTRED,
        /** A finding, set off from the text. */
        CALLOUT
    }

    /** Indented content, after a bullet, a number or nothing. */
    record Item(String marker, List<DocumentElement> content) implements DocumentElement {}

    public record Figure(Picture picture, String description, List<Inline> caption) implements DocumentElement {}

    /** Ruled lines to write on. */
    record Room(int lines) implements DocumentElement {}
}
