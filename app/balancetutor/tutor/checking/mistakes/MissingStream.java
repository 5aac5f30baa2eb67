package balancetutor.tutor.checking.mistakes;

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
    public List<Slip> mutations(Derived right, Setting setting) {
        return right.streamTerms().stream()
                .map(term -> new Slip(
                        right.with(term, Expr.ZERO),
                        term.owner(),
                        () -> setting.about(say(way(term.owner(), setting)), right)
                                .withStream("stream", term.owner()),
                        Slip.NOTHING))
                .toList();
    }

    private static String way(String stream, Setting setting) {
        return setting.isInlet(stream) ? "in" : "out";
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Stream stream : setting.streams()) {
            if (typed.symbols().stream().noneMatch(Slip.ofStream(stream.id()))) {
                List<Expr> flows =
                        new ArrayList<>(List.of(setting.problem().flow().at(stream.id())));
                Setting.some(stream.species()).forEach(species -> flows.add(setting.carried(List.of(stream), species)));
                flows.forEach(flow -> Trees.onEitherSide(typed, flow)
                        .forEach(mended -> slips.add(new Slip(
                                mended,
                                "",
                                () -> setting.here(say("any")).withStream("stream", stream.id()),
                                Slip.NOTHING))));
            }
        }
        return slips;
    }
}
