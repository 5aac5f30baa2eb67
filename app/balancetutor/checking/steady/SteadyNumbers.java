package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.mistakes.Mistakes;
import balancetutor.checking.numbers.KnownNumber;
import balancetutor.checking.numbers.KnownNumber.Source;
import balancetutor.checking.numbers.MolarMasses;
import balancetutor.checking.numbers.NumberCatalogue;
import balancetutor.checking.numbers.NumberRule;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.checking.sampling.SolutionSampler;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.message.Phrase;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.model.family.FamilySymbols;
import balancetutor.model.family.Shorthand;
import balancetutor.model.volumetric.VolumetricSymbols;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.Stream;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Solution;
import balancetutor.units.QuantityKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Fills the catalogue of a control volume at steady state: its data, what follows from them at once, and its solution. */
final class SteadyNumbers {
    private static final int MOST_STREAMS = 60;
    private static final int MOST_FIGURES = 12;
    /** Differences and ratios are listed for every pair, so only among this many. */
    private static final int MOST_PAIRED = 8;

    private final NumberCatalogue catalogue = new NumberCatalogue();
    private final CheckedVariables variables;
    private final Solution solution;
    private final ControlVolume volume;
    private final SolutionSampler data;
    private final List<Stream> streams;
    /** The stated figures of relations, and the flows that the data fix, for their products. */
    private final List<KnownNumber> figures = new ArrayList<>();

    private final List<KnownNumber> flows = new ArrayList<>();

    private SteadyNumbers(CheckedVariables variables, ControlVolume volume, SolutionSampler data) {
        this.variables = variables;
        this.solution = variables.solution();
        this.volume = volume;
        this.data = data;
        streams = volume.streams()
                .subList(0, Math.min(MOST_STREAMS, volume.streams().size()));
    }

    /** @param data where the data hold, and what may be assumed with them */
    static NumberRule ruleFor(
            CheckedVariables variables, ControlVolume volume, SolutionSampler data, double looseness) {
        SteadyNumbers numbers = new SteadyNumbers(variables, volume, data);
        numbers.addStated();
        numbers.streams.forEach(numbers::add);
        numbers.addReactions();
        numbers.addProducts();
        numbers.addDifferences();
        Problem problem = variables.solution().problem();
        MolarMasses.addTo(numbers.catalogue, problem.flowsheet(), volume.species(), volume.reactions());
        if (problem.conditions().areInUse()) {
            new ThermalNumbers(numbers, variables, volume, numbers.catalogue).addAll(numbers.streams);
            new VapourNumbers(numbers, problem, volume, numbers.catalogue).addAll();
        }
        boolean reactsByMass =
                problem.isByMass() && problem.flowsheet().units().stream().anyMatch(ProcessUnit::isReactor);
        return new NumberRule(
                numbers.catalogue,
                equation ->
                        reactsByMass || equation.symbols().stream().anyMatch(symbol -> isOfOtherKind(symbol, problem)),
                looseness);
    }

    /** Whether the symbol is in moles in a lesson by mass, or the reverse. */
    private static boolean isOfOtherKind(Symbol symbol, Problem problem) {
        if (Quantity.EXTENT.names(symbol)) {
            return problem.isByMass();
        } else if (Quantity.VOLUME_FLOW.names(symbol)) {
            return !problem.isByMass();
        }
        return SymbolFamily.MATERIAL.has(symbol)
                && !problem.flow().names(symbol)
                && !problem.fraction().names(symbol)
                && !Quantity.GENERATION.names(symbol);
    }

