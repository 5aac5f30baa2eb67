package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * The design equations of a stirred tank or a tube, one for each of its reactions. Authors do not write this relation: it
 * comes with the reactor's rate laws.
 *
 * @param rates of each reaction, as extent per litre and time, in terms of the outlet's concentrations and state
 * @param constants the values of the parameters that the rate laws name
 */
public record DesignEquations(
        String reactor, boolean plugFlow, String outlet, Map<String, Expr> rates, Map<String, Double> constants)
        implements RelationRule {
    /** The extent of each reaction is the volume times its rate: that at the outlet in a tank, and its mean in a tube. */
    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Map<String, Equation> equations = new LinkedHashMap<>();
        rates.forEach((reaction, rate) ->
                equations.put(reaction, withRate(reaction, plugFlow ? Quantity.MEAN_RATE.at(reaction) : rate)));
        return equations;
    }

    /** What the design equation would be with this rate throughout the reactor. */
    public Equation withRate(String reaction, Expr rate) {
        return new Equation(
                Quantity.EXTENT.at(reaction),
                Quantity.REACTOR_VOLUME.at(reactor).times(rate));
    }

    @Override
    public Phrase name(String reaction, RuleContext context) {
        return Phrase.of(rates.size() > 1 && !reaction.isEmpty() ? "design.name.one" : "design.name.whole")
                .withVolume("volume", reactor)
                .with("reaction", reaction);
    }

    @Override
    public Phrase principle(String reaction, RuleContext context) {
        return Phrase.of(plugFlow ? "design.principle.tube" : "design.principle.tank")
                .withStream("stream", outlet)
                .with("mean", Quantity.MEAN_RATE.at(reaction));
    }

    @Override
    public String theory() {
        return "ideal-reactors";
    }

    @Override
    public Set<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        rates.values().forEach(rate -> symbols.addAll(rate.symbols()));
        return symbols;
    }
}
