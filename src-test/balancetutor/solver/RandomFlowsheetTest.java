package balancetutor.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import balancetutor.message.Diagnostic;
import balancetutor.message.Mention;
import balancetutor.message.Status;
import balancetutor.method.CommonestSpecies;
import balancetutor.method.Discards;
import balancetutor.method.Formulation;
import balancetutor.model.Composition;
import balancetutor.model.Model;
import balancetutor.process.Stream;
import balancetutor.solver.Facts.Fact;
import balancetutor.solver.flows.SolvedValues;
import balancetutor.solver.sequential.Acceleration;
import balancetutor.solver.sequential.SequentialMethod;
import balancetutor.solver.sequential.SequentialRun;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Properties of flowsheets that are built backwards from a known solution. {@code -Dflowsheets=3000} runs more of them. */
@Tag("slow")
class RandomFlowsheetTest {
    private static final int COUNT = Integer.getInteger("flowsheets", 40);

    @Test
    void theKnownSolutionIsRecovered() {
        forEach(false, lesson -> assertRecovered(solve(lesson.text()), lesson.truth));
    }

    @Test
    void orderAndNamesChangeNoValue() {
        forEach(false, lesson -> {
            UnaryOperator<String> rename = text -> Pattern.compile("\\b([scUr])(\\d+)\\b")
                    .matcher(text)
                    .replaceAll(id -> "_" + (99 - Integer.parseInt(id.group(2))) + id.group(1));
            Map<String, Double> renamed = new HashMap<>();
            lesson.truth.forEach((symbol, value) -> renamed.put(rename.apply(symbol), value));
            Solution other =
                    solve(rename.apply(lesson.text(lesson.chosen, list -> Collections.shuffle(list, lesson.random))));
            assertRecovered(other, renamed);
            assertThat(other.status()).isEqualTo(solve(lesson.text()).status());
        });
    }

    @Test
    void theItineraryCanBeFollowedWhateverIsDiscarded() {
        forEach(false, lesson -> {
            Solution solution = solve(lesson.text());
            if (solution.isSolved()) {
                Replay.check(solution);
                for (Composition composition : Composition.values()) {
                    Replay.check(solution, anyDiscards(solution.model(), composition, lesson.random));
                }
            }
        });
    }

    @Test
    void theTwoMethodsAgree() {
        forEach(true, lesson -> {
            Solution solution = solve(lesson.text());
            assertRecovered(solution, lesson.truth);
            for (Acceleration acceleration : Acceleration.values()) {
                SequentialRun run = SequentialMethod.run(solution.model(), acceleration);
                // A unit that holds an outlet in proportion to one of its inlets can make simple passes diverge.
                if (acceleration == Acceleration.BROYDEN || run.status() == Status.SOLVED) {
                    assertThat(run.status())
                            .as("with %s", codes(run.solution()))
                            .isEqualTo(Status.SOLVED);
                    assertValues(run.values(), lesson.truth);
                } else {
                    assertThat(codes(run.solution())).containsExactly("not-converged");
                }
            }
        });
    }

    @Test
    void theSequentialMethodIsRightOrSaysThatItCannotTell() {
        forEach(false, lesson -> {
            Solution solution = solve(lesson.text());
            SequentialRun run = SequentialMethod.run(solution.model(), Acceleration.BROYDEN);
            if (run.status() != Status.SOLVED) {
                assertThat(run.diagnostics()).anyMatch(Diagnostic::isError);
            } else if (solution.isSolved()) {
                assertValues(run.values(), lesson.truth);
            }
        });
    }

    @Test
    void withOneDatumLessItIsMissedOrABasisIsAssumed() {
        forEach(false, lesson -> {
            List<Fact> fewer = new ArrayList<>(lesson.chosen);
            Fact removed = fewer.remove(lesson.random.nextInt(fewer.size()));
            Solution solution = solve(lesson.text(fewer, list -> {}));
            if (fewer.stream().anyMatch(Fact::setsScale) || removed.measures().size() > 1) {
                assertThat(codes(solution)).contains("missing-data");
                assertThat(solution.status()).isEqualTo(Status.UNDERSPECIFIED);
            } else if (solve(lesson.text()).isSolved()) {
                assertThat(codes(solution)).containsExactly("basis-assumed");
                Replay.check(solution);
                double factor = 100
                        / lesson.truth.get(solution.problem().basis().symbol().toString());
                Map<String, Double> scaled = new HashMap<>(lesson.truth);
                scaled.replaceAll((symbol, value) -> symbol.matches("[xy].*") ? value : factor * value);
                assertValues(solution.values(), scaled);
            }
        });
    }

