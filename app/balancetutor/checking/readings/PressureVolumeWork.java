package balancetutor.checking.readings;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.notation.Dimensions;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Problem;
import balancetutor.units.Dimension;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;

/** Pressures are read in bar, but a pressure times a volume is an energy, and energies are in kilojoules. */
public final class PressureVolumeWork {
    private static final double KILOPASCALS_PER_BAR = 100;

    private PressureVolumeWork() {}

    /**
     * The reading with every pressure in kilojoules per volume, if the text says which volume: by a symbol or a unit, or as the
     * cubic metres that go with pressures typed in kPa.
     */
    public static Optional<TypedEquation> asEnergies(TypedEquation typed, Problem problem) {
        Set<Expr> pressures = Collections.newSetFromMap(new IdentityHashMap<>());
        boolean hasVolume = false;
        for (Expr node : typed.equation().residual().nodes()) {
            TypedNumber numeral = typed.numerals().get(node);
            Dimension dimension;
            if (node instanceof Symbol symbol) {
                dimension = Dimensions.of(symbol, problem);
            } else if (numeral == null) {
                dimension = null;
            } else {
                dimension = numeral.dimension();
            }
            if (Dimension.PRESSURE.equals(dimension)) {
                pressures.add(node);
            } else if (dimension != null && dimension.length() != 0) {
                hasVolume = true;
            }
        }
        boolean inKilopascals = pressures.stream()
                .allMatch(
                        node -> node instanceof Expr.Num number && number.text().endsWith("kPa"));
        if (pressures.isEmpty() || !(hasVolume || inKilopascals)) {
            return Optional.empty();
        }
        double cubicMetres = problem.units().working().of(QuantityKind.VOLUME).in(UnitParser.unit("m3"));
        Expr factor = Expr.of(KILOPASCALS_PER_BAR * (hasVolume ? cubicMetres : 1));
        Equation equation = typed.equation()
                .map(side -> side.rewrite(node -> pressures.contains(node) ? factor.times(node) : node));
        return Optional.of(new TypedEquation(equation, typed.numerals(), typed.xForY()));
    }
}
