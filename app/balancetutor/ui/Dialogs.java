package balancetutor.ui;

import balancetutor.text.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** The platform's file dialogs, behind an interface so that tests can answer them. */
public interface Dialogs {
    Optional<Path> file(List<FileChooser.ExtensionFilter> kinds);

    Optional<Path> fileToSave(String suggestedName, List<FileChooser.ExtensionFilter> kinds);

    Optional<Path> folder();

    static Dialogs over(javafx.stage.Window owner, Supplier<Words> words) {
        return new Dialogs() {
            private @Nullable File lastFolder;

            @Override
            public Optional<Path> file(List<FileChooser.ExtensionFilter> kinds) {
                return remembered(chooser("window.choose-file", kinds).showOpenDialog(owner));
            }

            @Override
            public Optional<Path> fileToSave(String suggestedName, List<FileChooser.ExtensionFilter> kinds) {
                FileChooser chooser = chooser("window.choose-file-to-save", kinds);
                chooser.setInitialFileName(suggestedName);
                return remembered(chooser.showSaveDialog(owner));
            }

            @Override
            public Optional<Path> folder() {
                DirectoryChooser chooser = new DirectoryChooser();
                chooser.setTitle(words.get().plain("window.choose-folder"));
                chooser.setInitialDirectory(start());
                return remembered(chooser.showDialog(owner));
            }

            private FileChooser chooser(String title, List<FileChooser.ExtensionFilter> kinds) {
                FileChooser chooser = new FileChooser();
                chooser.setTitle(words.get().plain(title));
                chooser.getExtensionFilters().setAll(kinds);
                chooser.setInitialDirectory(start());
                return chooser;
            }

            /**
             * The folder that a dialog opens in. Given none, GTK shows its recent files, where a typed folder cannot be
             * chosen.
             */
            private @Nullable File start() {
                File folder = lastFolder != null && lastFolder.isDirectory()
                        ? lastFolder
                        : new File(System.getProperty("user.home"));
                return folder.isDirectory() ? folder : null;
            }

            private Optional<Path> remembered(@Nullable File chosen) {
                lastFolder = chosen == null ? lastFolder : chosen.getParentFile();
                return Optional.ofNullable(chosen).map(File::toPath);
            }
        };
    }
}
