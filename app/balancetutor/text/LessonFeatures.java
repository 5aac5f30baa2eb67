package balancetutor.text;

import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fits a message to what a lesson has. The passage {@code [[reaction: and its generation]]} is kept only if the lesson has a
 * reaction, and {@code [[reaction: one thing|another]]} says the other if it has none.
 */
record LessonFeatures(Set<String> lacking) {
    /** For words that are about no lesson in particular. */
    static final LessonFeatures ALL = new LessonFeatures(Set.of());

    private static final Pattern PASSAGE =
            Pattern.compile("\\[\\[(reaction|elements|splitter|units):([^|\\]]*+)\\|?([^\\]]*+)]]");

    static LessonFeatures of(Flowsheet flowsheet) {
        Map<String, Boolean> has = Map.of(
                "reaction",
                !flowsheet.reactions().isEmpty(),
                "elements",
                flowsheet.units().stream().anyMatch(ProcessUnit::isBalancedByElements),
                "splitter",
                flowsheet.units().stream().anyMatch(unit -> unit.type() == ProcessUnit.Type.SPLITTER),
                "units",
                flowsheet.units().size() > 1);
        Set<String> lacking = new HashSet<>(has.keySet());
        lacking.removeIf(feature -> has.getOrDefault(feature, true));
        return new LessonFeatures(lacking);
    }

    String fit(String template) {
        if (!template.contains("[[")) {
            return template;
        }
        return PASSAGE.matcher(template)
                .replaceAll(
                        passage -> Matcher.quoteReplacement(passage.group(lacking.contains(passage.group(1)) ? 3 : 2)));
    }
}
