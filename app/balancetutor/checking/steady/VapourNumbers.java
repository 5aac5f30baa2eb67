package balancetutor.checking.steady;

import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.PhaseMistake;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.KnownNumber.Source;
import balancetutor.checking.numbers.NumberCatalogue;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Relation;
import balancetutor.process.Stream;
import balancetutor.process.Volatility;
import balancetutor.process.relation.Henry;
import balancetutor.thermo.VapourPressure;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;

/** Adds a volume's vapour pressures, humidities and Henry constants to its catalogue, as precisely as tables and charts give them. */
record VapourNumbers(SteadyNumbers material, Problem problem, ControlVolume volume, NumberCatalogue catalogue) {
    /** Handbooks differ by this share in a vapour pressure. */
    private static final double HANDBOOKS = 0.004;

    /** A psychrometric chart is read to this share of a humidity, and to so many kelvins. */
    private static final double CHART = 0.015;

    private static final double CHART_KELVINS = 0.3;

    void addAll() {
        for (Symbol symbol : VapourSymbols.reported(problem)) {
            if (volume.owns(symbol)) {
                material.valueOf(symbol).ifPresent(value -> add(symbol, value));
            }
        }
        for (Relation relation : problem.relations()) {
            if (relation.rule() instanceof Henry henry) {
                catalogue.add(KnownNumber.of(Source.DATUM, henry.constant(), null, QuantityKind.ABSOLUTE_PRESSURE));
            }
        }
    }

    private void add(Symbol symbol, double value) {
        QuantityKind kind = Quantity.kindOf(symbol);
        Source source = material.sourceOf(symbol);
        if (Quantity.VAPOUR_PRESSURE.names(symbol)) {
            VapourPressure data = Volatility.pressure(symbol.index(1), problem.flowsheet());
            catalogue.add(KnownNumber.of(source == Source.WORKED ? Source.PROPERTY : source, value, symbol, kind)
                    .withSpread(data.isBundled() ? HANDBOOKS * value : 0)
                    .mixedUpWith(atOtherTemperatures(symbol, value)));
        } else if (source != Source.DATUM && Math.abs(value - 1) > CHART) {
            // Saturation is not read from a chart. With a spread, its 1 would excuse any factor near 1.

            catalogue.add(KnownNumber.of(source, value, symbol, kind)
                    .withSpread(kind == QuantityKind.TEMPERATURE ? CHART_KELVINS : CHART * value));
        }
    }

    private List<KnownNumber.Mixup> atOtherTemperatures(Symbol symbol, double value) {
        Phrase message = PhaseMistake.TEMPERATURE.say("stream").withStream("stream", symbol.index(0));
        List<KnownNumber.Mixup> mixups = new ArrayList<>();
        for (Stream stream : volume.streams()) {
            double other = material.valueOf(Quantity.VAPOUR_PRESSURE.at(stream.id(), symbol.index(1)))
                    .orElse(value);
            if (Math.abs(other - value) > 2 * HANDBOOKS * value) {
                mixups.add(new KnownNumber.Mixup(other, HANDBOOKS * other, PhaseMistake.TEMPERATURE.code(), message));
            }
        }
        return mixups;
    }
}
