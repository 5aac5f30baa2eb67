package balancetutor.checking.mistakes;

import balancetutor.algebra.Symbol;
import balancetutor.process.EnergyOptions;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a unit holds is counted with its enthalpy, or what flows with its internal energy. */
final class EnthalpyForInternalEnergy implements Mistake {

    @Override
    public String code() {
        return "enthalpy-for-internal-energy";
    }

    @Override
    public List<Mutation> mutations(NamedEquation right, MistakeContext context) {
        EnergyOptions options = context.problem().conditions().energy();
        List<Stream> held = context.streams().stream().filter(options::isHeld).toList();
        List<Mutation> slips = new ArrayList<>();
        for (List<Stream> chosen : NamedEquation.eachAndAll(held)) {
            slips.add(swapped(
                    right,
                    chosen,
                    "held",
                    Map.of(
                            Quantity.SPECIFIC_ENERGY,
                            Quantity.ENTHALPY,
                            Quantity.ENERGY_CHANGE,
                            Quantity.ENTHALPY_CHANGE)));
        }
        List<Stream> flowing = context.streams().stream()
                .filter(stream -> !held.isEmpty() && !held.contains(stream))
                .toList();
        for (List<Stream> chosen : NamedEquation.eachAndAll(flowing)) {
            slips.add(swapped(
                    right,
                    chosen,
                    "flowing",
                    Map.of(
                            Quantity.ENTHALPY,
                            Quantity.SPECIFIC_ENERGY,
                            Quantity.ENTHALPY_CHANGE,
                            Quantity.ENERGY_CHANGE)));
        }
        return slips;
    }

    private Mutation swapped(NamedEquation right, List<Stream> streams, String variant, Map<Quantity, Quantity> swaps) {
        List<String> ids = streams.stream().map(Stream::id).toList();
        return new Mutation(
                right.equation().substitute(symbol -> {
                    Quantity quantity = Quantity.of(symbol);
                    Quantity other = quantity == null ? null : swaps.get(quantity);
                    return other != null && ids.contains(symbol.index(0))
                            ? new Symbol(other.letter(), symbol.indices())
                            : symbol;
                }),
                ids.get(0),
                () -> say(variant).withStream("stream", ids.get(0)),
                Mutation.NOTHING);
    }
}
