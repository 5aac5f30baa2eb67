package balancetutor.solver.sequential;

import balancetutor.algebra.Denominators;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.List;

/** The variables of a forward calculation: species flows, conditions, extents and splits. A total is the sum of its species. */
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

    /** All that describes the stream: its species flows, then its temperature and pressure if it has them. */
    List<Symbol> of(Stream stream) {
        List<Symbol> all = flowsOf(stream);
        all.addAll(conditionsOf(stream));
        return all;
    }

    List<Symbol> conditionsOf(Stream stream) {
        return definitions.conditions(stream);
    }

    private List<Symbol> flowsOf(Stream stream) {
        List<Symbol> flows = new ArrayList<>();
        stream.species().forEach(species -> flows.add(of(stream, species)));
        return flows;
    }

    /** The share of a splitter's inlet that takes this outlet. */
    static Symbol split(Stream outlet) {
        return Symbol.of("split", outlet.id());
    }

    Expr expand(Expr expr) {
        return expr.substitute(symbol -> definitions.withNumbers(symbol).substitute(this::withoutTotal));
    }

    private Expr withoutTotal(Symbol variable) {
        return Quantity.streamOf(variable) != null && variable.indices().size() == 1 && Quantity.isFlow(variable)
                ? Expr.sum(flowsOf(model.flowsheet().stream(variable.index(0))))
                : variable;
    }

    /**
     * The equation as a residual in the forward variables. A splitter outlet's composition is taken from the stream
     * that it copies, so that it does not involve the split.
     */
    Expr residual(Equation equation) {
        Equation atSources = equation.substitute(this::atSource);
        return Denominators.clear(atSources.map(this::expand), any -> true).residual();
    }

    private Symbol atSource(Symbol symbol) {
        if (!Quantity.isFraction(symbol) && !model.problem().conditions().isVariable(symbol)) {
            return symbol;
        }
        List<String> indices = new ArrayList<>(symbol.indices());
        indices.set(
                0,
                model.compositionSource(model.flowsheet().stream(symbol.index(0)))
                        .id());
        return new Symbol(symbol.name(), List.copyOf(indices));
    }
}
