package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.model.balance.Origin;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;

/** A total flow where one species' flow belongs. */
final class MissingFraction implements Mistake {
    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return "missing-fraction";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol flow : right.speciesFlows()) {
            if (!context.stream(flow.index(0)).isPure()) {
                mutations.add(new Mutation(
                        right.with(flow, EquationEdits.totalOf(flow)),
                        flow.index(0),
                        () -> message(flow, context),
                        Mutation.ofStream(flow.index(0))));
            }
        }
        String species = right.origin().subject();
        if (!right.is(Origin.Kind.SPECIES_BALANCE)) {
            return mutations;
        }
        for (Stream stream : context.streams()) {
            if (!stream.carries(species)) {
                Expr total = context.problem().flow().at(stream.id());
                for (Equation wrong : EquationEdits.onEitherSide(right.equation(), total)) {
                    mutations.add(new Mutation(
                            wrong,
                            stream.id(),
                            () -> say("absent")
                                    .withStream("stream", stream.id())
                                    .with("species", context.species(species)),
                            Mutation.ofStream(stream.id())));
                }
            }
        }
        return mutations;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        List<Mutation> mutations = new ArrayList<>();
        for (Symbol total : EquationEdits.all(typed, Symbol.class)) {
            if (EquationEdits.isFlow(total)
                    && !EquationEdits.isSpeciesFlow(total)
                    && !context.stream(total.index(0)).isPure()
                    && !hasShareLikeTheRest(total, typed)) {
                for (String species :
                        MistakeContext.some(context.stream(total.index(0)).species())) {
                    Symbol flow = Symbol.of(total.name(), total.index(0), species);
                    mutations.add(new Mutation(
                            EquationEdits.replace(typed, total, flow),
                            "",
                            () -> message(flow, context),
                            Mutation.within(total)));
                }
            }
        }
        return mutations;
    }

    private Phrase message(Symbol flow, MistakeContext context) {
        return say("message")
                .withStream("stream", flow.index(0))
                .with("species", context.species(flow.index(1)))
                .with("total", EquationEdits.totalOf(flow));
    }

    /** Whether it has a fraction already, as every term of a species' balance of three streams or more does. */
    private static boolean hasShareLikeTheRest(Symbol total, Equation typed) {
        List<Expr> terms = EquationEdits.terms(typed);
        return terms.size() > 2
                && terms.stream()
                        .anyMatch(term -> term.operands().stream().anyMatch(factor -> EquationEdits.same(factor, total))
                                && term.operands().stream()
                                        .anyMatch(factor -> factor instanceof Expr.Num share && share.value() < 1));
    }
}
