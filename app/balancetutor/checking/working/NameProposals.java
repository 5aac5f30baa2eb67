package balancetutor.checking.working;

import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.process.Problem;
import balancetutor.process.Quantity;
import balancetutor.process.RequestedResult;
import balancetutor.process.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Proposes a meaning for names that have none yet. It is only ever a proposal: a name means nothing until the learner says so. */
record NameProposals(Plant plant, Knowledge known, Names names, List<RequestedResult> asked) {
    private static final int MOST_TRIED = 3000;

    /** For each word, what it must stand for if the chains are to be true. Empty unless there is one likely answer. */
    Map<String, Expr> forUnknown(List<String> words, List<Chain> chains) {
        List<Symbol> candidates = unnamed(words.size() == 1);
        List<List<Symbol>> choices = List.of(List.of());
        for (int i = 0; i < words.size() && choices.size() * candidates.size() <= MOST_TRIED; i++) {
            choices = choices.stream()
                    .flatMap(choice -> candidates.stream()
                            .filter(each -> !choice.contains(each))
                            .map(each -> Knowledge.appended(choice, each)))
                    .toList();
        }
        List<List<Symbol>> fitting = choices.stream()
                .filter(choice -> choice.size() == words.size() && holds(words, choice, chains))
                .toList();
        Map<String, Expr> meanings = new LinkedHashMap<>();
        onlyBest(
                        fitting,
                        choice -> IntStream.range(0, words.size())
                                .map(i -> likeness(words.get(i), choice.get(i)))
                                .sum())
                .ifPresent(choice ->
                        IntStream.range(0, words.size()).forEach(i -> meanings.put(words.get(i), choice.get(i))));
        return meanings;
    }

    /** What an aside with this value probably is. */
    Optional<Expr> forAside(String word, double value) {
        List<Expr> candidates = new ArrayList<>(unnamed(true));
        asked.stream()
                .map(RequestedResult::expression)
                .filter(each -> !candidates.contains(each))
                .forEach(candidates::add);
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        candidates.removeIf(each -> !isNear(each.evaluate(point), value));
        return onlyBest(candidates, each -> each instanceof Symbol symbol ? likeness(word, symbol) : 1)
                .map(NameProposals::unconverted);
    }

    /** A result without the factor that the reader put in for its unit. The author's own numbers have a text. */
    private static Expr unconverted(Expr result) {
        Predicate<Expr> isFactor =
                part -> part instanceof Expr.Num number && number.text().isEmpty();
        if (result instanceof Expr.Quotient quotient && isFactor.test(quotient.denominator())) {
            return quotient.numerator();
        }
        return result instanceof Expr.Product product
                ? Expr.product(
                        product.factors().stream().filter(isFactor.negate()).toList())
                : result;
    }

    /** Whether this has the value of something that is asked and has no symbol, such as a conversion per pass. */
    boolean isAskedResult(Expr meaning) {
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        double value = meaning.evaluate(point);
        return asked.stream()
                .map(RequestedResult::expression)
                .anyMatch(each -> each.symbols().size() > 1 && isNear(each.evaluate(point), value));
    }

    private static boolean isNear(double truth, double value) {
        return Math.abs(truth - value) <= 2e-3 * Math.abs(value);
    }

    private static <T> Optional<T> onlyBest(List<T> options, ToIntFunction<T> score) {
        int best = options.stream().mapToInt(score).max().orElse(0);
        List<T> leading = options.stream()
                .filter(option -> score.applyAsInt(option) == best)
                .toList();
        return leading.size() == 1 ? Optional.of(leading.get(0)) : Optional.empty();
    }

    private List<Symbol> unnamed(boolean withParts) {
        Problem problem = plant.problem();
        Set<Symbol> symbols = new LinkedHashSet<>();
        for (Stream stream : problem.flowsheet().streams()) {
            symbols.add(problem.measures().flow().at(stream.id()));
            for (String species : problem.measures().listed(stream)) {
                if (withParts && !stream.isPure()) {
                    symbols.addAll(List.of(
                            problem.flow().at(stream.id(), species),
                            problem.measures().share(stream, species)));
                }
            }
        }
        plant.coordinates.variables().stream()
                .filter(symbol -> withParts && plant.coordinates.definitions().isDefined(symbol))
                .forEach(symbols::add);
        symbols.removeIf(symbol -> names.of(symbol).isPresent());
        return List.copyOf(symbols);
    }

    private boolean holds(List<String> words, List<Symbol> choice, List<Chain> chains) {
        ToDoubleFunction<Symbol> point = plant.coordinates.point(known.scale());
        ToDoubleFunction<Symbol> supposed = symbol ->
                point.applyAsDouble(symbol.indices().isEmpty() ? choice.get(words.indexOf(symbol.name())) : symbol);
        return chains.stream()
                .flatMap(chain -> chain.read().stream())
                .map(link -> link.equation().map(side -> names.expand(side, new Names.Expansion())))
                .allMatch(equation -> equation.holds(supposed, 1e-3));
    }

    /** D is likelier the distillate than the bottoms, and n6 of stream 6. */
    private int likeness(String word, Symbol symbol) {
        String id = Quantity.streamOf(symbol);
        if (id == null) {
            return 0;
        }
        String species = Quantity.speciesOf(symbol);
        String initial = word.substring(0, 1).toLowerCase(Locale.ROOT);
        boolean begins = Arrays.stream((plant.solution.flowsheet().stream(id).name() + " " + id)
                        .toLowerCase(Locale.ROOT)
                        .split(" "))
                .anyMatch(part -> part.startsWith(initial));
        return (begins && species == null ? 2 : 0)
                + (word.contains(id) ? 1 : 0)
                + (species != null && word.contains(species) ? 1 : 0)
                + (symbol.name().equals(initial) ? 1 : 0);
    }
}
