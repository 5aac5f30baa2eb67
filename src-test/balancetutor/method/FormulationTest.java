package balancetutor.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import balancetutor.algebra.BracketNotation;
import balancetutor.algebra.Equation;
import balancetutor.algebra.Expr;
import balancetutor.algebra.Symbol;
import balancetutor.algebra.SyntaxException;
import balancetutor.lesson.LessonSource;
import balancetutor.lesson.course.Course;
import balancetutor.model.Composition;
import balancetutor.model.Definitions;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.UnitGroups;
import balancetutor.model.balance.ControlVolume;
import balancetutor.model.balance.ProcessEquation;
import balancetutor.process.Problem;
import balancetutor.process.Stream;
import balancetutor.solver.Problems;
import balancetutor.solver.Solver;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The figures for paracetamol are those of the teaching article, with aminophenol's balance counted in Global. */
class FormulationTest {
    private final Model model = Solver.modelOf(Problems.bundled("paracetamol"));
    private final Formulation formulation = Formulation.inFractions(model);

    @Test
    void theTableOfParacetamol() {
        assertThat(FreedomColumn.table(formulation).stream().map(FormulationTest::counts))
                .containsExactly(
                        "R1 10 4 1 2 3 0",
                        "R2 12 6 0 1 2 3",
                        "D 6 2 0 2 0 2",
                        "Global 18 7 1 5 5 0",
                        "Process 23 12 1 5 5 0");
    }

    @Test
    void paracetamolHasSeventeenEquationsOnceWaterIsDiscarded() {
        assertThat(formulation.discards().favourite()).isEqualTo("W");
        assertThat(formulation.discarded(model.flowsheet().stream("7"))).hasToString("x[7,AA]");
        assertThat(formulation.discarded(model.flowsheet().reaction("2"))).hasToString("G[2,AA]");
        assertThat(List.of("R1", "R2", "D", "Process").stream()
                        .map(id -> formulation.equations(model.volume(id)).size()))
                .containsExactly(7, 8, 2, 17);
        assertThat(formulation.equations(model.volume("R1")).stream()
                        .map(each -> formulation.written(each.equation()).toString()))
                .containsExactly(
                        "m[1] + m[5] = m[2]",
                        "m[1]*x[1,N] - G[1,N] = m[2]*x[2,N]",
                        "G[1,AP] = m[2]*x[2,AP]",
                        "m[5] - G[1,H] = 0",
                        "G[1,N] = 0.9*m[1]*x[1,N]",
                        "G[1,H]/(2*M[H]) = G[1,N]/M[N]",
                        "G[1,AP]/M[AP] = G[1,N]/M[N]");
    }

    @Test
    void aSplitterHasOneBalanceAndItsEqualCompositionsLessThoseGivenAgain() {
        Model splitter = Solver.modelOf(Problems.of(
                "kg", "S splitter", "1 >S A B C; 2 S> A B C; 3 S> A B C", "'given': {'x[1,A]': 0.3, 'x[3,A]': 0.3}"));

        assertThat(counts(FreedomColumn.of(Formulation.inFractions(splitter), splitter.volume("S"))))
                .isEqualTo("S 9 1 0 2 3 3");
    }

    @Test
    void aReactorWithNoReactionsCountsItsIndependentElements() {
        Model cracker = Solver.modelOf(
                Problems.of("mol", "R reactor", "1 >R C4H8 I; 2 R> C4H8 C2H4 I", "'given': {'n[1]': 1}"));

        assertThat(cracker.balances().conserved(cracker.volume("R")).stream()
                        .map(balance -> balance.origin().subject()))
                .containsExactly("C", "I");
    }

    /** At a state that solves nothing, each equation misses by as much in fractions as in species flows. */
    @Test
    void theTwoFormsOfEveryEquationAgree() {
        for (LessonSource source : Course.bundled()) {
            Model lesson = Solver.modelOf(Problems.read(source.text()));
            Problem problem = lesson.problem();
            ToDoubleFunction<Symbol> anyFlow = symbol -> new SplittableRandom(symbol.hashCode()).nextDouble(1, 9);
            ToDoubleFunction<Symbol> state = new Definitions(problem, Composition.SPECIES_FLOWS, true)
                    .extend(symbol -> {
                        Stream stream =
                                symbol.indices().size() == 1 && problem.flow().names(symbol)
                                        ? problem.flowsheet().stream(symbol.index(0))
                                        : null;
                        return stream == null
                                ? anyFlow.applyAsDouble(symbol)
                                : stream.species().stream()
                                        .mapToDouble(each -> anyFlow.applyAsDouble(
                                                problem.flow().at(stream.id(), each)))
                                        .sum();
                    });
            Formulation inFractions = Formulation.inFractions(lesson);
            for (ControlVolume volume : lesson.columns()) {
                for (ProcessEquation each : inFractions.equations(volume)) {
                    Expr residual = each.equation().residual();
                    assertThat(inFractions.written(each.equation()).residual().evaluate(state))
                            .as("%s: %s", source.file(), each)
                            .isCloseTo(residual.evaluate(state), within(1e-11 * residual.magnitude(state)));
                }
            }
        }
    }

    @Test
    void signedGenerationsAreNegativeForWhatIsUsedUp() throws SyntaxException {
        Equation signed =
                SignConvention.SIGNED.translate(BracketNotation.equation("m[5] - G[1,H] = G[1,W]"), model.flowsheet());

        assertThat(signed).hasToString("m[5] + G[1,H] = G[1,W]");
    }

    @Test
    void groupsAreConnected() {
        assertThat(UnitGroups.among(model.flowsheet(), List.of("R1", "R2", "D")))
                .containsExactly(List.of("R1", "R2"), List.of("R2", "D"));
    }

    private static String counts(FreedomColumn column) {
        return column.volume().id()
                + column.rows().stream().map(row -> " " + column.count(row)).collect(Collectors.joining());
    }
}
