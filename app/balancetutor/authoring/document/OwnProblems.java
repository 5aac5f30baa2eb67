package balancetutor.authoring.document;

import balancetutor.lesson.course.Course;
import balancetutor.progress.UserFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/** The problems that a learner has entered, each an ordinary lesson file in the user's folder. */
public record OwnProblems(UserFolder home) {
    /** A blank problem with an id that no other lesson has. Its file is made when it is first saved. */
    public LessonDocument begin() {
        return begin(Draft.blank(""));
    }

    /** The same, starting from a draft. */
    public LessonDocument begin(Draft start) {
        String id = "own-" + UUID.randomUUID().toString().substring(0, 8);
        return new LessonDocument(start.withText(JsonPath.of("id"), id), folder().resolve(id + ".json"));
    }

    /** The latest first. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(Files.isDirectory(folder()) ? Course.filesIn(folder()) : List.of());
        files.sort(Comparator.comparingLong(file -> -file.toFile().lastModified()));
        return files;
    }

    private Path folder() {
        return home.resolve("problems");
    }
}
