package balancetutor.checking.working;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Printer;
import balancetutor.notation.DecimalMark;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What the wording of the lines above tells about the next.
 *
 * @param subject the left side of the last equation, which a line that starts with an equals sign goes on with; or empty
 */
record LinesAbove(DecimalMark mark, String subject) {
    /** So many lines are searched for the decimal mark. */
    private static final int LOOKED_AT = 30;

    static LinesAbove of(List<WorkingLine> lines) {
        String text = lines.subList(Math.max(0, lines.size() - LOOKED_AT), lines.size()).stream()
                .map(WorkingLine::input)
                .collect(Collectors.joining("\n"));
        List<List<Expr>> last =
                lines.isEmpty() ? List.of() : lines.get(lines.size() - 1).chains();
        return new LinesAbove(
                DecimalMark.shownBy(text),
                last.isEmpty()
                        ? ""
                        : Printer.asWritten(last.get(last.size() - 1).get(0)));
    }
}
