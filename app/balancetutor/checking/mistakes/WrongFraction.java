package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The fraction of another stream or species. */
final class WrongFraction implements Mistake {
    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return "wrong-fraction";
    }

    @Override
    public boolean fitsByChance() {
        return true;
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol symbol : right.equation().symbols()) {
            boolean flow = EquationEdits.isSpeciesFlow(symbol);
            if (flow || Quantity.isFraction(symbol)) {
                Symbol meant = flow ? EquationEdits.fractionFor(symbol).at(symbol.index(0), symbol.index(1)) : symbol;
                List<Symbol> neighbours = neighbours(meant, context);
                // Another stream's fraction in an equality of fractions is an equal composition, which is another
                // mistake.
                neighbours.removeIf(used -> !flow && !used.index(0).equals(symbol.index(0)));
                for (Symbol used : neighbours) {
                    Predicate<Expr> marks = node -> node instanceof Symbol typed
                            && typed.indices().equals(used.indices())
                            && Quantity.streamOf(typed) != null;
                    mutations.add(new Mutation(
                            right.with(
                                    symbol, flow ? EquationEdits.totalOf(symbol).times(used) : used),
                            symbol.index(0),
                            () -> message(used, meant, context),
                            marks));
                }
            }
        }
        return mutations;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol used : EquationEdits.all(typed, Symbol.class)) {
            if (Quantity.isFraction(used) || EquationEdits.isSpeciesFlow(used)) {
                for (Symbol meant : neighbours(used, context)) {
                    if (Quantity.isFraction(used) || meant.index(0).equals(used.index(0))) {
                        mutations.add(new Mutation(
                                EquationEdits.replace(typed, used, meant),
                                "",
                                () -> message(used, meant, context),
                                Mutation.within(used)));
                    }
                }
            }
        }
        return mutations;
    }

    /** The same symbol for another species of its stream, or for its species in another stream. */
    private static List<Symbol> neighbours(Symbol symbol, MistakeContext context) {
        List<Symbol> others = new ArrayList<>();
        MistakeContext.some(context.stream(symbol.index(0)).species())
                .forEach(species -> others.add(Symbol.of(symbol.name(), symbol.index(0), species)));
        context.nearbyStreams().stream()
                .filter(stream -> stream.carries(symbol.index(1)) && !stream.isPure())
                .forEach(stream -> others.add(Symbol.of(symbol.name(), stream.id(), symbol.index(1))));
        others.removeIf(symbol::equals);
        return others;
    }

    private Phrase message(Symbol used, Symbol meant, MistakeContext context) {
        return say(used.index(0).equals(meant.index(0)) ? "species" : "stream")
                .with("used", used)
                .with("species", context.species(meant.index(1)))
                .with("other", context.species(used.index(1)))
                .withStream("stream", meant.index(0))
                .withStream("source", used.index(0));
    }
}
