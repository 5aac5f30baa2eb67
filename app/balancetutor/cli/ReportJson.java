package balancetutor.cli;

import balancetutor.assignments.LessonMark;
import balancetutor.assignments.MarkedHandIns;
import balancetutor.assignments.MarkingScheme;
import balancetutor.assignments.StageMark;
import balancetutor.assignments.StudentMark;
import balancetutor.report.marks.ClassReport;
import balancetutor.text.Words;
import balancetutor.tutor.Stage;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The output of {@code report --json}. Marks are in per cent. */
final class ReportJson {
    private ReportJson() {}

    static void write(ClassReport report, Words words, JsonWriter json) throws IOException {
        json.name("marked").value(report.markedHandIns().marks().size());
        if (report.mean().isPresent()) {
            json.name("mean").value(ClassReport.percent(report.mean().getAsDouble()));
        }
        stages(report::mean, json);
        json.name("students").beginArray();
        for (StudentMark mark : report.markedHandIns().marks()) {
            write(mark, json);
        }
        json.endArray().name("mistakes").beginArray();
        for (ClassReport.Common mistake : report.mistakes()) {
            json.beginObject();
            json.name("code").value(mistake.code());
            json.name("title").value(words.plain(mistake.title(words)));
            json.name("students").value(mistake.students());
            json.name("times").value(mistake.times());
            json.endObject();
        }
        json.endArray().name("problems").beginArray();
        for (MarkedHandIns.Problem problem : report.markedHandIns().problems()) {
            json.beginObject();
            json.name("file").value(problem.file());
            json.name("code").value(problem.fault().printed());
            json.name("message").value(words.plain(problem.cause()));
            json.endObject();
        }
        json.endArray();
    }

    private static void write(StudentMark mark, JsonWriter json) throws IOException {
        json.beginObject();
        json.name("name").value(mark.student().name());
        json.name("file").value(mark.file());
        json.name("assignment").value(mark.assignment().isEmpty() ? null : mark.assignment());
        json.name("mode").value(mark.mode().code());
        json.name("mark").value(ClassReport.percent(mark.share()));
        stages(mark::share, json);
        json.name("hints").value(mark.total(StageMark::hints));
        json.name("misses").value(mark.total(StageMark::misses));
        json.name("steps").value(mark.total(StageMark::steps));
        json.name("lessons").beginObject();
        for (LessonMark lesson : mark.lessons()) {
            json.name(lesson.id()).value(ClassReport.percent(lesson.share()));
        }
        json.endObject().endObject();
    }

    private static void stages(Function<Stage, OptionalDouble> shares, JsonWriter json) throws IOException {
        json.name("stages").beginObject();
        for (Stage stage : MarkingScheme.WEIGHED) {
            OptionalDouble share = shares.apply(stage);
            if (share.isPresent()) {
                json.name(stage.code()).value(ClassReport.percent(share.getAsDouble()));
            }
        }
        json.endObject();
    }
}
