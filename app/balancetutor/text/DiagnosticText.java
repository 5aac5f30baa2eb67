package balancetutor.text;

import balancetutor.message.Diagnostic;

/** A diagnostic as compilers print theirs: the place, the message, the line and a caret. */
public final class DiagnosticText {
    private DiagnosticText() {}

    public static String of(Diagnostic diagnostic, Words words) {
        String message = words.plain(diagnostic.isError() ? "common.error" : "common.warning") + ": "
                + words.plain(diagnostic.message());
        Diagnostic.Place place = diagnostic.place();
        if (place == null) {
            return message;
        }
        String located = place.file() + ":" + place.line() + ":" + place.column() + ": " + message;
        return place.excerpt().isBlank() ? located : located + "\n" + excerpt(place);
    }

    /** Two lines: the text at the place, and a caret under it. */
    public static String excerpt(Diagnostic.Place place) {
        String gutter = "  " + place.line() + " | ";
        return gutter + place.excerpt().replaceAll("\\p{Cntrl}", " ") + "\n" + " ".repeat(gutter.length() - 2) + "| "
                + " ".repeat(place.caret()) + "^";
    }
}
