package balancetutor.tutor.stages.time;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.closed.ClosedForm;
import balancetutor.dynamics.closed.ResultWorking;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.tutor.TutorMove;
import java.util.List;

/** The hints for a result that follows from closed forms: the balance, the integrals to set up, and the solution with its numbers. */
final class IntegrationHints {
    /** A sentence can break only between the terms of a sum. One of more nodes than this is too wide for the tutor's panel. */
    private static final int WIDEST_TERM = 15;

    private IntegrationHints() {}

    /** The move keeps its actions, by which hints are counted and marked. */
    static TutorMove of(TutorMove plain, Question question, ResultWorking working, Dynamics dynamics) {
        ClosedForm last = working.forms().get(working.forms().size() - 1);
        List<Equation> balances = working.forms().stream()
                .map(form -> form.lines().get(0).equation())
                .distinct()
                .toList();
        Phrase where = Phrase.of(
                        question.curveAlong() == null ? "integration.hint.where" : "integration.hint.where-or-curve")
                .with("label", question.label())
                .withAll("equations", balances, Mention.OfEquation::new);
        Equation result = last.result().equation();
        Phrase step = Phrase.of(
                        fits(result.left()) && fits(result.right())
                                ? "integration.hint.step"
                                : "integration.hint.on-the-board")
                .with("equation", result);
        if (!last.stretch().isWhole()) {
            step = step.then(last.stretch().range(dynamics));
        }
        Phrase principle = last.method().then(moment(question, last, dynamics));
        return new TutorMove(where, principle, step.then(plain.step()), plain.theory(), plain.actions());
    }

    private static boolean fits(Expr side) {
        return (side instanceof Expr.Sum sum ? sum.terms() : List.of(side))
                .stream().allMatch(term -> term.nodes().size() <= WIDEST_TERM);
    }

    private static Phrase moment(Question question, ClosedForm form, Dynamics dynamics) {
        Symbol along = form.stretch().along();
        if (question.moment() != TransientProblem.Moment.END || along.equals(TimeSymbols.TIME)) {
            return QuestionList.whenToTake(question, dynamics);
        }
        return Phrase.of(Quantity.AGE.names(along) ? "integration.hint.ages" : "integration.hint.outlet");
    }
}
