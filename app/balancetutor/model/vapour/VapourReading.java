package balancetutor.model.vapour;

import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.Volatility;
import balancetutor.thermo.Species;
import balancetutor.thermo.VapourPressure;
import balancetutor.units.QuantityKind;
import java.util.Optional;

/** Where a symbol reads a vapour pressure: of which species, and at which temperature. */
public record VapourReading(Species species, VapourPressure pressure, Symbol temperature) {
    /** Of a symbol of the vapour family that has a meaning. An absolute humidity reads none. */
    public static Optional<VapourReading> of(Symbol symbol, Flowsheet flowsheet) {
        String stream = symbol.index(0);
        Symbol temperature =
                Quantity.kindOf(symbol) == QuantityKind.TEMPERATURE ? symbol : Quantity.TEMPERATURE.at(stream);
        return Optional.ofNullable(Quantity.speciesOf(symbol))
                .or(() -> Volatility.condensable(flowsheet.stream(stream), flowsheet))
                .filter(any -> !Quantity.HUMIDITY.names(symbol))
                .map(id -> new VapourReading(flowsheet.species(id), Volatility.pressure(id, flowsheet), temperature));
    }
}
