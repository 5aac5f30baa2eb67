package balancetutor.checking.sampling;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.method.DependentFamily;
import balancetutor.method.Formulation;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The independent variables that the checker works in: totals, fractions, the lesson's reaction variables and its
 * stated figures. One fraction of each stream and one generation of each reaction are eliminated, so that their sums
 * always hold.
 */
public final class CheckedVariables {
    private static final String FIGURE = "#";

    private final Solution solution;
    private final Flowsheet flowsheet;
    private final Formulation formulation;
    private final Definitions definitions;
    private final Map<Symbol, Double> stated = new HashMap<>();
    private final Set<Symbol> setAside = new HashSet<>();
    private final Map<Symbol, Double> misses = new HashMap<>();
    private final Map<Symbol, Expr> expansions = new HashMap<>();
    private final Map<Symbol, Symbol> eliminated = new HashMap<>();

    /** Which of the lesson's data are held fixed at the sample points. */
    public enum Data {
        /** All, as stated. */
        STATED,
        /** Those that the solution meets. */
        MET,
        /** Only the zeros and ones, which leave no number in an equation that could vary with them; and temperatures and pressures, which hide in tabulated enthalpies. */
        VARIED,
        /** The same, and any flow of 1, which an equation need not show as a factor. */
        VARIED_AT_UNIT_FLOW
    }

    public CheckedVariables(Solution solution) {
        this.solution = solution;
        flowsheet = solution.flowsheet();
        formulation = Formulation.inFractions(solution.model());
        definitions = formulation.definitions();
        for (Datum datum : solution.model().data()) {
            stated.put(datum.symbol(), datum.value());
            if (!solution.isGiven(datum.symbol())) {
                setAside.add(datum.symbol());
            }
        }
        for (ProcessEquation relation : solution.model().relations()) {
            Expr residual = relation.equation().residual();
            residual.walk(node -> {
                if (node instanceof Expr.Constant constant) {
                    stated.put(figure(constant), constant.value());
                }
            });
            if (solution.setAside().contains(relation.origin())) {
                Symbol miss = missOf(relation.origin());
                stated.put(miss, 0.0);
                setAside.add(miss);
                misses.put(miss, residual.evaluate(solution.values()::at));
            }
        }
    }

    public Solution solution() {
        return solution;
    }

    public Formulation formulation() {
        return formulation;
    }

    public Definitions definitions() {
        return definitions;
    }

    /** The variable that stands for a relation's stated figure. */
    public static Symbol figure(Expr.Constant constant) {
        return Symbol.of(FIGURE, constant.name());
    }

    private static Symbol missOf(Origin relation) {
        return Symbol.of(FIGURE, relation.key(), "miss");
    }

    /** The equation as a row to solve. A relation that the solution cannot meet gets a variable for how far it misses. */
    public Equation row(Origin origin, Equation equation) {
        return solution.setAside().contains(origin)
                ? new Equation(equation.left(), equation.right().plus(missOf(origin)))
                : equation;
    }

    /** The expression in the checker's variables alone. */
    public Expr expand(Expr expr) {
        return expr.rewrite(node -> {
            if (node instanceof Expr.Constant constant) {
                return figure(constant);
            }
            return node instanceof Symbol symbol ? expansion(symbol) : node;
        });
    }

    public Expr expansion(Symbol symbol) {
        Expr expansion = expansions.get(symbol);
        if (expansion == null) {
            expansion = Quantity.of(symbol) == null
                    ? symbol
                    : definitions.withNumbers(symbol).substitute(this::withoutEliminated);
            expansions.put(symbol, expansion);
        }
        return expansion;
    }

    private Expr withoutEliminated(Symbol symbol) {
        if (!Quantity.isFraction(symbol) && !Quantity.GENERATION.names(symbol)) {
            return symbol;
        }
        Symbol owner = ownerOf(symbol);
        if (!symbol.equals(eliminatedOf(owner))) {
            return symbol;
        }
        return (Quantity.isFraction(symbol)
                        ? DependentFamily.of(flowsheet.stream(symbol.index(0)), definitions)
                        : DependentFamily.of(flowsheet.reaction(symbol.index(0))))
                .solvedFor(symbol);
    }

    /**
     * The fraction or generation to eliminate: the largest that is not given, so that a trace is never computed as a
     * difference.
     */
    private Symbol eliminatedOf(Symbol owner) {
        return eliminated.computeIfAbsent(
                owner,
                key -> materialOf(owner).stream()
                        .filter(member -> !member.equals(owner))
                        .max(Comparator.<Symbol, Boolean>comparing(member -> !stated.containsKey(member))
                                .thenComparingDouble(member -> Math.abs(reference(member))))
                        .orElse(Symbol.of(FIGURE)));
    }

