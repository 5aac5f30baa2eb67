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

    Phrase title(Format format) {
        return Phrase.of("export.menu." + key()).with("format", format.name());
    }
}
