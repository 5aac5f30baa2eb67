package balancetutor.cli;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.lesson.read.LessonReader;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.report.Table;
import balancetutor.report.export.document.DocumentTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "list")
final class ListCommand implements Callable<Integer> {
    private final Console console;

    ListCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidLessonException {
        List<Lesson> lessons = new ArrayList<>();
        for (LessonSource source : Course.bundled()) {
            lessons.add(LessonReader.read(source));
        }
        lessons.sort(Comparator.comparingInt(Lesson::order));
        if (console.wantsJson()) {
            console.printJson(json -> {
                json.name("lessons").beginArray();
                for (Lesson lesson : lessons) {
                    json.beginObject()
                            .name("id")
                            .value(lesson.id())
                            .name("title")
                            .value(lesson.title());
                    json.name("topic")
                            .value(lesson.topic())
                            .name("level")
                            .value(lesson.level())
                            .endObject();
                }
                json.endArray();
            });
        } else {
            List<List<Mention>> rows = lessons.stream()
                    .map(lesson -> List.<Mention>of(
                            new Mention.Text(lesson.id()),
                            new Mention.Text(lesson.topic()),
                            new Mention.Text(lesson.title())))
                    .toList();
            console.print(
                    new Table(List.of(Phrase.of("cli.id"), Phrase.of("cli.topic"), Phrase.of("cli.title")), rows),
                    DocumentTable.Kind.TEXT);
        }
        return BalanceTutor.OK;
    }
}
