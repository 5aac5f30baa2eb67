package balancetutor.dynamics;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.process.RequestedResult;
import balancetutor.units.ConversionFactors;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitAnalysis;
import balancetutor.units.UnitChange;
import balancetutor.units.UnitParser;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the values and the laws of a lesson in time into the units that people see. Parameters and definitions keep their
 * figures, so in a lesson in °C the law {@code psat/(R*T)} is shown as {@code psat/(R*(T + 273.15))}.
 */
public final class ShownUnits {
    private static final Unit KELVIN = UnitParser.unit("K");

    private final Dynamics dynamics;
    private final LessonUnits units;
    private final UnitChange change;

    ShownUnits(Dynamics dynamics) {
        this.dynamics = dynamics;
        units = dynamics.units();
        change = UnitChange.toShown(units, this::kindOfVariable);
    }

    /** Null for a parameter or a definition, whose figure is the same in any units. */
    public @Nullable QuantityKind kindOfVariable(Symbol symbol) {
        TransientProblem lesson = dynamics.description();
        if (symbol.equals(TimeSymbols.GAS_CONSTANT)
                && !lesson.parameters().containsKey(symbol.name())
                && lesson.definitions().stream().noneMatch(each -> each.symbol().equals(symbol))) {
            return QuantityKind.HEAT_CAPACITY;
        }
        QuantityKind kind = TimeSymbols.kindOf(symbol);
        return kind == QuantityKind.PURE ? null : kind;
    }

    /** That of a lone symbol. Anything else is shown as it is worked out. */
    public QuantityKind kindOf(Expr expr) {
        QuantityKind kind = expr instanceof Symbol symbol ? kindOfVariable(symbol) : null;
        return kind == null ? QuantityKind.PURE : kind;
    }

    /** {@code PURE} for a result that is worked out in the unit that it names. */
    public QuantityKind kindOf(TransientProblem.Sought sought) {
        RequestedResult find = sought.find();
        if (find.kind() != QuantityKind.PURE || !find.unit().isEmpty()) {
            return find.kind();
        }
        return kindOf(sought.moment().isWhen() ? dynamics.axisOf(sought) : find.expression());
    }

    /** The figure for a working value of the expression. */
    public double figure(Expr expr, double value) {
        return units.show(kindOf(expr), value);
    }

    public Mention.Amount amount(Symbol symbol, double value) {
        return new Mention.Amount(figure(symbol, value), Unit.printed(dynamics.unitOf(symbol)));
    }

    /** An expression in working values whose value is the figure: {@code T - 273.15} for T, in a lesson in °C. */
    public Expr figureOf(Expr expr, QuantityKind kind) {
        if (!units.differ(kind)) {
            return expr;
        }
        return UnitAnalysis.Measured.of(expr, units.working().of(kind), false)
                .in(units.shown().of(kind));
    }

    /** The same for an expression whose symbols stand for their figures, as they do in one that a learner makes up. */
    public Expr ofFigures(Expr expr) {
        return expr.substitute(symbol -> figureOf(symbol, kindOf(symbol)));
    }

    /** A law for a quantity of this kind, as it must read when its symbols and its value are in the shown units. */
    public Expr law(Expr law, QuantityKind kind) {
        if (!change.affects(law) && !units.differ(kind)) {
            return law;
        } else if (law instanceof Expr.Num number) {
            return Expr.of(units.show(kind, number.value()));
        }
        return ConversionFactors.cancelled(change.of(law, kind));
    }

    public Equation equation(Equation equation) {
        return change.of(equation);
    }

    /** Whether its value, in this unit of temperature, is a place on the scale, as that of {@code (T[1] + T[2])/2} is. */
    public boolean isTemperature(Expr expr, Unit unit) {
        return DoubleStream.of(300, 400)
                .allMatch(kelvins -> Math.abs(unit.convert(atOneTemperature(expr, kelvins), KELVIN) - kelvins) < 0.5);
    }

    /** Whether it is a step along the scale, as {@code T[2] - T[1]} is. Of {@code Q/(m*Cp)} neither can be told. */
    public boolean isTemperatureDifference(Expr expr, Unit unit) {
        return Double.isFinite(atOneTemperature(expr, 300)) && !isTemperature(expr, unit);
    }

    /** With every temperature at this one. Not a number if anything else goes into it but parameters. */
    private double atOneTemperature(Expr expr, double kelvins) {
        return expr.evaluate(symbol -> {
            QuantityKind kind = kindOfVariable(symbol);
            if (kind == null) {
                return atOneTemperature(dynamics.meaningOf(symbol), kelvins);
            }
            return kind == QuantityKind.TEMPERATURE ? kelvins : Double.NaN;
        });
    }
}
