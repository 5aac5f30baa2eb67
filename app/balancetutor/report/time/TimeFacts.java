package balancetutor.report.time;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.dynamics.DynamicNames;
import balancetutor.dynamics.Dynamics;
import balancetutor.dynamics.ShownUnits;
import balancetutor.dynamics.StatePoint;
import balancetutor.dynamics.TimeSymbols;
import balancetutor.dynamics.TransientBalance;
import balancetutor.dynamics.TransientProblem;
import balancetutor.dynamics.Vessels;
import balancetutor.lesson.Lesson;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.text.Figures;
import balancetutor.units.QuantityKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** What a lesson in time states, and what the symbols in its balances stand for. */
public final class TimeFacts {
    private final Lesson lesson;
    private final Dynamics dynamics;
    private final TransientProblem stated;
    private final StatePoint constants;
    private final ShownUnits shown;

    public TimeFacts(Lesson lesson, Dynamics dynamics) {
        this.lesson = lesson;
        this.dynamics = dynamics;
        stated = dynamics.description();
        shown = dynamics.shown();
        constants = new StatePoint(dynamics, Map.of());
    }

    /** The kind of fluid, and how long the run is. */
    public Phrase assumptions() {
        Phrase text = Phrase.of(stated.isGas() ? "transient.gas" : "transient.constant-density");
        if (!stated.carrier().isEmpty()) {
            text = text.then(Phrase.of("transient.carrier")
                    .with("species", dynamics.flowsheet().species(stated.carrier())));
        }
        return dynamics.flowsheet().units().stream().noneMatch(Vessels::isVessel)
                ? text
                : text.then(Phrase.of("transient.duration")
                        .with(
                                "time",
                                new Mention.Amount(
                                        stated.duration(), dynamics.units().name(QuantityKind.TIME), 6)));
    }

    /** The parameters that the laws name, the definitions, the given values and laws, and the species' constants. */
    public List<Fact> data() {
        List<Fact> facts = new ArrayList<>();
        stated.definitions().forEach(each -> facts.add(fact(each.symbol(), each.expression())));
        // A parameter that is only another name for a datum is not worth a line.
        stated.given()
                .forEach((symbol, law) ->
                        facts.add(fact(symbol, isDatum(symbol, law) ? Expr.of(constants.value(law)) : law)));
        Set<Symbol> used = new LinkedHashSet<>();
        for (Fact fact : Stream.concat(facts.stream(), meanings().stream()).toList()) {
            used.addAll(fact.law() == null ? Set.of() : fact.law().symbols());
        }
        transientBalances()
                .forEach(transientBalance -> used.addAll(transientBalance.net().symbols()));
        facts.addAll(
                0,
                lesson.parameters().stream()
                        .filter(each -> used.contains(Symbol.of(each.name())))
                        .map(each -> new Fact(
                                new Mention.Text(each.label()),
                                Symbol.of(each.name()),
                                null,
                                OptionalDouble.of(each.value()),
                                ""))
                        .toList());
        // The tutor's own balances may do without these, but other right ones need them.
        used.addAll(stated.isGas() ? List.of(TimeSymbols.GAS_CONSTANT) : List.of());
        dynamics.flowsheet().units().stream()
                .filter(dynamics.vessels()::hasEnergyBalance)
                .flatMap(unit -> unit.reactions().stream())
                .map(reaction -> Quantity.REACTION_ENTHALPY.at(reaction.id()))
                .filter(heat ->
                        dynamics.isDefined(heat) && dynamics.basesOf(heat).isEmpty())
                .forEach(used::add);
        for (Symbol symbol : used) {
            if (isProperty(symbol)) {
                facts.add(number(symbol, constants.value(symbol)));
            }
        }
        facts.addAll(heatCapacities());
        return facts;
    }

    private boolean isDatum(Symbol symbol, Expr law) {
        return isParameter(law) || isParameter(shown.law(law, shown.kindOf(symbol)));
    }

    private boolean isParameter(Expr law) {
        return law instanceof Symbol symbol
                && symbol.indices().isEmpty()
                && stated.parameters().containsKey(symbol.name());
    }

    private boolean isProperty(Symbol symbol) {
        return !isStated(symbol)
                && (symbol.equals(TimeSymbols.GAS_CONSTANT)
                        || Quantity.MOLAR_MASS.names(symbol)
                        || Quantity.REACTION_ENTHALPY.names(symbol));
    }

    private boolean isStated(Symbol symbol) {
        return isParameter(symbol)
                || stated.given().containsKey(symbol)
                || stated.definitions().stream().anyMatch(each -> each.symbol().equals(symbol));
    }

