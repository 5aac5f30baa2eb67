package balancetutor.checking.steady;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import balancetutor.checking.Judgement;
import balancetutor.checking.Verdict;
import balancetutor.checking.steady.Sketch.Term;
import balancetutor.message.Status;
import balancetutor.model.Model;
import balancetutor.model.SignConvention;
import balancetutor.model.UnitGroups;
import balancetutor.model.balance.ControlVolume;
import balancetutor.process.ProcessUnit;
import balancetutor.solver.Solution;
import balancetutor.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Feeds generated equations to the checker, and keeps the score. */
final class Trial {
    final Map<Verdict, Integer> verdictsOfRight = new EnumMap<>(Verdict.class);
    final Map<Verdict, Integer> verdictsOfWrong = new EnumMap<>(Verdict.class);
    /** For each mistake: how often it was made, and how often named. */
    final Map<String, int[]> named = new TreeMap<>();

    final List<String> faults = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();

    /** Tries {@code count} right equations and as many wrong ones on the lesson. */
    void run(String id, Solution solution, int count, long seed) {
        Model model = solution.model();
        List<ControlVolume> volumes = new ArrayList<>(model.columns());
        volumes.removeIf(volume -> volume.isProcess() || volume.streams().isEmpty());
        UnitGroups.among(
                        model.flowsheet(),
                        model.flowsheet().units().stream().map(ProcessUnit::id).toList())
                .stream()
                .limit(2)
                .forEach(group -> volumes.add(ControlVolume.around(model.flowsheet(), group)));
        Random random = new Random(seed + id.hashCode());
        List<SignConvention> conventions =
                model.problem().isByMass() && !model.flowsheet().reactions().isEmpty()
                        ? List.of(SignConvention.values())
                        : List.of(SignConvention.MAGNITUDES);
        for (ControlVolume volume : volumes) {
            for (SignConvention signs : conventions) {
                run(
                        id,
                        new Typist(solution, volume, signs, random),
                        Math.max(1, count / volumes.size() / conventions.size()));
            }
        }
    }

    private void run(String id, Typist typist, int count) {
        Solution solution = typist.solution();
        Random random = typist.random();
        EquationChecker checker = new EquationChecker(solution, typist.volume(), typist.signs());
        List<Sketch> rights = new RightEquations(solution, typist.volume()).all();
        Map<String, List<Sketch>> wrongs = new TreeMap<>();
        for (Sketch right : rights) {
            for (WrongEquations.Made made : new WrongEquations(solution.problem(), typist.volume()).of(right)) {
                // A change that leaves the equation true is no mistake.
                if (made.sketch().misfit(solution.values()) > 1e-7 && right.misfit(solution.values()) < 1e-9) {
                    wrongs.computeIfAbsent(made.mistake(), code -> new ArrayList<>())
                            .add(made.sketch());
                }
            }
        }
        List<String> codes = List.copyOf(wrongs.keySet());
        String where = id + " " + typist.volume() + " " + typist.signs() + ": ";
        for (int i = 0; i < count && !rights.isEmpty(); i++) {
            Sketch right = any(rights, random);
            // Anything follows from a contradiction, so sums are no test where the data conflict.
            boolean sum = i % 3 == 2 && solution.status() != Status.INCONSISTENT;
            Judgement judgement = judge(checker, typist.type(sum ? combined(right, rights, random) : right, true));
            verdictsOfRight.merge(judgement.verdict(), 1, Integer::sum);
            if (judgement.verdict() != Verdict.CORRECT) {
                boolean fair =
                        judgement.verdict() == Verdict.REDUNDANT || (sum && judgement.verdict() == Verdict.RESULT);
                (fair ? doubts : faults).add(where + describe("right", judgement));
            }
            if (!codes.isEmpty()) {
                String code = any(codes, random);
                Sketch wrong = any(requireNonNull(wrongs.get(code)), random);
                score(where, code, judge(checker, typist.type(wrong, wrong.misfit(solution.values()) > 0.02)));
            }
        }
    }

    private void score(String where, String code, Judgement judgement) {
        verdictsOfWrong.merge(judgement.verdict(), 1, Integer::sum);
        int[] counts = named.computeIfAbsent(code, key -> new int[2]);
        counts[0]++;
        if (code.equals(judgement.mistake())) {
            counts[1]++;
        } else {
            (judgement.isCorrect() ? faults : doubts).add(where + describe(code, judgement));
        }
    }

    private static Judgement judge(EquationChecker checker, String text) {
        Judgement judgement = checker.judge(text, List.of());
        assertThat(Words.english().plain(judgement.message()).replace(text, ""))
                .as(text)
                .doesNotContainPattern("\\{[a-z][a-zA-Z]+}[ .,]");
        return judgement;
    }

    private static String describe(String made, Judgement judgement) {
        return made + " -> " + judgement.verdict().code() + " " + Objects.requireNonNullElse(judgement.mistake(), "")
                + "   " + judgement.input();
    }

    /** The sum of two right equations in the same unit, one of them perhaps doubled or subtracted. */
    private static Sketch combined(Sketch first, List<Sketch> rights, Random random) {
        Sketch second = any(
                rights.stream()
                        .filter(other -> unitOf(other).equals(unitOf(first)))
                        .toList(),
                random);
        double weight = any(List.of(1.0, -1.0, 2.0), random);
        List<Term> terms = new ArrayList<>(first.terms());
        second.terms().forEach(term -> terms.add(term.numbered(weight * term.number())));
        return new Sketch(Sketch.Kind.COMBINATION, "", terms);
    }

    private static String unitOf(Sketch sketch) {
        return sketch.terms().stream()
                .map(term -> !term.perMolarMass().isEmpty()
                        ? "n"
                        : term.first().name().replace("G", "m").replace("extent", "n"))
                .distinct()
                .sorted()
                .collect(Collectors.joining());
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    double shareNamed() {
        return named.values().stream().mapToDouble(counts -> counts[1]).sum()
                / named.values().stream().mapToDouble(counts -> counts[0]).sum();
    }

    String report() {
        StringBuilder report = new StringBuilder("right: " + verdictsOfRight + "\nwrong: " + verdictsOfWrong + "\n");
        named.forEach((code, counts) ->
                report.append(String.format(Locale.ROOT, "%-22s %6d of %6d named%n", code, counts[1], counts[0])));
        return report.append(String.format(Locale.ROOT, "named in all: %.2f %%", 100 * shareNamed()))
                .toString();
    }
}
