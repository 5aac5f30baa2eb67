package balancetutor.checking.working;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.readings.Reading;
import balancetutor.message.Phrase;
import balancetutor.notation.Dimensions;
import balancetutor.notation.TypedEquation;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Finds a wrong unit after a right figure. In {@code m = 48*44 = 2112 t/h} each equals sign holds in some reading, the first in
 * the lesson's unit and the second in tonnes, but m is 2112 kg/h.
 */
record ClosingUnit(Plant plant, double scale, Names names) {
    /** Each is a share of both sides together: 3 %, and a factor of 1.5, which no rounding explains. */
    private static final double NEAR = 0.015;

    private static final double FAR_OFF = 0.2;

    /** For a chain whose links all hold. */
    Optional<LineFinding> faultIn(Chain chain) {
        if (chain.closing().isEmpty()) {
            return Optional.empty();
        }
        TypedEquation value = chain.valueOf(chain.terms().get(0), names).typed();
        if (value.equation().symbols().isEmpty()) {
            return Optional.empty();
        }
        List<Expr> marked = List.of(chain.closing().get());
        List<Reading> readings = plant.checker.readingsOf(value);
        List<Optional<Dimensions.Clash>> clashes = readings.stream()
                .filter(reading -> !reading.aspects().contains(Reading.Aspect.UNITS))
                .map(reading -> Dimensions.definiteClash(reading.equation(), reading.numerals(), plant.problem()))
                .toList();
        if (value.equation().left() instanceof Symbol && clashes.stream().allMatch(Optional::isPresent)) {
            return clashes.get(0).map(clash -> LineFinding.wrong(Mistakes.DIMENSION, clash.phrase(), marked));
        }
        boolean isRightWithoutIt = !holds(value, NEAR)
                && chain.bareClosing()
                        .filter(bare ->
                                holds(value.with(new Equation(value.equation().left(), bare)), NEAR))
                        .isPresent();
        return isRightWithoutIt || (chain.mixesUnits() && !holds(value, FAR_OFF))
                ? Optional.of(LineFinding.wrong(Mistakes.DIMENSION, Phrase.of("working.units-astray"), marked))
                : Optional.empty();
    }

    private boolean holds(TypedEquation equation, double share) {
        ToDoubleFunction<Symbol> point = plant.coordinates.point(scale);
        return plant.checker.readingsOf(equation).stream()
                .anyMatch(reading -> reading.equation().holds(point, share));
    }
}