    @Test
    void oneTrueDatumMoreIsRedundant() {
        forEach(
                false,
                lesson -> oneFlowMore(lesson, 1).ifPresent(solution -> {
                    assertRecovered(solution, lesson.truth);
                    assertThat(codes(solution)).contains("redundant-data");
                    if (solution.isSolved()) {
                        Replay.check(solution);
                    }
                }));
    }

    @Test
    void oneFalseDatumMoreIsAConflict() {
        forEach(
                false,
                lesson -> oneFlowMore(lesson, 1.3).ifPresent(solution -> {
                    // Another datum may be so sensitive that moving it by less than 0.5 % mends everything.
                    assertThat(codes(solution)).containsAnyOf("conflicting-data", "redundant-data");
                    assertThat(solution.setAside()).hasSize(1);
                    assertThat(solution.status() == Status.INCONSISTENT)
                            .isEqualTo(codes(solution).contains("conflicting-data"));
                }));
    }

    private static Optional<Solution> oneFlowMore(RandomLesson lesson, double factor) {
        List<String> flows = new ArrayList<>(lesson.truth.keySet());
        flows.removeIf(symbol -> !symbol.matches("[mn]\\[\\w+]"));
        lesson.chosen.forEach(fact -> flows.remove(fact.symbol()));
        Collections.shuffle(flows, lesson.random);
        return flows.stream().findFirst().map(flow -> {
            List<Fact> more = new ArrayList<>(lesson.chosen);
            more.add(lesson.facts.given(flow, factor));
            return solve(lesson.text(more, list -> {}));
        });
    }

    private static Formulation anyDiscards(Model model, Composition composition, Random random) {
        Map<Discards.Family, String> chosen = new HashMap<>();
        for (Stream stream : model.flowsheet().streams()) {
            chosen.put(
                    new Discards.Family(Discards.Of.STREAM, stream.id()),
                    any(stream.species(), composition == Composition.SPECIES_FLOWS, random));
        }
        model.flowsheet()
                .reactions()
                .forEach(reaction -> chosen.put(
                        new Discards.Family(Discards.Of.REACTION, reaction.id()),
                        any(reaction.species(), false, random)));
        model.columns()
                .forEach(volume -> chosen.put(
                        new Discards.Family(Discards.Of.BALANCES, volume.id()), any(volume.species(), true, random)));
        return new Formulation(
                model, composition, new Discards(model, new CommonestSpecies(model.flowsheet()), chosen));
    }

    private static String any(Collection<String> species, boolean orTotal, Random random) {
        int pick = random.nextInt(species.size() + (orTotal ? 1 : 0));
        return pick == species.size() ? Discards.TOTAL : List.copyOf(species).get(pick);
    }

    /** Data that fix the plant locally may allow a second solution; the known one must then be among those named. */
    private static void assertRecovered(Solution solution, Map<String, Double> truth) {
        Diagnostic several = solution.diagnostics().stream()
                .filter(each -> each.printedCode().equals("multiple-solutions"))
                .findFirst()
                .orElse(null);
        if (several == null) {
            assertThat(solution.status()).as("with %s", codes(solution)).isEqualTo(Status.SOLVED);
            assertValues(solution.values(), truth);
        } else {
            double wanted = truth.get(several.items().get(0));
            assertThat(((Mention.Several) several.message().mentions().get("values")).items())
                    .anyMatch(value -> Math.abs(((Mention.Amount) value).value() / wanted - 1) < 1e-6);
        }
    }

    private static void assertValues(SolvedValues values, Map<String, Double> truth) {
        Map<String, Double> found = values.all();
        truth.forEach(
                (symbol, value) -> assertThat(found.get(symbol)).as(symbol).isCloseTo(value, withinPercentage(1e-4)));
    }

    private static List<String> codes(Solution solution) {
        return solution.diagnostics().stream().map(Diagnostic::printedCode).toList();
    }

    private static Solution solve(String text) {
        return Solver.solve(Problems.read(text));
    }

    private static void forEach(boolean forward, Consumer<RandomLesson> property) {
        List<String> failures = new ArrayList<>();
        for (long seed = 0; seed < COUNT; seed++) {
            try {
                property.accept(RandomLesson.draw(seed, forward));
            } catch (AssertionError | RuntimeException e) {
                failures.add("seed " + seed + ": " + e.toString().replaceAll("\\s+", " "));
            }
        }
        assertThat(String.join("\n", failures)).isEmpty();
    }
}
