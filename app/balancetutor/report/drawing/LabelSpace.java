package balancetutor.report.drawing;

import balancetutor.algebra.Symbol;
import balancetutor.process.Flowsheet;
import balancetutor.process.ProcessUnit;
import balancetutor.process.Stream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How much room the labels and units of one drawing need. {@code cards} is null for a steady-state flowsheet. */
record LabelSpace(
        Flowsheet flowsheet,
        LabelDetail detail,
        Function<Stream, List<Symbol>> conditions,
        @Nullable TimeCards cards) {
    TextSize label(Stream stream) {
        if (cards == null || detail == LabelDetail.TAG || detail == LabelDetail.BARE) {
            return detail.label(stream, conditions.apply(stream));
        }
        TextSize lines = cards.room(stream.id(), detail);
        double heading =
                LabelDetail.badgeWidth(stream) + 4 + LabelDetail.width(detail.heading(stream), LabelDetail.SMALL_TEXT);
        return new TextSize(
                Math.ceil(Math.max(heading, lines.width()) + 2 * LabelDetail.PADDING),
                LabelDetail.LINE + lines.height() + 7);
    }

    TextSize label(Symbol exchange) {
        return cards == null
                ? detail.label(exchange)
                : new TextSize(Math.ceil(TimeCards.width(cards.entry(exchange), detail)) + 6, LabelDetail.LINE + 2);
    }

    TextSize body(ProcessUnit unit) {
        return detail.body(unit, flowsheet, cards == null ? new TextSize(0, 0) : cards.room(unit.id(), detail));
    }

    boolean isGas() {
        return cards != null && cards.isGas();
    }
}
