package balancetutor.solver.flows;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Diagnostic;
import balancetutor.message.DiagnosticCode;
import balancetutor.message.Phrase;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.kinetics.Kinetics;
import balancetutor.model.motion.MotionSymbols;
import balancetutor.model.vapour.VapourReading;
import balancetutor.model.vapour.VapourSymbols;
import balancetutor.model.volumetric.VolumetricSymbols;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import balancetutor.thermo.Substance;
import balancetutor.thermo.water.Water;
import balancetutor.units.Constants;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The values of a solution, for any symbol or expression of the lesson. Generations are magnitudes. */
public final class SolvedValues {
    private final Model model;
    private final @Nullable FeasiblePoint point;
    private final Definitions inFractions;
    private final ToDoubleFunction<Symbol> extended;
    private final Map<Symbol, Double> known = new HashMap<>();
    private final Function<Problem, OtherCase> solver;
    private final Map<String, OtherCase> otherCases = new HashMap<>();

    /** The same problem solved with other data, for a result that asks "what if". It has values only if it is solved. */
    public record OtherCase(@Nullable SolvedValues values, List<Diagnostic> diagnostics) {}

    /** With no {@code point}, nothing was found. */
    public SolvedValues(Model model, @Nullable FeasiblePoint point, Function<Problem, OtherCase> solver) {
        this.solver = solver;
        this.model = model;
        this.point = point;
        inFractions = new Definitions(model.problem(), Composition.FRACTIONS, true);
        extended = inFractions.extend(this::variable);
    }

    /** No values at all. */
    public static SolvedValues none(Model model) {
        return new SolvedValues(model, null, problem -> new OtherCase(null, List.of()));
    }

    /** Values that were found another way, all of them fixed; {@code flows} evaluates any expression of the lesson. */
    public static SolvedValues fixedAt(Model model, ToDoubleFunction<Expr> flows, Function<Problem, OtherCase> solver) {
        FeasiblePoint point = new FeasiblePoint() {
            @Override
            public double evaluate(Expr expr) {
                return flows.applyAsDouble(expr);
            }

            @Override
            public boolean fixes(Expr expr) {
                return true;
            }

            @Override
            public boolean fixesEverything() {
                return true;
            }
        };
        return new SolvedValues(model, point, solver);
    }

    /** Whether {@link #at} is a point where every balance holds. It is, unless the solver did not converge. */
    public boolean hasPoint() {
        return point != null;
    }

    /** Whether the data fix every variable. */
    public boolean areAllFixed() {
        return point != null && point.fixesEverything();
    }

    /**
     * The symbol's value at one point where the balances hold, whether the data fix it or not. An empty stream has
     * placeholder fractions there. It is for gradients and checks, and must never be shown.
     */
    public synchronized double at(Symbol symbol) {
        Double value = known.get(symbol);
        if (value == null) {
            value = extended.applyAsDouble(symbol);
            known.put(symbol, value);
        }
        return value;
    }

    private double variable(Symbol symbol) {
        double value = point == null ? 0 : point.evaluate(symbol);
        if (point != null && Double.isFinite(value)) {
            return value;
        } else if (Quantity.TEMPERATURE.names(symbol)) {
            return Substance.STANDARD_KELVIN * (1 + new SplittableRandom(symbol.hashCode()).nextDouble());
        } else if (!Quantity.isFraction(symbol)) {
            return 1 + new SplittableRandom(symbol.hashCode()).nextDouble();
        }
        Stream stream = model.flowsheet().stream(symbol.index(0));
        Stream source = model.compositionSource(stream);
        if (point != null && !isEmpty(source)) {
            return point.evaluate(inFractions.part(source, symbol.index(1)));
        }
        double rest = 1;
        int open = stream.species().size();
        for (Datum datum : model.givenOn(stream)) {
            if (datum.symbol().equals(symbol)) {
                return datum.value();
            } else if (datum.symbol().name().equals(symbol.name())) {
                rest -= datum.value();
                open--;
            }
        }
        return rest / open;
    }

    /** Whether nothing flows in the stream, so that it has no fractions. */
    public synchronized boolean isEmpty(Stream stream) {
        return point != null && point.evaluate(inFractions.total(stream)) == 0;
    }

