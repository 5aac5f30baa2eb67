package balancetutor.solver.flows;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.numerics.Root;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Sets to 0 some values that the equations leave undetermined: flows that add up to zero, and the extents of dependent
 * reactions.
 */
final class EmptyFlows {
    private static final int MOST_EXTENTS = 200;

    private final FlowModel flows;
    private final Determinacy determinacy;
    private final Set<Symbol> pinned;

    private EmptyFlows(FlowModel flows, Root root, Set<Symbol> pinned) {
        this.flows = flows;
        this.pinned = pinned;
        determinacy = new Determinacy(flows, root, List.of());
    }

    /** Adds to {@code pinned}, and says whether there was anything to add. */
    static boolean pin(Model model, FlowModel flows, Root root, Set<Symbol> pinned) {
        int before = pinned.size();
        EmptyFlows search = new EmptyFlows(flows, root, pinned);
        if (!search.determinacy.fixesEverything()) {
            search.lookThrough(model);
        }
        return pinned.size() > before;
    }

    private void lookThrough(Model model) {
        Flowsheet flowsheet = model.flowsheet();
        Quantity flow = model.problem().flow();
        boolean streamsFixed = true;
        for (Stream stream : flowsheet.streams()) {
            List<Symbol> parts = stream.species().stream()
                    .map(species -> flow.at(stream.id(), species))
                    .toList();
            streamsFixed &= parts.stream().allMatch(determinacy::fixes);
            pinIfNothing(parts);
            pinIfNothing(parts.stream()
                    .filter(part -> !determinacy.fixes(part.over(flow.at(stream.id()))))
                    .toList());
        }
        for (ProcessUnit unit : flowsheet.units()) {
            for (List<Stream> side : List.of(flowsheet.inlets(unit.id()), flowsheet.outlets(unit.id()))) {
                for (String species : model.volume(unit.id()).species()) {
                    pinIfNothing(side.stream()
                            .map(stream -> flow.at(stream.id(), species))
                            .toList());
                }
            }
        }
        if (streamsFixed) {
            List<Symbol> extents = new ArrayList<>(flowsheet.reactions().stream()
                    .map(reaction -> Quantity.EXTENT.at(reaction.id()))
                    .toList());
            Collections.reverse(extents);
            pinned.addAll(determinacy.closing(extents, MOST_EXTENTS));
        }
    }

    private void pinIfNothing(List<Symbol> parts) {
        List<Symbol> open =
                parts.stream().filter(part -> !determinacy.fixes(part)).toList();
        Expr sum = Expr.sum(open);
        if (open.size() > 1
                && determinacy.fixes(sum)
                && Math.abs(determinacy.evaluate(sum)) <= 1e-12 * sum.magnitude(determinacy::evaluate)) {
            open.forEach(part -> pinned.add((Symbol) flows.expand(part)));
        }
    }
}
