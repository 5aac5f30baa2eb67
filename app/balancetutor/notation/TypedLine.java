package balancetutor.notation;

import balancetutor.algebra.Expr;
import java.util.List;
import java.util.stream.Stream;

/**
 * A line as it is written on paper: {@code Salt: 0.04 F = 0.25 P => P = 20/0.25 = 80}.
 *
 * @param label the words before its colon; empty if it has none
 * @param chains for each statement, the equation of each of its equals signs; none if the line is only a label or a comment
 */
public record TypedLine(String label, List<List<TypedEquation>> chains) {
    public List<TypedEquation> links() {
        return chains.stream().flatMap(List::stream).toList();
    }

    /** For each statement, the terms that it says are equal. */
    public List<List<Expr>> terms() {
        return chains.stream()
                .map(chain -> Stream.concat(
                                Stream.of(chain.get(0).equation().left()),
                                chain.stream().map(link -> link.equation().right()))
                        .toList())
                .toList();
    }
}
