package balancetutor.checking.numbers;

import static java.util.Objects.requireNonNull;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.checking.numbers.RoundedEquation.Range;
import balancetutor.checking.sampling.CheckedVariables;
import balancetutor.chemistry.AtomicWeights;
import balancetutor.chemistry.Formula;
import balancetutor.chemistry.Reaction;
import balancetutor.model.Model;
import balancetutor.model.balance.ControlVolume;
import balancetutor.notation.TypedNumber;
import balancetutor.process.Flowsheet;
import balancetutor.process.Problem;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.process.RelationRule;
import balancetutor.process.SymbolFamily;
import balancetutor.thermo.Species;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** Decides what each typed number may stand for. */
public final class Rounding {
    private static final int MOST_PAIRED = 12;

    private final CheckedVariables variables;
    private final ControlVolume volume;
    private final Problem problem;
    private final TreeSet<Double> exact = new TreeSet<>();
    private final List<Weight> weights = new ArrayList<>();
    private final double looseness;
    private final boolean needsMolarMasses;
    private final boolean hasLightSpecies;

    /** A molar mass, or something made of molar masses, as a learner may know it and as the lesson has it. */
    private record Weight(double known, double inLesson) {}

    public Rounding(CheckedVariables variables, ControlVolume volume) {
        this.variables = variables;
        this.volume = volume;
        Model model = variables.solution().model();
        problem = model.problem();
        Flowsheet flowsheet = model.flowsheet();
        problem.given().forEach(datum -> addExact(datum.value(), Quantity.isFraction(datum.symbol())));
        model.relations()
                .forEach(relation -> relation.equation().residual().walk(node -> {
                    if (node instanceof Expr.Constant constant) {
                        addExact(constant.value(), true);
                        exact.add(1 + constant.value());
                    } else if (node instanceof Expr.Num number && !number.text().isEmpty()) {
                        exact.add(number.value());
                    }
                }));
        List<Species> weighed = volume.species().stream()
                .map(flowsheet::species)
                .filter(species -> species.molarMass() != null)
                .toList();
        hasLightSpecies = weighed.stream().anyMatch(species -> mass(species) < 10);
        weighed.forEach(species -> addWeights(species, 1));
        if (weighed.size() <= MOST_PAIRED) {
            for (Species above : weighed) {
                weighed.forEach(below -> addRatio(above, below, 1));
            }
        }
        double misfit = 0;
        for (Reaction reaction : flowsheet.reactions()) {
            reaction.coefficients().values().forEach(coefficient -> exact.add(Math.abs(coefficient)));
            if (model.stoichiometry().hasMolarMasses(reaction)) {
                Species last = flowsheet.species(
                        reaction.species().get(reaction.species().size() - 1));
                misfit = Math.max(
                        misfit,
                        Math.abs(model.stoichiometry().massMisfit(reaction)
                                / (reaction.coefficient(last.id()) * mass(last))));
            }
        }
        volume.reactions().stream()
                .filter(model.stoichiometry()::hasMolarMasses)
                .limit(MOST_PAIRED)
                .forEach(this::addWeights);
        if (flowsheet.units().stream().anyMatch(ProcessUnit::isBalancedByElements)) {
            for (Species species : flowsheet.species()) {
                misfit =
                        Math.max(misfit, species.formula() == null ? 0 : Math.abs(tabled(species) / mass(species) - 1));
            }
        }
        needsMolarMasses = (problem.isByMass() && flowsheet.units().stream().anyMatch(ProcessUnit::isReactor))
                || problem.given().stream().anyMatch(datum -> isOfOtherKind(datum.symbol()))
                || model.relations().stream()
                        .anyMatch(relation ->
                                relation.equation().symbols().stream().anyMatch(this::isOfOtherKind))
                || (!problem.isByMass() && !volume.reactions().isEmpty());
        looseness = misfit < 1e-12 ? 0 : Math.min(0.01, misfit);
    }

    private void addExact(double value, boolean share) {
        exact.add(value);
        if (share) {
            exact.addAll(List.of(1 - value, 100 * value, 100 - 100 * value));
        }
    }

