package balancetutor.tutor.stages.count;

import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Quantity;
import balancetutor.solver.count.CountReasons;
import balancetutor.solver.count.CountRow;
import balancetutor.solver.count.FullCount;
import balancetutor.tutor.Feedback;
import java.util.List;
import java.util.function.ToIntFunction;

/** The known mistakes of the full count, found by the number that each would give. */
record CountMistakes(FullCount count) {
    private record Miscount(String mistake, String key, int number) {}

    Feedback explain(CountRow row, int typed) {
        if (!count.repeated(row).isEmpty()
                && typed == count.of(row) + count.repeated(row).size()) {
            return Feedback.wrong(
                    "counted-dependent",
                    count.whyRepeated(count.repeated(row).get(0)).then(Phrase.of("count.not-counted")));
        }
        return miscounts(row).stream()
                .filter(miscount -> miscount.number() == typed)
                .findFirst()
                .map(miscount -> Feedback.wrong(miscount.mistake(), Phrase.of("count.slip." + miscount.key())))
                .orElse(Feedback.wrong(
                        "other",
                        Phrase.of(typed > count.of(row) ? "count.too-many" : "count.too-few")
                                .then(new CountReasons(count).rule(row))));
    }

    private List<Miscount> miscounts(CountRow row) {
        int right = count.of(row);
        int streams = count.flowsheet().streams().size();
        int units = count.flowsheet().units().size();
        return switch (row) {
            case STREAM_VARIABLES ->
                List.of(
                        new Miscount("counted-dependent", "all-fractions", right + streams),
                        new Miscount("forgot-conditions", "no-conditions", streams * count.species()),
                        new Miscount("forgot-absent-species", "only-present", right - count.absent()),
                        new Miscount("other", "heat-too-soon", right + count.of(CountRow.HEAT_AND_WORK)),
                        new Miscount("other", "no-flow", right - streams),
                        new Miscount("other", "one-stream", count.perStream()));
            case HEAT_AND_WORK -> List.of(new Miscount("forgot-conditions", "no-heat", 0));
            case BALANCES ->
                List.of(
                        new Miscount(
                                "reacting-as-conserved",
                                "species-react",
                                overUnits(unit -> count.keepsComposition(unit) ? 1 : count.speciesIn(unit))),
                        new Miscount(
                                "counted-dependent",
                                "dependent-reactions",
                                right - overUnits(unit -> unit.reactions().size() - count.independentReactions(unit))),
                        new Miscount(
                                "counted-dependent",
                                "total-as-well",
                                right + overUnits(unit -> count.keepsComposition(unit) ? 0 : 1)));
            case COMPOSITIONS ->
                List.of(new Miscount(
                        "counted-dependent",
                        "all-compositions",
                        right
                                + overUnits(unit -> count.keepsComposition(unit)
                                        ? count.flowsheet().outlets(unit.id()).size()
                                        : 0)));
            case ENERGY ->
                List.of(
                        new Miscount("forgot-energy-balance", "no-energy", 0),
                        new Miscount("counted-dependent", "overall-energy", units > 1 ? right + 1 : right));
            case EQUALITIES -> List.of(new Miscount("counted-dependent", "equal-streams", equatedVariables()));
            case GIVEN ->
                List.of(
                        new Miscount("forgot-absent-species", "no-absent", right - count.absent()),
                        new Miscount("counted-dependent", "last-fraction", right + fullyKnownStreams()),
                        new Miscount("other", "relation-as-given", right + count.of(CountRow.RELATIONS)));
            case RELATIONS -> List.of(new Miscount("other", "no-relations", 0));
            case LEFT -> List.of(new Miscount("other", "backwards", -right));
        };
    }

    private int overUnits(ToIntFunction<ProcessUnit> number) {
        return count.flowsheet().units().stream().mapToInt(number).sum();
    }

    private int equatedVariables() {
        return (int) count.counted(CountRow.EQUALITIES).stream()
                .flatMap(each -> each.residual().symbols().stream())
                .distinct()
                .count();
    }

    private int fullyKnownStreams() {
        return (int) count.flowsheet().streams().stream()
                .filter(stream -> count.material().model().givenOn(stream).stream()
                                .filter(datum -> Quantity.isFraction(datum.symbol()))
                                .count()
                        >= stream.species().size() - 1)
                .count();
    }
}
