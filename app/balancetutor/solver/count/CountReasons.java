package balancetutor.solver.count;

import balancetutor.algebra.Expr;
import balancetutor.message.Mention;
import balancetutor.message.Phrase;
import balancetutor.process.ProcessUnit;
import java.util.List;

/** Explains each row of a full count in words. */
public record CountReasons(FullCount count) {
    /** The rule for counting the row, without its answer. */
    public Phrase rule(CountRow row) {
        return Phrase.of("count.rule." + row.key()
                + (row == CountRow.STREAM_VARIABLES && !count.scope().hasConditions() ? "-material" : ""));
    }

    /** How the row's number is made up in this problem. */
    public Phrase of(CountRow row) {
        int number = count.of(row);
        Phrase phrase = switch (row) {
            case STREAM_VARIABLES ->
                Phrase.of("count.made.streamVariables" + (count.scope().hasConditions() ? "" : "-material"))
                        .with("streams", count.flowsheet().streams().size())
                        .with("species", count.species())
                        .with("each", count.perStream())
                        .with("count", number);
            case HEAT_AND_WORK ->
                listed(
                        row,
                        count.heatAndWork().stream()
                                .<Mention>map(Mention.OfExpr::new)
                                .toList());
            case BALANCES ->
                count.flowsheet().units().stream()
                        .map(this::balances)
                        .reduce(Phrase::then)
                        .orElseThrow();
            case GIVEN -> given();
            case LEFT ->
                Phrase.of("count.made.left" + (number == 0 ? "-none" : ""))
                        .with("variables", count.total(1))
                        .with("restrictions", count.total(-1))
                        .with("count", number);
            default -> listed(row, names(row));
        };
        for (Restriction repeat : count.repeated(row)) {
            phrase = phrase.then(count.whyRepeated(repeat)).then(Phrase.of("count.not-counted"));
        }
        return phrase;
    }

    private List<Mention> names(CountRow row) {
        return count.counted(row).stream().map(Restriction::name).toList();
    }

    private static Phrase listed(CountRow row, List<Mention> items) {
        return items.isEmpty()
                ? Phrase.of("count.none." + row.key())
                : Phrase.of("count.made.list")
                        .with("count", items.size())
                        .with("items", new Mention.Several(items, false));
    }

    private Phrase balances(ProcessUnit unit) {
        String kind;
        if (count.keepsComposition(unit)) {
            kind = "total";
        } else if (unit.isBalancedByElements()) {
            kind = "elements";
        } else if (unit.reactions().isEmpty()) {
            kind = "species";
        } else {
            kind = "reactions";
        }
        return Phrase.of("count.balances." + kind)
                .withVolume("volume", unit.id())
                .with("count", count.balancesOf(unit))
                .with("species", count.speciesIn(unit))
                .with("reactions", count.independentReactions(unit));
    }

    private Phrase given() {
        List<Mention> stated = names(CountRow.GIVEN);
        if (count.absent() == 0) {
            return listed(CountRow.GIVEN, stated);
        }
        Phrase absent = Phrase.of("count.made.absent")
                .with("count", count.absent())
                .withAll(
                        "items",
                        count.flowsheet().streams().stream()
                                .filter(stream -> count.absentFrom(stream) > 0)
                                .toList(),
                        stream -> Phrase.of("count.absent-from")
                                .with("count", count.absentFrom(stream))
                                .withStream("stream", stream.id()));
        return stated.isEmpty()
                ? absent
                : absent.then(Phrase.of("count.made.stated")
                        .with("count", stated.size())
                        .with("items", new Mention.Several(stated, false))
                        .with("all", count.of(CountRow.GIVEN)));
    }

    /** An example of values to specify that would leave no degree of freedom. */
    public Phrase example() {
        List<Expr> choice = count.specification().complete();
        return choice.isEmpty()
                ? Phrase.of("count.nothing-to-choose")
                : Phrase.of("count.example").withAll("items", choice, Mention.OfExpr::new);
    }
}