    private void addWeights(Reaction reaction) {
        for (String id : reaction.species()) {
            Species species = problem.flowsheet().species(id);
            addWeights(species, Math.abs(reaction.coefficient(id)));
            reaction.coefficients()
                    .forEach((other, coefficient) -> addRatio(
                            species,
                            problem.flowsheet().species(other),
                            Math.abs(reaction.coefficient(id) / coefficient)));
        }
    }

    private void addWeights(Species species, double times) {
        for (double known : List.of(mass(species), tabled(species), Math.rint(mass(species)))) {
            weights.add(new Weight(times * known, times * mass(species)));
        }
        Formula formula = species.formula();
        if (formula == null) {
            return;
        }
        for (Map.Entry<String, Double> atoms : formula.atoms().entrySet()) {
            double weight = AtomicWeights.of(atoms.getKey()).orElse(0);
            for (double count : List.of(1.0, atoms.getValue())) {
                weights.add(new Weight(count * Math.rint(weight), count * weight));
                weights.add(new Weight(count * weight, count * Math.rint(weight)));
            }
        }
    }

    private void addRatio(Species above, Species below, double times) {
        double inLesson = times * mass(above) / mass(below);
        weights.add(new Weight(times * tabled(above) / tabled(below), inLesson));
        weights.add(new Weight(times * Math.rint(mass(above)) / Math.rint(mass(below)), inLesson));
    }

    private static double mass(Species species) {
        return Objects.requireNonNullElse(species.molarMass(), Double.NaN);
    }

    private static double tabled(Species species) {
        return species.formula() == null || species.formula().holdsSites()
                ? mass(species)
                : species.formula().molarMass();
    }

    /** How far the lesson's own molar masses are from conserving mass, relative to a term. */
    public double looseness() {
        return looseness;
    }

    /** With {@code generous}, a decimal that equals a datum may instead be one of the volume's flows or fractions, rounded. */
    public RoundedEquation claim(Equation equation, Map<Expr, TypedNumber> numerals, boolean generous) {
        List<Expr.Num> factors = new ArrayList<>();
        Map<Expr, Range> ranges = new IdentityHashMap<>();
        BiConsumer<Expr, Boolean> visit = (node, factor) -> {
            TypedNumber numeral = numerals.get(node);
            if (node instanceof Expr.Num number && numeral != null && number.value() > 0) {
                ranges.put(number, range(number.value(), numeral, generous));
                factors.addAll(factor ? List.of(number) : List.of());
            }
        };
        List.of(equation.left(), equation.right()).forEach(side -> numbers(side, false, visit));
        boolean crosses = equation.symbols().stream().anyMatch(this::isOfOtherKind);
        // A small whole number is a coefficient, unless something beside it goes between mass and moles.
        boolean weighed = crosses
                || (needsMolarMasses
                        && factors.stream()
                                .anyMatch(number -> !isExact(number.value())
                                        && (number.value() >= 10
                                                || (problem.isByMass()
                                                        && number.value() != Math.rint(number.value())))));
        // In an energy balance a molar mass multiplies a heat of formation, so its slack is a last resort.
        boolean thermal = equation.symbols().stream().anyMatch(SymbolFamily.MATERIAL::lacks);
        factors.removeIf(number -> thermal && (!generous || (number.value() < 10 && !hasLightSpecies)));
        // It may still be molar masses folded together, as in 8 kg of oxygen for each of hydrogen.
        boolean folded = generous && needsMolarMasses && problem.isByMass();
        if (weighed || folded) {
            for (Expr.Num number : factors) {
                ranges.put(number, asWeight(requireNonNull(ranges.get(number)), requireNonNull(numerals.get(number))));
            }
        }
        ranges.values().removeIf(range -> range.high() - range.low() <= 1e-13 * range.typed());
        if (ranges.isEmpty()) {
            wholeConstant(equation, numerals).ifPresent(number -> ranges.put(number, asRounded(number.value())));
        }
        boolean byElements =
                problem.isByMass() && problem.flowsheet().units().stream().anyMatch(ProcessUnit::isBalancedByElements);
        return new RoundedEquation(equation, ranges, weighed || byElements ? looseness : 0);
    }

