package balancetutor.ui.classroom;

import balancetutor.assignments.MarkedHandIns;
import balancetutor.assignments.StudentMark;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.marks.ClassReport;
import balancetutor.text.Words;
import balancetutor.tutor.Stage;
import balancetutor.ui.kit.Widgets;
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
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A class's results, in pages: the marks by stage and by lesson, the summary, and the files that need a look. */
final class ReportView extends VBox {
    private static final int MISTAKES_SHOWN = 8;
    private static final double LEAST_NAME = 160;
    private static final double LESSON_COLUMN = 160;
    private static final double ALL_LESSON_COLUMNS = 500;
    private static final double SCROLL_BAR = 20;

    private final Widgets widgets;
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

    ReportView(Widgets widgets, ClassReport report, Path folder) {
        this.widgets = widgets;
        this.report = report;
        this.folder = folder;
        words = widgets.words();
        MarkedHandIns markedHandIns = report.markedHandIns();
        Page first = markedHandIns.marks().isEmpty() ? Page.PROBLEMS : Page.MARKS;
        SegmentedButton tabs = widgets.choice(
                markedHandIns.marks().isEmpty()
                        ? List.of(first)
                        : Arrays.stream(Page.values())
                                .filter(page -> page != Page.LESSONS
                                        || !report.lessons().isEmpty())
                                .toList(),
                page -> Phrase.of("marking.page." + page.name().toLowerCase(Locale.ROOT))
                        .with(
                                "count",
                                page == Page.MARKS
                                        ? markedHandIns.marks().size()
                                        : markedHandIns.problems().size()),
                first,
                this::turnTo);
        for (ToggleButton tab : tabs.getButtons()) {
            if (tab.getUserData() == Page.PROBLEMS && !markedHandIns.problems().isEmpty()) {
                tab.setGraphic(Widgets.icon(Feather.ALERT_TRIANGLE, "tone-notice"));
            }
        }
        Label work = report.works().size() == 1 ? widgets.label(report.works().get(0), "soft") : Widgets.text("");
        getStyleClass().add("stack");
        getChildren().addAll(Widgets.row(tabs, Widgets.spring(), work), new Region());
        turnTo(first);
    }

    private void turnTo(Page wanted) {
        getChildren()
                .set(
                        1,
                        pages.computeIfAbsent(
                                wanted,
                                page -> Widgets.growing(
                                        switch (page) {
                                            case MARKS -> withStudent(marks("marks", report.columns(false)));
                                            case LESSONS ->
                                                withStudent(marks("lesson-marks", report.columnsByLesson()));
                                            case SUMMARY -> Widgets.scrolling(summary());
                                            case PROBLEMS -> Widgets.scrolling(problems());
                                        })));
    }

