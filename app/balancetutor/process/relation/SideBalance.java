package balancetutor.process.relation;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.RuleContext;
import balancetutor.process.Stream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The balances of one side of an exchanger. Authors do not write this relation: it comes with the unit's {@code sides}.
 *
 * @param species those that a later side carries too; for any other, the unit's own balance is already this side's
 */
public record SideBalance(String unit, List<String> streams, List<String> species) implements RelationRule {
    @Override
    public Map<String, Equation> equations(RuleContext context) {
        Map<String, Equation> equations = new LinkedHashMap<>();
        for (String each : species) {
            equations.put(
                    each,
                    new Equation(
                            carried(context.flowsheet().inlets(unit), each, context),
                            carried(context.flowsheet().outlets(unit), each, context)));
        }
        return equations;
    }

    /** The balances of the unit's other streams, which follow from these and the unit's own. */
    public SideBalance opposite(Flowsheet flowsheet) {
        List<String> others = flowsheet.streams().stream()
                .filter(stream -> unit.equals(stream.from()) || unit.equals(stream.to()))
                .map(Stream::id)
                .filter(id -> !streams.contains(id))
                .toList();
        return new SideBalance(unit, others, species);
    }

    private Expr carried(List<Stream> ends, String carried, RuleContext context) {
        Quantity flow = context.problem().flow();
        return Expr.sum(ends.stream()
                .filter(stream -> streams.contains(stream.id()) && stream.carries(carried))
                .<Expr>map(stream -> stream.isPure() ? flow.at(stream.id()) : flow.at(stream.id(), carried))
                .toList());
    }

    @Override
    public Phrase name(String subject, RuleContext context) {
        Phrase name = context.flowsheet().hasSpecies(subject)
                ? Phrase.of("name.side-species").with("species", context.species(subject))
                : Phrase.of("name.side");
        return name.withVolume("volume", unit).withAll("streams", streams, Mention.OfStream::new);
    }

    @Override
    public Phrase principle(String subject, RuleContext context) {
        return Phrase.of("steam.sides.principle");
    }

    @Override
    public String theory() {
        return "energy-balance";
    }
}
