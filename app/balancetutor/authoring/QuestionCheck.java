package balancetutor.authoring;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.JsonPath;
import balancetutor.authoring.edits.IdKind;
import balancetutor.authoring.edits.QuestionEdits;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.TransientProblem;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonQuestion;
import balancetutor.lesson.SolvedLesson;
import balancetutor.lesson.json.LineIndex;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Warns of numeric questions that a learner cannot work out, or need not, and of a conclusion that quotes no such question. */
public final class QuestionCheck {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\p{L}\\p{Nd}_]+)}");

    private final Lesson lesson;
    private final SolvedLesson solved;
    private final Draft file;
    private final LineIndex lines;
    private final List<Diagnostic> found = new ArrayList<>();

    private QuestionCheck(Lesson lesson, SolvedLesson solved, Draft file) {
        this.lesson = lesson;
        this.solved = solved;
        this.file = file;
        lines = new LineIndex(lesson.source().file(), file.text());
    }

    /** @param file the text that the lesson was read from */
    public static List<Diagnostic> in(Lesson lesson, SolvedLesson solved, Draft file) {
        QuestionCheck check = new QuestionCheck(lesson, solved, file);
        QuestionAnswers answers = QuestionAnswers.of(lesson, solved);
        // Only the author's own questions count. A result that is asked by default may be there for a plot or a table.
        List<String> written = IdKind.QUESTION.idsIn(file);
        for (LessonQuestion question : lesson.questions()) {
            if (question instanceof LessonQuestion.Numeric numeric && written.contains(question.id())) {
                check.onNumber(
                        numeric,
                        written.indexOf(question.id()),
                        answers.numbers().containsKey(question.id()));
            }
        }
        check.onConclusion();
        return List.copyOf(check.found);
    }

    private void onNumber(LessonQuestion.Numeric question, int position, boolean hasValue) {
        RequestedResult result = question.result();
        boolean given = solved.match(
                solution -> isGiven(solution, result),
                count -> isGiven(count.solution(), result),
                run -> isGiven(run, result));
        Phrase message;
        if (given) {
            message = Phrase.of("validation.given-question");
        } else if (!hasValue) {
            message = Phrase.of("validation.open-question");
        } else if (restsOnUnstatedBasis(result)) {
            message = Phrase.of("validation.unscaled-question");
        } else {
            return;
        }
        JsonPath slot = QuestionEdits.QUESTIONS.then(position).then("find");
        found.add(Diagnostic.warning(
                        given ? DiagnosticCode.GIVEN_QUESTION : DiagnosticCode.OPEN_QUESTION,
                        message.with("id", question.id())
                                .with("what", file.tree().id(slot)),
                        List.of(question.id()))
                .at(lines.place(file.offsetOf(slot), "$.questions[" + position + "].find")));
    }

    private boolean isGiven(Solution solution, RequestedResult result) {
        List<Datum> data = new ArrayList<>(solution.problem().given());
        data.removeIf(datum -> result.without().contains(datum.symbol()));
        data.addAll(result.supposed());
        if (statesBasis() && solution.basis() != null) {
            data.add(solution.basis());
        }
        return data.stream().anyMatch(datum -> datum.symbol().equals(result.expression()));
    }

    /** In time, a datum is what a vessel holds at the start, or a given figure that never changes. */
    private static boolean isGiven(Simulation run, RequestedResult result) {
        TransientProblem stated = run.dynamics().description();
        TransientProblem.Moment moment = QuestionAnswers.soughtIn(run, result)
                .map(TransientProblem.Sought::moment)
                .orElse(TransientProblem.Moment.END);
        if (!(result.expression() instanceof Symbol symbol) || moment.isWhen()) {
            return false;
        }
        Expr law = stated.given().get(symbol);
        return (moment == TransientProblem.Moment.START && stated.initial().containsKey(symbol))
                || (law != null
                        && law.symbols().stream()
                                .allMatch(name -> stated.parameters().containsKey(name.toString())));
    }

    /** Whether the answer grows with a plant whose size the solver had to choose. */
    private boolean restsOnUnstatedBasis(RequestedResult result) {
        Solution solution = solved.solution();
        if (solution.basis() == null || statesBasis() || result.isOfAnotherCase()) {
            return false;
        }
        double value = result.expression().evaluate(solution.values()::at);
        double doubled = result.expression()
                .evaluate(symbol -> solution.values().at(symbol) * (Quantity.isExtensive(symbol) ? 2 : 1));
        return Math.abs(doubled - value) > 1e-9 * Math.abs(value);
    }

    private boolean statesBasis() {
        return !file.members(JsonPath.of("basis")).isEmpty();
    }

    /** The reader lets a lone letter in braces pass, as it may be mathematics; but here it is how questions are named. */
    private void onConclusion() {
        List<String> known = new ArrayList<>();
        lesson.questions().stream()
                .filter(LessonQuestion.Numeric.class::isInstance)
                .forEach(question -> known.add(question.id()));
        lesson.warnings().stream()
                .filter(warning -> warning.code() == DiagnosticCode.UNKNOWN_PLACEHOLDER)
                .forEach(warning -> known.addAll(warning.items()));
        PLACEHOLDER
                .matcher(lesson.conclusion())
                .results()
                .map(braces -> braces.group(1))
                .filter(name -> !known.contains(name))
                .distinct()
                .forEach(name -> found.add(Diagnostic.warning(
                                DiagnosticCode.UNKNOWN_PLACEHOLDER,
                                Phrase.of("validation.unquotable").with("name", name),
                                List.of(name))
                        .at(lines.place(file.offsetOf(QuestionEdits.CONCLUSION), "$.conclusion"))));
    }
}
