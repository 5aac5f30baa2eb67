package balancetutor.tutor.stages.drawing;

/**
 * One difference between a drawing and the lesson's flowsheet.
 *
 * @param planned the position of the lesson's unit or stream in its {@link Wiring}, or {@link #NONE}
 * @param drawn the position of the learner's, or {@link #NONE}; for an idle unit, its position in the whole drawing
 */
record Flaw(Kind kind, int planned, int drawn) {
    static final int NONE = -1;

    /**
     * In the order in which the tutor mends them. The costs choose the likeliest way to lay a drawing over the plant: one slip
     * costs less than two others, and every mend lowers the sum, which is why following the hints comes to an end.
     */
    enum Kind {
        WRONG_KIND(150, true),
        MISSING_UNIT(200, true),
        REVERSED(110, false),
        MISCONNECTED(110, false),
        MISSING_STREAM(100, false),
        IDLE_MIXER(50, true),
        EXTRA_STREAM(100, false),
        /** Cheap, since its streams are charged for too. */
        EXTRA_UNIT(30, true);

        final int cost;
        final boolean ofUnit;

        Kind(int cost, boolean ofUnit) {
            this.cost = cost;
            this.ofUnit = ofUnit;
        }
    }
}
