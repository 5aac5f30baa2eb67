package balancetutor.report.drawing;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.ShownUnits;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.text.Figures;
import balancetutor.text.MathBox;
import balancetutor.text.Typesetter;
import balancetutor.units.Unit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The text on each stream and unit in the drawing of a lesson in time: its variables, with the values or laws that the
 * lesson gives. It shows nothing calculated and no initial contents, so that it gives away no answer.
 */
public final class TimeCards {
    private static final Pattern AIR = Pattern.compile("(?i)\\b(aire?|gas|N2|nitr[oó]geno?)\\b");
    private static final int MOST_SPECIES = 4;
    private static final int MOST_ARGUMENTS = 4;

    private final Dynamics dynamics;
    private final TransientProblem lesson;
    private final Map<String, List<Entry>> entries = new HashMap<>();

    /** A variable, and the number or the law that is {@code given} for it. */
    public record Entry(Symbol symbol, @Nullable Expr given, String unit) {
        /** What follows the symbol on its line. A law that is too long or too tall for that shows what it depends on. */
        public List<MathBox> value(LabelDetail detail, Figures figures) {
            if (given == null || detail.compareTo(LabelDetail.BRIEF) > 0) {
                return List.of();
            }
            MathBox equals = new MathBox.Sign("=", 0.24);
            if (given instanceof Expr.Num number) {
                return List.of(
                        equals,
                        Typesetter.number(figures.of(number.value(), 5)),
                        new MathBox.Glyphs(unit.isEmpty() ? "" : "\u00a0" + Unit.printed(unit), false));
            }
            return List.of(equals, plain(new Typesetter(figures).set(given)));
        }
    }

    private TimeCards(Dynamics dynamics) {
        this.dynamics = dynamics;
        lesson = dynamics.description();
        dynamics.flowsheet().streams().forEach(stream -> entries.put(stream.id(), list(stream)));
        dynamics.flowsheet().units().forEach(unit -> entries.put(unit.id(), list(unit)));
    }

    public static TimeCards of(Dynamics dynamics) {
        return new TimeCards(dynamics);
    }

    /** Cards whose units show only given values, for a worksheet on which the student must name their variables. */
    public static TimeCards blank(Dynamics dynamics) {
        TimeCards cards = new TimeCards(dynamics);
        for (ProcessUnit unit : dynamics.flowsheet().units()) {
            cards.entries.put(
                    unit.id(),
                    cards.list(unit).stream()
                            .filter(entry -> entry.given() != null)
                            .toList());
        }
        return cards;
    }

    /** Whether vessels are drawn full of gas. A room's air is, though it is often taken to be of constant density. */
    public boolean isGas() {
        return lesson.isGas() || isAir(lesson.carrier(), lesson.flowsheet());
    }

    public static boolean isAir(String carrier, Flowsheet flowsheet) {
        return flowsheet.hasSpecies(carrier)
                && AIR.matcher(carrier + " " + flowsheet.species(carrier).name())
                        .find();
    }

    /** The lines of a stream's card, or of a unit's. */
    public List<Entry> on(String id, LabelDetail detail) {
        return detail == LabelDetail.TAG || detail == LabelDetail.BARE
                ? List.of()
                : entries.getOrDefault(id, List.of());
    }

    public Entry entry(Symbol symbol) {
        Expr law = lesson.given().get(symbol);
        return new Entry(symbol, law == null ? null : brief(symbol, law), dynamics.unitOf(symbol));
    }

    /**
     * The parameter names that balances may need: those used in laws, except a parameter that only supplies a datum's
     * number.
     */
    public Set<Symbol> names() {
        Set<Symbol> names = new LinkedHashSet<>();
        lesson.given().values().stream()
                .filter(law -> !(brief(law) instanceof Expr.Num))
                .forEach(law -> names.addAll(law.symbols()));
        lesson.definitions().forEach(each -> names.addAll(each.expression().symbols()));
        lesson.definitions().forEach(each -> names.add(each.symbol()));
        if (lesson.isGas()) {
            names.add(TimeSymbols.GAS_CONSTANT);
        }
        names.removeIf(name -> !name.indices().isEmpty());
        return names;
    }

    private List<Entry> list(Stream stream) {
        String id = stream.id();
        Set<Symbol> symbols = givenOn(id);
        if (dynamics.vessels().isOverflow(stream)) {
            symbols.add((lesson.isGas() ? lesson.flow() : Quantity.VOLUME_FLOW_IN_TIME).at(id));
        }
        if (stream.from() != null && !Vessels.isVessel(dynamics.flowsheet().unit(stream.from()))) {
            dynamics.vessels().speciesOf(stream).stream()
                    .limit(MOST_SPECIES)
                    .forEach(species -> symbols.add(Quantity.CONCENTRATION.at(id, species)));
        }
        return symbols.stream().limit(LabelDetail.LISTED).map(this::entry).toList();
    }

