package balancetutor.units;

/**
 * A kind of quantity that has one unit throughout a lesson. Its formula builds that unit from the lesson's own: in kg/h,
 * {@code {energy}{/time}} is kJ/h. "Matter" is mass in a lesson by mass, and amount in one by moles.
 */
public enum QuantityKind {
    PURE(""),
    MASS_RATIO(""),
    MOLE_RATIO(""),
    MASS_FLOW("{mass}{/time}"),
    MOLAR_FLOW("{amount}{/time}"),
    MATTER_FLOW("{matter}{/time}"),
    MATTER("{matter}"),
    MOLAR_MASS("g/mol"),
    VOLUME_FLOW("{volume}{/time}"),
    VOLUME("{volume}"),
    CONCENTRATION("{matter}/{volume}"),
    DENSITY("{mass}/{volume}"),
    MOLAR_CONCENTRATION("{amount}/{volume}"),
    MASS_CONCENTRATION("{mass}/{volume}"),
    RATE("{matter}/({volume} {time})"),
    MOLAR_RATE("{amount}/({volume} {time})"),
    TIME("{time}"),
    FREQUENCY("1/{time}"),
    TEMPERATURE("{temperature}"),
    TEMPERATURE_DIFFERENCE("{temperature}"),
    PRESSURE("{pressure}"),
    /** Never on the gauge scale: a partial pressure, or a difference. */
    ABSOLUTE_PRESSURE("{absolute}"),
    ENERGY_FLOW("{energy}{/time}"),
    ENERGY("{energy}"),
    SPECIFIC_ENERGY("{energy}/{matter}"),
    MOLAR_ENERGY("{energy}/{amount}"),
    /** Per mole whatever the lesson's flows are in, as it stands beside RT. */
    GIBBS_ENERGY("kJ/mol"),
    HEAT_CAPACITY("{energy}/({matter} {degree})"),
    /** A term of Bernoulli's equation, which is per mass whatever the lesson's flows are in. */
    MECHANICAL_ENERGY("{energy}/{mass}"),
    HEIGHT("m"),
    /** Apart from a height, since a pipe in inches may climb so many feet. */
    DIAMETER("m"),
    VELOCITY("m/s");

    private final String formula;

    QuantityKind(String formula) {
        this.formula = formula;
    }

    /**
     * What a relative tolerance on a working value is a share of. A temperature is judged on its distance from 25 °C, or on 50 K
     * if that is more, for 1 % of 300 K would hide a whole heat effect.
     */
    public double yardstick(double value) {
        return this == TEMPERATURE ? Math.max(50, Math.abs(value - Constants.ZERO_CELSIUS - 25)) : Math.abs(value);
    }

    /** The kind of a difference between two values of this one. */
    public QuantityKind difference() {
        return switch (this) {
            case TEMPERATURE -> TEMPERATURE_DIFFERENCE;
            case PRESSURE -> ABSOLUTE_PRESSURE;
            default -> this;
        };
    }

    /** Whether only a flow at steady state has it. */
    boolean isOfMotion() {
        return this == HEIGHT || this == DIAMETER || this == VELOCITY;
    }

    String formula() {
        return formula;
    }
}
