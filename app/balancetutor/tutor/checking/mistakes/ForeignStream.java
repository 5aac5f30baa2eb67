package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Balance;
import balancetutor.method.Origin;
import balancetutor.process.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A stream that does not cross the boundary is counted, beside the right ones or in place of one. */
final class ForeignStream implements Mistake {
    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return "foreign-stream";
    }

    @Override
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Stream foreign : right.terms().isEmpty() ? List.<Stream>of() : setting.nearbyStreams()) {
            if (!setting.volume().crosses(foreign.id())) {
                slips.addAll(counting(foreign, right, setting));
            }
        }
        return slips;
    }

    /** In a large plant, streams further off are tried only if they were typed. */
    @Override
    public List<Slip> mutationsLike(Equation typed, Setting setting) {
        List<Stream> nearby = setting.nearbyStreams();
        List<Stream> distant = typed.symbols().stream()
                .map(Quantity::streamOf)
                .filter(Objects::nonNull)
                .distinct()
                .map(setting::stream)
                .filter(stream -> !nearby.contains(stream) && !setting.volume().crosses(stream.id()))
                .toList();
        List<Slip> slips = new ArrayList<>();
        Setting.some(distant)
                .forEach(foreign ->
                        setting.equations().forEach(right -> slips.addAll(counting(foreign, right, setting))));
        return slips;
    }

    private List<Slip> counting(Stream foreign, Derived right, Setting setting) {
        Expr amount = right.streamTerms().isEmpty() ? Expr.ZERO : amountIn(foreign, right, setting);
        List<Slip> slips = new ArrayList<>();
        if (!amount.isNumber(0)) {
            Supplier<Phrase> message = () -> message(foreign, setting);
            Trees.onEitherSide(right.equation(), amount)
                    .forEach(wrong -> slips.add(new Slip(wrong, foreign.id(), message, Slip.ofStream(foreign.id()))));
            for (Balance.Term term : Setting.some(right.streamTerms())) {
                slips.add(new Slip(
                        right.with(term, amount),
                        term.owner(),
                        () -> message.get().then(setting.here(say("instead")).withStream("stream", term.owner())),
                        Slip.ofStream(foreign.id())));
            }
        }
        return slips;
    }

    private static Expr amountIn(Stream stream, Derived right, Setting setting) {
        String subject = right.origin().subject();
        if (right.is(Origin.Kind.TOTAL_BALANCE)) {
            return Symbol.of(((Symbol) right.streamTerms().get(0).amount()).name(), stream.id());
        } else if (right.is(Origin.Kind.SPECIES_BALANCE)) {
            return setting.carried(List.of(stream), subject);
        }
        return Expr.sum(stream.species().stream()
                .map(each -> Expr.of(Optional.ofNullable(setting.species(each).formula())
                                .map(formula -> formula.atomsOf(subject))
                                .orElse(0.0))
                        .times(Quantity.MOLAR_FLOW.at(stream.id(), each)))
                .toList());
    }

    private Phrase message(Stream foreign, Setting setting) {
        boolean inside =
                setting.volume().units().stream().anyMatch(unit -> unit.id().equals(foreign.from()));
        return setting.here(say(inside ? "inside" : "outside")).withStream("stream", foreign.id());
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Expr term : Trees.terms(typed)) {
            String stream = Trees.sole(term, Quantity::streamOf);
            if (stream != null && !setting.volume().crosses(stream)) {
                slips.add(new Slip(
                        Trees.replace(typed, term, Expr.ZERO),
                        "",
                        () -> message(setting.stream(stream), setting),
                        Slip.within(term)));
            }
        }
        return slips;
    }
}
