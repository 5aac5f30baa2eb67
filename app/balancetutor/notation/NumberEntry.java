package balancetutor.notation;

import balancetutor.algebra.Symbol;
import balancetutor.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a number field asks for.
 *
 * @param unitName as it stands beside the field; empty for a pure number
 * @param unit null if that name is only a label
 * @param isDifference whether it is a step in temperature, so that 10 K is 18 °F
 */
public record NumberEntry(
        String unitName,
        @Nullable Unit unit,
        boolean isDifference,
        @Nullable Symbol symbol) {}
