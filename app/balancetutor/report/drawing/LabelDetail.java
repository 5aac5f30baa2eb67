package balancetutor.report.drawing;

import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.Subscripts;
import balancetutor.report.energy.EnergyTables;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * How much a drawing's labels show, from most to least, and the room that they need at a text size of {@link #TEXT}.
 * The room depends on the flowsheet and never on values, so that nothing moves as a problem is solved.
 */
public enum LabelDetail {
    /** Id and name, the total flow, and a line with the symbol and value of each fraction. */
    FULL,
    /** As {@link #FULL}, but each fraction is labelled with its species' id and not its symbol. */
    BRIEF,
    /** Id and name, the total flow, and the species' ids on one line. */
    COMPACT,
    /** The id alone. */
    TAG,
    /** No text, for thumbnails. */
    BARE;

    public static final double TEXT = 12;
    public static final double SMALL_TEXT = 11;
    public static final double LINE = 15;
    public static final double PADDING = 5;

    /** A label lists this many species and counts the rest. */
    public static final int LISTED = 8;

    private static final double VALUE = 54;

    private static final double UNIT = 16;
    private static final double CELSIUS = 58;

    /** For a datum whose symbol or unit is longer than a temperature's, as a wet bulb's and a density's are. */
    private static final double LONGER = 18;

    /** The room of a label that also has a line for each of these {@code conditions}. */
    public TextSize label(Stream stream, List<Symbol> conditions) {
        if (this == BARE) {
            return new TextSize(0, 0);
        }
        double badge = badgeWidth(stream);
        if (this == TAG) {
            return new TextSize(badge, LINE);
        }
        double index = width(stream.id(), 8.5);
        double width = Math.max(
                badge + 4 + width(heading(stream), SMALL_TEXT),
                11 + VALUE + (this == FULL ? index : Math.min(index, 14)));
        List<String> listed =
                stream.species().subList(0, Math.min(LISTED, stream.species().size()));
        int lines = Math.min(LISTED + 1, stream.species().size());
        if (this == COMPACT) {
            List<List<String>> rows = speciesRows(stream);
            for (List<String> row : rows) {
                width = Math.max(width, width(String.join("  ", row), SMALL_TEXT));
            }
            lines = rows.size() + lines - listed.size();
        } else {
            for (String species : listed) {
                width = Math.max(
                        width,
                        this == FULL
                                ? 10 + index + width(species, 8.5) + VALUE
                                : width(species, SMALL_TEXT) + VALUE - 6);
            }
        }
        for (Symbol condition : conditions) {
            double more = Quantity.mayBeCondition(condition) ? 0 : LONGER;
            width = Math.max(width, 11 + index + VALUE + UNIT + more + (showsCelsius(condition) ? CELSIUS - 8 : 0));
        }
        return new TextSize(Math.ceil(Math.min(width, 190) + 2 * PADDING), (2 + lines + conditions.size()) * LINE + 7);
    }

    /** The room beside the arrow of a heat or a work: for its symbol and, where labels have values, its value and unit. */
    TextSize label(Symbol exchange) {
        return new TextSize(
                Math.ceil(14 + width(exchange.index(0), 8.5) + (this == TAG ? 0 : VALUE + UNIT + 12)), LINE + 2);
    }

    /** A working value as a label prints it. */
    public static String figure(Symbol symbol, double value, Problem problem, Words words) {
        return words.plain(
                problem.amount(symbol, isPerCent(symbol) ? 100 * value : value).bare());
    }

    /** What a label prints after a value: its unit and, where there is room, kelvins in degrees Celsius too. */
    public String afterValue(Symbol symbol, double value, Problem problem, Words words) {
        return "\u00a0" + (isPerCent(symbol) ? "%" : problem.unitName(symbol))
                + (showsCelsius(symbol) && EnergyTables.showsKelvins(problem.units())
                        ? " (" + words.plain(EnergyTables.celsius(value)).replace('-', '−') + ")"
                        : "");
    }

    private static boolean isPerCent(Symbol symbol) {
        return Quantity.RELATIVE_HUMIDITY.names(symbol);
    }

    private boolean showsCelsius(Symbol symbol) {
        return this == FULL && Quantity.TEMPERATURE.names(symbol);
    }

