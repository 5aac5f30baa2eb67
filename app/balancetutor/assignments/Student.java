package balancetutor.assignments;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A student, identified only by the name that they type. */
public record Student(String name) {
    public static final int LONGEST = 100;

    /** Letters whose accent Unicode does not split off, and what people type for them. */
    private static final Map<String, String> PLAIN =
            Map.of("ø", "o", "ł", "l", "đ", "d", "ħ", "h", "æ", "ae", "œ", "oe", "ß", "ss");

    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern IGNORED = Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\p{Z}\\p{Cf}\\p{P}]");

    /** Empty if the text is no name. */
    public static Optional<Student> named(String text) {
        Student student = new Student(BLANKS.matcher(text).replaceAll(" ").strip());
        return student.name.length() > LONGEST || student.key().isEmpty() ? Optional.empty() : Optional.of(student);
    }

    /** The same however the name's case, accents, spacing and punctuation are typed. */
    public String key() {
        String key = IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
            key = key.replace(letter.getKey(), letter.getValue());
        }
        return key;
    }
}
