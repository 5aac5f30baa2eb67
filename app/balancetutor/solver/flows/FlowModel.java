package balancetutor.solver.flows;

import balancetutor.algebra.Denominators;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.chemistry.Reaction;
import balancetutor.method.DependentFamily;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.ScaleData;
import balancetutor.model.balance.Balance;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.numerics.EquationSystem;
import balancetutor.numerics.Unknown;
import balancetutor.numerics.Unknown.Range;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The model in species flows and extents, where nearly every equation is linear.
 *
 * <p>Each stated figure is an unknown with a row of its own, {@code figure = value}. Leaving that row out sets the
 * datum aside, and the solution then gives the value that the other data imply for it.
 */
public final class FlowModel {
    private static final String FIGURE = "figure";
    private static final String SPLIT = "split";

    private final Model model;
    private final Flowsheet flowsheet;
    private final Definitions definitions;
    private final boolean linearOnly;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<Expr> residuals = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private final Map<Integer, Figure> figures = new LinkedHashMap<>();
    private final Map<Symbol, Expr> expanded = new HashMap<>();
    private final Map<Symbol, Symbol> figureOfDatum = new HashMap<>();
    private final BitSet winding = new BitSet();
    private final Map<Origin, Balance> loopBalances;
    private final EquationSystem system;

    /** A stated figure, the unknown that stands for it, and the row that states it. */
    public record Figure(Origin origin, Symbol unknown, double value, int row) {}

    /**
     * @param pinned variables that are taken as 0
     * @param linearOnly keeps just the linear consequences, which show a conflict even where the whole has no root
     * @param loopBalances those that stand for a unit's, by its origin
     */
    FlowModel(
            Model model,
            @Nullable Datum basis,
            Collection<Symbol> pinned,
            boolean linearOnly,
            Map<Origin, Balance> loopBalances) {
        this.loopBalances = loopBalances;
        this.model = model;
        this.flowsheet = model.flowsheet();
        this.linearOnly = linearOnly;
        definitions = new Definitions(model.problem(), Composition.SPECIES_FLOWS, true);
        double flow = ScaleData.usualFlow(model, basis);
        declareVariables(flow);
        unknowns.addAll(ConditionUnknowns.of(model, flow));
        model.data().forEach(this::addDatum);
        Optional.ofNullable(basis).ifPresent(this::addDatum);
        model.relations().forEach(this::addRelation);
        for (ProcessUnit unit : flowsheet.units()) {
            if (unit.isSplitter() && !linearOnly) {
                addSplitter(unit);
            } else {
                addBalances(unit);
            }
        }
        for (Stream stream : flowsheet.streams()) {
            if (!stream.isPure()
                    && (linearOnly
                            || stream.from() == null
                            || !flowsheet.unit(stream.from()).isSplitter())) {
                ProcessEquation sum = DependentFamily.of(stream, definitions).equation();
                add(sum.origin(), sum.equation().residual());
            }
        }
        if (model.problem().conditions().areInUse()) {
            flowsheet.units().forEach(this::addEnergy);
        }
        pinned.forEach(variable -> add(new Origin(Origin.Kind.STREAM_SUM, variable.index(0), ""), variable));
        system = new EquationSystem(
                unknowns, residuals, !model.equilibria().rules().isEmpty(), winding);
    }

    EquationSystem system() {
        return system;
    }

    Definitions definitions() {
        return definitions;
    }

    Origin originOf(int row) {
        return origins.get(row);
    }

    /** The figure that this row states, if it is such a row. */
    @Nullable
    Figure figureOf(int row) {
        return figures.get(row);
    }

    /** The equation that a datum's or a relation's figure stands in: the first row after it that states no figure. */
    int rowUsing(Figure figure) {
        int row = figure.row();
        while (figures.containsKey(row)) {
            row++;
        }
        return row;
    }

    Collection<Figure> figures() {
        return figures.values();
    }

