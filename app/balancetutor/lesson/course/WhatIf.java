package balancetutor.lesson.course;

import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.lesson.Parameter;
import balancetutor.lesson.read.LessonReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A lesson with other values for some of its parameters. Those that are written in terms of these follow them. */
public final class WhatIf {
    private final Lesson lesson;
    private final String language;
    private @Nullable Map<String, Double> settings;

    public WhatIf(Lesson lesson, String language) {
        this.lesson = lesson;
        this.language = language;
    }

    /** Empty if the lesson makes no sense with these values. */
    public Optional<Lesson> with(Map<String, Double> moved) {
        Map<String, Double> all = new HashMap<>(settings());
        all.putAll(moved);
        return read(all);
    }

    /** The fewest parameter values that turn the file into this lesson, which may be a variant. */
    private synchronized Map<String, Double> settings() {
        if (settings == null) {
            Map<String, Double> needed = new HashMap<>();
            List<Parameter> own = lesson.parameters();
            List<Parameter> got = parametersWith(needed);
            for (int i = 0; i < own.size(); i++) {
                if (got.size() != own.size() || got.get(i).value() != own.get(i).value()) {
                    needed.put(own.get(i).name(), own.get(i).value());
                    got = parametersWith(needed);
                }
            }
            settings = needed;
        }
        return settings;
    }

    private List<Parameter> parametersWith(Map<String, Double> values) {
        return read(values).map(Lesson::parameters).orElse(List.of());
    }

    private Optional<Lesson> read(Map<String, Double> values) {
        try {
            return Optional.of(
                    lesson.problem().units().areAsWritten()
                            ? LessonReader.read(lesson.source(), values, language)
                            : LessonReader.readInWorkingUnits(lesson.source(), values, language));
        } catch (InvalidLessonException e) {
            return Optional.empty();
        }
    }
}
