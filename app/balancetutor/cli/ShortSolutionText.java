package balancetutor.cli;

import balancetutor.basics.Texts;
import balancetutor.lesson.Lesson;
import balancetutor.solver.route.BoardLine;
import balancetutor.solver.route.Routes;
import balancetutor.solver.route.ShortSolution;
import balancetutor.text.Words;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** {@code solve --working}: the short solution, as a working that {@code check --working} reads. */
record ShortSolutionText(Console console, Lesson lesson) {
    int print() throws CommandException {
        Optional<Routes> routes = lesson.routesOf(WorkingCheck.solutionOf(lesson));
        if (routes.isEmpty()) {
            console.out().println("# " + console.words().plain("route.not-solved"));
            return BalanceTutor.FAILED;
        }
        Words words = console.words();
        for (BoardLine line : ShortSolution.of(routes.get())) {
            if (line.kind() == BoardLine.Kind.CARRY || line.kind() == BoardLine.Kind.BASIS) {
                console.out().println("# " + oneLine(words.plain(line.reason())));
            }
            if (line.kind() != BoardLine.Kind.CARRY) {
                String label = line.kind() == BoardLine.Kind.BASIS ? "" : labelOf(words.plain(line.label()));
                console.out().println(label + line.typed(UnaryOperator.identity(), true));
            }
            line.trials().forEach(trial -> console.out().println("#   " + words.plain(trial)));
        }
        return BalanceTutor.OK;
    }

    /** An author's words may hold signs that would be read as mathematics. */
    private static String labelOf(String words) {
        String plain =
                oneLine(words.replaceAll(" *\\(([^()]*)\\)$", ", $1").replaceAll("[^\\p{L}\\p{N}+,'’\\[\\]-]", " "));
        return plain.isEmpty() ? "" : Texts.capitalised(plain) + ": ";
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\s+", " ").strip();
    }
}