    /** Every row but those that state these figures. */
    public int[] rowsWithout(Set<Origin> setAside) {
        return IntStream.range(0, residuals.size())
                .filter(row -> !figures.containsKey(row) || !setAside.contains(origins.get(row)))
                .toArray();
    }

    /** The expression in this model's variables. */
    public Expr expand(Expr expr) {
        return expr instanceof Symbol symbol ? meaningOf(symbol) : expr.substitute(this::meaningOf);
    }

    private Expr meaningOf(Symbol symbol) {
        Expr meaning = isAuxiliary(symbol) ? symbol : expanded.get(symbol);
        if (meaning == null) {
            meaning = definitions.withNumbers(symbol);
            expanded.put(symbol, meaning);
        }
        return meaning;
    }

    private static boolean isAuxiliary(Symbol symbol) {
        return symbol.name().equals(FIGURE) || symbol.name().equals(SPLIT);
    }

    private void declareVariables(double flow) {
        for (Stream stream : flowsheet.streams()) {
            for (Symbol variable : definitions.variables(stream)) {
                unknowns.add(
                        variable.indexCount() == 1
                                ? new Unknown(variable, flow, Range.USUALLY_POSITIVE)
                                : new Unknown(variable, flow / stream.species().size(), Range.NOT_NEGATIVE));
            }
        }
        for (Reaction reaction : flowsheet.reactions()) {
            double perExtent = expand(model.stoichiometry()
                            .perExtent(reaction, reaction.species().get(0)))
                    .evaluate(none -> 0);
            unknowns.add(new Unknown(Quantity.EXTENT.at(reaction.id()), 0.2 * flow / perExtent, Range.ANY));
        }
    }

    private void addBalances(ProcessUnit unit) {
        Optional<EquilibriumOutlet> outlet = linearOnly ? Optional.empty() : EquilibriumOutlet.of(model, unit);
        for (Balance balance : model.balances().conserved(model.volume(unit.id()))) {
            if (outlet.isEmpty() || !outlet.get().replaces(balance.origin())) {
                Balance written = loopBalances.getOrDefault(balance.origin(), balance);
                add(balance.origin(), expand(written.equation().equation().residual()));
            }
        }
        outlet.ifPresent(equilibrium -> equilibrium
                .equations(law -> state(law, 1))
                .forEach(each -> add(each.origin(), expand(each.equation().residual()))));
    }

    private void addEnergy(ProcessUnit unit) {
        if (unit.isSplitter()) {
            model.energy()
                    .equalConditions(unit)
                    .forEach(each -> add(each.origin(), each.equation().residual()));
        } else if (!linearOnly) {
            model.energy()
                    .of(model.volume(unit.id()))
                    .ifPresent(balance -> add(
                            balance.origin(),
                            expand(balance.equation().equation().residual())));
        }
    }

    private void addDatum(Datum datum) {
        Origin origin = Origin.of(datum);
        Symbol figure = state(origin, datum.value());
        Symbol symbol = datum.symbol();
        figureOfDatum.put(symbol, figure);
        if (!linearOnly && datum.value() == 0 && shutsAnOutlet(symbol)) {
            // Stated as a split, since a flow of 0 could also be met by an inlet whose species flows cancel.
            add(origin, Symbol.of(SPLIT, symbol.index(0)).minus(figure));
            return;
        } else if (!linearOnly || !Quantity.isFraction(symbol)) {
            addCondition(origin, new Equation(symbol, figure));
            return;
        }
        Stream source = model.compositionSource(flowsheet.stream(symbol.index(0)));
        for (Stream copy : flowsheet.streams()) {
            if (model.compositionSource(copy) == source) {
                addCondition(origin, new Equation(Symbol.of(symbol.name(), copy.id(), symbol.index(1)), figure));
            }
        }
    }

    /** Whether this is the total of a splitter's outlet, and another outlet is not stated to be empty. */
    private boolean shutsAnOutlet(Symbol empty) {
        String from = isTotal(empty) ? flowsheet.stream(empty.index(0)).from() : null;
        return from != null
                && flowsheet.unit(from).isSplitter()
                && !flowsheet.outlets(from).stream().allMatch(this::isStatedEmpty);
    }

