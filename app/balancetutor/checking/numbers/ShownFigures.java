package balancetutor.checking.numbers;

import balancetutor.algebra.Symbol;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Substance;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The figures that a learner sees in other units than the working ones: data, their differences, and tabulated properties. */
public final class ShownFigures {
    private final LessonUnits units;
    private final List<Figure> figures = new ArrayList<>();

    private record Figure(QuantityKind kind, double value) {}

    public ShownFigures(CheckedVariables variables, ControlVolume volume) {
        Problem problem = variables.solution().problem();
        units = problem.units();
        List<Datum> data = new ArrayList<>(problem.given());
        data.add(new Datum(Quantity.TEMPERATURE.at(""), Substance.STANDARD_KELVIN));
        data.removeIf(datum -> !units.differ(Quantity.kindOf(datum.symbol())));
        data.forEach(datum -> add(Quantity.kindOf(datum.symbol()), datum.value()));
        for (Symbol property : ThermalRounding.properties(variables, volume)) {
            add(Quantity.kindOf(property), variables.reference(property));
        }
        volume.streams().stream()
                .map(Stream::density)
                .filter(Objects::nonNull)
                .forEach(density -> add(QuantityKind.DENSITY, density));
        data.removeIf(datum -> !Quantity.TEMPERATURE.names(datum.symbol()));
        data.forEach(from -> data.forEach(to -> add(QuantityKind.TEMPERATURE_DIFFERENCE, to.value() - from.value())));
    }

    private void add(QuantityKind kind, double value) {
        double shown = units.show(kind, value);
        if (units.differ(kind) && (shown > 0 || !units.shown().of(kind).hasOffset())) {
            figures.add(new Figure(kind, Math.abs(shown)));
        }
    }

    /** The kind of the first figure that a typed number rounds; null if it rounds none. */
    public @Nullable QuantityKind kindOf(double typed, TypedNumber numeral) {
        return figures.stream()
                .filter(figure -> typed > 0 && Math.abs(figure.value - typed) <= numeral.reach(typed) + 1e-12 * typed)
                .map(Figure::kind)
                .findFirst()
                .orElse(null);
    }
}
