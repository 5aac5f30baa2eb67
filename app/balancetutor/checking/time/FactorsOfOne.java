package balancetutor.checking.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TransientProblem;
import balancetutor.notation.TypedEquation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds a factor that a balance in symbols leaves out, which sampling misses because its value in this lesson is 1. */
final class FactorsOfOne {
    private FactorsOfOne() {}

    /** The missing factor. Empty if the equation has a number, or another symbol of value 1, that may stand for it. */
    static Optional<Symbol> missingFrom(TypedEquation typed, Dynamics dynamics, StatePoint point) {
        Expr residual = typed.equation().residual();
        Set<Expr> numbers = Collections.newSetFromMap(new IdentityHashMap<>());
        numbers.addAll(typed.numerals().keySet());
        residual.walk(node -> {
            if (node instanceof Expr.Power power) {
                numbers.remove(power.exponent());
            }
        });
        Predicate<Symbol> isOne = symbol -> dynamics.isDefined(symbol)
                && dynamics.basesOf(symbol).isEmpty()
                && (point.value(symbol) == 1 || dynamics.shown().figure(symbol, point.value(symbol)) == 1);
        if (numbers.stream().anyMatch(number -> !number.isNumber(0))
                || residual.symbols().stream().anyMatch(isOne)) {
            return Optional.empty();
        }
        TransientProblem lesson = dynamics.description();
        List<Symbol> stated = new ArrayList<>();
        lesson.parameters().keySet().forEach(name -> stated.add(Symbol.of(name)));
        lesson.definitions().forEach(definition -> stated.add(definition.symbol()));
        stated.addAll(lesson.given().keySet());
        return stated.stream()
                .filter(isOne)
                .filter(symbol -> holds(residual, point)
                        && !holds(residual, new StatePoint(doubled(lesson, symbol), point.bases())))
                .findFirst();
    }

    private static boolean holds(Expr residual, StatePoint point) {
        Expr opened = point.withDerivatives(residual, point::rate);
        return !(Math.abs(point.value(opened)) > 1e-6 * opened.magnitude(point::value));
    }

    /** The lesson with this symbol given as 2, which overrides a parameter or a definition of the same name. */
    private static Dynamics doubled(TransientProblem lesson, Symbol symbol) {
        Map<Symbol, Expr> given = new LinkedHashMap<>(lesson.given());
        given.put(symbol, Expr.of(2));
        return new Dynamics(new TransientProblem(
                lesson.flowsheet(),
                lesson.units(),
                lesson.energy(),
                lesson.isGas(),
                lesson.carrier(),
                lesson.duration(),
                lesson.parameters(),
                lesson.definitions(),
                given,
                lesson.initial(),
                lesson.sought()));
    }
}
