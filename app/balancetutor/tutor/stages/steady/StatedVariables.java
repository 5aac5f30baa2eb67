package balancetutor.tutor.stages.steady;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.lesson.LessonQuestion;
import balancetutor.method.DependentFamily;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.balance.Origin;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.numerics.RowSpace;
import balancetutor.process.Datum;
import balancetutor.process.Flowsheet;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.tutor.AttemptContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** What the statement says about each variable, before any balance. */
public final class StatedVariables {
    public enum Standing {
        /** Stated, or the one fraction of a pure stream. */
        GIVEN,
        /** Not stated, but plain from what is: by difference, by conversion, or by copying across a splitter. */
        FOLLOWS,
        UNKNOWN
    }

    private final AttemptContext context;
    private final Model model;
    private final Definitions definitions;
    private final Map<String, RowSpace<Symbol, Integer>> spans = new HashMap<>();

    public StatedVariables(AttemptContext context) {
        this.context = context;
        model = context.model();
        definitions = new Definitions(
                model.problem(), Composition.FRACTIONS, model.problem().usesExtents());
    }

    /** The stated value of the symbol. */
    public OptionalDouble value(Symbol symbol) {
        if (Quantity.isFraction(symbol)
                && model.flowsheet().stream(symbol.index(0)).isPure()) {
            return OptionalDouble.of(1);
        }
        return dataBeside(symbol).stream()
                .filter(datum -> datum.symbol().equals(symbol))
                .mapToDouble(Datum::value)
                .findFirst();
    }

    public Standing of(Symbol symbol) {
        if (value(symbol).isPresent()) {
            return Standing.GIVEN;
        }
        if (Quantity.unitOf(symbol) != null) {
            return Standing.UNKNOWN;
        }
        String owner = Quantity.streamOf(symbol) != null ? symbol.index(0) : "#" + symbol.index(0);
        return spans.computeIfAbsent(owner, key -> span(symbol, any -> true))
                        .combination(slopes(symbol))
                        .isPresent()
                ? Standing.FOLLOWS
                : Standing.UNKNOWN;
    }

    /**
     * Whether it follows at a glance. What follows from a humidity or a density takes a table or some algebra, and is the learner's to
     * find. So is a stream's composition if the problem asks for it.
     */
    public boolean isPlain(Symbol symbol) {
        if (of(symbol) != Standing.FOLLOWS) {
            return false;
        } else if (SymbolFamily.MATERIAL.lacks(symbol)) {
            return true;
        }
        Predicate<Symbol> isPlainDatum =
                datum -> SymbolFamily.VAPOUR.lacks(datum) && SymbolFamily.VOLUMETRIC.lacks(datum);
        return !isOfAnAskedComposition(symbol)
                && (dataBeside(symbol).stream().map(Datum::symbol).allMatch(isPlainDatum)
                        || span(symbol, isPlainDatum)
                                .combination(slopes(symbol))
                                .isPresent());
    }

    private boolean isOfAnAskedComposition(Symbol symbol) {
        return Quantity.isFraction(symbol)
                && context.lesson().questions().stream()
                        .anyMatch(question -> question instanceof LessonQuestion.Numeric numeric
                                && numeric.result().expression() instanceof Symbol asked
                                && asked.name().equals(symbol.name())
                                && asked.index(0).equals(symbol.index(0)));
    }

    /** The datum on a stream's total flow (no species) or on one of its species, of whatever kind. */
    public Optional<Datum> on(Stream stream, String species) {
        return model.givenOn(stream).stream()
                .filter(datum -> isAmountOf(datum.symbol(), species))
                .findFirst();
    }

    /** Whether it says how much a stream has of the species, or in all if that is empty. */
    boolean isAmountOf(Symbol symbol, String species) {
        // Beside a reactor's volume, concentrations are no part of the data table in stored attempts.
        boolean level = SymbolFamily.VOLUMETRIC.has(symbol)
                && !species.isEmpty()
                && !model.flowsheet().hasVolumes();
        return (level || SymbolFamily.MATERIAL.has(symbol))
                && species.equals(Objects.requireNonNullElse(Quantity.speciesOf(symbol), ""));
    }

    /** A relation that speaks of the symbol's stream or reaction, and of its species if it has one. */
    public Optional<Origin> relationOn(Symbol symbol) {
        return model.relations().stream()
                .filter(relation -> relation.equation().symbols().stream()
                        .anyMatch(other -> SymbolFamily.MATERIAL.lacks(other) || SymbolFamily.MATERIAL.lacks(symbol)
                                ? other.equals(symbol)
                                : other.indices().equals(symbol.indices())
                                        && Objects.equals(Quantity.streamOf(other), Quantity.streamOf(symbol))))
                .map(ProcessEquation::origin)
                .findFirst();
    }

    private List<Datum> dataBeside(Symbol symbol) {
        Flowsheet flowsheet = model.flowsheet();
        if (Quantity.unitOf(symbol) != null) {
            return model.givenOn(flowsheet.unit(symbol.index(0)));
        }
        return Quantity.streamOf(symbol) != null
                ? model.givenOn(flowsheet.stream(symbol.index(0)))
                : model.givenOn(flowsheet.reaction(symbol.index(0)));
    }

    private RowSpace<Symbol, Integer> span(Symbol symbol, Predicate<Symbol> used) {
        List<Expr> known = new ArrayList<>(
                dataBeside(symbol).stream().map(Datum::symbol).filter(used).toList());
        if (Quantity.streamOf(symbol) != null) {
            Stream stream = model.flowsheet().stream(symbol.index(0));
            if (!stream.isPure()) {
                known.add(DependentFamily.of(stream, definitions)
                        .equation()
                        .equation()
                        .residual());
            }
            known.addAll(copiedFractions(stream));
            known.addAll(copiedConditions(stream));
            for (ProcessEquation relation : model.relationsTouching(List.of(stream), List.of(), List.of())) {
                if (model.hasTrait(relation.origin(), RelationRule.Trait.STATES_COMPOSITION)) {
                    known.add(relation.equation().residual());
                }
            }
        } else if (!model.problem().usesExtents()) {
            known.add(DependentFamily.of(model.flowsheet().reaction(symbol.index(0)))
                    .equation()
                    .equation()
                    .residual());
        }
        RowSpace<Symbol, Integer> span = new RowSpace<>();
        known.forEach(each -> span.add(span.rank(), slopes(each)));
        return span;
    }

    /** The fractions that are given on any stream with this one's composition, as symbols of this one. */
    List<Symbol> copiedFractions(Stream stream) {
        Stream source = model.compositionSource(stream);
        return model.problem().given().stream()
                .map(Datum::symbol)
                .filter(given -> Quantity.isFraction(given)
                        && model.compositionSource(model.flowsheet().stream(given.index(0)))
                                .equals(source))
                .map(given -> Symbol.of(given.name(), stream.id(), given.index(1)))
                .distinct()
                .toList();
    }

    /** The stream's temperature and pressure, where they are given on another stream of its splitter. */
    private List<Symbol> copiedConditions(Stream stream) {
        Stream source = model.compositionSource(stream);
        return definitions.conditions(stream).stream()
                .filter(own -> model.problem().given().stream()
                        .map(Datum::symbol)
                        .anyMatch(given -> given.name().equals(own.name())
                                && model.compositionSource(model.flowsheet().stream(given.index(0)))
                                        .equals(source)))
                .toList();
    }

    private Map<Symbol, Double> slopes(Expr expr) {
        return Gradient.of(
                expr.substitute(definitions::withNumbers), context.solution().values()::at);
    }
}
