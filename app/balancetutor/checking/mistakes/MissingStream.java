package balancetutor.checking.mistakes;

import balancetutor.algebra.Expr;
import java.util.List;

/** A stream that crosses the boundary is left out. */
final class MissingStream implements Mistake {
    @Override
    public String code() {
        return "missing-stream";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        return right.streamTerms().stream()
                .map(term -> new Mutation(
                        right.with(term, Expr.ZERO),
                        term.owner(),
                        () -> context.about(say(way(term.owner(), context)), right)
                                .withStream("stream", term.owner()),
                        Mutation.NOTHING))
                .toList();
    }

    private static String way(String stream, MistakeContext context) {
        return context.isInlet(stream) ? "in" : "out";
    }
}
