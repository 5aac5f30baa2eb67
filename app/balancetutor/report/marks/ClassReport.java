package balancetutor.report.marks;

import balancetutor.assignments.MarkedHandIns;
import balancetutor.assignments.MarkingScheme;
import balancetutor.assignments.StageMark;
import balancetutor.assignments.StudentMark;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.report.export.Csv;
import balancetutor.text.Words;
import balancetutor.tutor.Stage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;

/** A class's marks as tables and statistics. */
public record ClassReport(MarkedHandIns markedHandIns) {
    /** A kind of mistake, with how many students made it and how often in all. */
    public record Common(String code, int students, int times) {
        public Phrase title(Words words) {
            String key = "mistake." + code + ".title";
            return Phrase.of(words.has(key) ? key : "mistake.other.title");
        }
    }

    /** A column of the table of marks. A cell is a text, a count, a percentage, or blank. */
    public record Column(Mention heading, Function<StudentMark, Mention> cell) {}

    /** The stages that someone has a mark for. */
    public List<Stage> stages() {
        return MarkingScheme.WEIGHED.stream()
                .filter(stage -> mean(stage).isPresent())
                .toList();
    }

    public OptionalDouble mean() {
        return markedHandIns.marks().stream().mapToDouble(StudentMark::share).average();
    }

    public OptionalDouble mean(Stage stage) {
        return markedHandIns.marks().stream()
                .flatMapToDouble(mark -> mark.share(stage).stream())
                .average();
    }

    /** The titles, by id, of the lessons of those assignments that have several. */
    public Map<String, String> lessons() {
        Map<String, String> titles = new LinkedHashMap<>();
        markedHandIns.marks().stream()
                .filter(mark -> mark.lessons().size() > 1)
                .forEach(mark -> mark.lessons().forEach(lesson -> titles.putIfAbsent(lesson.id(), lesson.title())));
        return titles;
    }

    public OptionalDouble mean(String lesson) {
        return markedHandIns.marks().stream()
                .flatMapToDouble(mark -> mark.share(lesson).stream())
                .average();
    }

    public int hints() {
        return markedHandIns.marks().stream()
                .mapToInt(mark -> mark.total(StageMark::hints))
                .sum();
    }

    /** The mistakes, ranked by how many students made them, so that one who guesses wildly does not dominate. */
    public List<Common> mistakes() {
        Map<String, Common> all = new TreeMap<>();
        for (StudentMark mark : markedHandIns.marks()) {
            Map<String, Integer> own = new HashMap<>();
            mark.lessons()
                    .forEach(
                            lesson -> lesson.mistakes().forEach((code, times) -> own.merge(code, times, Integer::sum)));
            own.forEach((code, times) -> all.merge(
                    code,
                    new Common(code, 1, times),
                    (a, b) -> new Common(code, a.students() + b.students(), a.times() + b.times())));
        }
        return all.values().stream()
                .sorted(Comparator.comparingInt(Common::students)
                        .thenComparingInt(Common::times)
                        .reversed())
                .toList();
    }

    /** The assignment, or the lesson that was studied alone. */
    public static Mention work(StudentMark mark) {
        return mark.assignment().isEmpty()
                ? Phrase.of("marking.alone")
                        .with("lesson", mark.lessons().get(0).title())
                        .with("mode", Phrase.of("screen.mode." + mark.mode().code()))
                : new Mention.Text(mark.assignment());
    }

    /** The different assignments or lessons among the hand-ins. */
    public List<Mention> works() {
        return markedHandIns.marks().stream().map(ClassReport::work).distinct().toList();
    }

    private List<Column> leadingColumns(boolean full) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(
                Phrase.of("marking.student"),
                mark -> new Mention.Text(mark.student().name())));
        if (full || works().size() > 1) {
            columns.add(new Column(Phrase.of("marking.work"), ClassReport::work));
        }
        columns.add(new Column(Phrase.of("marking.mark"), mark -> cell(OptionalDouble.of(mark.share()))));
        return columns;
    }

    private List<Column> lessonColumns() {
        return lessons().entrySet().stream()
                .map(lesson ->
                        new Column(new Mention.Text(lesson.getValue()), mark -> cell(mark.share(lesson.getKey()))))
                .toList();
    }

    /** Each student's mark, and their mark in each lesson. */
    public List<Column> columnsByLesson() {
        List<Column> columns = leadingColumns(false);
        columns.addAll(lessonColumns());
        return columns;
    }

    /** With {@code full}, also the file, each lesson's mark, and the work even where it is the same for all. */
    public List<Column> columns(boolean full) {
        List<Column> columns = leadingColumns(full);
        stages().forEach(stage ->
                columns.add(new Column(Phrase.of("stage." + stage.code()), mark -> cell(mark.share(stage)))));
        columns.add(new Column(Phrase.of("marking.hints"), mark -> new Mention.Count(mark.total(StageMark::hints))));
        columns.add(new Column(Phrase.of("marking.misses"), mark -> new Mention.Count(mark.total(StageMark::misses))));
        columns.add(new Column(Phrase.of("marking.steps"), mark -> new Mention.Count(mark.total(StageMark::steps))));
        if (full) {
            columns.addAll(lessonColumns());
            columns.add(new Column(Phrase.of("marking.file"), mark -> new Mention.Text(mark.file())));
        }
        return columns;
    }

    /** A share in per cent, to one decimal. */
    public static double percent(double share) {
        return Math.round(1000 * share) / 10.0;
    }

    private static Mention cell(OptionalDouble share) {
        return share.isPresent() ? new Mention.Amount(percent(share.getAsDouble()), "") : Table.BLANK;
    }

    /** A cell for reading: percentages keep their one decimal, so that a column lines up. */
    public static String text(Mention cell, Words words) {
        return cell instanceof Mention.Amount amount
                ? words.figures().localised(String.format(Locale.ROOT, "%.1f", amount.value()))
                : words.plain(cell).replaceAll("\\p{Cc}", " ");
    }

    public Table table(boolean full) {
        List<Column> columns = columns(full);
        return new Table(
                columns.stream().map(Column::heading).toList(),
                markedHandIns.marks().stream()
                        .map(mark -> columns.stream()
                                .map(column -> column.cell().apply(mark))
                                .toList())
                        .toList());
    }

    /** A row for each student and nothing else, so that a grade book can import it. */
    public byte[] csv(Words words) {
        return Csv.of(table(true).allRows(), words);
    }
}
