package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** Heat and work in another unit than the enthalpies: kilowatts beside flows per hour, or joules beside kilojoules. */
final class EnergyUnits implements Mistake {
    @Override
    public String code() {
        return Mistakes.DIMENSION;
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        String unit = context.problem().unitName(Quantity.HEAT);
        double kilowatt = context.problem()
                .units()
                .read(QuantityKind.ENERGY_FLOW, 1, "kW")
                .orElse(1);
        List<Mutation> mutations = new ArrayList<>();
        for (double factor : new TreeSet<>(List.of(kilowatt, 1 / kilowatt, 1e3, 1e-3))) {
            if (factor != 1 && !right.exchangeTerms().isEmpty()) {
                mutations.add(new Mutation(
                        right.with(
                                right.exchangeTerms(), term -> Expr.of(factor).times(term.amount())),
                        "",
                        () -> say("energy")
                                .with("unit", unit)
                                .with("factor", Expr.of(Math.rint(Math.max(factor, 1 / factor)))),
                        Mutation.NOTHING));
            }
        }
        return mutations;
    }

    /** A bar times a cubic metre is 100 kJ, and times a litre 0.1 kJ. */
    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        if (typed.symbols().stream().noneMatch(Quantity.PRESSURE::names)) {
            return List.of();
        }
        return DoubleStream.of(100, 0.1)
                .mapToObj(factor -> new Mutation(
                        typed.substitute(symbol -> Quantity.PRESSURE.names(symbol)
                                ? Expr.of(factor).times(symbol)
                                : symbol),
                        "",
                        () -> say("pressure"),
                        node -> node instanceof Symbol symbol && Quantity.PRESSURE.names(symbol)))
                .toList();
    }
}
