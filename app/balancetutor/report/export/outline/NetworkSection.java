package balancetutor.report.export.outline;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonKind;
import balancetutor.message.Phrase;
import balancetutor.model.network.Network;
import balancetutor.model.network.NetworkNames;
import balancetutor.process.Flowsheet;
import balancetutor.report.NetworkTables;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.DocumentTable;
import balancetutor.report.export.document.Inline;
import balancetutor.report.export.document.Section;

/** The reaction network of a worked solution, and the questions about it on a worksheet. */
record NetworkSection(Lesson lesson, DocumentBuilder out) implements Section {
    /**
     * Left out if there is only one reaction, unless the lesson teaches the network or no earlier section has stated
     * the reaction.
     */
    @Override
    public void write() {
        Flowsheet flowsheet = lesson.problem().flowsheet();
        // In a lesson in time, reactors are often compared on one reaction.
        boolean several = lesson.kind() instanceof LessonKind.InTime
                ? flowsheet.units().stream().anyMatch(unit -> unit.reactions().size() > 1)
                : flowsheet.reactions().size() > 1 || out.isBrief();
        if (!Network.isShownFor(flowsheet) || (!lesson.tutorsNetwork() && !several)) {
            return;
        }
        NetworkTables tables = tables();
        if (lesson.tutorsNetwork() || out.isBrief()) {
            out.section("network.title");
        } else {
            out.subsection(Phrase.of("network.title"));
        }
        tables.reactions().forEach(reaction -> out.bullet(out.runs(reaction)));
        matrix("network.stoichiometry.about", tables.stoichiometry());
        if (!tables.network().elements().isEmpty()) {
            matrix("network.elements.about", tables.elements());
        }
        tables.names().balance().forEach(finding -> out.paragraph(DocumentElement.Role.BODY, finding));
        out.paragraph(DocumentElement.Role.BODY, tables.names().rank());
        tables.dependent().forEach(relation -> out.bullet(out.runs(relation, Inline.Style.RESULT)));
        out.lead(tables.names().conservedCount());
        tables.conserved().forEach(quantity -> out.bullet(out.runs(quantity, Inline.Style.RESULT)));
    }

    @Override
    public void writeBlank() {
        if (lesson.tutorsNetwork()) {
            NetworkTables tables = tables();
            out.section("network.title");
            tables.reactions().forEach(reaction -> out.bullet(out.runs(reaction)));
            out.lead(Phrase.of("network.sheet.matrix"));
            out.addTurnable(out.form(tables.stoichiometry().transposed()));
            out.lead(Phrase.of("stage.network.task"));
            out.room(6);
        }
    }

    private NetworkTables tables() {
        Network network = Network.of(lesson.problem().flowsheet());
        return new NetworkTables(network, new NetworkNames(network, out.isBrief()));
    }

    private void matrix(String caption, Table table) {
        out.lead(Phrase.of(caption));
        out.add(out.grid(table, DocumentTable.Kind.FIGURES, out::runs));
    }
}
