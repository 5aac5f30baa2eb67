package balancetutor.tutor.checking;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Definitions;
import balancetutor.method.Origin;
import balancetutor.tutor.checking.mistakes.Derived;
import balancetutor.tutor.checking.mistakes.Mistake;
import balancetutor.tutor.checking.mistakes.Mistakes;
import balancetutor.tutor.checking.mistakes.Setting;
import balancetutor.tutor.checking.mistakes.Slip;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way in which one mistake may have been made, and the right equation that it would have spoilt. */
record Suspect(Mistake mistake, Slip slip, @Nullable Derived right) {
    /** A balance with more terms than this cannot have been typed within the limit. */
    private static final int LONGEST = 120;

    /** Every mutation of a volume's right equations but its energy balance, in the order of the mistakes. */
    static List<Suspect> allIn(Setting setting, Definitions definitions) {
        List<Suspect> suspects = new ArrayList<>();
        List<Derived> typeable = setting.equations().stream()
                .filter(right -> !right.is(Origin.Kind.ENERGY_BALANCE)
                        && right.equation().symbols().size() <= LONGEST)
                .toList();
        for (Mistake mistake : Mistakes.ALL) {
            typeable.forEach(
                    right -> suspects.addAll(of(mistake, mistake.mutations(right, setting), right, definitions)));
        }
        return suspects;
    }

    /** Without those that need a molar mass which the lesson lacks. */
    static List<Suspect> of(Mistake mistake, List<Slip> slips, @Nullable Derived right, Definitions definitions) {
        return slips.stream()
                .filter(slip -> isDefined(slip.equation().left(), definitions)
                        && isDefined(slip.equation().right(), definitions))
                .map(slip -> new Suspect(mistake, slip, right))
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
