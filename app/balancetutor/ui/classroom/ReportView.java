package balancetutor.ui.classroom;

import balancetutor.authoring.assignments.Pile;
import balancetutor.authoring.assignments.StudentMark;
import balancetutor.process.Mention;
import balancetutor.process.Phrase;
import balancetutor.report.marks.ClassReport;
import balancetutor.text.Words;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.Parts;
import java.nio.file.Path;
import java.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A class's results, in pages: the marks by stage and by lesson, the summary, and the files that need a look. */
final class ReportView extends VBox {
    private static final int MISTAKES_SHOWN = 8;
    private static final double LEAST_NAME = 160;
    private static final double LESSON_COLUMN = 160;
    private static final double ALL_LESSON_COLUMNS = 500;
    private static final double SCROLL_BAR = 20;

    private final Parts parts;
    private final Words words;
    private final ClassReport report;
    private final Path folder;
    private final Map<Page, Node> pages = new EnumMap<>(Page.class);

    private enum Page {
        MARKS,
        LESSONS,
        SUMMARY,
        PROBLEMS
    }

    ReportView(Parts parts, ClassReport report, Path folder) {
        this.parts = parts;
        this.report = report;
        this.folder = folder;
        words = parts.words();
        Pile pile = report.pile();
        Page first = pile.marks().isEmpty() ? Page.PROBLEMS : Page.MARKS;
        HBox tabs = parts.choice(
                pile.marks().isEmpty()
                        ? List.of(first)
                        : Arrays.stream(Page.values())
                                .filter(page -> page != Page.LESSONS
                                        || !report.lessons().isEmpty())
                                .toList(),
                page -> Phrase.of("marking.page." + page.name().toLowerCase(Locale.ROOT))
                        .with(
                                "count",
                                page == Page.MARKS
                                        ? pile.marks().size()
                                        : pile.problems().size()),
                first,
                this::turnTo);
        if (!pile.problems().isEmpty() && tabs.lookup("#choose-problems") instanceof ToggleButton tab) {
            tab.setGraphic(Parts.icon(Feather.ALERT_TRIANGLE, "tone-notice"));
        }
        Label work = report.works().size() == 1 ? parts.label(report.works().get(0), "soft") : Parts.text("");
        getStyleClass().add("stack");
        getChildren().addAll(Parts.row(tabs, Parts.spring(), work), new Region());
        turnTo(first);
    }

    private void turnTo(Page wanted) {
        getChildren()
                .set(
                        1,
                        pages.computeIfAbsent(
                                wanted,
                                page -> Parts.growing(
                                        switch (page) {
                                            case MARKS -> withStudent(marks("marks", report.columns(false)));
                                            case LESSONS ->
                                                withStudent(marks("lesson-marks", report.columnsByLesson()));
                                            case SUMMARY -> Parts.scrolling(summary());
                                            case PROBLEMS -> Parts.scrolling(problems());
                                        })));
    }

