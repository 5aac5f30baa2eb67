package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import java.util.ArrayList;
import java.util.List;

/** An inlet among the outlets, or the reverse. */
final class FlowDirection implements Mistake {
    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return "flow-direction";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        return right.streamTerms().stream()
                .map(term -> new Slip(
                        right.with(term, term.amount().negated()),
                        term.owner(),
                        () -> message(term.owner(), setting),
                        Slip.ofStream(term.owner())))
                .toList();
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Expr term : Trees.terms(typed)) {
            String stream = Trees.sole(term, Quantity::streamOf);
            if (stream != null && setting.volume().crosses(stream)) {
                slips.add(new Slip(
                        Trees.replace(typed, term, term.negated()),
                        "",
                        () -> message(stream, setting),
                        Slip.within(term)));
            }
        }
        return slips;
    }

    private Phrase message(String stream, Setting setting) {
        return setting.here(say(setting.isInlet(stream) ? "in" : "out")).withStream("stream", stream);
    }
}