    private boolean isStatedEmpty(Stream stream) {
        return model.givenOn(stream).stream().anyMatch(datum -> datum.value() == 0 && isTotal(datum.symbol()))
                || model.relationsTouching(List.of(stream), List.of(), List.of()).stream()
                        .flatMap(relation -> zeroed(relation.equation()).stream())
                        .anyMatch(symbol -> isTotal(symbol) && symbol.index(0).equals(stream.id()));
    }

    /** The symbol of an equation such as {@code n[6] = 0}. */
    private static Optional<Symbol> zeroed(Equation equation) {
        if (equation.left() instanceof Symbol symbol && equation.right().isNumber(0)) {
            return Optional.of(symbol);
        }
        return equation.right() instanceof Symbol symbol && equation.left().isNumber(0)
                ? Optional.of(symbol)
                : Optional.empty();
    }

    private static boolean isTotal(Symbol symbol) {
        return Quantity.isFlow(symbol) && Quantity.streamOf(symbol) != null && symbol.indexCount() == 1;
    }

    private void addRelation(ProcessEquation relation) {
        Origin origin = relation.origin();
        if (model.equilibria().has(origin)) {
            // It comes with its reactor's balances.
            return;
        }
        Optional<Symbol> shut = zeroed(relation.equation()).filter(this::shutsAnOutlet);
        if (!linearOnly && shut.isPresent()) {
            add(origin, Symbol.of(SPLIT, shut.get().index(0)).minus(state(origin, 0)));
            return;
        }
        int before = figures.size();
        Equation equation = relation.equation()
                .map(side -> side.rewrite(
                        node -> node instanceof Expr.Constant constant ? state(origin, constant.value()) : node));
        if (figures.size() == before) {
            // It has no figure of its own, so its mismatch is measured as the ratio of its sides.
            Equation sides = equation.left().isNumber(0) || equation.right().isNumber(0)
                    ? bySign(equation.residual())
                    : equation;
            equation = new Equation(
                    sides.left(),
                    sides.right().isNumber(0)
                            ? state(origin, 0)
                            : state(origin, 1).times(sides.right()));
        }
        if (model.hasTrait(origin, RelationRule.Trait.EQUATES_FRACTIONS)) {
            equation = equation.substitute(this::asGiven);
        }
        addCondition(origin, linearOnly ? equation : inSplits(equation));
        if (!linearOnly && mayWind(origin)) {
            winding.set(residuals.size() - 1);
        }
    }

    /** A tank's rate law or an author's equation. A tube's is left out: each of its values is an integration. */
    private boolean mayWind(Origin origin) {
        return model.designOf(origin)
                .map(design -> !design.plugFlow())
                .orElseGet(() -> model.hasTrait(origin, RelationRule.Trait.AUTHORS_TERMS));
    }

    /** A given fraction as its figure, so that a stream which shares it is bound by it even if the first one is empty. */
    private Expr asGiven(Symbol symbol) {
        if (!Quantity.isFraction(symbol) || figureOfDatum.containsKey(symbol)) {
            return figureOfDatum.getOrDefault(symbol, symbol);
        }
        Expr rest = Expr.ONE;
        for (String species : flowsheet.stream(symbol.index(0)).species()) {
            Symbol other = figureOfDatum.get(Symbol.of(symbol.name(), symbol.index(0), species));
            if (other == null && !species.equals(symbol.index(1))) {
                return symbol;
            }
            rest = other == null ? rest : rest.minus(other);
        }
        return rest;
    }

    private static Equation bySign(Expr residual) {
        List<Expr> terms = residual instanceof Expr.Sum sum ? sum.terms() : List.of(residual);
        return new Equation(
                Expr.sum(terms.stream()
                        .filter(term -> !(term instanceof Expr.Negation))
                        .toList()),
                Expr.sum(terms.stream()
                        .filter(Expr.Negation.class::isInstance)
                        .map(Expr::negated)
                        .toList()));
    }

