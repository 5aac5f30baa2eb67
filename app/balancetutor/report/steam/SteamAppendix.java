package balancetutor.report.steam;

import balancetutor.algebra.Symbol;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.model.steam.SteamStates;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.Saturation;
import balancetutor.process.Stream;
import balancetutor.report.Table;
import balancetutor.thermo.Phase;
import balancetutor.thermo.Species;
import balancetutor.thermo.water.If97;
import balancetutor.thermo.water.Water;
import balancetutor.units.Constants;
import balancetutor.units.LessonUnits;
import balancetutor.units.QuantityKind;
import balancetutor.units.UnitParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The steam tables in a lesson's units: rows to look up, and pages to print. They are made from the problem as it is set, and so
 * give away no unknown. Temperatures are in kelvins and pressures in bars.
 */
public final class SteamAppendix {
    private static final int FIGURES = 5;
    /** A pressure is typed, or filled in, with few digits. */
    private static final double SAME_PAGE = 1e-3;

    private static final List<Double> USUAL_BARS = List.of(0.1, 1.0, 5.0, 10.0, 20.0, 40.0, 80.0);

    private final Problem problem;
    private final LessonUnits units;
    private final List<Stream> streams;
    private final Species water;

    /** The problem must {@linkplain #isNeededBy need} it. */
    public SteamAppendix(Problem problem) {
        this.problem = problem;
        units = problem.units();
        streams = problem.flowsheet().streams().stream()
                .filter(problem.conditions()::isSteam)
                .toList();
        water = problem.flowsheet().species(streams.get(0).species().get(0));
    }

    public static boolean isNeededBy(Problem problem) {
        return problem.flowsheet().streams().stream().anyMatch(problem.conditions()::isSteam);
    }

    /** Whether the problem has no other thermal data. */
    public static boolean isEnoughFor(Problem problem) {
        return isNeededBy(problem) && problem.flowsheet().streams().stream().allMatch(problem.conditions()::isSteam);
    }

    /** The streams of steam that have a temperature or a pressure given. */
    public List<Stream> statedStreams() {
        return streams.stream()
                .filter(stream -> given(Quantity.TEMPERATURE, stream).isPresent()
                        || given(Quantity.PRESSURE, stream).isPresent())
                .toList();
    }

    public OptionalDouble given(Quantity condition, Stream stream) {
        return problem.given().stream()
                .filter(datum -> datum.symbol().equals(condition.at(stream.id())))
                .mapToDouble(Datum::value)
                .findFirst();
    }

    /** The units, the zero and the source. */
    public Phrase key() {
        return Phrase.of("steam.table.key")
                .with("enthalpy", problem.unitName(Quantity.ENTHALPY))
                .with("volume", isInPounds() ? "ft³/lb" : "m³/kg");
    }

    /** Saturated liquid and vapour at one temperature, side by side. */
    public Table saturatedAt(double kelvin) {
        Water.State liquid = Water.saturatedLiquid(kelvin);
        Water.State vapour = Water.saturatedVapour(kelvin);
        List<Mention> rise = List.of(
                Phrase.of("steam.table.evaporation"),
                energy(vapour.enthalpy() - liquid.enthalpy()),
                energy(vapour.internalEnergy() - liquid.internalEnergy()),
                Table.BLANK);
        return new Table(
                header(Table.BLANK),
                List.of(
                        row(Phrase.of("steam.table.liquid"), liquid),
                        row(Phrase.of("steam.table.vapour"), vapour),
                        rise));
    }

    /** One state, in the phase that its temperature and pressure make it. */
    public Table at(double kelvin, double bar) {
        double pascal = bar * Constants.PASCALS_PER_BAR;
        Phrase phase = Phrase.of(Water.isLiquid(kelvin, pascal) ? "steam.table.subcooled" : "steam.table.superheated");
        return new Table(header(Table.BLANK), List.of(row(phase, Water.at(kelvin, pascal))));
    }

    /** The printed rows at one pressure, with the saturated ones in their place. */
    public Table page(double bar) {
        return page(bar, symbol -> Double.NaN);
    }

