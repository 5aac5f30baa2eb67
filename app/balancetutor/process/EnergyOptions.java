package balancetutor.process;

import java.util.Locale;
import java.util.Map;

/**
 * What a lesson says about energy as a whole.
 *
 * @param reactionEnthalpies those that are stated, by reaction, in kJ per unit of extent at the reference temperature
 */
public record EnergyOptions(Treatment treatment, Map<String, Double> reactionEnthalpies) {
    public static final EnergyOptions NONE = new EnergyOptions(Treatment.NONE, Map.of());

    public enum Treatment {
        /** No energy balances. */
        NONE,
        /** Ideal gases and simple liquids and solids, mixed ideally. */
        IDEAL,
        /** The same, with the Peng-Robinson departure on every gas. */
        PENG_ROBINSON;

        /** The spelling in lesson files. */
        public String code() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public boolean isBalanced() {
        return treatment != Treatment.NONE;
    }
}