    /** Rewrites a ratio between a splitter's flows as one between its splits, which makes the loop around it linear. */
    private Equation inSplits(Equation equation) {
        List<Symbol> flows = new ArrayList<>(equation.symbols());
        flows.removeIf(FlowModel::isAuxiliary);
        Symbol first = flows.isEmpty() ? null : flows.get(0);
        if (first == null
                || Quantity.streamOf(first) == null
                || !Quantity.isFlow(first)
                || Quantity.VOLUME_FLOW.names(first)) {
            return equation;
        }
        Stream stream = flowsheet.stream(first.index(0));
        for (String end : Arrays.asList(stream.from(), stream.to())) {
            if (end != null
                    && flowsheet.unit(end).isSplitter()
                    && flows.stream()
                            .allMatch(flow -> flow.name().equals(first.name())
                                    && Objects.equals(Quantity.speciesOf(flow), Quantity.speciesOf(first))
                                    && model.volume(end).owns(flow))
                    && ScaleData.isHomogeneous(equation.residual())) {
                return equation.substitute(symbol -> {
                    if (isAuxiliary(symbol)) {
                        return symbol;
                    }
                    if (end.equals(flowsheet.stream(symbol.index(0)).to())) {
                        return Expr.ONE;
                    }
                    return Symbol.of(SPLIT, symbol.index(0));
                });
            }
        }
        return equation;
    }

    private void addCondition(Origin origin, Equation equation) {
        // A fraction belongs to the stream that a splitter copies: on an outlet, an empty outlet would be a false root.
        Equation atSources;
        if (linearOnly) {
            atSources = equation;
        } else {
            atSources = equation.substitute(symbol -> Quantity.isFraction(symbol)
                    ? Symbol.of(
                            symbol.name(),
                            model.compositionSource(flowsheet.stream(symbol.index(0)))
                                    .id(),
                            symbol.index(1))
                    : symbol);
        }
        Predicate<Symbol> varies = symbol -> !symbol.name().equals(FIGURE);
        Expr residual = Denominators.clear(atSources.map(this::expand), varies).residual();
        if (!linearOnly || residual.degreeIn(varies) <= 1) {
            add(origin, residual);
        }
    }

    private void addSplitter(ProcessUnit splitter) {
        Stream inlet = flowsheet.inlets(splitter.id()).get(0);
        List<Expr> splits = new ArrayList<>();
        for (Stream outlet : flowsheet.outlets(splitter.id())) {
            Symbol split = Symbol.of(SPLIT, outlet.id());
            unknowns.add(new Unknown(split, 1, Range.SHARE));
            splits.add(split);
            Origin origin = new Origin(
                    Origin.Kind.EQUAL_COMPOSITION, outlet.id(), outlet.species().get(0));
            for (Symbol variable : definitions.variables(outlet)) {
                Symbol source = variable.indexCount() == 1
                        ? definitions.total(inlet)
                        : definitions.part(inlet, variable.index(1));
                add(origin, variable.minus(split.times(source)));
            }
        }
        add(
                new Origin(Origin.Kind.TOTAL_BALANCE, splitter.id(), ""),
                splits.isEmpty() ? definitions.total(inlet) : Expr.sum(splits).minus(Expr.ONE));
    }

    private Symbol state(Origin origin, double value) {
        Symbol unknown = Symbol.of(FIGURE, Integer.toString(figures.size()));
        unknowns.add(new Unknown(unknown, value == 0 ? 1 : Math.abs(value), Range.ANY));
        figures.put(residuals.size(), new Figure(origin, unknown, value, residuals.size()));
        add(origin, unknown.minus(Expr.of(value)));
        return unknown;
    }

    private void add(Origin origin, Expr residual) {
        origins.add(origin);
        residuals.add(residual);
    }
}
