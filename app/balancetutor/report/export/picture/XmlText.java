package balancetutor.report.export.picture;

/** Escapes text for HTML and XML. */
public final class XmlText {
    /** Beside markup's own characters, those that start Moodle's answer fields, file links and TeX filters. */
    private static final String SPECIAL = "<>&\"'{}$\\@[";

    private XmlText() {}

    /** Characters that XML forbids are left out. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(each -> {
            if (each == '<' || each == '>' || each == '&') {
                safe.append(
                        switch (each) {
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            default -> "&amp;";
                        });
            } else if (SPECIAL.indexOf(each) >= 0) {
                safe.append("&#").append(each).append(';');
            } else if (each == '\n' || each == '\t' || isAllowed(each)) {
                safe.appendCodePoint(each);
            }
        });
        return safe.toString();
    }

    private static boolean isAllowed(int codePoint) {
        return !Character.isISOControl(codePoint)
                && Character.getType(codePoint) != Character.SURROGATE
                && codePoint != 0xfffe
                && codePoint != 0xffff;
    }
}
