package balancetutor.lesson.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.read.LessonReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CourseTest {
    @TempDir
    Path folder;

    @Test
    void everyBundledLessonIsFoundByItsId() throws InvalidLessonException {
        assertThat(Course.bundled()).isNotEmpty();
        for (LessonSource source : Course.bundled()) {
            assertThat(Course.bundled(LessonReader.read(source).id())).contains(source);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-such-lesson", "", "../content/lesson.schema"})
    void nothingElseIsFound(String id) {
        assertThat(Course.bundled(id)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"my lessons 100%+", "génie chimique"})
    void listsAJarAndAFolderWhateverTheirPath(String name) throws IOException {
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(name));
        Path home =
                Files.createDirectories(folder.resolve(name).resolve("lessons")).getParent();
        Path jar = home.resolve("tutor.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("lessons/"));
            for (String file : List.of("lessons/b.json", "lessons/a.json", "lessons/notes.txt", "other.json")) {
                zip.putNextEntry(new ZipEntry(file));
                zip.write("é".getBytes(StandardCharsets.UTF_8));
                Files.writeString(home.resolve(file), "é");
            }
        }
        for (Path root : List.of(home, jar)) {
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
                assertThat(Course.bundledIn(loader.getResource("lessons")))
                        .containsExactly(
                                new LessonSource("lessons/a.json", "é"), new LessonSource("lessons/b.json", "é"));
            }
        }
    }

    @Test
    void findsLessonFilesBelowAFolder() throws IOException {
        for (String file :
                List.of("b.json", "week1/A.JSON", ".git/c.json", "._b.json", "lesson.schema.json", "notes.md")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.createFile(folder.resolve(file));
        }
        assertThat(Course.filesIn(folder)).containsExactly(folder.resolve("b.json"), folder.resolve("week1/A.JSON"));
    }
}
