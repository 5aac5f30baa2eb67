package balancetutor.lesson;

/** How large a lesson may be. Nesting and the length of an equation are limited where they are parsed. */
public final class Limits {
    public static final int MEGABYTES = 8;
    public static final int BYTES = MEGABYTES << 20;
    public static final int UNITS = 2000;
    public static final int STREAMS = 10_000;
    public static final int SPECIES = 200;
    public static final int QUESTIONS = 50;
    public static final int CHOICES = 10;

    /** Far beyond any plant, and small enough for the products of several data not to overflow. */
    public static final double DATUM = 1e30;

    /** Equilibrium and rate constants can be much larger than any datum. */
    public static final double PARAMETER = 1e100;

    /** Far above it, the highest power in a heat capacity swamps every other term of a balance. */
    public static final double KELVIN = 1e5;

    private Limits() {}
}
