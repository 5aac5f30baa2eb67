package balancetutor.report.export.picture;

/** The palette of the exports, as RGB. It stays legible when printed in grey. */
public final class Colours {
    public static final int NONE = -1;
    public static final int INK = 0x1b1f24;
    public static final int SOFT = 0x59636e;
    public static final int ACCENT = 0x14508c;
    public static final int WARM = 0xb5451b;
    public static final int RULE = 0xc4cbd3;
    public static final int TINT = 0xeef3f8;
    public static final int PAPER = 0xffffff;

    private Colours() {}

    public static String css(int colour) {
        return colour == NONE
                ? "none"
                : "#" + Integer.toHexString(0x1000000 | colour).substring(1);
    }
}