    /** One symbol that stands for the stream, reaction or figure that this one belongs to. */
    public Symbol ownerOf(Symbol symbol) {
        String stream = Quantity.streamOf(symbol);
        String reaction = Quantity.reactionOf(symbol);
        if (stream != null) {
            return solution.problem().flow().at(stream);
        }
        return reaction != null ? Quantity.EXTENT.at(reaction) : symbol;
    }

    private List<Symbol> membersOf(Symbol owner) {
        List<Symbol> members = new ArrayList<>(materialOf(owner));
        if (Quantity.streamOf(owner) != null) {
            members.addAll(definitions.conditions(flowsheet.stream(owner.index(0))));
        }
        return members;
    }

    private List<Symbol> materialOf(Symbol owner) {
        if (Quantity.streamOf(owner) != null) {
            return definitions.variables(flowsheet.stream(owner.index(0)));
        }
        if (Quantity.reactionOf(owner) != null) {
            return definitions.variables(flowsheet.reaction(owner.index(0)));
        }
        return List.of(owner);
    }

    public boolean isHeld(Symbol symbol, Data data) {
        Double value = stated.get(symbol);
        return value != null
                && switch (data) {
                    case STATED -> true;
                    case MET -> !setAside.contains(symbol);
                    case VARIED ->
                        value == 0
                                || (!Quantity.isExtensive(symbol) && (value == 1 || Quantity.mayBeCondition(symbol)));
                    case VARIED_AT_UNIT_FLOW -> value == 1 || isHeld(symbol, Data.VARIED);
                };
    }

    /** The held data of a stream or reaction that are not variables themselves, such as a volume or a species' flow. */
    List<Equation> dataRows(Symbol owner, Data data) {
        Model model = solution.model();
        List<Datum> given;
        if (Quantity.streamOf(owner) != null) {
            given = model.givenOn(flowsheet.stream(owner.index(0)));
        } else if (Quantity.reactionOf(owner) != null) {
            given = model.givenOn(flowsheet.reaction(owner.index(0)));
        } else {
            given = List.of();
        }
        return given.stream()
                .filter(datum -> isHeld(datum.symbol(), data)
                        && !expansion(datum.symbol()).equals(datum.symbol()))
                .map(datum -> new Equation(expansion(datum.symbol()), Expr.of(datum.value())))
                .toList();
    }

    /** How far the solution is from the data that it does not meet, relative to them. */
    public double disagreement() {
        return setAside.stream()
                .filter(symbol -> !misses.containsKey(symbol))
                .mapToDouble(symbol -> Math.abs(1 - reference(symbol) / stated.getOrDefault(symbol, 0.0)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** The value at the solver's point. */
    public double reference(Symbol symbol) {
        return FIGURE.equals(symbol.name())
                ? misses.getOrDefault(symbol, stated.getOrDefault(symbol, 0.0))
                : solution.values().at(symbol);
    }

    /** Seeded values for an owner's variables: the held ones as stated, the others within {@code spread} of the solver's point. */
    Map<Symbol, Double> start(Symbol owner, Data data, int seed, double spread) {
        Map<Symbol, Double> start = new LinkedHashMap<>();
        double open = 1;
        double drawn = 0;
        for (Symbol member : membersOf(owner)) {
            boolean held = isHeld(member, data);
            double value = held ? stated.getOrDefault(member, 0.0) : drawn(member, seed, spread);
            start.put(member, value);
            if (Quantity.isFraction(member)) {
                open -= held ? value : 0;
                if (!held) {
                    drawn += value < 0 ? Double.NaN : value;
                }
            }
        }
        double factor = drawn > 0 && open > 0 ? open / drawn : 1;
        start.replaceAll(
                (member, value) -> Quantity.isFraction(member) && !isHeld(member, data) ? value * factor : value);
        start.keySet().removeIf(member -> !expansion(member).equals(member));
        return start;
    }

    private double drawn(Symbol member, int seed, double spread) {
        double value = reference(member);
        if (value == 0 || !Double.isFinite(value)) {
            value = spread * (Quantity.isFraction(member) ? 0.2 : 0.2 * typicalFlow());
        }
        // A temperature stays near, where the same correlation and the same phase hold.
        return value
                * Math.exp((Quantity.TEMPERATURE.names(member) ? 0.2 * spread : spread)
                        * new SplittableRandom(member.toString().hashCode() * 1_000_003L + seed).nextDouble(-1, 1));
    }

    double typicalFlow() {
        return flowsheet.streams().stream()
                .mapToDouble(stream -> Math.abs(reference(definitions.total(stream))))
                .filter(flow -> flow > 0 && Double.isFinite(flow))
                .findFirst()
                .orElse(1);
    }
}
