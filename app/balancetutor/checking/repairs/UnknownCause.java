package balancetutor.checking.repairs;

import balancetutor.algebra.Expr;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.message.Phrase;

/** What can be said of a false equation that no mistake explains, without giving away a value. */
public final class UnknownCause {
    private static final double SLIGHTLY = 0.04;

    private UnknownCause() {}

    /** @param telling whether the sides' values are those of the solution, so that it means something which is the larger */
    public static Phrase of(double left, double right, boolean telling, RoundedEquation claim) {
        if (!Double.isFinite(left - right)) {
            return RepairSearch.say("no-value");
        }
        Phrase message = RepairSearch.say("unknown");
        boolean close = Math.abs(left - right) < SLIGHTLY * Math.max(Math.abs(left), Math.abs(right));
        if (telling && left != right) {
            message =
                    message.then(RepairSearch.say((left > right ? "left" : "right") + (close ? "-slightly" : "-far")));
        }
        boolean rounded = Repair.nodesOf(claim.equation(), Expr.Num.class).stream()
                .map(claim::numeralOf)
                .anyMatch(numeral -> numeral != null && !numeral.whole());
        return close && rounded ? message.then(RepairSearch.say("close")) : message;
    }
}
