package balancetutor.tutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Origin;
import balancetutor.process.Phrase;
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
    public List<Slip> mutations(Derived right, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Symbol flow : right.speciesFlows()) {
            if (!setting.stream(flow.index(0)).isPure()) {
                slips.add(new Slip(
                        right.with(flow, Trees.totalOf(flow)),
                        flow.index(0),
                        () -> message(flow, setting),
                        Slip.ofStream(flow.index(0))));
            }
        }
        String species = right.origin().subject();
        for (Stream stream : right.is(Origin.Kind.SPECIES_BALANCE) ? setting.streams() : List.<Stream>of()) {
            if (!stream.carries(species)) {
                Expr total = setting.problem().flow().at(stream.id());
                for (Equation wrong : Trees.onEitherSide(right.equation(), total)) {
                    slips.add(new Slip(
                            wrong,
                            stream.id(),
                            () -> say("absent")
                                    .withStream("stream", stream.id())
                                    .with("species", setting.species(species)),
                            Slip.ofStream(stream.id())));
                }
            }
        }
        return slips;
    }

    @Override
    public List<Slip> repairs(Equation typed, Setting setting) {
        List<Slip> slips = new ArrayList<>();
        for (Symbol total : Trees.all(typed, Symbol.class)) {
            if (Trees.isFlow(total)
                    && !Trees.isSpeciesFlow(total)
                    && !setting.stream(total.index(0)).isPure()) {
                for (String species :
                        Setting.some(setting.stream(total.index(0)).species())) {
                    Symbol flow = Symbol.of(total.name(), total.index(0), species);
                    slips.add(new Slip(
                            Trees.replace(typed, total, flow), "", () -> message(flow, setting), Slip.within(total)));
                }
            }
        }
        return slips;
    }

    private Phrase message(Symbol flow, Setting setting) {
        return say("message")
                .withStream("stream", flow.index(0))
                .with("species", setting.species(flow.index(1)))
                .with("total", Trees.totalOf(flow));
    }
}