    /** The value, if the data fix it. */
    public synchronized OptionalDouble of(Expr expr) {
        if (point == null) {
            return OptionalDouble.empty();
        }
        Collection<Symbol> symbols = expr instanceof Symbol one ? List.of(one) : expr.symbols();
        for (Symbol symbol : symbols) {
            if (!inFractions.isDefined(symbol)
                    || (Quantity.isFraction(symbol) && isEmpty(model.flowsheet().stream(symbol.index(0))))) {
                return OptionalDouble.empty();
            }
        }
        double value = point.evaluate(expr);
        // Adding 0 turns −0 into 0.
        return Double.isFinite(value) && point.fixes(expr) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    /** The value of a named result, if the data fix it in the case that it is about. */
    public synchronized OptionalDouble of(RequestedResult find) {
        if (point == null || !find.isOfAnotherCase()) {
            return of(find.expression());
        }
        SolvedValues other = otherCases
                .computeIfAbsent(find.id(), id -> solver.apply(model.problem().caseOf(find)))
                .values();
        return other == null ? OptionalDouble.empty() : other.of(find.expression());
    }

    /** The warnings from the what-if cases that results are about, each with its result's name. */
    public synchronized List<Diagnostic> doubtsInOtherCases() {
        List<Diagnostic> doubts = new ArrayList<>();
        for (RequestedResult find : model.problem().finds()) {
            if (find.isOfAnotherCase() && point != null) {
                of(find);
                for (Diagnostic each : requireNonNull(otherCases.get(find.id())).diagnostics()) {
                    if (each.isError()
                            || each.code() == DiagnosticCode.OUTSIDE_DATA_RANGE
                            || each.code() == DiagnosticCode.UNLIKELY_PHASE) {
                        Phrase message = Phrase.of("diagnosis.in-other-case")
                                .with("result", find.label())
                                .then(each.message());
                        doubts.add(Diagnostic.warning(
                                each.isError() ? DiagnosticCode.UNSOLVED_CASE : each.code(),
                                message,
                                List.of(find.id())));
                    }
                }
            }
        }
        return doubts;
    }

    /** Every symbol that can be worked out, in bracket notation, and the lesson's named results. */
    public Map<String, Double> all() {
        Map<String, Double> all = new LinkedHashMap<>();
        Consumer<Symbol> put = symbol -> of(symbol).ifPresent(value -> all.put(symbol.toString(), value));
        Flowsheet flowsheet = model.flowsheet();
        for (Stream stream : flowsheet.streams()) {
            for (Quantity flow : List.of(Quantity.MASS_FLOW, Quantity.MOLAR_FLOW, Quantity.VOLUME_FLOW)) {
                put.accept(flow.at(stream.id()));
            }
            for (Quantity part :
                    List.of(Quantity.MASS_FRACTION, Quantity.MOLE_FRACTION, Quantity.MASS_FLOW, Quantity.MOLAR_FLOW)) {
                stream.species().forEach(species -> put.accept(part.at(stream.id(), species)));
            }
        }
        for (Reaction reaction : flowsheet.reactions()) {
            put.accept(Quantity.EXTENT.at(reaction.id()));
            reaction.species().forEach(species -> put.accept(Quantity.GENERATION.at(reaction.id(), species)));
        }
        flowsheet.species().forEach(species -> put.accept(Quantity.MOLAR_MASS.at(species.id())));
        if (model.problem().conditions().areInUse()) {
            thermalSymbols().forEach(put);
            for (Stream stream : flowsheet.streams()) {
                if (model.problem().conditions().isSteam(stream)
                        && !model.problem().conditions().hasPressure(stream)) {
                    of(Quantity.TEMPERATURE.at(stream.id()))
                            .ifPresent(kelvin -> all.put(
                                    Quantity.PRESSURE.at(stream.id()).toString(),
                                    Water.saturationPressure(kelvin) / Constants.PASCALS_PER_BAR));
                }
            }
        }
        VolumetricSymbols.named(model.problem(), flowsheet.streams()).forEach(put);
        VapourSymbols.reported(model.problem()).stream()
                .filter(this::isWithinData)
                .forEach(put);
        model.equilibria().constants().symbols().forEach(put);
        new Kinetics(model.problem()).symbolsOf(flowsheet.units()).forEach(put);
        model.problem().finds().forEach(find -> of(find).ifPresent(value -> all.put(find.id(), value)));
        return all;
    }

    /** Whether the vapour pressure that a symbol rests on is read within its data. */
    private boolean isWithinData(Symbol symbol) {
        return of(symbol).isPresent()
                && VapourReading.of(symbol, model.flowsheet())
                        .map(reading -> reading.pressure()
                                .covers(of(reading.temperature()).orElse(0)))
                        .orElse(true);
    }

    private List<Symbol> thermalSymbols() {
        Flowsheet flowsheet = model.flowsheet();
        List<Symbol> symbols = new ArrayList<>();
        for (Stream stream : flowsheet.streams()) {
            symbols.addAll(inFractions.conditions(stream));
            symbols.addAll(new MotionSymbols(model.problem(), inFractions).of(stream));
            if (model.problem().conditions().energy().isHeld(stream)) {
                symbols.add(Quantity.SPECIFIC_ENERGY.at(stream.id()));
            }
            for (Quantity whole :
                    List.of(Quantity.ENTHALPY_FLOW, Quantity.ENTHALPY, Quantity.COMPRESSIBILITY, Quantity.DEPARTURE)) {
                symbols.add(whole.at(stream.id()));
            }
            for (Quantity part : List.of(Quantity.ENTHALPY, Quantity.ENTHALPY_CHANGE, Quantity.SOLUTION_HEAT)) {
                stream.species().forEach(species -> symbols.add(part.at(stream.id(), species)));
            }
        }
        flowsheet.units().forEach(unit -> symbols.addAll(unit.energyVariables()));
        flowsheet.reactions().forEach(reaction -> symbols.add(Quantity.REACTION_ENTHALPY.at(reaction.id())));
        flowsheet.species().forEach(species -> symbols.add(Quantity.FORMATION_ENTHALPY.at(species.id())));
        return symbols;
    }
}
