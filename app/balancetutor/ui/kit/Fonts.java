package balancetutor.ui.kit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The bundled typefaces: Inter for words, STIX (as TutorMath) for mathematics. */
public final class Fonts {
    public static final String SANS = load("Inter-Regular");
    public static final String BOLD = load("Inter-Bold");
    public static final String ITALIC = load("Inter-Italic");

    /** Apart from the rest, since the first screen has no mathematics. */
    static final class Maths {
        static final String UPRIGHT = load("TutorMath-Regular");
        static final String ITALIC = load("TutorMath-Italic");

        private Maths() {}
    }

    private Fonts() {}

    /** Reads the faces on this thread, so that the window's own can do something else meanwhile. */
    public static void loadNow() {
        requireNonNull(SANS);
    }

    /** Text in a font that stylesheets cannot change, for drawings that measure it before it is in a scene. */
    public static Text fixed(String words, String face, double size, String styleClass) {
        Text text = new Text(words);
        text.fontProperty().bind(new SimpleObjectProperty<>(new Font(face, size)));
        text.getStyleClass().add(styleClass);
        return text;
    }

    /** An unseen node whose font is the one that stylesheets give its parent. */
    public static Text probe() {
        Text probe = new Text();
        probe.setManaged(false);
        probe.setVisible(false);
        return probe;
    }

    private static String load(String file) {
        try (InputStream bytes = Fonts.class.getResourceAsStream("fonts/" + file + ".ttf")) {
            Font font = Font.loadFont(requireNonNull(bytes, file), 12);
            // JavaFX refuses a font if it cannot write a temporary file; the window must still open.
            return (font != null ? font : Font.getDefault()).getName();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
