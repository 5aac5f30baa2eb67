package balancetutor.report.export;

import balancetutor.message.Phrase;

/** An export that cannot be made as it was asked for. The {@code code} is part of the command line's JSON. */
public final class ExportException extends Exception {
    private static final long serialVersionUID = 1;

    private final String code;
    private final transient Phrase reason;

    ExportException(String code, Phrase reason) {
        super(code, null, false, false);
        this.code = code;
        this.reason = reason;
    }

    public String code() {
        return code;
    }

    public Phrase reason() {
        return reason;
    }
}
