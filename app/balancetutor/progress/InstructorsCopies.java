package balancetutor.progress;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Where each assignment was last saved or marked from, by its title, so that marking can offer that file. */
public final class InstructorsCopies {
    private final Path file;

    public InstructorsCopies(UserFolder home) {
        file = home.resolve("copies.json");
    }

    /** If it cannot be stored, the instructor is only asked for the file. */
    public void note(Collection<String> titles, Path copy) {
        Map<String, String> copies = VersionedFile.read(file);
        boolean changed = false;
        for (String title : titles) {
            String place = copy.toAbsolutePath().toString();
            changed |= !place.equals(copies.put(title, place));
        }
        if (changed) {
            VersionedFile.tryToWrite(file, copies);
        }
    }

    /** The first copy that is still there, of an assignment whose title is wanted. */
    public Optional<Path> find(Predicate<String> wanted) {
        return VersionedFile.read(file).entrySet().stream()
                .filter(each -> wanted.test(each.getKey()))
                .map(each -> new File(each.getValue()))
                .filter(File::exists)
                .map(File::toPath)
                .findFirst();
    }
}