    /** The student whose row is chosen is shown beside the table. */
    private Node withStudent(TableView<StudentMark> table) {
        ScrollPane scroll = Widgets.scrolling(new Region());
        VBox side = Widgets.styled(new VBox(scroll), "sheet", "student-sheet");
        Label advice = widgets.label("marking.choose-student", "soft", "small", "marks-advice");
        Widgets.show(side, false);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            Widgets.show(side, now != null);
            Widgets.show(advice, now == null);
            if (now != null) {
                scroll.setContent(new StudentView(widgets, now));
            }
        });
        if (table.getItems().size() == 1) {
            table.getSelectionModel().selectFirst();
        }
        VBox sheet = Widgets.growing(Widgets.styled(new VBox(Widgets.growing(table), advice), "sheet", "marks-sheet"));
        sheet.setMinWidth(0);
        return Widgets.styled(Widgets.row(sheet, side), "filling");
    }

    private TableView<StudentMark> marks(String id, List<ClassReport.Column> columns) {
        TableView<StudentMark> table = Widgets.named(Widgets.styled(new TableView<>(), "marks"), id);
        table.getItems().setAll(report.markedHandIns().marks());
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
                // The fewer the lessons, the more of their titles is seen.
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

    /** The sort key of a cell. A blank or a text sorts below every mark. */
    private static double number(Mention cell) {
        if (cell instanceof Mention.Amount amount) {
            return amount.value();
        }
        return cell instanceof Mention.Count count ? count.count() : -1;
    }

    private Node summary() {
        int students = report.markedHandIns().marks().size();
        GridPane stages = Widgets.styled(new GridPane(), "bars");
        for (Stage stage : report.stages()) {
            double mean = report.mean(stage).orElse(0);
            bar(stages, Phrase.of("stage." + stage.code()), mean, percent(mean));
        }
        GridPane mistakes = Widgets.named(Widgets.styled(new GridPane(), "bars"), "mistakes");
        report.mistakes().stream()
                .limit(MISTAKES_SHOWN)
                .forEach(each -> bar(
                        mistakes,
                        each.title(words),
                        (double) each.students() / students,
                        Phrase.of("marking.made-by").with("count", each.students())));
        GridPane lessons = Widgets.styled(new GridPane(), "bars");
        report.lessons().forEach((id, title) -> {
            double mean = report.mean(id).orElse(0);
            bar(lessons, new Mention.Text(title), mean, percent(mean));
        });
        Node byStage = widgets.label("marking.by-stage", "heading");
        HBox charts = Widgets.row(
                report.lessons().isEmpty()
                        ? tile(byStage, stages)
                        : tile(widgets.label("marking.by-lesson", "heading"), lessons, byStage, stages),
                tile(
                        widgets.label("marking.mistakes", "heading"),
                        report.mistakes().isEmpty() ? widgets.label("marking.no-mistakes", "soft") : mistakes));
        return Widgets.column(
                Widgets.row(
                        figure("marking.students", new Mention.Count(students)),
                        figure("marking.mean", percent(report.mean().orElse(0))),
                        figure("marking.hints-used", new Mention.Count(report.hints()))),
                Widgets.styled(charts, "filling"));
    }

    private static Phrase percent(double share) {
        return Phrase.of("marking.percent").with("count", (int) Math.round(100 * share));
    }

    private Node figure(String key, Mention value) {
        return tile(new VBox(widgets.label(key, "eyebrow"), widgets.label(value, "display")));
    }

    private static Node tile(Node... content) {
        return Widgets.growing(Widgets.styled(Widgets.column(content), "sheet", "padded", "airy", "tile"));
    }

    private void bar(GridPane grid, Mention name, double share, Phrase value) {
        ProgressBar bar = new ProgressBar(share);
        bar.setAccessibleText(words.plain(name) + ": " + words.plain(value));
        GridPane.setHgrow(bar, Priority.ALWAYS);
        Label figure = Widgets.firm(widgets.label(value, "soft"));
        GridPane.setHalignment(figure, HPos.RIGHT);
        grid.addRow(grid.getRowCount(), Widgets.paragraph(words.plain(name)), bar, figure);
    }

    /** Files with the same cause are listed under it together. */
    private Node problems() {
        VBox list = Widgets.named(Widgets.styled(Widgets.column(), "sheet", "padded", "airy"), "problems");
        Map<String, StringJoiner> causes = new LinkedHashMap<>();
        for (MarkedHandIns.Problem problem : report.markedHandIns().problems()) {
            Path file = Path.of(problem.file());
            causes.computeIfAbsent(words.plain(problem.cause()), unused -> new StringJoiner(", "))
                    .add(String.valueOf(file.equals(folder) ? file.getFileName() : folder.relativize(file)));
        }
        causes.forEach((cause, files) -> list.getChildren()
                .add(Widgets.styled(
                        Widgets.row(
                                Widgets.icon(Feather.ALERT_TRIANGLE, "tone-notice"),
                                Widgets.growing(Widgets.styled(
                                        Widgets.column(
                                                Widgets.paragraph(files.toString(), "strong"),
                                                Widgets.paragraph(cause, "soft")),
                                        "close"))),
                        "top")));
        if (causes.isEmpty()) {
            list.getChildren()
                    .add(Widgets.row(
                            Widgets.icon(Feather.CHECK_CIRCLE, "tone-right"), widgets.label("marking.no-problems")));
        }
        return list;
    }
}