    /** In what looks like a law of mass action with no symbol for K, the whole number that most likely stands for it. */
    private Optional<Expr.Num> wholeConstant(Equation equation, Map<Expr, TypedNumber> numerals) {
        if (problem.relations().stream().noneMatch(relation -> relation.rule().has(RelationRule.Trait.MASS_ACTION))
                || equation.symbols().stream().anyMatch(Quantity.EQUILIBRIUM_CONSTANT::names)
                || equation.residual()
                                .degreeIn(symbol -> Quantity.EXTENT.names(symbol)
                                        || symbol.indices().size() == 2)
                        < 2) {
            return Optional.empty();
        }
        List<Expr.Num> whole = new ArrayList<>();
        equation.residual().walk(node -> {
            if (node instanceof Expr.Num number
                    && numerals.containsKey(node)
                    && number.value() >= 0.5 / TypedNumber.MOST_ROUNDING
                    && !isExact(number.value())) {
                whole.add(number);
            }
        });
        return whole.stream()
                .max(Comparator.comparingInt(number ->
                        BigDecimal.valueOf(number.value()).stripTrailingZeros().precision()));
    }

    /** Its closing zeros may be no more than places. */
    private static Range asRounded(double whole) {
        double half = Math.min(
                TypedNumber.MOST_ROUNDING * whole,
                BigDecimal.valueOf(whole).stripTrailingZeros().ulp().doubleValue() / 2);
        return Range.around(whole, half);
    }

    /** Whether the symbol is in moles in a mass lesson, or the reverse. */
    private boolean isOfOtherKind(Symbol symbol) {
        if (SymbolFamily.MATERIAL.lacks(symbol)) {
            return false;
        }
        if (Quantity.EXTENT.names(symbol)) {
            return problem.isByMass();
        }
        if (Quantity.VOLUME_FLOW.names(symbol)) {
            return !problem.isByMass();
        }
        return !problem.flow().names(symbol) && !problem.fraction().names(symbol) && !Quantity.GENERATION.names(symbol);
    }

    private static void numbers(Expr expr, boolean factor, BiConsumer<Expr, Boolean> visit) {
        visit.accept(expr, factor);
        expr.operands()
                .forEach(operand ->
                        numbers(operand, expr instanceof Expr.Product || expr instanceof Expr.Quotient, visit));
    }

    private Range range(double value, TypedNumber numeral, boolean generous) {
        Range range = Range.around(value, 0);
        if (numeral.whole()) {
            return range;
        }
        Range rounded = Range.around(value, numeral.reach(value));
        if (!isExact(value)) {
            return rounded;
        }
        if (generous) {
            for (double meant : volumesValues()) {
                range = rounded.contains(meant) ? range.reaching(meant) : range;
            }
        }
        return range;
    }

    private List<Double> volumesValues() {
        List<Symbol> symbols = new ArrayList<>();
        volume.streams().forEach(stream -> symbols.addAll(QuotedData.symbolsOf(stream)));
        volume.reactions()
                .forEach(reaction -> symbols.addAll(variables.definitions().variables(reaction)));
        return symbols.stream()
                .filter(variables.definitions()::isDefined)
                .map(variables::reference)
                .toList();
    }

    /** For each decimal that equals a datum: the claim in which that one may be a rounding of anything. */
    public Map<Double, RoundedEquation> withOneDatumRounded(RoundedEquation claim, Map<Expr, TypedNumber> numerals) {
        Map<Double, RoundedEquation> claims = new TreeMap<>();
        for (Expr node : claim.equation().residual().nodes()) {
            TypedNumber numeral = numerals.get(node);
            if (node instanceof Expr.Num number
                    && number.value() > 0
                    && numeral != null
                    && !numeral.whole()
                    && isExact(number.value())) {
                double value = number.value();
                claims.put(value, claims.getOrDefault(value, claim).widened(number, numeral.reach(value)));
            }
        }
        return claims;
    }

    private Range asWeight(Range plain, TypedNumber numeral) {
        Range range = plain;
        double value = plain.typed();
        for (Weight weight : weights) {
            if (Math.abs(weight.known() - value) <= numeral.reach(value) + 1e-12 * value
                    && Math.abs(weight.inLesson() - value) <= 2 * TypedNumber.MOST_ROUNDING * value) {
                range = range.reaching(weight.inLesson());
            }
        }
        return range;
    }

    private boolean isExact(double value) {
        return !exact.subSet(value * (1 - 1e-12), true, value * (1 + 1e-12), true)
                .isEmpty();
    }
}
