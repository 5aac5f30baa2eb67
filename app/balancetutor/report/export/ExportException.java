package balancetutor.report.export;

import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;

/** An export that cannot be made as it was asked for. The {@code code} is part of the command line's JSON. */
public final class ExportException extends Exception {
    private static final long serialVersionUID = 1;

    private final DiagnosticCode code;
    private final transient Phrase reason;

    ExportException(DiagnosticCode code, Phrase reason) {
        super(code.printed(), null, false, false);
        this.code = code;
        this.reason = reason;
    }

    public DiagnosticCode code() {
        return code;
    }

    public Phrase reason() {
        return reason;
    }
}
