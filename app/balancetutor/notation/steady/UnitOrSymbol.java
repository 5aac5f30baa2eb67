package balancetutor.notation.steady;

import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import balancetutor.notation.LookAlikes;
import balancetutor.notation.NumberEntry;
import balancetutor.notation.SymbolTable;
import balancetutor.notation.TypedText;
import balancetutor.notation.UnreadableException;
import balancetutor.process.Problem;
import balancetutor.units.Dimension;
import balancetutor.units.FlowUnit;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import java.util.List;
import java.util.regex.Pattern;

/** Decides whether the word after a number is its unit or a symbol that it multiplies, at steady state. */
record UnitOrSymbol(Problem problem, SymbolTable table, TypedText typed) {
    private static final Pattern MANY_WATTS = Pattern.compile("(?s).*(?<![\\w.,])[1-9]\\d[\\d.,]* +");

    private static final Pattern LENGTHS = Pattern.compile("height|diameter|9[.,]8|(?<![A-Za-z])[zDg](?![A-Za-z])");

    boolean isUnit(UnitParser.Match match, int start) throws UnreadableException {
        Dimension dimension = match.unit().dimension();
        NumberEntry field = typed.field();
        // In a number field, a word that can be the field's unit is one, as m3 is for a reactor's volume.
        boolean wanted = field != null
                && field.unit() != null
                && field.unit().dimension().equals(dimension);
        if (Character.isDigit(typed.at(start)) || !(wanted || (hasMeaning(dimension) && !namesSymbols(match, start)))) {
            return false;
        }
        checkTime(match, new Span(start, match.end()));
        return true;
    }

    private boolean isName(int start, int end) {
        return table.hasName(typed, new Span(start, end));
    }

    /** A metre or a newton means nothing in a balance, so an m or an N after a number is a symbol. */
    private boolean hasMeaning(Dimension dimension) {
        boolean matter = dimension.energy() == 0 && dimension.temperature() == 0;
        // A share, a density, a molar mass or the like: one kind of matter per another.
        boolean ratio = matter
                && dimension.length() % 3 == 0
                && dimension.mass() + dimension.amount() + dimension.length() / 3 == 0;
        if (FlowUnit.Kind.of(dimension).isPresent() || (ratio && dimension.time() == 0) || isOfMotion(dimension)) {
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

    /** A length, an area, a velocity, its square or an acceleration, in a lesson that has them. */
    private boolean isOfMotion(Dimension dimension) {
        return (dimension.length() == 1 || dimension.length() == 2)
                && dimension.mass() == 0
                && dimension.amount() == 0
                && dimension.energy() == 0
                && dimension.temperature() == 0
                && problem.conditions().hasMotion();
    }

    /** Whether the words are rather the lesson's symbols: m3 is a stream's mass, except in {@code m3/h} or {@code kg/m3}. */
    private boolean namesSymbols(UnitParser.Match match, int start) {
        // m is the mass flow in 2m, but the metre in 2 m/s, and in "z2 = 5 m" where there is a height, a bore or g.
        if (isOfMotion(match.unit().dimension())
                && (match.unit().dimension().time() < 0
                        || isSquare(match, start)
                        || (typed.at(start - 1) == ' '
                                && LENGTHS.matcher(typed.plain()).find()))) {
            return false;
        }
        if (isName(start, match.end())) {
            return !isWatts(start);
        }
        Dimension dimension = match.unit().dimension();
        int at = start;
        boolean some = false;
        for (String word : match.words()) {
            int found = typed.plain().indexOf(word, at);
            at = found < 0 ? at : found + word.length();
            some |= found >= 0 && isName(found, at);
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

    /** Nobody squares a flow, so m^2 is an area. But m2 is the flow of stream 2. */
    private boolean isSquare(UnitParser.Match match, int start) {
        return typed.plain().substring(start, match.end()).endsWith("^2");
    }

    /** W is the work in {@code 0.8 W}, but the unit in {@code 500 W} and in a text that is only a value. */
    private boolean isWatts(int start) {
        if (typed.plain().startsWith("MW", start)) {
            // It is the molar mass of a species W only where it is joined to its number or multiplies on.
            return typed.plain().charAt(start - 1) == ' '
                    && "\0=+-)".indexOf(LookAlikes.at(typed.plain(), LookAlikes.skipSpaces(typed.plain(), start + 2)))
                            >= 0;
        }
        // Where work is in horsepower, 550 W/m is the work in ft lbf/s over a flow.
        boolean isFactor = !problem.units().name(QuantityKind.ENERGY_FLOW).endsWith("W")
                && problem.conditions().hasMotion()
                && "/=".indexOf(typed.after(start + 1)) >= 0;
        return typed.plain().charAt(start) == 'W'
                && !isFactor
                && !isName(start, start + 2)
                && (typed.plain().indexOf('=') < 0
                        || MANY_WATTS.matcher(typed.plain()).region(0, start).matches());
    }

    /** Refuses a mass where flows are per time, and the reverse. A volume may also be a reactor's. */
    private void checkTime(UnitParser.Match match, Span span) throws UnreadableException {
        Dimension dimension = match.unit().dimension();
        FlowUnit.Kind kind = FlowUnit.Kind.of(dimension).orElse(null);
        FlowUnit own = problem.flowUnit();

        boolean reactors =
                dimension.equals(Dimension.VOLUME) && problem.flowsheet().hasVolumes();
        // Two spaces are left where the unit said what it is of: 100 mol C2H6 is then on the basis of one period.
        boolean described = typed.plain().startsWith("  ", match.end()) && own.isRate() && typed.field() == null;
        if (kind != null && (dimension.time() < 0) != own.isRate() && !reactors && !described) {
            throw typed.fault(
                    span,
                    Phrase.of(own.isRate() ? "notation.needs-rate" : "notation.needs-batch"),
                    List.of(new FlowUnit(kind, match.factors().get(0), own.period()).toString()));
        }
    }
}
