package balancetutor.notation;

import balancetutor.algebra.Span;
import balancetutor.algebra.Symbol;
import balancetutor.message.Phrase;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.units.Dimension;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the unit after a number, and says how to convert it to the lesson's.
 *
 * @param wanted the symbol that the whole text is a value for, if it is one
 */
record NumberReader(
        Problem problem,
        WordReader words,
        String text,
        String plain,
        @Nullable Symbol wanted) {
    private static final Pattern MANY_WATTS = Pattern.compile("(?s).*(?<![\\w.,])[1-9]\\d[\\d.,]* +");

    /** A unit as typed: what turns it into the lesson's, what it measures, and where it ends. */
    record Suffix(
            double factor,
            Dimension dimension,
            int end,
            double offset,
            @Nullable QuantityKind kind) {}

    /** The longest unit that follows and has a meaning in this lesson, if any. */
    @Nullable
    Suffix suffix(int after) throws UnreadableException {
        int start = LookAlikes.skipSpaces(plain, after);
        if (!Character.isLetter(LookAlikes.at(plain, start)) && "%‰°℃℉".indexOf(LookAlikes.at(plain, start)) < 0) {
            return null;
        }
        for (UnitParser.Match match : problem.units().parser().matchesAt(plain, start)) {
            Unit unit = match.unit();
            if (isWanted(unit) || (hasMeaning(unit.dimension()) && !namesSymbols(match, start))) {
                checkTime(match, new Span(start, match.end()));
                Unit own = problem.units().working().of(unit.dimension());
                return new Suffix(
                        unit.in(own),
                        unit.dimension().timeless(),
                        match.end(),
                        unit.convert(0, own),
                        problem.units().working().kindOf(unit.dimension()));
            }
        }
        return null;
    }

    private boolean isWanted(Unit unit) {
        return wanted != null
                && problem.units()
                        .working()
                        .of(Quantity.kindOf(wanted))
                        .dimension()
                        .equals(unit.dimension());
    }

    /** A metre or a newton means nothing in a balance, so an m or an N after a number is a symbol. */
    private boolean hasMeaning(Dimension dimension) {
        boolean matter = dimension.energy() == 0 && dimension.temperature() == 0;
        // A share, a density, a molar mass or the like: one kind of matter per another.
        boolean ratio = matter
                && dimension.length() % 3 == 0
                && dimension.mass() + dimension.amount() + dimension.length() / 3 == 0;
        if (FlowUnit.Kind.of(dimension).isPresent() || (ratio && dimension.time() == 0)) {
            return true;
        } else if (matter) {
            return problem.flowsheet().hasVolumes() && dimension.time() != 0 && dimension.length() % 3 == 0;
        }
        Dimension specific = dimension.per(Dimension.ENERGY);
        return problem.conditions().areInUse()
                && (dimension.equals(Dimension.TEMPERATURE)
                        || dimension.equals(Dimension.PRESSURE.power(dimension.energy()))
                        || dimension.equals(problem.units()
                                .working()
                                .of(QuantityKind.ENERGY_FLOW)
                                .dimension())
                        || (specific.energy() == 0
                                && specific.mass() + specific.amount() == -1
                                && specific.time() == 0
                                && specific.length() == 0
                                && (specific.temperature() == 0 || specific.temperature() == -1)));
    }

    /** Whether the words are rather the lesson's symbols: m3 is a stream's mass, except in {@code m3/h} or {@code kg/m3}. */
    private boolean namesSymbols(UnitParser.Match match, int start) {
        if (words.hasSymbol(plain, start, match.end())) {
            return !isWatts(start);
        }
        Dimension dimension = match.unit().dimension();
        int at = start;
        boolean some = false;
        for (String word : match.words()) {
            int found = plain.indexOf(word, at);
            at = found < 0 ? at : found + word.length();
            some |= found >= 0 && words.hasSymbol(plain, found, at);
        }
        // In a batch, kg/m3 may divide a mass by that of stream 3.
        boolean density = dimension.time() == 0
                && Math.abs(dimension.length()) == 3
                && dimension.energy() == 0
                && match.words().size() == 2
                && problem.flowUnit().isRate();
        boolean perTime = dimension.time() == -1
                && (FlowUnit.Kind.of(dimension).isPresent()
                        || dimension.timeless().equals(Dimension.ENERGY));
        boolean specific =
                dimension.energy() == 1 && dimension.length() == 0 && dimension.mass() + dimension.amount() == -1;
        return some && !density && !perTime && !specific;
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

    /** Refuses a mass where flows are per time, and the reverse. A volume may also be a reactor's. */
    private void checkTime(UnitParser.Match match, Span span) throws UnreadableException {
        Dimension dimension = match.unit().dimension();
        FlowUnit.Kind kind = FlowUnit.Kind.of(dimension).orElse(null);
        FlowUnit own = problem.flowUnit();
        if (wanted != null
                && Quantity.REACTOR_VOLUME.names(wanted)
                && kind == FlowUnit.Kind.VOLUME
                && dimension.time() < 0) {
            Phrase phrase = Phrase.of("notation.wrong-unit")
                    .with("symbol", wanted)
                    .with("typed", Phrase.of("design.a-flow"))
                    .with("unit", problem.unitName(wanted));
            throw UnreadableException.at(text, new Span(0, text.length()), phrase, List.of());
        }
        boolean reactors =
                dimension.equals(Dimension.VOLUME) && problem.flowsheet().hasVolumes();
        if (kind != null && (dimension.time() < 0) != own.isRate() && !reactors) {
            throw UnreadableException.at(
                    text,
                    span,
                    Phrase.of(own.isRate() ? "notation.needs-rate" : "notation.needs-batch"),
                    List.of(new FlowUnit(kind, match.factors().get(0), own.period()).toString()));
        }
    }
}
