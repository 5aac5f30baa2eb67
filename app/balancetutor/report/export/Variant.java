package balancetutor.report.export;

import balancetutor.lesson.Lesson;
import balancetutor.process.Phrase;
import balancetutor.solver.Solution;
import balancetutor.solver.Solver;
import balancetutor.solver.count.FullCount;

/** A lesson with one set of numbers, solved. The {@code number} counts from 1, and is 0 outside a class's set. */
record Variant(int number, long seed, Lesson lesson, Solution solution) {
    Variant {
        solution = lesson.fullCount().map(FullCount::solution).orElse(solution);
    }

    static Variant of(Lesson lesson) {
        return new Variant(0, 0, lesson, Solver.solve(lesson.problem()));
    }

    /** The name of a kind of handout, with the variant's number if it has one. */
    Phrase label(String key) {
        return number == 0
                ? Phrase.of(key)
                : Phrase.of("export.variant").with("kind", Phrase.of(key)).with("number", number);
    }

    String title() {
        return lesson.title().isBlank() ? lesson.id() : lesson.title();
    }
}
