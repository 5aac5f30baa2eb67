package balancetutor.report.export.pdf;

import balancetutor.report.export.picture.Picture;
import org.jspecify.annotations.Nullable;

/**
 * A horizontal band of a page that is never split across pages. Its picture's origin is its top left corner.
 *
 * @param gap the space above it, which is dropped at the top of a page
 * @param held whether it should stay on one page with the next
 * @param header what to repeat above it if it starts a page
 * @param bookmark the section that starts here, or empty
 */
record PageBand(
        Picture picture, double gap, boolean held, @Nullable Picture header, String bookmark) {
    PageBand(Picture picture, double gap, boolean held) {
        this(picture, gap, held, null, "");
    }

    PageBand holding() {
        return new PageBand(picture, gap, true, header, bookmark);
    }

    PageBand after(double space) {
        return new PageBand(picture, space, held, header, bookmark);
    }

    PageBand with(Picture other) {
        return new PageBand(other, gap, held, header, bookmark);
    }
}
