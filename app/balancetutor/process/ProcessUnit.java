package balancetutor.process;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A piece of equipment. The {@code name} may be empty. With neither heat nor work, it is adiabatic and has no shaft
 * work.
 */
public record ProcessUnit(
        String id,
        Type type,
        String name,
        List<Reaction> reactions,
        boolean hasHeat,
        boolean hasWork,
        Model model,
        boolean hasFriction) {
    /** What a type of unit does. The balances, the reader and Studio ask for these, and not for the type. */
    public enum Trait {
        /** It exchanges heat, unless the lesson says otherwise. */
        HEAT,
        /** It has a shaft, unless the lesson says otherwise. */
        WORK,
        /** It changes the pressure of liquids, so in a plant that has one their enthalpies depend on it. */
        PRESSURISES,
        /** It is of use only in an energy balance, so it is offered only where there is one. */
        THERMAL,
        /** Its streams pass on either side of a wall, and do not mix. */
        HAS_SIDES,
        /** Every outlet has the composition and the state of its one inlet, so it can have neither heat nor work. */
        KEEPS_COMPOSITION,
        /** Which way each species leaves is the author's to say, even if there is only one outlet so far. */
        SEPARATES,
        /** Its gas and its liquid leave in equilibrium, by Raoult's law. */
        FLASHES,
        /** It may have reactions. */
        REACTS,
        /** It is well mixed, and what it holds changes with time. */
        ACCUMULATES
    }

    /** A new type is a line here and one in {@code report.drawing.UnitAppearance}, and its words. */
    public enum Type {
        MIXER("mixer", "M"),
        SEPARATOR("separator", "S", Trait.SEPARATES),
        FLASH("flash", "F", Trait.SEPARATES, Trait.FLASHES),
        SPLITTER("splitter", "T", Trait.KEEPS_COMPOSITION),
        REACTOR("reactor", "R", Trait.REACTS),
        HEATER("heater", "H", Trait.HEAT),
        PUMP("pump", "P", Trait.WORK, Trait.PRESSURISES),
        TURBINE("turbine", "TB", Trait.WORK, Trait.THERMAL),
        COMPRESSOR("compressor", "K", Trait.WORK, Trait.THERMAL),
        VALVE("valve", "VL", Trait.THERMAL),
        EXCHANGER("exchanger", "E", Trait.HAS_SIDES, Trait.THERMAL),
        VESSEL("vessel", "V", Trait.REACTS, Trait.ACCUMULATES),
        OTHER("other", "U", Trait.SEPARATES);

        private final String key;
        private final String tag;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Set<Trait> traits;

        Type(String key, String tag, Trait... traits) {
            this.key = key;
            this.tag = tag;
            this.traits = Set.of(traits);
        }

        /** Its spelling in lesson files, and in the keys of its messages. */
        public String key() {
            return key;
        }

        /** What the ids of new units start with: R, then R2. */
        public String tag() {
            return tag;
        }

        public boolean has(Trait trait) {
            return traits.contains(trait);
        }

        /** Whether it reacts what flows through it, which it can do by elements, at equilibrium or as a {@link Model}. */
        public boolean isReactor() {
            return has(Trait.REACTS) && !has(Trait.ACCUMULATES);
        }
    }

    /** How a reactor whose reactions have rates is mixed. */
    public enum Model {
        NONE,
        CSTR,
        PFR,
        SEGREGATED
    }

    public ProcessUnit(
            String id,
            Type type,
            String name,
            List<Reaction> reactions,
            boolean hasHeat,
            boolean hasWork,
            Model model) {
        this(id, type, name, reactions, hasHeat, hasWork, model, false);
    }

    public ProcessUnit(String id, Type type, String name, List<Reaction> reactions) {
        this(id, type, name, reactions, type.has(Trait.HEAT), type.has(Trait.WORK), Model.NONE);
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

    /** The variables that its energy balance has: its {@link #exchanges} and its friction. */
    public List<Symbol> energyVariables() {
        List<Symbol> variables = exchanges();
        if (hasFriction) {
            variables.add(Quantity.FRICTION.at(id));
        }
        return variables;
    }

    /** Its {@link #energyVariables}, and its volume if it has one. */
    public List<Symbol> variables() {
        List<Symbol> variables = energyVariables();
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
        return type.has(Trait.KEEPS_COMPOSITION);
    }

    public boolean isReactor() {
        return type.isReactor();
    }

    public boolean isVessel() {
        return type.has(Trait.ACCUMULATES);
    }

    /** A reactor with no stated reactions conserves elements, not species. */
    public boolean isBalancedByElements() {
        return isReactor() && reactions.isEmpty();
    }
}
