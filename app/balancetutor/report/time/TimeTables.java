package balancetutor.report.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.Profile;
import balancetutor.dynamics.Simulation;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.report.Table;
import balancetutor.tutor.Action;
import balancetutor.tutor.stages.time.TermConventions;
import balancetutor.units.QuantityKind;
import balancetutor.units.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The terms of a lesson's balances, and its solution: where it starts, ends and settles, its results and its curves. */
public record TimeTables(Simulation run) {

    /** An integration cannot tell a value that is this small beside the others in its row from 0. */
    static final double NOISE = 1e-9;

    private Dynamics dynamics() {
        return run.dynamics();
    }

    /** Empty unless the expression is a lone symbol. */
    public static String unitOf(Expr expr, Dynamics dynamics) {
        String unit = expr instanceof Symbol symbol ? dynamics.unitOf(symbol) : "";
        return Unit.printed(unit);
    }

    /** The lesson's own, or else that of the result's symbol or of its moment. */
    public static String unitOf(TransientProblem.Sought sought, Dynamics dynamics) {
        return Unit.printed(dynamics.unitOf(sought));
    }

    public static Mention labelOf(RequestedResult find) {
        return new Mention.Text(find.label().isBlank() ? find.id() : find.label());
    }

    public static Mention withUnit(Mention name, String unit) {
        return unit.isEmpty()
                ? name
                : Phrase.of("export.with-unit").with("name", name).with("unit", unit);
    }

    private Mention heading(Symbol symbol) {
        String unit = unitOf(symbol, dynamics());
        return withUnit(new Mention.OfExpr(symbol), unit.equals(symbol.toString()) ? "" : unit);
    }

    private List<ProcessUnit> units() {
        return dynamics().flowsheet().units();
    }

    List<TransientBalance> transientBalances() {
        return units().stream()
                .flatMap(unit -> dynamics().holdupsOf(unit).stream())
                .toList();
    }

    /** A row for each balance, with a yes for each term that it has. */
    public Table terms() {
        boolean energy = units().stream().anyMatch(dynamics().vessels()::hasEnergyBalance);
        List<Action.Term> kinds = Arrays.stream(Action.Term.values())
                .filter(kind -> energy || kind != Action.Term.HEAT)
                .toList();
        List<List<Mention>> rows = new ArrayList<>();
        for (TransientBalance transientBalance : transientBalances()) {
            Set<Action.Term> own = TermConventions.own(run, transientBalance);
            List<Mention> row = new ArrayList<>(List.of(DynamicNames.of(transientBalance, dynamics())));
            kinds.forEach(kind -> row.add(Phrase.of(own.contains(kind) ? "transient.yes" : "transient.no")));
            rows.add(row);
        }
        return new Table(
                columns(Stream.concat(Stream.of("balance"), kinds.stream().map(Action.Term::code))
                        .toList()),
                rows);
    }

    static List<Mention> columns(List<String> keys) {
        return keys.stream()
                .<Mention>map(key -> Phrase.of("transient.column." + key))
                .toList();
    }

    /** The states that an integration of the unit starts from; none for a stirred tank, or if the run never got to the unit. */
    public List<Fact> conditions(ProcessUnit unit) {
        if (unit.model() == ProcessUnit.Model.CSTR
                || run.profile(Vessels.along(unit)).isEmpty()) {
            return List.of();
        }
        StatePoint start = run.at(0);
        return dynamics().vessels().statesOf(unit).stream()
                .map(state -> new Fact(
                        DynamicNames.of(state, dynamics()),
                        state,
                        null,
                        OptionalDouble.of(dynamics().shown().figure(state, start.value(state))),
                        unitOf(state, dynamics())))
                .toList();
    }

    /** The unit's states, and the concentrations, fractions and pressure that one would rather know. */
    private List<Symbol> describing(ProcessUnit unit) {
        Set<Symbol> symbols = new LinkedHashSet<>(dynamics().vessels().statesOf(unit));
        boolean gas = dynamics().description().isGas();
        Quantity composition = gas ? dynamics().description().fraction() : Quantity.CONCENTRATION;
        for (Quantity quantity : List.of(composition)) {
            dynamics().vessels().speciesOf(unit).forEach(species -> symbols.add(quantity.at(unit.id(), species)));
        }
        symbols.addAll(gas ? List.of(Quantity.PRESSURE.at(unit.id())) : List.of());
        return symbols.stream().filter(dynamics()::isDefined).toList();
    }

    private List<Symbol> definitionsAlong(Symbol along) {
        return dynamics().description().definitions().stream()
                .map(TransientProblem.Definition::symbol)
                .filter(symbol -> dynamics().alongOf(symbol).equals(Set.of(along)))
                .toList();
    }

