package balancetutor.checking;

import balancetutor.algebra.Span;
import balancetutor.message.Phrase;
import balancetutor.notation.TypedEquation;
import balancetutor.notation.TypedLine;
import balancetutor.notation.UnreadableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The verdict on a line of several equations, such as a = b = c: that of its first false link, or else of its best. */
record ChainVerdict(VolumeChecker checker, String text, List<Judgement> accepted) {
    private static final int MOST_LINKS = 12;

    /** From the best to the least. */
    private static final List<Verdict> WORTH =
            List.of(Verdict.CORRECT, Verdict.ELSEWHERE, Verdict.INEXACT, Verdict.RESULT, Verdict.REDUNDANT);

    Judgement of(TypedLine line) throws UnreadableException {
        List<TypedEquation> links = line.links();
        if (links.size() > MOST_LINKS) {
            throw UnreadableException.at(
                    text,
                    new Span(0, text.length()),
                    Phrase.of("notation.long-chain").with("limit", MOST_LINKS),
                    List.of());
        }
        List<Judgement> judgements = new ArrayList<>();
        for (TypedEquation link : links) {
            Judgement judgement = checker.judge(text, link, accepted);
            if (!WORTH.contains(judgement.verdict())) {
                return links.size() == 1
                        ? judgement
                        : judgement.saying(Phrase.of("check.in-link")
                                .with("equation", link.equation())
                                .then(judgement.message()));
            }
            judgements.add(judgement);
        }
        Judgement best =
                Collections.min(judgements, Comparator.comparingInt(judgement -> WORTH.indexOf(judgement.verdict())));
        List<Judgement> withBest = new ArrayList<>(accepted);
        withBest.add(best);
        for (int i = judgements.indexOf(best) + 1; i < links.size(); i++) {
            if (judgements.get(i).isCorrect()
                    && checker.judge(text, links.get(i), withBest).isCorrect()) {
                return best.saying(best.message()
                        .then(Phrase.of("check.further-link")
                                .with("equation", links.get(i).equation())));
            }
        }
        return best;
    }
}
