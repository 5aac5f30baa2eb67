package balancetutor.report.drawing;

import balancetutor.algebra.Symbol;
import balancetutor.process.Stream;
import balancetutor.process.Unit;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How much room the labels and the units of one drawing need. With no {@code cards}, it is of a steady flowsheet. */
record Room(
        Detail detail,
        Function<Stream, List<Symbol>> conditions,
        @Nullable TimeCards cards) {
    Size label(Stream stream) {
        if (cards == null || detail == Detail.TAG || detail == Detail.BARE) {
            return detail.label(stream, conditions.apply(stream));
        }
        Size lines = cards.room(stream.id(), detail);
        double heading = Detail.badgeWidth(stream) + 4 + Detail.width(detail.heading(stream), Detail.SMALL_TEXT);
        return new Size(
                Math.ceil(Math.max(heading, lines.width()) + 2 * Detail.PADDING), Detail.LINE + lines.height() + 7);
    }

    Size label(Symbol exchange) {
        return cards == null
                ? detail.label(exchange)
                : new Size(Math.ceil(TimeCards.width(cards.entry(exchange), detail)) + 6, Detail.LINE + 2);
    }

    Size body(Unit unit) {
        return detail.body(unit, cards == null ? new Size(0, 0) : cards.room(unit.id(), detail));
    }

    boolean isGas() {
        return cards != null && cards.isGas();
    }
}
