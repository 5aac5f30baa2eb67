package balancetutor.solver.itinerary;

import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.solver.flows.SolvedValues;
import java.util.List;
import java.util.Locale;

/**
 * One step of an itinerary.
 *
 * @param volume the id of the volume, or of the units that are solved together
 * @param figure the assumed flow of a basis, the factor of a rescaling, and otherwise 0
 * @param scale what this step's flows are multiplied by while a trial basis is in force; otherwise 1
 */
public record Step(Kind kind, String volume, List<Block> blocks, double figure, double scale) {
    public enum Kind {
        BASIS,
        SOLVE,
        PARTIAL,
        RESCALE,
        SIMULTANEOUS;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The symbol's value on the basis that this step is worked on. */
    public double valueOf(Symbol symbol, SolvedValues values) {
        return values.at(symbol) * (Quantity.isExtensive(symbol) ? scale : 1);
    }

    /** The heading of the step. */
    public Phrase title(Problem problem) {
        Phrase title = Phrase.of("name.step." + kind.code());
        if (kind == Kind.BASIS) {
            Symbol flow = blocks.get(0).unknowns().get(0);
            return title.with("symbol", flow).with("value", problem.amount(flow, figure));
        }
        return kind == Kind.RESCALE ? title.with("factor", figure) : title.withVolume("volume", volume);
    }
}
