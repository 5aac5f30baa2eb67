package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.solver.route.BoardLine;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The lines of a short solution as one hint, which stops short of the number that is asked. */
final class BlockAlgebra {
    private BlockAlgebra() {}

    /** Empty if the lines do not reach the wanted symbol. */
    static Optional<Phrase> of(List<BoardLine> lines, Symbol wanted) {
        Phrase hint = Phrase.of("calculate.hint-route").with("symbol", wanted);
        for (BoardLine line : lines) {
            boolean isLast =
                    line.kind() == BoardLine.Kind.VALUE && line.subject().equals(wanted);
            BoardLine shown = isLast ? line.withoutValue() : line;
            Phrase said = line.kind() == BoardLine.Kind.CARRY
                    ? line.reason()
                    : Phrase.of("route.labelled")
                            .with("label", line.label())
                            .with("line", shown.said(UnaryOperator.identity()));
            hint = Phrase.of("route.below").with("above", hint).with("line", said);
            if (isLast) {
                return Optional.of(hint);
            }
        }
        return Optional.empty();
    }
}
