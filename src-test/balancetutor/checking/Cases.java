package balancetutor.checking;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Printer;
import balancetutor.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.provider.Arguments;

/**
 * Tables of typed equations. A line is a verdict or a mistake's code, a colon, and what is typed. After it, parted by
 * {@code " | "}, come words that the reply has, or lacks if they begin with {@code !}; {@code marks a ; b} for all that is
 * marked; and {@code lights 1 2} for the streams. A line that begins with {@code +} counts as written for those after it.
 */
public final class Cases {
    private Cases() {}

    public static String resource(Class<?> beside, String name) {
        try (InputStream in = requireNonNull(beside.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** For each line of the file that begins with {@code #}: the rest of that line, and the cases under it. */
    public static List<Arguments> blocks(Class<?> beside, String name) {
        return Arrays.stream(resource(beside, name).split("\\R# ", -1))
                .skip(1)
                .map(block -> block.split("\\R", 2))
                .map(block -> Arguments.of(block[0], block[1]))
                .toList();
    }

    public static String outcome(Judgement judgement) {
        return Objects.requireNonNullElse(
                judgement.mistake(), judgement.verdict().code());
    }

    public static void check(VolumeChecker judge, String cases) {
        List<Judgement> written = new ArrayList<>();
        List<String> misjudged = new ArrayList<>();
        for (String line : cases.lines()
                .filter(each -> !each.isBlank() && !each.startsWith("//"))
                .toList()) {
            String[] parts = line.replaceFirst("^\\+", "").split(": ", 2);
            List<String> items = List.of(parts[1].split(" \\| ", -1));
            Judgement judgement = judge.judge(items.get(0), written);
            String said = Words.english().plain(judgement.message()).replace('\u00a0', ' ');
            boolean right =
                    List.of(outcome(judgement), judgement.verdict().code()).contains(parts[0])
                            && said.matches("[^{]*[.?]")
                            && (judgement.mistake() == null
                                    || Words.english().has("mistake." + judgement.mistake() + ".advice"))
                            && items.stream().skip(1).allMatch(item -> meets(judgement, said, item));
            if (!right) {
                misjudged.add("%n%s%n  got %s: %s | %s | %s"
                        .formatted(line, outcome(judgement), said, marks(judgement), lights(judgement)));
            }
            if (line.startsWith("+")) {
                written.add(judgement);
            }
        }
        assertThat(misjudged).withFailMessage(() -> String.join("", misjudged)).isEmpty();
    }

    private static boolean meets(Judgement judgement, String said, String item) {
        if (item.startsWith("marks ") || item.startsWith("lights ")) {
            return item.equals(marks(judgement)) || item.equals(lights(judgement));
        }
        return item.startsWith("!") ? !said.contains(item.substring(1)) : said.contains(item);
    }

    private static String marks(Judgement judgement) {
        return "marks " + listed(judgement.marked().stream().map(Printer::print).toList(), " ; ");
    }

    private static String lights(Judgement judgement) {
        return "lights " + listed(judgement.focus().streams(), " ");
    }

    private static String listed(Collection<String> items, String between) {
        return items.isEmpty()
                ? "nothing"
                : String.join(between, items.stream().sorted().toList());
    }
}
