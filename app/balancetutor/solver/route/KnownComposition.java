package balancetutor.solver.route;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.model.Model;
import balancetutor.numerics.NullSpace;
import balancetutor.numerics.Vectors;
import balancetutor.process.Datum;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.Stream;
import balancetutor.solver.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the data say of each stream's composition. A teacher writes 0.04 F for the salt in a stream, and keeps a symbol for a
 * species' flow only where its fraction is unknown.
 */
final class KnownComposition {
    private final Solution solution;
    private final Problem problem;
    private final Model model;
    private final Coordinates coordinates;
    private final Set<Symbol> data;
    private final NullSpace free;

    KnownComposition(Solution solution, Coordinates coordinates, Set<Symbol> data) {
        this.solution = solution;
        this.problem = solution.problem();
        this.model = solution.model();
        this.coordinates = coordinates;
        this.data = data;
        List<double[]> slopes = new ArrayList<>();
        data.stream().filter(Quantity::isFraction).forEach(fraction -> slopes.add(coordinates.slopeOf(fraction)));
        model.relations().stream()
                .filter(relation -> !solution.setAside().contains(relation.origin()))
                .filter(relation -> relation.equation().symbols().stream().allMatch(Quantity::isFraction))
                .forEach(relation -> slopes.add(coordinates.slopeOf(relation.equation())));
        for (Stream stream : problem.flowsheet().streams()) {
            Stream source = model.compositionSource(stream);
            for (String species : stream.species()) {
                slopes.add(coordinates.slopeOf(new Equation(
                        problem.fraction().at(stream.id(), species),
                        problem.fraction().at(source.id(), species))));
            }
        }
        free = NullSpace.whole(coordinates.variables().size()).withAll(slopes);
    }

    /** Whether the stated compositions alone give it a value. */
    boolean fixes(Expr expr) {
        if (!expr.symbols().stream().allMatch(coordinates.definitions()::isDefined)) {
            return false;
        }
        double[] slope = coordinates.slopeOf(expr, 1);
        return Vectors.length(slope) > 0 && free.fixes(slope);
    }

    /** Whether all that relations say of its fractions is an analysis of it. */
    boolean isAnalysed(Stream stream) {
        return alike(stream).stream()
                .flatMap(each -> model.relationsTouching(List.of(each), List.of(), List.of()).stream())
                .filter(relation -> relation.equation().symbols().stream().allMatch(Quantity::isFraction))
                .allMatch(relation -> model.hasTrait(relation.origin(), RelationRule.Trait.STATES_COMPOSITION));
    }

    /** The streams that have this one's composition because of splitters, with itself first. */
    List<Stream> alike(Stream stream) {
        Stream source = model.compositionSource(stream);
        List<Stream> alike = new ArrayList<>(List.of(stream));
        problem.flowsheet().streams().stream()
                .filter(other -> !other.id().equals(stream.id())
                        && model.compositionSource(other).id().equals(source.id()))
                .forEach(alike::add);
        return alike;
    }

    /** The symbol as a teacher writes it. */
    Expr handy(Symbol symbol) {
        String id = Quantity.streamOf(symbol);
        String species = Quantity.speciesOf(symbol);
        boolean isFraction = Quantity.isFraction(symbol);
        if (id != null
                && species != null
                && Quantity.ENTHALPY.names(symbol)
                && problem.flowsheet().hasTableZero(species)
                && problem.flowsheet().stream(id).species().equals(List.of(species))) {
            return Quantity.ENTHALPY.at(id);
        }
        if (id == null || species == null || !(isFraction || Quantity.isFlow(symbol))) {
            return symbol;
        }
        Stream stream = problem.flowsheet().stream(id);
        Symbol total = Symbol.of(symbol.name(), id);
        if (!stream.carries(species)) {
            return Expr.ZERO;
        } else if (data.contains(symbol)) {
            return symbol;
        } else if (stream.isPure()) {
            return isFraction ? Expr.ONE : total;
        } else if (isFraction) {
            return stated(requireNonNull(Quantity.of(symbol)), stream, species).orElse(symbol);
        }
        Quantity kind = Quantity.MASS_FLOW.names(symbol) ? Quantity.MASS_FRACTION : Quantity.MOLE_FRACTION;
        Symbol fraction = kind.at(id, species);
        return stated(kind, stream, species)
                .or(() -> Optional.<Expr>of(fraction).filter(any -> kind == problem.fraction() && fixes(fraction)))
                .map(share -> solution.values().isEmpty(stream)
                        ? StreamArithmetic.tidy(share.evaluate(this::statedValue))
                        : share)
                .map(share -> share.times(total))
                .orElse(symbol);
    }

    /** An empty stream has no fractions of its own, only those that are stated for it. */
    private double statedValue(Symbol fraction) {
        return problem.given().stream()
                .filter(datum -> datum.symbol().equals(fraction))
                .mapToDouble(Datum::value)
                .findFirst()
                .orElse(0);
    }

    /** The datum that is this fraction, here or across a splitter, or else what the other data leave for it. */
    private Optional<Expr> stated(Quantity kind, Stream stream, String species) {
        Optional<Expr> given = given(kind, stream, species);
        Expr rest = Expr.ONE;
        for (String other : stream.species()) {
            Optional<Expr> share = other.equals(species) ? Optional.of(Expr.ZERO) : given(kind, stream, other);
            if (given.isPresent() || share.isEmpty()) {
                return given;
            }
            rest = rest.minus(share.get());
        }
        return Optional.of(rest);
    }

    private Optional<Expr> given(Quantity kind, Stream stream, String species) {
        return alike(stream).stream()
                .<Expr>map(each -> kind.at(each.id(), species))
                .filter(data::contains)
                .findFirst();
    }
}
