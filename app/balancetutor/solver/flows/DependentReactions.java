package balancetutor.solver.flows;

import balancetutor.chemistry.Reaction;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.Model;
import balancetutor.numerics.RowSpace;
import balancetutor.process.ProcessUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the reactions of one reactor that are sums of its others. */
public final class DependentReactions {
    private DependentReactions() {}

    public static List<Diagnostic> find(Model model, List<String> idleReactions) {
        List<Diagnostic> found = new ArrayList<>();
        for (ProcessUnit unit : model.flowsheet().units()) {
            RowSpace<String, String> earlier = new RowSpace<>();
            for (Reaction reaction : unit.reactions()) {
                if (!earlier.add(reaction.id(), reaction.coefficients())) {
                    Set<String> parts = earlier.combination(reaction.coefficients())
                            .orElseThrow()
                            .keySet();
                    List<String> all = unit.reactions().stream()
                            .map(Reaction::id)
                            .filter(id -> parts.contains(id) || id.equals(reaction.id()))
                            .toList();
                    List<String> idle =
                            all.stream().filter(idleReactions::contains).toList();
                    Phrase message = Phrase.of(
                                    idle.isEmpty()
                                            ? "diagnosis.dependent-reactions"
                                            : "diagnosis.dependent-reactions-idle")
                            .with("reaction", reaction.id())
                            .withVolume("volume", unit.id())
                            .withAll("others", all.subList(0, all.size() - 1), Mention.Text::new)
                            .withAll("idle", idle, Mention.Text::new);
                    found.add(Diagnostic.warning(DiagnosticCode.DEPENDENT_REACTIONS, message, all));
                }
            }
        }
        return found;
    }
}