    /** One that changes with the temperature is shown as it is at the start. */
    private List<Fact> heatCapacities() {
        Map<Symbol, Fact> facts = new LinkedHashMap<>();
        StatePoint start = constants.with(dynamics.initial()).with(Map.of(TimeSymbols.TIME, 0.0));
        for (ProcessUnit unit : dynamics.flowsheet().units().stream()
                .filter(dynamics.vessels()::hasEnergyBalance)
                .toList()) {
            List<String> held = new ArrayList<>(dynamics.vessels().speciesOf(unit));
            held.addAll(stated.carrier().isEmpty() ? List.of() : List.of(stated.carrier()));
            for (String species : held) {
                Symbol constant = Quantity.HEAT_CAPACITY.at(species);
                Symbol symbol = dynamics.isDefined(constant) ? constant : Quantity.HEAT_CAPACITY.at(unit.id(), species);
                Mention name = symbol.equals(constant)
                        ? nameOf(symbol)
                        : Phrase.of("transient.at-start").with("name", nameOf(symbol));
                facts.put(
                        symbol,
                        new Fact(
                                name,
                                symbol,
                                null,
                                OptionalDouble.of(shown.figure(symbol, start.value(symbol))),
                                unitOf(symbol)));
                Symbol isochoric = Quantity.ISOCHORIC_HEAT_CAPACITY.at(species);
                if (stated.isGas() && dynamics.isDefined(isochoric)) {
                    facts.put(isochoric, number(isochoric, constants.value(isochoric)));
                }
            }
        }
        return List.copyOf(facts.values());
    }

    /** What the vessels hold at the start, in the lesson's own terms. */
    public List<Fact> statedStart() {
        List<Fact> facts = new ArrayList<>();
        stated.initial().forEach((symbol, value) -> facts.add(number(symbol, value)));
        return facts;
    }

    /** The symbols of the balances, traced back to the states and the data. */
    public List<Fact> meanings() {
        Deque<Symbol> open = new ArrayDeque<>();
        for (TransientBalance transientBalance : transientBalances()) {
            open.addAll(transientBalance.held() == null ? List.of() : List.of(transientBalance.held()));
            open.addAll(transientBalance.net().symbols());
            open.addAll(
                    transientBalance.unit().model() == ProcessUnit.Model.SEGREGATED
                            ? List.of(Quantity.DISTRIBUTION.at(
                                    transientBalance.unit().id()))
                            : List.of());
        }
        Set<Symbol> seen = new HashSet<>();
        List<Fact> facts = new ArrayList<>();
        while (!open.isEmpty()) {
            Symbol symbol = open.remove();
            if (!seen.add(symbol) || dynamics.isBase(symbol) || isProperty(symbol) || !dynamics.isDefined(symbol)) {
                continue;
            }
            Expr meaning = isStated(symbol) ? dynamics.meaningOf(symbol) : direct(dynamics.meaningOf(symbol));
            open.addAll(meaning.symbols());
            if (!isStated(symbol)) {
                facts.add(fact(symbol, meaning));
            }
        }
        facts.sort(Comparator.comparingInt(fact -> TimeSymbols.placeOf(fact.symbol())));
        return facts;
    }

    /** With what merely stands for a state, a datum or a tabulated enthalpy replaced by that. */
    private Expr direct(Expr meaning) {
        return meaning.substitute(symbol -> {
            if (dynamics.isBase(symbol) || isStated(symbol) || isProperty(symbol)) {
                return symbol;
            }
            Expr inner = direct(dynamics.meaningOf(symbol));
            return inner instanceof Symbol || inner instanceof Expr.Apply || inner.isNumber(0) || inner.isNumber(1)
                    ? inner
                    : symbol;
        });
    }

    private List<TransientBalance> transientBalances() {
        return dynamics.flowsheet().units().stream()
                .flatMap(unit -> dynamics.holdupsOf(unit).stream())
                .toList();
    }

    private Fact fact(Symbol symbol, Expr law) {
        double value = shown.figure(symbol, constants.value(symbol));
        boolean isNumber = law instanceof Expr.Num
                || (law instanceof Expr.Negation negation && negation.operand() instanceof Expr.Num);
        return new Fact(
                nameOf(symbol),
                symbol,
                isNumber ? null : shown.law(law, shown.kindOf(symbol)).rewrite(TimeFacts::inFull),
                dynamics.basesOf(symbol).isEmpty() && Double.isFinite(value)
                        ? OptionalDouble.of(value)
                        : OptionalDouble.empty(),
                unitOf(symbol));
    }

    /** A unit's conversion leaves numbers such as 273.15 in a law, which would otherwise be printed to four figures. */
    private static Expr inFull(Expr node) {
        return node instanceof Expr.Num number && number.text().isEmpty() && Double.isFinite(number.value())
                ? new Expr.Num(number.value(), new Figures(Locale.ROOT).of(number.value(), 7))
                : node;
    }

    private Fact number(Symbol symbol, double value) {
        return new Fact(nameOf(symbol), symbol, null, OptionalDouble.of(shown.figure(symbol, value)), unitOf(symbol));
    }

    private Mention nameOf(Symbol symbol) {
        return symbol.equals(TimeSymbols.GAS_CONSTANT) && !isStated(symbol)
                ? Phrase.of("transient.gas-constant")
                : DynamicNames.of(symbol, dynamics);
    }

    private String unitOf(Symbol symbol) {
        return TimeTables.unitOf(symbol, dynamics);
    }
}
