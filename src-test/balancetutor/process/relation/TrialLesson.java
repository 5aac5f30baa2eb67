package balancetutor.process.relation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.Symbol;
import balancetutor.authoring.document.Draft;
import balancetutor.authoring.statement.StatementWriter;
import balancetutor.checking.Cases;
import balancetutor.checking.steady.EquationChecker;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.Samples;
import balancetutor.message.DiagnosticCode;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.report.export.ExportException;
import balancetutor.report.export.document.PlainText;
import balancetutor.report.export.outline.Outline;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.text.Words;
import balancetutor.tutor.Learner;
import balancetutor.tutor.Mode;
import balancetutor.tutor.attempt.AttemptHeader;
import balancetutor.tutor.attempt.AttemptState;
import java.util.List;
import java.util.Locale;

/** A small lesson, written with single quotes, that a relation is tried in from reading to teaching. */
record TrialLesson(String text) {
    /** With each text replaced by the one after it. */
    TrialLesson with(String... changes) {
        String changed = text;
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(changed).contains(changes[i]);
            changed = changed.replace(changes[i], changes[i + 1]);
        }
        return new TrialLesson(changed);
    }

    String json() {
        return text.replace('\'', '"');
    }

    Lesson read() throws InvalidLessonException {
        return Samples.read(json());
    }

    Solution solve() throws InvalidLessonException {
        return Solver.solve(read().problem());
    }

    void gives(Symbol symbol, double expected) throws InvalidLessonException {
        Solution solution = solve();
        assertThat(solution.isSolved()).as("%s", solution.diagnostics()).isTrue();
        assertThat(solution.values().of(symbol).orElseThrow()).isCloseTo(expected, within(1e-8 * expected));
    }

    /** It has one error, which is placed at this path and says these words. */
    void isRefused(DiagnosticCode code, String path, String words) {
        assertThat(Samples.errorsOf(json())).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(requireNonNull(error.place()).path()).isEqualTo("$." + path);
            assertThat(Samples.wordsOf(error)).contains(words);
        });
    }

    /** The volumes of the table that count a relation's equation. */
    List<String> countingVolumes() throws InvalidLessonException {
        Model model = solve().model();
        return model.columns().stream()
                .filter(volume -> !model.relationsOf(volume).isEmpty())
                .map(ControlVolume::id)
                .toList();
    }

    /** @param cases as {@link Cases} reads them */
    void judges(String volume, String cases) throws InvalidLessonException {
        Solution solution = solve();
        Cases.check(new EquationChecker(solution, solution.model().volume(volume), SignConvention.MAGNITUDES), cases);
    }

    /** The hints lead through every stage, with full marks. */
    void isTaught() {
        Learner learner = Learner.of(AttemptHeader.plain(new LessonSource("", json()), Mode.GUIDED));
        learner.finish();
        AttemptState state = learner.attempt().sheet();
        assertThat(state.stages())
                .allSatisfy(
                        stage -> assertThat(state.work(stage).tally().share()).isEqualTo(1));
    }

    /** The worked solution, as it is exported. */
    String handout(String language) throws InvalidLessonException, ExportException {
        return PlainText.of(Outline.handout(SolvedVariant.of(read()), new Words(language, Locale.ROOT)))
                .replaceAll("[\\s\u00a0]+", " ");
    }

    /** As Studio writes it. */
    String statement() {
        return new StatementWriter(new Draft(json()), Words.english()::plain).text();
    }
}
