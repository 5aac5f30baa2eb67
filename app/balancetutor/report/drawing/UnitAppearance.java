package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.process.ProcessUnit;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * How each type of unit looks, on the screen and on paper, in the order of Studio's palette. A tank or a tube that has
 * contents of its own is drawn by {@link VesselInterior}.
 */
public enum UnitAppearance {
    MIXER(ProcessUnit.Type.MIXER, Body.JUNCTION, Tint.JUNCTION, 'M', UnitAppearance::merge, new Point(0, 4.5)),
    REACTOR(ProcessUnit.Type.REACTOR, Body.DRUM, Tint.REACTOR, 'R', UnitAppearance::stirrer, new Point(0, 4.5)),
    SEPARATOR(ProcessUnit.Type.SEPARATOR, Body.COLUMN, Tint.SEPARATOR, 'S', UnitAppearance::trays, new Point(0, 0)),
    FLASH(ProcessUnit.Type.FLASH, Body.COLUMN, Tint.SEPARATOR, 'D', UnitAppearance::level, new Point(0, -3)),
    SPLITTER(ProcessUnit.Type.SPLITTER, Body.HEXAGON, Tint.JUNCTION, 'T', UnitAppearance::fork, new Point(0, 4.5)),
    HEATER(ProcessUnit.Type.HEATER, Body.DISC, Tint.WARM, 'H', UnitAppearance::coil, new Point(0, 7)),
    PUMP(ProcessUnit.Type.PUMP, Body.DISC, Tint.COOL, 'W', UnitAppearance::wedge, new Point(-3, 0)),
    TURBINE(ProcessUnit.Type.TURBINE, Body.CASING, Tint.COOL, 'B', UnitAppearance::widening, new Point(0, 0)),
    COMPRESSOR(ProcessUnit.Type.COMPRESSOR, Body.CASING, Tint.COOL, 'K', UnitAppearance::narrowing, new Point(0, 0)),
    VALVE(ProcessUnit.Type.VALVE, Body.DISC, Tint.PLAIN, 'L', UnitAppearance::bowTie, new Point(0, 7)),
    EXCHANGER(ProcessUnit.Type.EXCHANGER, Body.CASING, Tint.WARM, 'X', UnitAppearance::tubes, new Point(0, 0)),
    OTHER(ProcessUnit.Type.OTHER, Body.BOX, Tint.PLAIN, 'U', (shape, pen) -> {}, new Point(0, 0)),
    VESSEL(ProcessUnit.Type.VESSEL, Body.DRUM, Tint.COOL, 'V', (shape, pen) -> {}, new Point(0, 0));

    /** The outlines that a unit can have. */
    public enum Body {
        JUNCTION,
        HEXAGON,
        DISC,
        DRUM,
        COLUMN,
        /** A box with room for fittings above and below its caption. */
        CASING,
        BOX;

        /** Whether it is only a meeting of pipes. */
        boolean isJunction() {
            return this == JUNCTION || this == HEXAGON;
        }

        /** Whether it has room for its name only in the fullest drawing. */
        boolean isSmall() {
            return isJunction() || this == DISC;
        }

        /** Its size round a caption. A {@code bare} drawing has none. */
        TextSize around(double width, double height, boolean bare) {
            return switch (this) {
                case JUNCTION, HEXAGON -> {
                    double across = Math.max(bare ? 30 : 42, height + 24);
                    yield new TextSize(Math.max(across, width + 14), across);
                }
                case DISC -> {
                    // Round, unless its name is long.
                    double across = Math.max(Math.max(48, height + 34), Math.min(width + 22, 84));
                    yield new TextSize(Math.max(across, width + 24), across);
                }
                case DRUM -> new TextSize(Math.max(56, width + 18), Math.max(62, height + 30));
                case COLUMN -> new TextSize(Math.max(40, width + 12), Math.max(76, height + 44));
                case CASING -> new TextSize(Math.max(60, width + 20), Math.max(58, height + 34));
                case BOX -> new TextSize(Math.max(56, width + 16), Math.max(44, height + 16));
            };
        }

        double cornerWidth(Box box) {
            return switch (this) {
                case JUNCTION, HEXAGON, DISC -> Math.min(box.width(), box.height()) / 2;
                case DRUM -> 20;
                case COLUMN -> box.width() / 2;
                case CASING, BOX -> 5;
            };
        }

        double cornerHeight(Box box) {
            return this == DRUM || this == COLUMN ? 13 : cornerWidth(box);
        }

        /** In pixels, as an icon that weighs about as much as the others. */
        public double iconHeight() {
            return switch (this) {
                case COLUMN -> 26;
                case BOX -> 18;
                default -> 22;
            };
        }
    }

    /** The fill. The window's colours are in its style sheet, by {@link #styleClass}. */
    public enum Tint {
        PLAIN(0xf2f4f6),
        JUNCTION(0xf2f4f6),
        REACTOR(0xfdf1e0),
        SEPARATOR(0xe6f0fa),
        WARM(0xfce8e5),
        COOL(0xf2f4f6);

        private final int onPaper;

        Tint(int onPaper) {
            this.onPaper = onPaper;
        }

        /** As 0xRRGGBB. */
        public int onPaper() {
            return onPaper;
        }

