package balancetutor.ui.overview;

import balancetutor.basics.Resources;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.report.drawing.Box;
import balancetutor.report.drawing.Silhouette;
import balancetutor.text.Words;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What the cards of the bundled lessons show, in teaching order. The build writes it for each language, so that the
 * course screen and its search read no lesson: that would take a fifth of the start.
 */
public final class Catalogue {
    private Catalogue() {}

    /** The argument is the folder of compiled classes. */
    public static void main(String[] arguments) throws IOException, InvalidLessonException {
        Path folder = Path.of(arguments[0], Catalogue.class.getPackageName().split("\\."));
        for (String language : Words.LANGUAGES) {
            List<Lesson> lessons = new ArrayList<>();
            for (LessonSource source : Course.bundled()) {
                lessons.add(LessonReader.read(source, Map.of(), language));
            }
            lessons.sort(Comparator.comparingInt(Lesson::order));
            try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(folder.resolve(fileOf(language))))) {
                out.writeInt(lessons.size());
                for (Lesson lesson : lessons) {
                    write(lesson, out);
                }
            }
        }
    }

    static List<LessonListing> read(String language) {
        DataInput in =
                new DataInputStream(new ByteArrayInputStream(Resources.bytes(Catalogue.class, fileOf(language))));
        try {
            List<LessonListing> listings = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                LessonListing.Heading heading = new LessonListing.Heading(
                        in.readUTF(),
                        in.readUTF(),
                        in.readUTF(),
                        in.readUTF(),
                        in.readUTF(),
                        in.readInt(),
                        in.readInt());
                listings.add(new LessonListing(heading, readSilhouette(in), language));
            }
            return List.copyOf(listings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Lesson lesson, DataOutput out) throws IOException {
        LessonListing.Heading heading = LessonListing.Heading.of(lesson);
        for (String text : List.of(heading.id(), heading.title(), heading.goal(), heading.topic(), heading.words())) {
            out.writeUTF(text);
        }
        out.writeInt(lesson.level());
        out.writeInt(lesson.order());
        Silhouette silhouette = Silhouette.of(lesson);
        Box bounds = silhouette.bounds();
        for (double edge : List.of(bounds.left(), bounds.top(), bounds.right(), bounds.bottom())) {
            out.writeDouble(edge);
        }
        out.writeUTF(silhouette.pipes());
        out.writeUTF(silhouette.arrowheads());
        out.writeInt(silhouette.equipment().size());
        for (Silhouette.Equipment body : silhouette.equipment()) {
            for (String text :
                    List.of(body.outline(), body.liquid(), body.fittings(), String.join(" ", body.styleClasses()))) {
                out.writeUTF(text);
            }
        }
    }

    private static Silhouette readSilhouette(DataInput in) throws IOException {
        Box bounds = new Box(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
        String pipes = in.readUTF();
        String arrowheads = in.readUTF();
        List<Silhouette.Equipment> equipment = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            equipment.add(new Silhouette.Equipment(
                    in.readUTF(),
                    in.readUTF(),
                    in.readUTF(),
                    List.of(in.readUTF().split(" "))));
        }
        return new Silhouette(bounds, pipes, arrowheads, equipment);
    }

    private static String fileOf(String language) {
        return "catalogue-" + (Words.LANGUAGES.contains(language) ? language : "en") + ".bin";
    }
}
