package balancetutor.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.lesson.Lesson;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Phrase;
import balancetutor.report.export.DrainingTank;
import balancetutor.text.Words;
import balancetutor.ui.kit.Shell;
import balancetutor.ui.kit.Theme;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;

class ExportMenuTest extends ApplicationTest {
    private final List<String> announced = new ArrayList<>();
    private Optional<Lesson> lesson = Optional.empty();
    private ExportMenu menu;

    @TempDir
    Path folder;

    @Override
    @SuppressWarnings("unchecked")
    public void start(Stage stage) {
        Shell shell = (Shell) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Shell.class}, (proxy, method, arguments) -> {
                    switch (method.getName()) {
                        case "announce" -> announced.add(((Phrase) arguments[0]).key());
                        case "inBackground" ->
                            ((Consumer<Object>) arguments[2]).accept(((Callable<?>) arguments[1]).call());
                        case "chooseFileToSave" -> {
                            return Optional.of(folder.resolve("chosen"));
                        }
                        default -> {
                            return Words.english();
                        }
                    }
                    return null;
                });
        menu = new ExportMenu(shell, () -> lesson);
        Scene scene = new Scene(new StackPane(menu), 700, 600);
        new Theme().apply(scene);
        stage.setScene(scene);
        stage.show();
    }

    private void choose(String id) {
        interact(() -> menu.getItems().stream()
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    @Test
    void savesOnlyASoundLessonAndNeverReplacesAFileUnasked() throws Exception {
        choose("export-streams-csv");
        lesson = Optional.of(LessonReader.read(Course.find("jam")));
        choose("export-streams-csv");
        choose("export-streams-csv");
        assertThat(announced).containsExactly("export.no-lesson", "export.saved", "export.refused.exists");
        assertThat(folder.toFile().list()).containsExactly("chosen.csv");
    }

    @Test
    void aLessonInTimeOffersItsCurvesInPlaceOfAStreamTable() throws Exception {
        lesson = Optional.of(DrainingTank.tank(8, 20, ""));
        interact(menu::show);
        assertThat(menu.getItems())
                .extracting(MenuItem::getText)
                .contains("Curves and results (CSV)", "Drawing and plots (PNG)")
                .doesNotContain("Stream table (CSV)");
        interact(menu::hide);
        choose("export-streams-csv");
        assertThat(Files.readString(folder.resolve("chosen.csv"))).contains("t, min");
    }

    @Test
    void asksForTheNumberOfVariants() throws Exception {
        lesson = Optional.of(LessonReader.read(Course.find("paracetamol")));
        choose("export-variants");
        TextField count = lookup("#variants-count").query();
        Button go = lookup("#variants-go").query();
        interact(() -> {
            count.setText("many");
            go.fire();
        });
        assertThat(lookup("#variants-trouble").<Label>query().getText()).contains("whole number");
        interact(() -> {
            count.setText("2");
            go.fire();
        });
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("chosen-1.pdf", "chosen-2.pdf", "chosen-key.pdf");
    }
}
