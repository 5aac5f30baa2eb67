package balancetutor.checking.repairs;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import java.util.List;
import java.util.Optional;

/** What a checker tells the search for a repair about its lesson and its control volume. */
public interface RepairGround {
    /** A term that an equation may lack, and what to say if it does. */
    record Term(Expr amount, int cost, String code, Phrase message) {}

    NumberRule rule();

    /** The value of an expression at one point where every right equation holds. */
    double valueOf(Expr expr);

    /** Whether the equation holds at that point, within its rounding. This is quick. */
    boolean mayHold(RoundedEquation equation);

    /** Whether the equation would be accepted. */
    boolean isRight(RoundedEquation equation);

    /** What may have been left out as a factor. */
    List<Expr> factors();

    /** The same quantity of other streams or species. */
    List<Symbol> siblings(Symbol symbol);

    /** The terms that this equation may lack. Each is tried with either sign. */
    List<Term> terms(RoundedEquation equation);

    /** How to speak of what a known number is the value of. It must give no unknown's value away. */
    Optional<Mention> nameOf(KnownNumber number);
}
