package balancetutor.solver.count;

import balancetutor.message.Phrase;
import balancetutor.process.CountScope;
import java.util.Arrays;
import java.util.List;

/** The rows of the full count, in order. Their names are stored. */
public enum CountRow {
    STREAM_VARIABLES("streamVariables"),
    HEAT_AND_WORK("heatAndWork"),
    BALANCES("balances"),
    COMPOSITIONS("compositions"),
    ENERGY("energy"),
    EQUALITIES("equalities"),
    GIVEN("given"),
    RELATIONS("relations"),
    LEFT("left");

    private final String key;

    CountRow(String key) {
        this.key = key;
    }

    public static List<CountRow> in(CountScope scope) {
        return Arrays.stream(values())
                .filter(row -> row != ENERGY || scope == CountScope.FULL)
                .filter(row -> (row != HEAT_AND_WORK && row != EQUALITIES) || scope.hasConditions())
                .toList();
    }

    /** The spelling in JSON output and message keys. */
    public String key() {
        return key;
    }

    public Phrase title() {
        return Phrase.of("count.row." + key);
    }

    /** 1 for variables, −1 for restrictions, and 0 for their difference. */
    public int sign() {
        return switch (this) {
            case LEFT -> 0;
            case STREAM_VARIABLES, HEAT_AND_WORK -> 1;
            default -> -1;
        };
    }
}
