package balancetutor.process.entry;

import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;

/** A place in a lesson file that a fault can be reported at. The {@code items} name what the fault is about. */
public interface FaultSite {
    void error(DiagnosticCode code, Phrase message, String... items);

    void warn(DiagnosticCode code, Phrase message, String... items);

    /** The error {@code invalid-relation}, about the relation that is being read. */
    void refuse(Phrase message);
}
