package balancetutor.report.export.outline;

import balancetutor.message.Phrase;
import balancetutor.report.answers.PosedQuestion;
import balancetutor.report.answers.SolvedVariant;
import balancetutor.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a paper's points become its mark. An assignment's lessons count by their weights, whatever their points, so its paper must
 * say so wherever the plain sum of the points would give another mark.
 *
 * @param points each problem's
 * @param shares each problem's part of the mark, in per cent; empty where the points may just be added up
 */
record PaperMarks(List<Double> points, List<Double> shares) {
    /** @param weights by lesson id. Empty if no assignment is on the paper; otherwise any other lesson weighs 1, as it would in one. */
    static PaperMarks of(List<SolvedVariant> problems, Map<String, Double> weights) {
        List<Double> points = problems.stream()
                .map(problem -> PosedQuestion.total(PosedQuestion.in(problem)))
                .toList();
        List<Double> shares = inPerCent(IntStream.range(0, problems.size())
                .mapToObj(i -> points.get(i) == 0
                        ? 0
                        : weights.getOrDefault(problems.get(i).lesson().id(), 1.0))
                .toList());
        List<Double> bySum = inPerCent(points);
        boolean addsUp = weights.isEmpty()
                || shares.isEmpty()
                || IntStream.range(0, shares.size()).allMatch(i -> Math.abs(shares.get(i) - bySum.get(i)) < 1e-9);
        return new PaperMarks(points, addsUp ? List.of() : shares);
    }

    private static List<Double> inPerCent(List<Double> parts) {
        double all = parts.stream().mapToDouble(part -> part).sum();
        return all == 0
                ? List.of()
                : parts.stream().map(part -> 100 * part / all).toList();
    }

    /** For a problem's heading. */
    Phrase worth(int problem) {
        Phrase worth = PosedQuestion.worth(points.get(problem));
        return shares.isEmpty()
                ? worth
                : Phrase.of("paper.weighed").with("points", worth).with("share", shares.get(problem));
    }

    /** For the head of a student's copy. */
    Phrase inAll() {
        return Phrase.of(shares.isEmpty() ? "paper.in-all" : "paper.by-shares")
                .with("problems", points.size())
                .with(
                        "points",
                        PosedQuestion.worth(
                                points.stream().mapToDouble(each -> each).sum()));
    }

    /** For the key: the sum that gives the mark in per cent, with a letter for the points that each problem earned. */
    Optional<Phrase> formula(Words words) {
        String sum = IntStream.range(0, shares.size())
                .filter(i -> shares.get(i) > 0)
                .mapToObj(i -> words.plain(Phrase.of("paper.key.term")
                                .with("share", shares.get(i))
                                .with("number", i + 1)
                                .with("points", points.get(i)))
                        .replace(' ', '\u00a0'))
                .collect(Collectors.joining(" + "));
        return sum.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrase.of("paper.key.mark").with("sum", sum));
    }
}