    /** What changes along the time, a position or an age. */
    private List<Symbol> changingAlong(Symbol along) {
        List<Symbol> symbols = new ArrayList<>();
        units().forEach(unit -> symbols.addAll(describing(unit)));
        units().stream()
                .filter(unit -> unit.model() == ProcessUnit.Model.SEGREGATED)
                .forEach(unit -> symbols.add(Quantity.DISTRIBUTION.at(unit.id())));
        symbols.removeIf(symbol -> !dynamics().alongOf(symbol).equals(Set.of(along)));
        symbols.addAll(definitionsAlong(along));
        return symbols;
    }

    public boolean hasVessels() {
        return units().stream().anyMatch(Vessels::isVessel);
    }

    /** The vessels at the start and where the run ended. It has no rows if there was no run. */
    public Table ends() {
        Optional<Profile> profile = run.profile(TimeSymbols.TIME);
        double end = profile.map(Profile::end).orElse(0.0);
        return valued(
                profile.isEmpty() ? List.of() : changingAlong(TimeSymbols.TIME),
                List.of(moment(0), moment(end)),
                List.of(run.at(0), run.at(1)));
    }

    private Mention moment(double time) {
        return Phrase.of("transient.moment")
                .with("symbol", TimeSymbols.TIME)
                .with("time", new Mention.Amount(time, dynamics().units().name(QuantityKind.TIME)));
    }

    /** Empty if the vessels never come to rest. */
    public Optional<Table> steady() {
        return run.steady()
                .map(rest ->
                        valued(changingAlong(TimeSymbols.TIME), List.of(Phrase.of("export.value")), List.of(rest)));
    }

    /** What leaves the steady reactors. */
    public Table outlets() {
        List<Symbol> symbols = new ArrayList<>();
        for (ProcessUnit unit :
                units().stream().filter(each -> !Vessels.isVessel(each)).toList()) {
            symbols.addAll(outlet(unit, dynamics()));
        }
        return valued(symbols, List.of(Phrase.of("export.value")), List.of(run.at(1)));
    }

    /** The concentrations in the one stream that leaves a steady reactor. */
    public static List<Symbol> outlet(ProcessUnit reactor, Dynamics dynamics) {
        String stream = dynamics.flowsheet().outlets(reactor.id()).get(0).id();
        return dynamics.vessels().speciesOf(reactor).stream()
                .map(species -> Quantity.CONCENTRATION.at(stream, species))
                .toList();
    }

    private Table valued(List<Symbol> symbols, List<Mention> headings, List<StatePoint> instants) {
        List<Mention> header = new ArrayList<>(List.of(Phrase.of("export.sheet.quantity"), Phrase.of("export.symbol")));
        header.addAll(headings);
        List<List<Mention>> rows = new ArrayList<>();
        for (Symbol symbol : symbols) {
            List<Mention> row = new ArrayList<>(List.of(DynamicNames.of(symbol, dynamics()), heading(symbol)));
            double size = instants.stream()
                    .mapToDouble(instant -> Math.abs(instant.value(symbol)))
                    .max()
                    .orElse(0);
            instants.stream()
                    .mapToDouble(instant -> instant.value(symbol))
                    .forEach(value -> row.add(cell(symbol, Math.abs(value) <= NOISE * size ? 0 : value)));
            rows.add(row);
        }
        return new Table(header, rows);
    }

    /** A working value of the symbol, under a heading that names its unit. */
    Mention cell(Symbol symbol, double value) {
        return Double.isFinite(value)
                ? dynamics().shown().amount(symbol, value + 0.0).bare()
                : Table.BLANK;
    }

    /** One table for each thing that something changes along, at even steps. */
    public List<Table> curves(int steps) {
        List<Table> tables = new ArrayList<>();
        for (Symbol along : units().stream().map(Vessels::along).distinct().toList()) {
            List<Symbol> symbols = changingAlong(along);
            run.profile(along)
                    .filter(any -> !symbols.isEmpty())
                    .ifPresent(profile -> tables.add(sampled(profile, symbols, steps)));
        }
        return tables;
    }

    private Table sampled(Profile profile, List<Symbol> symbols, int steps) {
        List<Mention> header = new ArrayList<>(List.of(heading(profile.along())));
        symbols.forEach(symbol -> header.add(heading(symbol)));
        List<DoubleUnaryOperator> curves = symbols.stream().map(profile::curve).toList();
        List<List<Mention>> rows = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double place = profile.end() * i / steps;
            List<Mention> row = new ArrayList<>(List.of(cell(profile.along(), place)));
            for (int k = 0; k < symbols.size(); k++) {
                row.add(cell(symbols.get(k), curves.get(k).applyAsDouble(place)));
            }
            rows.add(row);
        }
        return new Table(header, rows);
    }
}
