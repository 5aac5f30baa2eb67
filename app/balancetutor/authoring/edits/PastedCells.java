package balancetutor.authoring.edits;

import balancetutor.authoring.document.Draft;
import balancetutor.authoring.document.DraftUnits;
import balancetutor.authoring.document.EditResult;
import balancetutor.lesson.fields.DigitSeparators;
import balancetutor.lesson.fields.UnitSuffix;
import balancetutor.lesson.json.PlainNumber;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.thermo.Species;
import balancetutor.units.FlowUnit;
import balancetutor.units.Unit;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A block of cells from a spreadsheet. Headings that name species or streams decide where its figures go, whichever way
 * round the table is; a block without them fills in from the chosen cell.
 */
public final class PastedCells {
    /** Where a heading's unit may begin: after a bracket, a comma or a space, or at a per cent sign. */
    private static final Pattern BEFORE_UNIT = Pattern.compile("[\\s,]*[(\\[]|[\\s,]+|(?=%)");

    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—", "?");

    private final Draft draft;
    private final DataTable table;
    private final Set<String> totals;
    private final Set<String> skipped = new LinkedHashSet<>();
    private boolean doubtful;
    private boolean beyondOne;

    /** A cell's place and text, and the unit that its heading gives. */
    private record Entry(String stream, String column, String text, String unit) {}

    /** A heading such as {@code Total (t/h)}, split into its name and its unit, which may be empty. */
    private record Heading(String name, String unit) {
        static Heading of(String text) {
            Matcher start = BEFORE_UNIT.matcher(text);
            while (start.find()) {
                String rest = text.substring(start.end());
                String unit = start.group().matches(".*[(\\[]") ? rest.replaceFirst("[)\\]]$", "") : rest;
                for (String spelling : List.of(unit, unit.toLowerCase(Locale.ROOT))) {
                    if (start.start() > 0
                            && !unit.isBlank()
                            && !PlainNumber.isPlain(unit)
                            && UnitParser.USUAL.parse(spelling).isPresent()) {
                        return new Heading(text.substring(0, start.start()), spelling);
                    }
                }
            }
            return new Heading(text, "");
        }
    }

    /** @param total the word that heads a column of totals, in the author's language */
    public PastedCells(Draft draft, DataTable table, String total) {
        this.draft = draft;
        this.table = table;
        totals = new HashSet<>(List.of("total", "flow", "total flow", total.toLowerCase(Locale.ROOT)));
    }

    /** Bare shares are in per cent, as typed ones are. */
    public EditResult at(int row, int column, String clipboard) {
        return at(row, column, clipboard, true);
    }

    /** Whether the bare shares that were pasted could all have been meant as fractions. */
    public boolean mayBeFractions() {
        return doubtful && !beyondOne;
    }

    public EditResult at(int row, int column, String clipboard, boolean inPerCent) {
        String separator = clipboard.contains("\t") ? "\t" : ";";
        List<List<String>> cells = clipboard
                .stripTrailing()
                .lines()
                .map(line -> Arrays.stream(line.split(separator, -1))
                        .map(cell -> cell.replace('\u00a0', ' ').strip().replaceAll("^\"(.*)\"$", "$1"))
                        .toList())
                .toList();
        List<Entry> entries;
        if (cells.isEmpty()) {
            entries = List.of();
        } else {
            entries = place(isTurned(cells) ? turned(cells) : cells, row, column);
        }
        boolean commas = entries.stream().anyMatch(entry -> isDecimal(entry.text(), ','));
        boolean points = entries.stream().anyMatch(entry -> isDecimal(entry.text(), '.'));

        Draft filled = draft;
        int count = 0;
        for (Entry entry : entries) {
            String text = NOTHING.contains(entry.text()) ? "" : plain(entry.text(), commas, points);
            boolean bareShare = entry.unit().isEmpty() && isFraction(entry) && PlainNumber.isPlain(text);
            String unit = bareShare && inPerCent ? "%" : shortened(entry.unit());
            doubtful |= bareShare && PerCent.looksLikeFraction(text);
            beyondOne |= bareShare && DataTable.numberOf(text) > 1;
            boolean own = unit.isEmpty()
                    || unit.equals(draft.outline()
                            .flowUnit()
                            .partner(table.flow() == Quantity.MASS_FLOW ? FlowUnit.Kind.MASS : FlowUnit.Kind.AMOUNT)
                            .toString());
            DataTable target = new DataTable(
                    table.flow(),
                    isFraction(entry)
                            || DraftUnits.of(text).filter(Unit.ONE::converts).isPresent());
            filled = target.enter(
                    filled,
                    entry.stream(),
                    entry.column(),
                    PlainNumber.isPlain(text) && !own ? text + " " + unit : text);
            count += text.isEmpty() ? 0 : 1;
        }
        Phrase message = Phrase.of(count == 0 ? "studio.paste.nothing" : "studio.paste.done")
                .with("count", count);
        return new EditResult(
                filled,
                skipped.isEmpty()
                        ? message
                        : message.then(Phrase.of("studio.paste.skipped").withAll("cells", skipped, Mention.Text::new)),
                count == 0 || !skipped.isEmpty());
    }

    /** A plain per cent sign will do for wt% among masses, but mol% there must stay, for the reader to refuse. */
    private String shortened(String unit) {
        FlowUnit.Kind own = table.flow() == Quantity.MASS_FLOW ? FlowUnit.Kind.MASS : FlowUnit.Kind.AMOUNT;
        return unit.endsWith("%") && UnitSuffix.percentageOf(unit).orElse(own) == own ? "%" : unit;
    }

