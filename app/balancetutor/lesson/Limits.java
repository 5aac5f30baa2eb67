package balancetutor.lesson;

/** How large a lesson may be. Nesting and the length of an equation are limited where they are parsed. */
public final class Limits {
    public static final int MEGABYTES = 8;
    public static final int BYTES = MEGABYTES << 20;
    public static final int UNITS = 2000;
    public static final int STREAMS = 10_000;
    public static final int SPECIES = 200;

    private Limits() {}
}
