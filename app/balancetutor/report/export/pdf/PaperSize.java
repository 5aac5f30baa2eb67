package balancetutor.report.export.pdf;

import java.util.Locale;
import java.util.Set;

/** A page size, in points. */
public enum PaperSize {
    A4(595.28, 841.89),
    LETTER(612, 792);

    final double width;
    final double height;

    PaperSize(double width, double height) {
        this.width = width;
        this.height = height;
    }

    /** What the printers of the user's country hold. */
    public static PaperSize usual() {
        return Set.of("US", "CA", "MX", "CL", "CO", "PH", "VE")
                        .contains(Locale.getDefault().getCountry())
                ? LETTER
                : A4;
    }
}
