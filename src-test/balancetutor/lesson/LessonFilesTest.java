package balancetutor.lesson;

import static balancetutor.lesson.Samples.errorsOf;
import static balancetutor.lesson.Samples.plant;
import static balancetutor.lesson.Samples.read;
import static balancetutor.lesson.Samples.wordsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import balancetutor.lesson.fields.Findings;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Diagnostic;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them, and files past the limits. */
class LessonFilesTest {
    @TempDir
    Path folder;

    private static void assertIsThePlant(Lesson lesson) throws InvalidLessonException {
        Problem plant = read(plant()).problem();
        assertThat(lesson.title()).isEqualTo("Séchoir à 80 °C");
        assertThat(lesson.problem().given()).isEqualTo(plant.given());
        assertThat(lesson.problem().relations()).isEqualTo(plant.relations());
        assertThat(lesson.problem().flowsheet().streams())
                .isEqualTo(plant.flowsheet().streams());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void readsEachEncoding(String charset, boolean marked) throws IOException, InvalidLessonException {
        String text = (marked ? "\ufeff" : "") + plant().replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("plant.json"), text.getBytes(Charset.forName(charset)));
        assertIsThePlant(LessonReader.read(LessonSource.read(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Año", "¿Cuánto azúcar?", "Séchoir à 80 °C", "Cœur d’évaporateur", "m[1]·x[1,A] = 2 m³"})
    void readsAShortTextWithAccents(String text) throws IOException, InvalidLessonException {
        for (String charset : List.of("UTF-8", "windows-1252")) {
            assertThat(LessonSource.read(Files.write(folder.resolve("short.txt"), text.getBytes(charset)))
                            .text())
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ana Sá", "126 ÷ 1.7", "más", "ṁ1 = 5"})
    void readsUtf8WithOneAccent(String text) throws IOException, InvalidLessonException {
        assertThat(LessonSource.read(Files.writeString(folder.resolve("one.txt"), text))
                        .text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "Añádele sal, windows-1252",
        "ปฏิกรณ์แบบถังกวนต่อเนื่อง, TIS-620",
        "Реактор идеального смешения, windows-1251",
        "jam, UTF-16LE"
    })
    void refusesWhatItWouldGarbleAndReadsItOnceTheAdviceIsTaken(String text, String charset)
            throws IOException, InvalidLessonException {
        Path file = Files.write(folder.resolve("doubtful.txt"), text.getBytes(charset));
        assertThatThrownBy(() -> LessonSource.read(file))
                .isInstanceOfSatisfying(
                        InvalidLessonException.class,
                        e -> assertThat(wordsOf(e.diagnostics().get(0))).contains("UTF-8 with BOM"));
        assertThat(LessonSource.read(Files.writeString(file, "\ufeff" + text)).text())
                .isEqualTo(text);
    }

    @Test
    void readsLooseJson() throws InvalidLessonException {
        assertIsThePlant(read(plant(
                "'given'",
                "// 'data'\n /* more */\u00a0'given'",
                "'2 %' }",
                "'2%', }",
                "['W', 'A']",
                "['W', 'A',]",
                "0.5,",
                ".5/* half */,",
                "0.25",
                "'0,25'",
                "'id': '1',",
                "'id': 1, 'from': null,",
                "é",
                "\\u00e9",
                "'id': '6',",
                "'id': '6', 'to': '',",
                "'format': 1",
                "'$schema': 'x', 'metadata': { 1: [true] }, 'format': '1'")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsLinesWhateverEndsThem(String ending) {
        assertThat(errorsOf(plant("'given'", "'givn'").replace("\n", ending))
                        .get(0)
                        .place()
                        .line())
                .isEqualTo(25);
    }

    @Test
    void saysWhyAFileCannotBeRead() throws IOException {
        Map<Path, String> reasons = Map.of(
                folder,
                "is a folder",
                folder.resolve("none.json"),
                "There is no file",
                Files.write(folder.resolve("sheet.json"), new byte[] {'P', 'K', 3, 4, 20, 0}),
                "not a text file",
                Files.write(folder.resolve("empty.json"), new byte[0]),
                "is empty",
                Files.write(folder.resolve("large.json"), new byte[Limits.BYTES + 1]),
                "limit of 8 MB");
        reasons.forEach((path, reason) -> assertThatThrownBy(() -> LessonReader.read(LessonSource.read(path)))
                .isInstanceOfSatisfying(InvalidLessonException.class, e -> {
                    assertThat(wordsOf(e.diagnostics().get(0))).contains(reason);
                    assertThat(e.diagnostics().get(0).place().file()).isEqualTo(path.toString());
                }));
    }

    @Test
    void aFileCutShortAnywhereIsOneError() {
        String text = plant().strip();
        for (int length = 0; length < text.length(); length++) {
            assertThat(errorsOf(text.substring(0, length)))
                    .extracting(Diagnostic::printedCode)
                    .containsExactly("syntax");
        }
    }

    @Test
    void eachLimitIsNamed() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "{ 'id': 'f%d', 'expression': 'f%d/f%d' },".formatted(i, i - 1, i - 1))
                .collect(Collectors.joining());
        Map<String, String> limits = Map.of(
                plant("0.25", "[".repeat(100_000)), "64 levels",
                plant("0.25", "'" + "(".repeat(65) + "1" + ")".repeat(65) + "'"), "64 levels",
                plant("C2H4", "(".repeat(65) + "C" + ")".repeat(65)), "64 levels",
                plant("'m[5]'", "'" + "m[5]+".repeat(400) + "1'"), "2,000 characters",
                plant("E + W", "E + ".repeat(500) + "W"), "2,000 characters",
                plant("'species': [", "'species': [" + "{},".repeat(197)), "limit is 200.",
                plant("'units': [", "'units': [" + "{},".repeat(1998)), "limit is 2000.",
                plant("'streams': [", "'streams': [" + "{},".repeat(9995)), "limit is 10000.",
                plant("'find': [", "'find': [{ 'id': 'f0', 'expression': 'm[1]' }," + doubling), "10000 terms");
        limits.forEach((text, limit) -> assertThat(errorsOf(text))
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.printedCode()).isEqualTo("limit-exceeded");
                    assertThat(wordsOf(error)).contains(limit);
                }));
    }

    @Test
    void aLessonAtTheLimitsIsRead() throws InvalidLessonException {
        Flowsheet flowsheet = read(plant(
                        "'species': [", "'species': [" + several(196, i -> "{ 'id': 's" + i + "' },"),
                        "'units': [", "'units': [" + several(1997, i -> "{ 'id': 'u" + i + "', 'type': 'mixer' },"),
                        "'streams': [",
                                "'streams': ["
                                        + several(
                                                9994,
                                                i -> "{ 'id': 'f" + i + "', 'to': 'u" + i % 1997
                                                        + "', 'species': ['E'] },"),
                        "'format'", "'metadata': { 'deep': " + "[".repeat(62) + "]".repeat(62) + " }, 'format'"))
                .problem()
                .flowsheet();
        assertThat(List.of(
                        flowsheet.species().size(),
                        flowsheet.units().size(),
                        flowsheet.streams().size()))
                .containsExactly(200, 2000, 10_000);
    }

    private static String several(int count, IntFunction<String> each) {
        return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining());
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        List<Diagnostic> errors = errorsOf(plant("'relations': [", "'relations': [" + "1,".repeat(19_000)));
        assertThat(errors).hasSize(Findings.MOST + 1);
        assertThat(errors.get(Findings.MOST).printedCode()).isEqualTo("more-errors");
    }

    @ParameterizedTest
    @CsvSource({"find, 2000", "relations, 20000", "reactions, 1000"})
    void everyListHasALimit(String key, int limit) {
        String text = plant("'%s': [".formatted(key), "'%s': [".formatted(key) + "{},".repeat(limit + 1));
        assertThat(errorsOf(text))
                .singleElement()
                .satisfies(error -> assertThat(wordsOf(error)).contains(key, "limit is " + limit + "."));
    }
}
