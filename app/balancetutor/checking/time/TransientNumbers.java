package balancetutor.checking.time;

import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.KnownNumber.Source;
import balancetutor.checking.numbers.NumberCatalogue;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.chemistry.Reaction;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.process.Quantity;
import balancetutor.thermo.Species;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Fills the catalogue of a lesson in time: its parameters, its data, and the properties that stay constant. */
final class TransientNumbers {
    private TransientNumbers() {}

    static NumberRule ruleFor(Dynamics dynamics) {
        NumberCatalogue catalogue = new NumberCatalogue();
        TransientProblem lesson = dynamics.description();
        lesson.parameters()
                .forEach((name, value) ->
                        catalogue.add(KnownNumber.of(Source.DATUM, value, Symbol.of(name), QuantityKind.PURE)));
        lesson.initial().forEach((symbol, value) -> addDatum(catalogue, symbol, value));
        StatePoint anywhere = new StatePoint(dynamics, Map.of());
        Predicate<Symbol> isConstant =
                symbol -> dynamics.isDefined(symbol) && dynamics.basesOf(symbol).isEmpty();
        lesson.given().keySet().stream()
                .filter(isConstant)
                .forEach(symbol -> addDatum(catalogue, symbol, anywhere.value(symbol)));
        catalogue.addThermalConstants();
        lesson.energy()
                .walls()
                .values()
                .forEach(joules -> catalogue.add(KnownNumber.of(Source.PROPERTY, joules, null, QuantityKind.PURE)));
        for (Reaction reaction : dynamics.flowsheet().reactions()) {
            reaction.coefficients().values().forEach(coefficient -> catalogue.add(KnownNumber.constant(coefficient)));
        }
        List<Symbol> properties = new ArrayList<>();
        for (Species species : dynamics.flowsheet().species()) {
            properties.addAll(List.of(
                    Quantity.HEAT_CAPACITY.at(species.id()), Quantity.ISOCHORIC_HEAT_CAPACITY.at(species.id())));
        }
        dynamics.flowsheet()
                .reactions()
                .forEach(reaction -> properties.add(Quantity.REACTION_ENTHALPY.at(reaction.id())));
        lesson.definitions().forEach(definition -> properties.add(definition.symbol()));
        for (Symbol property : properties) {
            if (isConstant.test(property)) {
                double value = anywhere.value(property);
                catalogue.add(KnownNumber.of(Source.PROPERTY, value, property, TimeSymbols.kindOf(property)));
            }
        }
        return new NumberRule(catalogue, equation -> false, 0);
    }

    private static void addDatum(NumberCatalogue catalogue, Symbol symbol, double value) {
        if (Quantity.TEMPERATURE.names(symbol)) {
            catalogue.addTemperature(Source.DATUM, value, symbol);
        } else {
            catalogue.add(KnownNumber.of(Source.DATUM, value, symbol, TimeSymbols.kindOf(symbol)));
        }
    }
}
