package balancetutor.solver.diagnosis;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.solver.flows.SolvedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Finds the flows, fractions and generations that the data make negative. */
public final class NegativeFlows {
    private NegativeFlows() {}

    public static List<Diagnostic> find(Model model, SolvedValues values, List<String> idleReactions) {
        Problem problem = model.problem();
        List<Symbol> negative = new ArrayList<>();
        for (Stream stream : model.flowsheet().streams()) {
            Symbol total = problem.flow().at(stream.id());
            if (values.of(total).orElse(0) < 0) {
                negative.add(total);
            }
            if (stream.isPure()) {
                continue;
            }
            for (String species : stream.species()) {
                Symbol flow = problem.flow().at(stream.id(), species);
                Symbol fraction = problem.fraction().at(stream.id(), species);
                OptionalDouble amount = values.of(flow);
                if (amount.orElse(0) < 0
                        || (amount.isEmpty() && values.of(fraction).orElse(0) < 0)) {
                    negative.add(amount.isPresent() ? flow : fraction);
                }
            }
        }
        List<Diagnostic> found = new ArrayList<>();
        if (!negative.isEmpty()) {
            Phrase message = Phrase.of("diagnosis.negative-flow")
                    .with("count", negative.size())
                    .withAll(
                            "values",
                            negative,
                            symbol -> Phrase.of("diagnosis.value")
                                    .with("symbol", symbol)
                                    .with(
                                            "value",
                                            problem.amount(
                                                    symbol, values.of(symbol).orElseThrow())));
            found.add(Diagnostic.error(
                    DiagnosticCode.NEGATIVE_FLOW,
                    message,
                    negative.stream().map(Symbol::toString).toList()));
        }
        if (!idleReactions.isEmpty()) {
            return found;
        }
        for (Reaction reaction : model.flowsheet().reactions()) {
            if (!reaction.reversible()
                    && values.of(Quantity.GENERATION.at(
                                            reaction.id(), reaction.species().get(0)))
                                    .orElse(0)
                            < 0) {
                Phrase message = Phrase.of("diagnosis.reversed-reaction")
                        .with("reaction", reaction.id())
                        .withVolume(
                                "volume",
                                model.flowsheet().reactorOf(reaction.id()).id());
                found.add(Diagnostic.warning(DiagnosticCode.REVERSED_REACTION, message, List.of(reaction.id())));
            }
        }
        return found;
    }
}