    /**
     * The same with a row for each stream at that pressure whose state is known.
     *
     * @param known the value of a symbol that is given or found, and otherwise not a number
     */
    public Table page(double bar, ToDoubleFunction<Symbol> known) {
        List<Water.State> states = printed(bar);
        List<List<Mention>> rows = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            Water.State state = states.get(i);
            Mention temperature = figure(QuantityKind.TEMPERATURE, state.kelvin());
            if (i + 1 < states.size() && states.get(i + 1).kelvin() == state.kelvin()) {
                temperature = Phrase.of("steam.table.at-liquid").with("temperature", temperature);
            } else if (i > 0 && states.get(i - 1).kelvin() == state.kelvin()) {
                temperature = Phrase.of("steam.table.at-vapour").with("temperature", temperature);
            }
            rows.add(row(temperature, state));
        }
        for (Stream stream : streams) {
            stateOf(stream, bar, known).ifPresent(state -> {
                int place = (int) states.stream()
                        .filter(row -> row.enthalpy() <= state.enthalpy() + 1e-3)
                        .count();
                states.add(place, state);
                rows.add(
                        place,
                        row(
                                Phrase.of("steam.table.of-stream")
                                        .with("stream", stream.id())
                                        .with("temperature", figure(QuantityKind.TEMPERATURE, state.kelvin())),
                                state));
            });
        }
        return new Table(header(heading(Quantity.TEMPERATURE)), rows);
    }

    private Optional<Water.State> stateOf(Stream stream, double bar, ToDoubleFunction<Symbol> known) {
        double own = known.applyAsDouble(Quantity.PRESSURE.at(stream.id()));
        if (Double.isNaN(own) || Math.abs(own / bar - 1) > SAME_PAGE) {
            return Optional.empty();
        }
        double pascal = own * Constants.PASCALS_PER_BAR;
        double boils = Water.saturationTemperature(pascal);
        double kelvin = known.applyAsDouble(Quantity.TEMPERATURE.at(stream.id()));
        if (stream.saturation() == Saturation.NONE) {
            boolean liquid = stream.phase().map(Phase.LIQUID::equals).orElseGet(() -> kelvin < boils);
            return Optional.of(kelvin)
                    .filter(Double::isFinite)
                    .map(found -> liquid ? Water.liquid(found, pascal) : Water.vapour(found, pascal));
        }
        double quality = switch (stream.saturation()) {
            case WET -> known.applyAsDouble(Quantity.QUALITY.at(stream.id()));
            case VAPOUR -> 1;
            default -> 0;
        };
        Water.State liquid = Water.saturatedLiquid(boils);
        Water.State vapour = Water.saturatedVapour(boils);
        return Double.isNaN(quality)
                ? Optional.empty()
                : Optional.of(new Water.State(
                        boils,
                        pascal,
                        liquid.enthalpy() + quality * (vapour.enthalpy() - liquid.enthalpy()),
                        liquid.volume() + quality * (vapour.volume() - liquid.volume())));
    }

    private List<Water.State> printed(double bar) {
        double pascal = bar * Constants.PASCALS_PER_BAR;
        double boils = Water.saturationTemperature(pascal);
        List<Water.State> states = new ArrayList<>();
        for (double kelvin : roundTemperatures(isInFahrenheit() ? 100 : 50, If97.HIGHEST_KELVIN)) {
            if (Water.covers(kelvin, pascal)) {
                states.add(Water.at(kelvin, pascal));
            }
        }
        if (Water.coversSaturation(boils)) {
            states.add(Water.saturatedLiquid(boils));
            states.add(Water.saturatedVapour(boils));
        }
        states.sort(Comparator.comparingDouble(Water.State::enthalpy));
        return states;
    }

    /** How the temperature of an enthalpy, as it is shown, is read between two rows of the {@link #page}. */
    public Phrase interpolation(double bar, double enthalpy) {
        List<Water.State> states = printed(bar);
        for (int i = 1; i < states.size(); i++) {
            Water.State below = states.get(i - 1);
            Water.State above = states.get(i);
            double low = shownEnergy(below.enthalpy());
            double high = shownEnergy(above.enthalpy());
            if (enthalpy < low || enthalpy > high || !areJoined(below, above)) {
                continue;
            }
            double kelvin = below.kelvin() + (enthalpy - low) / (high - low) * (above.kelvin() - below.kelvin());
            return Phrase.of(below.kelvin() == above.kelvin() ? "steam.table.wet" : "steam.table.between")
                    .with("low", figure(low))
                    .with("high", figure(high))
                    .with("enthalpy", figure(enthalpy))
                    .with("cool", figure(QuantityKind.TEMPERATURE, below.kelvin()))
                    .with("hot", figure(QuantityKind.TEMPERATURE, above.kelvin()))
                    .with(
                            "temperature",
                            problem.amount(QuantityKind.TEMPERATURE, kelvin).withFigures(4));
        }
        return Phrase.of("steam.table.beyond");
    }

    /** Not across the gap round the critical point. */
    private static boolean areJoined(Water.State below, Water.State above) {
        return below.pascal() <= Water.HIGHEST_PASCAL
                || below.kelvin() > If97.HIGHEST_LIQUID_KELVIN + 1e-6
                || above.kelvin() <= If97.HIGHEST_LIQUID_KELVIN + 1e-6;
    }

    /** For paper: saturation at the given conditions and, if some stream has none given, at round temperatures too. */
    public Table saturation() {
        Set<Double> kelvins = new TreeSet<>();
        for (Stream stream : streams) {
            given(Quantity.PRESSURE, stream)
                    .ifPresent(bar -> kelvins.add(Water.saturationTemperature(bar * Constants.PASCALS_PER_BAR)));
            if (new SteamStates(problem).isSaturated(stream)
                    && given(Quantity.PRESSURE, stream).isEmpty()) {
                given(Quantity.TEMPERATURE, stream).ifPresent(kelvins::add);
            }
        }
        if (statedStreams().size() < streams.size()) {
            kelvins.addAll(roundTemperatures(isInFahrenheit() ? 25 : 10, If97.HIGHEST_LIQUID_KELVIN));
        }
        List<Mention> header = new ArrayList<>(List.of(heading(Quantity.TEMPERATURE), heading(Quantity.PRESSURE)));
        for (String letter : List.of("h", "u", "v")) {
            List.of("f", "g").forEach(phase -> header.add(new Mention.OfExpr(Symbol.of(letter, phase))));
        }
        return new Table(
                header,
                kelvins.stream()
                        .filter(Water::coversSaturation)
                        .map(this::saturationRow)
                        .toList());
    }

    private List<Mention> saturationRow(double kelvin) {
        List<Mention> liquid = row(figure(QuantityKind.TEMPERATURE, kelvin), Water.saturatedLiquid(kelvin));
        List<Mention> vapour = row(
                figure(QuantityKind.PRESSURE, Water.saturationPressure(kelvin) / Constants.PASCALS_PER_BAR),
                Water.saturatedVapour(kelvin));
        return IntStream.range(0, liquid.size())
                .boxed()
                .flatMap(i -> List.of(liquid.get(i), vapour.get(i)).stream())
                .toList();
    }

    /** The pressures whose pages the problem needs: those given to water that is not saturated, or the usual ones if one is unknown. */
    public List<Double> pagePressures() {
        Set<Double> bars = new TreeSet<>();
        for (Stream stream : streams) {
            if (!new SteamStates(problem).isSaturated(stream)) {
                given(Quantity.PRESSURE, stream).ifPresentOrElse(bars::add, () -> bars.addAll(USUAL_BARS));
            }
        }
        return List.copyOf(bars);
    }

    /** Multiples of the step, in °C or °F, from the freezing point. */
    private List<Double> roundTemperatures(int step, double highest) {
        List<Double> kelvins = new ArrayList<>(List.of(If97.LOWEST_KELVIN));
        for (int degrees = step; ; degrees += step) {
            double kelvin = Constants.ZERO_CELSIUS + (isInFahrenheit() ? (degrees - 32) / 1.8 : degrees);
            if (kelvin > highest + 1e-6) {
                return kelvins;
            } else if (kelvin > If97.LOWEST_KELVIN) {
                kelvins.add(kelvin);
            }
        }
    }

    private boolean isInFahrenheit() {
        return units.differ(QuantityKind.TEMPERATURE_DIFFERENCE);
    }

    private boolean isInPounds() {
        return problem.flowUnit().toString().startsWith("lb");
    }

    private Mention heading(Quantity condition) {
        return new Mention.Text(condition.letter() + ", " + problem.unitName(condition));
    }

    private static List<Mention> header(Mention corner) {
        List<Mention> header = new ArrayList<>(List.of(corner));
        List.of("h", "u", "v").forEach(letter -> header.add(new Mention.OfExpr(Symbol.of(letter))));
        return header;
    }

    private List<Mention> row(Mention name, Water.State state) {
        double volume = isInPounds()
                ? UnitParser.unit("m3/kg").convert(state.volume(), UnitParser.unit("ft3/lb"))
                : state.volume();
        return List.of(
                name, energy(state.enthalpy()), energy(state.internalEnergy()), new Mention.Amount(volume, "", 4));
    }

    /** To a tenth of a kilojoule for each kilogram at most, as tables are printed. */
    private Mention energy(double joules) {
        double shown = shownEnergy(joules);
        double place = Math.pow(10, Math.floor(Math.log10(shownEnergy(300))));
        double rounded = Math.rint(shown / place) * place + 0.0;
        return new Mention.Amount(
                rounded, "", rounded == 0 ? 1 : 1 + (int) Math.floor(Math.log10(Math.abs(rounded) / place) + 1e-9));
    }

    private double shownEnergy(double joules) {
        return units.show(QuantityKind.SPECIFIC_ENERGY, joules * new SteamStates(problem).kilojoules(water));
    }

    private Mention figure(QuantityKind kind, double value) {
        return figure(units.show(kind, value));
    }

    private static Mention figure(double value) {
        return new Mention.Amount(Math.abs(value) < 1e-9 ? 0 : value, "", FIGURES);
    }
}
