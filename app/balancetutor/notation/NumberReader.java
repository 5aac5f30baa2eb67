package balancetutor.notation;

import balancetutor.algebra.Span;
import balancetutor.chemistry.FlowUnit;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number and the unit after it, and converts it to the lesson's units. */
record NumberReader(Problem problem, WordReader words, String text, String plain) {
    private static final Pattern MANY_WATTS = Pattern.compile("(?s).*(?<![\\w.,])[1-9]\\d[\\d.,]* +");
    private static final Pattern PARTS = Pattern.compile("(?:(?:wt|mol|mass)\\.? ?)?%|pp[mb](?![\\p{L}\\p{N}])");
    private static final Pattern MEASURE = Pattern.compile("(lb-mol|\\p{L}{1,6}+[3³]?)(?![\\p{L}\\p{N}_])");
    private static final Pattern PER = Pattern.compile(" *+/ *+(\\p{L}{1,6}+[3³]?)(?![\\p{L}\\p{N}_])");

    /** A unit as typed: what turns it into the lesson's, what it measures, and where it ends. */
    record Suffix(double factor, Dimension dimension, int end, double offset) {
        Suffix(double factor, Dimension dimension, int end) {
            this(factor, dimension, end, 0);
        }
    }

    /** The unit that follows, if any. What is also a symbol of the lesson, such as {@code m3}, is no unit. */
    @Nullable
    Suffix suffix(int after) throws UnreadableException {
        int start = LookAlikes.skipSpaces(plain, after);
        Matcher parts = PARTS.matcher(plain).region(start, plain.length());
        if (parts.lookingAt()) {
            return new Suffix(factorOf(parts.group()), Dimension.NONE, parts.end());
        }
        Suffix thermal = problem.conditions().areInUse() ? ThermalSuffixes.at(plain, start, problem.flowUnit()) : null;
        if (thermal != null && (!words.hasSymbol(plain, start, thermal.end()) || isWatts(start))) {
            return thermal;
        }
        Matcher measure = MEASURE.matcher(plain).region(start, plain.length());
        Optional<FlowUnit> alone = measure.lookingAt() ? unit(measure.group()) : Optional.empty();
        if (alone.isEmpty()) {
            return null;
        }
        Matcher per = PER.matcher(plain).region(measure.end(), plain.length());
        // Where flows are rates, kg/m3 can only be a density, even if there is a stream 3.
        boolean mayBeDensity = problem.hasEnergyBalances() && problem.flowUnit().isRate();
        if (per.lookingAt() && (mayBeDensity || !words.hasSymbol(plain, per.start(1), per.end()))) {
            Optional<FlowUnit> rate = unit(measure.group() + "/" + per.group(1));
            Optional<FlowUnit> below = unit(per.group(1));
            if (rate.isPresent()) {
                return converted(rate.get(), new Span(start, per.end()));
            } else if (below.isPresent()) {
                return new Suffix(
                        size(alone.get()) / size(below.get()),
                        Dimension.of(alone.get().kind())
                                .times(Dimension.of(below.get().kind()).power(-1)),
                        per.end());
            }
        }
        return words.hasSymbol(plain, start, measure.end())
                ? null
                : converted(alone.get(), new Span(start, measure.end()));
    }

    private static double factorOf(String written) {
        if (written.endsWith("%")) {
            return 1e-2;
        }
        return written.endsWith("m") ? 1e-6 : 1e-9;
    }

    /** W is the work in {@code 0.8 W}, but the unit in {@code 500 W} and in a text that is only a value. */
    private boolean isWatts(int start) {
        if (plain.startsWith("MW", start)) {
            // It is the molar mass of a species W only where it is joined to its number or multiplies on.
            return plain.charAt(start - 1) == ' '
                    && "\0=+-)".indexOf(LookAlikes.at(plain, LookAlikes.skipSpaces(plain, start + 2))) >= 0;
        }
        return plain.charAt(start) == 'W'
                && !words.hasSymbol(plain, start, start + 2)
                && (plain.indexOf('=') < 0
                        || MANY_WATTS.matcher(plain).region(0, start).matches());
    }

    private static Optional<FlowUnit> unit(String typed) {
        String usual = typed.replaceFirst("(mol)e?s?\\b", "$1")
                .replaceFirst("^(lb|kg)s\\b", "$1")
                .replace("Kmol", "kmol");
        return FlowUnit.parse(usual)
                .or(() ->
                        typed.matches("(?i)kg.*") ? FlowUnit.parse(typed.toLowerCase(Locale.ROOT)) : Optional.empty());
    }

    private double size(FlowUnit unit) {
        return unit.measure().size()
                / problem.flowUnit().partner(unit.kind()).measure().size();
    }

    private Suffix converted(FlowUnit unit, Span span) throws UnreadableException {
        FlowUnit own = problem.flowUnit().partner(unit.kind());
        OptionalDouble factor = unit.in(own);
        if (factor.isEmpty()
                && unit.kind() == FlowUnit.Kind.VOLUME
                && problem.flowsheet().hasVolumes()) {
            // A reactor's volume.
            return new Suffix(size(unit), Dimension.VOLUME, span.end());
        } else if (factor.isEmpty()) {
            throw UnreadableException.at(
                    text,
                    span,
                    Phrase.of(own.isRate() ? "notation.needs-rate" : "notation.needs-batch"),
                    List.of(new FlowUnit(unit.measure(), own.period()).toString()));
        }
        return new Suffix(factor.getAsDouble(), Dimension.of(unit.kind()), span.end());
    }
}
