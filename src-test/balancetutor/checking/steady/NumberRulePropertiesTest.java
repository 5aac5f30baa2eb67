package balancetutor.checking.steady;

import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Gradient;
import balancetutor.algebra.Symbol;
import balancetutor.checking.Cases;
import balancetutor.checking.Judgement;
import balancetutor.lesson.InvalidLessonException;
import balancetutor.lesson.Lesson;
import balancetutor.method.Formulation;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Datum;
import balancetutor.process.Quantity;
import balancetutor.process.SymbolFamily;
import balancetutor.solver.Problems;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rule for numbers, over every balance, relation, equilibrium and design equation of every bundled lesson, with values put in
 * as on paper. For a long run, add {@code -Drounds=40}.
 */
class NumberRulePropertiesTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w\\[,.])\\d+(?:\\.\\d+)?");

    /** A right equation with some of its symbols put in as numbers of three figures, and how far that rounding can move it. */
    private record Worked(Equation equation, double slack) {}

    private record Sheet(Solution solution, EquationChecker checker, Random random) {
        Judgement judge(Equation equation) {
            return judge(checker.notation().spell(equation));
        }

        Judgement judge(String text) {
            return checker.judge(text, List.of());
        }

        double valueOf(Expr expr) {
            return expr.evaluate(solution.values()::at);
        }

        /** Two unknowns stay, so that it is no bare result. */
        Worked worked(Equation right) {
            List<Symbol> unknowns = new ArrayList<>(right.symbols().stream()
                    .filter(symbol -> !solution.isGiven(symbol)
                            && (SymbolFamily.MATERIAL.has(symbol) || Quantity.isCondition(symbol))
                            && !Quantity.isConstant(symbol))
                    .toList());
            Collections.shuffle(unknowns, random);
            List<Symbol> kept = unknowns.subList(0, Math.min(2, unknowns.size()));
            Map<Symbol, Expr> numbers = new HashMap<>();
            double slack = 0;
            Map<Symbol, Double> slopes = Gradient.of(right.residual(), solution.values()::at);
            for (Symbol symbol : right.symbols()) {
                double value = valueOf(symbol);
                if (!kept.contains(symbol) && value != 0 && random.nextInt(3) > 0) {
                    numbers.put(symbol, figures(value, 3));
                    slack += Math.abs(slopes.getOrDefault(symbol, 0.0))
                            * (Math.pow(10, Math.floor(Math.log10(Math.abs(value))) - 2) + handbooks(symbol, value));
                }
            }
            return new Worked(right.substitute(symbol -> numbers.getOrDefault(symbol, symbol)), slack);
        }
    }

    /** Another handbook's figure for a property is no mistake. */
    private static double handbooks(Symbol symbol, double value) {
        return SymbolFamily.MATERIAL.has(symbol) || Quantity.isCondition(symbol) ? 0 : 0.004 * Math.abs(value);
    }

    /** As a name, so that it is typed with its closing zeros. */
    private static Expr figures(double value, int count) {
        BigDecimal rounded = new BigDecimal(Math.abs(value)).round(new MathContext(count));
        Expr number = Symbol.of(rounded.setScale(Math.max(0, rounded.scale() + count - rounded.precision()))
                .toPlainString());
        return value < 0 ? number.negated() : number;
    }

    static List<String> lessons() throws InvalidLessonException {
        return CheckerPropertiesTest.lessons();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void roundingPaddingAndSmallMistakes(String id) throws InvalidLessonException {
        Solution solution = CheckerPropertiesTest.solve(id);
        Model model = solution.model();
        List<String> faults = new ArrayList<>();
        Random random = new Random(id.hashCode());
        for (ControlVolume volume : model.columns()) {
            Sheet sheet = new Sheet(solution, new EquationChecker(solution, volume, SignConvention.MAGNITUDES), random);
            for (ProcessEquation each : Formulation.inFractions(model).equations(volume)) {
                Equation right = MistakeCandidate.frozen(each.equation());
                for (int round = 0;
                        round < ROUNDS
                                && solution.isSolved()
                                && solution.setAside().isEmpty()
                                && sheet.judge(right).isCorrect();
                        round++) {
                    tryOn(sheet, right, faults);
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    private static void tryOn(Sheet sheet, Equation right, List<String> faults) {
        Worked worked = sheet.worked(right);
        String text = sheet.checker.notation().spell(worked.equation);
        Judgement judgement = sheet.judge(text);
        // What is left may be data in other symbols, as the one species of a pure feed is.
        if (!judgement.isCorrect() && !judgement.message().key().equals("check.data")) {
            faults.add(
                    sheet.solution.problem().given().get(0) + " rounded is " + Cases.outcome(judgement) + ": " + text);
        }
        String[] sides = text.split(" = ", -1);
        for (String padded :
                List.of("0 + " + sides[0] + " = " + sides[1] + " + 0", "1*(" + sides[0] + ") = (" + sides[1] + ")/1")) {
            if (!Cases.outcome(sheet.judge(padded)).equals(Cases.outcome(judgement))) {
                faults.add("padding matters: " + padded);
            }
        }
        // One side is off by 0.5 to 3 %. Where that is less than the rounding allows, nobody could tell.
        double share = (0.005 + 0.025 * sheet.random.nextDouble()) * (sheet.random.nextBoolean() ? 1 : -1);
        if (Math.abs(share * sheet.valueOf(right.right()))
                > worked.slack + 1e-4 * Math.abs(sheet.valueOf(right.right()))) {
            Judgement mistaken = sheet.judge(
                    new Equation(worked.equation.left(), figures(1 + share, 5).times(worked.equation.right())));
            if (mistaken.isCorrect()) {
                faults.add("a mistake is accepted: " + mistaken.input());
            }
            givenAway(sheet, mistaken).ifPresent(faults::add);
        }
    }

    /** A figure in the message that the learner did not type, and that is an unknown's value and no datum's. */
    private static Optional<String> givenAway(Sheet sheet, Judgement judgement) {
        String message = Words.english().plain(judgement.message());
        List<Double> data =
                sheet.solution.problem().given().stream().map(Datum::value).toList();
        return FIGURE.matcher(message)
                .results()
                .map(MatchResult::group)
                .filter(figure ->
                        figure.replace(".", "").replaceFirst("^0+", "").length() > 2
                                && !judgement.input().contains(figure))
                .map(Double::valueOf)
                .filter(figure -> data.stream().noneMatch(datum -> Math.abs(datum / figure - 1) < 2e-3))
                .filter(figure -> sheet.solution.values().all().values().stream()
                        .anyMatch(value -> Math.abs(Math.abs(value) / figure - 1) < 2e-3))
                .findFirst()
                .map(figure -> figure + " is given away: " + judgement.input() + " → " + message);
    }

    @Test
    void theLessonsHaveEveryTypeOfRelationThatACourseStartsWith() throws InvalidLessonException {
        Set<String> types = new HashSet<>();
        for (Lesson lesson : Problems.steadyLessons()) {
            lesson.problem()
                    .relations()
                    .forEach(relation -> types.add(relation.rule().getClass().getSimpleName()));
        }
        assertThat(types)
                .contains(
                        "Conversion",
                        "Yield",
                        "Selectivity",
                        "Excess",
                        "Ratio",
                        "Recovery",
                        "Analysis",
                        "Equilibrium",
                        "DesignEquations");
    }
}
