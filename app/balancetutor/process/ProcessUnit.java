package balancetutor.process;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import java.util.ArrayList;
import java.util.List;

/** A piece of equipment. The {@code name} may be empty. With neither heat nor work it is adiabatic and has no shaft. */
public record ProcessUnit(
        String id, Type type, String name, List<Reaction> reactions, boolean hasHeat, boolean hasWork, Model model) {
    public enum Type {
        MIXER,
        SEPARATOR,
        SPLITTER,
        REACTOR,
        OTHER,
        HEATER,
        PUMP,
        /** Well mixed, and what it holds changes with time. */
        VESSEL
    }

    /** How a reactor whose reactions have rates is mixed. */
    public enum Model {
        NONE,
        CSTR,
        PFR,
        SEGREGATED
    }

    public ProcessUnit(String id, Type type, String name, List<Reaction> reactions) {
        this(id, type, name, reactions, type == Type.HEATER, type == Type.PUMP, Model.NONE);
    }

    /** Its heat and its work, where it has them. */
    public List<Symbol> exchanges() {
        List<Symbol> exchanges = new ArrayList<>(0);
        if (hasHeat) {
            exchanges.add(Quantity.HEAT.at(id));
        }
        if (hasWork) {
            exchanges.add(Quantity.WORK.at(id));
        }
        return exchanges;
    }

    /** Its {@link #exchanges}, and its volume if it has one. */
    public List<Symbol> variables() {
        List<Symbol> variables = exchanges();
        if (hasVolume()) {
            variables.add(Quantity.REACTOR_VOLUME.at(id));
        }
        return variables;
    }

    /** Whether it is a stirred tank or a tube. */
    public boolean hasVolume() {
        return model == Model.CSTR || isTube();
    }

    public boolean isTube() {
        return model == Model.PFR;
    }

    public boolean isSplitter() {
        return type == Type.SPLITTER;
    }

    /** A reactor with no stated reactions conserves elements, not species. */
    public boolean isBalancedByElements() {
        return type == Type.REACTOR && reactions.isEmpty();
    }
}