    /** The student whose row is chosen is shown beside the table. */
    private Node withStudent(TableView<StudentMark> table) {
        ScrollPane scroll = Parts.scrolling(new Region());
        VBox side = Parts.styled(new VBox(scroll), "sheet", "student-sheet");
        Label advice = parts.label("marking.choose-student", "soft", "small", "marks-advice");
        Parts.show(side, false);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            Parts.show(side, now != null);
            Parts.show(advice, now == null);
            if (now != null) {
                scroll.setContent(new StudentView(parts, now));
            }
        });
        if (table.getItems().size() == 1) {
            table.getSelectionModel().selectFirst();
        }
        VBox sheet = Parts.growing(Parts.styled(new VBox(Parts.growing(table), advice), "sheet", "marks-sheet"));
        sheet.setMinWidth(0);
        return Parts.styled(Parts.row(sheet, side), "filling");
    }

    private TableView<StudentMark> marks(String id, List<ClassReport.Column> columns) {
        TableView<StudentMark> table = Parts.named(Parts.styled(new TableView<>(), "marks"), id);
        table.getItems().setAll(report.pile().marks());
        table.setAccessibleText(words.plain("marking.title"));
        Comparator<Mention> order = Comparator.comparingDouble(ReportView::number)
                .thenComparing(
                        cell -> ClassReport.text(cell, words),
                        Collator.getInstance(Locale.forLanguageTag(words.language())));
        for (ClassReport.Column source : columns) {
            TableColumn<StudentMark, Mention> column = new TableColumn<>(words.plain(source.heading()));
            column.setCellValueFactory(
                    row -> new ReadOnlyObjectWrapper<>(source.cell().apply(row.getValue())));
            column.setComparator(order);
            column.setReorderable(false);
            column.setCellFactory(unused -> new TableCell<>() {
                @Override
                protected void updateItem(@Nullable Mention cell, boolean empty) {
                    super.updateItem(cell, empty);
                    setText(empty || cell == null ? "" : ClassReport.text(cell, words));
                }
            });
            if (table.getItems().stream().anyMatch(mark -> number(source.cell().apply(mark)) >= 0)) {
                column.getStyleClass().add("number");
            }
            if (source.heading().equals(Phrase.of("marking.mark"))) {
                column.getStyleClass().add("total");
            }
            if (report.lessons().containsValue(column.getText())) {
                // The fewer they are, the more of their titles is seen.
                column.setPrefWidth(Math.max(
                        LESSON_COLUMN,
                        ALL_LESSON_COLUMNS / Math.max(2, report.lessons().size())));
            }
            table.getColumns().add(column);
        }
        // Not a constrained policy, which would cut the headings short in a narrow window.
        table.widthProperty().addListener((property, before, now) -> Platform.runLater(() -> widenNames(table)));
        return table;
    }

    /** The names take up the room that the other columns leave. */
    private static void widenNames(TableView<StudentMark> table) {
        double others = table.getColumns().stream()
                .skip(1)
                .mapToDouble(TableColumn::getWidth)
                .sum();
        table.getColumns().get(0).setPrefWidth(Math.max(LEAST_NAME, table.getWidth() - others - SCROLL_BAR));
    }

    /** Below every mark for a blank or a text. */
    private static double number(Mention cell) {
        return cell instanceof Mention.Amount amount
                ? amount.value()
                : cell instanceof Mention.Count count ? count.count() : -1;
    }

    private Node summary() {
        int students = report.pile().marks().size();
        GridPane stages = Parts.styled(new GridPane(), "bars");
        for (Stage stage : report.stages()) {
            double mean = report.mean(stage).orElse(0);
            bar(stages, Phrase.of("stage." + stage.code()), mean, percent(mean));
        }
        GridPane mistakes = Parts.named(Parts.styled(new GridPane(), "bars"), "mistakes");
        report.mistakes().stream()
                .limit(MISTAKES_SHOWN)
                .forEach(each -> bar(
                        mistakes,
                        each.title(words),
                        (double) each.students() / students,
                        Phrase.of("marking.made-by").with("count", each.students())));
        GridPane lessons = Parts.styled(new GridPane(), "bars");
        report.lessons().forEach((id, title) -> {
            double mean = report.mean(id).orElse(0);
            bar(lessons, new Mention.Text(title), mean, percent(mean));
        });
        Node byStage = parts.label("marking.by-stage", "heading");
        HBox charts = Parts.row(
                report.lessons().isEmpty()
                        ? tile(byStage, stages)
                        : tile(parts.label("marking.by-lesson", "heading"), lessons, byStage, stages),
                tile(
                        parts.label("marking.mistakes", "heading"),
                        report.mistakes().isEmpty() ? parts.label("marking.no-mistakes", "soft") : mistakes));
        return Parts.column(
                Parts.row(
                        figure("marking.students", new Mention.Count(students)),
                        figure("marking.mean", percent(report.mean().orElse(0))),
                        figure("marking.hints-used", new Mention.Count(report.hints()))),
                Parts.styled(charts, "filling"));
    }

    private static Phrase percent(double share) {
        return Phrase.of("marking.percent").with("count", (int) Math.round(100 * share));
    }

    private Node figure(String key, Mention value) {
        return tile(new VBox(parts.label(key, "eyebrow"), parts.label(value, "display")));
    }

    private static Node tile(Node... content) {
        return Parts.growing(Parts.styled(Parts.column(content), "sheet", "padded", "airy", "tile"));
    }

    private void bar(GridPane grid, Mention name, double share, Phrase value) {
        ProgressBar bar = new ProgressBar(share);
        bar.setAccessibleText(words.plain(name) + ": " + words.plain(value));
        GridPane.setHgrow(bar, Priority.ALWAYS);
        Label figure = Parts.firm(parts.label(value, "soft"));
        GridPane.setHalignment(figure, HPos.RIGHT);
        grid.addRow(grid.getRowCount(), Parts.paragraph(words.plain(name)), bar, figure);
    }

    /** Files with the same cause are listed under it together. */
    private Node problems() {
        VBox list = Parts.named(Parts.styled(Parts.column(), "sheet", "padded", "airy"), "problems");
        Map<String, StringJoiner> causes = new LinkedHashMap<>();
        for (Pile.Problem problem : report.pile().problems()) {
            Path file = Path.of(problem.file());
            causes.computeIfAbsent(words.plain(problem.cause()), unused -> new StringJoiner(", "))
                    .add(String.valueOf(file.equals(folder) ? file.getFileName() : folder.relativize(file)));
        }
        causes.forEach((cause, files) -> list.getChildren()
                .add(Parts.styled(
                        Parts.row(
                                Parts.icon(Feather.ALERT_TRIANGLE, "tone-notice"),
                                Parts.growing(Parts.styled(
                                        Parts.column(
                                                Parts.paragraph(files.toString(), "strong"),
                                                Parts.paragraph(cause, "soft")),
                                        "close"))),
                        "top")));
        if (causes.isEmpty()) {
            list.getChildren()
                    .add(Parts.row(Parts.icon(Feather.CHECK_CIRCLE, "tone-right"), parts.label("marking.no-problems")));
        }
        return list;
    }
}
