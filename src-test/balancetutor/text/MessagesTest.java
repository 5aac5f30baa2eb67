package balancetutor.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessagesTest {
    private static final Path MESSAGES = Path.of("content", "messages");

    /** The command line speaks English. */
    private static final String COMMAND_LINE = "cli";

    /** The texts of --help are English too, and picocli reads them under keys of its own. */
    private static final String HELP = "help.properties";

    private static final Pattern SLOT = Pattern.compile("\\{(\\w+)}");

    /** A string literal in the shape of a key, unless it is one for --help or more is joined to it. */
    private static final Pattern KEY =
            Pattern.compile("(?<!descriptionKey = )\"([a-z]+(?:\\.[\\w-]*\\w)+)\"(?!\\s*\\+)");

    private static final Pattern FILE_NAME = Pattern.compile(".*\\.(css|json|jsonl|lock|log|md|properties|txt)");

    static List<String> languages() {
        return Words.LANGUAGES;
    }

    static List<String> translations() {
        return languages().stream().filter(language -> !language.equals("en")).toList();
    }

    @ParameterizedTest
    @MethodSource("translations")
    void hasEveryEnglishMessage(String language) throws IOException {
        Set<String> missing = new TreeSet<>(messages("en").keySet());
        missing.removeIf(key -> topicOf(key).equals(COMMAND_LINE));
        missing.removeAll(messages(language).keySet());
        assertThat(missing).as("keys missing in %s", language).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("translations")
    void hasNoMessageThatEnglishLacks(String language) throws IOException {
        Set<String> leftOver = new TreeSet<>(messages(language).keySet());
        leftOver.removeAll(messages("en").keySet());
        assertThat(leftOver).as("keys left over in %s", language).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("translations")
    void hasTheSlotsOfTheEnglish(String language) throws IOException {
        Map<String, String> english = messages("en");
        Map<String, String> different = messages(language);
        different
                .entrySet()
                .removeIf(message -> slots(message.getValue())
                        .equals(slots(english.getOrDefault(message.getKey(), message.getValue()))));
        assertThat(different).as("messages in %s with other slots", language).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void eachMarkHasALetterOfItsOwn(String language) {
        Words words = new Words(language, Locale.ROOT);
        List<String> letters = Stream.of("known", "unknown", "absent")
                .map(mark -> words.plain("screen.mark." + mark).substring(0, 1))
                .toList();
        assertThat(letters).doesNotHaveDuplicates();
    }

    @Test
    void everyKeyInTheCodeHasAnEnglishMessage() throws IOException {
        Set<String> english = messages("en").keySet();
        Set<String> topics = english.stream().map(MessagesTest::topicOf).collect(Collectors.toSet());
        Map<String, Path> used = new TreeMap<>();
        for (Path source : files(Path.of("app"), ".java")) {
            // A package within one that is named after a topic may leave the topic off its keys.
            List<String> ownTopics = new ArrayList<>();
            source.getParent().forEach(folder -> ownTopics.add(folder + "."));
            KEY.matcher(Files.readString(source))
                    .results()
                    .map(literal -> literal.group(1))
                    .filter(key -> topics.contains(topicOf(key))
                            && !FILE_NAME.matcher(key).matches())
                    .filter(key -> ownTopics.stream().noneMatch(topic -> english.contains(topic + key)))
                    .forEach(key -> used.put(key, source));
        }
        assertThat(used).containsKey("common.then");
        used.keySet().removeAll(english);
        assertThat(used).as("keys with no English message").isEmpty();
    }

    /** Every message of a language. One in another topic's file would never be found, and fails here. */
    private static Map<String, String> messages(String language) throws IOException {
        Map<String, String> messages = new TreeMap<>();
        for (Path file : files(MESSAGES.resolve(language), ".properties")) {
            if (file.endsWith(HELP)) {
                continue;
            }
            Properties topic = new Properties();
            try (Reader text = Files.newBufferedReader(file)) {
                topic.load(text);
            }
            for (String key : topic.stringPropertyNames()) {
                assertThat(file).as("the file of %s", key).hasFileName(topicOf(key) + ".properties");
                messages.put(key, topic.getProperty(key));
            }
        }
        return messages;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static String topicOf(String key) {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    private static Set<String> slots(String message) {
        return SLOT.matcher(message).results().map(slot -> slot.group(1)).collect(Collectors.toSet());
    }
}