    /** The phases that are stated for a stream, as after a formula: "(g)", "(g, l)" or nothing. */
    public static String phases(Stream stream) {
        return stream.phases().isEmpty()
                ? ""
                : stream.phases().values().stream()
                        .distinct()
                        .sorted()
                        .map(phase -> phase.code().substring(0, 1))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    /** What follows a stream's id in its label: its {@link #name} and its {@link #phases}. */
    public String heading(Stream stream) {
        return (name(stream) + " " + phases(stream)).strip();
    }

    /** The stream's name, shortened to suit; empty if it only repeats the id. */
    public String name(Stream stream) {
        int room = this == FULL ? 24 : 16 - stream.id().length();
        return stream.name().equals(stream.id())
                        || (this != FULL && room < 10 && stream.name().length() > room)
                ? ""
                : shortened(stream.name(), room);
    }

    public static double badgeWidth(Stream stream) {
        return Math.ceil(Math.max(LINE, width(shortened(stream.id(), 16), SMALL_TEXT) + 8));
    }

    /** The species of a compact label, broken into short lines. */
    public static List<List<String>> speciesRows(Stream stream) {
        List<List<String>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (String species :
                stream.species().subList(0, Math.min(LISTED, stream.species().size()))) {
            double width = width(species, SMALL_TEXT) + 6;
            if (used + width > 100) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(species);
            used += width;
        }
        return rows;
    }

    /** What is written on a unit: its id first, then its name and its reactions as far as there is room. */
    public List<String> caption(ProcessUnit unit, Flowsheet flowsheet) {
        List<String> lines = new ArrayList<>();
        if (this == BARE) {
            return lines;
        }
        lines.add(shortened(unit.id(), 14));
        boolean small = UnitAppearance.of(unit).body().isSmall();
        if (this != TAG
                && !unit.name().isBlank()
                && !unit.name().equalsIgnoreCase(unit.id())
                && (this == FULL || !small)) {
            String name = unit.name().strip();
            int space = name.length() > 12 ? name.lastIndexOf(' ', 14) : -1;
            if (space > 0) {
                lines.add(name.substring(0, space));
            }
            lines.add(shortened(name.substring(space + 1), 15));
        }
        lines.addAll(reactions(unit, flowsheet));
        return lines;
    }

    /** The last lines of the {@link #caption}. */
    public List<String> reactions(ProcessUnit unit, Flowsheet flowsheet) {
        List<String> lines = new ArrayList<>();
        int count = this == TAG || this == BARE ? 0 : unit.reactions().size();
        for (Reaction reaction : unit.reactions().subList(0, Math.min(4, count))) {
            String left = (count > 1 ? reaction.id() + ": " : "") + side(reaction, reaction.reactants(), flowsheet);
            String right = (reaction.reversible() ? "⇌ " : "→ ") + side(reaction, reaction.products(), flowsheet);
            if (count <= 2 && left.length() + right.length() > (count == 1 ? 13 : 22)) {
                lines.add(shortened(left, 30));
                lines.add(shortened(right, 30));
            } else {
                lines.add(shortened(left + " " + right, 40));
            }
        }
        if (count > 4) {
            lines.add("…");
        }
        return lines;
    }

    TextSize body(ProcessUnit unit, Flowsheet flowsheet) {
        return body(unit, flowsheet, new TextSize(0, 0));
    }

    /** The size of a unit's shape, with room for a {@code card} below the caption of a vessel or an ideal reactor. */
    TextSize body(ProcessUnit unit, Flowsheet flowsheet, TextSize card) {
        List<String> lines = caption(unit, flowsheet);
        double width = 0;
        for (int i = 0; i < lines.size(); i++) {
            width = Math.max(width, width(lines.get(i), i == 0 ? TEXT + 0.5 : SMALL_TEXT - 0.5));
        }
        double height = lines.size() * (LINE - 2);
        double inside = Math.ceil(Math.max(width, card.width()));
        if (VesselInterior.isTube(unit)) {
            return new TextSize(Math.max(116, inside + 28), Math.max(30, height + card.height() + 20));
        } else if (VesselInterior.isTank(unit)) {
            return new TextSize(
                    Math.max(card.height() > 0 ? 96 : 72, inside + 22),
                    Math.max(74, height + card.height() + VesselInterior.BAND + 11));
        }
        return UnitAppearance.of(unit).body().around(width, height, this == BARE);
    }

    public static String shortened(String text, int most) {
        int length = Math.max(2, most);
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)).stripTrailing() + "…";
    }

    /** An estimate for a sans-serif face, so that layout needs no fonts. */
    public static double width(String text, double size) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            ems += widthInEms(c);
        }
        return ems * size;
    }

    private static double widthInEms(char c) {
        if (" iljtfrI.,:()".indexOf(c) >= 0) {
            return 0.32;
        }
        if (c >= '₀' && c <= '₉') {
            return 0.45;
        }
        if ("mwMW".indexOf(c) >= 0 || c > 0x2000) {
            return 0.92;
        }
        return Character.isUpperCase(c) ? 0.71 : 0.6;
    }

    private static String side(Reaction reaction, List<String> species, Flowsheet flowsheet) {
        StringJoiner terms = new StringJoiner(" + ");
        for (String id : species) {
            double count = Math.abs(reaction.coefficient(id));
            String term = Subscripts.inReaction(id, reaction, flowsheet);
            terms.add(
                    count == 1
                            ? term
                            : BigDecimal.valueOf(count)
                                            .round(new MathContext(4))
                                            .stripTrailingZeros()
                                            .toPlainString() + " " + term);
        }
        return terms.toString();
    }
}
