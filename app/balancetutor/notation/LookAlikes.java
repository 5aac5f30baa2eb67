package balancetutor.notation;

/** Brings look-alike characters to one form. Each stays one character, so that positions still point into the typed text. */
public final class LookAlikes {
    private static final String FANCY = "−–—‐‑·×⋅∙•∗÷∕⁄ṁṀṅṄẋＭ＝＋（）％≈ζƐεẆḢĤĥ∆º˚′’∂";
    private static final String PLAIN = "-----******///mMnNxM=+()%=ξξξWHhhΔ°°''d";

    private LookAlikes() {}

    public static String plain(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            char c = plain[i];
            int fancy = c < 128 ? -1 : FANCY.indexOf(c);
            if (fancy >= 0) {
                plain[i] = PLAIN.charAt(fancy);
            } else if (c >= '₀' && c <= '₉') {
                plain[i] = (char) ('0' + c - '₀');
            } else if (c == '\u0307') {
                // The dot over a flow, typed as a combining mark.
                plain[i] = '_';
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff') {
                plain[i] = ' ';
            }
        }
        return new String(plain);
    }

    public static boolean inWord(String text, int at) {
        return at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_');
    }

    public static int endOfWord(String text, int start) {
        int end = start;
        while (inWord(text, end)) {
            end++;
        }
        return end;
    }

    public static int skipSpaces(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) == ' ') {
            end++;
        }
        return end;
    }

    public static char at(String text, int at) {
        return at < text.length() ? text.charAt(at) : '\0';
    }
}
