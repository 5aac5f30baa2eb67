package balancetutor.report.export.pdf;

import balancetutor.report.export.plate.Plate;
import org.jspecify.annotations.Nullable;

/**
 * A band across the page that is never divided. Its plate hangs from its top left corner.
 *
 * @param gap the space above it, which is dropped at the top of a page
 * @param held whether it should stay on one page with the next
 * @param header what to repeat above it if it starts a page
 * @param bookmark the section that starts here, or empty
 */
record Strip(
        Plate plate, double gap, boolean held, @Nullable Plate header, String bookmark) {
    Strip(Plate plate, double gap, boolean held) {
        this(plate, gap, held, null, "");
    }

    Strip holding() {
        return new Strip(plate, gap, true, header, bookmark);
    }

    Strip after(double space) {
        return new Strip(plate, space, held, header, bookmark);
    }

    Strip with(Plate other) {
        return new Strip(other, gap, held, header, bookmark);
    }
}
