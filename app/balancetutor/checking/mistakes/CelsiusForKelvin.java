package balancetutor.checking.mistakes;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Quantity;
import balancetutor.thermo.Substance;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The mistake of using a temperature in °C among temperatures in kelvins. */
final class CelsiusForKelvin implements Mistake {
    private static final double ZERO = Constants.ZERO_CELSIUS;

    @Override
    public boolean spoilsEnergyBalances() {
        return true;
    }

    @Override
    public String code() {
        return "celsius-for-kelvin";
    }

    @Override
    public boolean showsInResults() {
        return true;
    }

    @Override
    public List<Mutation> repairs(Equation typed, MistakeContext context) {
        if (!context.problem().conditions().areInUse()) {
            return List.of();
        }
        List<Double> stated = new ArrayList<>(List.of(Substance.STANDARD_KELVIN - ZERO));
        context.problem().given().stream()
                .filter(datum -> Quantity.TEMPERATURE.names(datum.symbol()))
                .forEach(datum -> stated.add(datum.value() - ZERO));
        // A temperature is added or subtracted; a factor of the same size is a flow.
        List<Expr> terms = EquationEdits.terms(typed);
        List<Expr.Num> numbers = EquationEdits.all(typed, Expr.Num.class).stream()
                .filter(number -> stated.stream().anyMatch(each -> Math.abs(Math.abs(each) - number.value()) < 0.01))
                .toList();
        List<List<Expr.Num>> choices = new ArrayList<>(NamedEquation.eachAndAll(numbers));
        choices.add(numbers.stream()
                .filter(number -> terms.stream().anyMatch(term -> EquationEdits.same(term, number)))
                .toList());
        choices.addAll(numbers.stream()
                .collect(Collectors.groupingBy(Expr.Num::value, TreeMap::new, Collectors.toList()))
                .values());
        choices.removeIf(List::isEmpty);
        List<Mutation> mutations = new ArrayList<>();
        for (List<Expr.Num> chosen : choices) {
            ToDoubleFunction<Expr.Num> sign =
                    number -> stated.stream().anyMatch(each -> Math.abs(each - number.value()) < 0.01) ? 1 : -1;
            double celsius = sign.applyAsDouble(chosen.get(0)) * chosen.get(0).value();
            mutations.add(new Mutation(
                    EquationEdits.replaceAll(
                            typed, chosen, number -> number.plus(Expr.of(sign.applyAsDouble(number) * ZERO))),
                    "",
                    () -> say("number")
                            .with("celsius", Expr.of(celsius))
                            .with("kelvin", Expr.of(Math.rint(100 * (celsius + ZERO)) / 100)),
                    node -> chosen.stream().anyMatch(number -> EquationEdits.same(number, node))));
        }
        typed.symbols().stream()
                .filter(Quantity.TEMPERATURE::names)
                .findFirst()
                .ifPresent(first -> mutations.add(new Mutation(
                        typed.substitute(
                                symbol -> Quantity.TEMPERATURE.names(symbol) ? symbol.minus(Expr.of(ZERO)) : symbol),
                        "",
                        () -> say("symbol").with("symbol", first),
                        node -> node instanceof Symbol symbol && Quantity.TEMPERATURE.names(symbol))));
        return mutations;
    }
}
