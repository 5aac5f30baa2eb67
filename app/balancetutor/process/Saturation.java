package balancetutor.process;

import balancetutor.thermo.Phase;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Where a stream of water from the steam tables is stated to lie on the saturation line. */
public enum Saturation {
    /** It is not stated to be saturated. */
    NONE(""),
    LIQUID("saturated-liquid"),
    VAPOUR("saturated-vapour"),
    /** Liquid and vapour together, with a quality. */
    WET("wet");

    public static final List<Saturation> STATED = List.of(LIQUID, VAPOUR, WET);

    private final String code;

    Saturation(String code) {
        this.code = code;
    }

    /** Its spelling as a stream's {@code phase}. */
    public String code() {
        return code;
    }

    public static Saturation named(String code) {
        return Arrays.stream(values())
                .filter(each -> each.code.equals(code.strip().replace("vapor", "vapour")))
                .findFirst()
                .orElse(NONE);
    }

    public Optional<Phase> phase() {
        return switch (this) {
            case LIQUID -> Optional.of(Phase.LIQUID);
            case VAPOUR -> Optional.of(Phase.GAS);
            case NONE, WET -> Optional.empty();
        };
    }
}
