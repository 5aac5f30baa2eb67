package balancetutor.checking.repairs;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.numbers.RoundedEquation;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the likeliest small change that makes a false equation right. Where two are as likely, neither is named. */
public record RepairSearch(RepairGround ground, RoundedEquation claim) {
    private static final int MOST_NODES = 160;
    private static final int MOST_CONFIRMED = 6;
    private static final int MOST_SYMBOLS = 12;
    private static final int MOST_COST = 9;

    /** What figures of three digits usually leave over. */
    private static final double ROUNDED = 5e-4;

    public Optional<Repair> likeliest() {
        Equation typed = claim.equation();
        if (typed.residual().nodes().size() > MOST_NODES
                || typed.symbols().isEmpty()
                || !Double.isFinite(ground.valueOf(typed.residual()))) {
            return Optional.empty();
        }
        List<Repair> repairs = new ArrayList<>(new NumberRepairs(ground, claim).all());
        addTerms(repairs);
        addFactors(repairs);
        addSymbols(repairs);
        repairs.removeIf(repair -> !ground.mayHold(claim.with(repair.mended())));
        double closest = repairs.stream().mapToDouble(this::misfit).min().orElse(0);
        // A repair that needs ten times as much rounding as another is the less likely.
        List<Repair> fitting = repairs.stream()
                .map(repair ->
                        repair.costing((int) Math.round(1.5 * Math.log10(misfit(repair) / Math.min(closest, ROUNDED)))))
                .sorted(Comparator.comparingInt(Repair::cost))
                .limit(MOST_CONFIRMED)
                .toList();
        Repair found = null;
        for (Repair repair : fitting) {
            boolean rival = found != null
                    && repair.cost() == found.cost()
                    && found.cost() >= NumberRepairs.ANY
                    && !repair.marked().equals(found.marked());
            if ((found == null || rival) && ground.isRight(claim.with(repair.mended()))) {
                if (rival) {
                    return Optional.empty();
                }
                found = repair;
            }
        }
        return Optional.ofNullable(found).filter(repair -> repair.cost() <= MOST_COST);
    }

    /** How far the mended equation is from holding with its numbers as they were typed, as a share of its sides. */
    private double misfit(Repair repair) {
        double left = ground.valueOf(repair.mended().left());
        double right = ground.valueOf(repair.mended().right());
        return 1e-4 + Math.abs(left - right) / (Math.abs(left) + Math.abs(right) + Double.MIN_NORMAL);
    }

    private void addTerms(List<Repair> repairs) {
        Equation typed = claim.equation();
        for (RepairGround.Term term : ground.terms(claim)) {
            if (ground.valueOf(term.amount()) != 0) {
                for (Expr signed : List.of(term.amount(), term.amount().negated())) {
                    repairs.add(new Repair(
                            new Equation(typed.left(), typed.right().plus(signed)),
                            term.cost(),
                            term.code(),
                            term.message(),
                            List.of()));
                }
            }
        }
    }

    /** A factor that one whole side lacks, or a symbol that lacks its power. */
    private void addFactors(List<Repair> repairs) {
        Equation typed = claim.equation();
        if (typed.left().isNumber(0) || typed.right().isNumber(0) || claim.isBare()) {
            return;
        }
        for (Expr factor : ground.factors()) {
            if (Math.abs(ground.valueOf(factor) - 1) > 0.03) {
                repairs.add(new Repair(
                        new Equation(typed.left().times(factor), typed.right()),
                        5,
                        Mistakes.OTHER,
                        say("factor-left").with("factor", factor),
                        List.of()));
                repairs.add(new Repair(
                        new Equation(typed.left(), typed.right().times(factor)),
                        5,
                        Mistakes.OTHER,
                        say("factor-right").with("factor", factor),
                        List.of()));
            }
        }
    }

    private void addSymbols(List<Repair> repairs) {
        Equation typed = claim.equation();
        List<Symbol> symbols = Repair.nodesOf(typed, Symbol.class);
        for (Symbol used : symbols.subList(0, Math.min(MOST_SYMBOLS, symbols.size()))) {
            List<Expr> marked = List.of(used);
            if (!claim.isBare() && Quantity.of(used) != null && !Quantity.isCondition(used)) {
                repairs.add(new Repair(
                        Repair.changed(typed, marked, node -> new Expr.Power(node, Expr.of(2))),
                        4,
                        Mistakes.OTHER,
                        say("power").with("symbol", used),
                        marked));
            }
            for (Symbol meant : ground.siblings(used)) {
                repairs.add(new Repair(
                        Repair.changed(typed, marked, node -> meant),
                        5,
                        Mistakes.OTHER,
                        say("symbol").with("used", used).with("meant", meant),
                        marked));
            }
        }
    }

    static Phrase say(String variant) {
        return Phrase.of("mistake.other." + variant);
    }
}