    /** Every figure that the lesson states, in this volume or not, is exact. */
    private void addStated() {
        for (Datum datum : solution.problem().given()) {
            boolean here = volume.owns(datum.symbol());
            if (Quantity.isFraction(datum.symbol())) {
                catalogue.addShare(Source.DATUM, datum.value(), here ? datum.symbol() : Expr.of(datum.value()));
            } else if (Quantity.TEMPERATURE.names(datum.symbol())) {
                catalogue.addTemperature(Source.DATUM, datum.value(), null);
            } else {
                catalogue.add(KnownNumber.of(
                        Source.DATUM, datum.value(), here ? datum.symbol() : null, Quantity.kindOf(datum.symbol())));
            }
        }
        Set<Symbol> seen = new HashSet<>();
        for (ProcessEquation relation : solution.model().relations()) {
            relation.equation().residual().walk(node -> {
                if (node instanceof Expr.Constant constant && seen.add(CheckedVariables.figure(constant))) {
                    addFigure(CheckedVariables.figure(constant), constant.value());
                } else if (node instanceof Expr.Num number && !number.text().isEmpty()) {
                    catalogue.add(KnownNumber.constant(number.value()));
                }
            });
        }
        for (FamilySymbols family : variables.definitions().families()) {
            for (Shorthand name : family.shorthands(volume)) {
                if (name.kind() == QuantityKind.PURE && name.meanings().get(0) instanceof Expr.Num number) {
                    catalogue.add(KnownNumber.constant(number.value()));
                }
            }
        }
        solution.flowsheet()
                .reactions()
                .forEach(reaction -> reaction.coefficients()
                        .values()
                        .forEach(coefficient -> catalogue.add(KnownNumber.constant(coefficient))));
    }

    private void addFigure(Symbol figure, double value) {
        figures.add(pure(Source.DATUM, value, figure));
        catalogue.addShare(Source.DATUM, value, figure);
        catalogue.add(pure(Source.DATUM, 1 + value, Expr.ONE.plus(figure))
                .mixedUpWith(List.of(
                        new KnownNumber.Mixup(value, 0, Mistakes.OTHER, Phrase.of("mistake.other.share-base")))));
        Expr rest = Expr.ONE.minus(figure);
        catalogue.add(pure(Source.WORKED, 1 / value, Expr.ONE.over(figure)));
        catalogue.add(pure(Source.WORKED, 1 / (1 + value), Expr.ONE.over(Expr.ONE.plus(figure))));
        List<KnownNumber.Mixup> base =
                List.of(new KnownNumber.Mixup(value, 0, Mistakes.OTHER, Phrase.of("mistake.other.share-base")));
        catalogue.add(pure(Source.WORKED, value / (1 + value), figure.over(Expr.ONE.plus(figure)))
                .mixedUpWith(base));
        catalogue.add(pure(Source.WORKED, (1 - value) / value, rest.over(figure)));
        catalogue.add(
                pure(Source.WORKED, value / (1 - value), figure.over(rest)).mixedUpWith(base));
    }

    private void add(Stream stream) {
        List<Symbol> fractions = new ArrayList<>();
        for (Quantity flow : List.of(Quantity.MASS_FLOW, Quantity.MOLAR_FLOW, Quantity.VOLUME_FLOW)) {
            add(flow.at(stream.id()));
        }
        if (stream.density() != null) {
            catalogue.add(KnownNumber.of(Source.DATUM, stream.density(), null, QuantityKind.DENSITY));
        }
        for (String species : stream.species()) {
            Double density = solution.flowsheet().species(species).density();
            if (density != null) {
                catalogue.add(KnownNumber.of(Source.DATUM, density, null, QuantityKind.DENSITY));
                catalogue.add(KnownNumber.constant(
                        density / solution.problem().flowUnit().densityOfWater()));
            }
        }
        if (!solution.flowsheet().hasVolumes()) {
            VolumetricSymbols.named(solution.problem(), List.of(stream)).forEach(this::add);
        }
        if (stream.isPure()) {
            return;
        }
        for (String species : stream.species()) {
            add(Quantity.MASS_FLOW.at(stream.id(), species));
            add(Quantity.MOLAR_FLOW.at(stream.id(), species));
            for (Quantity fraction : List.of(Quantity.MASS_FRACTION, Quantity.MOLE_FRACTION)) {
                Symbol symbol = fraction.at(stream.id(), species);
                valueOf(symbol).ifPresent(value -> {
                    catalogue.addShare(sourceOf(symbol), value, symbol);
                    fractions.add(symbol);
                });
            }
        }
        List<Symbol> given =
                fractions.stream().filter(data::fixes).limit(2 * MOST_PAIRED).toList();
        for (Symbol one : given) {
            for (Symbol other : given) {
                if (one.name().equals(other.name())) {
                    add(one.equals(other) ? Expr.ONE.over(one) : one.over(other), Source.WORKED);
                }
            }
        }
        addAtoms(stream, given);
    }

