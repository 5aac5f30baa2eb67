package balancetutor.checking.steady;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistake;
import balancetutor.checking.mistakes.MistakeContext;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.mistakes.Mutation;
import balancetutor.checking.mistakes.NamedEquation;
import balancetutor.model.Definitions;
import balancetutor.model.balance.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mutation that may explain a typed equation, with its mistake and the right equation that it was made from. */
record MistakeCandidate(
        Mistake mistake, Mutation mutation, @Nullable NamedEquation right) {
    /** A balance with more terms than this cannot have been typed within the limit. */
    private static final int LONGEST = 120;

    /** Every mutation of a volume's right equations but its energy balance, in the order of the mistakes. */
    static List<MistakeCandidate> allIn(MistakeContext context, Definitions definitions) {
        List<MistakeCandidate> mistakeCandidates = new ArrayList<>();
        List<NamedEquation> typeable = context.equations().stream()
                .filter(right -> !right.is(Origin.Kind.ENERGY_BALANCE)
                        && right.equation().symbols().size() <= LONGEST)
                .toList();
        for (Mistake mistake : Mistakes.ALL) {
            typeable.forEach(right ->
                    mistakeCandidates.addAll(of(mistake, mistake.mutations(right, context), right, definitions)));
        }
        return mistakeCandidates;
    }

    /** Without those that need a molar mass which the lesson lacks. */
    static List<MistakeCandidate> of(
            Mistake mistake, List<Mutation> mutations, @Nullable NamedEquation right, Definitions definitions) {
        return mutations.stream()
                .filter(mutation -> isDefined(mutation.equation().left(), definitions)
                        && isDefined(mutation.equation().right(), definitions))
                .map(mutation -> new MistakeCandidate(mistake, mutation, right))
                .toList();
    }

    private static boolean isDefined(Expr expr, Definitions definitions) {
        for (Expr operand : expr.operands()) {
            if (!isDefined(operand, definitions)) {
                return false;
            }
        }
        return !(expr instanceof Symbol symbol) || definitions.isDefined(symbol);
    }

    int rank() {
        return Mistakes.ALL.indexOf(mistake);
    }

    /** The equation with a relation's figures as plain numbers, which stay put when the data vary. */
    static Equation frozen(Equation equation) {
        return equation.map(side ->
                side.rewrite(node -> node instanceof Expr.Constant figure ? Expr.of(figure.value()) : node));
    }
}
