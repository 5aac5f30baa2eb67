package balancetutor.ui.export;

import balancetutor.process.Phrase;
import balancetutor.report.export.Format;
import java.util.List;
import java.util.Locale;

/** One thing that the menu can export, and the formats that it comes in. */
enum Offer {
    WORKSHEET(Format.PDF, Format.HTML),
    SOLUTION(Format.PDF, Format.HTML),
    STREAMS(Format.XLSX, Format.CSV),
    FLOWSHEET(Format.SVG, Format.PNG),
    MOODLE(Format.XML);

    final List<Format> formats;

    Offer(Format... formats) {
        this.formats = List.of(formats);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Phrase title(Format format, boolean inTime) {
        return Phrase.of(topic(inTime) + ".menu." + key()).with("format", format.name());
    }

    /** What a suggested file name ends with. */
    Phrase fileName(boolean inTime) {
        return Phrase.of(topic(inTime) + ".file." + key());
    }

    /** A lesson in time has curves in place of a stream table, and plots with its drawing. */
    private String topic(boolean inTime) {
        return inTime && (this == STREAMS || this == FLOWSHEET) ? "transient" : "export";
    }
}