        public String styleClass() {
            return "tint-" + name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Map<ProcessUnit.Type, UnitAppearance> BY_TYPE = new EnumMap<>(ProcessUnit.Type.class);

    static {
        for (UnitAppearance appearance : values()) {
            BY_TYPE.put(appearance.type, appearance);
        }
    }

    private final ProcessUnit.Type type;
    private final Body body;
    private final Tint tint;
    private final char key;

    @SuppressWarnings("ImmutableEnumChecker")
    private final BiConsumer<UnitShape, PathBuilder> fittings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Point captionShift;

    /**
     * @param key the letter that adds one in Studio
     * @param fittings draws the thin lines inside the outline
     * @param captionShift from the centre to the room that the fittings leave, in a unit that flows from left to right
     */
    UnitAppearance(
            ProcessUnit.Type type,
            Body body,
            Tint tint,
            char key,
            BiConsumer<UnitShape, PathBuilder> fittings,
            Point captionShift) {
        this.type = type;
        this.body = body;
        this.tint = tint;
        this.key = key;
        this.fittings = fittings;
        this.captionShift = captionShift;
    }

    public static UnitAppearance of(ProcessUnit unit) {
        return requireNonNull(BY_TYPE.get(unit.type()), unit.type().key());
    }

    public ProcessUnit.Type type() {
        return type;
    }

    public Body body() {
        return body;
    }

    public Tint tint() {
        return tint;
    }

    public char key() {
        return key;
    }

    Point captionShift() {
        return captionShift;
    }

    String fittings(UnitShape shape) {
        PathBuilder pen = new PathBuilder();
        fittings.accept(shape, pen);
        return pen.toString();
    }

    private static void trays(UnitShape shape, PathBuilder pen) {
        Box box = shape.box();
        double tray = box.width() * 0.62;
        pen.move(box.left(), box.top() + 13).line(box.right(), box.top() + 13);
        pen.move(box.left(), box.top() + 19).line(box.left() + tray, box.top() + 19);
        pen.move(box.right(), box.bottom() - 19).line(box.right() - tray, box.bottom() - 19);
        pen.move(box.left(), box.bottom() - 13).line(box.right(), box.bottom() - 13);
    }

    private static void level(UnitShape shape, PathBuilder pen) {
        Box box = shape.box();
        double inset = box.width() / 4;
        pen.move(box.left(), box.bottom() - 21).line(box.right(), box.bottom() - 21);
        pen.move(box.left() + inset, box.bottom() - 15).line(box.right() - inset, box.bottom() - 15);
        pen.move(box.left() + 1.5 * inset, box.bottom() - 9).line(box.right() - 1.5 * inset, box.bottom() - 9);
    }

    private static void stirrer(UnitShape shape, PathBuilder pen) {
        Box box = shape.box();
        VesselInterior.stirrer(pen, box.centre().x(), box.top(), box.top() + 13);
        pen.move(box.left() + 1, box.bottom() - 9).line(box.right() - 1, box.bottom() - 9);
    }

    private static void merge(UnitShape shape, PathBuilder pen) {
        branches(shape.box(), shape.leftwards(), pen);
    }

    private static void fork(UnitShape shape, PathBuilder pen) {
        branches(shape.box(), !shape.leftwards(), pen);
    }

    private static void branches(Box box, boolean openToTheRight, PathBuilder pen) {
        double x = box.centre().x();
        double y = box.height() < 36 ? box.centre().y() : box.top() + 12;
        double open = openToTheRight ? 7 : -7;
        pen.move(x + open, y - 4).line(x, y).line(x + open, y + 4).move(x, y).line(x - open, y);
    }

    private static void coil(UnitShape shape, PathBuilder pen) {
        Box box = shape.box();
        double x = box.centre().x();
        double y = box.top() + 15;
        double half = box.width() / 2 - 5;
        double tooth = Math.min(6, half / 3.5);
        pen.move(x - half + 2, y)
                .line(x - 2 * tooth, y)
                .line(x - 1.5 * tooth, y - 5)
                .line(x - 0.5 * tooth, y + 5)
                .line(x + 0.5 * tooth, y - 5)
                .line(x + 1.5 * tooth, y + 5)
                .line(x + 2 * tooth, y)
                .line(x + half - 2, y);
    }

    private static void widening(UnitShape shape, PathBuilder pen) {
        taper(shape.box(), !shape.leftwards(), pen);
    }

    private static void narrowing(UnitShape shape, PathBuilder pen) {
        taper(shape.box(), shape.leftwards(), pen);
    }

    private static void taper(Box box, boolean wideAtTheRight, PathBuilder pen) {
        double narrow = wideAtTheRight ? box.left() : box.right();
        double wide = wideAtTheRight ? box.right() - 3 : box.left() + 3;
        pen.move(narrow, box.top() + 17).line(wide, box.top() + 1);
        pen.move(narrow, box.bottom() - 17).line(wide, box.bottom() - 1);
    }

    private static void bowTie(UnitShape shape, PathBuilder pen) {
        double x = shape.box().centre().x();
        double y = shape.box().top() + 14;
        pen.move(x - 9, y - 5)
                .line(x + 9, y + 5)
                .line(x + 9, y - 5)
                .line(x - 9, y + 5)
                .close();
    }

    private static void tubes(UnitShape shape, PathBuilder pen) {
        Box box = shape.box();
        for (double y : new double[] {box.top() + 7, box.top() + 12, box.bottom() - 12, box.bottom() - 7}) {
            pen.move(box.left() + 6, y).line(box.right() - 6, y);
        }
        pen.move(box.left() + 6, box.top()).line(box.left() + 6, box.bottom());
        pen.move(box.right() - 6, box.top()).line(box.right() - 6, box.bottom());
    }

    private static void wedge(UnitShape shape, PathBuilder pen) {
        Box box = shape.box();
        double tip = shape.leftwards() ? box.left() : box.right();
        double back = tip + (shape.leftwards() ? 1 : -1) * Body.DISC.cornerWidth(box);
        pen.move(back, box.top()).line(tip, box.centre().y()).line(back, box.bottom());
    }
}