    /** The atoms of each element in a mole of a stream of known composition, and in its whole flow. */
    private void addAtoms(Stream stream, List<Symbol> known) {
        Map<String, Expr> atoms = new TreeMap<>();
        for (String species : stream.species()) {
            Formula formula = solution.flowsheet().species(species).formula();
            Symbol fraction = Quantity.MOLE_FRACTION.at(stream.id(), species);
            if (formula != null && known.contains(fraction)) {
                formula.atoms()
                        .forEach((element, count) ->
                                atoms.merge(element, Expr.of(count).times(fraction), Expr::plus));
            }
        }
        for (Expr each : atoms.values()) {
            if (!(each instanceof Symbol)) {
                add(each, Source.WORKED);
                add(each.times(Quantity.MOLAR_FLOW.at(stream.id())));
            }
        }
    }

    private void addReactions() {
        for (Reaction reaction : volume.reactions()
                .subList(0, Math.min(MOST_FIGURES, volume.reactions().size()))) {
            Symbol extent = Quantity.EXTENT.at(reaction.id());
            add(extent);
            reaction.coefficients().forEach((species, coefficient) -> {
                add(Quantity.GENERATION.at(reaction.id(), species));
                if (Math.abs(coefficient) != 1) {
                    add(Expr.of(Math.abs(coefficient)).times(extent));
                }
            });
        }
        volume.unitVariables().forEach(this::add);
    }

    /** A stated share of a known flow or of another figure: what reacts, what is left, what an analysis finds. */
    private void addProducts() {
        List<KnownNumber> bases = new ArrayList<>(figures.subList(0, Math.min(MOST_FIGURES, figures.size())));
        List<KnownNumber> shares = List.copyOf(bases);
        bases.addAll(flows);
        for (KnownNumber share : shares) {
            for (KnownNumber base : bases) {
                Expr figure = requireNonNull(share.meaning());
                Expr whole = requireNonNull(base.meaning());
                catalogue.add(pure(Source.WORKED, share.value() * base.value(), figure.times(whole)));
                catalogue.add(pure(
                        Source.WORKED,
                        (1 - share.value()) * base.value(),
                        Expr.ONE.minus(figure).times(whole)));
            }
        }
    }

    /** As the 25.6 of {@code n2 = 25.6 + n5}, which is what the fresh feed leaves. */
    private void addDifferences() {
        List<Symbol> totals = streams.stream()
                .limit(MOST_PAIRED)
                .map(variables.definitions()::total)
                .toList();
        for (int i = 0; i < totals.size(); i++) {
            for (int j = 0; j < i; j++) {
                add(totals.get(i).minus(totals.get(j)), Source.DIFFERENCE);
            }
        }
    }

    void add(Expr expr) {
        valueOf(expr).ifPresent(value -> {
            KnownNumber number = KnownNumber.of(
                    sourceOf(expr),
                    value,
                    expr,
                    expr instanceof Symbol symbol ? Quantity.kindOf(symbol) : QuantityKind.PURE);
            catalogue.add(number);
            if (number.source() != Source.FOUND && expr instanceof Symbol symbol && Quantity.isFlow(symbol)) {
                flows.add(number);
            }
        });
    }

    private void add(Expr expr, Source source) {
        valueOf(expr).ifPresent(value -> catalogue.add(pure(source, value, expr)));
    }

    /** Empty unless the lesson defines it, and its data or its solution fix it. */
    OptionalDouble valueOf(Expr expr) {
        if (!expr.symbols().stream().allMatch(variables.definitions()::isDefined)) {
            return OptionalDouble.empty();
        }
        ToDoubleFunction<Symbol> point = data.point(0);
        return point != null && isFixedByData(expr)
                ? OptionalDouble.of(expr.evaluate(point))
                : solution.values().of(expr);
    }

    boolean isFixedByData(Expr expr) {
        return !data.isEmpty() && expr.symbols().stream().allMatch(data::fixes);
    }

    Source sourceOf(Expr expr) {
        Datum basis = solution.basis();
        if (expr instanceof Symbol symbol
                && (solution.model().isDatum(symbol)
                        || (basis != null && basis.symbol().equals(symbol)))) {
            return Source.DATUM;
        }
        return isFixedByData(expr) ? Source.WORKED : Source.FOUND;
    }

    private static KnownNumber pure(Source source, double value, Expr meaning) {
        return KnownNumber.of(source, value, meaning, QuantityKind.PURE);
    }
}
