package balancetutor.report.export.outline;

import balancetutor.lesson.LessonQuestion;
import balancetutor.message.Mention;
import balancetutor.report.answers.ClosingSentence;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.document.DocumentBuilder;
import balancetutor.report.export.document.DocumentElement;
import balancetutor.report.export.document.Section;
import java.util.List;
import java.util.Optional;

/** The lesson's questions with their answers, and the sentence that sums them up. A worksheet has the questions alone. */
record AnswersSection(SolvedVariant variant, DocumentBuilder out) implements Section {
    private static final int LINES_FOR_WORDS = 3;

    @Override
    public void write() {
        if (!variant.lesson().questions().isEmpty()) {
            out.section("export.answers");
            for (LessonQuestion question : variant.lesson().questions()) {
                Mention answer = answerTo(question).orElse(new Mention.Text(""));
                out.add(new DocumentElement.Item("•", out.answered(question.wording(), List.of(), answer)));
            }
            ClosingSentence.of(variant.lesson(), variant.solved(), out.words())
                    .ifPresent(text -> out.callout(List.of(out.runs(new Mention.Text(text)))));
        }
    }

    private Optional<Mention> answerTo(LessonQuestion question) {
        if (question instanceof LessonQuestion.Numeric numeric) {
            return ClosingSentence.valueOf(numeric.result(), variant.solved());
        } else if (question instanceof LessonQuestion.MultipleChoice asked) {
            return asked.choices().stream()
                    .filter(LessonQuestion.Choice::right)
                    .map(LessonQuestion.Choice::wording)
                    .findFirst();
        }
        return Optional.of(new Mention.Marked(((LessonQuestion.Open) question).modelAnswer()));
    }

    @Override
    public void writeBlank() {
        // Where a lesson has no solution, its questions ask why, and would give that away.
        if (variant.lesson().questions().isEmpty() || !variant.solution().isSolved()) {
            return;
        }
        out.section("export.questions");
        for (LessonQuestion question : variant.lesson().questions()) {
            out.passage(DocumentElement.Role.LEAD, question.wording(), List.of())
                    .forEach(out::add);
            if (question instanceof LessonQuestion.MultipleChoice asked) {
                asked.choices().forEach(choice -> out.bullet(out.runs(choice.wording())));
            } else {
                out.room(question instanceof LessonQuestion.Open ? LINES_FOR_WORDS : 1);
            }
        }
    }
}
