package balancetutor.solver.sequential;

import balancetutor.algebra.Denominators;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.Composition;
import balancetutor.method.Definitions;
import balancetutor.method.Model;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.List;

/** The variables of a forward calculation: species flows, extents and splits. A total is the sum of its species. */
final class FlowVariables {
    private final Model model;
    private final Definitions definitions;

    FlowVariables(Model model) {
        this.model = model;
        definitions = new Definitions(model.problem(), Composition.SPECIES_FLOWS, true);
    }

    Symbol of(Stream stream, String species) {
        return stream.isPure() ? definitions.total(stream) : definitions.part(stream, species);
    }

    List<Symbol> of(Stream stream) {
        return stream.species().stream().map(species -> of(stream, species)).toList();
    }

    /** The share of a splitter's inlet that takes this outlet. */
    static Symbol split(Stream outlet) {
        return Symbol.of("split", outlet.id());
    }

    Expr expand(Expr expr) {
        return expr.substitute(symbol -> definitions.withNumbers(symbol).substitute(this::withoutTotal));
    }

    private Expr withoutTotal(Symbol variable) {
        return Quantity.streamOf(variable) != null && variable.indices().size() == 1
                ? Expr.sum(of(model.flowsheet().stream(variable.index(0))))
                : variable;
    }

    /** What must be 0 for the equation to hold. A fraction is taken where a splitter copies it from, which sets no split. */
    Expr residual(Equation equation) {
        Equation atSources = equation.substitute(symbol -> Quantity.isFraction(symbol)
                ? Symbol.of(
                        symbol.name(),
                        model.compositionSource(model.flowsheet().stream(symbol.index(0)))
                                .id(),
                        symbol.index(1))
                : symbol);
        return Denominators.clear(atSources.map(this::expand), any -> true).residual();
    }
}