    private List<Entry> list(ProcessUnit unit) {
        String id = unit.id();
        Set<Symbol> symbols = givenOn(id);
        unit.exchanges().forEach(symbols::remove);
        if (Vessels.isVessel(unit) && dynamics.hasVolume(unit)) {
            symbols.add(Quantity.VOLUME.at(id));
        }
        if (dynamics.vessels().hasEnergyBalance(unit)) {
            symbols.add(Quantity.TEMPERATURE.at(id));
        }
        List<String> species = dynamics.vessels().speciesOf(unit);
        // More would make the unit too tall for its values to be read; the editor offers them all.
        if (Vessels.isVessel(unit) && symbols.size() + species.size() <= MOST_SPECIES) {
            species.forEach(each -> symbols.add(
                    (lesson.isGas() && lesson.carrier().isEmpty() ? Quantity.HOLDUP : Quantity.CONCENTRATION)
                            .at(id, each)));
        }
        return symbols.stream().limit(LabelDetail.LISTED).map(this::entry).toList();
    }

    private Set<Symbol> givenOn(String id) {
        return lesson.given().keySet().stream()
                .filter(symbol -> TimeSymbols.quantityOf(symbol) != null
                        && symbol.index(0).equals(id))
                .filter(symbol -> !Quantity.RATE.names(symbol)
                        && !Quantity.MOLAR_MASS.names(symbol)
                        && !requireNonNull(TimeSymbols.quantityOf(symbol)).isEnergyProperty())
                .sorted(Comparator.comparing(TimeCards::rank).thenComparing(Symbol::toString))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Sizes and flows come before compositions. */
    private static int rank(Symbol symbol) {
        return symbol.indices().size() * TimeSymbols.QUANTITIES.size() + TimeSymbols.placeOf(symbol);
    }

    /** In the units that people see. */
    private Expr brief(Symbol symbol, Expr law) {
        ShownUnits shown = dynamics.shown();
        return brief(shown.law(brief(law) instanceof Expr.Num datum ? datum : law, shown.kindOf(symbol)));
    }

    private Expr brief(Expr law) {
        // One parameter with numbers around it is a datum in other units, such as celsius + 273.15.
        if (law.symbols().size() <= 1
                && law.symbols().stream()
                        .allMatch(name ->
                                name.indices().isEmpty() && lesson.parameters().containsKey(name.name()))) {
            return Expr.of(
                    law.evaluate(name -> requireNonNull(lesson.parameters().get(name.name()))));
        }
        if (law instanceof Symbol
                || (law instanceof Expr.Product
                        && law.operands().size() == 2
                        && law.operands().stream()
                                .allMatch(each -> each.operands().isEmpty()))) {
            return law;
        }
        Set<Symbol> arguments = new LinkedHashSet<>();
        gatherVarying(law, arguments);
        return new Expr.Apply(
                Symbol.of("f"),
                point -> Double.NaN,
                List.<Expr>copyOf((arguments.isEmpty() ? law.symbols() : arguments)
                        .stream().limit(MOST_ARGUMENTS).toList()));
    }

    private void gatherVarying(Expr law, Set<Symbol> found) {
        for (Symbol symbol : law.symbols()) {
            if (!dynamics.isDefined(symbol) || dynamics.basesOf(symbol).isEmpty()) {
                continue;
            }
            if (symbol.indices().isEmpty() && !dynamics.isBase(symbol)) {
                gatherVarying(dynamics.meaningOf(symbol), found);
            } else {
                found.add(symbol);
            }
        }
    }

    /** The box without its {@link MathBox.Part}s, since the whole line stands for one variable. */
    private static MathBox plain(MathBox box) {
        if (box instanceof MathBox.Part part) {
            return plain(part.content());
        } else if (box instanceof MathBox.Brackets brackets) {
            return new MathBox.Row(
                    List.of(new MathBox.Glyphs("(", false), plain(brackets.content()), new MathBox.Glyphs(")", false)));
        }
        return box instanceof MathBox.Row row
                ? new MathBox.Row(row.items().stream().map(TimeCards::plain).toList())
                : box;
    }

    /** The room that the card of a stream or unit needs. */
    TextSize room(String id, LabelDetail detail) {
        double width = 0;
        for (Entry entry : on(id, detail)) {
            width = Math.max(width, width(entry, detail));
        }
        return new TextSize(Math.ceil(Math.min(width, 180)), on(id, detail).size() * LabelDetail.LINE);
    }

    static double width(Entry entry, LabelDetail detail) {
        Figures figures = new Figures(Locale.ROOT);
        return width(new Typesetter(figures).set(entry.symbol()))
                + width(new MathBox.Row(entry.value(detail, figures)))
                + 2;
    }

    private static double width(MathBox box) {
        if (box instanceof MathBox.Glyphs glyphs) {
            return LabelDetail.width(glyphs.text(), LabelDetail.TEXT);
        } else if (box instanceof MathBox.Script script) {
            return width(script.base()) + 0.72 * width(script.script());
        } else if (box instanceof MathBox.Row row) {
            return row.items().stream().mapToDouble(TimeCards::width).sum();
        }
        return box instanceof MathBox.Part part ? width(part.content()) : 15;
    }
}
