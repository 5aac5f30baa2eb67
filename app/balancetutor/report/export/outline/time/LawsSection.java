package balancetutor.report.export.outline.time;

import balancetutor.lesson.Lesson;
import balancetutor.message.Phrase;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.Section;
import balancetutor.report.time.Fact;
import balancetutor.report.time.TimeFacts;

/** The assumptions, data and laws of a lesson in time. */
public record LawsSection(Lesson lesson, TimeFacts facts, DocumentBuilder out) implements Section {
    @Override
    public void write() {
        out.section("transient.data");
        out.lead(facts.assumptions());
        new FactTables(out).list(facts.data());
    }

    @Override
    public void writeBlank() {
        out.section("transient.data");
        writeGiven();
    }

    /** The data and laws with nothing worked out, since a definition may be one of the results. */
    public void writeGiven() {
        out.lead(facts.assumptions());
        new FactTables(out).list(facts.data().stream().map(Fact::withoutValue).toList());
        if (lesson.statement().isBlank() && !facts.statedStart().isEmpty()) {
            out.lead(Phrase.of("transient.stated-start"));
            new FactTables(out).list(facts.statedStart());
        }
    }
}
