package balancetutor.report.export.document;

import balancetutor.report.export.plate.Plate;
import java.util.List;

/** One of the things that follow each other down a page. */
public sealed interface Element
        permits Element.Heading, Element.Paragraph, Element.Item, Element.Figure, Element.Room, Grid {
    /** A section at level 1, a part of one at level 2. */
    record Heading(int level, List<Run> runs) implements Element {}

    record Paragraph(Role role, List<Run> runs) implements Element {}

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
    record Item(String marker, List<Element> content) implements Element {}

    record Figure(Plate picture, String description, List<Run> caption) implements Element {}

    /** Ruled lines to write on. */
    record Room(int lines) implements Element {}
}