    private boolean isFraction(Entry entry) {
        return !entry.column().equals(DataTable.TOTAL)
                && (entry.unit().isEmpty()
                        ? table.fractions()
                        : UnitParser.unit(entry.unit()).converts(Unit.ONE));
    }

    private List<Entry> place(List<List<String>> cells, int row, int column) {
        List<String> header = cells.get(0).stream().anyMatch(cell -> columnOf(cell) != null) ? cells.get(0) : List.of();
        List<List<String>> body = cells.subList(header.isEmpty() ? 0 : 1, cells.size());
        if (header.isEmpty()
                && cells.size() > 1
                && cells.get(0).stream().noneMatch(this::isFigure)
                && cells.get(0).stream().anyMatch(cell -> !cell.isEmpty())
                && streamOf(cells.get(0).get(0)) == null) {
            // Unrecognised headings are not data, but the first of them may show that the rows are named.
            body = cells.subList(1, cells.size());
        }
        boolean named;
        if (header.isEmpty()) {
            named = body.stream().allMatch(line -> streamOf(line.get(0)) != null)
                    && (body.size() < cells.size()
                            ? cells.get(0).size() > 1
                            : !isFigure(body.get(0).get(0)));
        } else {
            named = columnOf(header.get(0)) == null;
        }
        List<Stream> streams = draft.flowsheet().streams();
        List<String> columns = table.columns(draft.flowsheet());
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            List<String> line = body.get(i);
            String stream;
            if (named) {
                stream = streamOf(line.get(0));
            } else if (row + i < streams.size()) {
                stream = streams.get(row + i).id();
            } else {
                stream = null;
            }
            for (int j = named ? 1 : 0; j < line.size(); j++) {
                int at = named ? j - 1 : column + j;
                String heading = j < header.size() ? header.get(j) : "";
                String target;
                if (!header.isEmpty()) {
                    target = columnOf(heading);
                } else if (at < columns.size()) {
                    target = columns.get(at);
                } else {
                    target = null;
                }
                if (stream != null && target != null) {
                    entries.add(new Entry(
                            stream, target, line.get(j), Heading.of(heading).unit()));
                } else if (!NOTHING.contains(line.get(j))) {
                    if (stream == null && named) {
                        skipped.add(line.get(0));
                    } else if (stream != null && !heading.isEmpty()) {
                        skipped.add(heading);
                    } else {
                        skipped.add(line.get(j));
                    }
                }
            }
        }
        return entries;
    }

    /** Whether species head the rows, as they do in a textbook's stream table. */
    private boolean isTurned(List<List<String>> cells) {
        return cells.get(0).stream().skip(1).noneMatch(cell -> columnOf(cell) != null)
                && cells.stream()
                        .skip(cells.get(0).size() > 1 && isFigure(cells.get(0).get(1)) ? 0 : 1)
                        .anyMatch(line -> columnOf(line.get(0)) != null);
    }

    private static List<List<String>> turned(List<List<String>> cells) {
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, width)
                .mapToObj(j -> cells.stream()
                        .map(line -> j < line.size() ? line.get(j) : "")
                        .toList())
                .toList();
    }

    private @Nullable String columnOf(String heading) {
        for (String name : List.of(heading, Heading.of(heading).name())) {
            if (totals.contains(name.toLowerCase(Locale.ROOT))) {
                return DataTable.TOTAL;
            } else if (draft.flowsheet().hasSpecies(name) && !PlainNumber.isPlain(name)) {
                return name;
            }
            for (Species species : draft.flowsheet().species()) {
                if (!PlainNumber.isPlain(name)
                        && (species.name().equalsIgnoreCase(name)
                                || (species.formula() != null
                                        && species.formula().text().equals(name)))) {
                    return species.id();
                }
            }
        }
        return null;
    }

    private @Nullable String streamOf(String heading) {
        String last = heading.substring(heading.lastIndexOf(' ') + 1);
        if (draft.flowsheet().hasStream(heading)) {
            return heading;
        }
        return draft.flowsheet().streams().stream()
                .filter(stream -> !heading.isEmpty() && stream.name().equalsIgnoreCase(heading))
                .map(Stream::id)
                .findFirst()
                .orElse(draft.flowsheet().hasStream(last) ? last : null);
    }

    private boolean isFigure(String cell) {
        return !cell.isEmpty()
                && (Character.isDigit(cell.charAt(0))
                        || cell.charAt(0) == '.'
                        || IdKind.PARAMETER.idsIn(draft).contains(cell));
    }

    private static boolean isDecimal(String cell, char mark) {
        String text = cell.replace("%", "").strip();
        return text.matches("[\\d., ]*\\d\\" + mark + "\\d+")
                && text.indexOf(mark) == text.lastIndexOf(mark)
                && !AMBIGUOUS.matcher(text).matches();
    }

    /**
     * A cell's number with a decimal point. The other cells show what {@code 1,500} means; if they do not, it is left
     * for the reader to ask about.
     */
    private static String plain(String cell, boolean commas, boolean points) {
        String number =
                cell.endsWith("%") ? cell.substring(0, cell.length() - 1).strip() : cell;
        if (commas != points && AMBIGUOUS.matcher(number).matches()) {
            number = number.replace(commas ? "." : ",", "").replace(',', '.');
        }
        return Objects.requireNonNullElse(DigitSeparators.plain(number), number) + (cell.endsWith("%") ? " %" : "");
    }
}
