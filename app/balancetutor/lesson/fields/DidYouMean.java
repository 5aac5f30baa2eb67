package balancetutor.lesson.fields;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the name that was most likely meant, by edit distance with swaps (optimal string alignment). */
public final class DidYouMean {
    /** Only so much of a name is compared, which bounds the cost. */
    private static final int COMPARED = 24;

    private DidYouMean() {}

    /** The known name that is close enough to be a typo, if there is exactly one. */
    public static @Nullable String meant(String written, Collection<String> known) {
        String best = null;
        int least = (written.length() + 1) / 4 + 1;
        for (String name : known) {
            int distance = Math.abs(name.length() - written.length()) > least ? least + 1 : distance(written, name);
            if (distance <= least) {
                best = distance < least ? name : null;
                least = distance;
            }
        }
        return best;
    }

    /** The known names; if they are too many to show, the nearest first. */
    static List<String> offered(String written, Collection<String> known) {
        List<String> names = new ArrayList<>(known);
        if (names.size() > 12) {
            Map<String, Integer> distances = new HashMap<>();
            names.forEach(name -> distances.put(name, distance(written, name)));
            names.sort(Comparator.comparingInt(name -> distances.getOrDefault(name, 0)));
        }
        return names;
    }

    private static int distance(String first, String second) {
        char[] a = compared(first);
        char[] b = compared(second);
        int[] before = new int[b.length + 1];
        int[] last = new int[b.length + 1];
        int[] row = new int[b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            int[] spare = before;
            before = last;
            last = row;
            row = spare;
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                } else {
                    int substitution = a[i - 1] == b[j - 1] ? 0 : 1;
                    row[j] = Math.min(Math.min(last[j], row[j - 1]) + 1, last[j - 1] + substitution);
                }
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    row[j] = Math.min(row[j], before[j - 2] + 1);
                }
            }
        }
        return row[b.length];
    }

    private static char[] compared(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED))
                .toLowerCase(Locale.ROOT)
                .toCharArray();
    }
}
