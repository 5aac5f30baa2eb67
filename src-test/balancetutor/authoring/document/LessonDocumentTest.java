package balancetutor.authoring.document;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.authoring.edits.Drafts;
import balancetutor.authoring.edits.FlowsheetEdits;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.progress.UserFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonDocumentTest {
    private static final JsonPath TITLE = JsonPath.of("title");

    @TempDir
    Path folder;

    @Test
    void everyBundledLessonSurvivesOpenAndSave() throws Exception {
        for (LessonSource source : Course.bundled()) {
            LessonDocument document = LessonDocument.open(Files.writeString(folder.resolve("in.json"), source.text()));
            document.saveTo(folder.resolve("out.json"));
            assertThat(Files.readString(folder.resolve("out.json"))).isEqualTo(source.text());

            Map<String, UnitPosition> positions = new HashMap<>();
            document.draft()
                    .flowsheet()
                    .units()
                    .forEach(unit -> positions.put(unit.id(), new UnitPosition(-20, 200 * positions.size())));
            document.change(FlowsheetEdits.place(document.draft(), positions), null);
            document.saveTo(folder.resolve("out.json"));
            Draft reopened = LessonDocument.open(folder.resolve("out.json")).draft();
            assertThat(reopened.outline().positions()).isEqualTo(positions);
            assertThat(Drafts.values(reopened)).isEqualTo(Drafts.values(new Draft(source.text())));
            assertThat(FlowsheetEdits.arrange(reopened).text()).isEqualTo(source.text());
        }
    }

    @Test
    void anUntouchedFileKeepsItsBytes() throws Exception {
        byte[] bytes = "// é\r\n{ \"title\": \"x\", }".getBytes(StandardCharsets.UTF_16);
        Path file = Files.write(folder.resolve("a.json"), bytes);
        LessonDocument.open(file).saveTo(file);
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void typingIsUndoneAsOneStep() {
        LessonDocument document = new LessonDocument(Draft.blank("t"), null);
        List.of("a", "ab").forEach(title -> document.change(document.draft().withText(TITLE, title), "title"));
        document.change(document.draft().withText(TITLE, "c"), null);
        document.undo();
        assertThat(document.draft().text(TITLE)).isEqualTo("ab");
        document.undo();
        assertThat(document.isDirty() || document.canUndo()).isFalse();
        document.redo();
        assertThat(document.draft().text(TITLE)).isEqualTo("ab");
    }

    @Test
    void anotherProgramsChangeIsLoadedButNeverOverUnsavedWork() throws Exception {
        Path file = Files.writeString(folder.resolve("a.json"), titled("one"));
        LessonDocument document = LessonDocument.open(file);
        assertThat(document.notice(titled("two"))).isEqualTo(LessonDocument.Change.RELOADED);
        assertThat(document.draft().text(TITLE)).isEqualTo("two");

        document.change(new Draft(titled("mine")), null);
        Files.writeString(file, titled("theirs"));
        assertThat(document.saveTo(file)).isEqualTo(LessonDocument.Change.CONFLICT);
        assertThat(file).hasContent(titled("theirs"));
        document.settle(false);
        document.saveTo(file);
        assertThat(file).hasContent(titled("mine"));
        document.undo();
        assertThat(document.draft().text(TITLE)).isEqualTo("theirs");
    }

    @Test
    void recoveryPassesOverDamagedAndNewerFiles() throws IOException {
        RecoveryFiles recovery = new RecoveryFiles(new UserFolder(folder));
        RecoveryFiles.Work work = new RecoveryFiles.Work("k", "", "{}", "{ broken");
        recovery.keep(work);
        Files.writeString(folder.resolve("recovery/cut.json"), "{\"format\": 1, \"te");
        Files.writeString(folder.resolve("recovery/newer.json"), "{\"format\": 2, \"text\": \"x\"}");
        assertThat(recovery.all()).containsExactly(work);
        recovery.forget("k");
        assertThat(recovery.find("k")).isEmpty();
    }

    private static String titled(String title) {
        return Draft.blank("t").withText(TITLE, title).text();
    }
}
