package balancetutor.report.export.picture;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps Java2D from looking for a display, and PDFBox from writing to the terminal. */
public final class HeadlessSetup {
    /** Held, because a logger that nobody holds forgets its level. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private HeadlessSetup() {}

    public static void prepare() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    }
}
