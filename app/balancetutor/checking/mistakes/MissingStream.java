package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.process.Stream;
import java.util.ArrayList;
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

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Stream stream : context.streams()) {
            if (typed.symbols().stream().noneMatch(Mutation.ofStream(stream.id()))) {
                List<Expr> flows =
                        new ArrayList<>(List.of(context.problem().flow().at(stream.id())));
                MistakeContext.some(stream.species())
                        .forEach(species -> flows.add(context.carried(List.of(stream), species)));
                flows.forEach(flow -> EquationEdits.onEitherSide(typed, flow)
                        .forEach(mended -> mutations.add(new Mutation(
                                mended,
                                "",
                                () -> context.here(say("any")).withStream("stream", stream.id()),
                                Mutation.NOTHING))));
            }
        }
        return mutations;
    }
}
