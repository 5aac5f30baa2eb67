package balancetutor.lesson.read;

import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.json.JsonNode;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.entry.FaultSite;

/** A node of the file, as a place to report the faults of one relation. */
class JsonFaultSite implements FaultSite {
    final Findings findings;
    final JsonNode site;
    final String relation;

    JsonFaultSite(Findings findings, JsonNode site, String relation) {
        this.findings = findings;
        this.site = site;
        this.relation = relation;
    }

    @Override
    public void error(DiagnosticCode code, Phrase message, String... items) {
        findings.error(site, code, message, items);
    }

    @Override
    public void warn(DiagnosticCode code, Phrase message, String... items) {
        findings.warn(site, code, message, items);
    }

    @Override
    public void refuse(Phrase message) {
        error(DiagnosticCode.INVALID_RELATION, message, relation);
    }
}
